// The High-Speed Printer. Its own 51 characters are unknown, so it prints any in Fieldata.
import { MILLISECOND } from '../../../core/scheduler.ts';
import { text } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { LinePrinter } from '../../../devices/line-printer.ts';
import type { Cable } from './channels.ts';
import {
  characterOf,
  CHARACTERS_IN_A_WORD,
  MASTER_SPACE,
  STOP,
  unpack,
} from '../processor/fieldata.ts';
import { functionOf } from '../processor/word.ts';
import { ControlUnit, STATUS, WITH_INTERRUPT } from './control-unit.ts';
import type { Surroundings } from './peripheral.ts';

const PRINT = 0o02;
const COLUMNS = 128;
/** With one line of spacing these make 600 lines a minute. */
const STRIKE_TIME = 80 * MILLISECOND;
const START_STOP_TIME = 12 * MILLISECOND;
const LINE_TIME = 8 * MILLISECOND;

export class PrinterControl extends ControlUnit {
  readonly units: Readonly<Record<string, Unit>>;
  private readonly printer: LinePrinter;
  private readonly state = stateOf({ line: text(COLUMNS) });

  constructor(cable: Cable, { scheduler }: Surroundings) {
    super(cable, 'printer');
    this.printer = new LinePrinter(scheduler, {
      name: 'printer',
      moveTime: (lines) => START_STOP_TIME + lines * LINE_TIME,
      onPaperStopped: () => this.printer.strike(this.state.line, STRIKE_TIME),
      onStruck: this.onRest,
    });
    this.units = { printer: this.printer };
  }

  override parts(): PartStates {
    return { ...super.parts(), 'print buffer': this.state, ...this.printer.parts() };
  }

  protected begin(word: number): boolean {
    const { printer, cable, state } = this;
    if ((functionOf(word) & ~WITH_INTERRUPT) !== PRINT)
      return this.settle({ status: STATUS.illegalFunction });
    if (printer.isPaperLow) return this.settle({ status: STATUS.outOfForms });
    if (!cable.hasOutput) return false;
    state.line = lineOf(cable.take(Math.ceil(COLUMNS / CHARACTERS_IN_A_WORD)));
    const lines = (word >> 18) & 0o77;
    if (lines === 0) printer.strike(state.line, STRIKE_TIME);
    else printer.space(lines);
    return this.startMoving({ status: STATUS.normal });
  }
}

/** Code 00, with which FD fills a word, is a blank; code 77 ends the line. */
function lineOf(words: readonly number[]): string {
  const codes = [...unpack(words).slice(0, COLUMNS), STOP];
  return codes
    .slice(0, codes.indexOf(STOP))
    .map((code) => (code === MASTER_SPACE ? ' ' : characterOf(code)))
    .join('');
}
