// IOA and IOB, with their lockouts and read faults (PX 18, "Input and Output Systems", 1c).
import type { Need } from '../../../core/adviser.ts';
import type { Controls } from '../../../core/controls.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import { bits, oneOf, type ValueOf } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { type Described, stateOf } from '../../../core/state.ts';
import type { Complain } from '../processor/faults.ts';
import { or } from '../processor/word.ts';

const CONTENT = oneOf('nothing', 'input', 'output', 'command');

export class BufferRegister {
  readonly state: { value: number; holds: ValueOf<typeof CONTENT> } & Described;

  constructor(
    private readonly name: 'ioa' | 'iob',
    private readonly complain: Complain,
  ) {
    this.state = stateOf({ value: bits(name === 'ioa' ? 8 : 36), holds: CONTENT });
  }

  get isOutgoing(): boolean {
    return this.state.holds === 'output' || this.state.holds === 'command';
  }

  put(value: number, holds: 'output' | 'command'): void {
    Object.assign(this.state, { value, holds });
  }

  take(): number {
    const { value } = this.state;
    Object.assign(this.state, { value: 0, holds: 'nothing' });
    return value;
  }

  /** A unit can only set bits, so input that comes too soon is mixed with what was there. */
  receive(value: number): void {
    const { name, state, isOutgoing } = this;
    const wasOccupied = state.holds !== 'nothing';
    Object.assign(state, { value: or(state.value, value), holds: 'input' });
    if (!wasOccupied) return;
    const what = isOutgoing ? 'output that had not been taken' : 'input that had not been read';
    const cause = `input reached ${name.toUpperCase()} on top of ${what}`;
    this.complain({ lamp: 'io', cause, detail: `${name}-${isOutgoing ? 2 : 1}` });
  }
}

/** What every unit is cabled to. */
export interface Cables {
  readonly scheduler: Scheduler;
  readonly controls: Controls;
  readonly ioa: BufferRegister;
  readonly iob: BufferRegister;
  readonly complain: Complain;
  readonly interrupt: () => void;
}

export interface Device {
  /** True if `service` would set the mechanism going. */
  readonly canBegin: boolean;
  /** Does whatever has become possible. Calling it again changes nothing. */
  service(): void;
  /** Drops what the computer has asked for, as MASTER CLEAR and a B fault do. */
  reset(): void;
  readonly need: Need | undefined;
  parts(): PartStates;
}

export interface SelectedDevice extends Device {
  /** False leaves an External Function word waiting in IOB. */
  canAccept(command: number): boolean;
  accept(command: number): void;
}
