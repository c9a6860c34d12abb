// P7B: seven-track frames with their recorded parity.
import {
  FILE_MARK,
  FRAME_DATA,
  framed,
  parityOf,
  RECORD_START,
  recordsOf,
} from '../seven-track.ts';
import type { TapeBlock } from './block.ts';
import { TapeDamage, type TapeFormat } from './format.ts';

function blockOf(frames: Uint8Array): TapeBlock {
  if (frames.every((frame) => (frame | RECORD_START) === FILE_MARK)) return 'mark';
  const parity = parityOf(frames[0]!);
  return {
    data: frames.map((frame) => frame & FRAME_DATA),
    ...(parity === 'even' && { evenParity: true }),
    ...(frames.some((frame) => parityOf(frame) !== parity) && { damaged: true }),
  };
}

export const P7B: TapeFormat = {
  name: 'p7b',
  description: 'P7B',
  extensions: ['p7b'],
  flagsErrors: false,
  *read(bytes) {
    if (bytes.length > 0 && !(bytes[0]! & RECORD_START)) {
      throw new TapeDamage(0, 'the first frame has no record mark');
    }
    for (const { frames } of recordsOf(bytes)) yield blockOf(frames);
  },
  write(blocks, output, lose) {
    blocks.forEach((block, index) => {
      if (block === 'mark') return output.bytes([FILE_MARK]);
      if (block.data.some((byte) => byte > FRAME_DATA))
        lose(index, 'the top two bits of its bytes');
      output.bytes(framed(block.data, block.evenParity ? 'even' : 'odd'));
    });
  },
};
