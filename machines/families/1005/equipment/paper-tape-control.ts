// Six data tracks, odd parity in the seventh and a control hole in the eighth.
import { SECOND } from '../../../core/scheduler.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import type { Unit } from '../../../core/unit.ts';
import { PaperTapePunch, PaperTapeReader } from '../../../devices/paper-tape.ts';
import { parityOf } from '../../../media/seven-track.ts';
import { Area, BANK_LENGTH, cellOf } from '../processor/addresses.ts';
import { ALL_BITS, SENTINEL } from '../processor/characters.ts';
import { columnsOfImage, imageOf } from './card-data.ts';
import type { Cabling, Order, PaperTapeOrder, Trouble, UnitControl } from './order.ts';

const READ_FRAME_TIME = SECOND / 400;
const PUNCH_FRAME_TIME = SECOND / 110;
const PARITY_TRACK = 0x40;
const CHANNEL_8 = 0x80;
const ALL_TRACKS = 0xff;

function isSentinel(frame: number): boolean {
  return (frame & ALL_BITS) === SENTINEL;
}

/** A block that runs to a sentinel ends with the bank if it meets none. */
function mostFrames({ frames, isImage }: PaperTapeOrder, area: number): number {
  return frames === 'sentinel' ? Math.floor((BANK_LENGTH - area + 1) / (isImage ? 2 : 1)) : frames;
}

export class PaperTapeControl implements UnitControl {
  readonly units: Readonly<Record<string, Unit>>;
  private readonly reader: PaperTapeReader;
  private readonly punch: PaperTapePunch;

  constructor(private readonly cabling: Cabling) {
    const { scheduler, onRest: onStopped } = cabling;
    this.reader = new PaperTapeReader(scheduler, {
      name: 'paper-reader',
      frameTime: READ_FRAME_TIME,
      onStopped,
    });
    this.punch = new PaperTapePunch(scheduler, {
      name: 'paper-punch',
      frameTime: PUNCH_FRAME_TIME,
      onStopped,
    });
    this.units = { 'paper-reader': this.reader, 'paper-punch': this.punch };
  }

  delays(order: Order): boolean {
    const needsPunch = order.paperPunch !== undefined || order.pauses === true;
    return this.holds(order) || (needsPunch && this.punch.isMoving);
  }

  troubleWith({ paperRead, paperPunch }: Order): Trouble | undefined {
    if (paperRead && this.reader.framesLeft === 0) {
      const hint = 'To go on, put a tape in it.';
      return { reason: 'the paper-tape reader has no more tape', hint, needsInput: true };
    }
    if (!paperPunch || !this.punch.isOutOfTape) return undefined;
    const hint = 'Take the punched tape, which also loads a new roll.';
    return { reason: 'the paper-tape punch is out of tape', hint };
  }

  begin({ paperRead, paperPunch }: Order): void {
    if (paperPunch) this.punchBlock(paperPunch);
    if (paperRead) this.readBlock(paperRead);
  }

  holds({ paperRead }: Order): boolean {
    return paperRead !== undefined && this.reader.isMoving;
  }

  parts(): PartStates {
    return { ...this.reader.parts(), ...this.punch.parts() };
  }

  private readBlock(order: PaperTapeOrder): void {
    const { storage, indicators } = this.cabling;
    const most = mostFrames(order, Area.READ);
    const isCounted = order.frames !== 'sentinel';
    const frames = [...this.reader.read(most, isCounted ? undefined : isSentinel)];
    indicators.hasParityError = frames.some((frame) => parityOf(frame) === 'even');
    indicators.hasChannel8 = frames.some((frame) => (frame & CHANNEL_8) !== 0);
    while (isCounted && frames.length < most) frames.push(0);
    const codes = order.isImage ? imageOf(frames) : frames.map((frame) => frame & ALL_BITS);
    storage.write(cellOf(Area.READ), codes);
  }

  private punchBlock(order: PaperTapeOrder): void {
    const length = mostFrames(order, Area.PUNCH) * (order.isImage ? 2 : 1);
    const codes = this.cabling.storage.read(cellOf(Area.PUNCH), length);
    const frames = order.isImage ? columnsOfImage(codes).map((holes) => holes & ALL_TRACKS) : codes;
    const end = order.frames === 'sentinel' ? frames.findIndex(isSentinel) : -1;
    const withParity = (frame: number): number =>
      order.hasParity && parityOf(frame) === 'even' ? frame ^ PARITY_TRACK : frame;
    this.punch.punch((end < 0 ? frames : frames.slice(0, end)).map(withParity));
  }
}
