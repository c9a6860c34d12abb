// The 9000 Series peripherals on the multiplexer and selector. All use EBCDIC.
import type { Need } from '../../../core/adviser.ts';
import { MILLISECOND, MINUTE } from '../../../core/scheduler.ts';
import { bits } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import { CardPunch } from '../../../devices/card-punch.ts';
import { CardReader } from '../../../devices/card-reader.ts';
import { LinePrinter } from '../../../devices/line-printer.ts';
import { TapeDrive } from '../../../devices/tape-drive.ts';
import { BLANK_CARD } from '../../../media/cards/card.ts';
import { HOME_CODE } from '../../../media/paper/loop.ts';
import { bytesOfCard, holesOfBytes, textOfBytes } from '../processor/ebcdic.ts';
import { outOfPaper, Status } from './channel.ts';
import { type ControlUnit, Sense, type Subchannel } from './subchannel.ts';

const WRITE = 0x01;
const READ = 0x02;
const NO_OPERATION = 0x03;
const NEW_PAGE = 0x8b;
const Tape = { REWIND: 0x07, READ_BACKWARD: 0x0c, MARK: 0x1f, BACKSPACE: 0x27 } as const;
const LONGEST_BLOCK = 0x10000;

export class ReaderControl implements ControlUnit {
  readonly devices = 1;
  readonly units: { reader2: CardReader };

  constructor(private readonly subchannel: Subchannel) {
    const reader2 = new CardReader(subchannel.cable.scheduler, {
      name: 'reader2',
      width: 80,
      cycleTime: MINUTE / 600,
      onCycleEnd(card) {
        subchannel.put(bytesOfCard(card ?? BLANK_CARD));
        subchannel.finish();
      },
    });
    this.units = { reader2 };
  }

  get isMoving(): boolean {
    return this.units.reader2.state.passing !== null;
  }

  perform(command: number): void {
    const reader = this.units.reader2;
    if (command !== READ) return this.subchannel.refuse(Sense.BAD_COMMAND);
    if (reader.length === 0) return this.subchannel.finish(Status.UNIT_EXCEPTION);
    if (!reader.state.waiting) reader.cycle();
    reader.cycle();
  }

  parts(): PartStates {
    return this.units.reader2.parts();
  }
}

export class PunchControl implements ControlUnit {
  readonly devices = 1;
  readonly units: { punch: CardPunch };

  constructor(private readonly subchannel: Subchannel) {
    const punch = new CardPunch(subchannel.cable.scheduler, {
      name: 'punch',
      width: 80,
      cycleTime: (columns) => (300 + 6.25 * columns) * MILLISECOND,
      onCycleEnd: () => subchannel.finish(),
    });
    this.units = { punch };
  }

  get isMoving(): boolean {
    return this.units.punch.state.passing !== null;
  }

  get need(): Need | undefined {
    const { length, cardsToFeed } = this.units.punch;
    const need = { reason: 'The punch is out of cards.', hint: 'Add blank cards to it.' };
    return length + cardsToFeed === 0 ? need : undefined;
  }

  perform(command: number): void {
    const { punch } = this.units;
    if (command !== WRITE) return this.subchannel.refuse(Sense.BAD_COMMAND);
    while (!punch.state.punchWait) punch.cycle();
    punch.cycle(holesOfBytes(this.subchannel.take(80)));
  }

  parts(): PartStates {
    return this.units.punch.parts();
  }
}

/** Bits 3 and 4 of a command say how many lines to space, after printing if it is a write. */
export class PrinterControl implements ControlUnit {
  readonly devices = 1;
  readonly units: { printer: LinePrinter };

  constructor(private readonly subchannel: Subchannel) {
    const printer = new LinePrinter(subchannel.cable.scheduler, {
      name: 'printer',
      moveTime: (lines) => (8 + 7 * lines) * MILLISECOND,
      onStruck: () => this.move(subchannel.state.command),
      onPaperStopped: () => subchannel.finish(),
    });
    this.units = { printer };
  }

  get isMoving(): boolean {
    const { state, isPaperMoving } = this.units.printer;
    return state.striking !== null || isPaperMoving;
  }

  get need(): Need | undefined {
    return this.units.printer.isPaperLow ? outOfPaper('printer') : undefined;
  }

  perform(command: number): void {
    const kind = command & ~0x18;
    if (kind === NO_OPERATION || command === NEW_PAGE) return this.move(command);
    if (kind !== WRITE) return this.subchannel.refuse(Sense.BAD_COMMAND);
    this.units.printer.strike(textOfBytes(this.subchannel.take(132)), 85 * MILLISECOND);
  }

  parts(): PartStates {
    return this.units.printer.parts();
  }

  private move(command: number): void {
    const { printer } = this.units;
    if (command === NEW_PAGE) printer.skipTo(HOME_CODE);
    else printer.space((command >> 3) & 3);
    if (!printer.isPaperMoving) this.subchannel.finish();
  }
}

export class TapeControl implements ControlUnit {
  readonly devices = 2;
  readonly units: Readonly<Record<string, TapeDrive>>;
  private readonly state = stateOf({ unusual: bits(8) });

  constructor(private readonly subchannel: Subchannel) {
    const { scheduler, controls } = subchannel.cable;
    // 42.7 inches a second, at 800 frames to the inch.
    const drive = (name: string): TapeDrive =>
      new TapeDrive(scheduler, controls, {
        name,
        speed: 108.5,
        rewindSpeed: 400,
        framesPerCentimetre: 315,
        gap: 1.5,
        startStopTime: 6 * MILLISECOND,
        reversalTime: 25 * MILLISECOND,
        onStopped: () => this.addressed?.isMoving || subchannel.finish(this.state.unusual),
      });
    this.units = { tape1: drive('tape1'), tape2: drive('tape2') };
  }

  get isMoving(): boolean {
    return this.addressed?.isMoving ?? false;
  }

  perform(command: number): void {
    const { subchannel } = this;
    const drive = this.addressed!;
    const isWriting = command === WRITE || command === Tape.MARK;
    const isKnown = isWriting || command === READ || Object.values<number>(Tape).includes(command);
    if (!isKnown) return subchannel.refuse(Sense.BAD_COMMAND);
    if (!drive.state.isLoaded || (isWriting && (!drive.hasRing || drive.isOffTheEnd))) {
      return subchannel.refuse(Sense.NOT_READY);
    }
    const isUnusual = isWriting ? this.write(drive, command) : this.pass(drive, command);
    this.state.unusual = isUnusual ? Status.UNIT_EXCEPTION : 0;
    if (!drive.isMoving) subchannel.finish();
  }

  parts(): PartStates {
    const drives = Object.values(this.units).map((drive) => drive.parts());
    return Object.assign({ 'tape control': this.state }, ...drives);
  }

  private get addressed(): TapeDrive | undefined {
    return this.units[`tape${(this.subchannel.state.device & 15) + 1}`];
  }

  /** Gives true past the end-of-tape marker. */
  private write(drive: TapeDrive, command: number): boolean {
    const data = Uint8Array.from(command === WRITE ? this.subchannel.take(LONGEST_BLOCK) : []);
    if (command === Tape.MARK) drive.write('mark');
    else if (data.length > 0) drive.write({ data });
    return drive.isPastEndMarker;
  }

  /** Gives true at a mark, blank tape or the load point. */
  private pass(drive: TapeDrive, command: number): boolean {
    if (command === Tape.REWIND) {
      drive.rewind();
      return false;
    }
    const block = drive.pass(command === READ ? 1 : -1);
    if (typeof block !== 'object') return true;
    if (command === READ) this.subchannel.put(block.data);
    if (command === Tape.READ_BACKWARD) this.subchannel.put(block.data.toReversed());
    return false;
  }
}
