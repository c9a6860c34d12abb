// Storage to storage: an operation and two-character fields A, B and, in long instructions, C.
// The instruction register and counter are in core, and programs do write to them.
import { stateOf } from '../../../../core/state.ts';
import {
  Area,
  bankOf,
  cellOf,
  COMMERCIAL_ADDRESSES as ADDRESSES,
  NEXT,
  PREVIOUS,
  ROW_LENGTH,
  stepped,
} from '../addresses.ts';
import { ALL_BITS, BLANK, codesOf, GLYPHS, NUMERIC_BITS, X_BIT } from '../characters.ts';
import { areIdentical, compareMagnitudes, compareSigned, digitOf, digitsOf } from '../decimal.ts';
import { Comparison } from '../indicators.ts';
import { Processor, ProcessorFault } from '../processor.ts';
import { edited } from './edit.ts';
import { generalCommand, NO_SELECTIONS, SELECTIONS } from './general-command.ts';
import {
  EDIT_REGISTER,
  INSTRUCTION_COUNTER,
  INSTRUCTION_OF_CODE,
  INSTRUCTION_REGISTER,
  LONG,
  type Mnemonic,
  REMAINDER_END,
  SENSE_RESET_SHIFT,
  SENSES,
  Setting,
  SHORT,
  Test,
  TRANSLATE_TABLE,
} from './instructions.ts';

const A = INSTRUCTION_REGISTER + 1;
const B = INSTRUCTION_REGISTER + 3;
const C = INSTRUCTION_REGISTER + 5;
const READ_A_CARD = codesOf('%0     ');
const ONE = Uint8Array.from(codesOf('10'));
const DIVISOR_DIGITS = 6;
const DIVIDEND_DIGITS = 8;

export class CommercialProcessor extends Processor {
  readonly modes = stateOf(SELECTIONS);
  readonly instructionRegister = INSTRUCTION_REGISTER;

  get nextCell(): number {
    return this.addressIn(INSTRUCTION_COUNTER);
  }

  override clear(): void {
    super.clear();
    Object.assign(this.modes, NO_SELECTIONS);
    this.state.isBooting = true;
    this.forceRead();
  }

  protected setNextCell(cell: number): void {
    this.storeAddress(INSTRUCTION_COUNTER, cell);
  }

  protected fetch(): void {
    this.state.isBooting = false;
    const first = this.nextCell;
    const length = INSTRUCTION_OF_CODE[this.cells[first]!]?.length ?? SHORT;
    this.storage.move(first, length, INSTRUCTION_REGISTER, length, NEXT);
    this.setNextCell(stepped(first, length));
    this.spend(2 * length);
  }

  protected execute(): void {
    const code = this.cells[INSTRUCTION_REGISTER]!;
    const instruction = INSTRUCTION_OF_CODE[code];
    if (!instruction) {
      throw new ProcessorFault(
        `${code === BLANK ? 'a blank' : `"${GLYPHS[code]}"`} is no operation`,
      );
    }
    if (instruction.direction === 'none') return this.control(instruction.name);
    this.resolveIndirection();
    // B's bank bits belong to the end where the move starts; C has none of its own.
    const first = this.addressIn(B);
    const last = ADDRESSES.cell(this.cells[C]!, this.cells[C + 1]!, bankOf(first));
    if (instruction.direction === 'descending') {
      this.descend(instruction.name, first, this.fieldLength(first, last, NEXT));
    } else {
      this.ascend(instruction.name, last, this.fieldLength(last, first, PREVIOUS));
    }
  }

  private addressIn(cell: number): number {
    return ADDRESSES.cell(this.cells[cell]!, this.cells[NEXT[cell]!]!);
  }

  private storeAddress(at: number, cell: number): void {
    this.storage.set(at, ADDRESSES.rowCode(cell));
    this.storage.set(NEXT[at]!, ADDRESSES.columnCode(cell));
  }

  private bitsIn(field: number): number {
    return this.cells[field]! * (ALL_BITS + 1) + this.cells[field + 1]!;
  }

  /** As if a read had been fetched from just before the read area. */
  private forceRead(): void {
    this.storage.write(INSTRUCTION_REGISTER, READ_A_CARD);
    this.setNextCell(cellOf(Area.READ));
    Object.assign(this.state, { isFetched: true, instructionCell: cellOf(Area.READ) });
  }

  private resolveIndirection(): void {
    const { cells, storage } = this;
    if (cells[C]! & X_BIT) storage.move(this.addressIn(A), 2, A, 2, NEXT);
    if (cells[C + 1]! & X_BIT) storage.move(this.addressIn(B), 4, B, 4, NEXT);
  }

  private descend(name: Mnemonic, first: number, length: number): void {
    const { storage } = this;
    if (name === 'TD') return storage.move(this.addressIn(A), length, first, length, NEXT);
    if (name === 'TR')
      return storage.translate(first, length, TRANSLATE_TABLE, TRANSLATE_TABLE + 2);
    const source = storage.read(this.addressIn(A), ROW_LENGTH);
    storage.write(EDIT_REGISTER, edited(storage.read(EDIT_REGISTER, ROW_LENGTH), source));
    storage.move(EDIT_REGISTER, ROW_LENGTH, first, length, NEXT);
  }

  private ascend(name: Mnemonic, last: number, length: number): void {
    const { storage, indicators, left, right } = this;
    const isConstant = name === 'TK' || name === 'CK' || name === 'AK';
    const source = isConstant ? A + 1 : this.addressIn(A);
    const sourceLength = isConstant ? 2 : length;
    if (name === 'TA' || name === 'TK')
      return storage.move(source, sourceLength, last, length, PREVIOUS);
    if (name === 'TN') return storage.move(source, length, last, length, PREVIOUS, NUMERIC_BITS);
    if (name === 'TC') return this.transferAndClear(source, last, length);
    storage.gather(source, sourceLength, left, length);
    storage.gather(last, length, right);
    if (name === 'CN') indicators.comparison = compareSigned(left, right, length);
    else if (name === 'CM') indicators.comparison = compareMagnitudes(left, right, length);
    else if (name !== 'CA' && name !== 'CK') this.add(name, last, length);
    else
      indicators.comparison = areIdentical(left, right, length)
        ? Comparison.EQUAL
        : Comparison.LESS;
  }

  private transferAndClear(from: number, to: number, length: number): void {
    let source = from;
    let target = to;
    for (let index = 0; index < length; index++) {
      const code = this.cells[source]!;
      this.storage.set(source, BLANK);
      this.storage.set(target, code);
      source = PREVIOUS[source]!;
      target = PREVIOUS[target]!;
    }
  }

  private add(name: Mnemonic, last: number, length: number): void {
    const { adder, indicators, left, right } = this;
    if (name === 'AM' || name === 'SM') {
      left[0]! &= ~X_BIT;
      right[0]! &= ~X_BIT;
    }
    adder.add(right, left, length, name === 'SU' || name === 'SM');
    this.storage.scatter(last, length, right);
    indicators.sign = adder.sign;
    indicators.hasOverflowed ||= adder.hasOverflowed;
  }

  private control(name: Mnemonic): void {
    const { cells, storage, indicators } = this;
    switch (name) {
      case 'J':
        return this.jumpIf(true);
      case 'JT':
        if (indicators.comparison === Comparison.EQUAL) return this.setNextCell(this.addressIn(A));
        return this.jumpIf(indicators.comparison === Comparison.LESS);
      case 'JC':
        return this.jumpIf(this.test(this.bitsIn(A)));
      case 'JK':
        return this.jumpIf((cells[this.addressIn(C)]! & cells[A]!) === cells[A]);
      case 'JL':
        this.adder.add(storage.gather(A + 1, 2, this.left), ONE, 2, true);
        storage.scatter(this.addressIn(C), 2, this.left);
        return this.jumpIf(this.adder.sign >= 0);
      case 'JR':
        storage.move(A + 1, 2, this.addressIn(C), 2, PREVIOUS);
        return this.jumpIf(true);
      case 'CC':
        return this.count();
      case 'EL':
        storage.set(this.addressIn(B), cells[this.addressIn(B)]! & cells[A]!);
        return storage.set(this.addressIn(C), cells[this.addressIn(C)]! | cells[A + 1]!);
      case 'SC':
        return this.setConditions(this.bitsIn(B));
      case 'GC':
        return this.cabling.inputOutput.issue(
          generalCommand(storage.read(INSTRUCTION_REGISTER, LONG), this.modes),
        );
      case 'BOOT':
        return this.forceRead();
      case 'TX':
        return this.loadEditRegister();
      case 'MU':
        return this.multiply(4, 6);
      case 'ML':
        return this.multiply(9, 11);
      case 'DV':
        return this.divide();
      default:
        throw new ProcessorFault(`${name} is not emulated, because no account of it survives`);
    }
  }

  private jumpIf(isTaken: boolean): void {
    if (isTaken) this.setNextCell(this.addressIn(B));
  }

  private test(bits: number): boolean {
    const { indicators } = this;
    const when = (isTrue: boolean, bit: number): number => (isTrue ? bit : 0);
    const asked = (bits & Test.ET) === Test.ET ? bits & ~Test.ET : bits;
    const present =
      when(indicators.hasFormOverflowed, Test.FF) |
      when(indicators.hasOverflowed, Test.AF) |
      indicators.senses |
      when(this.isSwitchOn(2), Test['-2']) |
      when(this.isSwitchOn(1), Test['-1']) |
      when(indicators.hasParityError, Test.PE) |
      when(indicators.sign > 0, Test.AP) |
      when(indicators.sign === 0, Test.AZ) |
      when(indicators.sign < 0, Test.AM);
    if (asked & Test.FF) indicators.hasFormOverflowed = false;
    if (asked & Test.PE) indicators.hasParityError = false;
    return (asked & present) !== 0;
  }

  private setConditions(bits: number): void {
    const { indicators, state } = this;
    indicators.senses = (indicators.senses | bits) & ~(bits << SENSE_RESET_SHIFT) & SENSES;
    state.haltCode = bits & Setting.H3;
    if (state.haltCode !== 0) this.stop('halt');
  }

  private count(): void {
    const { cells } = this;
    const size = 10 * digitOf(cells[A]!) + digitOf(cells[A + 1]!);
    const at = this.addressIn(B);
    this.storeAddress(at, stepped(this.addressIn(at), cells[A + 1]! & X_BIT ? -size : size));
    this.spend(size);
  }

  private loadEditRegister(): void {
    const last = this.addressIn(A);
    const length = this.fieldLength(last, this.addressIn(B), PREVIOUS);
    this.storage.move(last, length, EDIT_REGISTER + ROW_LENGTH - 1, ROW_LENGTH, PREVIOUS);
  }

  private magnitudeFromB(digits: number): bigint {
    return this.magnitudeAt(stepped(this.addressIn(B), digits - 1), digits);
  }

  private multiply(digitsOfA: number, digitsOfB: number): void {
    const product = this.magnitudeAt(this.addressIn(A), digitsOfA) * this.magnitudeFromB(digitsOfB);
    const digits = digitsOfA + digitsOfB;
    this.storage.scatter(this.addressIn(C), digits, digitsOf(product, digits));
    this.spend(digitsOfA * digitsOfB * 9);
  }

  /** A zero divisor leaves blanks, as it does in the Federal set. */
  private divide(): void {
    const divisor = this.magnitudeAt(this.addressIn(A), DIVISOR_DIGITS);
    const dividend = this.magnitudeFromB(DIVIDEND_DIGITS);
    const quotient = divisor ? digitsOf(dividend / divisor, DIVIDEND_DIGITS) : [];
    const remainder = divisor ? digitsOf(dividend % divisor, DIVISOR_DIGITS) : [];
    this.storage.scatter(this.addressIn(C), DIVIDEND_DIGITS, quotient);
    this.storage.scatter(REMAINDER_END, DIVISOR_DIGITS, remainder);
    this.spend(DIVISOR_DIGITS * DIVIDEND_DIGITS * 9);
  }
}
