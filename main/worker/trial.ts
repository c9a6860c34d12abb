// Resumes a snapshot on a spare machine, so that a damaged one never replaces a good room. This
// runs in a worker of its own; snapshot-trial.ts is the host's end.
import { InputError, messageOf } from '../../machines/basics/errors.ts';
import { MILLISECOND } from '../../machines/core/scheduler.ts';
import { SILENT_LISTENER } from '../../machines/operator/listener.ts';
import { Station } from '../../machines/operator/station.ts';
import { checkRoom } from '../workspace/room-snapshot.ts';
import { frameOf } from './frames.ts';
import { sketchSnapshotFile } from '../workspace/snapshot-file.ts';

export type TrialNews =
  | { readonly stage: 'restored' }
  | { readonly stage: 'passed'; readonly model: string }
  | { readonly stage: 'refused'; readonly cause: string };

function tryOut(stored: unknown, tell: (news: TrialNews) => void): string {
  try {
    const snapshot = checkRoom(stored);
    const station = new Station(snapshot.model, snapshot.options, SILENT_LISTENER, true);
    station.restore(snapshot);
    tell({ stage: 'restored' });
    station.machine.run(MILLISECOND, station.machine.instructionCount + 100);
    frameOf(station, 0);
    return station.model.id;
  } catch (error) {
    throw new InputError(`is a damaged snapshot (${messageOf(error)})`);
  }
}

export async function holdTrial(file: Uint8Array, tell: (news: TrialNews) => void): Promise<void> {
  try {
    tell({ stage: 'passed', model: tryOut(await sketchSnapshotFile(file), tell) });
  } catch (error) {
    tell({ stage: 'refused', cause: messageOf(error) });
  }
}
