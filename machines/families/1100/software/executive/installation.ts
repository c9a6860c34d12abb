// The 1100/60 as the stand-in executive sees it.
import { bits, oneOf, record, type ValueOf, variants } from '../../../../basics/shape.ts';
import type { Site } from '../../equipment/1100-60/site.ts';
import { HALF_BITS } from '../../processor/word.ts';
import type { System } from '../../system.ts';
import type { Seat } from './activities.ts';
import type { Files } from './files.ts';
import type { Partition } from './partition.ts';

export const STOP = variants(
  'kind',
  record({ kind: oneOf('operator', 'breakpoint', 'ended') }),
  record({ kind: oneOf('programmed'), origin: bits(HALF_BITS), p: bits(HALF_BITS) }),
);
export type Stop = ValueOf<typeof STOP>;

export interface Installation extends System<Stop> {
  readonly site: Site;
  readonly files: Files;
  readonly batch: Partition;
  readonly demand: Partition;
  /** Those of the batch run, and then the demand run's one. */
  readonly seats: readonly Seat[];
  readonly supervisor: { endProgram(partition: Partition): void };
}
