// The clock in storage, and the 490's day clock. They run only while emulated time does.
import { MINUTE } from '../../../core/scheduler.ts';
import { below, COUNT, FLAG, TIME } from '../../../basics/shape.ts';
import { insist, stateOf } from '../../../core/state.ts';
import { Cable, type Channels } from '../equipment/channels.ts';
import type { ProcessorState } from './processor-state.ts';
import { HALF, joinHalves, ONES } from './word.ts';

export const MINUTES_IN_A_DAY = 24 * 60;
const OPENING_TIME = 9 * 60;
const TICKS_IN_A_MINUTE = 60_000;
/** Ticks fall behind during a transfer, but never by nearly as much as this. */
const LONGEST_LAG = 10 * MINUTE;

export class Clocks {
  readonly state = stateOf(
    {
      nextTickAt: TIME,
      ticks: COUNT,
      minutes: below(MINUTES_IN_A_DAY).startingAt(OPENING_TIME),
      isCounting: FLAG.startingAt(true),
      isInterruptEnabled: FLAG,
      isDayClockConnected: FLAG,
    },
    ({ nextTickAt }) => {
      const lag = Math.abs(this.channels.scheduler.now - nextTickAt);
      insist(lag < LONGEST_LAG, 'the next tick is far from the present');
    },
  );
  private readonly dayClock: Cable | undefined;

  constructor(
    private readonly channels: Channels,
    private readonly processor: ProcessorState,
    dayClockChannel: number | undefined,
  ) {
    this.state.nextTickAt = channels.design.clockPeriod;
    if (dayClockChannel !== undefined) this.dayClock = new Cable(channels, dayClockChannel);
  }

  get mayInterrupt(): boolean {
    const { isCounting, isInterruptEnabled, isDayClockConnected } = this.state;
    return (isCounting && isInterruptEnabled) || isDayClockConnected;
  }

  tick(): void {
    const { state } = this;
    state.nextTickAt += this.channels.design.clockPeriod;
    state.ticks++;
    if (state.isCounting) this.count();
    if (!this.dayClock || state.ticks % TICKS_IN_A_MINUTE !== 0) return;
    state.minutes = (state.minutes + 1) % MINUTES_IN_A_DAY;
    if (state.isDayClockConnected) this.dayClock.interrupt(state.minutes);
  }

  /** The 490 has two clocks in the word. The one in the upper half interrupts as it runs over. */
  private count(): void {
    const { design, storage } = this.channels;
    const next = storage.read(design.clockWord) + 1;
    if (design.isMilitary) return storage.write(design.clockWord, next & ONES);
    const upper = (((next - 1) >> 15) + 1) & HALF;
    storage.write(design.clockWord, joinHalves(upper, next & HALF));
    if (upper === 0 && this.state.isInterruptEnabled) this.processor.trap ??= 'clock';
  }
}
