// Hopper, read wait, punch wait, dies, two stackers. Punch checks and jams do not happen.
import type { Scheduler, Timer } from '../core/scheduler.ts';
import { COUNT, FLAG, whole } from '../basics/shape.ts';
import type { PartStates } from '../core/snapshot.ts';
import { stateOf } from '../core/state.ts';
import type { Feed, Unit } from '../core/unit.ts';
import type { PunchView } from '../core/views.ts';
import { type Card, cardOf, type CardWidth, overpunch } from '../media/cards/card.ts';
import { CARD } from '../media/shapes.ts';
import { CardFeed, Stacker } from './card-holders.ts';

/** Five boxes of blank cards stand by, so that a runaway program runs out. */
export const BLANK_STOCK = 10_000;

export interface PunchDesign {
  readonly name: string;
  readonly width: CardWidth;
  /** The time for a card whose last hole is in column `columns`. */
  readonly cycleTime: (columns: number) => number;
  /** Called as each cycle ends, with the card that passed the read station. */
  readonly onCycleEnd: (card: Card | null) => void;
}

export class CardPunch extends CardFeed implements Unit {
  readonly input: Feed = this;
  readonly output: Stacker;
  readonly selectStacker: Stacker;
  readonly state = stateOf({
    readWait: CARD.orNull(),
    punchWait: CARD.orNull(),
    passing: CARD.orNull(),
    isSelected: FLAG,
    columns: whole(0, 90),
    cycles: COUNT,
    /** Fed when the cards that the operator loaded have gone. */
    stock: whole(0, BLANK_STOCK).startingAt(BLANK_STOCK),
  });
  private readonly motion: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly design: PunchDesign,
  ) {
    super(design.name, design.width);
    this.output = new Stacker(`${design.name} stacker`, true);
    this.selectStacker = new Stacker(`${design.name} select stacker`, true);
    this.motion = scheduler.timer(design.name, () => {
      this.stackPassingCard();
      design.onCycleEnd(this.state.punchWait);
    });
  }

  get cardsToFeed(): number {
    return this.hopper.length + this.state.stock;
  }

  /** Moves every card on by one station, punching `holes` in the one that leaves. */
  cycle(holes: readonly number[] = [], isSelected = false): void {
    this.stackPassingCard();
    const { state } = this;
    state.passing = state.punchWait && overpunch(state.punchWait, holes);
    state.punchWait = state.readWait;
    state.readWait = this.hopper.take() ?? this.takeFromStock();
    state.isSelected = isSelected;
    state.columns = holes.findLastIndex((column) => column !== 0) + 1;
    state.cycles++;
    this.motion.start(this.design.cycleTime(state.columns));
  }

  override clear(): void {
    super.clear();
    Object.assign(this.state, { readWait: null, punchWait: null, stock: BLANK_STOCK });
  }

  view(): PunchView {
    const { readWait, punchWait, passing, columns, isSelected, cycles } = this.state;
    return {
      kind: 'punch',
      hopper: this.cardsToFeed,
      stacker: this.output.length,
      selectStacker: this.selectStacker.length,
      phase: this.motion.progress,
      readWait,
      punchWait,
      passing,
      columns,
      isSelected,
      cycles,
    };
  }

  parts(): PartStates {
    return {
      [this.design.name]: this.state,
      [this.label]: this.hopper.state,
      [this.output.label]: this.output.state,
      [this.selectStacker.label]: this.selectStacker.state,
    };
  }

  protected override get waiting(): (Card | null)[] {
    return [this.state.punchWait, this.state.readWait];
  }

  private takeFromStock(): Card | null {
    if (this.state.stock === 0) return null;
    this.state.stock--;
    return cardOf([], this.design.width);
  }

  private stackPassingCard(): void {
    const { passing, isSelected } = this.state;
    if (passing) (isSelected ? this.selectStacker : this.output).add(passing);
    this.state.passing = null;
  }
}
