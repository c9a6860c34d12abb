// AWS and HET: records in chunks behind six-byte headers. HET may compress each record.
import { unzlibSync, zlibSync } from 'fflate';
import { type ByteWriter, joinBytes, littleEndianAt } from '../bytes.ts';
import type { TapeBlock } from './block.ts';
import { need, TapeDamage, type TapeFormat } from './format.ts';

const HEADER_BYTES = 6;
const LONGEST_CHUNK = 0xffff;
const STARTS_RECORD = 0x80;
const TAPE_MARK = 0x40;
const ENDS_RECORD = 0x20;
const BZIP2 = 0x02;
const ZLIB = 0x01;

/** HET compresses no record longer than one chunk, so this has a byte to spare. */
const inflated = new Uint8Array(LONGEST_CHUNK + 1);

function inflate(data: Uint8Array, offset: number): Uint8Array {
  try {
    const record = unzlibSync(data, { out: inflated });
    if (record.length <= LONGEST_CHUNK) return record.slice();
  } catch {
    // Reported below, as a record that inflates to an impossible length is.
  }
  throw new TapeDamage(offset, 'its zlib data is damaged');
}

function recordOf(pieces: readonly Uint8Array[], flags: number, offset: number): TapeBlock {
  if (flags & BZIP2) throw new TapeDamage(offset, 'it is compressed with bzip2; only zlib is read');
  const data = flags & ZLIB ? inflate(joinBytes(pieces), offset) : joinBytes(pieces);
  if (data.length === 0) throw new TapeDamage(offset, 'the record is empty');
  return { data };
}

function* read(bytes: Uint8Array): Generator<TapeBlock> {
  let pieces: Uint8Array[] = [];
  let previousLength = 0;
  let offset = 0;
  while (offset < bytes.length) {
    need(bytes, offset, HEADER_BYTES, 'a chunk header');
    const length = littleEndianAt(bytes, offset, 2);
    const flags = bytes[offset + 4]!;
    const isMark = flags === TAPE_MARK && length === 0;
    const opens = isMark || (flags & STARTS_RECORD) !== 0;
    const isChained = littleEndianAt(bytes, offset + 2, 2) === previousLength;
    if (!isChained || opens !== (pieces.length === 0) || (length === 0 && !isMark)) {
      throw new TapeDamage(offset, 'the chunk header does not follow from the one before');
    }
    need(bytes, offset, HEADER_BYTES + length, 'the chunk');
    if (isMark) yield 'mark';
    else pieces.push(bytes.subarray(offset + HEADER_BYTES, offset + HEADER_BYTES + length));
    if (flags & ENDS_RECORD) {
      yield recordOf(pieces, flags, offset);
      pieces = [];
    }
    previousLength = length;
    offset += HEADER_BYTES + length;
  }
  if (pieces.length > 0) throw new TapeDamage(offset, 'the file is cut short inside a record');
}

function writer(output: ByteWriter, compresses: boolean): (block: TapeBlock) => void {
  let previousLength = 0;
  const chunk = (data: Uint8Array, flags: number): void => {
    output.littleEndian(data.length, 2);
    output.littleEndian(previousLength, 2);
    output.bytes([flags, 0]);
    output.bytes(data);
    previousLength = data.length;
  };
  return (block) => {
    if (block === 'mark') return chunk(new Uint8Array(), TAPE_MARK);
    const packed = compresses && block.data.length <= LONGEST_CHUNK && zlibSync(block.data);
    const data = packed && packed.length < block.data.length ? packed : block.data;
    for (let start = 0; start < data.length; start += LONGEST_CHUNK) {
      const end = start + LONGEST_CHUNK;
      const place = (start === 0 ? STARTS_RECORD : 0) | (end >= data.length ? ENDS_RECORD : 0);
      chunk(data.subarray(start, end), place | (data === packed ? ZLIB : 0));
    }
  };
}

export function hasCompressedChunk(bytes: Uint8Array): boolean {
  for (let offset = 0; offset + HEADER_BYTES <= bytes.length;) {
    if (bytes[offset + 4]! & (ZLIB | BZIP2)) return true;
    offset += HEADER_BYTES + littleEndianAt(bytes, offset, 2);
  }
  return false;
}

/** True if the file opens as an AWS or HET image does, however it goes on. */
export function hasAwsHeader(bytes: Uint8Array): boolean {
  const flags = bytes[4]! & ~(ZLIB | BZIP2 | ENDS_RECORD);
  return bytes[2] === 0 && bytes[3] === 0 && bytes[5] === 0 && flags === STARTS_RECORD;
}

function chunked(name: string, compresses: boolean): TapeFormat {
  return {
    name,
    description: name.toUpperCase(),
    extensions: [name],
    flagsErrors: false,
    read,
    writer: (output) => writer(output, compresses),
  };
}

export const AWS = chunked('aws', false);
export const HET = chunked('het', true);
