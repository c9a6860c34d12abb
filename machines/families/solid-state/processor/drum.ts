// The turning of the drum: what it costs, in word times, to wait for an address.
import {
  ADDRESSES,
  bandOf,
  HIGH_SPEED,
  LEVELS,
  QUARTER,
  REGISTER_OFFSET,
  WORDS,
} from './storage.ts';

/** From here to 8999, an address takes whichever of four words of a standard band comes first. */
const FIRST_ALIAS = WORDS;
const ONE_HEAD_ALIAS = FIRST_ALIAS + HIGH_SPEED;

/** Word times from `level` until the address can be read. A register needs none. */
export function waitFor(address: number, level: number): number {
  if (address >= ADDRESSES) return 0;
  const hasFourHeads = address >= HIGH_SPEED && address < ONE_HEAD_ALIAS;
  const distance = address + LEVELS - level;
  return hasFourHeads ? distance % QUARTER : distance % LEVELS;
}

/** The location that an address reaches when its wait ends at `level`. */
export function locationOf(address: number, level: number): number {
  if (address < FIRST_ALIAS) return address;
  if (address >= ADDRESSES) return address - REGISTER_OFFSET;
  return address < ONE_HEAD_ALIAS ? bandOf(address - FIRST_ALIAS) + level : address - FIRST_ALIAS;
}
