import type { Need } from '../../../core/adviser.ts';
import type { Controls } from '../../../core/controls.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import { bits, record, type ValueOf } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import type { Unit } from '../../../core/unit.ts';
import type { Storage } from '../processor/storage.ts';

/** The condition code that SIO sets. */
export const enum Answer {
  Accepted,
  StatusStored,
  Busy,
  Unavailable,
}

/** The identification in an I/O B interrupt's code. */
export const Kind = { SPECIAL_DEVICE: 1, ADAPTER: 2, SELECTOR: 4, MULTIPLEXER: 5 } as const;

/** The bits of a device's status byte. */
export const Status = {
  ATTENTION: 0x80,
  /** Channel end and device end, which come together here. */
  END: 0x0c,
  UNIT_CHECK: 0x02,
  UNIT_EXCEPTION: 0x01,
} as const;

export interface Cable {
  readonly scheduler: Scheduler;
  readonly storage: Storage;
  readonly controls: Controls;
  /** Tells the processor of something that no timer brought about. */
  readonly wake: () => void;
}

export const REQUEST = record({ code: bits(16), status: bits(16) });
export type Request = ValueOf<typeof REQUEST>;

export interface Channel {
  readonly units: Readonly<Record<string, Unit>>;
  readonly isActive: boolean;
  readonly needs: readonly Need[];
  /** True if the operator has met a need, so that `resume` has something to do. */
  readonly canResume: boolean;
  /** SIO, with the low byte of its address. */
  start(device: number): Answer;
  /** True if that SIO only asks a question. */
  isTest(device: number): boolean;
  takeRequest(): Request | undefined;
  resume(): void;
  clear(): void;
  parts(): PartStates;
}

export function interruptCode(kind: number, channel: number, device: number): number {
  return (kind << 12) | (channel << 8) | device;
}

export function outOfPaper(unit: string): Need {
  return { reason: `The ${unit} is out of paper.`, hint: 'Tear off what it has printed.' };
}

export function typingAt(unit: string, name: string): Need {
  return {
    reason: `The program is waiting for ${name}.`,
    hint: 'Type a line.',
    emptyUnit: unit,
    awaitsTyping: true,
  };
}
