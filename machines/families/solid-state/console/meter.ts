// Keeps the processor's latest steps and the totals of its waits, for the drum view and the lamps.
import type { DrumStep, Latency } from '../../../core/drum-meter.ts';
import { arrayLike, below, COUNT, whole } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { SIGN, type Storage, WORDS } from '../processor/storage.ts';
import type { Word } from '../processor/word.ts';

/** A power of two. */
export const STEPS_KEPT = 128;
export const TOTAL_FIELDS = 5;
export const NO_OPERAND = -1;

/** A step's fields. The five from AWAITING_UNIT on are its word times, in order. */
export const Field = {
  LOCATION: 0,
  OPERAND: 1,
  NEXT: 2,
  AWAITING_UNIT: 3,
  BEFORE_SEARCH: 4,
  SEARCH: 5,
  AFTER_SEARCH: 6,
  AWAITING_NEXT: 7,
  SHOWN_UPPER: 8,
  SHOWN_LOWER: 9,
} as const;
export const STEP_FIELDS = 10;

/** One instruction's places and word times. The processor fills it in as it goes. */
export class Timing {
  location = 0;
  operand = NO_OPERAND;
  next = 0;
  awaitingUnit = 0;
  beforeSearch = 0;
  search = 0;
  afterSearch = 0;
  awaitingNext = 0;
}

function onDrum(location: number): number | null {
  return location >= 0 && location < WORDS ? location : null;
}

export class Meter {
  private readonly trail = new Int32Array(STEPS_KEPT * STEP_FIELDS);
  private readonly totals = new Float64Array(WORDS * TOTAL_FIELDS);
  readonly state = stateOf({
    trail: arrayLike(this.trail, whole(NO_OPERAND, 2 ** 31 - 1)),
    totals: arrayLike(this.totals, COUNT),
    newest: below(STEPS_KEPT),
    charged: below(WORDS),
  });

  /** Begins a step, with the word that the display shows during it. */
  begin({ upper, lower }: Storage, displayed: number): void {
    const step = ((this.state.newest + 1) & (STEPS_KEPT - 1)) * STEP_FIELDS;
    this.trail[step + Field.SHOWN_UPPER] = upper[displayed]!;
    this.trail[step + Field.SHOWN_LOWER] = lower[displayed]!;
  }

  record(timing: Timing): void {
    const { trail, totals, state } = this;
    const { location, awaitingUnit, beforeSearch, search, afterSearch, awaitingNext } = timing;
    // An instruction in a register is charged to the one on the drum that sent control there.
    if (location < WORDS) totals[(state.charged = location) * TOTAL_FIELDS]!++;
    const row = state.charged * TOTAL_FIELDS;
    totals[row + 1]! += beforeSearch + afterSearch;
    totals[row + 2]! += search;
    totals[row + 3]! += awaitingNext;
    totals[row + 4]! += awaitingUnit;
    state.newest = (state.newest + 1) & (STEPS_KEPT - 1);
    const step = state.newest * STEP_FIELDS;
    trail[step + Field.LOCATION] = location;
    trail[step + Field.OPERAND] = timing.operand;
    trail[step + Field.NEXT] = timing.next;
    trail[step + Field.AWAITING_UNIT] = awaitingUnit;
    trail[step + Field.BEFORE_SEARCH] = beforeSearch;
    trail[step + Field.SEARCH] = search;
    trail[step + Field.AFTER_SEARCH] = afterSearch;
    trail[step + Field.AWAITING_NEXT] = awaitingNext;
  }

  clear(): void {
    this.trail.fill(0);
    this.totals.fill(0);
  }

  /** The latest steps, oldest first, of which the last ended at `end`. */
  steps(end: number, most = STEPS_KEPT - 1): (DrumStep & { shown: Word })[] {
    const steps = [];
    for (let age = 0, nextAt = end; age < most; age++) {
      const start = ((this.state.newest + STEPS_KEPT - age) % STEPS_KEPT) * STEP_FIELDS;
      const field = (name: keyof typeof Field): number => this.trail[start + Field[name]]!;
      const doneAt = nextAt - field('AWAITING_NEXT');
      const searchTo = doneAt - field('AFTER_SEARCH');
      const searchFrom = searchTo - field('SEARCH');
      const fetchedAt = searchFrom - field('BEFORE_SEARCH') - field('AWAITING_UNIT');
      if (fetchedAt === nextAt) break;
      const places = {
        address: onDrum(field('LOCATION')),
        operand: onDrum(field('OPERAND')),
        next: onDrum(field('NEXT')),
      };
      steps.push({
        ...places,
        fetchedAt,
        searchFrom,
        searchTo,
        doneAt,
        nextAt,
        shown: field('SHOWN_UPPER') * SIGN + field('SHOWN_LOWER'),
      });
      nextAt = fetchedAt;
    }
    return steps.toReversed();
  }

  latencies(): Latency[] {
    const rows: Latency[] = [];
    for (let address = 0; address < WORDS; address++) {
      const total = (field: number): number => this.totals[address * TOTAL_FIELDS + field]!;
      if (total(0) === 0) continue;
      rows.push({
        address,
        executions: total(0),
        working: total(1),
        awaitingOperand: total(2),
        awaitingNext: total(3),
        awaitingUnit: total(4),
      });
    }
    return rows;
  }
}
