import type { Controls } from '../../../core/controls.ts';
import type { Scheduler } from '../../../core/scheduler.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import type { Unit } from '../../../core/unit.ts';
import type { Channel } from './channel.ts';

export interface Cable {
  readonly scheduler: Scheduler;
  readonly controls: Controls;
  readonly channel: Channel;
  /** Has the controller look at its channels again. */
  readonly service: () => void;
}

/** What hangs on a channel. The card describes no device, so all their protocols are ours. */
export interface Peripheral {
  readonly units: Readonly<Record<string, Unit>>;
  /** A function word that is not forced waits for this to be false. */
  readonly isMoving: boolean;
  /** True if `work` would do something now. It changes nothing. */
  readonly hasWork: boolean;
  /** What the operator must replace before an open buffer can go on. */
  readonly shortage?: string | undefined;
  work(): void;
  /** Gives false for a function word that the device does not know. */
  order?(word: number): boolean;
  clear?(): void;
  parts(): PartStates;
}

const BLANK = 0x20;
const LAST_GRAPHIC = 0x7e;

/** ASCII on equipment that has only capitals. What has no graphic is a space. */
export function capitals(codes: readonly number[]): string {
  const graphics = codes.map((code) => code & 0x7f);
  return String.fromCharCode(
    ...graphics.map((code) => (code < BLANK || code > LAST_GRAPHIC ? BLANK : code)),
  ).toUpperCase();
}
