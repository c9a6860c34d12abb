// The 1100/60 as the stand-in executive sees it.
import { bits, oneOf, record, type ValueOf, variants } from '../../../../basics/shape.ts';
import type { Site } from '../../equipment/1100-60/site.ts';
import type { Banks } from '../../processor/1100-60/banks.ts';
import { HALF_BITS } from '../../processor/word.ts';
import type { System } from '../../system.ts';
import type { Activities, Seat } from './activities.ts';
import type { Files } from './files.ts';

export const STOP = variants(
  'kind',
  record({ kind: oneOf('operator', 'breakpoint', 'ended') }),
  record({ kind: oneOf('programmed'), origin: bits(HALF_BITS), p: bits(HALF_BITS) }),
);
export type Stop = ValueOf<typeof STOP>;

export interface Installation extends System<Stop> {
  readonly site: Site;
  readonly files: Files;
  readonly banks: Banks;
  readonly activities: Activities;
  readonly readySeat: Seat | undefined;
  readonly executive: { useCard(): void; noteFailure(cause: string): void };
  readonly supervisor: { endProgram(): void };
}
