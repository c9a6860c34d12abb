// The high-speed printer: it advances the paper by a count, and then prints. It has no paper loop.
import { MILLISECOND, type Scheduler, type Timer } from '../../../core/scheduler.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { insist, stateOf } from '../../../core/state.ts';
import { LinePrinter } from '../../../devices/line-printer.ts';
import { PRINTED_LINE } from '../../../media/shapes.ts';

// These make 600 single-spaced lines a minute; the manuals do not divide the cycle.
const FIRST_LINE_TIME = 20 * MILLISECOND;
const FURTHER_LINE_TIME = 7.5 * MILLISECOND;
const PRINT_TIME = 78 * MILLISECOND;
const BUFFER_TIME = 10 * MILLISECOND;

function advanceTime(lines: number): number {
  return FIRST_LINE_TIME + (lines - 1) * FURTHER_LINE_TIME;
}

export class DrumPrinter {
  readonly state = stateOf({ buffer: PRINTED_LINE.orNull() }, ({ buffer }) =>
    insist(buffer !== null || !this.delay.isPending, 'a line is due, but it holds none'),
  );
  readonly unit: LinePrinter;
  private readonly delay: Timer;

  constructor(scheduler: Scheduler) {
    const ignore = (): void => {};
    this.unit = new LinePrinter(scheduler, {
      name: 'printer',
      moveTime: advanceTime,
      onStruck: () => (this.state.buffer = null),
      onPaperStopped: ignore,
    });
    this.delay = scheduler.timer('printer delay', () =>
      this.unit.strike(this.state.buffer!, PRINT_TIME),
    );
  }

  get isFree(): boolean {
    return this.state.buffer === null && !this.unit.isPaperMoving;
  }

  print(lines: number, text: string): void {
    this.unit.space(lines);
    this.state.buffer = text;
    this.delay.start(lines === 0 ? BUFFER_TIME : advanceTime(lines));
  }

  parts(): PartStates {
    return { ...this.unit.parts(), 'print buffer': this.state };
  }
}
