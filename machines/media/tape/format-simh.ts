// SIMH and E11: each record lies between two copies of its length. SIMH pads odd records.
import { littleEndianAt } from '../bytes.ts';
import type { TapeBlock } from './block.ts';
import { need, type Note, TapeDamage, type TapeFormat } from './format.ts';

const TAPE_MARK = 0;
const END_OF_MEDIUM = 0xffffffff;
const ERASE_GAP = 0xfffffffe;
const HALF_GAP = 0xfffeffff;
const ERROR_FLAG = 0x80000000;
const FIRST_ILLEGAL = 0xfffe0000;
const LENGTH_MASK = 0x0fffffff;
/** In the standard format, which is the one that we write. */
const LONGEST_RECORD = 0x00ffffff;

/** A word's top four bits (SIMH Magtape Representation and Handling, 2022, "Extended Format"). */
const Class = { GOOD: 0x0, PRIVATE_MARKER: 0x7, BAD: 0x8, DESCRIPTION: 0xe, MARKER: 0xf } as const;

function nameOfClass(kind: number): string {
  if (kind === Class.DESCRIPTION) return 'description record';
  const isMarker = kind === Class.PRIVATE_MARKER || kind === Class.MARKER;
  return `${kind < Class.BAD ? 'private' : 'reserved'} ${isMarker ? 'marker' : 'record'}`;
}

function* read(bytes: Uint8Array, padsToEven: boolean, note?: Note): Generator<TapeBlock> {
  let offset = 0;
  while (offset < bytes.length) {
    need(bytes, offset, 4, 'a length word');
    const word = littleEndianAt(bytes, offset, 4);
    if (word === END_OF_MEDIUM) return;
    if (word === TAPE_MARK) yield 'mark';
    if (word === TAPE_MARK || word === ERASE_GAP || word === HALF_GAP) {
      offset += word === HALF_GAP ? 2 : 4;
      continue;
    }
    if (word >= FIRST_ILLEGAL && word < HALF_GAP)
      throw new TapeDamage(offset, 'no valid length word');
    const [kind, length] = [word >>> 28, word & LENGTH_MASK];
    const isMarker = kind === Class.PRIVATE_MARKER || kind === Class.MARKER;
    const size = isMarker ? 4 : 8 + length + (padsToEven ? length % 2 : 0);
    need(bytes, offset, size, 'the record');
    if (littleEndianAt(bytes, offset + size - 4, 4) !== word) {
      throw new TapeDamage(offset, 'the lengths before and after the record differ');
    }
    const data = bytes.subarray(offset + 4, offset + 4 + length);
    if (kind === Class.GOOD) yield { data };
    else if (kind !== Class.BAD) note?.(offset, `a ${nameOfClass(kind)} is passed over`);
    else if (length > 0) yield { data, damaged: true };
    else {
      note?.(offset, 'a bad record with no data is kept as one byte of zero');
      yield { data: new Uint8Array(1), damaged: true };
    }
    offset += size;
  }
}

function lengthFramed(name: string, extension: string, padsToEven: boolean): TapeFormat {
  return {
    name,
    description: name.toUpperCase(),
    extensions: [extension],
    flagsErrors: true,
    read: (bytes, note) => read(bytes, padsToEven, note),
    lossOf: (data) => (data.length > LONGEST_RECORD ? `bytes past ${LONGEST_RECORD}` : undefined),
    writer: (output) => (block) => {
      if (block === 'mark') return output.littleEndian(TAPE_MARK, 4);
      const data = block.data.subarray(0, LONGEST_RECORD);
      const word = data.length + (block.damaged ? ERROR_FLAG : 0);
      output.littleEndian(word, 4);
      output.bytes(data);
      if (padsToEven && data.length % 2 === 1) output.bytes([0]);
      output.littleEndian(word, 4);
    },
  };
}

export const SIMH = lengthFramed('simh', 'tap', true);
export const E11 = lengthFramed('e11', 'e11', false);
