// Searches and the block transfer, which repeat until the count in R1 is spent.
import { andWords, MINUS_ZERO, REPEAT_COUNT, SEARCH_MASK, WORD_SIGN } from './word.ts';
import type { Operations, Processor } from './processor.ts';
import { Step } from './plan.ts';

/** Puts words in order of value, with -0 below +0. */
function rankOf(word: number): number {
  return word >= WORD_SIGN ? word - WORD_SIGN : word + WORD_SIGN;
}

type Test = (operand: number, a: number, next: number) => boolean;

const isEqual: Test = (operand, a) => operand === a;
const isGreater: Test = (operand, a) => rankOf(operand) > rankOf(a);
const isHigher: Test = (operand, a) => operand > a;
const isWithin: Test = (operand, a, next) =>
  rankOf(operand) > rankOf(a) && rankOf(operand) <= rankOf(next);

/**
 * `pass` gives true for a find. At the horizon P is backed up, so that channels and interrupts
 * get their turn; the instruction is counted, and its setting up charged, only once.
 */
function repeat(processor: Processor, pass: () => boolean): void {
  const { cells, state, design } = processor;
  const count = processor.registers + 2 * REPEAT_COUNT + 1;
  const passTime = processor.steps[processor.code >> 4]! >> Step.TimeShift;
  processor.elapsed += (state.isRepeating ? 0 : design.repeatSetUpTime) - passTime;
  state.isRepeating = false;
  if (design.parkingRegister) processor.setRegister(design.parkingRegister, state.p);
  // A block transfer may store into R1 itself, and must still end.
  for (let left = cells[count]!; left > 0 && !processor.trap;) {
    cells[count] = --left;
    processor.elapsed += passTime;
    if (pass()) return processor.skipIf(true);
    if (left > 0 && processor.elapsed >= processor.horizon && !processor.trap) {
      state.isRepeating = true;
      processor.countLeft++;
      return processor.backUp();
    }
  }
}

function search(test: Test, isWanted: boolean, isMasked = false): Operations[string] {
  return (processor) => {
    const mask = isMasked ? processor.register(SEARCH_MASK) : MINUS_ZERO;
    const a = andWords(processor.register(processor.a), mask);
    const next = andWords(processor.register(processor.a + 1), mask);
    repeat(processor, () => {
      const u = processor.formAddress(processor.code, processor.address);
      const operand = isMasked
        ? andWords(processor.storage.get(processor.cellToRead(u)), mask)
        : processor.partAt(u);
      return test(operand, a, next) === isWanted;
    });
  };
}

function blockTransfer(processor: Processor): void {
  const { code, address, a } = processor;
  repeat(processor, () => {
    const word = processor.partAt(processor.formAddress(code, address));
    processor.storePartAt(processor.indexed(a, address), word);
    return false;
  });
}

export const REPEATS: Operations = {
  BT: blockTransfer,
  SE: search(isEqual, true),
  SNE: search(isEqual, false),
  SG: search(isGreater, true),
  SLE: search(isGreater, false),
  SW: search(isWithin, true),
  SNW: search(isWithin, false),
  MSE: search(isEqual, true, true),
  MSNE: search(isEqual, false, true),
  MSG: search(isGreater, true, true),
  MSLE: search(isGreater, false, true),
  MSW: search(isWithin, true, true),
  MSNW: search(isWithin, false, true),
  MASG: search(isHigher, true, true),
  MASL: search(isHigher, false, true),
};
