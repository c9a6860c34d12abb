// A data file as cards. A card is a record of as many words as its text needs.
import { InputError } from '../../../../basics/errors.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { NO_CHARACTER } from '../../../../media/cards/codes.ts';
import { cardOfText, textOfCard } from '../../processor/fieldata.ts';
import { CHARACTERS_IN_A_WORD, type File, recordsOf, withRecords } from './file.ts';

const COLUMNS = 80;
const END_OF_FILE = '@EOF';

function recordOfCard(card: Card, index: number): string {
  const line = textOfCard(card).trimEnd();
  const column = line.indexOf(NO_CHARACTER) + 1;
  if (column > 0)
    throw new InputError(`card ${index + 1}, column ${column}: a data file takes only Fieldata`);
  if (line === END_OF_FILE) return '';
  return line.padEnd(CHARACTERS_IN_A_WORD * Math.ceil(line.length / CHARACTERS_IN_A_WORD || 1));
}

export function withCards(file: File, cards: readonly Card[]): File {
  return withRecords(file, 0, cards.map(recordOfCard), 'dropped');
}

/** Its records, with @EOF for each file mark but the one that ends it. */
export function linesOfData(file: File): string[] {
  const records = recordsOf(file);
  if (records.at(-1) === '') records.pop();
  return records.map((record) => (record === '' ? END_OF_FILE : record.trimEnd()));
}

export function fitsOnCards(file: File): boolean {
  return linesOfData(file).every(({ length }) => length <= COLUMNS);
}

export function cardsOfData(file: File): Card[] {
  if (!fitsOnCards(file))
    throw new InputError(`file ${file.name} has a record that is too long for a card`);
  return linesOfData(file).map(cardOfText);
}
