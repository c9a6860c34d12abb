import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../../../core/assembly.ts';
import { textCards } from '../../../../testing/bench.ts';
import { INSTRUCTION_SET } from '../language.ts';
import { hexWords } from '../../testing/bench.ts';
import { assemble, isSource } from './assembler.ts';
import { ENCODINGS } from './statements.ts';

const assembled = (text) => assemble(textCards(`${text.replaceAll(';', '\n')}\n END`));
const wordsOf = (text) => hexWords([...INSTRUCTION_SET.readObject(assembled(text).tape).values()]);

test.each([
  [' LK 1,5; L 3,5,2; JLR 15,5', '0610 0005 0732 0005 8AF0 0005'],
  [' LA 2,5; ECR; OCK 3,5', 'CA25 0C08 E636 0005'],
  ['A +0,0; LJNE A', '0000 0000 95FE'],
  [' J *5,R2; JKS 2,5; JKSR 1,3', '8382 0005 82B0 0005 80A3'],
  [" +010,-1,X'1F',2+3*4,(2+3)*4,'AB','A'+1 . A COMMENT", '0008 FFFF 001F 000E 0014 4142 0042'],
  [" 'IT''S. OK'; BYTE 'A',13,10", '4954 2753 2E20 4F4B 410D 0A00'],
  [' FLOAT 1,0.5,1E2,-2.5; DOUBLE -2', '4110 0000 4080 0000 4264 0000 C128 0000 FFFF FFFE'],
  [' +1; EVEN;A BCW 1,4096,A;N EQU $-A; +N', '0001 4000 0402 0002'],
])('%s', (source, words) => {
  expect([assembled(source).diagnostics, wordsOf(source)]).toEqual([[], words]);
});

test.each([
  [' L 16,0', '1:4: the a field is from 0 to 15, not 16'],
  [' L 1,NONE', '1:6: NONE is not defined'],
  [' LJ $+128', '1:5: a local jump reaches from -128 to 127 words, not 128'],
  [' L 1,*5', '1:6: only a jump takes an asterisk'],
  [' L 1, 5', '1:6: expected a number, a symbol or $, but the operand ends'],
  [' LL 1,5 FIVE', '1:9: operands have no blanks, and a comment begins with a period and a blank'],
  [' +09', '1:3: 09 begins with 0, so it must be octal'],
  ['A +1;A +2', '2:1: A is already defined on line 1'],
  ['LL 1,2', '1:1: LL in column 1 is a label; indent an operation'],
  [' RES N;N EQU 2', '1:6: RES needs its symbols defined above it'],
  [" 'OPEN", '1:2: the closing apostrophe is missing'],
  [' FLOAT 1E99', '1:8: 1E99 is outside the range of floating point'],
  [' ORIG 0140; +1', '2:2: the loader needs cells 140 to 147'],
  [' ORIG 0177777; L 1,2', '2:2: the program runs past address 177777'],
  [` +${'('.repeat(70)}`, '1:67: this is over the limit of 64 levels'],
])('%s is refused', (source, message) => {
  expect(assembled(source).diagnostics.map((each) => formatDiagnostic('f', each))).toEqual([
    `f:${message}`,
  ]);
});

test('every instruction disassembles to a line that assembles to it', () => {
  const words = ENCODINGS.flatMap(({ word }) => [word, word | 0x35]);
  const lines = words.map((word) =>
    INSTRUCTION_SET.disassemble((at) => (at === 0o2000 ? word : 9), 0o2000),
  );
  expect(lines.map(({ text }) => wordsOf(text))).toEqual(
    words.map((word, index) => hexWords([word, 9].slice(0, lines[index].length))),
  );
});

test('source is told from data', () => {
  expect(
    [' LL 1,2\n JS $\n END', 'SOME DATA\nMORE DATA'].map((text) => isSource(textCards(text))),
  ).toEqual([true, false]);
});
