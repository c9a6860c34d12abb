// The levels of a band at which a buffer's words are put down and picked up.
import type { CardWidth } from '../../../media/cards/card.ts';
import { LEVELS } from '../processor/storage.ts';

/** For each word of a card or line, the level of each of its parts. */
export type Interlace = readonly (readonly number[])[];

export interface CardImage {
  readonly plain: Interlace;
  readonly translated: Interlace;
}

export interface CardInterlaces {
  /** The columns of each word, from 0. A short word fills its low digits. */
  readonly columns: readonly (readonly [from: number, to: number])[];
  readonly reader: readonly [CardImage, CardImage];
  readonly readPunch: readonly [CardImage, CardImage];
  readonly punch: CardImage;
}

const SECOND_PART = 5;

export const PRINT_INTERLACE: Interlace = [
  0, 81, 165, 50, 134, 18, 103, 41, 125, 9, 94, 178, 62,
].map((level) => [level, level + SECOND_PART]);

export const BLOCK_WORDS = 100;
export const BLOCK_PAIRS = 72;
/** Ours: no manual gives it. */
export const TAPE_INTERLACE: Interlace = Array.from({ length: BLOCK_WORDS }, (_, word) =>
  word < BLOCK_PAIRS ? [2 * word, 2 * word + 1] : [2 * word],
);

function regular(words: number, first: number, step: number, parts: readonly number[]): number[][] {
  return Array.from({ length: words }, (_, word) =>
    parts.map((offset) => (first + step * word + offset) % LEVELS),
  );
}

/** The last word of some images breaks the pattern (SS80 manual, interlace tables). */
function image80(
  plainFirst: number,
  translatedFirst: number,
  last: { duoPrimed?: number; pair?: number[] },
): CardImage {
  const plain = regular(8, plainFirst, 12, [0, 4, 8]);
  const translated = regular(8, translatedFirst, 12, [0, SECOND_PART]);
  if (last.duoPrimed !== undefined) plain[7]![2] = last.duoPrimed;
  if (last.pair) translated[7] = last.pair;
  return { plain, translated };
}

/** Ours, but for the first word: no manual gives the 90's. */
function image90(first: number): CardImage {
  const levels = regular(10, first, 20, [0, SECOND_PART]);
  return { plain: levels, translated: levels };
}

export const CARD_INTERLACES: Readonly<Record<CardWidth, CardInterlaces>> = {
  80: {
    columns: Array.from({ length: 8 }, (_, word) => [10 * word, 10 * word + 10]),
    reader: [
      image80(3, 13, { pair: [97, 111] }),
      image80(108, 118, { duoPrimed: 104, pair: [6, 11] }),
    ],
    readPunch: [
      image80(103, 113, { pair: [197, 11] }),
      image80(8, 18, { duoPrimed: 4, pair: [106, 111] }),
    ],
    punch: image80(109, 102, { duoPrimed: 105 }),
  },
  90: {
    columns: [0, 45].flatMap((tier) =>
      [0, 10, 20, 30, 40].map((from) => [tier + from, tier + Math.min(from + 10, 45)] as const),
    ),
    reader: [image90(1), image90(11)],
    readPunch: [image90(1), image90(11)],
    punch: image90(3),
  },
};
