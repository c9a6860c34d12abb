import { at, choose, InputError } from '../../core/errors.ts';
import { checkSize, MOST_TAPE_BLOCKS, REEL_LIMIT } from '../../core/limits.ts';
import { ByteWriter } from '../bytes.ts';
import { extensionOf } from '../file-names.ts';
import { foreignKindOf } from '../foreign.ts';
import { Problems, type Written } from '../problems.ts';
import { looksLikeText } from '../text.ts';
import type { TapeBlock, TapeRecord } from './block.ts';
import { AWS, hasAwsHeader, hasCompressedChunk, HET } from './format-aws.ts';
import { P7B } from './format-p7b.ts';
import { E11, SIMH } from './format-simh.ts';
import { TPC } from './format-tpc.ts';
import { TapeDamage, type TapeFormat } from './format.ts';

export const TAPE_FORMATS: readonly TapeFormat[] = [SIMH, E11, AWS, HET, P7B, TPC];

const FORMAT_OF_NAME = Object.fromEntries(TAPE_FORMATS.map((format) => [format.name, format]));

export interface TapeFile {
  readonly format: TapeFormat;
  /** Everything up to the damage, if there is any. */
  readonly blocks: readonly TapeBlock[];
  /** Why the image could not be read to its end, by record and offset. */
  readonly damage: string | undefined;
}

export function tapeFormat(name: string): TapeFormat {
  return choose(FORMAT_OF_NAME, name.replace(/^tap$/i, 'simh'), 'tape format');
}

export function tapeFormatOfExtension(name: string): TapeFormat | undefined {
  return TAPE_FORMATS.find(({ extensions }) => extensions.includes(extensionOf(name)));
}

function parse(format: TapeFormat, bytes: Uint8Array): TapeFile {
  const blocks: TapeBlock[] = [];
  let dataBytes = 0;
  try {
    for (const block of format.read(bytes)) {
      dataBytes += block === 'mark' ? 0 : block.data.length;
      checkSize(dataBytes, REEL_LIMIT);
      if (blocks.push(block) > MOST_TAPE_BLOCKS) {
        return { format, blocks, damage: `is over the limit of ${MOST_TAPE_BLOCKS} tape blocks` };
      }
    }
    return { format, blocks, damage: undefined };
  } catch (error) {
    if (!(error instanceof TapeDamage)) throw error;
    const place = `record ${blocks.length + 1}, offset ${error.offset}`;
    return { format, blocks, damage: `${place}: ${error.message}` };
  }
}

function recordsIn({ blocks }: TapeFile): TapeRecord[] {
  return blocks.filter((block) => block !== 'mark');
}

/** The formats whose framing checks itself, so that one good record is proof. */
function parseSelfChecking(bytes: Uint8Array): TapeFile[] {
  return [SIMH, E11, hasCompressedChunk(bytes) ? HET : AWS].map((format) => parse(format, bytes));
}

/** The format of a file that is beyond doubt a tape image. */
export function certainTapeFormat(bytes: Uint8Array): TapeFormat | undefined {
  return parseSelfChecking(bytes).find((file) => !file.damage && recordsIn(file).length > 0)
    ?.format;
}

function isPlausible(file: TapeFile): boolean {
  const records = recordsIn(file);
  return !file.damage && records.filter((record) => record.damaged).length <= records.length / 4;
}

function detect(name: string, bytes: Uint8Array): TapeFile {
  const foreign = foreignKindOf(bytes);
  const named = tapeFormatOfExtension(name);
  const asNamed = named && parse(named, bytes);
  const checked = parseSelfChecking(bytes);
  const whole = checked.filter((file) => !file.damage && recordsIn(file).length > 0);
  if (whole.length > 0) return whole.find((file) => file.format === named) ?? whole[0]!;
  if (asNamed && isPlausible(asNamed)) return asNamed;
  const furthest = checked.toSorted((a, b) => recordsIn(b).length - recordsIn(a).length)[0]!;
  if (recordsIn(furthest).length > 0) return furthest;
  if (foreign) throw new InputError(`is ${foreign}, not a tape image`);
  if (bytes.length > 8 && looksLikeText(bytes)) throw new InputError('is text, not a tape image');
  // Many files parse as TPC by accident, so it comes last.
  const loose = [...checked, parse(P7B, bytes), parse(TPC, bytes)].find(isPlausible);
  const found = loose ?? (hasAwsHeader(bytes) ? checked[2] : asNamed);
  if (found) return found;
  throw new InputError('is not a tape image in SIMH, E11, AWS, HET, P7B or TPC format');
}

/** An empty file is a blank tape. A file with nothing readable on it is refused. */
export function readTapeFile(name: string, bytes: Uint8Array, format?: string): TapeFile {
  const forced = format ? tapeFormat(format) : undefined;
  return at(name, () => {
    checkSize(bytes.length, REEL_LIMIT);
    const file = forced ? parse(forced, bytes) : detect(name, bytes);
    const isHopeless = recordsIn(file).length === 0 || file.blocks.length > MOST_TAPE_BLOCKS;
    if (file.damage && isHopeless) throw new InputError(file.damage);
    return { ...file, damage: file.damage && `${name}: ${file.damage}` };
  });
}

export function writeTapeFile(name: string, blocks: readonly TapeBlock[], to?: string): Written {
  const format = to ? tapeFormat(to) : tapeFormatOfExtension(name);
  if (!format) {
    const usual = TAPE_FORMATS.map(({ extensions }) => `.${extensions[0]}`).join(' ');
    throw new InputError(`${name}: its extension names no tape format; use ${usual}`);
  }
  const problems = new Problems();
  const lose = (index: number, loss: string): void =>
    problems.add(`record ${index + 1}: ${format.description} cannot hold ${loss}`);
  blocks.forEach((block, index) => {
    if (block !== 'mark' && block.damaged && !format.flagsErrors) lose(index, 'its error flag');
  });
  const output = new ByteWriter();
  format.write(blocks, output, lose);
  return { bytes: output.finish(), losses: problems.list() };
}
