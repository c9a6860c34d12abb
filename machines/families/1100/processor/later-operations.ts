// What the 1100/60 adds, apart from the instructions that call on its executive.
import { BLANK_WORD } from './fieldata.ts';
import { bitsOf, isZero, MINUS_ZERO, REGISTER_COUNT, upperOf } from './word.ts';
import { DECIMAL } from './decimal.ts';
import { type ArithmeticFault, FAULT_FLAGS } from './design.ts';
import type { Operations, Processor } from './processor.ts';
import { FIELDS, QUARTER_MODE, readField, writeField } from './fields.ts';
import { DOUBLE_SUMS, flaggedSum } from './long-words.ts';

/** The values of j for Q1 to Q4. */
const QUARTER_FIELDS = [7, 4, 6, 5].map((j) => j + QUARTER_MODE);
const FIRST_SIXTH = 0o15;

function storeConstant(word: number): Operations[string] {
  return (processor) => processor.storePartAt(processor.u, word);
}

/** An unsigned field wraps round in two's complement, so it has only one zero. */
function increase(amount: number): Operations[string] {
  return (processor) => {
    const before = processor.part();
    const isWhole = !processor.isImmediate && processor.u < REGISTER_COUNT;
    const [, width, isSigned] = FIELDS[isWhole ? 0 : processor.field]!;
    const range = 2 ** width;
    let after = (before + amount + range) % range;
    if (isSigned) {
      const addend = BigInt(amount < 0 ? range - 1 + amount : amount);
      after = Number(flaggedSum(processor, BigInt(before % range), addend, width));
    } else {
      processor.state.carry = Number(amount < 0 ? before >= -amount : before + amount >= range);
      processor.state.overflow = 0;
    }
    processor.storePartAt(processor.u, after);
    processor.skipIf(isZero(before) || after === 0 || (isSigned === true && after === range - 1));
  };
}

/** Read it before U is formed, which may step the register. */
function quarterOf(processor: Processor): number {
  const x = processor.code & 15;
  return QUARTER_FIELDS[x === 0 ? 0 : bitsOf(processor.register(x), 30, 2)]!;
}

function loadQuarter(processor: Processor): void {
  const field = quarterOf(processor);
  const cell = processor.cellToRead(processor.u);
  processor.setRegister(processor.a, readField(processor.cells, cell, field));
}

function storeQuarter(processor: Processor): void {
  const field = quarterOf(processor);
  const cell = processor.cellToWrite(processor.u);
  writeField(processor.cells, cell, field, processor.register(processor.a) % 512);
}

function storeDouble(processor: Processor): void {
  const [first, second] = [processor.register(processor.a), processor.register(processor.a + 1)];
  processor.storeWhole(first);
  processor.storeWhole(second, 1);
}

function jumpOnDoubleZero(processor: Processor): void {
  const first = processor.register(processor.a);
  processor.jumpIf(isZero(first) && first === processor.register(processor.a + 1));
}

function testDoubleEqual(processor: Processor): void {
  const isSame = (offset: number): boolean =>
    processor.whole(offset) === processor.register(processor.a + offset);
  processor.skipIf(isSame(0) && isSame(1));
}

/** Calls `move` with each register of the two runs that A describes, and its place from U on. */
function eachOfSet(processor: Processor, move: (register: number, offset: number) => void): void {
  processor.jumpIf(false);
  const descriptor = processor.register(processor.a);
  let offset = 0;
  for (const lowest of [0, 18]) {
    const first = bitsOf(descriptor, lowest, 7);
    for (let index = 0; index < bitsOf(descriptor, lowest + 9, 7); index++)
      move((first + index) % REGISTER_COUNT, offset++);
  }
}

export function isLockSet(processor: Processor): boolean {
  return (upperOf(processor.whole()) & 0o10000) !== 0;
}

export function setLock(processor: Processor, isSet: boolean): void {
  writeField(processor.cells, processor.cellToWrite(processor.u), FIRST_SIXTH, Number(isSet));
}

function changeLockAndSkip(processor: Processor, isToBeSet: boolean): void {
  if (isLockSet(processor) === isToBeSet) return;
  setLock(processor, isToBeSet);
  processor.skipIf(true);
}

function jumpOnFault(fault: ArithmeticFault, isWanted: boolean): Operations[string] {
  return (processor) => {
    processor.jumpIf(((processor.state.faultFlags & FAULT_FLAGS[fault]) !== 0) === isWanted);
    processor.state.faultFlags &= ~FAULT_FLAGS[fault];
  };
}

export const LATER_OPERATIONS: Operations = {
  ...DECIMAL,
  ...DOUBLE_SUMS,
  SNZ: storeConstant(MINUS_ZERO),
  SP1: storeConstant(1),
  SN1: storeConstant(MINUS_ZERO - 1),
  SFS: storeConstant(BLANK_WORD),
  SFZ: storeConstant(0o606060606060),
  SAS: storeConstant(0o040040040040),
  SAZ: storeConstant(0o060060060060),
  INC: increase(1),
  DEC: increase(-1),
  INC2: increase(2),
  DEC2: increase(-2),
  ENZ: increase(0),
  LAQW: loadQuarter,
  SAQW: storeQuarter,
  SPD: (processor) => processor.storeWhole(processor.state.designators),
  DS: storeDouble,
  DJZ: jumpOnDoubleZero,
  DTE: testDoubleEqual,
  SRS: (processor) =>
    eachOfSet(processor, (from, offset) => processor.storeWhole(processor.register(from), offset)),
  LRS: (processor) =>
    eachOfSet(processor, (to, offset) =>
      processor.storage.set(processor.cellToWrite(to), processor.whole(offset)),
    ),
  TSS: (processor) => changeLockAndSkip(processor, true),
  TCS: (processor) => changeLockAndSkip(processor, false),
  JFU: jumpOnFault('characteristic underflow', true),
  JFO: jumpOnFault('characteristic overflow', true),
  JDF: jumpOnFault('divide overflow', true),
  JNFU: jumpOnFault('characteristic underflow', false),
  JNFO: jumpOnFault('characteristic overflow', false),
  JNDF: jumpOnFault('divide overflow', false),
  AAIJ: (processor) => processor.jumpIf(true),
};
