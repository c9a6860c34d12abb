import { CARD_READER } from '../../machines/operator/loading.ts';
import type { Placed, StationCommand } from '../../machines/operator/commands.ts';
import type { LooseMedium } from './own-media.ts';

/** A job as the host hands it to a worker, with all its files read. */
export interface RoomJob {
  readonly model: string;
  readonly title: string;
  readonly isFromLibrary: boolean;
  /** Its cards can be made again, so they are not shelved when the next job begins. */
  readonly isRepeatable?: boolean;
  /** It is the user's own program, so the user's tapes stay on, and these are mounted too. */
  readonly ownMedia?: readonly LooseMedium[];
  readonly commands: readonly Placed<StationCommand>[];
}

/** The user's own program goes in as a batch run, in place of the last, and nobody is logged out. */
export function besideUser(job: RoomJob): RoomJob {
  if (job.ownMedia?.length !== 0 || job.commands[0]?.command.verb !== 'machine') return job;
  const command = { verb: 'detach', unit: CARD_READER } as const;
  return { ...job, commands: job.commands.with(0, { place: '', command }) };
}
