import { expect, test } from 'vitest';
import { deckOf } from '../../../media/medium.ts';
import { Bench, textCards } from '../../../testing/bench.ts';
import { imageOf, roundTrip, testRewinding } from '../../../testing/workbench.ts';
import { OPERATIONS } from './assembler/operations.ts';
import { INSTRUCTIONS } from '../processor/instructions.ts';
import { INSTRUCTION_SET } from './language.ts';
import { MODEL_9300 } from '../models.ts';
import { assembleOn } from '../../../testing/sources.ts';

const OPERANDS = {
  RX: ["9,X'0456'", '15,4094(,8)'],
  SI: ["X'7FFE',X'A5'", "2(15),X'00'"],
  SS1: ["X'0457'(256),0(9)", "7(1,12),X'0080'"],
  SS2: ["X'0457'(16),0(1,9)", "7(3,12),X'0080'(2)"],
};

test('every instruction disassembles to the line that it was assembled from', () => {
  for (const { mnemonic, format } of INSTRUCTIONS) {
    for (const operands of OPERANDS[format]) {
      const line = `         ${mnemonic.padEnd(6)}${operands}`;
      expect(roundTrip(MODEL_9300, line, 0x7002).text).toBe(line);
    }
  }
});

test('a call returns past its parameters', () => {
  const returnOf = (call) => {
    const image = imageOf(MODEL_9300, [' START 1024', call, ' HPR 0', ' END']);
    return INSTRUCTION_SET.disassemble((address) => image.get(address), 1024).returnsTo;
  };
  expect([' BAL 14,2000', ' GET 2000,3000', ' BC 15,2000'].map(returnOf)).toEqual([
    1028,
    1030,
    undefined,
  ]);
});

test('an object deck is read where it will be loaded, with or without its loader', () => {
  const { object } = assembleOn(MODEL_9300, textCards(' START 0\nHERE DC Y(HERE+2)\n END HERE'));
  for (const cards of [object, MODEL_9300.withLoader(object).cards]) {
    const image = INSTRUCTION_SET.readObject(deckOf(cards));
    expect([image.get(0x400), image.get(0x401)]).toEqual([0x04, 0x02]);
  }
  expect(() => INSTRUCTION_SET.readObject(deckOf(textCards('DATA')))).toThrow(
    'is not an object deck',
  );
});

test('every operation has help', () => {
  const helped = [...INSTRUCTION_SET.syntax.instructions, ...INSTRUCTION_SET.syntax.directives].map(
    (each) => each.mnemonic,
  );
  expect(helped).toEqual(expect.arrayContaining([...OPERATIONS.keys()]));
});

test('remarks begin after the operands, which may hold blanks', () => {
  const remarkOf = (line) => new RegExp(INSTRUCTION_SET.syntax.comment).exec(line)?.[0];
  expect(["A DC C'X Y' WHY", " DC C'X Y'", '* ALL'].map(remarkOf)).toEqual([
    'WHY',
    undefined,
    '* ALL',
  ]);
});

test('the next address is in the I/O state when an interrupt will be granted first', () => {
  const { machine } = new Bench().do('deposit 12 0600', 'deposit io 0', 'deposit 400 A1000000');
  machine.jump(0x400);
  machine.start();
  machine.run(1e9, 1);
  expect(machine.nextAddress).toBe(0x600);
});

testRewinding(MODEL_9300, 0x20);
