import { at, choose, InputError } from '../../basics/errors.ts';
import { checkSize, MOST_TAPE_BLOCKS, REEL_LIMIT } from '../../basics/limits.ts';
import { writtenInPieces } from '../bytes.ts';
import { extensionOf } from '../file-names.ts';
import { foreignKindOf } from '../foreign.ts';
import { gathered, Problems, type Streamed, type Written } from '../problems.ts';
import { looksLikeText } from '../text.ts';
import type { TapeBlock, TapeRecord } from './block.ts';
import { AWS, hasAwsHeader, hasCompressedChunk, HET } from './format-aws.ts';
import { P7B } from './format-p7b.ts';
import { E11, SIMH } from './format-simh.ts';
import { TPC } from './format-tpc.ts';
import { TapeDamage, type TapeFormat } from './format.ts';

export const TAPE_FORMATS: readonly TapeFormat[] = [SIMH, E11, AWS, HET, P7B, TPC];

const FORMAT_OF_NAME = Object.fromEntries(TAPE_FORMATS.map((format) => [format.name, format]));

/** An image that has been looked over. It holds no blocks, and reads them afresh at each pass. */
export interface TapeImage {
  readonly format: TapeFormat;
  /** Everything up to the damage, if there is any. */
  readonly blocks: Iterable<TapeBlock>;
  /** Why the image could not be read to its end, by record and offset. */
  readonly damage: string | undefined;
  readonly counts: Readonly<TapeCounts>;
  /** What is passed over, and any guess that was made. */
  readonly notes: readonly string[];
}

interface TapeCounts {
  blocks: number;
  records: number;
  /** A mark ends a file; the last may have none. */
  files: number;
  /** Records flagged as read with an error, and the number of the first among the blocks. */
  flagged: number;
  firstFlagged: number;
}

export interface TapeFile extends TapeImage {
  readonly blocks: readonly TapeBlock[];
}

function tapeFormat(name: string): TapeFormat {
  return choose(FORMAT_OF_NAME, name.replace(/^tap$/i, 'simh'), 'tape format');
}

export function tapeFormatOfExtension(name: string): TapeFormat | undefined {
  return TAPE_FORMATS.find(({ extensions }) => extensions.includes(extensionOf(name)));
}

/** Counts the blocks as far as they can be read, and gives the damage that stopped it. */
function count(blocks: Iterable<TapeBlock>, counts: TapeCounts): string | undefined {
  let dataBytes = 0;
  let isInFile = false;
  try {
    for (const block of blocks) {
      counts.blocks++;
      if (!isInFile) counts.files++;
      isInFile = block !== 'mark';
      if (block !== 'mark') {
        counts.records++;
        if (block.damaged && counts.flagged++ === 0) counts.firstFlagged = counts.blocks;
        checkSize((dataBytes += block.data.length), REEL_LIMIT);
      }
      if (counts.blocks > MOST_TAPE_BLOCKS)
        return `is over the limit of ${MOST_TAPE_BLOCKS} tape blocks`;
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof TapeDamage)) throw error;
    return `record ${counts.blocks + 1}, offset ${error.offset}: ${error.message}`;
  }
}

function survey(format: TapeFormat, bytes: Uint8Array): TapeImage {
  const counts = { blocks: 0, records: 0, files: 0, flagged: 0, firstFlagged: 0 };
  const notes = new Problems();
  const note = (offset: number, text: string): void => notes.add(`offset ${offset}: ${text}`);
  const damage = count(format.read(bytes, note), counts);
  function* soundBlocks(): Generator<TapeBlock> {
    const reader = format.read(bytes);
    for (let index = 0; index < counts.blocks; index++) yield reader.next().value as TapeBlock;
  }
  return {
    format,
    blocks: { [Symbol.iterator]: soundBlocks },
    damage,
    counts,
    notes: notes.list(),
  };
}

/** The formats whose framing checks itself, so that one good record is proof. */
function surveySelfChecking(bytes: Uint8Array): TapeImage[] {
  return [SIMH, E11, hasCompressedChunk(bytes) ? HET : AWS].map((format) => survey(format, bytes));
}

function isWhole({ damage, counts }: TapeImage): boolean {
  return !damage && counts.records > 0;
}

/** The format of a file that is beyond doubt a tape image. */
export function certainTapeFormat(bytes: Uint8Array): TapeFormat | undefined {
  return surveySelfChecking(bytes).find(isWhole)?.format;
}

/** Many words pass for markers, so a file of nothing else is no evidence. */
function isPlausible({ damage, counts, notes }: TapeImage): boolean {
  return (
    !damage && counts.flagged <= counts.records / 4 && (counts.blocks > 0 || notes.length === 0)
  );
}

function detect(name: string, bytes: Uint8Array): TapeImage {
  const foreign = foreignKindOf(bytes);
  const named = tapeFormatOfExtension(name);
  const checked = surveySelfChecking(bytes);
  const whole = checked.filter(isWhole);
  if (whole.length > 0) return whole.find((image) => image.format === named) ?? whole[0]!;
  const asNamed = named && survey(named, bytes);
  if (asNamed && isPlausible(asNamed)) return asNamed;
  const furthest = checked.toSorted((a, b) => b.counts.records - a.counts.records)[0]!;
  if (furthest.counts.records > 0) return furthest;
  if (foreign) throw new InputError(`is ${foreign}, not a tape image`);
  if (bytes.length > 8 && looksLikeText(bytes)) throw new InputError('is text, not a tape image');
  // Many files parse as TPC by accident, so it comes last.
  const loose = [...checked, survey(P7B, bytes), survey(TPC, bytes)].find(isPlausible);
  if (loose && loose.counts.records > 0) {
    const guess = `it is read as ${loose.format.description}, which many files could be; --from chooses another format`;
    return { ...loose, notes: [guess] };
  }
  const found = loose ?? (hasAwsHeader(bytes) ? checked[2] : asNamed);
  if (found) return found;
  throw new InputError('is not a tape image in SIMH, E11, AWS, HET, P7B or TPC format');
}

/** An empty file is a blank tape. A file with nothing readable on it is refused. */
export function openTapeImage(name: string, bytes: Uint8Array, format?: string): TapeImage {
  const forced = format ? tapeFormat(format) : undefined;
  return at(name, () => {
    checkSize(bytes.length, REEL_LIMIT);
    const image = forced ? survey(forced, bytes) : detect(name, bytes);
    const isHopeless = image.counts.records === 0 || image.counts.blocks > MOST_TAPE_BLOCKS;
    if (image.damage && isHopeless) throw new InputError(image.damage);
    const notes = image.notes.map((note) => `${name}: ${note}`);
    return { ...image, notes, damage: image.damage && `${name}: ${image.damage}` };
  });
}

export function readTapeFile(name: string, bytes: Uint8Array, format?: string): TapeFile {
  const image = openTapeImage(name, bytes, format);
  return { ...image, blocks: [...image.blocks] };
}

function lossesIn(format: TapeFormat, blocks: Iterable<TapeBlock>): string[] {
  const problems = new Problems();
  const report = (lossOf: (record: TapeRecord) => string | undefined): void => {
    let number = 0;
    for (const block of blocks) {
      number++;
      const loss = block !== 'mark' && lossOf(block);
      if (loss) problems.add(`record ${number}: ${format.description} cannot hold ${loss}`);
    }
  };
  if (!format.flagsErrors) report(({ damaged }) => damaged && 'its error flag');
  if (format.lossOf) report(({ data }) => format.lossOf!(data));
  return problems.list();
}

/** Passes over `blocks` more than once, so that the losses are known before anything is written. */
export function streamTapeFile(name: string, blocks: Iterable<TapeBlock>, to?: string): Streamed {
  const format = to ? tapeFormat(to) : tapeFormatOfExtension(name);
  if (!format) {
    const usual = TAPE_FORMATS.map(({ extensions }) => `.${extensions[0]}`).join(' ');
    throw new InputError(`${name}: its extension names no tape format; use ${usual}`);
  }
  return { pieces: writtenInPieces(blocks, format.writer), losses: lossesIn(format, blocks) };
}

export function writeTapeFile(name: string, blocks: readonly TapeBlock[], to?: string): Written {
  return gathered(streamTapeFile(name, blocks, to));
}
