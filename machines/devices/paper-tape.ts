// A paper-tape reader and punch, for any number of tracks up to eight. Each transfer takes effect
// at once; `onStopped` follows when the tape has had time to move. Tape never tears.
import { InputError } from '../basics/errors.ts';
import type { Scheduler, Timer } from '../core/scheduler.ts';
import { bits, COUNT, sealed } from '../basics/shape.ts';
import type { PartStates } from '../core/snapshot.ts';
import { type Described, insist, logOf, stateOf } from '../core/state.ts';
import type { Feed, Holder, Unit } from '../core/unit.ts';
import type { PaperTapeView } from '../core/views.ts';
import { type Medium, MEDIUM_NOUNS, type PaperTape } from '../media/medium.ts';
import { MOST_STORED_ITEMS, PAPER_TAPE_FRAMES } from '../media/shapes.ts';

/** A 1,000-foot roll at ten frames to the inch, so that a runaway program runs out. */
const FRAMES_IN_A_ROLL = 120_000;
const VISIBLE_FRAMES = 200;

interface PaperTapeDesign {
  readonly name: string;
  readonly frameTime: number;
  readonly onStopped: () => void;
}

abstract class PaperTapeUnit implements Unit, Holder {
  readonly kind = 'paper-tape';
  readonly label: string;
  abstract readonly isWritten: boolean;
  protected readonly travel = stateOf(
    { position: COUNT, positionBefore: COUNT, cycles: COUNT },
    ({ position }) => insist(position <= this.length, 'it is past the end of the tape'),
  );
  private readonly motion: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly design: PaperTapeDesign,
  ) {
    this.label = design.name.replace('paper-', 'paper-tape ');
    this.motion = scheduler.timer(design.name, design.onStopped);
  }

  abstract get length(): number;
  abstract contents(from?: number, to?: number): PaperTape;
  protected abstract readonly state: Described;

  get isMoving(): boolean {
    return this.motion.isPending;
  }

  clear(): void {
    Object.assign(this.travel, { position: 0, positionBefore: 0 });
  }

  view(): PaperTapeView {
    const { position: to, positionBefore: from, cycles } = this.travel;
    const position = from + (to - from) * (this.motion.progress ?? 1);
    const firstNearby = Math.max(0, Math.floor(position) - VISIBLE_FRAMES);
    const nearby = [...this.contents(firstNearby, Math.floor(position) + VISIBLE_FRAMES).frames];
    const kind = this.isWritten ? 'paper-punch' : 'paper-reader';
    const { length, isMoving } = this;
    return { kind, position, length, nearby, firstNearby, isMoving, cycles };
  }

  parts(): PartStates {
    return { [this.design.name]: this.state, [`${this.design.name} travel`]: this.travel };
  }

  protected move(frames: number): void {
    this.travel.positionBefore = this.travel.position;
    this.travel.position += frames;
    this.travel.cycles++;
    this.motion.start(frames * this.design.frameTime);
  }
}

export class PaperTapeReader extends PaperTapeUnit implements Feed {
  readonly isWritten = false;
  readonly input: Feed = this;
  protected readonly state = stateOf({ tape: sealed(PAPER_TAPE_FRAMES) });

  get length(): number {
    return this.state.tape.sealed.length;
  }

  /** It holds a tape, and has not begun on it. */
  get isAtStart(): boolean {
    return this.length > 0 && this.framesLeft === this.length;
  }

  get framesLeft(): number {
    return this.length - this.travel.position;
  }

  /** Reads up to `most` frames, stopping early after one that `isLast`, or at the tape's end. */
  read(most: number, isLast?: (frame: number) => boolean): Uint8Array {
    const { position } = this.travel;
    const ahead = this.state.tape.sealed.subarray(position, position + most);
    const count = (isLast ? ahead.findIndex(isLast) + 1 : 0) || ahead.length;
    this.move(count);
    return ahead.subarray(0, count);
  }

  /** A tape takes the place of the last. */
  load(medium: Medium): void {
    if (medium.kind !== 'paper-tape') {
      throw new InputError(`the ${this.label} takes paper tape, not ${MEDIUM_NOUNS[medium.kind]}`);
    }
    this.clear();
    this.state.tape = { sealed: medium.frames };
  }

  loadBlanks(count: number): void {
    this.load({ kind: 'paper-tape', frames: new Uint8Array(count) });
  }

  takeBack(medium: Medium): boolean {
    const isSame = medium.kind === 'paper-tape' && medium.frames.length === this.length;
    if (!isSame || this.travel.position > 0) return false;
    this.clear();
    return true;
  }

  contents(from?: number, to?: number): PaperTape {
    return { kind: 'paper-tape', frames: this.state.tape.sealed.slice(from, to) };
  }

  override clear(): void {
    super.clear();
    this.state.tape = { sealed: new Uint8Array() };
  }
}

export class PaperTapePunch extends PaperTapeUnit {
  readonly isWritten = true;
  readonly output: Holder = this;
  protected readonly state = stateOf({ frames: logOf(bits(8), MOST_STORED_ITEMS) });

  get length(): number {
    return this.state.frames.length;
  }

  get isOutOfTape(): boolean {
    return this.length >= FRAMES_IN_A_ROLL;
  }

  punch(frames: readonly number[]): void {
    this.state.frames.pushAll(frames);
    this.move(frames.length);
  }

  contents(from?: number, to?: number): PaperTape {
    return { kind: 'paper-tape', frames: Uint8Array.from(this.state.frames.slice(from, to)) };
  }

  override clear(): void {
    super.clear();
    this.state.frames.truncate(0);
  }
}
