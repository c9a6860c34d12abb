// The instructions that work on one field of storage, most of them with an accumulator.
import {
  FEDERAL_ADDRESSES as ADDRESSES,
  NEXT,
  PREVIOUS,
  PRINT_AREA,
  PRINT_POSITIONS,
  stepped,
} from '../addresses.ts';
import { BLANK, codeOf, NUMERIC_BITS } from '../characters.ts';
import {
  areIdentical,
  compareMagnitudes,
  compareSigned,
  digitsOf,
  isNegative,
  type Sign,
} from '../decimal.ts';
import { Comparison } from '../indicators.ts';
import { OperandUser } from '../operands.ts';
import { editedAmount, zeroSuppressed } from './editing.ts';
import {
  AR1,
  AR2,
  operationCode,
  type Register,
  TO_LAST_CHARACTER,
  X_REGISTER,
} from './instructions.ts';

export const TRANSLATE_PAIR = 81;
export const TRANSLATE_TABLE = 94;
const MINUS = codeOf('-');
const DECIMAL_PLACES = 8;
const REMAINDER_DIGITS = 9;

export class FieldOperations extends OperandUser {
  perform(name: string, register: Register, first: number, last: number, length: number): void {
    const { storage } = this;
    switch (name) {
      case 'LA':
        return storage.move(last, length, register.last, register.length, PREVIOUS);
      case 'LN':
        return storage.move(last, length, register.last, register.length, PREVIOUS, NUMERIC_BITS);
      case 'LD':
        return storage.move(first, length, register.first, register.length, NEXT);
      case 'LPR':
        return storage.move(first, length, PRINT_AREA, PRINT_POSITIONS, NEXT);
      case 'SA':
        return storage.move(register.last, register.length, last, length, PREVIOUS);
      case 'SD':
        return storage.move(register.first, register.length, first, length, NEXT);
      case 'SPR':
        return storage.move(PRINT_AREA, PRINT_POSITIONS, first, length, NEXT);
      case 'CLR':
        return storage.clear(first, length);
      case 'TRL':
        return storage.translate(first, length, TRANSLATE_PAIR, TRANSLATE_TABLE);
      case 'CA':
      case 'CN':
        return this.compare(name === 'CN', register, last, length);
      case 'AM':
      case 'SM':
        return this.add(last, length, register.last, register.length, name === 'SM');
      case 'AR':
      case 'SR':
        return this.add(register.last, register.length, last, length, name === 'SR');
      case 'IC':
        return this.incrementAndCompare(last);
      case 'JX':
        return this.storeExit(first);
      case 'MUL':
        return this.multiply(last, length);
      case 'DIV':
        return this.divide(last, length);
      case 'LWS':
        return this.loadWithSign(last, length);
      default: {
        const edit = name === 'SZS' ? zeroSuppressed : editedAmount;
        storage.scatter(last, length, edit(storage.read(AR2.first, AR2.length).reverse(), length));
      }
    }
  }

  private compare(isNumeric: boolean, register: Register, last: number, length: number): void {
    const left = this.storage.gather(register.last, register.length, this.left, length);
    const right = this.storage.gather(last, length, this.right);
    if (isNumeric) this.indicators.comparison = compareSigned(left, right, length);
    else this.noteEquality(areIdentical(left, right, length));
  }

  noteEquality(isEqual: boolean): void {
    this.indicators.comparison = isEqual ? Comparison.EQUAL : Comparison.LESS;
  }

  private add(
    to: number,
    length: number,
    from: number,
    fromLength: number,
    isSubtracted: boolean,
  ): void {
    const { storage, adder, indicators } = this;
    const sum = storage.gather(to, length, this.left);
    adder.add(sum, storage.gather(from, fromLength, this.right, length), length, isSubtracted);
    storage.scatter(to, length, sum);
    indicators.hasOverflowed = adder.hasOverflowed;
    // A positive result shares its state, and its jump, with "less".
    indicators.comparison = (0 - adder.sign) as Sign;
  }

  /** The field is a limit of two digits, a count of two and a step of one. */
  private incrementAndCompare(last: number): void {
    const { storage } = this;
    const countEnd = PREVIOUS[last]!;
    const count = this.magnitudeAt(countEnd, 2) + this.magnitudeAt(last, 1);
    storage.scatter(countEnd, 2, digitsOf(count, 2));
    const limit = storage.gather(stepped(countEnd, -2), 2, this.right);
    this.indicators.comparison = compareMagnitudes(
      storage.gather(countEnd, 2, this.left),
      limit,
      2,
    );
  }

  private storeExit(at: number): void {
    const last = ADDRESSES.cell(this.cells[X_REGISTER]!, this.cells[X_REGISTER + 1]!);
    const first = stepped(last, -TO_LAST_CHARACTER);
    this.storage.write(at, [
      operationCode('J'),
      ...ADDRESSES.codes(first),
      ...ADDRESSES.codes(last),
    ]);
  }

  private multiply(last: number, length: number): void {
    const product = this.magnitudeAt(AR1.last, AR1.length) * this.magnitudeAt(last, length);
    this.storage.scatter(AR2.last, AR2.length, digitsOf(product, AR2.length));
    this.spend(AR1.length * length * 9);
  }

  /** AR2 gets eight decimal places, the remainder left after them, and zeros. */
  private divide(last: number, length: number): void {
    const { storage } = this;
    const divisor = this.magnitudeAt(last, length);
    const scale = 10n ** BigInt(DECIMAL_PLACES);
    const dividend = this.magnitudeAt(AR2.last, AR2.length) * scale;
    this.spend((AR1.length + DECIMAL_PLACES) * length * 9);
    if (divisor === 0n) return storage.clear(AR1.first, AR1.length + AR2.length);
    storage.scatter(AR1.last, AR1.length, digitsOf(dividend / divisor / scale, AR1.length));
    storage.scatter(AR2.last, AR2.length, [
      ...digitsOf(0n, AR2.length - DECIMAL_PLACES - REMAINDER_DIGITS),
      ...digitsOf(dividend % divisor, REMAINDER_DIGITS),
      ...digitsOf(dividend / divisor, DECIMAL_PLACES),
    ]);
  }

  private loadWithSign(last: number, length: number): void {
    const field = this.storage.gather(last, length, this.left, AR2.length);
    const digits = Array.from(field.subarray(0, AR2.length), (code) => code & NUMERIC_BITS);
    this.storage.scatter(AR2.last, AR2.length, [isNegative(field) ? MINUS : BLANK, ...digits]);
  }
}
