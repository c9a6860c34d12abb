import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../machines/core/errors.ts';
import { errorCode } from '../files/disk.ts';

const LOCK = 'workspace.lock';

/** A lock from before the computer last started is stale, whoever has its process number now. */
function livingOwner(path: string): number | undefined {
  const [owner = 0, lockedAt = 0] = readFileSync(path, 'utf8').split(' ').map(Number);
  if (!(owner > 0) || lockedAt < Date.now() - uptime() * 1000) return undefined;
  try {
    process.kill(owner, 0);
    return owner;
  } catch (error) {
    return errorCode(error) === 'EPERM' ? owner : undefined;
  }
}

/** Keeps two workstations from saving over each other. Gives the function that unlocks. */
export function lockWorkspace(folder: string): () => void {
  const path = join(folder, LOCK);
  const claim = `${process.pid} ${Date.now()}`;
  try {
    writeFileSync(path, claim, { flag: 'wx' });
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
    const owner = livingOwner(path);
    if (owner !== undefined) {
      throw new InputError(`${folder}: this workspace is already open, in process ${owner}`);
    }
    writeFileSync(path, claim);
  }
  return () => rmSync(path, { force: true });
}
