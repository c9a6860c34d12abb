// A file, as an immutable value. It holds elements, or records of data.
import {
  COUNT,
  listOf,
  oneOf,
  record,
  sealed,
  text,
  type ValueOf,
} from '../../../../basics/shape.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { CARD, MOST_STORED_ITEMS } from '../../../../media/shapes.ts';
import {
  textOfWords,
  WORDS_IN_A_BINARY_CARD,
  WORDS_IN_A_TEXT_CARD,
} from '../../processor/fieldata.ts';
import { withoutVersion } from './names.ts';
import { SYMBOL_TABLE, type SymbolTable } from './symbol-table.ts';

export const KINDS = ['source', 'relocatable', 'absolute'] as const;
export type Kind = (typeof KINDS)[number];

export const NAME = text(100);
export const MOST_ELEMENTS = 1000;
const RECORDS_IN_A_CHUNK = 256;
export const CHARACTERS_IN_A_WORD = 6;

/** An absolute is its bank lines and relocatable cards, which always link to the same program. */
const ELEMENT = record({
  kind: oneOf(...KINDS),
  name: NAME,
  cards: sealed(listOf(CARD, MOST_STORED_ITEMS)),
  /** One for each relocatable element on the cards, or none at all. */
  tables: sealed(listOf(SYMBOL_TABLE, MOST_STORED_ITEMS)),
});
export type StoredElement = ValueOf<typeof ELEMENT>;

/** A record is its words as Fieldata text, and a file mark has none. Snapshots share the chunks. */
const CHUNKS = listOf(
  sealed(listOf(text(CHARACTERS_IN_A_WORD * 2 ** 16), RECORDS_IN_A_CHUNK)),
  MOST_STORED_ITEMS,
).where(
  (chunks) => chunks.slice(0, -1).every((chunk) => chunk.sealed.length === RECORDS_IN_A_CHUNK),
  'has a gap',
);

export const FILE = record({
  name: NAME,
  /** A temporary file belongs to a run. */
  owner: oneOf('catalogue', 'batch', 'demand'),
  elements: listOf(ELEMENT, MOST_ELEMENTS),
  chunks: CHUNKS,
  recordWords: COUNT,
});
export type File = ValueOf<typeof FILE>;
export type Owner = File['owner'];

export function emptyFile(name: string, owner: Owner): File {
  return { name, owner, elements: [], chunks: [], recordWords: 0 };
}

export function storedElement(
  kind: Kind,
  name: string,
  cards: readonly Card[],
  tables: readonly SymbolTable[] = [],
): StoredElement {
  return { kind, name, cards: { sealed: cards }, tables: { sealed: tables } };
}

/** A name without a version also finds the newest that has one. */
export function elementIn(file: File, name: string, kind: Kind): StoredElement | undefined {
  const alike = file.elements.filter((each) => each.kind === kind);
  return (
    alike.find((each) => each.name === name) ??
    alike.findLast((each) => withoutVersion(each.name) === name)
  );
}

/** The newest comes last. */
export function withElement(file: File, element: StoredElement): File {
  const isOther = ({ kind, name }: StoredElement): boolean =>
    kind !== element.kind || name !== element.name;
  return { ...file, elements: [...file.elements.filter(isOther), element] };
}

export function wordsInElement({ kind, cards }: StoredElement): number {
  return cards.sealed.length * (kind === 'source' ? WORDS_IN_A_TEXT_CARD : WORDS_IN_A_BINARY_CARD);
}

export function wordsInFile({ elements, recordWords }: File): number {
  return elements.reduce((total, element) => total + wordsInElement(element), recordWords);
}

/** Joined, since a text that has grown a character at a time takes many times the memory. */
export function recordOfWords(words: readonly number[]): string {
  return words.map((word) => textOfWords([word])).join('');
}

/** Each has a word that gives its length. */
function wordsInRecords(records: readonly string[]): number {
  return records.reduce((total, { length }) => total + 1 + Math.ceil(length / 6), 0);
}

export function recordCount({ chunks }: File): number {
  const last = chunks.at(-1);
  return last ? (chunks.length - 1) * RECORDS_IN_A_CHUNK + last.sealed.length : 0;
}

export function recordAt({ chunks }: File, index: number): string | undefined {
  return chunks[Math.floor(index / RECORDS_IN_A_CHUNK)]?.sealed[index % RECORDS_IN_A_CHUNK];
}

export function recordsOf({ chunks }: File): string[] {
  return chunks.flatMap((chunk) => chunk.sealed);
}

/** Puts records from `first` on, with file marks in any gap before them. */
export function withRecords(
  file: File,
  first: number,
  records: readonly string[],
  rest: 'kept' | 'dropped',
): File {
  const from = Math.floor(Math.min(first, recordCount(file)) / RECORDS_IN_A_CHUNK);
  const to = rest === 'kept' ? Math.ceil((first + records.length) / RECORDS_IN_A_CHUNK) : Infinity;
  const old = file.chunks.slice(from, to).flatMap((chunk) => chunk.sealed);
  const before = first - from * RECORDS_IN_A_CHUNK;
  const fresh = [
    ...Array.from({ length: before }, (_, index) => old[index] ?? ''),
    ...records,
    ...(rest === 'kept' ? old.slice(before + records.length) : []),
  ];
  const chunks = Array.from({ length: Math.ceil(fresh.length / RECORDS_IN_A_CHUNK) }, (_, at) => ({
    sealed: fresh.slice(at * RECORDS_IN_A_CHUNK, (at + 1) * RECORDS_IN_A_CHUNK),
  }));
  return {
    ...file,
    chunks: [...file.chunks.slice(0, from), ...chunks, ...file.chunks.slice(to)],
    recordWords: Math.max(0, file.recordWords - wordsInRecords(old) + wordsInRecords(fresh)),
  };
}
