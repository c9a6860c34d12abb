// All the catalogued files as one deck. A heading card stands before each part, with the number of
// cards that belong to it. A record is object cards of our own, so that any words can be kept.
import { InputError } from '../../../../basics/errors.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { cardOfText, textOfCard, wordsOfText } from '../../processor/fieldata.ts';
import { punchObjectCard, readObjectCard, WORDS_ON_A_CARD } from '../linker/object-cards.ts';
import {
  emptyFile,
  type File,
  KINDS,
  recordOfWords,
  recordsOf,
  storedElement,
  withElement,
  withRecords,
} from './file.ts';

const FIRST_CARD = cardOfText('@@CATALOGUE');
const HEADING = /^@@([FSRA])(\d{1,8}) (\S+) *$/;
const LONGEST_RECORD = 2 ** 16;

function heading(letter: string, name: string, cards: readonly Card[]): Card[] {
  return [cardOfText(`@@${letter}${cards.length} ${name}`.slice(0, 80)), ...cards];
}

/** Each card's address says how many words of the record are still to come. */
function cardsOfRecord(record: string): Card[] {
  const all = wordsOfText(record);
  return Array.from({ length: Math.ceil(all.length / WORDS_ON_A_CARD) || 1 }, (_, serial) => {
    const words = all.slice(serial * WORDS_ON_A_CARD, (serial + 1) * WORDS_ON_A_CARD);
    const address = all.length - serial * WORDS_ON_A_CARD - words.length;
    return punchObjectCard({ kind: 'words', serial, count: words.length, address, words });
  });
}

function recordsOn(cards: readonly Card[], firstNumber: number): string[] {
  const records: string[] = [];
  let words: number[] = [];
  cards.forEach((each, index) => {
    const card = readObjectCard(each);
    if (card?.serial !== words.length / WORDS_ON_A_CARD || words.length >= LONGEST_RECORD)
      throw new InputError(`card ${firstNumber + index}: this record is damaged`);
    words.push(...card.words);
    if (card.address > 0) return;
    records.push(recordOfWords(words.slice(0, LONGEST_RECORD)));
    words = [];
  });
  return records;
}

export function isArchive(cards: readonly Card[]): boolean {
  return cards[0] === FIRST_CARD;
}

export function archiveOf(files: readonly File[]): Card[] {
  const parts = files.flatMap((file) => [
    heading('F', file.name, recordsOf(file).flatMap(cardsOfRecord)),
    ...file.elements.map(({ kind, name, cards }) => heading(kind[0]!, name, cards.sealed)),
  ]);
  return files.length > 0 ? [[FIRST_CARD], ...parts].flat() : [];
}

export function filesIn(cards: readonly Card[]): File[] {
  const files: File[] = [];
  for (let next = 1; next < cards.length;) {
    const [, letter, count, name] = HEADING.exec(textOfCard(cards[next++]!)) ?? [];
    const kind = KINDS.find((each) => each[0]!.toUpperCase() === letter);
    const own = cards.slice(next, next + Number(count));
    if (!name || (kind && files.length === 0))
      throw new InputError(`card ${next}: the heading of a file or element should come here`);
    if (own.length < Number(count)) throw new InputError(`card ${next}: ${name} is cut short`);
    files.push(
      kind
        ? withElement(files.pop()!, storedElement(kind, name, own))
        : withRecords(emptyFile(name, 'catalogue'), 0, recordsOn(own, next + 1), 'dropped'),
    );
    next += own.length;
  }
  return files;
}
