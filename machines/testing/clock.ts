import type { Scheduler } from '../core/scheduler.ts';

/** Lets time pass until no mechanism is moving, and gives the nanoseconds that took. */
export function settle(scheduler: Scheduler): number {
  const start = scheduler.now;
  while (scheduler.hasPending) {
    scheduler.idle(Infinity);
    scheduler.fireDue();
  }
  return scheduler.now - start;
}
