// Excess-three arithmetic on fields held least significant character first.
import { NUMERIC_BITS, X_BIT, Y_BIT, ZERO } from './characters.ts';

export type Sign = -1 | 0 | 1;

/** A blank counts as zero. What other non-digits did is unknown; here they are the nearest digit. */
export const DIGITS = Uint8Array.from({ length: 64 }, (_, code) =>
  Math.min(9, Math.max(0, (code & NUMERIC_BITS) - ZERO)),
);

export function digitOf(code: number): number {
  return DIGITS[code]!;
}

export function isNegative(field: Uint8Array): boolean {
  return (field[0]! & X_BIT) !== 0;
}

export function compareMagnitudes(left: Uint8Array, right: Uint8Array, length: number): Sign {
  for (let index = length - 1; index >= 0; index--) {
    const difference = digitOf(left[index]!) - digitOf(right[index]!);
    if (difference !== 0) return difference > 0 ? 1 : -1;
  }
  return 0;
}

/** Unlike signs decide at once, so plus zero is greater than minus zero. */
export function compareSigned(left: Uint8Array, right: Uint8Array, length: number): Sign {
  if (isNegative(left) !== isNegative(right)) return isNegative(left) ? -1 : 1;
  return isNegative(left)
    ? compareMagnitudes(right, left, length)
    : compareMagnitudes(left, right, length);
}

export function areIdentical(left: Uint8Array, right: Uint8Array, length: number): boolean {
  for (let index = 0; index < length; index++) if (left[index] !== right[index]) return false;
  return true;
}

/** Keeps what the last addition came to, so that none has to allocate. */
export class Adder {
  sign: Sign = 0;
  hasOverflowed = false;

  /** Replaces `sum`. A negative result has X on both ends; a zero one has Y on its left. */
  add(sum: Uint8Array, addend: Uint8Array, length: number, isSubtracted: boolean): void {
    const isAddendNegative = isNegative(addend) !== isSubtracted;
    const isDifference = isNegative(sum) !== isAddendNegative;
    const isReversed = isDifference && compareMagnitudes(sum, addend, length) < 0;
    const isResultNegative = isReversed ? isAddendNegative : isNegative(sum);
    const larger = isReversed ? addend : sum;
    const smaller = isReversed ? sum : addend;
    let carry = 0;
    let isZero = true;
    for (let index = 0; index < length; index++) {
      const other = digitOf(smaller[index]!);
      const total = digitOf(larger[index]!) + (isDifference ? -other : other) + carry;
      carry = Number(total > 9) - Number(total < 0);
      sum[index] = total - 10 * carry + ZERO;
      isZero &&= sum[index] === ZERO;
    }
    this.hasOverflowed = carry > 0;
    this.sign = isResultNegative ? -1 : 1;
    if (isZero) this.sign = 0;
    this.mark(sum, length);
  }

  private mark(sum: Uint8Array, length: number): void {
    if (this.sign === 0) sum[length - 1]! |= Y_BIT;
    if (this.sign >= 0) return;
    sum[0]! |= X_BIT;
    sum[length - 1]! |= X_BIT;
  }
}

export function magnitudeOf(field: Uint8Array, length: number): bigint {
  let value = 0n;
  for (let index = length - 1; index >= 0; index--) {
    value = value * 10n + BigInt(digitOf(field[index]!));
  }
  return value;
}

/** The low `length` digits, least significant first. */
export function digitsOf(value: bigint, length: number): number[] {
  const text = String(value).padStart(length, '0').slice(-length);
  return Array.from(text, (digit) => Number(digit) + ZERO).reverse();
}
