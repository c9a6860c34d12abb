// The drum's 5,000 words and the four word registers, each as two halves of five digits.
import { arrayLike, bits } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { StoreWatch } from '../../../core/store-watch.ts';
import { BITS_OF_DIGIT, type Word } from './word.ts';

export const WORDS = 5000;
export const LEVELS = 200;
/** The bands from here on have four heads, a quarter of a turn apart. */
export const HIGH_SPEED = 4000;
export const QUARTER = LEVELS / 4;
export const ADDRESSES = 10_000;
/** Nanoseconds, at 17,670 turns a minute. */
export const WORD_TIME = 16_978;

/** The registers lie behind the drum, so that one location names any operand. */
export const Register = { A: WORDS, X: WORDS + 1, L: WORDS + 2, C: WORDS + 3 } as const;
export const LOCATIONS = WORDS + 4;

export const HALF_BITS = 20;
export const HALF_MASK = (1 << HALF_BITS) - 1;
/** In the upper half. */
export const SIGN = 1 << HALF_BITS;

export const NO_ADDRESS = -1;
/** What `ADDRESS_OF_FIELD` adds to a register's location. */
export const REGISTER_OFFSET = ADDRESSES - WORDS;

/** The bits of each number up to 9999. */
export const FIELD_OF_NUMBER = Uint16Array.from({ length: ADDRESSES }, (_, value) =>
  [1000, 100, 10, 1].reduce(
    (bits, weight) => (bits << 4) | BITS_OF_DIGIT[Math.floor(value / weight) % 10]!,
    0,
  ),
);

/** What an m or c field names: an address up to 9999, a register above that, or nothing. */
export const ADDRESS_OF_FIELD = new Int16Array(1 << 16).fill(NO_ADDRESS);
FIELD_OF_NUMBER.forEach((field, address) => (ADDRESS_OF_FIELD[field] = address));
for (const [digit, register] of [
  [0b0101, Register.A],
  [0b0110, Register.L],
  [0b0111, Register.X],
] as const) {
  // The 5 bit is not decoded, so K is as good as A.
  ADDRESS_OF_FIELD[digit] = register + REGISTER_OFFSET;
  ADDRESS_OF_FIELD[digit | 0b1000] = register + REGISTER_OFFSET;
}

export function bandOf(address: number): number {
  return address - (address % LEVELS);
}

/** An index register's sum does not carry out of the band (SS80 manual, "Band Modification"). */
export function addInBand(address: number, increment: number): number {
  return ((bandOf(address) + bandOf(increment)) % ADDRESSES) + ((address + increment) % LEVELS);
}

export class Storage {
  readonly upper = new Int32Array(LOCATIONS);
  readonly lower = new Int32Array(LOCATIONS);
  readonly state = stateOf({
    upper: arrayLike(this.upper, bits(HALF_BITS + 1)),
    lower: arrayLike(this.lower, bits(HALF_BITS)),
  });
  readonly watch = new StoreWatch();

  read(location: number): Word {
    return this.upper[location]! * SIGN + this.lower[location]!;
  }

  write(location: number, word: Word): void {
    const upper = Math.floor(word / SIGN);
    this.upper[location] = upper;
    this.lower[location] = word - upper * SIGN;
    if (this.watch.isArmed) this.watch.note(location);
  }

  copy(from: number, to: number): void {
    this.upper[to] = this.upper[from]!;
    this.lower[to] = this.lower[from]!;
  }
}
