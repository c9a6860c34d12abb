import type { Breakpoints } from './breakpoints.ts';
import { Sequencer } from './sequencer.ts';
import type { SlicedProcessor } from './sliced-processor.ts';

/** A channel program can loop for ever behind a stopped processor, and a job would never end. */
const MOST_EVENTS_WHILE_STOPPED = 200_000;

/** All that a System needs for running, if its processor is a SlicedProcessor. */
export abstract class SlicedSequencer extends Sequencer {
  abstract readonly processor: SlicedProcessor;

  /** Lets the units notice what the operator has given them since the last run. */
  protected abstract resumeUnits(): void;

  get breakpoints(): Breakpoints {
    return this.processor.breakpoints;
  }

  get instructionCount(): number {
    return this.processor.sequence.instructionCount;
  }

  get nextAddress(): number {
    return this.processor.nextAddress;
  }

  get isRunning(): boolean {
    return this.processor.isRunning;
  }

  start(): void {
    this.processor.start();
  }

  stop(): void {
    if (this.isRunning) this.processor.stop('operator');
  }

  /** True while the clock must stand still, for an answer from outside the machine. */
  protected get isHeld(): boolean {
    return false;
  }

  protected override get canExecute(): boolean {
    return this.isRunning && !this.processor.sequence.isIdling;
  }

  protected override get isMoving(): boolean {
    if (this.isHeld || this.canExecute) return true;
    const { eventsWhileStopped } = this.processor.sequence;
    return this.scheduler.hasPending && eventsWhileStopped < MOST_EVENTS_WHILE_STOPPED;
  }

  protected override catchUp(): void {
    this.resumeUnits();
    this.attend();
  }

  protected execute(until: number, instructionLimit: number): void {
    const { now, nextDue } = this.scheduler.state;
    if (nextDue > now) this.processor.runSlice(until, instructionLimit);
    this.sampleSince(now);
  }

  protected override idle(until: number): void {
    const { now } = this;
    super.idle(until);
    this.sampleSince(now);
  }

  protected override attend(): void {
    const { processor, scheduler } = this;
    if (scheduler.state.nextDue <= scheduler.now && !this.isHeld) {
      if (!processor.isRunning) processor.sequence.eventsWhileStopped++;
      processor.wake();
      scheduler.fireDue();
    }
    if (this.isHeld) this.endRun();
    else if (processor.isRunning) processor.takeInterrupts();
  }

  private sampleSince(time: number): void {
    for (const meter of this.processor.meters) meter.sample(this.now - time);
  }
}
