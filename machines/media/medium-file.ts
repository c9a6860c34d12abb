// Files of any medium, for callers that do not care which.
import { at, choose, InputError } from '../basics/errors.ts';
import { DECK_LIMIT, REEL_LIMIT } from '../basics/limits.ts';
import { encodedInPieces } from './bytes.ts';
import { type FormatChoice, streamCardFile } from './cards/card-file.ts';
import { widthOf } from './cards/card.ts';
import { readStack, type Stack } from './cards/stack.ts';
import { extensionOf } from './file-names.ts';
import type { FileTree, NamedFile } from './file-tree.ts';
import { deckOf, type Medium, type MediumKind } from './medium.ts';
import { PACKED_NAME, readContents, readUnpacked } from './packed.ts';
import { asaLines, plainLines, readAsaListing, readPlainListing } from './paper/listing-text.ts';
import { gathered, type Streamed, type Written } from './problems.ts';
import {
  certainTapeFormat,
  readTapeFile,
  streamTapeFile,
  tapeFormatOfExtension,
} from './tape/tape-file.ts';

const KIND_OF_EXTENSION: ReadonlyMap<string, MediumKind> = new Map([
  ['pt', 'paper-tape'],
  ['ptp', 'paper-tape'],
  ['ptr', 'paper-tape'],
  ['asa', 'listing'],
  ['lst', 'listing'],
]);

export interface MediumFile {
  readonly medium: Medium;
  /** The format's name, as it would be forced, and the same in words. */
  readonly format: string;
  readonly description: string;
  /** Of a deck: its card code, and the cards of each file in it. */
  readonly code?: string;
  readonly parts?: Stack['parts'];
  readonly problems: readonly string[];
}

export function isNamedAsPaperTape(path: string): boolean {
  return KIND_OF_EXTENSION.get(extensionOf(path.replace(PACKED_NAME, ''))) === 'paper-tape';
}

/** For a file that is given to no device in particular. Raw paper tape can only be told by name. */
export function guessKind(tree: FileTree, path: string): MediumKind {
  if (tree.list(path)) return 'deck';
  const named = KIND_OF_EXTENSION.get(extensionOf(path));
  if (named) return named;
  const [file, ...others] = readContents(tree, path, REEL_LIMIT);
  if (!file || others.length > 0) return 'deck';
  const isReel = tapeFormatOfExtension(file.name) || certainTapeFormat(file.bytes);
  return KIND_OF_EXTENSION.get(extensionOf(file.name)) ?? (isReel ? 'reel' : 'deck');
}

function readDeck(tree: FileTree, path: string, choice: FormatChoice): MediumFile {
  const { cards, parts, code, format, description, problems } = readStack(tree, path, choice);
  return { medium: deckOf(cards), code: code.name, parts, format, description, problems };
}

function readReel(tree: FileTree, path: string, choice: FormatChoice): MediumFile {
  const { name, bytes } = readUnpacked(tree, path, REEL_LIMIT);
  const { blocks, format, damage, notes } = readTapeFile(name, bytes, choice.format);
  const problems = [...notes, ...(damage ? [`${damage}; the tape ends there`] : [])];
  const description = bytes.length === 0 ? 'empty file, so a blank tape' : format.description;
  return { medium: { kind: 'reel', blocks }, format: format.name, description, problems };
}

/** Any bytes are a paper tape, so only a name that says so makes a file be unpacked. */
function readWhole(tree: FileTree, path: string): NamedFile {
  if (PACKED_NAME.test(path)) return readUnpacked(tree, path, DECK_LIMIT);
  return { name: path, bytes: at(path, () => tree.read(path, DECK_LIMIT)) };
}

function readPaperTape(tree: FileTree, path: string): MediumFile {
  const { bytes: frames } = readWhole(tree, path);
  if (frames.length === 0) throw new InputError(`${path}: is empty`);
  return {
    medium: { kind: 'paper-tape', frames },
    format: 'raw',
    description: 'raw',
    problems: [],
  };
}

function readListing(tree: FileTree, path: string): MediumFile {
  const { name, bytes } = readWhole(tree, path);
  const isAsa = extensionOf(name) === 'asa';
  const read = isAsa ? readAsaListing : readPlainListing;
  const medium = at(name, () => read(bytes));
  const format = isAsa ? 'asa' : 'text';
  return { medium, format, description: isAsa ? 'ASA text' : format, problems: [] };
}

const READERS = {
  deck: readDeck,
  reel: readReel,
  'paper-tape': readPaperTape,
  listing: readListing,
};

export function readMedium(
  tree: FileTree,
  path: string,
  kind: MediumKind,
  choice: FormatChoice = {},
): MediumFile {
  return READERS[kind](tree, path, choice);
}

/** Of a format that loses nothing of a deck, a reel or a paper tape. */
export function extensionFor(medium: Medium): string {
  if (medium.kind === 'deck') return widthOf(medium.cards[0]) === 90 ? 'r90' : 'h16';
  return medium.kind === 'reel' ? 'tap' : 'ptp';
}

/** Listings come out as text here; a PDF needs the host. */
export function streamMedium(name: string, medium: Medium, choice: FormatChoice = {}): Streamed {
  switch (medium.kind) {
    case 'deck':
      return streamCardFile(name, medium.cards, choice);
    case 'reel':
      return streamTapeFile(name, medium.blocks, choice.format);
    case 'paper-tape':
      return { pieces: [medium.frames], losses: [] };
    case 'listing': {
      const format = choice.format ?? (extensionOf(name) === 'asa' ? 'asa' : 'text');
      const write = choose({ text: plainLines, asa: asaLines }, format, 'text format for listings');
      return { pieces: encodedInPieces(write(medium)), losses: [] };
    }
  }
}

export function writeMedium(name: string, medium: Medium, choice: FormatChoice = {}): Written {
  return gathered(streamMedium(name, medium, choice));
}
