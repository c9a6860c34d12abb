// Multiplication, division, and sums of halves, thirds and double words.
import {
  bitsOf,
  isNegative,
  isZero,
  magnitudeOf,
  MINUS_ZERO,
  onesOf,
  signedWord,
  subtractiveSum,
} from './word.ts';
import type { Operations, Processor } from './processor.ts';
import { accumulator, bitsOfSigned, operand, setResult, signedOf } from './long-words.ts';

const DOUBLE_ONES = onesOf(72);
const QUOTIENT_LIMIT = 1n << 35n;

/** The signs are set aside and applied last, so a product can be -0. It is then multiplied by `scale`. */
function multiply(processor: Processor, words: number, scale: number): void {
  const multiplier = processor.part();
  const { a } = processor;
  const multiplicand = processor.register(a);
  const isMinus = isNegative(multiplier) !== isNegative(multiplicand);
  const product = magnitudeOf(multiplier) * magnitudeOf(multiplicand) * scale;
  if (product <= MINUS_ZERO) {
    processor.setRegister(a, signedWord(0, isMinus));
    return processor.setRegister(a + words - 1, signedWord(product, isMinus));
  }
  const magnitude = BigInt(magnitudeOf(multiplier)) * BigInt(magnitudeOf(multiplicand) * scale);
  setResult(processor, bitsOfSigned({ isMinus, magnitude }, 2), words);
}

/** The dividend is `words` long, and is first shifted left by `places`. */
function divide(processor: Processor, divisor: number, words: number, places: bigint): void {
  const { isMinus, magnitude } = signedOf(accumulator(processor, words), words);
  const [dividend, size] = [magnitude << places, BigInt(magnitudeOf(divisor))];
  // A single dividend is kept, and its quotient goes beside it.
  const first = processor.a + 2 - words;
  if (dividend >= size * QUOTIENT_LIMIT) return processor.fail('divide overflow', first, words);
  processor.setRegister(
    first,
    signedWord(Number(dividend / size), isMinus !== isNegative(divisor)),
  );
  if (words === 2) processor.setRegister(first + 1, signedWord(Number(dividend % size), isMinus));
}

/** Most dividends are positive and fit one word, and those need no BigInt. */
function divideInteger(processor: Processor): void {
  const divisor = processor.part();
  const { a } = processor;
  const dividend = processor.register(a + 1);
  if (processor.register(a) !== 0 || isNegative(dividend) || isZero(divisor))
    return divide(processor, divisor, 2, 0n);
  const quotient = Math.floor(dividend / magnitudeOf(divisor));
  processor.setRegister(a, signedWord(quotient, isNegative(divisor)));
  processor.setRegister(a + 1, dividend - quotient * magnitudeOf(divisor));
}

function addFields(width: number, isSubtraction: boolean): Operations[string] {
  return (processor) => {
    const addend = isSubtraction ? MINUS_ZERO - processor.whole() : processor.whole();
    const augend = processor.register(processor.a);
    let sum = 0;
    for (let lowest = 0; lowest < 36; lowest += width) {
      const [first, second] = [bitsOf(augend, lowest, width), bitsOf(addend, lowest, width)];
      sum += subtractiveSum(first, second, 2 ** width - 1) * 2 ** lowest;
    }
    processor.setRegister(processor.a, sum);
  };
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

export const FIXED_POINT: Operations = {
  MI: (processor) => multiply(processor, 2, 1),
  MSI: (processor) => multiply(processor, 1, 1),
  MF: (processor) => multiply(processor, 2, 2),
  DI: divideInteger,
  DSF: (processor) => divide(processor, processor.part(), 1, 35n),
  DF: (processor) => divide(processor, processor.part(), 2, -1n),
  AH: addFields(18, false),
  ANH: addFields(18, true),
  AT: addFields(12, false),
  ANT: addFields(12, true),
  DA: (processor) => addDouble(processor, 0n),
  DAN: (processor) => addDouble(processor, DOUBLE_ONES),
};
