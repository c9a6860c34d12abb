// Runs the computer at the far end of a link in a worker of its own.
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../machines/basics/errors.ts';
import type { LinkReply, LinkRequest } from '../../machines/core/link.ts';
import { WORKER } from '../paths.ts';

export class LinkedWorker {
  private run: { request: LinkRequest; worker: Worker; reply?: LinkReply } | undefined;

  /** Gives nothing until the reply has come; ask again. */
  readonly ask = (request: LinkRequest): LinkReply | undefined => {
    if (this.run?.request !== request) this.start(request);
    return this.run?.reply;
  };

  private start(request: LinkRequest): void {
    void this.run?.worker.terminate();
    const worker = new Worker(WORKER, { workerData: { linked: request } });
    const run: NonNullable<typeof this.run> = { request, worker };
    worker.once('message', (reply: LinkReply) => (run.reply = reply));
    worker.once('error', (error) => {
      run.reply = { printed: [], typed: [], duration: 0, failure: messageOf(error) };
    });
    worker.unref();
    this.run = run;
  }
}
