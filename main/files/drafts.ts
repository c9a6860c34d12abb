// A draft's name says which process is writing it, so that one left by a killed process is known.
import { createHash, randomBytes } from 'node:crypto';
import { readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { errorCode } from './disk.ts';

/** On a shared disk, another computer's process numbers mean nothing here. */
const COMPUTER = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);
const DRAFT_NAME = /^\.univac-([\da-f]{8})-(\d+)-[\da-f]{8}\.part$/;
/** Earlier releases put a number after the name of the file. */
const EARLIER_WORKSPACE_DRAFT = /^(workspace\.json|[\da-f]{64})\.\d+$/;

const clearedFolders = new Set<string>();

export function newDraftName(): string {
  return `.univac-${COMPUTER}-${process.pid}-${randomBytes(4).toString('hex')}.part`;
}

function isAbandoned(name: string): boolean {
  const [, computer, writer] = DRAFT_NAME.exec(name) ?? [];
  if (computer !== COMPUTER) return false;
  try {
    process.kill(Number(writer), 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

function removeFrom(folder: string, isLeftover: (name: string) => boolean): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isFile() && isLeftover(entry.name)) rmSync(join(folder, entry.name), { force: true });
  }
}

/** Looks through each folder once, because it may be large and be written to often. */
export function clearAbandonedDrafts(folder: string): void {
  if (clearedFolders.has(folder)) return;
  clearedFolders.add(folder);
  removeFrom(folder, isAbandoned);
}

/** For the holder of a workspace's lock, before it writes: no draft there can be in use. */
export function clearWorkspaceDrafts(folder: string): void {
  removeFrom(folder, (name) => DRAFT_NAME.test(name) || EARLIER_WORKSPACE_DRAFT.test(name));
}
