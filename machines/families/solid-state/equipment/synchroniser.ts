// The tape synchroniser: one buffer, and one block in motion at a time. Gain is ignored, and both
// densities take the same length of tape.
import type { Controls } from '../../../core/controls.ts';
import { MILLISECOND, type Scheduler } from '../../../core/scheduler.ts';
import { arrayLike, bits, FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import { INCH, TapeDrive } from '../../../devices/tape-drive.ts';
import { pairsOf, wordsOfColumns } from './card-words.ts';
import { BLOCK_PAIRS, BLOCK_WORDS, TAPE_INTERLACE } from './interlaces.ts';
import { LEVELS, type Storage } from '../processor/storage.ts';
import { DIGITS, digitsOf, isNegative, type Word, WORD_BITS, wordOf } from '../processor/word.ts';

/** In USS mode a word is a frame for its sign and one for each digit. */
const WORD_FRAMES = DIGITS + 1;
const UNISERVO = {
  speed: 100 * INCH,
  rewindSpeed: 100 * INCH,
  framesPerCentimetre: 250 / INCH,
  gap: 1.05 * INCH,
  startStopTime: 12 * MILLISECOND,
  reversalTime: 600 * MILLISECOND,
  onStopped: (): void => {},
};

export class Synchroniser {
  /** The buffer is the image of a band. */
  readonly state = stateOf({
    buffer: arrayLike(new Float64Array(LEVELS), bits(WORD_BITS)),
    holdsPairs: FLAG,
  });
  readonly drives: readonly TapeDrive[];

  constructor(scheduler: Scheduler, controls: Controls, count: number) {
    this.drives = Array.from(
      { length: count },
      (_, index) => new TapeDrive(scheduler, controls, { ...UNISERVO, name: `tape${index + 1}` }),
    );
  }

  get isBusy(): boolean {
    return this.drives.some(({ isMoving, state }) => isMoving && !state.isRewinding);
  }

  /** Servo 0 is the tenth unit. */
  drive(servo: number): TapeDrive | undefined {
    return this.drives[(servo + 9) % 10];
  }

  load(storage: Storage, band: number): void {
    for (const level of TAPE_INTERLACE.flat())
      this.state.buffer[level] = storage.read(band + level);
  }

  unload(storage: Storage, band: number): void {
    const { buffer, holdsPairs } = this.state;
    for (const level of this.levels(holdsPairs).flat()) storage.write(band + level, buffer[level]!);
  }

  /** Gives false at blank tape, a tape mark, or a block that is damaged or of the other mode. */
  read(drive: TapeDrive, inPairs: boolean, isBackward: boolean): boolean {
    const block = drive.pass(isBackward ? -1 : 1);
    const frames = inPairs ? DIGITS : WORD_FRAMES;
    const words = this.levels(inPairs);
    if (!block || block === 'mark' || block.damaged || block.data.length !== words.length * frames)
      return false;
    words.forEach((levels, index) => {
      const parts = wordsOfFrames([...block.data.subarray(index * frames, (index + 1) * frames)]);
      levels.forEach((level, part) => (this.state.buffer[level] = parts[part]!));
    });
    this.state.holdsPairs = inPairs;
    return true;
  }

  write(drive: TapeDrive, inPairs: boolean): boolean {
    if (!drive.hasRing || drive.isPastEndMarker) return false;
    const words = this.levels(inPairs).map((levels) =>
      levels.map((level) => this.state.buffer[level]!),
    );
    drive.write({ data: Uint8Array.from(words.flatMap(framesOfWords)) });
    return true;
  }

  parts(): PartStates {
    return Object.assign(
      { synchroniser: this.state },
      ...this.drives.map((drive) => drive.parts()),
    );
  }

  private levels(inPairs: boolean): (readonly number[])[] {
    return TAPE_INTERLACE.slice(0, inPairs ? BLOCK_PAIRS : BLOCK_WORDS).map((levels) =>
      levels.slice(0, inPairs ? 2 : 1),
    );
  }
}

function framesOfWords(parts: readonly Word[]): number[] {
  if (parts.length === 1) return [Number(isNegative(parts[0]!)), ...digitsOf(parts[0]!)];
  return pairsOf(parts).map(([numeric, zone]) => ((zone & 3) << 4) | numeric);
}

function wordsOfFrames(frames: readonly number[]): Word[] {
  if (frames.length === DIGITS)
    return wordsOfColumns(frames.map((frame) => [frame & 15, (frame >> 4) & 3]));
  return [
    wordOf(
      frames.slice(1).map((frame) => frame & 15),
      frames[0] !== 0,
    ),
  ];
}
