// The processors, and the activities of a program that take turns on them.
import {
  bits,
  FLAG,
  listOf,
  record,
  sealed,
  TIME,
  type ValueOf,
} from '../../../../basics/shape.ts';
import type { Timer } from '../../../../core/scheduler.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { stateOf } from '../../../../core/state.ts';
import { DESIGNATORS, type Processor } from '../../processor/processor.ts';
import { cellIn } from '../../processor/page-map.ts';
import { cellsOf } from '../../processor/storage.ts';
import { HALF_BITS, HALF_MASK, REGISTER_COUNT } from '../../processor/word.ts';
import { type Banks, BASED } from '../../processor/1100-60/banks.ts';

export const MOST_ACTIVITIES = 64;
/** One of the executive's, where it keeps the address that the activity gave to IALL$. */
export const CONTINGENCY_REGISTER = 0o120;

/** An activity that is not on a processor. */
const ACTIVITY = record({
  registers: sealed(cellsOf(2 * REGISTER_COUNT)),
  based: BASED,
  p: bits(HALF_BITS),
  ...DESIGNATORS,
});
export type Activity = ValueOf<typeof ACTIVITY>;

export function freshActivity(p: number): Activity {
  return { ...ACTIVITY.initial, p };
}

/** A set of registers, on which one run's activities take turns. */
export class Seat {
  readonly state = stateOf({
    isTaken: FLAG,
    based: BASED,
    /** The executive request that it is waiting on, and how far that has gone. */
    request: bits(HALF_BITS).orNull(),
    stage: bits(1),
    readyAt: TIME,
  });

  constructor(
    readonly processor: Processor,
    readonly banks: Banks,
    /** For TWAIT$. */
    readonly alarm: Timer,
  ) {}

  get isReady(): boolean {
    return this.state.isTaken && this.state.request === null;
  }

  /** A word or a register as the program sees it, or 0. Nothing is disturbed. */
  readonly peek = (address: number): number => {
    const { processor } = this;
    if (address < REGISTER_COUNT) return processor.register(address);
    const cell = address <= HALF_MASK ? cellIn(processor.pages.readable, address) : -1;
    return cell < 0 ? 0 : processor.storage.get(cell);
  };

  mapBanks(): void {
    this.banks.map(this.processor, this.state.based);
  }

  activity(): Activity {
    const { cells, registers, state } = this.processor;
    const { p, carry, overflow, designators, faultFlags } = state;
    return {
      registers: { sealed: cells.slice(registers, registers + 2 * REGISTER_COUNT) },
      based: this.state.based,
      p,
      carry,
      overflow,
      designators,
      faultFlags,
    };
  }

  take({ registers, based, ...state }: Activity): void {
    this.processor.cells.set(registers.sealed, this.processor.registers);
    Object.assign(this.processor.state, state);
    Object.assign(this.state, { isTaken: true, based, request: null });
    this.mapBanks();
  }

  /** The registers stay as they are, to be examined. */
  vacate(): void {
    Object.assign(this.state, { isTaken: false, request: null });
    this.alarm.cancel();
  }
}

export class Activities {
  readonly state = stateOf({ waiting: listOf(ACTIVITY, MOST_ACTIVITIES) });

  constructor(readonly seats: readonly Seat[]) {}

  get count(): number {
    return this.seats.reduce(
      (count, { state }) => count + Number(state.isTaken),
      this.state.waiting.length,
    );
  }

  add(activity: Activity): void {
    const seat = this.seats.find(({ state }) => !state.isTaken);
    if (seat) seat.take(activity);
    else this.state.waiting = [...this.state.waiting, activity];
  }

  /** Gives the seat to the activity that has waited longest, if any has. */
  rotate(seat: Seat): void {
    const [next, ...others] = this.state.waiting;
    if (!next || !seat.isReady) return;
    this.state.waiting = [...others, seat.activity()];
    seat.take(next);
  }

  end(seat: Seat): void {
    const [next, ...others] = this.state.waiting;
    this.state.waiting = others;
    if (next) seat.take(next);
    else seat.vacate();
  }

  endAll(): void {
    this.state.waiting = [];
    for (const seat of this.seats) seat.vacate();
  }

  parts(name: string): PartStates {
    const seats = this.seats.flatMap(({ state, processor }) => [
      [`seat ${processor.number}`, state] as const,
      [`processor ${processor.number}`, processor.state] as const,
    ]);
    return { [name]: this.state, ...Object.fromEntries(seats) };
  }
}
