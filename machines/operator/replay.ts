// Questions about the past, answered by running it again on a spare machine. A run that nobody
// asks about therefore pays nothing for its trace or its profile.
import type { Machine } from '../core/machine.ts';
import { type History, runTo } from './history.ts';

/** A search for a store runs this many instructions at full speed before it looks. */
const SEARCH_STRIDE = 20_000;
/** In instructions. A search for a statement goes one at a time, so it must end somewhere. */
const LONGEST_STATEMENT = 2_000_000;

export interface Tally {
  executions: number;
  /** Nanoseconds, waits included. */
  time: number;
}

export class Replay {
  constructor(
    private readonly history: History,
    private readonly spare: Machine,
  ) {}

  /** Calls `visit` before each instruction from one count up to another; it must call `step`. */
  eachStep(from: number, to: number, visit: (machine: Machine, step: () => void) => void): void {
    const { spare, history } = this;
    const step = (): void => runTo(spare, spare.instructionCount + 1);
    for (const [start, end] of history.stretches(from, to)) {
      history.position(spare, start);
      for (let count = start; count < end && spare.instructionCount === count; count++)
        visit(spare, step);
    }
  }

  profile(from: number, to: number): Map<number, Tally> {
    const tallies = new Map<number, Tally>();
    this.eachStep(from, to, (machine, step) => {
      const { nextAddress, now } = machine;
      step();
      let tally = tallies.get(nextAddress);
      if (!tally) tallies.set(nextAddress, (tally = { executions: 0, time: 0 }));
      tally.executions++;
      tally.time += machine.now - now;
    });
    return tallies;
  }

  /** The count just before the last store into `address` that came before `before`. */
  lastStore(address: number, before: number): number | undefined {
    this.spare.storeWatch.watch([address]);
    for (const [start, end] of this.history.stretches(0, before).toReversed()) {
      const near = this.lastStrideWithStore(start, end, SEARCH_STRIDE);
      if (near !== undefined)
        return this.lastStrideWithStore(near, Math.min(end, near + SEARCH_STRIDE), 1) ?? near;
    }
    return undefined;
  }

  /** The last count before `before` at which the next instruction was at one of the addresses. */
  lastVisit(addresses: ReadonlySet<number>, before: number): number | undefined {
    const first = Math.max(this.history.span[0], before - LONGEST_STATEMENT);
    let found: number | undefined;
    for (let end = before; end > first && found === undefined; end -= SEARCH_STRIDE)
      this.eachStep(Math.max(first, end - SEARCH_STRIDE), end, (machine, step) => {
        if (addresses.has(machine.nextAddress)) found = machine.instructionCount;
        step();
      });
    return found;
  }

  private lastStrideWithStore(start: number, end: number, stride: number): number | undefined {
    const { spare } = this;
    let found: number | undefined;
    this.history.position(spare, start);
    for (let count = start; count < end; count += stride) {
      spare.storeWatch.hit = null;
      runTo(spare, Math.min(end, count + stride));
      if (spare.storeWatch.hit !== null) found = count;
    }
    return found;
  }
}
