// A session with the workbench's calls added: debugging, snapshots and recording.
import { at, InputError, JobFailure } from '../../machines/basics/errors.ts';
import type { Options } from '../../machines/core/model.ts';
import type { NamedFile } from '../../machines/media/file-tree.ts';
import type { Medium } from '../../machines/media/medium.ts';
import type { Placed, StationCommand } from '../../machines/operator/commands.ts';
import type { Station } from '../../machines/operator/station.ts';
import { rebuild } from '../../machines/operator/station-snapshot.ts';
import type { SourceCheck } from '../../machines/protocol/workbench.ts';
import type { Question } from '../../machines/operator/examiner.ts';
import { MOST_RECORDED, Recorder } from './recorder.ts';
import { Session } from './session.ts';
import { readSnapshotFile, writeSnapshotFile } from '../workspace/snapshot-file.ts';
import { checkSource } from './sources.ts';

interface Load {
  readonly generation: number;
  readonly count: number;
  readonly name: string;
  readonly medium: Medium;
}

export class WorkbenchSession extends Session {
  /** What was loaded by hand, and when. Rewinding past that must not lose the only copy. */
  private loaded: Load[] = [];

  override load(unit: string, medium: Medium, name: string, isShelved = false): void {
    const [count, { generation }] = [this.station.machine.instructionCount, this.state];
    super.load(unit, medium, name, isShelved);
    const [first] = this.station.debug.history.span;
    const withinReach = this.loaded.filter(
      (each) => each.generation === generation && each.count > first,
    );
    this.loaded = [...withinReach, { generation, count, name, medium }];
  }

  slowDown(times: number): void {
    this.slowdown = times;
    this.act(() => times > 1 && (this.pacer.speed = 'true'));
  }

  options(): Options {
    return this.station.options;
  }

  examine(question: Question, parameters: readonly unknown[]): unknown {
    const { examiner } = this.station;
    return Reflect.apply(examiner[question], examiner, parameters);
  }

  checkSource(name: string, text: string): SourceCheck {
    return checkSource(this.station.model, this.station.machine.inspector, name, text);
  }

  interject(command: Parameters<Station['interject']>[0]): string[] {
    try {
      return this.station.interject(command);
    } catch (error) {
      throw error instanceof JobFailure ? new InputError(error.message) : error;
    } finally {
      this.shelveUndoneLoads();
      this.tick(true);
    }
  }

  /** Works commands from the command pane, on the machine as it stands. */
  perform(commands: readonly Placed<StationCommand>[]): void {
    Object.assign(this.state, { isUnbegun: false, hasOwnCards: true, keepsFiles: false });
    this.act(() => {
      this.station.begin(commands);
      this.demonstrator.turn(true);
    });
  }

  snapshotFile(): Uint8Array {
    return writeSnapshotFile(this.station.snapshot());
  }

  /** The file has passed its trial. Its cards were not all looked at there, so it is checked again. */
  openSnapshot(name: string, file: Uint8Array): void {
    const rebuilt = at(name, () => rebuild(readSnapshotFile(file)));
    this.clearRoom(name, { isFresh: true, hasOwnCards: true });
    this.recorder = undefined;
    this.act(() => this.station.takeOver(rebuilt));
  }

  /** A recording begins with a fresh machine, as its job will. */
  startRecording(): void {
    const command = {
      verb: 'machine',
      id: this.station.model.id,
      options: this.station.options,
    } as const;
    this.recorder = new Recorder(this.station.model);
    this.startJob(
      {
        model: command.id,
        title: 'Recording',
        isFromLibrary: false,
        commands: [{ place: '', command }],
      },
      false,
    );
  }

  finishRecording(): NamedFile {
    const { recorder } = this;
    if (!recorder) throw new InputError('nothing is being recorded');
    if (recorder.length >= MOST_RECORDED)
      this.tell(`The recording stopped at its limit of ${MOST_RECORDED} commands.`);
    this.act(() => (this.recorder = undefined));
    return recorder.finish();
  }

  private shelveUndoneLoads(): void {
    const isUndone = ({ generation, count }: Load): boolean =>
      generation === this.state.generation && count > this.station.machine.instructionCount;
    for (const { name, medium } of this.loaded.filter(isUndone))
      this.emit({ event: 'shelve', name, medium });
    this.loaded = this.loaded.filter((each) => !isUndone(each));
  }
}
