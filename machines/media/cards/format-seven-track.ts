// Cards as they were copied to seven-track tape: column binary (CBN) and BCD.
import { InputError } from '../../basics/errors.ts';
import { checkCardCount } from '../../basics/limits.ts';
import type { Problems } from '../problems.ts';
import {
  FILE_MARK,
  FRAME_DATA,
  framed,
  type Parity,
  parityOf,
  RECORD_START,
  recordsOf,
} from '../seven-track.ts';
import { type Card, cardOf, columnsOf, describePunches, punches } from './card.ts';
import { type CardFormat, placeOf, writeEachCard } from './format.ts';

interface Framing {
  readonly parity: Parity;
  readonly framesPerColumn: number;
  columnsOf(values: number[]): number[];
}

const BCD_BLANK = 0o20;
const BCD_EXCEPTIONS: Readonly<Record<number, string>> = {
  0o00: '2-8',
  [BCD_BLANK]: '',
  0o32: '0-2-8',
};

function bcdRows(value: number): string {
  const zone = ['', '0', '11', '12'][value >> 4]!;
  const digit = value & 0o17;
  if (digit === 0) return zone;
  return digit <= 10 ? `${zone}-${digit % 10}` : `${zone}-8-${digit - 8}`;
}

const HOLES_OF_BCD = Array.from({ length: 64 }, (_, value) =>
  punches(BCD_EXCEPTIONS[value] ?? bcdRows(value)),
);

export const CBN_FRAMING: Framing = {
  parity: 'odd',
  framesPerColumn: 2,
  columnsOf: (values) =>
    Array.from({ length: 80 }, (_, at) => ((values[2 * at] ?? 0) << 6) | (values[2 * at + 1] ?? 0)),
};

export const BCD_FRAMING: Framing = {
  parity: 'even',
  framesPerColumn: 1,
  columnsOf: (values) => values.map((value) => HOLES_OF_BCD[value]!),
};

function isFileMark(frames: Uint8Array): boolean {
  return frames.length === 1 && frames[0] === FILE_MARK;
}

/** True if the file is card-sized records with no more than `tolerance` of its parity wrong. */
export function hasFraming(bytes: Uint8Array, framing: Framing, tolerance: number): boolean {
  if (!(bytes[0]! & RECORD_START)) return false;
  let allowedErrors = bytes.length * tolerance;
  for (const { frames } of recordsOf(bytes)) {
    if (isFileMark(frames)) continue;
    allowedErrors -= frames.filter((frame) => parityOf(frame) !== framing.parity).length;
    if (allowedErrors < 0 || frames.length > 80 * framing.framesPerColumn) return false;
  }
  return true;
}

function read(bytes: Uint8Array, framing: Framing, problems: Problems): Card[] {
  if (!(bytes[0]! & RECORD_START)) throw new InputError('card 1: its first byte has no card mark');
  const cards: Card[] = [];
  for (const { frames, offset } of recordsOf(bytes)) {
    if (isFileMark(frames)) {
      const isLast = offset === bytes.length - 1;
      if (!isLast) problems.add(`after card ${cards.length}: an end-of-file mark is left out`);
      continue;
    }
    if (frames.length > 80 * framing.framesPerColumn) {
      throw new InputError(`card ${cards.length + 1}, at offset ${offset}, is over 80 columns`);
    }
    frames.forEach((frame, index) => {
      if (parityOf(frame) === framing.parity) return;
      const column = Math.floor(index / framing.framesPerColumn);
      problems.add(`${placeOf(cards.length, column)}: parity error`);
    });
    checkCardCount(cards.push(cardOf(framing.columnsOf(Array.from(frames, dataOf)))));
  }
  return cards;
}

function dataOf(frame: number): number {
  return frame & FRAME_DATA;
}

export const CBN: CardFormat = {
  name: 'cbn',
  description: 'column binary',
  extensions: ['cbn'],
  width: 80,
  read: (bytes, { problems }) => read(bytes, CBN_FRAMING, problems),
  write: (cards) =>
    writeEachCard(cards, (card) =>
      framed(
        columnsOf(card).flatMap((holes) => [holes >> 6, holes]),
        'odd',
      ),
    ),
};

export const BCD: CardFormat = {
  name: 'bcd',
  description: 'BCD',
  extensions: ['bcd'],
  width: 80,
  mayLoseHoles: true,
  read: (bytes, { problems }) => read(bytes, BCD_FRAMING, problems),
  write: (cards, { problems }) =>
    writeEachCard(cards, (card, cardIndex) => {
      const values = columnsOf(card).map((holes, column) => {
        const value = HOLES_OF_BCD.indexOf(holes);
        if (value >= 0) return value;
        problems.add(`${placeOf(cardIndex, column)}: BCD has no ${describePunches(holes)} punch`);
        return BCD_BLANK;
      });
      return framed(values, 'even');
    }),
};
