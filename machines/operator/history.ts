// The past of one machine, as checkpoints. One is taken after everything that the operator does, so
// between any two the machine only ran, and running it again from the first gives the same states.
import type { Machine } from '../core/machine.ts';
import { MINUTE } from '../core/scheduler.ts';
import type { Snapshot } from '../core/snapshot.ts';
import { Holdings } from './holdings.ts';

const MOST_BYTES = 48 * 1024 * 1024;
const MOST_CHECKPOINTS = 200;
/**
 * The newest checkpoint counts for no more than this, which covers a copy of the largest storage.
 * The rest of it is media that the machine itself is holding, and a long tape must not crowd out
 * the history.
 */
const MOST_BYTES_OF_NEWEST = 16 * 1024 * 1024;
/** Copying storage must stay a small share of the work, so a large machine is copied less often. */
const SHORTEST_INTERVAL = 500_000;
const INSTRUCTIONS_A_BYTE = 16;
/** Checkpoints are not thinned to more than this many instructions apart, so that replay is quick. */
const LONGEST_INTERVAL = 60_000_000;

interface Checkpoint {
  readonly count: number;
  readonly snapshot: Snapshot;
  /** The operator did something here, so running cannot make it again from the one before. */
  readonly followsInput: boolean;
}

function copiedBytes(snapshot: Snapshot): number {
  const fields = Object.values(snapshot).flatMap((part) => Object.values(part));
  return fields.reduce<number>(
    (sum, field) => sum + (ArrayBuffer.isView(field) ? field.byteLength : 8),
    0,
  );
}

/** Runs until `count` instructions have been done in all, or the machine would wait for someone. */
export function runTo(machine: Machine, count: number): void {
  while (machine.instructionCount < count && machine.isBusy && !machine.link?.request)
    machine.run(MINUTE, count);
}

export class History {
  private readonly checkpoints: Checkpoint[] = [];
  private hasInput = true;
  private isInPast = false;
  private readonly held = new Holdings();
  private readonly heldByNewest = new Holdings();
  private newest: Snapshot | undefined;
  private interval = SHORTEST_INTERVAL;

  constructor(private readonly machine: Machine) {}

  /** The instruction counts between which the machine can be taken. */
  get span(): readonly [first: number, last: number] {
    const { instructionCount } = this.machine;
    const last = this.isInPast ? this.checkpoints.at(-1)!.count : instructionCount;
    return [Math.min(this.checkpoints[0]?.count ?? last, instructionCount), last];
  }

  get checkpointCount(): number {
    return this.checkpoints.length;
  }

  /** The machine is being changed by something other than running. Any future is given up. */
  noteInput(): void {
    const { instructionCount } = this.machine;
    while (this.isInPast && (this.checkpoints.at(-1)?.count ?? -1) > instructionCount)
      this.drop(-1);
    this.isInPast = false;
    this.hasInput = true;
  }

  beforeRunning(): void {
    if (this.isInPast) this.noteInput();
    if (
      this.hasInput ||
      this.machine.instructionCount - this.checkpoints.at(-1)!.count >= this.interval
    )
      this.take();
  }

  /** Takes the machine to the last moment at which it had done `count` instructions. */
  seek(count: number): void {
    if (!this.isInPast) this.take();
    const { breakpoints } = this.machine;
    const kept = [...breakpoints];
    const [first, last] = this.span;
    breakpoints.clear();
    this.position(this.machine, Math.max(first, Math.min(last, count)));
    for (const address of kept) breakpoints.add(address);
    this.isInPast = this.machine.instructionCount < last;
  }

  /** The stretches from one checkpoint to the next that lie between two counts, oldest first. */
  stretches(from: number, to: number): [from: number, to: number][] {
    if (this.hasInput) this.take();
    const starts = this.checkpoints.map(({ count }) => count);
    return starts
      .map((start, index): [number, number] => [
        Math.max(from, start),
        Math.min(to, starts[index + 1] ?? to),
      ])
      .filter(([start, end]) => start < end);
  }

  /** Puts this machine, or a spare one of its kind, as it was at `count`. */
  position(machine: Machine, count: number): void {
    machine.restore(this.checkpoints.findLast((each) => each.count <= count)!.snapshot);
    runTo(machine, count);
  }

  private take(): void {
    const { instructionCount: count } = this.machine;
    const snapshot = this.machine.snapshot();
    let followsInput = this.hasInput;
    this.held.add(snapshot);
    while (this.checkpoints.length > 0 && this.checkpoints.at(-1)!.count >= count)
      followsInput = this.drop(-1).followsInput || followsInput;
    this.checkpoints.push({ count, snapshot, followsInput });
    this.hasInput = false;
    this.interval = Math.max(SHORTEST_INTERVAL, copiedBytes(snapshot) * INSTRUCTIONS_A_BYTE);
    this.markNewest(this.held.bytes > MOST_BYTES ? snapshot : undefined);
    while (this.isOverfull) this.drop(this.leastMissed());
  }

  private get isOverfull(): boolean {
    const mounted = Math.max(0, this.heldByNewest.bytes - MOST_BYTES_OF_NEWEST);
    return this.checkpoints.length > MOST_CHECKPOINTS || this.held.bytes - mounted > MOST_BYTES;
  }

  /** The newest is weighed apart only while that can make a difference. */
  private markNewest(snapshot: Snapshot | undefined): void {
    if (snapshot) this.heldByNewest.add(snapshot);
    if (this.newest) this.heldByNewest.remove(this.newest);
    this.newest = snapshot;
  }

  private drop(index: number): Checkpoint {
    const checkpoint = this.checkpoints.splice(index, 1)[0]!;
    this.held.remove(checkpoint.snapshot);
    return checkpoint;
  }

  /** The one whose loss leaves the smallest gap for its age; or else the oldest. */
  private leastMissed(): number {
    const { checkpoints } = this;
    const newest = checkpoints.at(-1)!.count;
    let [best, bestCost] = [0, Infinity];
    for (let index = 1; index < checkpoints.length - 1; index++) {
      const gap = checkpoints[index + 1]!.count - checkpoints[index - 1]!.count;
      const cost = gap / (newest - checkpoints[index]!.count);
      if (!checkpoints[index]!.followsInput && gap <= LONGEST_INTERVAL && cost < bestCost)
        [best, bestCost] = [index, cost];
    }
    return best;
  }
}
