// Words on the Uniservos of both machines.
import { MILLISECOND } from '../../../core/scheduler.ts';
import { INCH, type TapeDesign } from '../../../devices/tape-drive.ts';
import type { TapeRecord } from '../../../media/tape/block.ts';
import { framesOfWords, wordsOfFrames } from '../../../media/tape/word-frames.ts';

export const FRAMES_IN_A_WORD = 6;

export type TapeKind = Omit<TapeDesign, 'name' | 'onStopped'>;

/** In inches a second, frames an inch, inches of gap, and milliseconds. */
export function tapeKind(
  speed: number,
  density: number,
  gap: number,
  startStop: number,
  reversal: number,
): TapeKind {
  return {
    speed: speed * INCH,
    rewindSpeed: 2 * speed * INCH,
    framesPerCentimetre: density / INCH,
    gap: gap * INCH,
    startStopTime: startStop * MILLISECOND,
    reversalTime: reversal * MILLISECOND,
  };
}

export function recordOf(words: readonly number[]): TapeRecord {
  return { data: framesOfWords(words, FRAMES_IN_A_WORD) };
}

/** In the order in which they pass the head. */
export function wordsOfRecord({ data }: TapeRecord, direction: 1 | -1): number[] {
  const words = wordsOfFrames(data, FRAMES_IN_A_WORD);
  return direction === 1 ? words : words.reverse();
}
