// `univac cards` and `univac tape`.
import { InputError } from '../../machines/basics/errors.ts';
import { REEL_LIMIT } from '../../machines/basics/limits.ts';
import { counted } from '../../machines/basics/words.ts';
import { type Card, columnsOf } from '../../machines/media/cards/card.ts';
import { interpret } from '../../machines/media/cards/codes.ts';
import { readStack, type Stack } from '../../machines/media/cards/stack.ts';
import { isNamedAsPaperTape, readMedium } from '../../machines/media/medium-file.ts';
import { deckOf } from '../../machines/media/medium.ts';
import { readUnpacked } from '../../machines/media/packed.ts';
import type { TapeBlock } from '../../machines/media/tape/block.ts';
import { previewRecord } from '../../machines/media/tape/preview.ts';
import {
  openTapeImage,
  streamTapeFile,
  type TapeImage,
} from '../../machines/media/tape/tape-file.ts';
import { disk, forwardSlashes } from '../files/disk.ts';
import { saveMedium, saveStreamed } from '../files/export.ts';
import { checkConversion } from '../files/file-uses.ts';
import { diskWithPictures } from './pictures.ts';
import { printInPieces, warn } from './terminal.ts';

export interface MediaOptions {
  readonly json?: boolean;
  readonly from?: string;
  readonly to?: string;
  readonly code?: string;
  readonly toCode?: string;
  readonly force?: boolean;
}

function readCards(file: string, { from, code }: MediaOptions): Stack {
  const stack = readStack(diskWithPictures, forwardSlashes(file), { format: from, code });
  stack.problems.forEach(warn);
  return stack;
}

function openTape(file: string, { from }: MediaOptions): TapeImage {
  const { name, bytes } = readUnpacked(disk, forwardSlashes(file), REEL_LIMIT);
  const image = openTapeImage(name, bytes, from);
  image.notes.forEach(warn);
  return image;
}

function* linesFor<Item>(
  items: Iterable<Item>,
  show: (item: Item, number: number) => string,
): Generator<string> {
  let number = 0;
  for (const item of items) yield `${show(item, ++number)}\n`;
}

/** One line of JSON: the fields of `head`, and then a list that is made an item at a time. */
function* jsonFor<Item>(
  head: object,
  key: string,
  items: Iterable<Item>,
  show: (item: Item) => unknown,
): Generator<string> {
  const closing = ']}';
  yield JSON.stringify({ ...head, [key]: [] }).slice(0, -closing.length);
  let separator = '';
  for (const item of items) {
    yield separator + JSON.stringify(show(item));
    separator = ',';
  }
  yield `${closing}\n`;
}

export async function showCards(file: string, options: MediaOptions): Promise<void> {
  const { cards, format, description, code } = readCards(file, options);
  const textOf = (card: Card): string => interpret(card, code).trimEnd();
  if (options.json) {
    const show = (card: Card): object => ({ text: textOf(card), columns: columnsOf(card) });
    return printInPieces(jsonFor({ format, code: code.name }, 'cards', cards, show));
  }
  warn(`${file}: ${counted(cards.length, 'card')}, ${description}`);
  await printInPieces(linesFor(cards, textOf));
}

export async function convertCards(
  input: string,
  output: string,
  options: MediaOptions,
): Promise<void> {
  const deck = deckOf(readCards(input, options).cards);
  checkConversion(input, output, 'deck', { format: options.from, code: options.code });
  const choice = { format: options.to, code: options.toCode ?? options.code };
  (await saveMedium(forwardSlashes(output), deck, choice, options.force ?? false)).forEach(warn);
}

function describeBlock(block: TapeBlock, number: number): string {
  const shown =
    block === 'mark'
      ? 'tape mark'
      : `${counted(block.data.length, 'byte').padStart(12)}  ${previewRecord(block)}`;
  return `${String(number).padStart(6)}  ${shown}`;
}

/** In octal, and as the holes of eight channels with the sprocket between the third and fourth. */
function describeFrame(frame: number, number: number): string {
  const holes = frame.toString(2).padStart(8, '0').replaceAll('0', ' ').replaceAll('1', 'o');
  const digits = frame.toString(8).padStart(3, '0');
  return `${String(number).padStart(6)}  ${digits}  |${holes.slice(0, 5)}.${holes.slice(5)}|`;
}

async function showPaperTape(file: string, { json }: MediaOptions): Promise<void> {
  const { medium, format } = readMedium(disk, forwardSlashes(file), 'paper-tape');
  const frames = medium.kind === 'paper-tape' ? medium.frames : [];
  if (json) return printInPieces(jsonFor({ format }, 'frames', frames, (frame) => frame));
  warn(`${file}: paper tape, ${counted(frames.length, 'frame')}`);
  await printInPieces(linesFor(frames, describeFrame));
}

/** Shows what can be read of a damaged image, and then fails. */
export async function showTape(file: string, options: MediaOptions): Promise<void> {
  if (!options.from && isNamedAsPaperTape(file)) return showPaperTape(file, options);
  const { blocks, format, damage, counts } = openTape(file, options);
  if (counts.flagged > 0) {
    warn(
      `${file}: ${counted(counts.flagged, 'record')} flagged as read with an error, the first record ${counts.firstFlagged}`,
    );
  }
  if (options.json) {
    const show = (block: TapeBlock): unknown => (block === 'mark' ? block : block.data.length);
    await printInPieces(jsonFor({ format: format.name }, 'records', blocks, show));
  } else {
    const contents = `${counted(counts.files, 'file')}, ${counted(counts.records, 'record')}`;
    warn(
      `${file}: ${counts.blocks === 0 ? 'an empty file, so a blank tape' : `${format.description}, ${contents}`}`,
    );
    await printInPieces(linesFor(blocks, describeBlock));
  }
  if (damage) throw new InputError(damage);
}

export function convertTape(input: string, output: string, options: MediaOptions): void {
  if (!options.from && isNamedAsPaperTape(input))
    throw new InputError(`${input}: is paper tape, which has only the one format`);
  const { blocks, damage } = openTape(input, options);
  if (damage && !options.force)
    throw new InputError(`${damage}; --force converts what comes before`);
  if (damage) warn(damage);
  checkConversion(input, output, 'reel', { format: options.from });
  const path = forwardSlashes(output);
  const image = streamTapeFile(path, blocks, options.to);
  saveStreamed(path, 'reel', image, options.force ?? false).forEach(warn);
}
