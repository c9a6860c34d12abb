// SIMH and E11: each record lies between two copies of its length. SIMH pads odd records.
import { littleEndianAt } from '../bytes.ts';
import type { TapeBlock } from './block.ts';
import { need, TapeDamage, type TapeFormat } from './format.ts';

const TAPE_MARK = 0;
const END_OF_MEDIUM = 0xffffffff;
const ERASE_GAP = 0xfffffffe;
const HALF_GAP = 0xfffeffff;
const ERROR_FLAG = 0x80000000;
const RESERVED_BITS = 0x7f000000;
const LONGEST_RECORD = 0x00ffffff;

function* read(bytes: Uint8Array, padsToEven: boolean): Generator<TapeBlock> {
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
    const length = word & LONGEST_RECORD;
    if (word & RESERVED_BITS || length === 0) throw new TapeDamage(offset, 'no valid length word');
    const padded = padsToEven ? length + (length % 2) : length;
    need(bytes, offset, padded + 8, 'the record');
    if (littleEndianAt(bytes, offset + 4 + padded, 4) !== word) {
      throw new TapeDamage(offset, 'the lengths before and after the record differ');
    }
    const data = bytes.subarray(offset + 4, offset + 4 + length);
    yield word & ERROR_FLAG ? { data, damaged: true } : { data };
    offset += padded + 8;
  }
}

function lengthFramed(name: string, extension: string, padsToEven: boolean): TapeFormat {
  return {
    name,
    description: name.toUpperCase(),
    extensions: [extension],
    flagsErrors: true,
    read: (bytes) => read(bytes, padsToEven),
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
