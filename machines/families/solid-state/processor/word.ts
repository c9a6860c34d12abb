// A word is a sign and ten digits of four bits, weighted 5-4-2-1. All sixteen patterns are legal
// data, so a word is held as its bits: the digits in the low 40, and a minus sign above them.
import { InputError } from '../../../basics/errors.ts';

export type Word = number;

export const DIGITS = 10;
/** With the sign. */
export const WORD_BITS = 41;
export const MINUS = 2 ** 40;
/** What an empty read station gives. */
export const ALL_ONES: Word = MINUS - 1;
/** Each pattern's name in X-6. */
export const DIGIT_NAMES = '01234ABC56789FGH';
/** The 90's manual has its own letters for the addresses of rA, rL and rX. */
const NAMES_ON_THE_90: Readonly<Record<string, string>> = { K: 'F', Y: 'B', T: 'H' };
export const BITS_OF_DIGIT = [0, 1, 2, 3, 4, 8, 9, 10, 11, 12] as const;

export function isNegative(word: Word): boolean {
  return word >= MINUS;
}

export function magnitudeOf(word: Word): Word {
  return word >= MINUS ? word - MINUS : word;
}

/** The bits of each digit, leftmost first. */
export function digitsOf(word: Word): number[] {
  const digits: number[] = [];
  for (let place = DIGITS - 1; place >= 0; place--)
    digits.push(Math.floor(word / 16 ** place) % 16);
  return digits;
}

export function wordOf(digits: readonly number[], negative = false): Word {
  return digits.reduce((word, bits) => word * 16 + bits, 0) + (negative ? MINUS : 0);
}

/** The bits of a run of digit names, or nothing if one is no digit. */
export function bitsOfText(text: string): number | undefined {
  const digits = Array.from(text, (name) => DIGIT_NAMES.indexOf(name));
  return digits.includes(-1) ? undefined : wordOf(digits);
}

export function bitsOfNumber(value: number | bigint): number {
  return bitsOfText(String(value))!;
}

export function digitText(word: Word): string {
  return digitsOf(word)
    .map((bits) => DIGIT_NAMES[bits])
    .join('');
}

export function formatWord(word: Word): string {
  return (isNegative(word) ? '-' : '') + digitText(word);
}

export function parseWord(text: string): Word {
  const [, sign, digits = '?'] = /^([+-]?)(\w{1,10})$/.exec(text.toUpperCase()) ?? [];
  const bits = bitsOfText(digits.replace(/[KYT]/g, (name) => NAMES_ON_THE_90[name]!));
  if (bits === undefined)
    throw new InputError(`"${text}" is not a sign and up to ten of the digits 0-9, A-C and F-H`);
  return bits + (sign === '-' ? MINUS : 0);
}

/** An instruction from the bits of its three fields. */
export function instructionOf(code: number, m: number, c: number): Word {
  return code * 2 ** 32 + m * 2 ** 16 + c;
}

export function fieldsOf(word: Word): [code: number, m: number, c: number] {
  return [Math.floor(word / 2 ** 32) % 256, Math.floor(word / 2 ** 16) % 2 ** 16, word % 2 ** 16];
}

export function fourDigits(address: number): string {
  return String(address).padStart(4, '0');
}
