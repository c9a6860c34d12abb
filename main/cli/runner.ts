// Works operator commands on a machine in this thread, for `run` and `do`.
import { setImmediate, setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { at, InputError, JobFailure } from '../../machines/basics/errors.ts';
import { SECOND } from '../../machines/core/scheduler.ts';
import { counted } from '../../machines/basics/words.ts';
import type { FileTree } from '../../machines/media/file-tree.ts';
import type { Placed } from '../../machines/operator/commands.ts';
import type { Speed } from '../../machines/protocol/frame.ts';
import type { JobFiles } from '../../machines/operator/loading.ts';
import { pathIn, prepare } from '../../machines/operator/prepare.ts';
import type { StationListener } from '../../machines/operator/listener.ts';
import { Station } from '../../machines/operator/station.ts';
import { disk, isDeviceOrPipe } from '../files/disk.ts';
import { LinkedWorker } from '../worker/linked-worker.ts';
import { Pacer } from '../worker/pacer.ts';
import { letSignalsKill } from './ending.ts';
import { saveOne, type Saving } from './outputs.ts';
import { readPicture } from './pictures.ts';
import { inputLines, PaperEcho, print, warn } from './terminal.ts';

const PROFILE_ROWS = 40;

const INTERRUPTED = 'Interrupted.';

// Left to itself, V8 lets a long job's garbage grow to three times its decks and listings.
setFlagsFromString('--heap-growing-percent=100');

const killableDisk: FileTree = {
  list: disk.list,
  readPicture,
  read(path, limit) {
    const catchAgain = isDeviceOrPipe(path) ? letSignalsKill() : undefined;
    try {
      return disk.read(path, limit);
    } finally {
      catchAgain?.();
    }
  },
};

export interface RunnerOptions {
  readonly speed: Speed;
  readonly limit?: number;
}

export class Runner {
  readonly files: JobFiles;
  private current: Station | undefined;
  private readonly echo = new PaperEcho();
  private readonly started = performance.now();
  private readonly unsaved: Saving[] = [];
  private isInterrupted = false;
  private stopWaiting: (() => void) | undefined;

  private readonly listener: StationListener = {
    say: (text) => this.afterPaper(() => print([text])),
    stopped: ({ reason, hint, needsInput, awaitsTyping }) =>
      this.afterPaper(() => awaitsTyping || warn(needsInput ? `${reason} ${hint}` : reason)),
    save: (file, medium, choice) =>
      this.unsaved.push({ path: pathIn(this.files, file), medium, choice }),
    // The command line has no shelf: what is wanted is saved, and the paper has been echoed.
    setAside: (holder) => this.echo.forget(holder),
    askLinked: new LinkedWorker().ask,
  };

  constructor(
    folder: string,
    private readonly options: RunnerOptions,
  ) {
    this.files = { tree: killableDisk, folder, warn };
  }

  get hasStation(): boolean {
    return this.current !== undefined;
  }

  get station(): Station {
    if (!this.current) throw new InputError('choose a machine first, as in "machine 9300"');
    return this.current;
  }

  /** Stops the machine at its next pause, so that the outputs can still be saved. */
  readonly interrupt = (): void => {
    this.isInterrupted = true;
    this.stopWaiting?.();
  };

  /** An interruption stops all work until this is called. */
  resume(): void {
    this.isInterrupted = false;
  }

  unlessInterrupted<Result>(waiting: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.stopWaiting = (): void => reject(new JobFailure(INTERRUPTED));
      if (this.isInterrupted) this.stopWaiting();
      waiting.then(resolve, reject);
    });
  }

  /** Every file is read before the first command, and saved after the last. */
  async perform(commands: readonly Placed[]): Promise<void> {
    await this.work(commands);
    for (const saving of this.takeUnsaved()) await saveOne(saving);
  }

  /** What `save` commands have copied, and nobody has written yet. */
  takeUnsaved(): Saving[] {
    return this.unsaved.splice(0);
  }

  /** Types a line each time the program waits for one. Standard input is otherwise left alone. */
  async typeStandardInput(endOfTyping = this.station.endOfTyping): Promise<void> {
    const isAwaited = (): boolean => this.station.machine.status().awaitsTyping ?? false;
    const type = (place: string, text: string): Promise<void> =>
      this.perform([{ place, command: { verb: 'type', text } }]);
    if (!isAwaited()) return;
    const lines = inputLines();
    try {
      for (let number = 1; ; number++) {
        const { done, value: text } = await this.unlessInterrupted(lines.next());
        if (done) break;
        await type(`standard input:${number}`, text);
        if (!isAwaited()) return;
      }
    } finally {
      process.stdin.destroy();
    }
    if (endOfTyping) await type('', endOfTyping);
    if (!isAwaited()) return;
    warn('Standard input has ended, with the program waiting for a line.');
  }

  printStatistics(): void {
    const { instructionCount, now } = this.station.machine;
    const seconds = (performance.now() - this.started) / 1000;
    const times = `${(now / SECOND).toFixed(3)} s of machine time, ${seconds.toFixed(3)} s here`;
    warn(`${counted(instructionCount, 'instruction')}, ${times}`);
  }

  printProfile(): void {
    this.station.interject({ verb: 'profile', count: PROFILE_ROWS }).forEach((line) => warn(line));
  }

  /** The first `machine` command must come alone, and any other last. */
  async work(batch: readonly Placed[]): Promise<void> {
    const first = batch[0];
    if (!first) return;
    const { place, command } = first;
    if (this.isInterrupted && command.verb !== 'save') throw new JobFailure(INTERRUPTED);
    if (!this.current && command.verb === 'machine') {
      this.current = at(place, () => new Station(command.id, command.options, this.listener));
      this.current.instructionLimit = this.options.limit ?? Infinity;
      return;
    }
    const station = at(place, () => this.station);
    station.begin(
      batch.map((each) => ({
        place: each.place,
        command: at(each.place, () => prepare(each.command, station.model, this.files)),
      })),
    );
    await this.runToEnd(station);
  }

  private async runToEnd(station: Station): Promise<void> {
    const pacer = new Pacer(this.options.speed);
    const paced = {
      get now(): number {
        return station.machine.now;
      },
      advance(span: number): boolean {
        station.advance(span);
        return station.hasJob;
      },
    };
    try {
      for (let pause = pacer.tick(paced); pause !== undefined; pause = pacer.tick(paced)) {
        this.echo.catchUp(station);
        await (pause === 0 ? setImmediate() : setTimeout(pause));
        if (!this.isInterrupted) continue;
        station.stopMachine();
        throw station.failure(INTERRUPTED);
      }
    } finally {
      this.afterPaper(() => {});
    }
  }

  private afterPaper(show: () => void): void {
    this.echo.catchUp(this.station);
    this.echo.closeLine();
    show();
  }
}
