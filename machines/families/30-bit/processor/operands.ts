// Reading and storing an operand, as the k designator says.
import type { ProcessorState } from './processor-state.ts';
import type { Storage } from './storage.ts';
import { extendSign, HALF, ONES, UPPER_HALF } from './word.ts';

export const LOWER_PART = 1;
const UPPER_PART = 2;

export class Operands {
  constructor(
    private readonly state: ProcessorState,
    private readonly storage: Storage,
    private readonly clockWord: number,
  ) {}

  /** `address` is y + Bb, and `location` is where that lies in storage. */
  read(k: number, address: number, location: number): number {
    if (k === 0) return address;
    if (k === 4) return extendSign(address);
    if (k === 7) return this.state.accumulator;
    if (location === this.clockWord) this.state.hasReadClock = true;
    const word = this.storage.read(location);
    if (k === 3) return word;
    const half = k & 1 ? word & HALF : word >> 15;
    return k > 4 ? extendSign(half) : half;
  }

  store(k: number, location: number, value: number): void {
    if (k === 0) this.state.q = value;
    else if (k === 4) this.state.accumulator = value;
    else this.storePart(k & 3, location, k > 4 ? value ^ ONES : value);
  }

  /** A replace never complements, and with k = 0, 4 or 7 it has nowhere to store. */
  replace(k: number, location: number, value: number): void {
    this.state.accumulator = value;
    if (k !== 0 && k !== 4 && k !== 7) this.storePart(k & 3, location, value);
  }

  storePart(part: number, location: number, value: number): void {
    const { storage } = this;
    const before = storage.read(location);
    const half = value & HALF;
    if (part === LOWER_PART) storage.write(location, (before & UPPER_HALF) | half);
    else if (part === UPPER_PART) storage.write(location, (before & HALF) | (half << 15));
    else storage.write(location, value);
  }
}
