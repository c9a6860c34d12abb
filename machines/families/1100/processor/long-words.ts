// Operands of one, two or three words as BigInts, for the arithmetic that needs them.
import { onesOf, WORD_BITS, wordsOf } from './word.ts';
import type { Operations, Processor } from './processor.ts';

export interface Signed {
  readonly isMinus: boolean;
  readonly magnitude: bigint;
}

const ONES = [0, 1, 2, 3].map((words) => onesOf(WORD_BITS * words));

export function signedOf(bits: bigint, words: number): Signed {
  const isMinus = bits > ONES[words]! >> 1n;
  return { isMinus, magnitude: isMinus ? bits ^ ONES[words]! : bits };
}

export function bitsOfSigned({ isMinus, magnitude }: Signed, words: number): bigint {
  return isMinus ? magnitude ^ ONES[words]! : magnitude;
}

function joined(first: number, second: number): bigint {
  return (BigInt(first) << 36n) | BigInt(second);
}

/** A, or A and the next register. */
export function accumulator(processor: Processor, words: number): bigint {
  const first = processor.register(processor.a);
  return words === 1 ? BigInt(first) : joined(first, processor.register(processor.a + 1));
}

/** The word at U, or the two from U on. */
export function operand(processor: Processor, words: number): bigint {
  return words === 1 ? BigInt(processor.whole()) : joined(processor.whole(), processor.whole(1));
}

/** Fills registers from A on, or from `offset` beyond it. */
export function setResult(processor: Processor, bits: bigint, words: number, offset = 0): void {
  wordsOf(bits, words).forEach((word, index) =>
    processor.setRegister(processor.a + offset + index, word),
  );
}

/** Adds patterns of `bits` bits, and sets the carry and overflow designators. */
export function flaggedSum(
  processor: Processor,
  augend: bigint,
  addend: bigint,
  bits: number,
): bigint {
  const ones = onesOf(bits);
  const difference = augend - (ones ^ addend);
  const sum = difference < 0n ? difference + ones : difference;
  processor.state.carry = Number(difference >= 0n);
  processor.state.overflow = Number(((augend ^ sum) & (addend ^ sum)) >> BigInt(bits - 1));
  if (processor.state.overflow && processor.trapsOverflow) processor.raise('fixed overflow');
  return sum;
}

function addDouble(processor: Processor, complement: bigint): void {
  const addend = operand(processor, 2) ^ complement;
  setResult(processor, flaggedSum(processor, accumulator(processor, 2), addend, 72), 2);
}

export const DOUBLE_SUMS: Operations = {
  DA: (processor) => addDouble(processor, 0n),
  DAN: (processor) => addDouble(processor, ONES[2]!),
};
