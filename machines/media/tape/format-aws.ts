// AWS and HET: records in chunks behind six-byte headers. HET may compress each record.
import { unzlibSync, zlibSync } from 'fflate';
import { InputError } from '../../basics/errors.ts';
import { checkSize, type SizeLimit } from '../../basics/limits.ts';
import { type ByteWriter, joinBytes, littleEndianAt } from '../bytes.ts';
import { bzip2Blocks } from '../bzip2.ts';
import { joinedWithin } from '../packed.ts';
import type { TapeBlock } from './block.ts';
import { need, TapeDamage, type TapeFormat } from './format.ts';

const HEADER_BYTES = 6;
const LONGEST_CHUNK = 0xffff;
const STARTS_RECORD = 0x80;
const TAPE_MARK = 0x40;
const ENDS_RECORD = 0x20;
const BZIP2 = 0x02;
const ZLIB = 0x01;
/** In the header's last byte: Bus-Tech's own flag for zlib. */
const BUS_TECH_ZLIB = 0x80;
/** Hercules's limit. */
const PACKED_RECORD: SizeLimit = { bytes: 2 * 1024 * 1024, what: 'a compressed record' };

/** It has a byte to spare, to show a record that is too long. */
let inflated: Uint8Array | undefined;

function inflate(data: Uint8Array): Uint8Array {
  inflated ??= new Uint8Array(PACKED_RECORD.bytes + 1);
  let record: Uint8Array;
  try {
    record = unzlibSync(data, { out: inflated });
  } catch {
    throw new InputError('its zlib data is damaged');
  }
  checkSize(record.length, PACKED_RECORD);
  return record.slice();
}

/** The compression bits of both flag bytes of the header at `offset`. */
function methodAt(bytes: Uint8Array, offset: number): number {
  return (bytes[offset + 4]! & (ZLIB | BZIP2)) | (bytes[offset + 5]! & BUS_TECH_ZLIB);
}

function unpacked(data: Uint8Array, method: number): Uint8Array {
  if (method === 0) return data;
  checkSize(data.length, PACKED_RECORD);
  if (method === ZLIB || method === BUS_TECH_ZLIB) return inflate(data);
  if (method === BZIP2) return joinedWithin(bzip2Blocks(data), PACKED_RECORD);
  throw new InputError('its header names two kinds of compression');
}

function recordOf(pieces: readonly Uint8Array[], method: number, offset: number): TapeBlock {
  try {
    const data = unpacked(joinBytes(pieces), method);
    if (data.length === 0) throw new InputError('the record is empty');
    return { data };
  } catch (error) {
    throw error instanceof InputError ? new TapeDamage(offset, error.message) : error;
  }
}

function* read(bytes: Uint8Array): Generator<TapeBlock> {
  let pieces: Uint8Array[] = [];
  let previousLength = 0;
  let method = 0;
  let offset = 0;
  while (offset < bytes.length) {
    need(bytes, offset, HEADER_BYTES, 'a chunk header');
    const length = littleEndianAt(bytes, offset, 2);
    const flags = bytes[offset + 4]!;
    const isMark = (flags & TAPE_MARK) !== 0 && length === 0;
    const opens = isMark || (flags & STARTS_RECORD) !== 0;
    const isChained = littleEndianAt(bytes, offset + 2, 2) === previousLength;
    if (opens) method = methodAt(bytes, offset);
    const isEmpty = length === 0 && !isMark && !(flags & ENDS_RECORD);
    const follows = opens === (pieces.length === 0) && method === methodAt(bytes, offset);
    if (!isChained || !follows || isEmpty) {
      throw new TapeDamage(offset, 'the chunk header does not follow from the one before');
    }
    need(bytes, offset, HEADER_BYTES + length, 'the chunk');
    if (isMark) yield 'mark';
    else pieces.push(bytes.subarray(offset + HEADER_BYTES, offset + HEADER_BYTES + length));
    if (flags & ENDS_RECORD && !isMark) {
      yield recordOf(pieces, method, offset);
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
    if (methodAt(bytes, offset) !== 0) return true;
    offset += HEADER_BYTES + littleEndianAt(bytes, offset, 2);
  }
  return false;
}

/** True if the file opens as an AWS or HET image does, however it goes on. */
export function hasAwsHeader(bytes: Uint8Array): boolean {
  const flags = bytes[4]! & ~(ZLIB | BZIP2 | ENDS_RECORD);
  return (
    bytes[2] === 0 && bytes[3] === 0 && !(bytes[5]! & ~BUS_TECH_ZLIB) && flags === STARTS_RECORD
  );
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
