// The paper-tape reader and punch, which share a channel, and the line printer.
import { MILLISECOND, SECOND } from '../../../core/scheduler.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { LinePrinter } from '../../../devices/line-printer.ts';
import { PaperTapePunch, PaperTapeReader } from '../../../devices/paper-tape.ts';
import { HOME_CODE } from '../../../media/paper/loop.ts';
import { Mode, Report } from './channel.ts';
import { type Cable, capitals, type Peripheral } from './peripheral.ts';

const PRINT_POSITIONS = 132;
const Print = { LINE: 1, NEW_PAGE: 2 } as const;

export class PaperTapeStation implements Peripheral {
  readonly reader: PaperTapeReader;
  readonly punch: PaperTapePunch;
  readonly units: Peripheral['units'];
  readonly isMoving = false;

  constructor(private readonly cable: Cable) {
    const { scheduler, service: onStopped } = cable;
    const design = (name: string, rate: number) => ({ name, frameTime: SECOND / rate, onStopped });
    this.reader = new PaperTapeReader(scheduler, design('paper-reader', 300));
    this.punch = new PaperTapePunch(scheduler, design('paper-punch', 110));
    this.units = { 'paper-reader': this.reader, 'paper-punch': this.punch };
  }

  get hasWork(): boolean {
    return this.canRead || this.canPunch;
  }

  get shortage(): string | undefined {
    const isShort = this.punch.isOutOfTape && this.cable.channel.output.isOpen;
    return isShort ? 'The paper-tape punch is out of tape.' : undefined;
  }

  work(): void {
    const { channel } = this.cable;
    const { input, output } = channel;
    if (this.canPunch) this.punch.punch(output.take(1).map((value) => value & 0xff));
    if (!this.canRead) return;
    if (this.reader.framesLeft > 0) {
      return void input.put([...this.reader.read(input.mode === Mode.DOUBLE ? 2 : 1)]);
    }
    input.close();
    channel.report(Report.END);
  }

  parts(): PartStates {
    return { ...this.reader.parts(), ...this.punch.parts() };
  }

  private get canRead(): boolean {
    return this.cable.channel.input.isOpen && !this.reader.isMoving;
  }

  private get canPunch(): boolean {
    return this.cable.channel.output.isOpen && !this.punch.isMoving && !this.punch.isOutOfTape;
  }
}

/** Each buffer is a line, and the paper is spaced after it. */
export class Printer implements Peripheral {
  readonly unit: LinePrinter;
  readonly units: Peripheral['units'];

  constructor(private readonly cable: Cable) {
    this.unit = new LinePrinter(cable.scheduler, {
      name: 'printer',
      moveTime: (lines) => (13 + 7 * lines) * MILLISECOND,
      onStruck: () => void this.unit.space(1),
      onPaperStopped() {
        cable.channel.report(Report.DONE);
        cable.service();
      },
    });
    this.units = { printer: this.unit };
  }

  get isMoving(): boolean {
    return this.unit.state.striking !== null || this.unit.isPaperMoving;
  }

  get hasWork(): boolean {
    return this.cable.channel.output.isOpen && !this.isMoving && !this.unit.isPaperLow;
  }

  get shortage(): string | undefined {
    const isShort = this.unit.isPaperLow && this.cable.channel.output.isOpen;
    return isShort ? 'The printer is out of paper.' : undefined;
  }

  work(): void {
    const line = this.cable.channel.output.take().slice(0, PRINT_POSITIONS);
    this.unit.strike(capitals(line), 180 * MILLISECOND);
  }

  order(word: number): boolean {
    if (word === Print.NEW_PAGE) this.unit.skipTo(HOME_CODE);
    return word === Print.NEW_PAGE || word === Print.LINE;
  }

  parts(): PartStates {
    return this.unit.parts();
  }
}
