// The high-speed printer, at 600 lines a minute. Bits 29-24 of a function word are the spacing.
import { MICROSECOND, MILLISECOND } from '../../../../core/scheduler.ts';
import { LinePrinter } from '../../../../devices/line-printer.ts';
import { textOfWords, WORDS_IN_A_LINE } from '../../processor/fieldata.ts';
import { bitsOf } from '../../processor/word.ts';
import { type Cabling, ControlUnit, type Phases, STATUS, WITH_INTERRUPT } from './control-unit.ts';

const PRINT = 0o02;
const COLUMNS = 128;
const WORD_TIME = 24 * MICROSECOND;
const STRIKE_TIME = 80 * MILLISECOND;

export class PrinterControl extends ControlUnit {
  readonly printer = new LinePrinter(this.cabling.scheduler, {
    name: 'printer',
    moveTime: (lines) => (11 + 8 * lines) * MILLISECOND,
    onStruck: this.cabling.wake,
    onPaperStopped: this.cabling.wake,
  });

  constructor(cabling: Cabling, channel: number) {
    super(cabling, channel, 'printer');
  }

  protected firstPhase(): string | undefined {
    return (this.code & ~WITH_INTERRUPT) === PRINT ? 'ready' : undefined;
  }

  protected readonly phases: Phases = {
    ready: () => {
      if (this.printer.isPaperLow) this.fail(STATUS.outOfPaper, 'the printer is out of paper');
      else this.collect(WORDS_IN_A_LINE, WORD_TIME, 'space');
    },
    space: () => this.whenStill('strike', () => this.printer.space(bitsOf(this.state.word, 24, 6))),
    strike: () =>
      this.whenStill('struck', () =>
        this.printer.strike(textOfWords(this.state.buffer.slice()).slice(0, COLUMNS), STRIKE_TIME),
      ),
    struck: () => this.isStill && this.finish(),
  };

  private get isStill(): boolean {
    return !this.printer.isPaperMoving && this.printer.state.striking === null;
  }

  private whenStill(following: string, act: () => unknown): void {
    if (!this.isStill) return;
    act();
    this.go(following);
  }
}
