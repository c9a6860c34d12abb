// Between the columns of a card or a printed line and the words that hold them.
import { type Card, cardOf, columnsOf } from '../../../media/cards/card.ts';
import type { Coding, Pair } from './codings.ts';
import type { Profile } from '../processor/profiles.ts';
import { DIGITS, digitsOf, type Word, wordOf } from '../processor/word.ts';

/** Turns ten columns, each a list of digits, into one word for each place in those lists. */
export function wordsOfColumns(columns: readonly (readonly number[])[]): Word[] {
  return columns[0]!.map((_, part) => wordOf(columns.map((digits) => digits[part]!)));
}

export function columnsOfWords(words: readonly Word[]): number[][] {
  const parts = words.map(digitsOf);
  return Array.from({ length: DIGITS }, (_, place) => parts.map((digits) => digits[place]!));
}

export function pairsOf(words: readonly Word[]): Pair[] {
  return columnsOfWords(words).map(([first = 0, second = 0]) => [first, second]);
}

/** The parts of each of the card's words. */
export function wordsOfCard({ coding, cards }: Profile, card: Card, translate = false): Word[][] {
  const holes = columnsOf(card);
  return cards.columns.map(([from, to]) => {
    const columns = [...Array<number>(DIGITS - (to - from)).fill(0), ...holes.slice(from, to)];
    return wordsOfColumns(
      columns.map((each) => (translate ? coding.toMachine(each) : coding.split(each))),
    );
  });
}

export function cardOfWords(
  { coding, cards }: Profile,
  words: readonly (readonly Word[])[],
  translate = false,
): Card {
  const holes = cards.columns.flatMap(([from, to], index) => {
    const parts = words[index] ?? [0];
    const columns = translate
      ? pairsOf(parts).map(coding.toHoles)
      : columnsOfWords(parts).map(coding.join);
    return columns.slice(from - to);
  });
  return cardOf(holes, coding.cardCode.width);
}

export function printedText(coding: Coding, words: readonly Word[]): string {
  return pairsOf(words).map(coding.printed).join('');
}
