import type { Scheduler } from '../core/scheduler.ts';

/**
 * When each line on a paper was struck, so that the lines of several can be put in order. It is no
 * part of the machine's state: lines from before a snapshot count as struck at the beginning.
 */
export class StrikeTimes {
  private readonly times: number[] = [];

  constructor(private readonly scheduler: Scheduler) {}

  note(index: number): void {
    this.times[index] = this.scheduler.now;
  }

  of(index: number): number {
    return this.times[index] ?? 0;
  }
}
