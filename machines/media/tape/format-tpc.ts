// TPC: a 16-bit length, the data, and a pad to an even length.
import { littleEndianAt } from '../bytes.ts';
import { need, type TapeFormat } from './format.ts';

const END_OF_MEDIUM = 0xffff;
const LONGEST_RECORD = 0xfffe;

export const TPC: TapeFormat = {
  name: 'tpc',
  description: 'TPC',
  extensions: ['tpc'],
  flagsErrors: false,
  *read(bytes) {
    let offset = 0;
    while (offset < bytes.length) {
      need(bytes, offset, 2, 'a length word');
      const length = littleEndianAt(bytes, offset, 2);
      if (length === END_OF_MEDIUM && offset + 2 === bytes.length) return;
      const size = 2 + length + (length % 2);
      need(bytes, offset, size, 'the record');
      yield length === 0 ? 'mark' : { data: bytes.subarray(offset + 2, offset + 2 + length) };
      offset += size;
    }
  },
  lossOf: (data) => (data.length > LONGEST_RECORD ? `bytes past ${LONGEST_RECORD}` : undefined),
  writer: (output) => (block) => {
    if (block === 'mark') return output.littleEndian(0, 2);
    const data = block.data.subarray(0, LONGEST_RECORD);
    output.littleEndian(data.length, 2);
    output.bytes(data);
    if (data.length % 2 === 1) output.bytes([0]);
  },
};
