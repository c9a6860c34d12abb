// The thread of one machine. Messages are bytes, so that a slice never drags its buffer along.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../machines/basics/errors.ts';
import type { LinkRequest } from '../../machines/core/link.ts';
import { runLinkedDeck } from '../../machines/operator/linked-run.ts';
import { fromBytes, toBytes } from '../../machines/protocol/codec.ts';
import type { Reply } from '../../machines/protocol/messages.ts';
import { obeyJitSwitch } from '../jit-switch.ts';
import type { SessionEvent } from './session.ts';
import { holdTrial } from './trial.ts';
import { WorkbenchSession } from './workbench-session.ts';

/** A model to keep a room for, a snapshot file to try, or a deck to run for a linked machine. */
export type Task = string | { readonly trial: Uint8Array } | { readonly linked: LinkRequest };

export interface Call {
  readonly id: number;
  readonly method: keyof WorkbenchSession;
  readonly parameters: unknown[];
}

/** Copied, never transferred: once any buffer is detached, V8 checks for that at every typed array access. */
function post(message: SessionEvent | Reply): void {
  // A save is bytes already, and can be too large to copy once more.
  const isSave = 'event' in message && message.event === 'save';
  parentPort!.postMessage(isSave ? message : toBytes(message));
}

function serveMachine(model: string): void {
  const session = new WorkbenchSession(model, post);
  parentPort!.on('message', (bytes: Uint8Array) => {
    const { id, method, parameters } = fromBytes(bytes) as Call;
    try {
      post({ id, result: Reflect.apply(session[method], session, parameters) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      post({ id, error: error.message });
    }
  });
}

obeyJitSwitch();
const task = workerData as Task;
if (typeof task === 'string') serveMachine(task);
else if ('trial' in task) void holdTrial(task.trial, (news) => parentPort!.postMessage(news));
else parentPort!.postMessage(runLinkedDeck(task.linked));
