// The 30-bit word, its fields, and ones' complement arithmetic on it.
export const ONES = 0o7777777777;
export const SIGN = 0o4000000000;
export const HALF = 0o77777;
export const UPPER_HALF = 0o7777700000;
const HALF_SIGN = 0o40000;
const HALF_PLACE = 0o100000;

export interface DoubleWord {
  accumulator: number;
  q: number;
}

export const functionOf = (word: number): number => word >> 24;
export const jOf = (word: number): number => (word >> 21) & 7;
export const kOf = (word: number): number => (word >> 18) & 7;
export const bOf = (word: number): number => (word >> 15) & 7;
/** An input-output instruction has four bits for the channel, and two for k. */
export const channelOf = (word: number): number => (word >> 20) & 0o17;
export const channelKOf = (word: number): number => (word >> 18) & 3;

export function joinHalves(upper: number, lower: number): number {
  return (upper << 15) | lower;
}

export function extendSign(half: number): number {
  return half & HALF_SIGN ? half | UPPER_HALF : half;
}

/** Both zeros give 0. */
export function signed(word: number): number {
  return word & SIGN ? word - ONES : word;
}

/** The adder is subtractive, so only -0 less +0 gives -0. */
export function subtract(minuend: number, subtrahend: number): number {
  const difference = minuend - subtrahend;
  return (difference + (difference >> 31)) & ONES;
}

export function add(augend: number, addend: number): number {
  return subtract(augend, addend ^ ONES);
}

/** The carry goes round, so that a negative index counts back. */
export function addIndex(address: number, index: number): number {
  const sum = address + index;
  return sum > HALF ? sum - HALF : sum;
}

export function magnitude(word: number): number {
  return word & SIGN ? word ^ ONES : word;
}

export function hasOddParity(word: number): boolean {
  let folded = word;
  for (let places = 16; places > 0; places >>= 1) folded ^= folded >> places;
  return (folded & 1) === 1;
}

export function shiftRight(word: number, places: number): number {
  return ((word << 2) >> Math.min(places + 2, 31)) & ONES;
}

export function rotateLeft(word: number, count: number): number {
  const places = count % 30;
  return ((word << places) | (word >> (30 - places))) & ONES;
}

export function shiftPairRight(pair: DoubleWord, places: number): void {
  const { accumulator, q } = pair;
  pair.accumulator = shiftRight(accumulator, places);
  pair.q =
    places < 30
      ? ((q >> places) | (accumulator << (30 - places))) & ONES
      : shiftRight(accumulator, places - 30);
}

export function rotatePairLeft(pair: DoubleWord, count: number): void {
  const isSwapped = count % 60 >= 30;
  const high = isSwapped ? pair.q : pair.accumulator;
  const low = isSwapped ? pair.accumulator : pair.q;
  const places = count % 30;
  pair.accumulator = ((high << places) | (low >> (30 - places))) & ONES;
  pair.q = ((low << places) | (high >> (30 - places))) & ONES;
}

export function complementPair(pair: DoubleWord): void {
  pair.accumulator ^= ONES;
  pair.q ^= ONES;
}

/** Leaves the product of the magnitudes in AQ. Half-words keep each step exact in a double. */
export function multiplyMagnitudes(pair: DoubleWord, operand: number): void {
  const multiplier = magnitude(pair.q);
  const multiplicand = magnitude(operand);
  const low = (multiplier & HALF) * multiplicand;
  const high = (multiplier >> 15) * multiplicand + Math.floor(low / HALF_PLACE);
  pair.accumulator = (high / HALF_PLACE) | 0;
  pair.q = joinHalves(high & HALF, low & HALF);
}

/** Leaves the magnitudes of remainder and quotient in A and Q, and gives true on overflow. */
export function divideMagnitudes(pair: DoubleWord, operand: number): boolean {
  const divisor = magnitude(operand);
  if (divisor === 0) {
    pair.accumulator = pair.q;
    pair.q = ONES;
    return true;
  }
  if (pair.accumulator & SIGN) complementPair(pair);
  const isTooLarge = pair.accumulator >= divisor;
  const high = (pair.accumulator % divisor) * HALF_PLACE + (pair.q >> 15);
  const upper = (high / divisor) | 0;
  const low = (high - upper * divisor) * HALF_PLACE + (pair.q & HALF);
  const lower = (low / divisor) | 0;
  pair.q = joinHalves(upper, lower);
  pair.accumulator = (low - lower * divisor) | 0;
  return isTooLarge || pair.q >= SIGN;
}

export function takeSquareRoot(pair: DoubleWord): void {
  const square = magnitude(pair.q);
  pair.q = Math.sqrt(square) | 0;
  pair.accumulator = square - pair.q * pair.q;
}
