// A string of Uniservos. Bits 3-0 of a function word choose the unit.
import { MICROSECOND, SECOND } from '../../../../core/scheduler.ts';
import { type Direction, TapeDrive } from '../../../../devices/tape-drive.ts';
import { FRAMES_IN_A_WORD, recordOf, type TapeKind, tapeKind, wordsOfRecord } from '../tapes.ts';
import { HALF_RANGE } from '../../processor/word.ts';
import {
  BOOTSTRAP,
  type Cabling,
  ControlUnit,
  type Phases,
  STATUS,
  WITH_INTERRUPT,
} from './control-unit.ts';

export const UNISERVO_IIA = tapeKind(100, 250, 1.05, 5, 600);
export const UNISERVO_IIIA = tapeKind(100, 1200, 0.75, 5, 600);

const FIRST_PHASES: Readonly<Record<number, string>> = {
  0o02: 'write',
  0o03: 'mark',
  0o20: 'rewind',
  0o21: 'rewind',
  [BOOTSTRAP]: 'bootstrap',
  0o42: 'read',
  0o62: 'read',
  0o46: 'key',
  0o66: 'key',
};
const BACKWARD = 0o20;
const FETCH_TIME = 8 * MICROSECOND;
const LONGEST_BLOCK = 65_535;

export class TapeControl extends ControlUnit {
  readonly drives: readonly TapeDrive[];

  constructor(
    cabling: Cabling,
    channel: number,
    private readonly kind: TapeKind,
    names: readonly string[],
  ) {
    super(cabling, channel, `channel ${channel} tape`);
    const { scheduler, controls, wake } = cabling;
    this.drives = names.map(
      (name) => new TapeDrive(scheduler, controls, { ...kind, name, onStopped: wake }),
    );
  }

  protected firstPhase(): string | undefined {
    this.state.mostWords = 0;
    return FIRST_PHASES[this.code & ~WITH_INTERRUPT];
  }

  protected readonly phases: Phases = {
    key: () => this.takeKey('search'),
    bootstrap: () =>
      this.whenReady((drive) => (drive.isAtLoadPoint ? this.go('read') : drive.rewind())),
    read: () => this.whenReady((drive) => this.read(drive, false)),
    search: () => this.whenReady((drive) => this.read(drive, true)),
    write: () => this.whenWritable(() => this.collect(LONGEST_BLOCK, FETCH_TIME, 'record')),
    record: () => this.whenWritable((drive) => this.write(drive)),
    mark: () =>
      this.whenWritable((drive) => {
        drive.write('mark');
        this.go('written');
      }),
    rewind: () =>
      this.whenReady((drive) => {
        drive.rewind(this.code % 2 === 1);
        this.finish();
      }),
    written: () =>
      this.whenReady((drive) =>
        drive.isPastEndMarker ? this.report(STATUS.endOfFile, this.count) : this.finish(this.count),
      ),
    'block passed': () => this.whenReady(() => this.finish(this.count)),
    'mark passed': () => this.whenReady(() => this.report(STATUS.endOfFile)),
  };

  /** The words in the latest block. */
  private get count(): number {
    return this.state.mostWords % HALF_RANGE;
  }

  private whenReady(act: (drive: TapeDrive) => void): void {
    const number = this.state.word % 16;
    const drive = this.drives[number];
    if (!drive)
      return this.fail(STATUS.interlock, `channel ${this.channel} has no tape unit ${number}`);
    if (drive.isMoving) return;
    if (drive.state.isLoaded) act(drive);
    else this.fail(STATUS.interlock, `${drive.label} is not loaded`);
  }

  private whenWritable(act: (drive: TapeDrive) => void): void {
    this.whenReady((drive) => {
      if (!drive.hasRing)
        this.fail(STATUS.interlock, `the reel on ${drive.label} has no write ring`);
      else if (drive.isOffTheEnd) this.fail(STATUS.interlock, `${drive.label} has run out of tape`);
      else act(drive);
    });
  }

  private write(drive: TapeDrive): void {
    const { state } = this;
    state.mostWords = state.buffer.length;
    if (state.buffer.length > 0) drive.write(recordOf(state.buffer.slice()));
    this.go('written');
  }

  /** A search stays in its phase, and so passes another block when this one has gone by. */
  private read(drive: TapeDrive, isSearch: boolean): void {
    const direction: Direction = this.code & BACKWARD ? -1 : 1;
    if (direction === -1 && drive.isAtLoadPoint) return this.report(STATUS.loadPoint);
    const { speed, framesPerCentimetre, gap, reversalTime } = this.kind;
    const reversal = direction === drive.state.direction ? 0 : reversalTime;
    const block = drive.pass(direction);
    if (block === undefined || block === 'mark') return this.go('mark passed');
    const words = wordsOfRecord(block, direction);
    if (isSearch && words[0] !== this.state.key) return;
    this.state.mostWords = words.length;
    const wordTime = Math.round((FRAMES_IN_A_WORD / framesPerCentimetre / speed) * SECOND);
    this.deliver(words, wordTime, 'block passed', reversal + Math.round((gap / speed) * SECOND));
  }
}
