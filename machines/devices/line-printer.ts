// Hammers, paper and a three-channel paper loop. The ribbon never wears and the paper never jams.
import type { Scheduler, Timer } from '../core/scheduler.ts';
import { COUNT } from '../basics/shape.ts';
import type { PartStates } from '../core/snapshot.ts';
import { insist, logOf, stateOf } from '../core/state.ts';
import type { Holder, Unit } from '../core/unit.ts';
import type { PrinterView } from '../core/views.ts';
import type { Listing } from '../media/paper/listing.ts';
import { HOME_CODE, OVERFLOW_CODE, type PaperLoop } from '../media/paper/loop.ts';
import {
  areInOrder,
  LINE_NUMBER,
  MOST_STORED_ITEMS,
  PAPER_LOOP,
  PRINTED_LINE,
  STRIKE,
} from '../media/shapes.ts';
import { StrikeTimes } from './strike-times.ts';

/** A box of 3,500 standard forms. Overprinting uses it up too, so no program prints for ever. */
const LINES_IN_A_BOX = 3500 * 66;
const VISIBLE_LINES = 90;
const MOST_VISIBLE_STRIKES = 270;

export interface PrinterDesign {
  readonly name: string;
  readonly moveTime: (lines: number) => number;
  readonly onStruck: () => void;
  readonly onPaperStopped: () => void;
}

export class LinePrinter implements Unit, Holder {
  readonly kind = 'listing';
  readonly isWritten = true;
  readonly label: string;
  readonly output: Holder = this;
  readonly state = stateOf(
    {
      strikes: logOf(STRIKE, MOST_STORED_ITEMS),
      loop: PAPER_LOOP,
      line: LINE_NUMBER,
      /** Where the paper's present motion began. */
      lineBefore: LINE_NUMBER,
      striking: PRINTED_LINE.orNull(),
      listingNumber: COUNT,
      cycles: COUNT,
    },
    ({ strikes, line }) =>
      insist(areInOrder([...strikes.slice(), { line }]), 'its paper runs backward'),
  );
  readonly times: StrikeTimes;
  private readonly scan: Timer;
  private readonly motion: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly design: PrinterDesign,
  ) {
    this.label = design.name;
    this.times = new StrikeTimes(scheduler);
    this.scan = scheduler.timer(`${design.name} scan`, () => this.finishStrike());
    this.motion = scheduler.timer(`${design.name} paper`, design.onPaperStopped);
    this.threadFreshPaper();
  }

  get length(): number {
    return this.state.strikes.length;
  }

  get isPaperMoving(): boolean {
    return this.motion.isPending;
  }

  get isPaperLow(): boolean {
    return this.supply === 0;
  }

  private get supply(): number {
    return Math.max(0, 1 - Math.max(this.state.line, this.length) / LINES_IN_A_BOX);
  }

  strike(text: string, duration: number): void {
    this.state.striking = text.trimEnd();
    this.state.cycles++;
    this.scan.start(duration);
  }

  /** Gives true if the overflow code passed the loop's sensing station. */
  space(lines: number): boolean {
    const passed = Array.from({ length: lines }, (_, index) => this.codeAhead(index + 1));
    this.move(lines);
    return passed.includes(OVERFLOW_CODE);
  }

  /** Gives false, after feeding two forms in vain, if the loop lacks the code. */
  skipTo(code: number): boolean {
    const { loop, strikes, line } = this.state;
    // Staying on an unprinted line that has the code saves a blank form at the head of each job.
    const nearest = strikes.at(strikes.length - 1)?.line === line ? 1 : 0;
    const further = loop.findIndex((_, index) => this.codeAhead(nearest + index) === code);
    this.move(further < 0 ? 2 * loop.length : nearest + further);
    return further >= 0;
  }

  /** The forms of one listing are all of a length, so tear it off before changing that. */
  fitLoop(loop: PaperLoop): void {
    this.state.loop = loop;
    if (this.length === 0) this.threadFreshPaper();
  }

  contents(from?: number, to?: number): Listing {
    const { loop, strikes } = this.state;
    return { kind: 'listing', linesPerForm: loop.length, strikes: strikes.slice(from, to) };
  }

  clear(): void {
    this.state.strikes.truncate(0);
    this.state.listingNumber++;
    this.threadFreshPaper();
  }

  view(): PrinterView {
    const { line, lineBefore, strikes, striking, listingNumber, cycles, loop } = this.state;
    const latest = strikes.slice(strikes.length - MOST_VISIBLE_STRIKES);
    return {
      kind: 'printer',
      line: lineBefore + (line - lineBefore) * (this.motion.progress ?? 1),
      recent: latest.filter(
        (strike) => strike.text !== '' && strike.line > lineBefore - VISIBLE_LINES,
      ),
      strikeCount: strikes.length,
      phase: this.scan.progress,
      supply: this.supply,
      listingNumber,
      striking,
      cycles,
      loop,
    };
  }

  parts(): PartStates {
    return { [this.design.name]: this.state };
  }

  private codeAhead(lines: number): number {
    const { loop, line } = this.state;
    return loop[(line + lines) % loop.length]!;
  }

  private move(lines: number): void {
    if (lines === 0) return;
    this.state.lineBefore = this.state.line;
    this.state.line += lines;
    this.motion.start(this.design.moveTime(lines));
  }

  private threadFreshPaper(): void {
    this.state.line = Math.max(0, this.state.loop.indexOf(HOME_CODE));
    this.state.lineBefore = this.state.line;
  }

  private finishStrike(): void {
    this.times.note(this.length);
    this.state.strikes.push({ line: this.state.line, text: this.state.striking ?? '' });
    this.state.striking = null;
    this.design.onStruck();
  }
}
