// Two magnetic tape units on one channel. A word is two frames, the upper byte first.
import { REEL_LIMIT } from '../../../basics/limits.ts';
import { MILLISECOND } from '../../../core/scheduler.ts';
import { bits, bytes, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { initialValues, stateOf } from '../../../core/state.ts';
import { TapeDrive } from '../../../devices/tape-drive.ts';
import { bytesOfWords, wordsOfBytes } from '../processor/word.ts';
import { Mode, Report } from './channel.ts';
import type { Cable, Peripheral } from './peripheral.ts';

const Order = { READ: 1, WRITE: 2, MARK: 3, BACKSPACE: 4, REWIND: 5, STREAM: 6 } as const;
const UNIT_SHIFT = 8;
/** 75 inches a second, at 800 frames to the inch. */
const DESIGN = {
  speed: 190.5,
  rewindSpeed: 570,
  framesPerCentimetre: 315,
  gap: 1.5,
  startStopTime: 5 * MILLISECOND,
  reversalTime: 20 * MILLISECOND,
};

const FIELDS = {
  /** The function in force, and its unit from 0. */
  order: whole(0, Order.STREAM),
  unit: bits(8),
  /** What was read and has not yet gone to a buffer. */
  frames: bytes(REEL_LIMIT.bytes).orNull(),
  /** To be reported when the tape stops. */
  report: bits(4),
};
const IDLE = initialValues(FIELDS);

export class Tapes implements Peripheral {
  readonly drives: readonly TapeDrive[];
  readonly units: Peripheral['units'];
  private readonly state = stateOf(FIELDS);

  constructor(private readonly cable: Cable) {
    const onStopped = (): void => this.finish();
    const entries = ['tape1', 'tape2'].map(
      (name) =>
        [
          name,
          new TapeDrive(cable.scheduler, cable.controls, { ...DESIGN, name, onStopped }),
        ] as const,
    );
    this.drives = entries.map(([, drive]) => drive);
    this.units = Object.fromEntries(entries);
  }

  get isMoving(): boolean {
    return this.drives.some(({ isMoving }) => isMoving);
  }

  get hasWork(): boolean {
    const { input, output } = this.cable.channel;
    const { order } = this.state;
    const isReading = order === Order.READ || order === Order.STREAM;
    return !this.isMoving && (order === Order.WRITE ? output.isOpen : isReading && input.isOpen);
  }

  work(): void {
    if (this.state.order === Order.WRITE) this.write();
    else if (this.state.frames) this.deliver(this.state.frames);
    else this.read();
  }

  order(word: number): boolean {
    const order = word & 0xff;
    if (order < Order.READ || order > Order.STREAM) return false;
    Object.assign(this.state, IDLE, { order, unit: word >> UNIT_SHIFT });
    if (order === Order.MARK) this.move(true, (drive) => void drive.write('mark'));
    if (order === Order.REWIND) this.move(false, (drive) => void drive.rewind());
    if (order === Order.BACKSPACE) this.move(false, (drive) => typeof drive.pass(-1) !== 'object');
    return true;
  }

  clear(): void {
    Object.assign(this.state, IDLE);
  }

  parts(): PartStates {
    return Object.assign(
      { 'tape control': this.state },
      ...this.drives.map((each) => each.parts()),
    );
  }

  /** `motion` gives true if it met a mark or the end of what is written. */
  private move(isWriting: boolean, motion: (drive: TapeDrive) => boolean | undefined): void {
    const { channel } = this.cable;
    const drive = this.drives[this.state.unit];
    if (drive?.state.isLoaded && !drive.isOffTheEnd && (drive.hasRing || !isWriting)) {
      this.state.report = Report.DONE | (motion(drive) || drive.isPastEndMarker ? Report.END : 0);
      return;
    }
    for (const side of channel.sides) if (side.isOpen) side.close();
    channel.report(Report.NOT_READY);
  }

  private write(): void {
    const { output } = this.cable.channel;
    this.move(true, (drive) => {
      const data = output.mode === Mode.BYTE ? output.take() : bytesOfWords(output.take());
      if (data.length > 0) drive.write({ data: Uint8Array.from(data) });
      return false;
    });
  }

  private read(): void {
    this.move(false, (drive) => {
      const block = drive.pass(1);
      this.state.frames = typeof block === 'object' ? block.data : new Uint8Array();
      return typeof block !== 'object';
    });
  }

  /** In a stream the block's end is not the buffer's, and what is left over is kept. */
  private deliver(frames: Uint8Array): void {
    const { state } = this;
    const { input } = this.cable.channel;
    const size = input.mode === Mode.BYTE ? 1 : 2;
    const offered = [...frames.subarray(0, size * input.room)];
    const rest = frames.subarray(size * input.put(size === 1 ? offered : wordsOfBytes(offered)));
    const isStream = state.order === Order.STREAM && frames.length > 0;
    state.frames = isStream && rest.length > 0 ? rest : null;
    if (!isStream) input.close();
    else if (input.isOpen) this.read();
  }

  private finish(): void {
    const { channel, service } = this.cable;
    const { report } = this.state;
    this.state.report = 0;
    service();
    if (report !== 0) channel.report(report);
  }
}
