import { describe, expect, test } from 'vitest';
import { textOfCard } from '../../families/1100/processor/fieldata.ts';
import { BOTH_MODELS, fixedForm, loadSources } from '../../families/1100/testing/compiled.ts';
import { EVERYTHING, ITS_CARDS, ITS_LINES } from './testing/everything.ts';
import { printed, program, run } from './testing/programs.ts';

describe.each(BOTH_MODELS)('on the %s', (model) => {
  test('the statements do what they should', () => {
    expect(printed(EVERYTHING, { model, data: ITS_CARDS, isChecked: true })).toEqual(ITS_LINES);
  });

  test('pages turn by LINAGE, and cards are punched', () => {
    const { bench } = run(
      {
        files: 'SELECT PAPER ASSIGN PRINTER. SELECT DECK ASSIGN CARD-PUNCH.',
        records: 'FD PAPER LINAGE 5 FOOTING 5 TOP 1. 01 ROW PIC 9.\nFD DECK. 01 CARD PIC X(80).',
        code: `OPEN OUTPUT PAPER DECK PERFORM 4 TIMES
        WRITE ROW FROM "7" AFTER 2
        AT EOP MOVE LINAGE-COUNTER TO ROW WRITE CARD FROM ROW
        END-WRITE END-PERFORM.`,
      },
      { model },
    );
    const sevens = bench.strikes.filter(({ text }) => text === '7');
    const [first] = sevens;
    expect(sevens.map(({ line }) => line - first.line)).toEqual([0, 2, 66 - 2, 66]);
    expect(bench.punched.map((card) => textOfCard(card).trim())).toEqual(['5', '1']);
  });
});

test('CALL reaches FORTRAN and SLEUTH II', () => {
  const others = {
    'greet.f': fixedForm(
      `SUBROUTINE GREET(TEXT, N)\nCHARACTER*(*) TEXT\nTEXT(1:2) = 'HI'\nN = N + LEN(TEXT)\nEND`,
    ),
    'twice.asm': ' AXR$\n$(1)\nTWICE* LA A0,*0,X11\n AA A0,A0\n J 2,X11\n END',
  };
  const data = '01 R. 02 A PIC X. 02 B PIC X(5) VALUE "..YOU".\n77 N PIC S9(4) COMP VALUE -9.';
  const code = 'CALL "GREET" USING B N CALL "TWICE" USING N RETURNING N\nDISPLAY R N.';
  expect(printed({ data, code }, { others })).toEqual([' HIYOU-0008']);
});

test('ACCEPT reads digits, literals and the calendar', () => {
  const data = '77 N PIC S99V9. 77 D PIC 9(6).';
  const code = `PERFORM 2 TIMES ACCEPT N DISPLAY N END-PERFORM
    ACCEPT D FROM DAY DISPLAY D
    ACCEPT D FROM DAY-OF-WEEK DISPLAY D.`;
  expect(printed({ data, code }, { data: '123\n -4.5' })).toEqual([
    '+12.3',
    '-04.5',
    '079156',
    '000002',
  ]);
});

test('a PERFORM that GO TO has left is forgotten', () => {
  const code = '@A. ADD 1 TO N IF N < 300 PERFORM B.\nDISPLAY N STOP RUN.\n@B. GO TO A.';
  expect(printed({ data: '77 N PIC 999.', code })).toEqual(['300']);
});

test.each([
  ['MOVE "1X3" TO R ADD 1 TO N (1).', /BAD DIGIT IN N: '1X3' IS NOT A NUMBER/],
  ['DIVIDE I INTO N (1).', /DIVISION BY ZERO/],
  ['COMPUTE I = 1 / I + 1.', /DIVISION BY ZERO/],
  ['COMPUTE I = 9 ** 999.', /OVER 72 DIGITS/],
  ['MOVE 1 TO N (I).', /SUBSCRIPT 0 IS OUTSIDE THE BOUNDS OF N/],
  ['PERFORM B.', /OVER 100 DEEP/],
  ['ACCEPT R.', /NO MORE/],
])('%s ends the run with its line', (statement, cause) => {
  const data = '77 I PIC 9. 01 R. 02 N PIC 999 OCCURS 2.';
  const code = `@A. PERFORM B.\n@B. ${statement}`;
  const { status, lines } = run({ data, code }, { isChecked: true });
  expect(status.state).toBe('fault');
  expect(lines[0]).toMatch(cause);
  expect(lines[1].trim()).toBe('AT LINE 8 OF TRIAL');
  expect(lines[2].trim()).toMatch(/CALLED FROM LINE [78] OF TRIAL/);
});

test('the debugger steps by statement, and shows items by name', () => {
  const data = `01 A. 02 DUE PIC S99V9 VALUE -1.5. 02 ROW OCCURS 2.
    03 T PIC X VALUE "T". 03 N-1 PIC S9(12) COMP OCCURS 3.
    01 B. 02 DUE PIC 9PP VALUE 300.`;
  const code = 'MOVE -12345678901 TO N-1 (2, 1).\nPERFORM P.\nSTOP RUN.\n@P. MOVE "U" TO T (2).';
  const bench = loadSources('1100-60', { 'test.cob': program({ data, code }).join('\n') });
  const lineOf = ({ station, machine }) => station.examiner.site(machine.nextAddress).line;
  const shown = (name) => ((bench.said.length = 0), bench.do(`show ${name}`).said.join());
  bench.do('break :9', 'boot', 'nobreak');
  expect([1, 2, 3].map(() => lineOf(bench.do('statement')))).toEqual([10, 12, 11]);
  expect(['n-1(2,1)', 'T', '"DUE OF A"', '"DUE OF B"'].map(shown)).toEqual([
    'N-1(2,1) = -12345678901',
    "T(1) = 'T',T(2) = 'U'",
    'DUE OF A = -1.5',
    'DUE OF B = 300',
  ]);
});
