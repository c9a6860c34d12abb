// The CP-642B's extended addressing mode. Its repertoire card gives the registers, their addresses
// and the fields of the footprint. How they form an address is our own.
import { arrayLike, bits, FLAG } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import type { Storage } from './storage.ts';

const REGISTERS = 0o300;
const REGISTER_COUNT = 0o40;
const CHANNEL_BASES = 0o300;
const PAGE_BASES = 0o320;
const COMMON_ACCESS = 0o330;
const LIMIT = 0o331;
const FOOTPRINT = 0o337;

const PAGE_BITS = 12;
const PAGE_COUNT = 8;
const LOCATION_MASK = 0o777777;
/** The entrances, control words and registers are never moved. */
const ALWAYS_COMMON = 0o1000;

export const REFERENCES = { lockout: 3, instruction: 4, repeat: 6, operand: 7 } as const;

export class ExtendedAddressing {
  /** Whichever of the registers and the core at their addresses is out of use. */
  readonly state = stateOf({
    isOn: FLAG,
    aside: arrayLike(new Int32Array(REGISTER_COUNT), bits(30)),
  });

  constructor(private readonly storage: Storage) {}

  switchTo(isOn: boolean): void {
    const { state } = this;
    if (isOn === state.isOn) return;
    const inUse = this.storage.words.slice(REGISTERS, REGISTERS + REGISTER_COUNT);
    this.storage.words.set(state.aside, REGISTERS);
    state.aside.set(inUse);
    state.isOn = isOn;
    this.masterClear();
  }

  /** Leaves every address standing for itself. */
  masterClear(): void {
    const { words } = this.storage;
    if (!this.state.isOn) return;
    words.fill(0, REGISTERS, REGISTERS + REGISTER_COUNT);
    for (let page = 0; page < PAGE_COUNT; page++) words[PAGE_BASES + page] = page << PAGE_BITS;
    words[LIMIT] = LOCATION_MASK;
  }

  /** The top three bits of an address choose a base register, to which the rest are added. */
  locate(address: number): number {
    const { words } = this.storage;
    if (!this.state.isOn || address < Math.max(ALWAYS_COMMON, words[COMMON_ACCESS]!))
      return address;
    const withinPage = address & ((1 << PAGE_BITS) - 1);
    return (words[PAGE_BASES + (address >> PAGE_BITS)]! + withinPage) & LOCATION_MASK;
  }

  locateForChannel(channel: number, address: number): number {
    if (!this.state.isOn) return address;
    return (this.storage.words[CHANNEL_BASES + channel]! + address) & LOCATION_MASK;
  }

  /** True, with the footprint recorded, if the address is over the limit or beyond storage. */
  refuses(address: number, reference: number): boolean {
    const { words, size } = this.storage;
    const location = this.locate(address);
    const isWithinLimit = location <= words[LIMIT]!;
    if (address < ALWAYS_COMMON || (isWithinLimit && location < size)) return false;
    words[FOOTPRINT] = (reference << 19) | (Number(isWithinLimit) << 18) | location;
    return true;
  }
}
