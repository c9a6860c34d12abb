// A 36-bit ones'-complement word is held in a double, as an unsigned whole number.
import { octal } from '../../../basics/words.ts';

export const WORD = 2 ** 36;
export const ONES = WORD - 1;
export const SIGN = 2 ** 35;
/** The weights of the u field and of the operation code. */
export const U_PLACE = 2 ** 15;
export const OPERATION_PLACE = 2 ** 30;
export const ADDRESS_MASK = 0o77777;

const HALF = 2 ** 18;
/** Looked up, because `**` is slow on the instruction path. */
export const POWERS: readonly number[] = Array.from({ length: 37 }, (_, power) => 2 ** power);

/** `width` bits, of which the lowest is bit `low`. */
export function field(word: number, low: number, width: number): number {
  const shifted = Math.floor(word / POWERS[low]!);
  // The remainder operator is slow on numbers this large.
  return shifted - Math.floor(shifted / POWERS[width]!) * POWERS[width]!;
}

export function hasBit(word: number, bit: number): boolean {
  return field(word, bit, 1) === 1;
}

export function withField(word: number, low: number, width: number, value: number): number {
  return word + (value - field(word, low, width)) * POWERS[low]!;
}

export function and(left: number, right: number): number {
  return ((left / HALF) & (right / HALF)) * HALF + (left & right & (HALF - 1));
}

export function or(left: number, right: number): number {
  return left + right - and(left, right);
}

export function exclusiveOr(left: number, right: number): number {
  return left + right - 2 * and(left, right);
}

export function rotated(word: number, places: number): number {
  const count = places % 36;
  const carried = Math.floor(word / POWERS[36 - count]!);
  return (word - carried * POWERS[36 - count]!) * POWERS[count]! + carried;
}

export function magnitude(word: number): number {
  return word >= SIGN ? ONES - word : word;
}

export function wordOf(operation: number, u: number, v: number): number {
  return operation * OPERATION_PLACE + u * U_PLACE + v;
}

/** The six characters of a word, high end first, as on paper and magnetic tape. */
export function charactersOf(word: number): number[] {
  return [30, 24, 18, 12, 6, 0].map((low) => field(word, low, 6));
}

/** As the manual writes it: "11 01012 01013". */
export function formatWord(word: number): string {
  return octal(word, 12).replace(/(..)(.{5})/, '$1 $2 ');
}
