import { checkCardCount } from '../../basics/limits.ts';
import { writtenInPieces } from '../bytes.ts';
import type { Problems } from '../problems.ts';
import type { Card, CardWidth } from './card.ts';
import type { CardCode } from './codes.ts';

export interface CardContext {
  /** Used by the text formats alone. */
  readonly code: CardCode;
  readonly problems: Problems;
  /** In the same file, when only a part of it is being read. */
  readonly cardsBefore?: number;
}

export interface CardFormat {
  readonly name: string;
  readonly description: string;
  /** The first is the one we write. */
  readonly extensions: readonly string[];
  /** Absent for text, which takes its width from the code. */
  readonly width?: CardWidth;
  /** Some patterns of holes cannot be written. */
  readonly mayLoseHoles?: true;
  read(bytes: Uint8Array, context: CardContext): Card[];
  /** Each piece is made, and its problems reported, only when it is asked for. */
  write(cards: readonly Card[], context: CardContext): Iterable<Uint8Array>;
}

export function placeOf(cardIndex: number, columnIndex: number): string {
  return `card ${cardIndex + 1}, column ${columnIndex + 1}`;
}

/** Reads cards of `size` bytes each. A short last one is reported, and `decode` pads it. */
export function readFixedCards(
  bytes: Uint8Array,
  size: number,
  problems: Problems,
  decode: (image: Uint8Array, index: number) => Card,
): Card[] {
  const count = Math.ceil(bytes.length / size);
  checkCardCount(count);
  if (bytes.length % size !== 0) {
    const found = `${bytes.length % size} of its ${size} bytes`;
    problems.add(`card ${count} is cut short, with ${found}; the rest is taken as blank`);
  }
  return Array.from({ length: count }, (_, index) =>
    decode(bytes.subarray(index * size, (index + 1) * size), index),
  );
}

export function writeEachCard(
  cards: readonly Card[],
  encode: (card: Card, index: number) => ArrayLike<number>,
  header: readonly number[] = [],
): Iterable<Uint8Array> {
  return writtenInPieces(cards, (output) => {
    output.bytes(header);
    return (card, index) => output.bytes(encode(card, index));
  });
}
