import { NEVER, TIME } from '../basics/shape.ts';
import type { PartStates } from './snapshot.ts';
import { insist, stateOf } from './state.ts';

// Emulated time is counted in whole nanoseconds.
export const MICROSECOND = 1000;
export const MILLISECOND = 1000 * MICROSECOND;
export const SECOND = 1000 * MILLISECOND;
export const MINUTE = 60 * SECOND;

/** An event that a device can have pending. Its callback is fixed, so its state is plain data. */
export class Timer {
  readonly state = stateOf({ startedAt: TIME, dueAt: TIME.or(NEVER) }, ({ startedAt, dueAt }) =>
    insist(startedAt <= dueAt, 'it is due before it was started'),
  );

  constructor(
    private readonly scheduler: Scheduler,
    readonly fire: () => void,
  ) {}

  get isPending(): boolean {
    return this.state.dueAt !== Infinity;
  }

  /** How much of the delay has passed, from 0 to 1; null if the timer is not pending. */
  get progress(): number | null {
    if (!this.isPending) return null;
    const { startedAt, dueAt } = this.state;
    return Math.min(1, (this.scheduler.now - startedAt) / Math.max(1, dueAt - startedAt));
  }

  start(delay: number): void {
    this.state.startedAt = this.scheduler.now;
    this.state.dueAt = this.scheduler.now + Math.round(delay);
    this.scheduler.refresh();
  }

  cancel(): void {
    this.state.dueAt = Infinity;
    this.scheduler.refresh();
  }
}

/** The only clock. A machine has a handful of timers, so a scan beats a priority queue. */
export class Scheduler {
  /** Processors read and advance these fields directly on their instruction path. */
  readonly state = stateOf({ now: TIME, nextDue: TIME.or(NEVER) }, () => this.refresh());
  private readonly timers = new Map<string, Timer>();

  get now(): number {
    return this.state.now;
  }

  get hasPending(): boolean {
    return this.state.nextDue !== Infinity;
  }

  timer(name: string, fire: () => void): Timer {
    const timer = new Timer(this, fire);
    this.timers.set(name, timer);
    return timer;
  }

  refresh(): void {
    let nextDue = Infinity;
    for (const timer of this.timers.values()) nextDue = Math.min(nextDue, timer.state.dueAt);
    this.state.nextDue = nextDue;
  }

  /** Fires what is due, earliest first, and in order of creation at the same instant. */
  fireDue(): void {
    while (this.state.nextDue <= this.state.now) {
      for (const timer of this.timers.values()) {
        if (timer.state.dueAt !== this.state.nextDue) continue;
        timer.cancel();
        timer.fire();
        break;
      }
    }
  }

  /** Lets time pass, with no processor running, up to the next event or `until`. */
  idle(until: number): void {
    this.state.now = Math.max(this.state.now, Math.min(until, this.state.nextDue));
  }

  parts(): PartStates {
    const timers = [...this.timers].map(([name, timer]) => [`${name} timer`, timer.state] as const);
    return { clock: this.state, ...Object.fromEntries(timers) };
  }
}
