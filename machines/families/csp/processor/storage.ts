// Plated-wire storage, with a protection key for each block. Bit 0 is the most significant.
import { arrayLike, bits, oneOf } from '../../../basics/shape.ts';
import { type Described, stateOf } from '../../../core/state.ts';
import { StoreWatch } from '../../../core/store-watch.ts';

export const enum Address {
  Mask = 0x3ffff,
  BlockBits = 11,
}
export const BLOCKS = 64;
export const ADDRESS = bits(18);
export const KEY = bits(3);

export const Fixed = {
  TIMER: 0x28,
  CAW: 0x2c,
  LISTS: 0x30,
  LEVELS: 0x69,
  STATUS: 0x6c,
  END: 0x80,
} as const;

/** The codes of a program or machine check. */
export const enum Check {
  None = 0,
  InvalidOperation = 4,
  Privileged = 5,
  Protection = 6,
  InvalidAddress = 7,
  ForceSwitch = 8,
  MonitorSwitch = 9,
}

export const CHECK = oneOf<Check>(
  Check.None,
  Check.InvalidOperation,
  Check.Privileged,
  Check.Protection,
  Check.InvalidAddress,
  Check.ForceSwitch,
  Check.MonitorSwitch,
);

/** The `count` bits of a word from bit `first` on, as the manual numbers them. */
export function field(word: number, first: number, count = 1): number {
  return (word >>> (32 - first - count)) & (2 ** count - 1);
}

export function withField(word: number, first: number, count: number, value: number): number {
  const [shift, mask] = [32 - first - count, 2 ** count - 1];
  return (word & ~(mask << shift)) | ((value & mask) << shift);
}

export class Storage {
  readonly watch = new StoreWatch();
  readonly bytes: Uint8Array;
  readonly keys = new Uint8Array(BLOCKS);
  readonly view: DataView;
  readonly state: Described;

  constructor(readonly size: number) {
    // Two spare bytes let the processor fetch a word even at the last halfword.
    const buffer = new ArrayBuffer(size + 2);
    this.bytes = new Uint8Array(buffer, 0, size);
    this.view = new DataView(buffer);
    this.state = stateOf({ bytes: arrayLike(this.bytes), keys: arrayLike(this.keys, KEY) });
  }

  /** Reading is protected as well as writing. `count` must not span more than two blocks. */
  refusal(address: number, count: number, key: number): Check {
    if (address + count > this.size) return Check.InvalidAddress;
    const { keys } = this;
    const last = address + count - 1;
    const isAllowed =
      key === 0 ||
      (keys[address >> Address.BlockBits] === key && keys[last >> Address.BlockBits] === key);
    return isAllowed ? Check.None : Check.Protection;
  }

  word(address: number): number {
    return this.view.getInt32(address);
  }

  setByte(address: number, byte: number): void {
    this.bytes[address] = byte;
    if (this.watch.isArmed) this.watch.note(address);
  }

  setHalfword(address: number, halfword: number): void {
    this.view.setInt16(address, halfword);
    if (this.watch.isArmed) this.watch.note(address, 2);
  }

  setWord(address: number, word: number): void {
    this.view.setInt32(address, word);
    if (this.watch.isArmed) this.watch.note(address, 4);
  }
}
