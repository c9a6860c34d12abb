// How columns become bytes. The reader never yields EBCDIC: programs translate with TR.
import { type Card, cardOf, columnsOf, punches } from '../../../media/cards/card.ts';
import { CODE_029, NO_CHARACTER } from '../../../media/cards/codes.ts';
import { punchLine } from '../../../media/cards/format-text.ts';
import { EBCDIC_OF_HOLES, HOLES_OF_EBCDIC } from '../../../media/cards/ebcdic.ts';

/** Compressed code, from UP-4122 page 37: a column is the OR of its rows' values. */
const ROW_VALUES = Object.entries({
  12: 0x01,
  11: 0x02,
  0: 0x04,
  1: 0x30,
  2: 0x50,
  3: 0x10,
  4: 0x20,
  5: 0x40,
  6: 0x70,
  7: 0x60,
  8: 0x08,
  9: 0x80,
}).map(([row, value]) => ({ hole: punches(row), value }));

const COMPRESSED_OF_HOLES = Uint8Array.from({ length: 4096 }, (_, holes) =>
  ROW_VALUES.reduce((byte, { hole, value }) => (holes & hole ? byte | value : byte), 0),
);

// Punching makes at most one hole in rows 1 to 7, and those are the columns that EBCDIC has.
const HOLES_OF_COMPRESSED = new Uint16Array(256);
for (const holes of EBCDIC_OF_HOLES.keys()) HOLES_OF_COMPRESSED[compress(holes)] = holes;

const SIX_ROWS = 0x3f;

export function compress(holes: number): number {
  return COMPRESSED_OF_HOLES[holes]!;
}

export function bytesOfCard(card: Card, isImage = false): number[] {
  const columns = columnsOf(card);
  return isImage
    ? columns.flatMap((holes) => [holes >> 6, holes & SIX_ROWS])
    : columns.map(compress);
}

export function holesOfBytes(bytes: ArrayLike<number>, isImage = false): number[] {
  if (!isImage) return Array.from(bytes, (byte) => HOLES_OF_COMPRESSED[byte]!);
  return Array.from(
    { length: bytes.length >> 1 },
    (_, column) => ((bytes[2 * column]! & SIX_ROWS) << 6) | (bytes[2 * column + 1]! & SIX_ROWS),
  );
}

export function cardOfBytes(bytes: ArrayLike<number>): Card {
  return cardOf(holesOfBytes(bytes));
}

export function textOfEbcdic(bytes: Iterable<number>): string {
  const characterOf = (byte: number): string =>
    CODE_029.characterOf.get(HOLES_OF_EBCDIC[byte]!) ?? NO_CHARACTER;
  return Array.from(bytes, characterOf).join('');
}

/** For text that our own tools make, and that therefore can be punched. */
export function cardsOfText(text: string): Card[] {
  return text.split('\n').map((line) => punchLine(line, CODE_029, () => {}));
}
