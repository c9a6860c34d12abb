// Starting, stopping and pacing a processor that runs a slice of time at once, and skips its wait
// loops. An instruction takes effect as it begins, and timers fire between instructions.
import { Breakpoints } from './breakpoints.ts';
import type { StoreWatch } from './store-watch.ts';
import type { RowMeter } from './row-meter.ts';
import { MICROSECOND, MILLISECOND, type Scheduler } from './scheduler.ts';
import { COUNT, FLAG, oneOf, type ValueOf, whole } from '../basics/shape.ts';
import { stateOf } from './state.ts';

/** Short enough for the lamps to be sampled often, and no multiple of a likely loop's time. */
const SAMPLED_SLICE = 397 * MICROSECOND;
const LONGEST_SLICE = 50 * MILLISECOND;

const LAST_ADDRESS = 2 ** 24;

const STOP_CAUSE = oneOf('cleared', 'operator', 'breakpoint', 'halt', 'fault');
export type StopCause = ValueOf<typeof STOP_CAUSE>;

export abstract class SlicedProcessor {
  readonly breakpoints: Breakpoints;
  readonly sequence = stateOf({
    /** Null while running. */
    stop: STOP_CAUSE.orNull().startingAt('cleared'),
    instructionCount: COUNT,
    /** A breakpoint here is passed, once. */
    startedAt: whole(-1, LAST_ADDRESS).startingAt(-1),
    /** The breakpoint that is set at the machine's own panel. */
    addressStop: whole(0, LAST_ADDRESS).orNull(),
    isSingleStep: FLAG,
    eventsWhileStopped: COUNT,
    /** The instruction count when a wait loop last went round undisturbed. */
    spunAt: COUNT.or(oneOf(-Infinity)),
    /** It is in a wait loop, which is not run until something happens that could end it. */
    isIdling: FLAG,
  });
  /** Sampled after each slice. They change no state, and nor does the length of a slice. */
  meters: readonly RowMeter[] = [];

  constructor(
    protected readonly scheduler: Scheduler,
    storeWatch: StoreWatch,
  ) {
    this.breakpoints = new Breakpoints(storeWatch);
  }

  abstract get nextAddress(): number;
  /** Executes from 1 to `most` instructions, beginning none after `span`, and moves the clock. */
  protected abstract execute(span: number, most: number): void;
  abstract takeInterrupts(): void;

  get isRunning(): boolean {
    return this.sequence.stop === null;
  }

  start(): void {
    this.sequence.stop = null;
    this.sequence.startedAt = this.nextAddress;
    this.sequence.isSingleStep = false;
    this.sequence.eventsWhileStopped = 0;
    this.wake();
  }

  stopAfterOne(): void {
    this.sequence.isSingleStep = true;
  }

  stop(cause: StopCause): void {
    this.sequence.stop = cause;
    this.sequence.eventsWhileStopped = 0;
    this.wake();
  }

  /** Call when anything but the processor changes what a wait loop might be testing. */
  wake(): void {
    this.sequence.isIdling = false;
    this.sequence.spunAt = -Infinity;
  }

  /** Call at the closing jump of a loop of `length` instructions that only tests. */
  protected spin(length: number): void {
    const { sequence } = this;
    sequence.isIdling = sequence.instructionCount - sequence.spunAt === length;
    sequence.spunAt = sequence.instructionCount;
  }

  runSlice(until: number, instructionLimit: number): void {
    const { breakpoints, sequence, nextAddress } = this;
    const { now, nextDue } = this.scheduler.state;
    const isPassing = sequence.startedAt === nextAddress;
    sequence.startedAt = -1;
    const isCareful =
      breakpoints.size > 0 || sequence.addressStop !== null || sequence.isSingleStep;
    if (sequence.isSingleStep && !isPassing) return this.stop('operator');
    const isAtAddressStop = sequence.addressStop === nextAddress && !isPassing;
    if (isAtAddressStop || breakpoints.stopBefore(nextAddress, isPassing))
      return this.stop('breakpoint');
    const slice = this.meters[0]?.isFull ? LONGEST_SLICE : SAMPLED_SLICE;
    const span = Math.ceil(Math.min(slice, until - now, nextDue - now));
    const left = instructionLimit - sequence.instructionCount;
    this.execute(span | 0, isCareful ? 1 : Math.min(slice, left) | 0);
  }
}
