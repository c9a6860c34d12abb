// Ties emulated time to the wall clock. It decides only how much to run, never what happens.
import { MILLISECOND, SECOND } from '../../machines/core/scheduler.ts';
import type { Speed } from '../../machines/protocol/frame.ts';

/** Flat out, the machine runs in slices this long between looks at the clock and the mail. */
const FLAT_OUT_SLICE = SECOND / 2;
const FLAT_OUT_TURN_MS = 12;
/** After a longer stall, such as the computer sleeping, the machine does not race to catch up. */
const LONGEST_CATCH_UP_MS = 500;

export const TICK_MS = 1000 / 60;

export interface Paced {
  readonly now: number;
  /** Runs for up to `span`. Gives false when there is nothing more to do. */
  advance(span: number): boolean;
}

export class Pacer {
  /** Divides true speed, for slow motion. */
  slowdown = 1;
  private lastTick: number | undefined;
  /** Emulated time owed; negative when the last instruction ran over. */
  private debt = 0;

  constructor(
    public speed: Speed,
    private readonly clock: () => number = () => performance.now(),
  ) {}

  /** How far the machine has run ahead of the pace. */
  get lead(): number {
    return this.speed === 'max' ? 0 : -this.debt;
  }

  /** Runs what is due. Gives the milliseconds until the next call, or nothing if idle. */
  tick(paced: Paced): number | undefined {
    const started = this.clock();
    const isBusy = this.speed === 'max' ? this.race(paced, started) : this.keepTime(paced, started);
    this.lastTick = isBusy ? started : undefined;
    if (!isBusy) return undefined;
    return this.speed === 'max' ? 0 : Math.max(1, TICK_MS - (this.clock() - started));
  }

  private race(paced: Paced, started: number): boolean {
    while (paced.advance(FLAT_OUT_SLICE)) {
      if (this.clock() - started >= FLAT_OUT_TURN_MS) return true;
    }
    return false;
  }

  private keepTime(paced: Paced, wallNow: number): boolean {
    const elapsed = Math.min(wallNow - (this.lastTick ?? wallNow), LONGEST_CATCH_UP_MS);
    const due = Math.round(
      this.debt + elapsed * MILLISECOND * (this.speed === '10x' ? 10 : 1 / this.slowdown),
    );
    const before = paced.now;
    const isBusy = paced.advance(Math.max(0, due));
    this.debt = isBusy ? Math.min(0, due - (paced.now - before)) : 0;
    return isBusy;
  }
}
