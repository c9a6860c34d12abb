import type { Scheduler, Timer } from './scheduler.ts';
import { real } from '../basics/shape.ts';
import { type Described, stateOf } from './state.ts';

/** A regular tick that can be held, as a processor's clock is while it is stopped. */
export class Ticker {
  /** How much of the period was left when it was held. */
  readonly state: { remaining: number } & Described;
  private readonly timer: Timer;

  constructor(
    private readonly scheduler: Scheduler,
    name: string,
    private readonly period: number,
    onTick: () => void,
  ) {
    this.state = stateOf({ remaining: real(1, period + 1).startingAt(period) });
    this.timer = scheduler.timer(name, () => {
      // Timers fire between instructions, a little late, and the next tick must not inherit that.
      const { now } = scheduler;
      const dueAt = this.timer.state.startedAt + this.state.remaining;
      this.state.remaining = Math.max(1, period - (now - dueAt));
      this.timer.start(this.state.remaining);
      onTick();
    });
  }

  setRunning(isRunning: boolean): void {
    const { timer, state } = this;
    if (isRunning === timer.isPending) return;
    if (isRunning) return timer.start(state.remaining);
    state.remaining = Math.max(1, timer.state.dueAt - this.scheduler.now);
    timer.cancel();
  }

  reset(): void {
    this.timer.cancel();
    this.state.remaining = this.period;
  }
}
