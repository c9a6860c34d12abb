// Finds the files of original-list.ts by their contents, whatever they are called, anywhere under
// the folder that UNIVAC_ORIGINALS names. A test that lacks one is skipped, and says which.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../basics/errors.ts';
import { fingerprintOf, withoutTrailingBlanks } from '../core/originals.ts';
import { readCardFile, writeCardFile } from '../media/cards/card-file.ts';
import { blankCards, type Card } from '../media/cards/card.ts';
import { DECKS_1005, DECKS_9200, MANUALS, SAMPLES } from './original-list.ts';

const FOLDER = resolve(process.env['UNIVAC_ORIGINALS'] || '../shared');
const DECKS = { ...DECKS_9200, ...DECKS_1005 };
const EXACT_FILES = { ...SAMPLES, ...MANUALS };
const LARGEST_DECK_FILE = 256 * 1024;

export const ALL_9200 = Object.keys(DECKS_9200);
export const ALL_1005 = Object.keys(DECKS_1005);

interface Candidate {
  readonly path: string;
  readonly size: number;
  /** Null if it is no deck; undefined until it has been read. */
  deck?: { readonly cards: readonly Card[]; readonly fingerprint: string } | null;
}

function candidatesIn(folder: string): Candidate[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return candidatesIn(path);
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? [{ path, size: stats.size }] : [];
  });
}

let listed: Candidate[] | undefined;
const candidates = (): Candidate[] => (listed ??= existsSync(FOLDER) ? candidatesIn(FOLDER) : []);
const bytesAt = (path: string): Uint8Array => new Uint8Array(readFileSync(path));

function deckAt(path: string): Candidate['deck'] {
  try {
    const { cards } = readCardFile(path, bytesAt(path));
    return { cards, fingerprint: fingerprintOf(cards) };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function findDeck(name: string): readonly Card[] | undefined {
  const { fingerprint, closingBlanks = 0 } = DECKS[name]!;
  const small = candidates().filter(({ size }) => size <= LARGEST_DECK_FILE);
  // Its published name is tried first, which usually saves reading all the rest.
  for (const each of [...small.filter(({ path }) => path.endsWith(name)), ...small]) {
    if (each.deck === undefined) each.deck = deckAt(each.path);
    if (each.deck?.fingerprint === fingerprint)
      return [...withoutTrailingBlanks(each.deck.cards), ...blankCards(closingBlanks)];
  }
  return undefined;
}

function findExactFile(name: string): Uint8Array | undefined {
  const { size, sha256 } = EXACT_FILES[name]!;
  return candidates()
    .filter((each) => each.size === size)
    .map(({ path }) => bytesAt(path))
    .find((bytes) => createHash('sha256').update(bytes).digest('hex').startsWith(sha256));
}

/** Why a test that needs these cannot run, or '' if it can. */
export function lackOf(...names: string[]): string {
  const absent = names.filter((name) => !(name in DECKS ? findDeck(name) : findExactFile(name)));
  if (absent.length === 0) return '';
  const others = absent.length > 1 ? ` (nor ${absent.length - 1} more)` : '';
  return `UNIVAC_ORIGINALS does not hold ${absent[0]}${others}; see CONTRIBUTING.md`;
}

/** Gives a function of Vitest's context, such as `beforeEach` takes. */
export function needs(...names: string[]) {
  return ({ skip }: { skip(condition: boolean, reason: string): void }): void => {
    const lack = lackOf(...names);
    skip(lack !== '', lack);
  };
}

function found<Contents>(name: string, contents: Contents | undefined): Contents {
  if (contents === undefined) throw new Error(lackOf(name));
  return contents;
}

/** The deck as it was published, closing blanks included. */
export const originalDeck = (name: string): readonly Card[] => found(name, findDeck(name));

export function originalBytes(name: string): Uint8Array {
  if (name in DECKS) return writeCardFile(name, originalDeck(name)).bytes;
  return found(name, findExactFile(name));
}

export const manualLines = (name: string): string[] =>
  new TextDecoder().decode(originalBytes(name)).split('\n');

/** Writes it into the folder under its published name and format, and gives the path. */
export function copyOriginal(name: string, folder: string): string {
  const path = join(folder, name);
  writeFileSync(path, originalBytes(name));
  return path;
}
