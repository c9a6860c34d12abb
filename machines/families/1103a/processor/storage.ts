// Core and drum, and the addresses of Q and A (PX 18, "General Description", 2).
import { MICROSECOND } from '../../../core/scheduler.ts';
import { arrayLike, bits } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { StoreWatch } from '../../../core/store-watch.ts';
import { AddressRefused } from './faults.ts';
import { octal } from '../../../basics/words.ts';

export const BANK_WORDS = 4096;
export const Q_ADDRESS = 0o31000;
export const A_ADDRESS = 0o32000;
export const DRUM_ADDRESS = 0o40000;
export const ADDRESSES = 0o100000;

const RESERVE_WORDS = 160;
export const DRUM_SLOTS = BANK_WORDS + RESERVE_WORDS;
export const SLOT_TIME = 8 * MICROSECOND;

export function isQ(address: number): boolean {
  return address >= Q_ADDRESS && address < A_ADDRESS;
}

export function isA(address: number): boolean {
  return address >= A_ADDRESS && address < DRUM_ADDRESS;
}

/** The next address for PAK, which stays within a bank or within the drum. */
export function nextInstruction(address: number): number {
  const mask = address >= DRUM_ADDRESS ? 0o37777 : 0o7777;
  return (address & ~mask) | ((address + 1) & mask);
}

/** The next address for UAK or VAK, which also stays within Q or A. */
export function nextOperand(address: number): number {
  if (!isQ(address) && !isA(address)) return nextInstruction(address);
  return (address & ~0o777) | ((address + 1) & 0o777);
}

export function drumGroup(address: number): number {
  return (address >> 12) & 3;
}

/** Where a word lies round the drum: its low 12 bits, rotated so that neighbours lie apart. */
export function drumSlot(address: number, interlace: number): number {
  const spread = (address % BANK_WORDS) * interlace;
  return (spread % BANK_WORDS) + Math.floor(spread / BANK_WORDS);
}

export class Storage {
  /** Indexed by address, with the reserve words of the four drum groups on top. */
  readonly state = stateOf({
    words: arrayLike(new Float64Array(ADDRESSES + 4 * RESERVE_WORDS), bits(36)),
  });
  /** When each word was last used, for the monitor scope, which shows the first bank. */
  readonly lastUsed = new Float64Array(DRUM_ADDRESS).fill(-Infinity);
  readonly watch = new StoreWatch();
  /** The emulated time that the instruction in hand has reached. */
  time = 0;

  constructor(
    readonly coreWords: number,
    readonly interlace: number,
    private readonly isOnReserve: () => boolean,
  ) {}

  has(address: number): boolean {
    return address < this.coreWords || address >= DRUM_ADDRESS;
  }

  /** Waits for the word to come round if it is on the drum, and gives its index in `words`. */
  reach(address: number): number {
    if (address < BANK_WORDS) this.lastUsed[address] = this.time;
    if (address < this.coreWords) return address;
    if (address < DRUM_ADDRESS)
      throw new AddressRefused(`there is no address ${octal(address, 5)}`);
    if (this.isOnReserve()) return this.reachReserve(address);
    this.awaitSlot(drumSlot(address, this.interlace));
    return address;
  }

  /** Takes an index from `reach`. */
  write(index: number, word: number): void {
    this.state.words[index] = word;
    if (this.watch.isArmed) this.watch.note(index);
  }

  private reachReserve(address: number): number {
    const word = address % BANK_WORDS;
    if (word >= RESERVE_WORDS)
      throw new AddressRefused(`the drum's reserve space has no address ${octal(address, 5)}`);
    this.awaitSlot(BANK_WORDS + word);
    return ADDRESSES + drumGroup(address) * RESERVE_WORDS + word;
  }

  private awaitSlot(slot: number): void {
    const coming = Math.ceil(this.time / SLOT_TIME);
    const wait = (slot - (coming % DRUM_SLOTS) + DRUM_SLOTS) % DRUM_SLOTS;
    this.time = (coming + wait + 1) * SLOT_TIME;
  }
}
