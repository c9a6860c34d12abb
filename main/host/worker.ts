// The thread of one machine. Messages are bytes, so that a slice never drags its buffer along.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../machines/core/errors.ts';
import { fromBytes, toBytes } from '../../machines/protocol/codec.ts';
import type { Reply } from '../../machines/protocol/messages.ts';
import { Session, type SessionEvent } from './session.ts';

export interface Call {
  readonly id: number;
  readonly method: keyof Session;
  readonly parameters: unknown[];
}

function post(message: SessionEvent | Reply): void {
  const bytes = toBytes(message);
  parentPort!.postMessage(bytes, [bytes.buffer]);
}

const session = new Session(String(workerData), post);

parentPort!.on('message', (bytes: Uint8Array) => {
  const { id, method, parameters } = fromBytes(bytes) as Call;
  try {
    post({ id, result: Reflect.apply(session[method], session, parameters) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    post({ id, error: error.message });
  }
});
