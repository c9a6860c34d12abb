// Single floating add, multiply and divide, in plain numbers because programs spend their time
// here. Nothing is rounded. The exact residues are our own rule.
import { isNegative, magnitudeOf, signedWord } from './word.ts';
import type { Operations, Processor } from './processor.ts';

const FRACTION_BITS = 27;
const FRACTION_RANGE = 2 ** FRACTION_BITS;
const FRACTION_MASK = FRACTION_RANGE - 1;
const BIAS = 0o200;

function characteristicOf(word: number): number {
  return Math.floor(magnitudeOf(word) / FRACTION_RANGE);
}

function fractionOf(word: number): number {
  return magnitudeOf(word) & FRACTION_MASK;
}

function significantBits(fraction: number): number {
  return 32 - Math.clz32(fraction);
}

/** A characteristic below the range gives +0. */
function packed(isMinus: boolean, characteristic: number, fraction: number): number {
  return characteristic < 0 ? 0 : signedWord(characteristic * FRACTION_RANGE + fraction, isMinus);
}

/** The result goes to A, and the word `rest` to the next register. */
function put(
  processor: Processor,
  isMinus: boolean,
  characteristic: number,
  fraction: number,
  rest: number,
): void {
  const { a } = processor;
  if (fraction !== 0 && characteristic < 0) return processor.fail('characteristic underflow', a, 2);
  if (fraction !== 0 && characteristic >= 2 * BIAS)
    return processor.fail('characteristic overflow', a, 2);
  processor.setRegister(a, fraction === 0 ? 0 : packed(isMinus, characteristic, fraction));
  processor.setRegister(a + 1, rest);
}

/** What is shifted off the smaller operand is set aside before the sum is normalised. */
function add(processor: Processor, addend: number): void {
  const augend = processor.register(processor.a);
  const isAugendLarger = characteristicOf(augend) >= characteristicOf(addend);
  const larger = isAugendLarger ? augend : addend;
  const smaller = isAugendLarger ? addend : augend;
  const characteristic = characteristicOf(larger);
  const places = Math.min(2 * FRACTION_BITS, characteristic - characteristicOf(smaller));
  const fraction = fractionOf(smaller);
  const isFar = places >= FRACTION_BITS;
  const kept = isFar ? 0 : fraction >> places;
  const lost = isFar
    ? fraction >> (places - FRACTION_BITS)
    : (fraction << (FRACTION_BITS - places)) & FRACTION_MASK;
  const signed =
    (isNegative(larger) ? -fractionOf(larger) : fractionOf(larger)) +
    (isNegative(smaller) ? -kept : kept);
  const sum = Math.abs(signed);
  const carry = sum >> FRACTION_BITS;
  const residue = (((sum & carry) << FRACTION_BITS) | lost) >> carry;
  const rest =
    residue && packed(isNegative(smaller), characteristic + carry - FRACTION_BITS, residue);
  const excess = significantBits(sum) - FRACTION_BITS;
  put(processor, signed < 0, characteristic + excess, carry ? sum >> 1 : sum << -excess, rest);
}

/** The product is shifted left once at most (General Description, chapter 4). */
function multiply(processor: Processor): void {
  const multiplier = processor.whole();
  const multiplicand = processor.register(processor.a);
  // A product has 54 bits, one more than a number holds, so it is formed in two parts.
  const high = fractionOf(multiplicand) * (fractionOf(multiplier) >> 14);
  const middle =
    (high & 0o17777) * 2 ** 14 + fractionOf(multiplicand) * (fractionOf(multiplier) & 0o37777);
  const upper = Math.floor(high / 2 ** 13) + Math.floor(middle / FRACTION_RANGE);
  const lower = middle & FRACTION_MASK;
  const shift = upper < FRACTION_RANGE / 2 ? 1 : 0;
  const isMinus = isNegative(multiplier) !== isNegative(multiplicand);
  const characteristic =
    characteristicOf(multiplier) + characteristicOf(multiplicand) - BIAS - shift;
  const isKept = (upper | lower) !== 0 && characteristic - FRACTION_BITS < 2 * BIAS;
  const rest = isKept
    ? packed(isMinus, characteristic - FRACTION_BITS, (lower << shift) & FRACTION_MASK)
    : 0;
  put(
    processor,
    isMinus,
    characteristic,
    (upper << shift) | (lower >> (FRACTION_BITS - shift)),
    rest,
  );
}

function divide(processor: Processor): void {
  const divisor = processor.whole();
  const dividend = processor.register(processor.a);
  const [over, under] = [fractionOf(dividend), fractionOf(divisor)];
  if (under === 0 || significantBits(under) < significantBits(over))
    return processor.fail('divide overflow', processor.a, 2);
  const places = over < under ? FRACTION_BITS : FRACTION_BITS - 1;
  const remainder = (over * 2 ** places) % under;
  const quotient = Math.round((over * 2 ** places - remainder) / under);
  const characteristic =
    characteristicOf(dividend) - characteristicOf(divisor) + BIAS + FRACTION_BITS - places;
  const rest =
    remainder && packed(isNegative(dividend), characteristicOf(dividend) - places, remainder);
  put(processor, isNegative(dividend) !== isNegative(divisor), characteristic, quotient, rest);
}

export const SINGLE_FLOATING: Operations = {
  FA: (processor) => add(processor, processor.whole()),
  FAN: (processor) => add(processor, signedWord(processor.whole(), true)),
  FM: multiply,
  FD: divide,
};
