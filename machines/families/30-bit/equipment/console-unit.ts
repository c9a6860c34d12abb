// The type 1232 console: keyboard, printer, and paper-tape reader and punch, on one channel.
import type { Need } from '../../../core/adviser.ts';
import { SECOND, type Timer } from '../../../core/scheduler.ts';
import { FLAG, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { PaperTapePunch, PaperTapeReader } from '../../../devices/paper-tape.ts';
import type { Cable } from './channels.ts';
import { CHARACTER_MASK } from '../processor/fieldata.ts';
import { KeyboardPrinter } from './keyboard-printer.ts';
import type { Peripheral, Surroundings } from './peripheral.ts';

/** The bits of a function word that each part needs. Every word replaces the whole mode. */
const PRINTER = 0o003;
const PUNCH = 0o005;
const KEYBOARD = 0o030;
const READER = 0o150;
const MODE_BITS = 0o177;

const READER_FRAME_TIME = SECOND / 300;
const PUNCH_FRAME_TIME = SECOND / 110;

export class ConsoleUnit implements Peripheral {
  readonly hasRoomForFunction = true;
  readonly units: Readonly<Record<string, Unit>>;
  readonly reader: PaperTapeReader;
  private readonly punch: PaperTapePunch;
  private readonly typewriter: KeyboardPrinter;
  private readonly state = stateOf({ mode: whole(0, MODE_BITS), isKeyWanted: FLAG });
  /** Programs count on no key coming the instant that they ask for one. */
  private readonly reach: Timer;

  constructor(
    private readonly cable: Cable,
    private readonly surroundings: Surroundings,
  ) {
    const { scheduler } = surroundings;
    const onStopped = (): void => {};
    this.typewriter = new KeyboardPrinter(surroundings, {
      name: 'typewriter',
      hasLocalCopy: false,
      isWanted: () => this.wantsKey,
      onCode: (code) => {
        cable.send([code]);
        this.noteKeyWanted(false);
      },
    });
    this.reader = new PaperTapeReader(scheduler, {
      name: 'paper-reader',
      frameTime: READER_FRAME_TIME,
      onStopped,
    });
    this.punch = new PaperTapePunch(scheduler, {
      name: 'paper-punch',
      frameTime: PUNCH_FRAME_TIME,
      onStopped,
    });
    this.reach = scheduler.timer('typist', () => this.typewriter.listen(true));
    this.units = {
      typewriter: this.typewriter,
      'paper-reader': this.reader,
      'paper-punch': this.punch,
    };
  }

  get canGoOn(): boolean {
    return this.canRead || this.canWrite;
  }

  get need(): Need | undefined {
    const { cable, typewriter, punch } = this;
    if (cable.hasOutput && this.isOn(PRINTER) && typewriter.isOutOfPaper)
      return typewriter.needForPaper;
    if (cable.hasOutput && this.isOn(PUNCH) && punch.isOutOfTape)
      return {
        reason: 'The paper-tape punch is out of tape.',
        hint: 'Take away what it has punched.',
      };
    if (cable.hasOutput) return undefined;
    if (cable.wantsInput && this.isOn(READER)) {
      const reason = 'The paper-tape reader has no more tape.';
      return { reason, hint: 'Put a tape in it.', emptyUnit: 'paper-reader' };
    }
    return this.wantsKey ? typewriter.needForKeys : undefined;
  }

  command(word: number): void {
    this.state.mode = word & MODE_BITS;
  }

  /** The key beside the keyboard. */
  interrupt(): void {
    this.cable.interrupt(0);
  }

  service(): void {
    const { cable } = this;
    while (this.canWrite) {
      const code = cable.take(1)[0]! & CHARACTER_MASK;
      if (this.isOn(PRINTER)) this.typewriter.printCode(code);
      if (this.isOn(PUNCH)) this.punch.punch([code]);
    }
    if (this.canRead) cable.send([this.reader.read(1)[0]! & CHARACTER_MASK]);
    this.noteKeyWanted(this.wantsKey);
  }

  masterClear(): void {
    this.state.mode = 0;
    this.noteKeyWanted(false);
  }

  parts(): PartStates {
    const { state, typewriter, reader, punch } = this;
    return { 'console mode': state, ...typewriter.parts(), ...reader.parts(), ...punch.parts() };
  }

  private isOn(part: number): boolean {
    return (this.state.mode & part) === part;
  }

  private get wantsKey(): boolean {
    const { cable } = this;
    return cable.wantsInput && this.isOn(KEYBOARD) && !(cable.hasOutput && this.isOn(PRINTER));
  }

  private get canRead(): boolean {
    const { reader } = this;
    return this.cable.wantsInput && this.isOn(READER) && !reader.isMoving && reader.framesLeft > 0;
  }

  private get canWrite(): boolean {
    const { punch } = this;
    const isPrinting = this.isOn(PRINTER);
    const isPunching = this.isOn(PUNCH);
    if (!this.cable.hasOutput || (isPrinting && !this.typewriter.isReady)) return false;
    return isPunching ? !punch.isMoving && !punch.isOutOfTape : isPrinting;
  }

  private noteKeyWanted(isWanted: boolean): void {
    if (isWanted === this.state.isKeyWanted) return;
    this.state.isKeyWanted = isWanted;
    if (isWanted) return this.reach.start(this.surroundings.characterTime / 2);
    this.reach.cancel();
    this.typewriter.listen(false);
  }
}
