import type { Placed, StationCommand } from '../../machines/operator/commands.ts';

/** A job as the host hands it to a worker, with all its files read. */
export interface RoomJob {
  readonly model: string;
  readonly title: string;
  readonly isFromLibrary: boolean;
  /** Its cards can be made again, so they are not shelved when the next job begins. */
  readonly isRepeatable?: boolean;
  readonly commands: readonly Placed<StationCommand>[];
}
