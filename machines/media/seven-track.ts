// The framing that P7B tapes and CBN and BCD decks share: six bits of data, a parity bit, and
// the top bit set on the first frame of each record.

export const RECORD_START = 0x80;
export const FRAME_DATA = 0x3f;
export const FILE_MARK = 0x8f;
const PARITY_BIT = 0x40;

export type Parity = 'odd' | 'even';

/** For each seven bits, 1 if an odd number of them are set. */
const IS_ODD = new Uint8Array(RECORD_START);
for (let bits = 1; bits < RECORD_START; bits++) IS_ODD[bits] = IS_ODD[bits >> 1]! ^ (bits & 1);

export function parityOf(frame: number): Parity {
  return IS_ODD[frame & ~RECORD_START] ? 'odd' : 'even';
}

export function framed(values: ArrayLike<number>, parity: Parity): Uint8Array {
  const frames = new Uint8Array(values.length);
  const wanted = Number(parity === 'odd');
  for (let index = 0; index < values.length; index++) {
    const data = values[index]! & FRAME_DATA;
    frames[index] = data | ((IS_ODD[data]! ^ wanted) * PARITY_BIT);
  }
  frames[0]! |= RECORD_START;
  return frames;
}

/** The six bits of each frame, and whether every frame has the parity of the first. */
export function unframed(frames: Uint8Array): { data: Uint8Array; isSound: boolean } {
  const data = new Uint8Array(frames.length);
  let odd = 0;
  for (let index = 0; index < frames.length; index++) {
    data[index] = frames[index]! & FRAME_DATA;
    odd += IS_ODD[frames[index]! & ~RECORD_START]!;
  }
  return { data, isSound: odd === 0 || odd === frames.length };
}

export function* recordsOf(bytes: Uint8Array): Generator<{ frames: Uint8Array; offset: number }> {
  let offset = 0;
  for (let end = 1; end <= bytes.length; end++) {
    if (end < bytes.length && (bytes[end]! & RECORD_START) === 0) continue;
    yield { frames: bytes.subarray(offset, end), offset };
    offset = end;
  }
}
