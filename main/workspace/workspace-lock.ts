// The lock holds its owner's process number, the time, and on Linux the mark of the owner's start.
// The first release wrote and reads only the first two.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../machines/basics/errors.ts';
import { errorCode } from '../files/disk.ts';
import { bootTime, startOf } from './process-start.ts';

const LOCK = 'workspace.lock';
/** Systems give a process's start to no better than a second. */
const CLOCK_SLACK_MS = 2000;

function exists(id: number): boolean {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** A process that began after the lock was made has only inherited its owner's number. */
function livingOwner(claim: string): number | undefined {
  const [number, time = 0, mark] = claim.trim().split(' ');
  const owner = Number(number);
  if (!(owner > 0) || !exists(owner)) return undefined;
  const start = startOf(owner);
  if (start?.isZombie) return undefined;
  const isSame =
    mark && start?.mark
      ? mark === start.mark
      : (start?.time ?? bootTime()) <= Number(time) + CLOCK_SLACK_MS;
  return isSame ? owner : undefined;
}

/** Keeps two workstations from saving over each other. Gives the function that unlocks. */
export function lockWorkspace(folder: string): () => void {
  const path = join(folder, LOCK);
  const mark = process.platform === 'linux' ? startOf(process.pid)?.mark : undefined;
  const claim = [process.pid, Date.now(), mark].filter(Boolean).join(' ');
  try {
    writeFileSync(path, claim, { flag: 'wx' });
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
    const owner = livingOwner(readFileSync(path, 'utf8'));
    if (owner !== undefined) {
      throw new InputError(
        `${folder}: this workspace is already open, in process ${owner}. If that is no workstation, delete ${LOCK} from the folder`,
      );
    }
    writeFileSync(path, claim);
  }
  return () => rmSync(path, { force: true });
}
