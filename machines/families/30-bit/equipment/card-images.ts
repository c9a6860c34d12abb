// The three ways in which the card control turns a card into words.
import { type Card, cardOf, columnsOf } from '../../../media/cards/card.ts';
import { codeOfHoles, holesOfCode, pack, SPACE, unpack } from '../processor/fieldata.ts';

export type CardMode = 'fieldata' | 'column' | 'row';

export const WORDS_ON_A_CARD: Readonly<Record<CardMode, number>> = {
  fieldata: 16,
  column: 32,
  row: 36,
};

const COLUMNS = 80;
const ROWS = 12;
const WORDS_IN_A_ROW = 3;

export function isFieldata(card: Card): boolean {
  return columnsOf(card).every((holes) => codeOfHoles(holes) !== undefined);
}

/** Holes that are no character read as a space. */
export function wordsOfCard(card: Card, mode: CardMode): number[] {
  const columns = columnsOf(card);
  if (mode === 'fieldata') return pack(columns.map((holes) => codeOfHoles(holes) ?? SPACE));
  if (mode === 'column') return pack(columns.flatMap((holes) => [holes >> 6, holes]));
  const words = Array.from({ length: WORDS_ON_A_CARD.row }, () => 0);
  eachHole((column, rowBit, word, wordBit) => {
    if (columns[column]! & rowBit) words[word]! |= wordBit;
  });
  return words;
}

/** Columns for which there are no words stay blank. */
export function cardOfWords(words: readonly number[], mode: CardMode): Card {
  const codes = unpack(words);
  if (mode === 'fieldata') return cardOf(codes.map(holesOfCode));
  const columns = Array.from({ length: COLUMNS }, () => 0);
  if (mode === 'column')
    return cardOf(columns.map((_, at) => ((codes[2 * at] ?? 0) << 6) | (codes[2 * at + 1] ?? 0)));
  eachHole((column, rowBit, word, wordBit) => {
    if ((words[word] ?? 0) & wordBit) columns[column]! |= rowBit;
  });
  return cardOf(columns);
}

/** In a row image each row, from row 12 down, is 30, 30 and 20 columns from the left of a word. */
function eachHole(
  visit: (column: number, rowBit: number, word: number, wordBit: number) => void,
): void {
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < COLUMNS; column++) {
      const word = row * WORDS_IN_A_ROW + Math.floor(column / 30);
      visit(column, 1 << (ROWS - 1 - row), word, 1 << (29 - (column % 30)));
    }
  }
}
