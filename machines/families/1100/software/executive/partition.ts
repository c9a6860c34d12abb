// One run's share of the 1100/60: its banks, its activities, and its stream of control cards. There
// are two, for the batch runs from the reader and for the demand run at the terminal.
import type { SourceLanguage } from '../../../../core/language.ts';
import { InputError } from '../../../../basics/errors.ts';
import { below, listOf, sealed } from '../../../../basics/shape.ts';
import { MILLISECOND, type Scheduler, type Timer } from '../../../../core/scheduler.ts';
import type { PartStates } from '../../../../core/snapshot.ts';
import { stateOf } from '../../../../core/state.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { MOST_STORED_ITEMS } from '../../../../media/shapes.ts';
import type { Site } from '../../equipment/1100-60/site.ts';
import type { Banks } from '../../processor/1100-60/banks.ts';
import { TARGET_1100_60 } from '../../processor/1100-60/design.ts';
import { cardOfText } from '../../processor/fieldata.ts';
import { RunFiles } from '../filing/run-files.ts';
import type { Store } from '../filing/store.ts';
import { SYMBOL_TABLE } from '../filing/symbol-table.ts';
import { clockText } from '../runs/clock.ts';
import type { Monitor, Program } from '../runs/context.ts';
import type { CardSource } from '../runs/input.ts';
import type { Paper } from '../runs/pages.ts';
import { RunStream } from '../runs/run-stream.ts';
import { Activities, freshActivity, type Seat } from './activities.ts';
import { postMortem } from './post-mortem.ts';

export const TAPE_UNITS = ['TAPE1', 'TAPE2', 'TAPE3', 'TAPE4'];
/** @ADD reads so many cards from the disk at a time. */
const CARDS_IN_A_TRACK = 128;
const TRACK_TIME = 40 * MILLISECOND;

/** What the two partitions have in common. */
export interface Premises {
  readonly scheduler: Scheduler;
  readonly site: Site;
  readonly store: Store;
  readonly languages: readonly SourceLanguage[];
  readonly instructionTime: number;
  wake(): void;
  onRunEnd(partition: Partition): void;
}

export class Partition implements Monitor, CardSource, Paper {
  readonly target = TARGET_1100_60;
  readonly tapeUnits = TAPE_UNITS;
  readonly activities: Activities;
  readonly run: RunStream;
  private readonly state = stateOf({
    /** Those of the program in storage. */
    tables: sealed(listOf(SYMBOL_TABLE, MOST_STORED_ITEMS)),
    addedCards: below(CARDS_IN_A_TRACK),
  });
  private readonly fetching: Timer;

  constructor(
    readonly kind: 'batch' | 'demand',
    seats: readonly Seat[],
    readonly banks: Banks,
    private readonly premises: Premises,
  ) {
    this.activities = new Activities(seats);
    this.run = new RunStream(this, new RunFiles(premises.store, kind), this);
    this.fetching = premises.scheduler.timer(`${kind} add`, premises.wake);
  }

  get languages(): readonly SourceLanguage[] {
    return this.premises.languages;
  }

  get isExecuting(): boolean {
    return this.activities.count > 0;
  }

  get isActive(): boolean {
    return this.isExecuting || this.run.state.isServing;
  }

  get clock(): { now: number; used: number } {
    const { scheduler, instructionTime } = this.premises;
    const count = this.activities.seats.reduce(
      (total, { processor }) => total + processor.state.instructionCount,
      0,
    );
    return { now: scheduler.now, used: count * instructionTime };
  }

  get hasPages(): boolean {
    return this.kind === 'batch';
  }

  get hasRoomToPrint(): boolean {
    const { site } = this.premises;
    return this.kind === 'batch' ? site.hasRoomToPrint : site.terminal.hasRoom;
  }

  get isFetching(): boolean {
    return this.fetching.isPending;
  }

  print(line: string, spacing: number): void {
    const { site } = this.premises;
    if (this.kind === 'batch') site.print(line, spacing);
    else site.terminal.show(line, spacing);
  }

  nextCard(prompt: string): Card | null | undefined {
    const { site } = this.premises;
    if (this.kind === 'batch') return site.nextCard();
    const line = site.terminal.nextLine(prompt);
    return line === undefined ? undefined : cardOfText(line);
  }

  dropCard(): void {
    const { site } = this.premises;
    if (this.kind === 'batch') site.dropCard();
    else site.terminal.dropLine();
  }

  noteAdded(): void {
    const { state } = this;
    state.addedCards = (state.addedCards + 1) % CARDS_IN_A_TRACK;
    if (state.addedCards === 0) this.fetching.start(TRACK_TIME);
  }

  tell(line: string): void {
    const { site, scheduler } = this.premises;
    if (!site.console.isOutOfPaper) site.log(`${clockText(scheduler.now, ':')}  ${line}`);
  }

  execute({ linked, tables }: Program): void {
    if (!this.banks.load(linked)) throw new InputError("the program's banks do not fit in storage");
    this.state.tables = { sealed: tables };
    this.activities.add(freshActivity(linked.start));
  }

  /** Storage is soon reused, so the dump is made as the program ends, in case @PMD follows. */
  takeDump(seat: Seat): void {
    this.run.state.dump = { sealed: postMortem(seat, this.state.tables.sealed) };
  }

  onRunEnd(): void {
    this.premises.onRunEnd(this);
  }

  parts(): PartStates {
    const prefix = this.kind === 'batch' ? '' : 'demand ';
    return {
      ...this.run.parts(`${prefix}executive`),
      ...this.activities.parts(`${prefix}activities`),
      [`${prefix}banks`]: this.banks.state,
      [`${prefix}program`]: this.state,
    };
  }
}
