// The real-time clock counts up and the monitor clock down, at 1 kHz of the processor's running.
import { MILLISECOND, type Scheduler } from '../../../core/scheduler.ts';
import { bits, FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { initialValues, stateOf } from '../../../core/state.ts';
import { Ticker } from '../../../core/ticker.ts';
import { CAUSES, type Requests } from './causes.ts';
import { WORD } from './word.ts';

const MODES = { isCounting: FLAG, mayInterrupt: FLAG, isMonitoring: FLAG };

export class Clocks {
  readonly state = stateOf({ realTime: bits(32), monitor: bits(16), ...MODES });
  private readonly ticker: Ticker;

  constructor(
    scheduler: Scheduler,
    private readonly requests: Requests,
    private readonly isDriven: () => boolean,
  ) {
    this.ticker = new Ticker(scheduler, 'clocks', MILLISECOND, () => this.tick());
  }

  set(changes: Partial<Clocks['state']> = {}): void {
    const { isCounting, isMonitoring } = Object.assign(this.state, changes);
    this.ticker.setRunning((isCounting || isMonitoring) && this.isDriven());
  }

  clear(): void {
    this.ticker.reset();
    this.set(initialValues(MODES));
  }

  parts(): PartStates {
    return { clocks: this.state, 'clock tick': this.ticker.state };
  }

  private tick(): void {
    const { state, requests } = this;
    if (state.isCounting) {
      state.realTime = (state.realTime + 1) >>> 0;
      if (state.mayInterrupt && (state.realTime & WORD) === 0) requests.raise(CAUSES.clock);
    }
    if (!state.isMonitoring) return;
    state.monitor = (state.monitor - 1) & WORD;
    if (state.monitor > 0) return;
    requests.raise(CAUSES.monitor);
    this.set({ isMonitoring: false });
  }
}
