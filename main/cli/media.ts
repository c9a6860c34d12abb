// `univac cards` and `univac tape`.
import { at, InputError } from '../../machines/core/errors.ts';
import { REEL_LIMIT } from '../../machines/core/limits.ts';
import { counted } from '../../machines/core/words.ts';
import { columnsOf } from '../../machines/media/cards/card.ts';
import { interpret } from '../../machines/media/cards/codes.ts';
import { readStack, type Stack } from '../../machines/media/cards/stack.ts';
import { deckOf, type Medium } from '../../machines/media/medium.ts';
import { filesOf } from '../../machines/media/tape/block.ts';
import { previewRecord } from '../../machines/media/tape/preview.ts';
import { readTapeFile, type TapeFile } from '../../machines/media/tape/tape-file.ts';
import { disk, forwardSlashes } from '../files/disk.ts';
import { saveMedium } from '../files/export.ts';
import { checkConversion } from '../files/file-uses.ts';
import { print, warn } from './terminal.ts';

export interface MediaOptions {
  readonly json?: boolean;
  readonly from?: string;
  readonly to?: string;
  readonly code?: string;
  readonly toCode?: string;
  readonly force?: boolean;
}

function readCards(file: string, { from, code }: MediaOptions): Stack {
  const stack = readStack(disk, forwardSlashes(file), { format: from, code });
  stack.problems.forEach(warn);
  return stack;
}

function readTape(file: string, { from }: MediaOptions): TapeFile {
  return readTapeFile(
    forwardSlashes(file),
    at(file, () => disk.read(file, REEL_LIMIT)),
    from,
  );
}

async function convert(
  input: string,
  output: string,
  medium: Medium,
  options: MediaOptions,
): Promise<void> {
  checkConversion(input, output, medium.kind, { format: options.from, code: options.code });
  const choice = { format: options.to, code: options.toCode ?? options.code };
  (await saveMedium(forwardSlashes(output), medium, choice, options.force ?? false)).forEach(warn);
}

export function showCards(file: string, options: MediaOptions): void {
  const { cards, format, description, code } = readCards(file, options);
  const texts = cards.map((card) => interpret(card, code).trimEnd());
  if (options.json) {
    const shown = cards.map((card, index) => ({ text: texts[index], columns: columnsOf(card) }));
    return print([JSON.stringify({ format, code: code.name, cards: shown })]);
  }
  warn(`${file}: ${counted(cards.length, 'card')}, ${description}`);
  print(texts);
}

export async function convertCards(
  input: string,
  output: string,
  options: MediaOptions,
): Promise<void> {
  await convert(input, output, deckOf(readCards(input, options).cards), options);
}

/** Shows what can be read of a damaged image, and then fails. */
export function showTape(file: string, options: MediaOptions): void {
  const { blocks, format, damage } = readTape(file, options);
  const flagged = blocks.flatMap((block, index) =>
    block !== 'mark' && block.damaged ? [index + 1] : [],
  );
  if (flagged.length > 0) {
    warn(
      `${file}: ${counted(flagged.length, 'record')} flagged as read with an error, the first record ${flagged[0]}`,
    );
  }
  if (options.json) {
    const records = blocks.map((block) => (block === 'mark' ? block : block.data.length));
    print([JSON.stringify({ format: format.name, records })]);
  } else {
    const files = filesOf(blocks);
    const contents = `${counted(files.length, 'file')}, ${counted(files.flat().length, 'record')}`;
    warn(
      `${file}: ${blocks.length === 0 ? 'an empty file, so a blank tape' : `${format.description}, ${contents}`}`,
    );
    print(
      blocks.map((block, index) => {
        const shown =
          block === 'mark'
            ? 'tape mark'
            : `${counted(block.data.length, 'byte').padStart(12)}  ${previewRecord(block)}`;
        return `${String(index + 1).padStart(6)}  ${shown}`;
      }),
    );
  }
  if (damage) throw new InputError(damage);
}

export async function convertTape(
  input: string,
  output: string,
  options: MediaOptions,
): Promise<void> {
  const { blocks, damage } = readTape(input, options);
  if (damage && !options.force)
    throw new InputError(`${damage}; --force converts what comes before`);
  if (damage) warn(damage);
  await convert(input, output, { kind: 'reel', blocks }, options);
}
