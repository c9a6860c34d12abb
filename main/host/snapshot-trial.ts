// A snapshot file is tried in a worker with a memory cap and a deadline, which the host outlives.
import { Worker } from 'node:worker_threads';
import { InputError } from '../../machines/basics/errors.ts';
import { WORKER } from '../paths.ts';
import type { TrialNews } from '../worker/trial.ts';
import type { Task } from '../worker/worker.ts';

const LIMITS = { maxOldGenerationSizeMb: 320, maxYoungGenerationSizeMb: 16 };
/** The decoder's limits bound the reading, so this has only to outlast a slow computer. */
const READING_MS = 60_000;
/** For a hundred instructions. */
const RUNNING_MS = 2000;

/** Gives the id of the snapshot's model, or refuses the file by its name. */
export async function trySnapshotFile(name: string, file: Uint8Array): Promise<string> {
  const workerData: Task = { trial: file };
  const worker = new Worker(WORKER, { workerData, resourceLimits: LIMITS });
  let deadline: NodeJS.Timeout | undefined;
  const verdict = new Promise<string>((resolve, reject) => {
    const refuse = (cause: string): void => reject(new InputError(`${name}: ${cause}`));
    const allow = (milliseconds: number): void => {
      clearTimeout(deadline);
      // The immediate lets in a verdict that came while this thread was busy.
      const expire = (): unknown =>
        setImmediate(refuse, 'is a damaged snapshot (its machine hangs)');
      deadline = setTimeout(expire, milliseconds);
    };
    allow(READING_MS);
    worker.on('error', ({ message }: Error) => refuse(`is a damaged snapshot (${message})`));
    worker.on('message', (news: TrialNews) => {
      if (news.stage === 'restored') allow(RUNNING_MS);
      else if (news.stage === 'passed') resolve(news.model);
      else refuse(news.cause);
    });
  });
  try {
    return await verdict;
  } finally {
    clearTimeout(deadline);
    await worker.terminate();
  }
}
