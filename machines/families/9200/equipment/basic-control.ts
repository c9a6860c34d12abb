import type { Controls } from '../../../core/controls.ts';
import { bits, COUNT, oneOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { Condition, type Device } from './input-output.ts';

/** The H bit of a function. */
export const INHIBIT_INTERRUPT = 0x10;
/** Set in the status when a TIO, not an interrupt, collects it. It is no error. */
const REQUEST_PENDING = 0x04;

/** After this many orders refused in a row, a program is taken to be waiting for the operator. */
const PATIENCE = 2000;

/** What the reader, punch and printer controls share: idle, working, or finished with status. */
export abstract class BasicControl implements Device {
  readonly state = stateOf({
    phase: oneOf('idle', 'working', 'finished'),
    /** The function byte, and above it a bit for an initial load. */
    order: bits(9),
    status: bits(8),
    /** The status that lit the ABN lamp; 0 while it is dark. */
    abnormal: bits(8),
    refusals: COUNT,
  });

  constructor(
    readonly name: string,
    private readonly controls: Controls,
  ) {
    controls.add(`${name}-offline`, {
      label: `${name} OFF-LN`,
      kind: 'switch',
      act: () => this.attend(),
    });
  }

  get isOffLine(): boolean {
    return this.controls.state[`${this.name}-offline`] === 1;
  }

  get isWorking(): boolean {
    return this.state.phase === 'working';
  }

  get isKeepingProgramWaiting(): boolean {
    return this.state.refusals >= PATIENCE;
  }

  /** The status with which an order would now be rejected; 0 if the unit is ready. */
  abstract notReadyStatus(): number;

  protected abstract begin(order: number): void;

  execute(order: number): number {
    const { state } = this;
    if (state.phase !== 'idle') return Condition.BUSY;
    state.status = this.notReadyStatus();
    state.abnormal = state.status;
    if (state.status !== 0) {
      state.refusals++;
      return Condition.BUSY;
    }
    state.phase = 'working';
    state.order = order;
    this.begin(order);
    return Condition.AVAILABLE;
  }

  condition(): number {
    const { phase, status } = this.state;
    if (phase === 'working') return Condition.BUSY;
    return phase === 'finished' || status !== 0 ? Condition.STATUS : Condition.AVAILABLE;
  }

  takeStatus(): number {
    if (this.isWorking) return 0;
    const pending = this.state.phase === 'finished' ? REQUEST_PENDING : 0;
    return this.grantInterrupt() | pending;
  }

  isRequesting(): boolean {
    return this.state.phase === 'finished' && (this.state.order & INHIBIT_INTERRUPT) === 0;
  }

  grantInterrupt(): number {
    const { status } = this.state;
    this.state.phase = 'idle';
    this.state.status = 0;
    return status;
  }

  /** The unit's own CLEAR: puts out the lamp, but leaves an order in progress alone. */
  clearAbnormal(): void {
    if (this.state.phase === 'idle') this.state.status = 0;
    this.state.abnormal = 0;
    this.attend();
  }

  /** The processor's CLEAR. A mechanism in motion finishes, but nothing is reported. */
  reset(): void {
    this.state.phase = 'idle';
    this.clearAbnormal();
  }

  /** The operator has done something that may have made the unit ready. */
  attend(): void {
    this.state.refusals = 0;
  }

  protected finish(status = 0, isAbnormal = false): void {
    const { state } = this;
    state.phase = 'finished';
    state.status = status;
    state.abnormal = isAbnormal ? status : 0;
    state.refusals = isAbnormal ? state.refusals + 1 : 0;
  }
}
