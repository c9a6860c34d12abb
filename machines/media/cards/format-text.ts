// A line a card, through a named code, with SIMH's "~" lines for what text cannot say.
import { InputError } from '../../basics/errors.ts';
import { checkCardCount } from '../../basics/limits.ts';
import { counted, hex } from '../../basics/words.ts';
import { writtenInPieces } from '../bytes.ts';
import {
  expandedLength,
  type LineParts,
  linesOf,
  startOf,
  withoutTrailingBlanks,
} from '../long-lines.ts';
import { expandTabs, plainPunctuation, textPieces } from '../text.ts';
import { type Card, cardOf, columnsOf, describePunches, lastPunchedColumn } from './card.ts';
import { type CardCode, holesFor } from './codes.ts';
import { type CardContext, type CardFormat, placeOf } from './format.ts';

const MARKER_CARDS: ReadonlyMap<string, number> = new Map([
  ['~eor', 0o0007],
  ['~eof', 0o0015],
  ['~eoi', 0o0017],
  ['~78', 0o0006],
]);

/** More than a card takes, even as a ~raw line. What lies beyond is only counted. */
const CHARACTERS_READ = 400;

function isSpecialLine(line: string): boolean {
  return line[0] === '~' && /^~(raw|eor|eof|eoi|78|$)/i.test(line);
}

export function describeCharacter(character: string): string {
  const number = `U+${hex(character.codePointAt(0)!, 4)}`;
  return /\p{C}|\p{Z}/u.test(character) ? number : `"${character}" (${number})`;
}

function readRawLine(digits: string, index: number, { width }: CardCode): Card {
  const columns = (digits.match(/.{1,4}/gs) ?? []).map((group, column) => {
    const holes = /^[0-7]+$/.test(group) ? parseInt(group, 8) : undefined;
    if (holes === undefined || column >= width || (width === 90 && holes > 0o77)) {
      const rule = `a ~raw line takes four octal digits for each of up to ${width} columns`;
      throw new InputError(`${placeOf(index, column)}: ${rule}`);
    }
    return holes;
  });
  return cardOf(columns, width);
}

function readSpecialLine(line: string, index: number, context: CardContext): Card | undefined {
  const word = line.toLowerCase();
  if (word.startsWith('~raw')) return readRawLine(word.slice(4), index, context.code);
  for (const [name, holes] of MARKER_CARDS) {
    if (!word.startsWith(name)) continue;
    if (word !== name)
      context.problems.add(`${placeOf(index, name.length)}: the text after ${name} is dropped`);
    return cardOf([holes], context.code.width);
  }
  context.problems.add(`after card ${index}: a lone "~" signals end of file and is no card`);
  return undefined;
}

/** Is told of each column that could not be punched. */
type Report = (columnIndex: number, cause: string) => void;

export function punchLine(line: string, code: CardCode, report: Report): Card {
  return punchParts([line.trimEnd()], code, report);
}

function punchParts(line: LineParts, code: CardCode, report: Report): Card {
  const text = expandTabs(startOf(line, 2 * code.width));
  const characters = Array.from(text.slice(0, 2 * code.width)).slice(0, code.width);
  const columns = characters.map((character, column) => {
    const holes = holesFor(character, code);
    if (holes !== undefined) return holes;
    report(column, `${describeCharacter(character)} has no punch in code ${code.name}; left blank`);
    return 0;
  });
  const excess = expandedLength(line) - characters.join('').length;
  if (excess > 0) {
    report(code.width, `${counted(excess, 'character')} past column ${code.width} dropped`);
  }
  return cardOf(columns, code.width);
}

/** A form feed takes no column. Nor does a zero byte, with which old systems padded lines. */
function* plainPieces(bytes: Uint8Array): Generator<string> {
  for (const piece of textPieces(bytes)) yield plainPunctuation(piece).replace(/[\f\0]/g, '');
}

/** Without their trailing blanks. */
export function* linesOfDeck(bytes: Uint8Array): Generator<LineParts> {
  let count = 0;
  for (const line of linesOf(plainPieces(bytes))) {
    checkCardCount(++count);
    yield withoutTrailingBlanks(line);
  }
}

/** The text itself, unless "~" lines make it differ from the `cardCount` cards that it gives. */
export function typedLines(bytes: Uint8Array, cardCount: number): string[] | undefined {
  const lines = Array.from(linesOfDeck(bytes), (line) => startOf(line, CHARACTERS_READ));
  return lines.length === cardCount && !lines.some(isSpecialLine) ? lines : undefined;
}

function read(bytes: Uint8Array, context: CardContext): Card[] {
  const cards: Card[] = [];
  const index = (): number => (context.cardsBefore ?? 0) + cards.length;
  const report = (column: number, cause: string): void =>
    context.problems.add(`${placeOf(index(), column)}: ${cause}`);
  for (const line of linesOfDeck(bytes)) {
    const start = startOf(line, CHARACTERS_READ);
    const card = isSpecialLine(start)
      ? readSpecialLine(start, index(), context)
      : punchParts(line, context.code, report);
    if (card) cards.push(card);
  }
  return cards;
}

function rawLine(card: Card): string {
  const columns = columnsOf(card).slice(0, lastPunchedColumn(card));
  return `~raw${columns.map((holes) => holes.toString(8).padStart(4, '0')).join('')}`;
}

function lineOf(card: Card, code: CardCode, lose: (column: number, holes: number) => void): string {
  const characters = columnsOf(card).map((holes, column) => {
    const character = code.characterOf.get(holes);
    if (character === undefined) lose(column, holes);
    return character ?? ' ';
  });
  const line = characters.join('').trimEnd();
  return isSpecialLine(line) ? rawLine(card) : line;
}

export function writeEachLine<Item>(
  items: Iterable<Item>,
  textOf: (item: Item, index: number) => string,
): Iterable<Uint8Array> {
  const encoder = new TextEncoder();
  return writtenInPieces(
    items,
    (output) => (item, index) => output.bytes(encoder.encode(`${textOf(item, index)}\n`)),
  );
}

export const TEXT: CardFormat = {
  name: 'text',
  description: 'text',
  extensions: [
    'txt',
    'asc',
    'asm',
    'jcl',
    'rpg',
    'xs3',
    'asm3',
    'fd',
    't90',
    'card',
    'deck',
    'spurt',
  ],
  mayLoseHoles: true,
  read,
  write: (cards, { code, problems }) =>
    writeEachLine(cards, (card, index) =>
      lineOf(card, code, (column, holes) => {
        const rows = describePunches(holes, code.width);
        problems.add(`${placeOf(index, column)}: code ${code.name} has no ${rows} punch`);
      }),
    ),
};

export const SIMH_TEXT: CardFormat = {
  name: 'simh-text',
  description: 'text with ~raw lines',
  extensions: ['dck'],
  read,
  write: (cards, { code }) =>
    writeEachLine(cards, (card) => {
      let isWhole = true;
      const line = lineOf(card, code, () => (isWhole = false));
      return isWhole ? line : rawLine(card);
    }),
};
