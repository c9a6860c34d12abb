// Packed decimal arithmetic and editing. There is no data check: any sign and digit is accepted.
import { ProcessorFault, type Storage } from './storage.ts';

export interface DecimalMode {
  readonly plus: number;
  readonly minus: number;
  readonly zone: number;
}

export const EBCDIC_MODE: DecimalMode = { plus: 0xc, minus: 0xd, zone: 0xf0 };
export const ASCII_MODE: DecimalMode = { plus: 0xa, minus: 0xb, zone: 0x50 };

const MOST_DIGITS = 31;
const DIGIT_SELECT = 0x20;
const SIGNIFICANCE_START = 0x21;
const FIELD_SEPARATOR = 0x22;

/** UP-4122 page 6 makes 0-8 minus too, but UNIVAC's own divide subroutine needs 0 and 8 plus. */
function isMinusSign(sign: number): boolean {
  return sign === 0x9 || sign === 0xb || sign === 0xd;
}

/** A signed number, least significant digit first. */
class Operand {
  readonly digits = new Uint8Array(MOST_DIGITS);
  isMinus = false;

  /** Takes the low `count` digits of a field, padding with zeros. */
  fetch(bytes: Uint8Array, address: number, length: number, count: number): void {
    const last = address + length - 1;
    this.isMinus = isMinusSign(bytes[last]! & 0x0f);
    for (let place = 0; place < count; place++) {
      const at = last - ((place + 1) >> 1);
      const byte = at >= address ? bytes[at]! : 0;
      this.digits[place] = place % 2 === 0 ? byte >> 4 : byte & 0x0f;
    }
  }

  store(bytes: Uint8Array, address: number, length: number, mode: DecimalMode): void {
    const { digits } = this;
    const last = address + length - 1;
    bytes[last] = (digits[0]! << 4) | (this.isMinus ? mode.minus : mode.plus);
    for (let back = 1; back < length; back++) {
      bytes[last - back] = (digits[2 * back]! << 4) | digits[2 * back - 1]!;
    }
  }

  magnitude(count: number): bigint {
    return this.digits
      .subarray(0, count)
      .reduceRight((sum, digit) => sum * 10n + BigInt(digit), 0n);
  }

  assign(magnitude: bigint, isMinus: boolean): void {
    const text = String(magnitude).padStart(MOST_DIGITS, '0');
    this.digits.forEach((_, place) => (this.digits[place] = Number(text.at(-1 - place))));
    this.isMinus = isMinus;
  }
}

function digitsIn(length: number): number {
  return 2 * length - 1;
}

/** Each operation leaves its condition code and its data-dependent cycles in fields. */
export class DecimalUnit {
  conditionCode = 0;
  extraCycles = 0;
  mode = EBCDIC_MODE;
  private readonly first = new Operand();
  private readonly second = new Operand();
  private firstAddress = 0;
  private firstLength = 0;
  private secondLength = 0;

  constructor(private readonly storage: Storage) {}

  /** Digits of operand 2 beyond the length of operand 1 are not looked at. */
  fetch(first: number, firstLength: number, second: number, secondLength: number): void {
    const count = digitsIn(firstLength);
    this.first.fetch(this.storage.bytes, first, firstLength, count);
    this.second.fetch(this.storage.bytes, second, secondLength, count);
    this.firstAddress = first;
    this.firstLength = firstLength;
    this.secondLength = secondLength;
    this.extraCycles = 0;
  }

  add(): void {
    this.sum();
    this.first.store(this.storage.bytes, this.firstAddress, this.firstLength, this.mode);
  }

  subtract(): void {
    this.second.isMinus = !this.second.isMinus;
    this.add();
  }

  zeroAndAdd(): void {
    this.first.digits.fill(0);
    this.add();
  }

  compare(): void {
    this.second.isMinus = !this.second.isMinus;
    this.sum();
    if (this.conditionCode === 3) this.conditionCode = this.first.isMinus ? 1 : 2;
  }

  multiply(): void {
    const { first, second, firstLength, secondLength } = this;
    const count = Math.max(0, digitsIn(firstLength - secondLength));
    const additions = first.digits.subarray(0, count).reduce((sum, digit) => sum + digit, 0);
    const product = first.magnitude(count) * second.magnitude(digitsIn(firstLength));
    first.assign(product, first.isMinus !== second.isMinus);
    first.store(this.storage.bytes, this.firstAddress, firstLength, this.mode);
    this.extraCycles = additions * this.cyclesPerAddition();
  }

  divide(): void {
    const { first, second, firstLength, secondLength, mode } = this;
    const dividend = first.magnitude(digitsIn(firstLength));
    const divisor = second.magnitude(digitsIn(firstLength));
    const quotientLength = firstLength - secondLength;
    if (divisor === 0n) throw new ProcessorFault('divide', 'a divide check: the divisor is zero');
    if (quotientLength < 1 || dividend / divisor >= 10n ** BigInt(digitsIn(quotientLength))) {
      throw new ProcessorFault('divide', 'a divide check: the quotient does not fit');
    }
    const isDividendMinus = first.isMinus;
    first.assign(dividend / divisor, isDividendMinus !== second.isMinus);
    first.store(this.storage.bytes, this.firstAddress, quotientLength, mode);
    second.assign(dividend % divisor, isDividendMinus);
    second.store(this.storage.bytes, this.firstAddress + quotientLength, secondLength, mode);
    // Division does not restore: odd places count up by subtracting, even places down by adding.
    const additions = first.digits
      .subarray(0, digitsIn(quotientLength))
      .reduce((sum, digit, place) => sum + (place % 2 === 0 ? digit + 1 : 10 - digit), 0);
    this.extraCycles = additions * this.cyclesPerAddition();
  }

  edit(pattern: number, length: number, source: number): void {
    const { bytes } = this.storage;
    const fill = bytes[pattern]!;
    let isSignificant = false;
    let hasValue = false;
    let isPlus = false;
    let rightDigit = -1;
    let next = source;
    this.extraCycles = 0;
    for (let address = pattern; address < pattern + length; address++) {
      const control = bytes[address]!;
      if (control === FIELD_SEPARATOR) isSignificant = hasValue = isPlus = false;
      if (control !== DIGIT_SELECT && control !== SIGNIFICANCE_START) {
        if (!isSignificant) bytes[address] = fill;
        continue;
      }
      let digit = rightDigit;
      rightDigit = -1;
      if (digit < 0) {
        this.storage.checkRead(next, 1);
        digit = bytes[next]! >> 4;
        rightDigit = bytes[next++]! & 0x0f;
      }
      hasValue ||= digit !== 0;
      bytes[address] = isSignificant || digit !== 0 ? this.mode.zone | digit : fill;
      // Significance starts after this digit, not at it: only so does UNIVAC's edit routine agree.
      isSignificant ||= digit !== 0 || control === SIGNIFICANCE_START;
      const hasSign = rightDigit > 9;
      isPlus = hasSign && !isMinusSign(rightDigit);
      if (isPlus) isSignificant = false;
      if (hasSign) rightDigit = -1;
      this.extraCycles += hasSign ? 12 : 6;
    }
    if (hasValue) this.conditionCode = isPlus ? 2 : 1;
    else this.conditionCode = 0;
  }

  private cyclesPerAddition(): number {
    return 22 + 14 * this.secondLength;
  }

  private isSecondLarger(count: number): boolean {
    let place = count - 1;
    while (place > 0 && this.first.digits[place] === this.second.digits[place]) place--;
    return this.second.digits[place]! > this.first.digits[place]!;
  }

  /** Adds operand 2 into operand 1. Zero is plus, except that an overflow keeps the true sign. */
  private sum(): void {
    const { first, second } = this;
    const count = digitsIn(this.firstLength);
    const direction = first.isMinus === second.isMinus ? 1 : -1;
    const larger = direction < 0 && this.isSecondLarger(count) ? second : first;
    const smaller = larger === first ? second : first;
    let carry = 0;
    let anyDigits = 0;
    for (let place = 0; place < count; place++) {
      const digit = larger.digits[place]! + direction * smaller.digits[place]! + carry;
      carry = Number(digit > 9) - Number(digit < 0);
      anyDigits |= first.digits[place] = (digit - 10 * carry) & 0x0f;
    }
    first.isMinus = larger.isMinus && (anyDigits !== 0 || carry > 0);
    if (carry > 0) this.conditionCode = 3;
    else if (anyDigits === 0) this.conditionCode = 0;
    else this.conditionCode = first.isMinus ? 1 : 2;
  }
}
