// Absolute "bioctal" paper tape, five frames to a word. A block is the frame 76, its first and last
// addresses, its words, the sum of their lower halves and the sum of their upper halves.
import { InputError } from '../../../../basics/errors.ts';
import type { PaperTape } from '../../../../media/medium.ts';
import { CHARACTER_MASK, CHARACTERS_IN_A_WORD, pack, unpack } from '../../processor/fieldata.ts';
import { HALF, joinHalves } from '../../processor/word.ts';
import { octal } from '../../../../basics/words.ts';
import { type ObjectProgram, type Run, runsOf } from './image.ts';
import { paperTapeLoader } from './loaders.ts';

const BLOCK_CODE = 0o76;
const LEADER = Array.from({ length: 60 }, () => 0);

function checkSums(words: readonly number[]): number[] {
  return [0, 15].map((place) => words.reduce((sum, word) => sum + ((word >> place) & HALF), 0));
}

function blockOf({ first, words }: Run): number[] {
  return [BLOCK_CODE, joinHalves(first, first + words.length - 1), ...words, ...checkSums(words)];
}

/** The format has no start address, so the block that begins there comes last. */
export function bioctalTape({ image, start }: ObjectProgram): PaperTape {
  const runs = runsOf(image, Infinity, start);
  const blocks = runs.toSorted(
    (one, other) => Number(one.first === start) - Number(other.first === start),
  );
  const frames = LEADER.concat(unpack(blocks.flatMap(blockOf)), LEADER);
  return { kind: 'paper-tape', frames: Uint8Array.from(frames) };
}

/** The 490's sixteen wired words cannot read bioctal, so its loader goes in front of such a tape. */
export function withTapeLoader(tape: PaperTape): PaperTape {
  if ((tape.frames.find((frame) => frame !== 0) ?? 0) % 0o100 !== BLOCK_CODE) return tape;
  const loader = LEADER.concat(unpack(paperTapeLoader().words));
  const frames = new Uint8Array(loader.length + tape.frames.length);
  frames.set(loader);
  frames.set(tape.frames, loader.length);
  return { kind: 'paper-tape', frames };
}

/** Where the first block's addresses begin, past the leader and any loader. */
function firstBlockOf(frames: Uint8Array): number {
  const pastLeader = (from: number): number =>
    frames.findIndex((frame, at) => at >= from && frame !== 0);
  const loader = unpack(paperTapeLoader().words);
  const first = pastLeader(0);
  const hasLoader = loader.every((frame, offset) => frames[first + offset] === frame);
  const block = hasLoader ? pastLeader(first + loader.length) : first;
  if (frames[block] !== BLOCK_CODE)
    throw new InputError('is not a bioctal tape: it does not begin with the frame 76');
  return block + 1;
}

export function readBioctal(tape: PaperTape): Map<number, number> {
  const frames = tape.frames.map((frame) => frame & CHARACTER_MASK);
  const image = new Map<number, number>();
  let at = firstBlockOf(frames);
  const take = (count: number): number[] =>
    pack(frames.subarray(at, (at += count * CHARACTERS_IN_A_WORD)));
  do {
    const [limits = 0] = take(1);
    const first = limits >> 15;
    const words = take(Math.max(0, (limits & HALF) - first + 1));
    if (take(2).join() !== checkSums(words).join())
      throw new InputError(
        `the block for ${octal(first, 5)} is cut short, or has a wrong check sum`,
      );
    words.forEach((word, offset) => image.set(first + offset, word));
  } while (take(1)[0] === BLOCK_CODE);
  return image;
}
