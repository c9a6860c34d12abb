// The 256 EBCDIC bytes are exactly the columns with at most one hole in rows 1 to 7.
import { punches } from './card.ts';

/** By the byte's high digit: the punch for low digit 0, the zone for 1-8, the zone for A-F. */
const ZONES: readonly (readonly [string, string, string])[] = [
  ['12-0-9-8-1', '12-9', '12-9'],
  ['12-11-9-8-1', '11-9', '11-9'],
  ['11-0-9-8-1', '0-9', '0-9'],
  ['12-11-0-9-8-1', '9', '9'],
  ['', '12-0-9', '12'],
  ['12', '12-11-9', '11'],
  ['11', '11-0-9', '0'],
  ['12-11-0', '12-11-0-9', ''],
  ['12-0-8-1', '12-0', '12-0'],
  ['12-11-8-1', '12-11', '12-11'],
  ['11-0-8-1', '11-0', '11-0'],
  ['12-11-0-8-1', '12-11-0', '12-11-0'],
  ['12-0', '12', '12-0-9'],
  ['11-0', '11', '12-11-9'],
  ['0-8-2', '0', '11-0-9'],
  ['0', '', '12-11-0-9'],
];

const EXCEPTIONS: Readonly<Record<number, string>> = {
  0x61: '0-1',
  0x6a: '12-11',
  0xe1: '11-0-9-1',
};

function rowsOf(byte: number): string {
  const [whole, lowZone, highZone] = ZONES[byte >> 4]!;
  const digit = byte & 0x0f;
  if (digit === 0) return whole;
  if (digit <= 8 || (digit === 9 && byte >= 0x80)) return `${lowZone}-${digit}`;
  return `${highZone}-8-${digit - 8}`;
}

export const EBCDIC_BLANK = 0x40;

export const HOLES_OF_EBCDIC: readonly number[] = Array.from({ length: 256 }, (_, byte) =>
  punches(EXCEPTIONS[byte] ?? rowsOf(byte)),
);

export const EBCDIC_OF_HOLES: ReadonlyMap<number, number> = new Map(
  HOLES_OF_EBCDIC.map((holes, byte) => [holes, byte]),
);
