import type { Need } from '../../../core/adviser.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import type { Unit } from '../../../core/unit.ts';

/** The equipment on one channel. */
export interface Peripheral {
  readonly units: Readonly<Record<string, Unit>>;
  readonly hasRoomForFunction: boolean;
  /** The operator has supplied what it was waiting for. */
  readonly canGoOn?: boolean;
  readonly need?: Need | undefined;
  /** Takes a function word. */
  command(word: number): void;
  /** Starts or continues whatever it can. A second call does nothing more. */
  service(): void;
  masterClear(): void;
  parts(): PartStates;
}

export interface Surroundings {
  readonly scheduler: Scheduler;
  /** For one character on a keyboard printer. */
  readonly characterTime: number;
}
