import type { PanelStep } from '../core/controls.ts';
import type { MachineStatus } from '../core/machine.ts';
import type { Options } from '../core/model.ts';
import type { UnitView } from '../core/views.ts';

export const SPEEDS = ['true', '10x', 'max'] as const;
export type Speed = (typeof SPEEDS)[number];

/** All that the room shows of one machine at one instant. Any frame may be skipped. */
export interface Frame {
  readonly model: string;
  readonly options: Options;
  /** Changes when a job builds the machine afresh. */
  readonly generation: number;
  readonly speed: Speed;
  readonly status: MachineStatus;
  readonly lamps: Readonly<Record<string, number>>;
  readonly switches: Readonly<Record<string, number>>;
  readonly units: Readonly<Record<string, UnitView>>;
  /** The job on the machine, and its latest note to the operator. */
  readonly title: string | null;
  readonly note: string | null;
  readonly nextStep: PanelStep | null;
  /** True while the steps are being done for the user. */
  readonly isDemonstrating: boolean;
}
