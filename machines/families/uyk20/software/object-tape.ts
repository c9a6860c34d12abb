// Our load format. A block is the words: origin, count, entry, data, and the sum of all those.
// An entry of zero means that another block follows, so eight blank frames are an empty block.
import { InputError } from '../../../basics/errors.ts';
import type { StorageImage } from '../../../core/language.ts';
import type { Medium, PaperTape } from '../../../media/medium.ts';
import { bytesOfWords, WORD, wordsOfBytes } from '../processor/word.ts';

/** The command cells, and the few after them in which the bootstrap works. */
export const LOADER_CELLS = [0o140, 0o147] as const;
const LEADER = Array.from({ length: 16 }, () => 0);
const HEADING = 3;
const LONGEST_BLOCK = 4096;

function sumOf(words: readonly number[]): number {
  return words.reduce((sum, word) => (sum + word) & WORD, 0);
}

function block(origin: number, entry: number, data: readonly number[]): number[] {
  const words = [origin, data.length, entry, ...data];
  return [...words, sumOf(words)];
}

export function objectTape(image: StorageImage, entry: number): PaperTape {
  const runs: { origin: number; data: number[] }[] = [];
  for (const [address, word] of image) {
    const last = runs.at(-1);
    const isNext = last && last.origin + last.data.length === address;
    if (isNext && last.data.length < LONGEST_BLOCK) last.data.push(word);
    else runs.push({ origin: address, data: [word] });
  }
  const blocks = runs.flatMap(({ origin, data }, index) =>
    block(origin, index === runs.length - 1 ? entry : 0, data),
  );
  return { kind: 'paper-tape', frames: Uint8Array.from(bytesOfWords([...LEADER, ...blocks])) };
}

function framesOf(medium: Medium): ArrayLike<number> {
  if (medium.kind === 'paper-tape') return medium.frames;
  if (medium.kind !== 'reel')
    throw new InputError('an AN/UYK-20 program is a paper tape or a reel');
  return medium.blocks.flatMap((each) => (each === 'mark' ? [] : [...each.data]));
}

export function readObject(medium: Medium): StorageImage {
  const words = wordsOfBytes(framesOf(medium));
  const image = new Map<number, number>();
  for (let start = 0; ;) {
    const [origin = 0, count = 0, entry = 0] = words.slice(start, start + HEADING);
    const end = start + HEADING + count;
    const place = `the block at frame ${2 * start + 1}`;
    if (end >= words.length)
      throw new InputError(`the tape ends in ${place}, with no entry address`);
    if (sumOf(words.slice(start, end)) !== words[end])
      throw new InputError(`${place} has a wrong sum`);
    for (let at = 0; at < count; at++)
      image.set((origin + at) & WORD, words[start + HEADING + at]!);
    if (entry !== 0) return image;
    start = end + 1;
  }
}
