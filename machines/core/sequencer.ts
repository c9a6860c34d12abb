// The run loop, which shares emulated time between a processor and the units that work beside it.
// Each family's System is a Sequencer: it cables the parts together, and says what one turn does.
import type { Breakpoints } from './breakpoints.ts';
import { Controls } from './controls.ts';
import { Scheduler } from './scheduler.ts';
import type { PartStates } from './snapshot.ts';
import type { Unit } from './unit.ts';

export abstract class Sequencer {
  readonly scheduler = new Scheduler();
  readonly controls = new Controls();
  abstract readonly units: Readonly<Record<string, Unit>>;
  abstract readonly breakpoints: Breakpoints;
  abstract readonly instructionCount: number;
  abstract readonly nextAddress: number;
  abstract readonly isRunning: boolean;
  private isRunOver = false;

  abstract start(): void;
  /** Does nothing unless the processor is running. */
  abstract stop(): void;
  abstract jump(address: number): void;
  abstract parts(): PartStates;
  /** Executes instructions and moves the clock, beginning none after `until` or the next timer. */
  protected abstract execute(until: number, instructionLimit: number): void;

  get now(): number {
    return this.scheduler.now;
  }

  /** Moving, or bound to be once a run has caught up with the operator. Asking changes nothing. */
  get isBusy(): boolean {
    return this.isMoving;
  }

  run(span: number, instructionLimit: number): void {
    const clock = this.scheduler.state;
    const until = clock.now + span;
    this.isRunOver = false;
    this.catchUp(span);
    while (!this.isRunOver && clock.now < until && this.isMoving) {
      this.sampleLamps();
      const mayGoOn = this.instructionCount < instructionLimit || !this.heedsLimit;
      if (!mayGoOn) return;
      if (this.canExecute) this.execute(until, instructionLimit);
      else this.idle(until);
      this.attend();
    }
  }

  /** A running processor may still have to wait, for a unit or an interrupt. */
  protected get canExecute(): boolean {
    return this.isRunning;
  }

  /** Time passes only while this holds. */
  protected get isMoving(): boolean {
    return this.canExecute || this.scheduler.hasPending;
  }

  /** True if a run that has done its count of instructions ends here, whatever else is pending. */
  protected get heedsLimit(): boolean {
    return this.canExecute;
  }

  /** Begins each run: the units notice what the operator has done since the last. */
  protected catchUp(_span: number): void {}

  /** Begins each turn, and changes no state. */
  protected sampleLamps(): void {}

  /** Lets time pass, up to the next event. */
  protected idle(until: number): void {
    this.scheduler.idle(until);
  }

  /** Ends each turn: does whatever has fallen due. */
  protected attend(): void {
    this.scheduler.fireDue();
  }

  /** Ends the run after this turn, though there is time left. */
  protected endRun(): void {
    this.isRunOver = true;
  }
}
