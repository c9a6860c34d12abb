// The framing that P7B tapes and CBN and BCD decks share: six bits of data, a parity bit, and
// the top bit set on the first frame of each record.

export const RECORD_START = 0x80;
export const FRAME_DATA = 0x3f;
export const FILE_MARK = 0x8f;
const PARITY_BIT = 0x40;

export type Parity = 'odd' | 'even';

export function parityOf(frame: number): Parity {
  let ones = 0;
  for (let bits = frame & ~RECORD_START; bits > 0; bits >>= 1) ones += bits & 1;
  return ones % 2 === 1 ? 'odd' : 'even';
}

export function framed(values: ArrayLike<number>, parity: Parity): Uint8Array {
  return Uint8Array.from(values, (value, index) => {
    const data = value & FRAME_DATA;
    return data | (parityOf(data) === parity ? 0 : PARITY_BIT) | (index === 0 ? RECORD_START : 0);
  });
}

export function* recordsOf(bytes: Uint8Array): Generator<{ frames: Uint8Array; offset: number }> {
  let offset = 0;
  for (let end = 1; end <= bytes.length; end++) {
    if (end < bytes.length && (bytes[end]! & RECORD_START) === 0) continue;
    yield { frames: bytes.subarray(offset, end), offset };
    offset = end;
  }
}
