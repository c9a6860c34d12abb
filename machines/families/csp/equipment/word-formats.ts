// How the adapter lays bytes in the host's 36-bit words, from left to right.
import { keyOf, type ValueOf } from '../../../basics/shape.ts';

/** The bits that a byte occupies, and how many of those it fills. */
const FIELDS = { A: [9, 8], B: [6, 6], C: [8, 8] } as const;
const WORD_BITS = 36;

export const FORMAT = keyOf(FIELDS);
export type Format = ValueOf<typeof FORMAT>;

/** A last partial word is padded with zeros. */
export function wordsOf(bytes: readonly number[], format: Format): number[] {
  const [width, filled] = FIELDS[format];
  const bits = bytes.map((byte) => (byte % 2 ** filled).toString(2).padStart(width, '0')).join('');
  return (bits.match(/.{1,36}/g) ?? []).map((word) => parseInt(word.padEnd(WORD_BITS, '0'), 2));
}

export function bytesOf(words: readonly number[], format: Format): number[] {
  const [width, filled] = FIELDS[format];
  const bits = words.map((word) => word.toString(2).padStart(WORD_BITS, '0')).join('');
  const fields = bits.match(new RegExp(`.{${width}}`, 'g')) ?? [];
  return fields.map((each) => parseInt(each, 2) % 2 ** filled);
}
