// Hopper, wait station, photocells, stacker. Jams, misfeeds and a full stacker do not happen.
import type { Scheduler, Timer } from '../core/scheduler.ts';
import { COUNT } from '../basics/shape.ts';
import type { PartStates } from '../core/snapshot.ts';
import { stateOf } from '../core/state.ts';
import type { Feed, Unit } from '../core/unit.ts';
import type { ReaderView } from '../core/views.ts';
import type { Card, CardWidth } from '../media/cards/card.ts';
import { CARD } from '../media/shapes.ts';
import { CardFeed, Stacker } from './card-holders.ts';

export interface ReaderDesign {
  readonly name: string;
  readonly width: CardWidth;
  readonly cycleTime: number;
  /** Called as each cycle ends, with the card that passed the photocells. */
  readonly onCycleEnd: (card: Card | null) => void;
}

export class CardReader extends CardFeed implements Unit {
  readonly input: Feed = this;
  readonly output: Stacker;
  readonly state = stateOf({ waiting: CARD.orNull(), passing: CARD.orNull(), cycles: COUNT });
  private readonly motion: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly design: ReaderDesign,
  ) {
    super(design.name, design.width);
    this.output = new Stacker(`${design.name} stacker`, false);
    this.motion = scheduler.timer(design.name, () => design.onCycleEnd(this.stackPassingCard()));
  }

  /** Moves every card on by one station. */
  cycle(): void {
    this.stackPassingCard();
    this.state.passing = this.state.waiting;
    this.state.waiting = this.hopper.take();
    this.state.cycles++;
    this.motion.start(this.design.cycleTime);
  }

  override clear(): void {
    super.clear();
    this.state.waiting = null;
  }

  view(): ReaderView {
    const stacks = { hopper: this.hopper.length, stacker: this.output.length };
    return { kind: 'reader', ...this.state, ...stacks, phase: this.motion.progress };
  }

  parts(): PartStates {
    return {
      [this.design.name]: this.state,
      [this.label]: this.hopper.state,
      [this.output.label]: this.output.state,
    };
  }

  protected override get waiting(): (Card | null)[] {
    return [this.state.waiting];
  }

  private stackPassingCard(): Card | null {
    const card = this.state.passing;
    if (card) this.output.add(card);
    this.state.passing = null;
    return card;
  }
}
