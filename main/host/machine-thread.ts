import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { InputError, messageOf } from '../../machines/basics/errors.ts';
import type { Model } from '../../machines/core/model.ts';
import { fromBytes, toBytes } from '../../machines/protocol/codec.ts';
import type { Reply } from '../../machines/protocol/messages.ts';
import { WORKER } from '../paths.ts';
import { libraryJob, libraryOf } from './library.ts';
import type { Packed } from '../workspace/packing.ts';
import type { SessionEvent } from '../worker/session.ts';
import { Watchdog } from './watchdog.ts';
import type { WorkbenchSession } from '../worker/workbench-session.ts';
import type { Call } from '../worker/worker.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** A machine that crashes again this soon would only go on crashing from the same snapshot. */
const RELAPSE_MS = 10_000;
/** How long a worker may be silent before it is replaced. */
const PATIENCE_MS = { usual: 15_000, debugging: 120_000, hurried: 3000 };
/** These may run the whole history again. */
const DEBUGGING: ReadonlySet<string> = new Set(['interject', 'examine', 'perform']);

// Left to itself, V8 lets each thread's garbage grow to several times its decks and listings.
setFlagsFromString('--heap-growing-percent=25');
const WORKER_LIMITS = { maxYoungGenerationSizeMb: 6 };

export type MachineStore = Pick<Workspace, 'fetchMachine' | 'hasMachine' | 'setMachineAside'>;

type Pending = { method: string; resolve(result: unknown): void; reject(error: Error): void };

/** The host's end of one machine's worker. One that crashes or hangs comes back from its last save. */
export class MachineThread {
  private worker!: Worker;
  private readonly pending = new Map<number, Pending>();
  private nextId = 0;
  private isWatched = false;
  private isHurried = false;
  private isQuitting = false;
  private heardAt = 0;
  private crashedAt = -Infinity;
  private failure = '';
  private readonly watchdog = new Watchdog({
    patience: () => this.patience,
    prod: () => this.send('answer'),
    giveUp: () => {
      this.failure = 'it stopped answering';
      void this.worker.terminate();
    },
  });
  private lastingFailure: string | undefined;

  constructor(
    readonly model: Model,
    private readonly workspace: MachineStore,
    private readonly onEvent: (event: SessionEvent) => void,
  ) {
    this.start();
  }

  call<Method extends keyof WorkbenchSession>(
    method: Method,
    ...parameters: Parameters<WorkbenchSession[Method]>
  ): Promise<ReturnType<WorkbenchSession[Method]>> {
    if (this.lastingFailure) return Promise.reject(new Error(this.lastingFailure));
    const call: Call = { id: this.nextId++, method, parameters };
    const bytes = toBytes(call);
    this.worker.postMessage(bytes, [bytes.buffer]);
    return new Promise((resolve, reject) => this.pending.set(call.id, { method, resolve, reject }));
  }

  watch(isWatched: boolean): void {
    this.isWatched = isWatched;
    this.send('watch', isWatched);
  }

  /** Someone is waiting to quit, so a worker that is stuck is soon given up. */
  async save(): Promise<void> {
    this.isHurried = true;
    this.watchdog.heard();
    await this.call('answer')
      .finally(() => (this.isHurried = false))
      .then(() => this.call('save'))
      .catch(() => {});
  }

  async stop(): Promise<void> {
    this.isQuitting = true;
    await this.save();
    this.watchdog.stop();
    this.worker.removeAllListeners().on('error', () => {});
    await this.worker.terminate();
  }

  private get patience(): number | undefined {
    const [oldest] = this.pending.values();
    if (!oldest) return undefined;
    if (this.isHurried) return PATIENCE_MS.hurried;
    return DEBUGGING.has(oldest.method) ? PATIENCE_MS.debugging : PATIENCE_MS.usual;
  }

  /** For calls that can only fail by a crash, which is reported anyway. */
  private send<Method extends keyof WorkbenchSession>(
    method: Method,
    ...parameters: Parameters<WorkbenchSession[Method]>
  ): void {
    this.call(method, ...parameters).catch(() => {});
  }

  private savedState(): Packed | undefined {
    try {
      return this.workspace.fetchMachine(this.model.id);
    } catch (error) {
      this.workspace.setMachineAside(this.model.id, messageOf(error));
      return undefined;
    }
  }

  private start(): void {
    const { model } = this;
    this.failure = 'its thread ended';
    this.worker = new Worker(WORKER, { workerData: model.id, resourceLimits: WORKER_LIMITS });
    this.worker.on('message', (message: Uint8Array | SessionEvent) =>
      this.receive(
        message instanceof Uint8Array ? (fromBytes(message) as SessionEvent | Reply) : message,
      ),
    );
    this.worker.on('error', (error) => (this.failure = messageOf(error)));
    this.worker.on('exit', () => this.recover(this.failure));
    const saved = this.savedState();
    if (saved) {
      this.call('resume', saved).catch((error: Error) => {
        if (!(error instanceof InputError)) return;
        this.workspace.setMachineAside(model.id, error.message);
        this.readyFirstProgram();
      });
    } else {
      this.readyFirstProgram();
    }
    this.send('watch', this.isWatched);
  }

  private readyFirstProgram(): void {
    this.send('startJob', libraryJob(this.model, libraryOf(this.model)[0]!.id), false);
  }

  private receive(message: SessionEvent | Reply): void {
    this.watchdog.heard();
    this.heardAt = performance.now();
    if ('event' in message) return this.onEvent(message);
    const pending = this.pending.get(message.id);
    this.pending.delete(message.id);
    if (message.error === undefined) pending?.resolve(message.result);
    else pending?.reject(new InputError(message.error));
  }

  private recover(cause: string): void {
    const { model, workspace } = this;
    const failure = `The ${model.name}'s emulator failed (${cause}).`;
    for (const { reject } of this.pending.values()) reject(new Error(failure));
    this.pending.clear();
    if (this.isQuitting) return void (this.lastingFailure = failure);
    const hasRelapsed = this.heardAt - this.crashedAt < RELAPSE_MS;
    this.crashedAt = performance.now();
    const hasSave = workspace.hasMachine(model.id);
    const report = (text: string): void =>
      this.onEvent({ event: 'notice', notice: { severity: 'error', text: `${failure} ${text}` } });
    if (hasRelapsed && !hasSave) {
      this.lastingFailure = failure;
      return report('It cannot be started.');
    }
    if (hasRelapsed) workspace.setMachineAside(model.id, cause);
    else report('It is back as it was when last saved.');
    this.start();
  }
}
