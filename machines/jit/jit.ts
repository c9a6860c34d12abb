// Runs the busy parts of a program from translations. They hold no state of the machine, and each
// instruction checks that storage still holds it, so nothing need tell them of a store or a restore.
import { type JitRules, type Progress, type Stretch, translateStretch } from './stretch.ts';

/** Tests change these. */
export const JIT_THRESHOLDS = {
  /** An address is translated once the interpreter has come to it so often. */
  visits: 4000,
  /** An instruction that is altered before its translation has done this many is left to rest. */
  shortestLife: 200_000,
};

/** Leaves everything to the interpreters, in this thread. Call it before any machine runs. */
export function turnJitOff(): void {
  JIT_THRESHOLDS.visits = Infinity;
}

/**
 * V8 takes about as long to compile an instruction as an interpreter takes to do it this many times
 * `visits`. Where every visit is counted, a large program waits that long for each of its parts.
 */
const PATIENCE = 10;
/** There, a translation takes in an address that has had one visit for so many of its first's. */
const WARMTH = 16;
/** And it takes in what another has, if that is no longer than this. */
const SHORT = 24;
const LONG_RUN = 100;
/** An interpreter with a loop of its own should offer the jit a turn this often. */
export const LONGEST_INTERPRETED = 199;
/** After so many, all are forgotten, which bounds their memory. */
const MOST_TRANSLATIONS = 500;
/** In visits. A program that kept altering it would spend its time being translated. */
const REST = 5_000_000;

type Served = Stretch & { served: number };

export class Jit {
  /** Of the latest run. */
  readonly progress: Progress = { time: 0, count: 0, changed: -1 };
  /** Negative for an address that is resting. */
  readonly visits: Int32Array;
  /** For each address, its place in `stretches`, or 0. */
  private readonly places: Uint16Array;
  private stretches: (Served | undefined)[] = [undefined];

  /** With `isCounted`, the interpreter adds to `visits` for every instruction that it does. */
  constructor(
    private readonly rules: JitRules,
    addressCount: number,
    private readonly isCounted = false,
  ) {
    this.visits = new Int32Array(addressCount);
    this.places = new Uint16Array(addressCount);
  }

  /** The visits that make an address worth a call of `run`. */
  get threshold(): number {
    return this.isCounted ? PATIENCE * JIT_THRESHOLDS.visits : JIT_THRESHOLDS.visits;
  }

  /** Does up to `most` instructions, beginning none after `span`. Gives false if it did none. */
  run(address: number, span: number, most: number): boolean {
    if (!Number.isInteger(address)) return false;
    if (this.visits[address]! < this.threshold) {
      if (!this.isCounted) this.visits[address]!++;
      return false;
    }
    const { progress } = this;
    const stretch = this.stretches[this.places[address]!] ?? this.translate(address);
    if (!stretch) return false;
    progress.time = progress.count = 0;
    stretch.run(address, span, most);
    // V8 makes its best code only for a function that it sees return, which it may never do once it
    // has taken over the function's loop. An empty call lets it.
    if (progress.count >= LONG_RUN) stretch.run(address, 0, 0);
    stretch.served += progress.count;
    if (progress.changed >= 0) this.discard(stretch);
    return progress.count > 0;
  }

  /** For an interpreter that does many instructions between calls of `run`, ending at `address`. */
  credit(address: number, count: number): void {
    if (!Number.isInteger(address)) return;
    this.visits[address] = Math.min(JIT_THRESHOLDS.visits, this.visits[address]! + count);
  }

  private translate(first: number): Served | undefined {
    const { rules, visits, places } = this;
    const isWanted = (address: number): boolean =>
      this.isCounted
        ? (this.stretches[places[address]!]?.addresses.length ?? 0) <= SHORT &&
          visits[address]! * WARMTH >= this.threshold
        : visits[address]! >= 0;
    const translate: JitRules['translate'] = (address, exits) =>
      isWanted(address) ? rules.translate(address, exits) : undefined;
    const found = translateStretch({ ...rules, translate }, first, this.progress);
    visits[first] = 0;
    if (!found) return undefined;
    if (this.stretches.length > MOST_TRANSLATIONS) {
      this.stretches = [undefined];
      places.fill(0);
      visits.fill(0);
    }
    const stretch = { ...found, served: 0 };
    const place = this.stretches.push(stretch) - 1;
    for (const address of stretch.addresses) {
      places[address] = place;
      visits[address] = this.threshold;
    }
    return stretch;
  }

  private discard(stretch: Served): void {
    const { progress, stretches, places, visits } = this;
    const place = stretches.indexOf(stretch);
    stretches[place] = undefined;
    for (const address of stretch.addresses) {
      if (places[address] !== place) continue;
      places[address] = visits[address] = 0;
    }
    if (stretch.served < JIT_THRESHOLDS.shortestLife) visits[progress.changed] = -REST;
    progress.changed = -1;
  }
}
