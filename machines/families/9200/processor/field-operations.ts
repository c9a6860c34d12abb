// Storage-to-storage moves and logic. All go a byte at a time, because programs overlap their
// operands on purpose. The processor has already checked the addresses, except where noted.
import type { Storage } from './storage.ts';

const DIGIT = 0x0f;
const ZONE = 0xf0;

export function move(bytes: Uint8Array, to: number, from: number, length: number): void {
  for (let offset = 0; offset < length; offset++) bytes[to + offset] = bytes[from + offset]!;
}

export function moveNumerics(bytes: Uint8Array, to: number, from: number, length: number): void {
  for (let offset = 0; offset < length; offset++) {
    bytes[to + offset] = (bytes[to + offset]! & ZONE) | (bytes[from + offset]! & DIGIT);
  }
}

/** Gives the condition code. */
export function and(bytes: Uint8Array, to: number, from: number, length: number): number {
  let anyBits = 0;
  for (let offset = 0; offset < length; offset++) {
    anyBits |= bytes[to + offset]! &= bytes[from + offset]!;
  }
  return anyBits === 0 ? 0 : 1;
}

/** Gives the condition code. */
export function or(bytes: Uint8Array, to: number, from: number, length: number): number {
  let anyBits = 0;
  for (let offset = 0; offset < length; offset++) {
    anyBits |= bytes[to + offset]! |= bytes[from + offset]!;
  }
  return anyBits === 0 ? 0 : 1;
}

/** Checks only the bytes it reaches: a comparison ends at the first difference. */
export function equalBytes(
  storage: Storage,
  first: number,
  second: number,
  length: number,
): number {
  const { bytes } = storage;
  let equal = 0;
  while (equal < length && bytes[first + equal] === bytes[second + equal]) equal++;
  const reached = Math.min(length, equal + 1);
  storage.checkRead(first, reached);
  storage.checkRead(second, reached);
  return equal;
}

/** Checks only the table entries it uses: programs point below a table's first entry. */
export function translate(storage: Storage, field: number, table: number, length: number): void {
  const { bytes } = storage;
  for (let address = field; address < field + length; address++) {
    const entry = table + bytes[address]!;
    storage.checkRead(entry, 1);
    bytes[address] = bytes[entry]!;
  }
}

function swapHalves(byte: number): number {
  return ((byte << 4) | (byte >> 4)) & 0xff;
}

// The next three run from right to left, so each takes its operands' first and last addresses.

export function moveWithOffset(
  bytes: Uint8Array,
  to: number,
  toLast: number,
  from: number,
  fromLast: number,
): void {
  let carried = bytes[toLast]! & DIGIT;
  for (let target = toLast, source = fromLast; target >= to; target--, source--) {
    const byte = source >= from ? bytes[source]! : 0;
    bytes[target] = (byte << 4) | carried;
    carried = byte >> 4;
  }
}

export function pack(
  bytes: Uint8Array,
  to: number,
  toLast: number,
  from: number,
  fromLast: number,
): void {
  bytes[toLast] = swapHalves(bytes[fromLast]!);
  for (let target = toLast - 1, source = fromLast - 1; target >= to; target--, source -= 2) {
    const right = source >= from ? bytes[source]! & DIGIT : 0;
    const left = source > from ? bytes[source - 1]! & DIGIT : 0;
    bytes[target] = (left << 4) | right;
  }
}

export function unpack(
  bytes: Uint8Array,
  to: number,
  toLast: number,
  from: number,
  fromLast: number,
  zone: number,
): void {
  bytes[toLast] = swapHalves(bytes[fromLast]!);
  for (let target = toLast - 1, source = fromLast - 1; target >= to; target -= 2, source--) {
    const byte = source >= from ? bytes[source]! : 0;
    bytes[target] = zone | (byte & DIGIT);
    if (target > to) bytes[target - 1] = zone | (byte >> 4);
  }
}
