// Undoes bzip2, which Hercules uses for HET tapes: Huffman codes, move-to-front, the
// Burrows-Wheeler transform and runs, in that order.
import { InputError } from '../basics/errors.ts';
import { ByteWriter, startsWith } from './bytes.ts';

const BLOCK_MARK = 0x314159265359;
const END_MARK = 0x177245385090;
const BLOCK_UNIT = 100_000;
const SYMBOLS_IN_A_GROUP = 50;
const LONGEST_CODE = 20;
/** After this many equal bytes comes a count of more. */
const RUN = 4;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? (crc << 1) ^ 0x04c11db7 : crc << 1;
  return crc;
});

function insist(isSound: boolean): asserts isSound {
  if (!isSound) throw new InputError('its bzip2 data is damaged');
}

class Bits {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  take(count: number): number {
    insist(this.position + count <= 8 * this.bytes.length);
    let value = 0;
    for (const end = this.position + count; this.position < end; this.position++)
      value = 2 * value + ((this.bytes[this.position >> 3]! >> (7 - (this.position & 7))) & 1);
    return value;
  }

  /** From the next whole byte. */
  get rest(): Uint8Array {
    return this.bytes.subarray(Math.ceil(this.position / 8));
  }
}

function toFront(list: number[], index: number): number {
  const item = list[index]!;
  for (let at = index; at > 0; at--) list[at] = list[at - 1]!;
  return (list[0] = item);
}

function upTo(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** Reads a table of code lengths, and gives the function that reads a symbol by it. */
function readCode(bits: Bits, symbolCount: number): () => number {
  const byLength = upTo(LONGEST_CODE).map((): number[] => []);
  for (let symbol = 0, length = bits.take(5); symbol < symbolCount; symbol++) {
    while (bits.take(1)) length += bits.take(1) ? -1 : 1;
    insist(length >= 1 && length <= LONGEST_CODE);
    byLength[length - 1]!.push(symbol);
  }
  return () => {
    let rank = 0;
    for (const symbols of byLength) {
      rank = 2 * rank + bits.take(1);
      if (rank < symbols.length) return symbols[rank]!;
      rank -= symbols.length;
    }
    insist(false);
  };
}

/** The code changes after each group of symbols. */
function readCodes(bits: Bits, symbolCount: number): () => number {
  const order = upTo(bits.take(3));
  const selectors = upTo(bits.take(15)).map(() => {
    let index = 0;
    while (bits.take(1)) index++;
    insist(index < order.length);
    return toFront(order, index);
  });
  const codes = order.map(() => readCode(bits, symbolCount));
  let count = 0;
  return () => {
    const code = codes[selectors[Math.floor(count++ / SYMBOLS_IN_A_GROUP)] ?? -1];
    insist(code !== undefined);
    return code();
  };
}

/** Symbols 0 and 1 spell the length of a run, and the highest ends the block. */
function readLastColumn(bits: Bits, longest: number): Uint8Array {
  const isPresent = (): boolean => bits.take(1) === 1;
  const rows = upTo(16).filter(isPresent);
  const used = rows.flatMap((row) =>
    upTo(16)
      .filter(isPresent)
      .map((low) => 16 * row + low),
  );
  const nextSymbol = readCodes(bits, used.length + 2);
  const column = new ByteWriter();
  for (let run = 0, weight = 1; ;) {
    const symbol = nextSymbol();
    if (symbol < 2) {
      run += weight * (symbol + 1);
      weight *= 2;
    }
    insist(column.length + run <= longest);
    if (symbol < 2) continue;
    if (run > 0) column.bytes(new Uint8Array(run).fill(used[0]!));
    [run, weight] = [0, 1];
    if (symbol > used.length) return column.finish();
    column.bytes([toFront(used, symbol - 1)]);
  }
}

function unsorted(column: Uint8Array, origin: number): Uint8Array {
  insist(origin < column.length);
  const starts = new Uint32Array(257);
  for (const byte of column) starts[byte + 1]!++;
  for (let byte = 1; byte < 256; byte++) starts[byte]! += starts[byte - 1]!;
  const next = new Uint32Array(column.length);
  column.forEach((byte, index) => (next[starts[byte]!++] = index));
  let index = origin;
  return column.map(() => column[(index = next[index]!)]!);
}

function withRuns(bytes: Uint8Array): Uint8Array {
  const output = new ByteWriter();
  let start = 0;
  for (let index = 0, equal = 0; index < bytes.length; index++) {
    if (equal < RUN) {
      equal = equal > 0 && bytes[index] === bytes[index - 1] ? equal + 1 : 1;
      continue;
    }
    output.bytes(bytes.subarray(start, index));
    output.bytes(new Uint8Array(bytes[index]!).fill(bytes[index - 1]!));
    [start, equal] = [index + 1, 0];
  }
  output.bytes(bytes.subarray(start));
  return output.finish();
}

function readBlock(bits: Bits, longest: number): Uint8Array {
  const [expected, isRandomised, origin] = [bits.take(32), bits.take(1), bits.take(24)];
  const block = withRuns(unsorted(readLastColumn(bits, longest), origin));
  const crc = block.reduce((sum, byte) => (sum << 8) ^ CRC_TABLE[(sum >>> 24) ^ byte]!, -1);
  insist(!isRandomised && ~crc >>> 0 === expected);
  return block;
}

export function isBzip2(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'BZh') && startsWith(bytes.subarray(4), '1AY&SY');
}

/** A block at a time, so that the caller can stop at its limit. Streams may follow one another. */
export function* bzip2Blocks(bytes: Uint8Array): Generator<Uint8Array> {
  insist(isBzip2(bytes));
  for (let rest = bytes; isBzip2(rest);) {
    const longest = Math.min(9, rest[3]! & 0x0f) * BLOCK_UNIT;
    const bits = new Bits(rest.subarray(4));
    for (let mark = bits.take(48); mark !== END_MARK; mark = bits.take(48)) {
      insist(mark === BLOCK_MARK);
      yield readBlock(bits, longest);
    }
    bits.take(32);
    rest = bits.rest;
  }
}
