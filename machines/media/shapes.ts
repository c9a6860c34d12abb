// What stored media must look like.
import { DECK_LIMIT, REEL_LIMIT } from '../basics/limits.ts';
import {
  below,
  bytes,
  listOf,
  oneOf,
  record,
  type Shape,
  tested,
  text,
  variants,
  whole,
} from '../basics/shape.ts';
import { BLANK_CARD, type Card, type CardWidth, cardOf, isCard } from './cards/card.ts';
import type { Medium } from './medium.ts';
import type { Strike } from './paper/listing.ts';
import { LONGEST_LOOP, type PaperLoop, STANDARD_LOOP } from './paper/loop.ts';
import type { TapeBlock } from './tape/block.ts';

/** Nothing empties a stacker, so what has gathered in one can be longer than any file. */
export const MOST_STORED_ITEMS = 2 ** 24;
/** Far more than a box of paper, or than a source's listing. */
const MOST_LINES = 2 ** 24;

export const CARD: Shape<Card> = tested(BLANK_CARD, isCard, 'a card');

export function cardOfWidth(width: CardWidth): Shape<Card> {
  const fits = (value: unknown): boolean => isCard(value) && value.length === width;
  return tested(cardOf([], width), fits, `a card of ${width} columns`);
}

/** A line of print. An assembler's listing can quote a long message. */
export const PRINTED_LINE = text(10_000);
export const LINE_NUMBER = below(MOST_LINES);
export const STRIKE: Shape<Strike> = record({ line: LINE_NUMBER, text: PRINTED_LINE });

export const PAPER_LOOP: Shape<PaperLoop> = listOf(below(8), LONGEST_LOOP)
  .where((loop) => loop.length > 0, 'is an empty paper loop')
  .startingAt(STANDARD_LOOP);

export const TAPE_BLOCK: Shape<TapeBlock> = record({
  data: bytes(REEL_LIMIT.bytes),
  damaged: oneOf(true).optional(),
  evenParity: oneOf(true).optional(),
}).or(oneOf('mark'));

export const PAPER_TAPE_FRAMES = bytes(DECK_LIMIT.bytes);

export function areInOrder(strikes: readonly Pick<Strike, 'line'>[]): boolean {
  return strikes.every(({ line }, index) => index === 0 || line >= strikes[index - 1]!.line);
}

export const MEDIUM: Shape<Medium> = variants(
  'kind',
  record({ kind: oneOf('deck'), cards: listOf(CARD, MOST_STORED_ITEMS) }),
  record({ kind: oneOf('reel'), blocks: listOf(TAPE_BLOCK, MOST_STORED_ITEMS) }),
  record({ kind: oneOf('paper-tape'), frames: PAPER_TAPE_FRAMES }),
  record({
    kind: oneOf('listing'),
    linesPerForm: whole(1, LONGEST_LOOP),
    strikes: listOf(STRIKE, MOST_STORED_ITEMS).where(areInOrder, 'are out of order'),
  }),
);
