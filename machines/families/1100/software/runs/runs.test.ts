import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCardFile } from '../../../../media/cards/card-file.ts';
import { Bench, encode } from '../../../../testing/bench.ts';
import { cardOfText } from '../../processor/fieldata.ts';
import { boot, cards } from '../../testing/bench.ts';
import { batch, fortran, saying } from '../../testing/runs.ts';
import { lineOf } from './control-card.ts';
import { correct } from './corrections.ts';

const SUBROUTINE = (word) => fortran(`SUBROUTINE S\nPRINT '(1X,A)', '${word}'`);
const TWO_PROGRAMS = ['@FTN,I ONE', saying('1'), '@FTN,I TWO', saying('2')];

describe('programs', () => {
  test.each([
    [['@XQT ONE', '@XQT TWO', '@XQT'], '122'],
    [['@MAP,N ,P', ' IN ONE', '@MAP,N ,Q', ' IN TWO', '@XQT P', '@XQT', '@XQT Q'], '122'],
    [['@MAP,N ,P', ' IN ONE', '@XQT', '@FTN,I ONE', saying('3'), '@XQT', '@XQT P'], '131'],
    [['@ASG,T F.', '@FTN,I F.M', saying('3'), '@XQT M'], '3'],
    [
      [
        '@FTN,I M',
        fortran('CALL S'),
        '@FTN,I A',
        SUBROUTINE('A'),
        '@FTN,I B',
        SUBROUTINE('B'),
        '@MAP,N\n IN M,A',
        '@XQT M',
      ],
      'A',
    ],
    [['@MAP,IN LINES,P', ' IN ONE', '@FTN,I ONE', saying('3'), '@MAP,N LINES,P', '@XQT P'], '3'],
    [['@ASG,T F.', '@COPY,R ONE,F.X', '@DELETE ONE', '@XQT F.X'], '1 ELEMENT COPIED1'],
  ])('%j runs the programs that it names', (lines, printed) => {
    expect(batch([...TWO_PROGRAMS, ...lines]).printed.join('')).toBe(printed);
  });

  test('a subroutine comes from IN, then the run, then LIB, and the newest wins', () => {
    const { bench } = batch(['@CAT LIB', '@FTN,I LIB.S', SUBROUTINE('LIB')]);
    const main = ['@FTN,I MAIN', fortran('CALL S')];
    const own = ['@FTN,I A', SUBROUTINE('A'), '@FTN,I B', SUBROUTINE('B')];
    const mapped = (line) => ['@MAP,N', ' IN MAIN', line, '@XQT'];
    const lines = [...main, ...mapped(' LIB LIB.'), ...own, '@XQT', ...mapped(' IN A')];
    expect(batch([...lines, ...mapped(' LIB LIB.')], bench).printed).toEqual([
      'LIB',
      'B',
      'A',
      'B',
    ]);
  });

  test('block data comes with the common block that it fills', () => {
    const data = fortran('BLOCK DATA\nCOMMON /C/ N\nDATA N /7/');
    const main = fortran('COMMON /C/ N\nPRINT *, N');
    expect(batch(['@FTN,I D', data, '@FTN,I M', main, '@XQT M']).printed).toEqual(['7']);
  });

  test('@FOR does a loop at least once, @FTN need not, and @ALG is there too', () => {
    const loop = fortran('N = 0\nM = 0\nDO 1 I = 1, M\n1 N = N + 1\nPRINT *, N');
    const algol = ['@ALG,I A', "'BEGIN' OUTINTEGER(1, 6*7) 'END'", '@XQT'];
    const { printed } = batch(['@FOR,I L', loop, '@XQT', '@FTN L', '@XQT', ...algol]);
    expect(printed).toEqual(['1', '0', '42']);
  });

  test('cards keep their brackets and quotation marks, for @ALG and @COB', () => {
    const algol = [
      'BEGIN INTEGER ARRAY A[1:2];',
      'A[1] := 7; A[2] := A[1] * A[1] - A[1];',
      'OUTSTRING(1, "IS "); OUTINTEGER(1, A[2]) END',
    ];
    const cobol = [
      'IDENTIFICATION DIVISION.',
      'PROGRAM-ID. P.',
      'PROCEDURE DIVISION.',
      'FIRST-ONE.',
      '    DISPLAY "SO". STOP RUN.',
    ];
    const lines = [
      '@RUN,N A',
      '@ALG,I A',
      ...algol,
      '@XQT',
      '@COB,I B',
      ...cobol.map((line) => `       ${line}`),
      '@XQT',
    ];
    const bench = new Bench('1100-60').stack(readCardFile('a.fd', encode(lines.join('\n'))).cards);
    boot(bench);
    expect(
      bench.lines.filter((line) => !line.startsWith('END')).map((line) => line.trim()),
    ).toEqual(['IS 42', 'SO']);
  });

  test('INCLUDE finds an element, and @ADD supplies source, data and control cards', () => {
    const { printed } = batch([
      '@ELT,I SIZE\n      PARAMETER (N = 3)',
      '@ELT,I TAIL\n      PRINT *, N * K\n      END',
      '@DATA,I D.\n14\n@END',
      '@ELT,ID GO\n@XQT\n@ADD D.\n@END',
      '@FTN,I M\n      INCLUDE SIZE\n      READ *, K\n@ADD TAIL',
      '@ADD GO',
    ]);
    expect(printed.at(-1)).toBe('42');
  });

  test('@PMD gives the lines and variables after an error, and nothing after none', () => {
    const main = fortran('DIMENSION K(3)\nDATA K /4, 5, 6/\nREAD *, X\nY = K(2) / X');
    const { printed } = batch(['@FTN,I M', main, '@XQT\n2\n@PMD', '@XQT\n0\n@XQT\n@PMD']);
    expect(printed.filter((line) => line.startsWith('POST'))).toHaveLength(1);
    expect(printed.slice(-5).map((line) => line.replace(/ +/g, ' '))).toEqual([
      'AT LINE 4 OF M: Y = K(2) / X',
      'VARIABLES OF MAIN',
      'K(3) INTEGER 4 5 6',
      'X REAL 0.0',
      'Y REAL 0.0',
    ]);
  });

  test("@PMD gives an assembler's line and labels", () => {
    const { printed } = batch(['@ASM,IN M', '$(1),GO ER ERR$ |$(0),N -5 | END GO', '@XQT', '@PMD']);
    expect(printed.slice(-3)).toEqual([
      'AT LINE 1 OF M:  $(1),GO ER ERR$',
      'DATA OF M',
      expect.stringMatching(/^N +040000 +777777777772 +-5 /),
    ]);
  });
});

describe('corrections', () => {
  const stored = ['@FTN,I P', fortran('N = 1\nN = N + 10\nPRINT *, N')];

  test('are kept only with U, or in a third field', () => {
    const [doubled, cut] = ['-1\n      N = N * 2', '-2,2'];
    const { printed } = batch([
      ...stored,
      ...[`@FTN P\n${doubled}`, '@FTN P', `@FTN P,,Q\n${cut}`, `@FTN,U P\n${doubled}`].flatMap(
        (lines) => [lines, '@XQT'],
      ),
      '@FTN P\n@XQT\n@FTN Q\n@XQT',
    ]);
    expect(printed).toEqual(['12', '11', '1', '12', '12', '1']);
  });

  test('do what splicing from the bottom up does', () => {
    const change = fc.tuple(fc.nat(3), fc.nat(3), fc.nat(2));
    const check = fc.property(fc.array(change, { maxLength: 5 }), (changes) => {
      const lines = Array.from({ length: 30 }, (_, index) => `OLD ${index + 1}`);
      let passed = 0;
      const splices = changes.map(([gap, count, added], index) => {
        passed += gap + count;
        return [passed - count, count, Array(added).fill(`NEW ${index}`)];
      });
      const deck = splices.flatMap(([kept, count, added]) => [
        count > 0 ? `-${kept + 1},${kept + count}` : `- ${kept}`,
        ...added,
      ]);
      const result = correct(lines.map(cardOfText), deck.map(cardOfText)).cards.map(lineOf);
      for (const [kept, count, added] of splices.toReversed()) lines.splice(kept, count, ...added);
      expect(result).toEqual(lines);
    });
    fc.assert(check, { seed: 60 });
  });
});

describe('control cards', () => {
  const shown = (...lines) => batch(['@ELT,I A\nA\n@ELT,I B\nB', ...lines]).printed.join('');

  test.each([
    ['@SETC 6\n@TEST TE/6\n@PRT,S A\n@PRT,S B', '1  B'],
    ['@SETC 6\n@TEST TE/5,/4,TG/6\n@PRT,S A', '1  A'],
    ['@SETC 12/S3\n@TEST TE/1200/T2\n@PRT,S A', ''],
    ['@JUMP ON\n@ELT,ID C\n@ON:PRT,S A\n@END\n@ON: PRT,S B . HERE', '1  B'],
    ['@JUMP 2\n@PRT,S A\n@PRT,S B', '1  B'],
    ['@JUMP OUT\n@PRT,S A\n@OUT:FIN', ''],
    ['@SETC,I\n@XQT C\n@TEST TE/0/T1\n@PRT,S B', 'ERROR: THERE IS NO PROGRAM C1  B'],
    ['@ELT,ID C,,X\n@END\n@END X\n@PRT,S C', '1  @END'],
    ['@ELT A\n-1\nAA\n@COPY,S A,B\n@PRT,S B', '1 ELEMENT COPIED1  A2  AA'],
    ['@ED A\nC /A/X/\nI Y\n@PRT,S A', expect.stringMatching(/1 {2}X2 {2}Y$/)],
    ['@ASG,A F.\n@PRT,S A', 'WARNING: THERE IS NO FILE F1  A'],
    [`${'@PRT,S A'.padEnd(72)}RUN00030`, '1  A'],
  ])('%j prints %j', (lines, printed) => expect(shown(lines)).toEqual(printed));

  test.each([
    ['@XQT NOSUCH', 'there is no program NOSUCH'],
    ['@XQT A', 'its source has not been compiled'],
    [`@FTN,I S\n${SUBROUTINE('S')}\n@XQT`, 'no main program'],
    ['@MAP\nGARBAGE', 'not "GARBAGE"'],
    ['@FTN NOSUCH', 'there is no source element NOSUCH'],
    ['@FTN A\n-2', 'correction -2 is beyond the last line, 1'],
    ['@ELT A\n-1\n-1,1', 'correction -1,1 is out of order'],
    ['@PRT,T F.', 'there is no file F'],
    ['@JUMP AWAY', '@JUMP finds no label AWAY'],
    ['@TEST GT/1', '@TEST takes TE'],
    ['@SETC 9', 'not an octal number'],
    ['@ELT,ID C\n@ADD C\n@END\n@ADD C', '@ADD is nested over 64 deep'],
    ['@ED A\nLOCATE Z\nDELETE', 'no line after 0 has Z'],
    ['@RPG\n@DATA,I F.\n@RUN,N X\n@ELT,IL X\nSTRAY\n@END', 'has no @RPG'],
  ])('%j ends only its own run', (lines, reason) => {
    const { status, printed } = batch(['@ELT,I A\nA', lines, '@RUN,N NEXT\n@ELT,IL B\nNEXT']);
    expect(status).toMatchObject({ state: 'fault', reason: expect.stringContaining(reason) });
    expect(printed.slice(1).filter((line) => line.startsWith('1 '))).toEqual(['1  NEXT']);
  });

  test('@HDG heads and numbers every page', () => {
    const { bench } = batch(['@HDG REPORT', `@ELT,IL A${'\nLINE'.repeat(130)}`]);
    const headings = bench.strikes.filter(({ text }) => text.startsWith('REPORT'));
    expect(headings.map(({ line, text }) => [line % 66, text.slice(-6)])).toEqual(
      [1, 2, 3].map((page) => [3, `PAGE ${page}`]),
    );
  });

  test('any jumble of cards comes to an end, in a state that can be restored', () => {
    const names =
      'ASG,T CAT FREE USE ADD PRT,S PRT COPY DELETE ERS ELT ELT,D DATA END MAP XQT ED ASM,N FTN,U PMD,A HDG TEST JUMP SETC,I EOF';
    const field = fc.constantFrom('', 'A', 'F.', 'F.A', 'A,F.', 'F.,G.', ',A', '2', 'TAPE1', '.');
    const control = fc
      .tuple(fc.constantFrom(...names.split(' ')), field)
      .map((each) => `@${each.join(' ')}`);
    const line = fc.oneof(
      control,
      control,
      fc.constantFrom('', '-1', ' END', 'P', 'D 1,2', ' IN A'),
    );
    const check = fc.property(fc.array(line, { maxLength: 25, size: 'max' }), (lines) => {
      const bench = new Bench('1100-60').stack(cards(['@RUN A\n@SETC,I', ...lines].join('\n')));
      expect(boot(bench).state).toMatch(/halted|fault/);
      bench.station.restore(bench.station.snapshot());
    });
    fc.assert(check, { seed: 8, numRuns: 25 });
  });
});
