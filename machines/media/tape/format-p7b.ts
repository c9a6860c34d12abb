// P7B: seven-track frames with their recorded parity.
import {
  FILE_MARK,
  FRAME_DATA,
  framed,
  parityOf,
  RECORD_START,
  recordsOf,
  unframed,
} from '../seven-track.ts';
import type { TapeBlock } from './block.ts';
import { TapeDamage, type TapeFormat } from './format.ts';

function blockOf(frames: Uint8Array): TapeBlock {
  if (frames.every((frame) => (frame | RECORD_START) === FILE_MARK)) return 'mark';
  const { data, isSound } = unframed(frames);
  return {
    data,
    ...(parityOf(frames[0]!) === 'even' && { evenParity: true }),
    ...(!isSound && { damaged: true }),
  };
}

function lossOf(data: Uint8Array): string | undefined {
  for (let index = 0; index < data.length; index++)
    if (data[index]! > FRAME_DATA) return 'the top two bits of its bytes';
  return undefined;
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
  lossOf,
  writer: (output) => (block) =>
    output.bytes(
      block === 'mark' ? [FILE_MARK] : framed(block.data, block.evenParity ? 'even' : 'odd'),
    ),
};
