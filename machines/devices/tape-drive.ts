// A reel, a head and a capstan. Each operation takes effect at once; `onStopped` follows when the
// tape has had time to move. Tape never breaks, and an erased gap is not remembered.
import type { Controls } from '../core/controls.ts';
import { InputError } from '../basics/errors.ts';
import { type Scheduler, SECOND, type Timer } from '../core/scheduler.ts';
import { COUNT, FLAG, MESSAGE, oneOf, real } from '../basics/shape.ts';
import type { PartStates } from '../core/snapshot.ts';
import { insist, logOf, stateOf } from '../core/state.ts';
import type { Feed, Unit } from '../core/unit.ts';
import type { TapeView } from '../core/views.ts';
import { lengthOf, type Medium, MEDIUM_NOUNS, type Reel } from '../media/medium.ts';
import { MOST_STORED_ITEMS, TAPE_BLOCK } from '../media/shapes.ts';
import type { TapeBlock } from '../media/tape/block.ts';

/** In centimetres. */
export const INCH = 2.54;
/** Centimetres on a 2,400-foot reel, up to its end-of-tape marker. */
const REEL_LENGTH = 73_152;
/** 25 feet: what is left behind the marker, and how far a drive searches blank tape. */
const RUN_OUT_LENGTH = 762;
/** An image can be far longer than a real reel, and rounding can leave the head a hair behind 0. */
const POSITION = real(-1, 1e9);
const BLANK_REEL_NAME = 'Scratch';

/** Lengths are in centimetres and speeds in centimetres a second. */
export interface TapeDesign {
  readonly name: string;
  readonly speed: number;
  readonly rewindSpeed: number;
  readonly framesPerCentimetre: number;
  readonly gap: number;
  readonly startStopTime: number;
  readonly reversalTime: number;
  readonly onStopped: () => void;
}

export type Direction = 1 | -1;

export class TapeDrive implements Unit, Feed {
  readonly kind = 'reel';
  readonly label: string;
  readonly input: Feed = this;
  readonly output: Feed = this;
  readonly state = stateOf(
    {
      blocks: logOf(TAPE_BLOCK, MOST_STORED_ITEMS),
      reelName: MESSAGE.orNull().startingAt(BLANK_REEL_NAME),
      isLoaded: FLAG.startingAt(true),
      isWritten: FLAG,
      blockIndex: COUNT,
      position: POSITION,
      positionBefore: POSITION,
      direction: oneOf(1, -1),
      isRewinding: FLAG,
      cycles: COUNT,
    },
    ({ blockIndex, blocks }) => insist(blockIndex <= blocks.length, 'it is past its last block'),
  );
  private readonly motion: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly controls: Controls,
    private readonly design: TapeDesign,
  ) {
    this.label = design.name.replace(/\d+$/, ' unit $&');
    this.motion = scheduler.timer(design.name, () => {
      this.state.isRewinding = false;
      design.onStopped();
    });
    this.addControls();
  }

  get length(): number {
    return this.state.blocks.length;
  }

  get isWritten(): boolean {
    return this.state.isWritten;
  }

  get isMoving(): boolean {
    return this.motion.isPending;
  }

  get hasRing(): boolean {
    return this.controls.valueOf(`${this.design.name}-ring`) === 1;
  }

  get isAtLoadPoint(): boolean {
    return this.state.blockIndex === 0;
  }

  get isPastEndMarker(): boolean {
    return this.state.position > REEL_LENGTH;
  }

  get isOffTheEnd(): boolean {
    return this.state.position > REEL_LENGTH + RUN_OUT_LENGTH;
  }

  /**
   * Passes one block, or with `toMark` every block up to a tape mark, and gives the last one
   * passed; undefined if blank tape or the load point came first.
   */
  pass(direction: Direction, toMark = false): TapeBlock | undefined {
    const { state } = this;
    let distance = 0;
    let block: TapeBlock | undefined;
    do {
      block = state.blocks.at(direction === 1 ? state.blockIndex : state.blockIndex - 1);
      if (block === undefined) break;
      state.blockIndex += direction;
      distance += this.lengthOnTape(block);
    } while (toMark && block !== 'mark');
    const searched = block === undefined && direction === 1 ? RUN_OUT_LENGTH : 0;
    this.move(direction, distance, searched);
    return block;
  }

  /** Whatever lay beyond the head is lost, as on real tape. */
  write(block: TapeBlock): void {
    this.eraseAhead();
    this.state.blocks.push(block);
    this.state.blockIndex++;
    this.move(1, this.lengthOnTape(block));
  }

  erase(length: number): void {
    this.eraseAhead();
    this.move(1, 0, length);
  }

  rewind(andUnload = false): void {
    const { state, design } = this;
    const duration = design.reversalTime + (state.position / design.rewindSpeed) * SECOND;
    Object.assign(state, { positionBefore: state.position, position: 0, blockIndex: 0 });
    Object.assign(state, { direction: 1, isRewinding: true, isLoaded: !andUnload });
    state.cycles++;
    this.motion.start(duration);
  }

  /** An image is mounted without its write ring, unless it is blank. */
  load(medium: Medium, name: string): void {
    if (medium.kind !== 'reel') {
      throw new InputError(`${this.label} takes a reel, not ${MEDIUM_NOUNS[medium.kind]}`);
    }
    this.clear();
    this.state.blocks.pushAll(medium.blocks);
    Object.assign(this.state, { reelName: name, isLoaded: true });
    this.controls.set(`${this.design.name}-ring`, Number(medium.blocks.length === 0));
  }

  loadBlanks(): void {
    this.load({ kind: 'reel', blocks: [] }, BLANK_REEL_NAME);
  }

  takeBack(medium: Medium): boolean {
    const isUntouched = !this.isWritten && this.isAtLoadPoint && lengthOf(medium) === this.length;
    if (isUntouched) this.clear();
    return isUntouched;
  }

  contents(from?: number, to?: number): Reel {
    return { kind: 'reel', blocks: this.state.blocks.slice(from, to) };
  }

  clear(): void {
    this.state.blocks.truncate(0);
    Object.assign(this.state, { reelName: null, isLoaded: false, isWritten: false });
    Object.assign(this.state, { blockIndex: 0, position: 0, positionBefore: 0 });
  }

  view(): TapeView {
    const { reelName, isLoaded, isRewinding, blockIndex, cycles } = this.state;
    const { position: to, positionBefore: from } = this.state;
    const position = from + (to - from) * (this.motion.progress ?? 1);
    const blockCount = this.length;
    return {
      kind: 'tape',
      reelName,
      isLoaded,
      isRewinding,
      position,
      blockIndex,
      blockCount,
      cycles,
    };
  }

  parts(): PartStates {
    return { [this.design.name]: this.state };
  }

  private addControls(): void {
    const { state, controls, label } = this;
    const button = (name: string, act: () => void): void =>
      controls.add(`${this.design.name}-${name}`, {
        label: `${label} ${name.toUpperCase()}`,
        kind: 'button',
        act: () => state.reelName !== null && !this.isMoving && act(),
      });
    button('load', () => (state.isLoaded = true));
    button('rewind', () => state.isLoaded && this.rewind());
    button('unload', () => state.isLoaded && this.rewind(true));
    controls.add(`${this.design.name}-ring`, { label: `${label} write ring`, kind: 'switch' }, 1);
  }

  private lengthOnTape(block: TapeBlock): number {
    const frames = block === 'mark' ? 1 : block.data.length;
    return frames / this.design.framesPerCentimetre + this.design.gap;
  }

  private eraseAhead(): void {
    this.state.blocks.truncate(this.state.blockIndex);
    this.state.isWritten = true;
  }

  /** `idleLength` takes time but, holding no block, does not count towards the position. */
  private move(direction: Direction, distance: number, idleLength = 0): void {
    const { state, design } = this;
    const reversal = direction === state.direction ? 0 : design.reversalTime;
    const travel = ((distance + idleLength) / design.speed) * SECOND;
    state.positionBefore = state.position;
    state.position = this.isAtLoadPoint ? 0 : state.position + direction * distance;
    state.direction = direction;
    state.cycles++;
    this.motion.start(reversal + design.startStopTime + travel);
  }
}
