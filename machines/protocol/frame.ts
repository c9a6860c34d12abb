import type { PanelStep } from '../core/controls.ts';
import type { DrumPath } from '../core/drum-meter.ts';
import type { MachineStatus } from '../core/machine.ts';
import type { Options } from '../core/model.ts';
import type { UnitView } from '../core/views.ts';
import type { MediumKind } from '../media/medium.ts';
import type { Timeline } from './workbench.ts';

export const SPEEDS = ['true', '10x', 'max'] as const;
export const SLOWEST = 100_000;
export type Speed = (typeof SPEEDS)[number];

/** Something that the machine has printed, punched or written. */
export interface Product {
  readonly unit: string;
  readonly kind: MediumKind;
  readonly length: number;
}

/** All that the room shows of one machine at one instant. Any frame may be skipped. */
export interface Frame {
  readonly model: string;
  readonly options: Options;
  /** Changes when a job builds the machine afresh. */
  readonly generation: number;
  readonly speed: Speed;
  /** Emulated nanoseconds. In slow motion it lies inside the latest instruction. */
  readonly now: number;
  readonly status: MachineStatus;
  readonly lamps: Readonly<Record<string, number>>;
  readonly switches: Readonly<Record<string, number>>;
  readonly units: Readonly<Record<string, UnitView>>;
  /** The job on the machine, and its latest note to the operator. */
  readonly title: string | null;
  readonly note: string | null;
  /** The job is a library program that nobody has begun. */
  readonly isUnbegun?: boolean;
  /** What the job has made. It is empty while the machine runs. */
  readonly made?: readonly Product[];
  readonly nextStep: PanelStep | null;
  /** True while the steps are being done for the user. */
  readonly isDemonstrating: boolean;
  readonly timeline: Timeline;
  /** The commands recorded so far; null when nothing is being recorded. */
  readonly recorded: number | null;
  /** How many times slower than true speed a drum machine's instructions go. */
  readonly slowdown: number;
  readonly drum: DrumPath | null;
}
