import { expect, test } from 'vitest';
import { classify } from '../../../../core/sources.ts';
import { formatDiagnostic } from '../../../../core/assembly.ts';
import { hexBytes } from '../../../../basics/words.ts';
import { deckOf } from '../../../../media/medium.ts';
import { textCards } from '../../../../testing/bench.ts';
import { INSTRUCTIONS } from '../../processor/instructions.ts';
import { INSTRUCTION_SET } from '../language.ts';
import { withLoader } from '../loader.ts';
import { MODELS_CSP } from '../../models.ts';
import { assembled, Front } from '../../testing/bench.ts';

const bytesOf = (source) =>
  hexBytes(INSTRUCTION_SET.readObject(deckOf(assembled(source).object)).values());

test.each([
  [
    " START X'100'; SR 1,1; LA 2,100;L AR 1,2; BCT 2,L; ST 1,X'200'; HPR X'123'",
    '1B11412000641A12462001065010020099000123',
  ],
  [
    ' L 1,4(2,3); L 1,4(,3); L 1,4(2); BXH 1,2,4(3); SLL 1,4; TM 4(3),5',
    '581230045810300458120004861230048910000491053004',
  ],
  [" USING X'1000',9; B X'1010'; BR 14; SVC 42", '47F0901007FE0A2A'],
  [
    " DC C'A''',CL3'B',CA'A',X'123',2H'-1',F'1,2',Y(*),AL1(7)",
    'C17DC24040410123FFFFFFFF00000001000000020414' + '07',
  ],
  [
    " DC AL1(B'101',C'A',2+3*4,(2+3)*4,7/2,1++6,3--1,6**3,2=2,2>3,-1)",
    '05C10E1403070202' + '0100FF',
  ],
  [" L 1,=F'1'; LH 1,=H'2'; A 1,=F'1'", '5810040C481004105A10040C000000010002'],
  ['R DSECT;A DS F;B DS H; CSECT; USING R,5; LH 1,B; DC Y(B-A)', '481050040004'],
  [" DC X'01'; CNOP 6,8; CCW 2,X'800',X'40',80", '01000700070000000200080040000050'],
  ['N SET 1;I DO 3;N SET N*2;J DO I=2; DC AL1(0); ENDO; DC AL1(N); ENDO', '02000408'],
  [" DO 1; GOTO OUT; ENDO; DC X'01';OUT LABEL; DC X'02'; TITLE 'T'; SPACE 2; ENTRY *", '02'],
  [
    `${" DC C'AB',".padEnd(67, 'X').replace(/X+/, (run) => `C'${'A'.repeat(run.length + 2)}`)}X;${' '.repeat(15)}B'`,
    `C1C2${'C1'.repeat(59)}C2`,
  ],
])('%s', (source, bytes) => {
  expect([assembled(source).diagnostics, bytesOf(source)]).toEqual([[], bytes]);
});

test.each([
  [' L 16,0', '1:4: a register is from 0 to 15, not 16 [T]'],
  [' L 1,NONE', '1:6: NONE is not defined [U]'],
  [" L 1,X'1000'", '1:6: no USING covers address 01000 [C]'],
  [' L 1,4096(,2)', '1:6: a displacement is from 0 to 4095 [T]'],
  [' MVC 0(1),0', '1:2: MVC is not an operation [I]'],
  ['LR 1,2', '1:1: LR in column 1 is a label; indent an operation [I]'],
  [' ORG N;N EQU 512', '1:6: N must be defined before ORG uses it [O]'],
  [" ORG X'2F'; DC X'01'", '2:2: the loader needs the CAW, at 2C [L]'],
  [' DS 131072C', '1:2: the program runs past 128K [L]'],
  [" DC H'70000'", '1:7: this constant is from -32768 to 65535, not 70000 [T]'],
  [' DO 2', '1:2: this DO has no ENDO [I]'],
  [' DO 9; LR 1; ENDO', '2:6: expected ",", but the operand ends [E]'],
  [
    'A LABEL; GOTO A',
    '2:1: the source is over the limit of 100000 statements, with its loops unrolled',
  ],
  [
    `${' LR 1,2'.padEnd(71)}X; LR 1,3`,
    '1:72: column 72 continues a statement, so the next card must be blank up to column 16 [X]',
  ],
])('%s is refused', (source, message) => {
  expect(assembled(source).diagnostics.map((each) => formatDiagnostic('f', each))).toEqual([
    `f:${message}`,
  ]);
});

test('every instruction disassembles to a statement that assembles to it', () => {
  for (const { code, mnemonic } of INSTRUCTIONS) {
    const bytes = [code, 0x30, 0x45, 0x67];
    const { text, length } = INSTRUCTION_SET.disassemble((address) => bytes[address], 0);
    expect([text.trim().split(' ')[0], bytesOf(text)]).toEqual([
      mnemonic,
      hexBytes(bytes.slice(0, length)),
    ]);
  }
});

test('the loader keeps out of the way, fills high storage, and stops at a damaged card', () => {
  const { cards } = withLoader(assembled(" START X'100'; HPR 1; ORG X'F000'; DC 100X'AB'").object);
  const bench = new Front().stack(cards).do('boot');
  expect([bench.halts, bench.read(0xefff, 102)]).toEqual([[1], `00${'AB'.repeat(100)}00`]);
  expect(new Front().stack(cards.with(3, textCards('X')[0])).try('boot').reason).toContain(
    'check sum',
  );
});

test('decks are told apart', () => {
  const { object } = assembled(' HPR 1');
  const decks = [
    textCards(' LR 1,2\n END'),
    object,
    withLoader(object).cards,
    textCards('@RUN\n L 1,2\n END'),
  ];
  expect(decks.map((cards) => classify(MODELS_CSP[0], cards))).toEqual([
    'source',
    'object',
    'bootable',
    'other',
  ]);
});

test('a literal of even length is aligned, and an odd operand is flagged', () => {
  expect(bytesOf(" IC 2,=X'FF'; L 1,=X'12345678'")).toBe('4320040C5810040812345678FF');
  const source = textCards(" L 1,B\n IC 1,B\n L 1,B(2)\n DC X'00'\nB DC X'12345678'\n END");
  expect(MODELS_CSP[0].languages[0].translate({ cards: source }, {}).diagnostics).toMatchObject([
    { line: 1, column: 6, severity: 'warning', message: expect.stringContaining('[H]') },
  ]);
});
