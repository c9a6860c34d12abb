// Uniservo IIA tape units. The real function codes are unknown, so these are our own.
import type { Controls } from '../../../core/controls.ts';
import { MILLISECOND } from '../../../core/scheduler.ts';
import { below } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { type Direction, INCH, TapeDrive } from '../../../devices/tape-drive.ts';
import type { TapeBlock } from '../../../media/tape/block.ts';
import type { Cable } from './channels.ts';
import { pack, unpack } from '../processor/fieldata.ts';
import { functionOf, HALF } from '../processor/word.ts';
import { ControlUnit, STATUS, WITH_INTERRUPT } from './control-unit.ts';
import type { Surroundings } from './peripheral.ts';

const IIA = {
  speed: 100 * INCH,
  rewindSpeed: 100 * INCH,
  framesPerCentimetre: 250 / INCH,
  gap: 1.05 * INCH,
  startStopTime: 5 * MILLISECOND,
  reversalTime: 600 * MILLISECOND,
};

const WRITE = 0o02;
const WRITE_MARK = 0o03;
const REWIND = 0o20;
const UNLOAD = 0o21;
const REWIND_AND_READ = 0o40;
const READ = 0o42;
const READ_BACKWARD = 0o62;
const UNIT_BITS = 0o17;

export class TapeControl extends ControlUnit {
  readonly units: Readonly<Record<string, Unit>>;
  private readonly drives: readonly TapeDrive[];
  /** The unit whose motion the control waits for. A rewind goes on by itself. */
  private readonly state = stateOf({ selected: below(UNIT_BITS) });

  constructor(cable: Cable, { scheduler }: Surroundings, controls: Controls, count: number) {
    super(cable, 'tape');
    this.drives = Array.from({ length: count }, (_, index) => {
      const onStopped = (): void => void (index === this.state.selected && this.onRest());
      return new TapeDrive(scheduler, controls, { ...IIA, name: `tape${index + 1}`, onStopped });
    });
    this.units = Object.fromEntries(this.drives.map((drive, index) => [`tape${index + 1}`, drive]));
  }

  override parts(): PartStates {
    const drives = this.drives.map((drive) => drive.parts());
    return Object.assign({ ...super.parts(), 'tape selection': this.state }, ...drives);
  }

  protected begin(word: number): boolean {
    const code = functionOf(word) & ~WITH_INTERRUPT;
    this.state.selected = Math.max(1, word & UNIT_BITS) - 1;
    const drive = this.drives[this.state.selected];
    if (!drive?.state.isLoaded) return this.settle({ status: STATUS.interlock });
    if (drive.isMoving) return this.startMoving(null);
    switch (code) {
      case WRITE:
      case WRITE_MARK:
        return this.write(drive, code === WRITE_MARK);
      case REWIND:
      case UNLOAD:
        drive.rewind(code === UNLOAD);
        return this.settle({ status: STATUS.normal });
      case REWIND_AND_READ:
        if (drive.isAtLoadPoint) return this.read(drive, 1);
        drive.rewind();
        return this.startMoving(null);
      case READ:
      case READ_BACKWARD:
        return this.read(drive, code === READ ? 1 : -1);
      default:
        return this.settle({ status: STATUS.illegalFunction });
    }
  }

  private write(drive: TapeDrive, isMark: boolean): boolean {
    if (!drive.hasRing || drive.isOffTheEnd) return this.settle({ status: STATUS.interlock });
    if (!isMark && !this.cable.hasOutput) return false;
    drive.write(isMark ? 'mark' : blockOfWords(this.cable.take(HALF + 1)));
    return this.startMoving({ status: drive.isPastEndMarker ? STATUS.endOfFile : STATUS.normal });
  }

  private read(drive: TapeDrive, direction: Direction): boolean {
    const block = drive.pass(direction);
    if (!block || block === 'mark') return this.startMoving({ status: STATUS.endOfFile });
    const words = pack(block.data);
    return this.startMoving({
      status: STATUS.normal,
      words: direction === 1 ? words : words.toReversed(),
    });
  }
}

function blockOfWords(words: readonly number[]): TapeBlock {
  return { data: Uint8Array.from(unpack(words)) };
}
