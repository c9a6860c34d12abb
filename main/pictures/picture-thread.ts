// Pictures are untrusted and slow, so they are handled in a thread that can be given up.
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import { InputError } from '../../machines/basics/errors.ts';
import { PICTURE_WORKER } from '../paths.ts';
import type { Link, Outcome, Tasks } from './tasks.ts';

/** The header's limits bound the work, so this has only to outlast a slow computer. */
const MOST_SECONDS = 120;
const TOO_SLOW: Outcome = { refusal: `is over the limit of ${MOST_SECONDS} seconds for a picture` };

interface Running extends Link {
  readonly worker: Worker;
}

function start(): Running {
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData: Link = { port: port2, signal };
  const worker = new Worker(PICTURE_WORKER, {
    workerData,
    transferList: [port2],
    resourceLimits: { maxOldGenerationSizeMb: 320, maxYoungGenerationSizeMb: 16 },
  });
  // A failure between tasks must not bring the host down.
  worker.on('error', () => {}).unref();
  return { worker, port: port1, signal };
}

function nextOutcome(worker: Worker, port: MessagePort): Promise<Outcome> {
  return new Promise((resolve) => {
    const finish = (outcome: Outcome): void => {
      clearTimeout(deadline);
      worker.off('exit', onExit).off('error', onError);
      port.off('message', finish);
      resolve(outcome);
    };
    const onExit = (): void => finish({ refusal: 'was not read, because its thread stopped' });
    const onError = ({ message }: Error): void =>
      finish({ refusal: `cannot be read (${message})` });
    const deadline = setTimeout(finish, MOST_SECONDS * 1000, TOO_SLOW);
    worker.on('exit', onExit).on('error', onError);
    port.on('message', finish);
  });
}

/** The thread starts with the first task, and afresh after any refusal or `stop`. */
export class PictureThread {
  private running: Running | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  ask<Name extends keyof Tasks>(name: Name, task: Tasks[Name][0]): Promise<Tasks[Name][1]> {
    const answer = this.queue.then(async () => {
      const { worker, port } = this.post(name, task);
      return this.resultOf<Name>(await nextOutcome(worker, port));
    });
    this.queue = answer.catch(() => {});
    return answer;
  }

  /** Blocks the calling thread, so it is for the command line alone. */
  askAndWait<Name extends keyof Tasks>(name: Name, task: Tasks[Name][0]): Tasks[Name][1] {
    const { port, signal } = this.post(name, task);
    Atomics.wait(signal, 0, 0, MOST_SECONDS * 1000);
    return this.resultOf<Name>(receiveMessageOnPort(port)?.message ?? TOO_SLOW);
  }

  stop(): void {
    void this.running?.worker.terminate();
    this.running = undefined;
  }

  private post(name: keyof Tasks, task: unknown): Running {
    const running = (this.running ??= start());
    Atomics.store(running.signal, 0, 0);
    running.port.postMessage({ name, task });
    return running;
  }

  private resultOf<Name extends keyof Tasks>(outcome: Outcome): Tasks[Name][1] {
    if ('result' in outcome) return outcome.result as Tasks[Name][1];
    this.stop();
    throw new InputError(outcome.refusal);
  }
}
