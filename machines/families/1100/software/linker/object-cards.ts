// Our own object cards, in column binary. Word 0 holds the kind (S1) and a serial number (H2);
// word 1 a count (H1) and an address (H2); word 2 a check; and words 3 to 25 the contents.
import type { Card } from '../../../../media/cards/card.ts';
import { binaryCardOf, wordsOfBinaryCard } from '../../processor/fieldata.ts';
import { bitsOf, HALF_RANGE, lowerOf, upperOf, wordOf, xorWords } from '../../processor/word.ts';

export const WORDS_ON_A_CARD = 23;
export const HEADING_WORDS = 3;

/** Each has rows 12, 11 and 0 punched in column 1, which no character has. */
export const KIND_CODES = {
  words: 0o71,
  clear: 0o72,
  start: 0o73,
  element: 0o74,
  last: 0o75,
} as const;
export type Kind = keyof typeof KIND_CODES;

export interface ObjectCard {
  readonly kind: Kind;
  readonly serial: number;
  readonly count: number;
  readonly address: number;
  readonly words: readonly number[];
}

export function kindOf(card: Card): Kind | undefined {
  const kinds = Object.keys(KIND_CODES) as Kind[];
  return kinds.find((kind) => KIND_CODES[kind] << 6 === card.charCodeAt(0));
}

/** The check makes the exclusive or of all the words zero. */
export function punchObjectCard({ kind, serial, count, address, words }: ObjectCard): Card {
  const heading = [wordOf(KIND_CODES[kind] << 12, serial % HALF_RANGE), wordOf(count, address)];
  return binaryCardOf([...heading, [...heading, ...words].reduce(xorWords), ...words]);
}

/** Undefined if the card is of another kind, or its check fails. */
export function readObjectCard(card: Card): ObjectCard | undefined {
  const kind = kindOf(card);
  const all = wordsOfBinaryCard(card).slice(0, HEADING_WORDS + WORDS_ON_A_CARD);
  if (!kind || all.reduce(xorWords) !== 0) return undefined;
  const [count, address] = [upperOf(all[1]!), lowerOf(all[1]!)];
  const words = kind === 'clear' ? [] : all.slice(HEADING_WORDS, HEADING_WORDS + count);
  return { kind, serial: bitsOf(all[0]!, 0, 18), count, address, words };
}
