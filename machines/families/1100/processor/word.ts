// 36-bit ones' complement words. Storage keeps each as two halves; elsewhere it is one number.

export const HALF_BITS = 18;
export const HALF_MASK = 0o777777;
export const HALF_SIGN = 0o400000;
export const HALF_RANGE = 2 ** HALF_BITS;
export const WORD_BITS = 36;
export const WORD_SIGN = 2 ** 35;
export const MINUS_ZERO = 2 ** 36 - 1;

/** Control memory addresses. */
export const FIRST_A = 0o14;
export const FIRST_R = 0o100;
export const REPEAT_COUNT = 0o101;
export const SEARCH_MASK = 0o102;
export const REGISTER_COUNT = 0o200;

/** The lower half of an instruction. */
export const INCREMENT_BIT = 0o400000;
export const INDIRECT_BIT = 0o200000;
export const U_MASK = 0o177777;

/** Values of j that make U itself the operand. */
export const IMMEDIATE = 0o16;
export const EXTENDED_IMMEDIATE = 0o17;

export function wordOf(upper: number, lower: number): number {
  return upper * HALF_RANGE + lower;
}

export function upperOf(word: number): number {
  return Math.floor(word / HALF_RANGE);
}

export function lowerOf(word: number): number {
  return word & HALF_MASK;
}

export function bitsOf(word: number, lowest: number, width: number): number {
  return Math.floor(word / 2 ** lowest) % 2 ** width;
}

export function isNegative(word: number): boolean {
  return word >= WORD_SIGN;
}

export function isZero(word: number): boolean {
  return word === 0 || word === MINUS_ZERO;
}

export function magnitudeOf(word: number): number {
  return isNegative(word) ? MINUS_ZERO - word : word;
}

export function signedWord(magnitude: number, isMinus: boolean): number {
  return isMinus ? MINUS_ZERO - magnitude : magnitude;
}

/**
 * The adder subtracts the complement, with an end-around borrow, so that x + (-x) is +0
 * (General Description, chapter 4). `mask` is all the ones of the field.
 */
export function subtractiveSum(augend: number, addend: number, mask: number): number {
  const difference = augend - (mask - addend);
  return difference < 0 ? difference + mask : difference;
}

/** The same for 18 bits, in integer arithmetic. */
export function halfSum(augend: number, addend: number): number {
  const difference = augend - (addend ^ 0o777777);
  return (difference + (difference >> 18)) & 0o777777;
}

export function andWords(first: number, second: number): number {
  return wordOf(upperOf(first) & upperOf(second), lowerOf(first) & lowerOf(second));
}

export function xorWords(first: number, second: number): number {
  return wordOf(upperOf(first) ^ upperOf(second), lowerOf(first) ^ lowerOf(second));
}

export function onesOf(bits: number): bigint {
  return (1n << BigInt(bits)) - 1n;
}

export function bitLength(magnitude: bigint): number {
  return magnitude === 0n ? 0 : magnitude.toString(2).length;
}

/** Splits a value of several words, the most significant first. */
export function wordsOf(bits: bigint, count: number): number[] {
  return Array.from({ length: count }, (_, index) =>
    Number(BigInt.asUintN(WORD_BITS, bits >> BigInt(WORD_BITS * (count - 1 - index)))),
  );
}

export function octal(value: number | bigint, digits = 6): string {
  return value.toString(8).padStart(digits, '0');
}
