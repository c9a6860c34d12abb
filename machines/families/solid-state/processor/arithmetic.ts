// Sign-and-magnitude arithmetic, comparison and shifts, on the registers.
import { HALF_BITS, HALF_MASK, Register, SIGN, type Storage } from './storage.ts';
import {
  bitsOfNumber,
  DIGITS,
  digitText,
  isNegative,
  magnitudeOf,
  MINUS,
  type Word,
} from './word.ts';

const WORD_RANGE = 10n ** 10n;
/** The places that each digit pattern shifts by (SS90 Instruction Codes, shift instructions). */
const SHIFT_OF_DIGIT = [0, 1, 2, 3, 4, 5, 2, 3, 5, 6, 7, 8, 9, 10, 7, 8];
const OVERFLOWING_DIVIDE_TIME = 5;

/** What no manual defines. The processor stops, and shows the message. */
export class Undefined extends Error {}

export interface Outcome {
  readonly wordTimes: number;
  readonly overflows: boolean;
}

function notNumeric(word: Word): Undefined {
  return new Undefined(`arithmetic on ${digitText(word)}, which has a non-numeric digit`);
}

/** The same bit of each digit of a half word. */
const EACH_DIGIT = 0x11111;
const NINES = 9 * EACH_DIGIT;

export function isNumeric(half: number): boolean {
  return (((half & (7 * EACH_DIGIT)) + 3 * EACH_DIGIT) & (8 * EACH_DIGIT)) === 0;
}

function checkNumeric(storage: Storage, location: number): void {
  if (!isNumeric(storage.upper[location]!) || !isNumeric(storage.lower[location]!))
    throw notNumeric(storage.read(location));
}

/** Five digits as 8-4-2-1, in which the 5 bit of the drum's code is worth three less. */
function toDecimal(half: number): number {
  return (half & HALF_MASK) - 3 * ((half >> 3) & EACH_DIGIT);
}

function toBiquinary(decimal: number): number {
  return decimal + 3 * (((decimal + 3 * EACH_DIGIT) >> 3) & EACH_DIGIT);
}

/** Five 8-4-2-1 digits at once: six is added to each, and taken back where it did not carry. */
function addDigits(first: number, second: number, carry: number): number {
  const biased = first + 6 * EACH_DIGIT;
  const sum = biased + second + carry;
  return sum - 6 * ((~(sum ^ biased ^ second) >> 4) & EACH_DIGIT);
}

/** Gives true on overflow, which leaves the low ten digits. */
export function add(storage: Storage, location: number, isSubtraction: boolean): boolean {
  checkNumeric(storage, Register.A);
  checkNumeric(storage, location);
  const { upper, lower } = storage;
  return addNumber(storage, upper[location]! ^ (isSubtraction ? SIGN : 0), lower[location]!);
}

/** Unlike signs add the tens complement of the smaller size to the larger. A zero sum is plus. */
export function addNumber(
  { upper, lower }: Storage,
  addendUpper: number,
  addendLower: number,
): boolean {
  let high = toDecimal(upper[Register.A]!);
  let low = toDecimal(lower[Register.A]!);
  let otherHigh = toDecimal(addendUpper);
  let otherLow = toDecimal(addendLower);
  let sign = upper[Register.A]! & SIGN;
  const isDifference = sign !== (addendUpper & SIGN);
  if (isDifference && (otherHigh - high || otherLow - low) > 0) {
    high = NINES - high;
    low = NINES - low;
    sign ^= SIGN;
  } else if (isDifference) {
    otherHigh = NINES - otherHigh;
    otherLow = NINES - otherLow;
  }
  low = addDigits(low, otherLow, isDifference ? 1 : 0);
  high = addDigits(high, otherHigh, low >> HALF_BITS);
  const overflows = !isDifference && high > HALF_MASK;
  const isZero = ((high | low) & HALF_MASK) === 0 && !overflows;
  upper[Register.A] = toBiquinary(high & HALF_MASK) | (isZero ? 0 : sign);
  lower[Register.A] = toBiquinary(low & HALF_MASK);
  return overflows;
}

function sizeAt(storage: Storage, location: number): bigint {
  checkNumeric(storage, location);
  return BigInt(digitText(storage.read(location)));
}

function signed(size: bigint, negative: boolean): Word {
  return bitsOfNumber(size) + (negative ? MINUS : 0);
}

function signsDiffer(storage: Storage, location: number): boolean {
  return isNegative(storage.read(location)) !== isNegative(storage.read(Register.L));
}

/** A sentinel, A or F, ends the multiplier early and leaves the product that far to the left. */
export function multiply(storage: Storage, location: number): number {
  const multiplier = digitText(storage.read(location)).replace(/.*[AF]/, '');
  if (/\D/.test(multiplier)) throw notNumeric(storage.read(location));
  const product = sizeAt(storage, Register.L) * BigInt(multiplier.padEnd(DIGITS, '0'));
  const negative = signsDiffer(storage, location);
  storage.write(Register.A, signed(product / WORD_RANGE, negative));
  storage.write(Register.X, signed(product % WORD_RANGE, negative));
  return Array.from(multiplier).reduce((time, digit) => time + 1 + Number(digit), 5);
}

/** An A in rX, at an even number of digits from the left, ends the quotient there. */
export function divide(storage: Storage, location: number, hasSentinel: boolean): Outcome {
  const [dividend, divisor] = [sizeAt(storage, location), sizeAt(storage, Register.L)];
  if (divisor <= dividend) return { wordTimes: OVERFLOWING_DIVIDE_TIME, overflows: true };
  const sentinels = digitText(storage.read(Register.X));
  const length = [2, 4, 6, 8].find((place) => hasSentinel && sentinels[place] === 'A') ?? DIGITS;
  const scaled = dividend * 10n ** BigInt(length);
  const quotient = signed(scaled / divisor, signsDiffer(storage, location));
  storage.write(Register.X, signed(scaled % divisor, isNegative(storage.read(location))));
  storage.write(Register.A, quotient);
  const wordTimes = Array.from(digitText(quotient).slice(-length), Number).reduce(
    (time, digit, place) => time + 2 + (place % 2 === 0 ? digit : 9 - digit),
    5,
  );
  return { wordTimes, overflows: false };
}

/** Signed, with digits ordered by their bits, and plus zero above minus zero. */
export function isGreater(storage: Storage): boolean {
  const { upper, lower } = storage;
  const excess = upper[Register.A]! - upper[Register.L]! || lower[Register.A]! - lower[Register.L]!;
  // The sign lies above the digits, so with a minus on either side the order of the bits is reversed.
  return (upper[Register.A]! | upper[Register.L]!) & SIGN ? excess < 0 : excess > 0;
}

export function shiftCount(mField: number): number {
  return SHIFT_OF_DIGIT[(mField >> 8) & 15]!;
}

export function replaceDigits(storage: Storage, register: number, digits: Word): void {
  storage.write(register, digits + (isNegative(storage.read(register)) ? MINUS : 0));
}

/** The twenty digits of rA and rX go round together. */
export function shiftRight(storage: Storage, places: number): void {
  const [a, x] = [magnitudeOf(storage.read(Register.A)), magnitudeOf(storage.read(Register.X))];
  const scale = 16 ** places;
  replaceDigits(storage, Register.A, Math.floor(a / scale) + (x % scale) * (MINUS / scale));
  replaceDigits(storage, Register.X, Math.floor(x / scale) + (a % scale) * (MINUS / scale));
}

export function shiftLeft(storage: Storage, places: number): void {
  const scale = 16 ** places;
  replaceDigits(storage, Register.A, (storage.read(Register.A) % (MINUS / scale)) * scale);
}
