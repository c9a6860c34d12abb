// Hopper, wait station, photocells, stacker. Jams, misfeeds and a full stacker do not happen.
import type { Scheduler, Timer } from '../core/scheduler.ts';
import { COUNT } from '../basics/shape.ts';
import type { PartStates } from '../core/snapshot.ts';
import { stateOf } from '../core/state.ts';
import type { Feed, Unit } from '../core/unit.ts';
import type { ReaderView } from '../core/views.ts';
import type { Card, CardWidth } from '../media/cards/card.ts';
import type { Deck, Medium } from '../media/medium.ts';
import { CARD } from '../media/shapes.ts';
import { Hopper, Stacker } from './card-holders.ts';

export interface ReaderDesign {
  readonly name: string;
  readonly width: CardWidth;
  readonly cycleTime: number;
  /** Called as each cycle ends, with the card that passed the photocells. */
  readonly onCycleEnd: (card: Card | null) => void;
}

export class CardReader implements Unit, Feed {
  readonly kind = 'deck';
  readonly isWritten = false;
  readonly label: string;
  readonly input: Feed = this;
  readonly output: Stacker;
  readonly state = stateOf({ waiting: CARD.orNull(), passing: CARD.orNull(), cycles: COUNT });
  private readonly hopper: Hopper;
  private readonly motion: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly design: ReaderDesign,
  ) {
    this.label = `${design.name} hopper`;
    this.hopper = new Hopper(this.label, design.width);
    this.output = new Stacker(`${design.name} stacker`, false);
    this.motion = scheduler.timer(design.name, () => design.onCycleEnd(this.stackPassingCard()));
  }

  /** The cards yet to be read, the one in the wait station included. */
  get length(): number {
    return this.hopper.length + (this.state.waiting ? 1 : 0);
  }

  /** Moves every card on by one station. */
  cycle(): void {
    this.stackPassingCard();
    this.state.passing = this.state.waiting;
    this.state.waiting = this.hopper.take();
    this.state.cycles++;
    this.motion.start(this.design.cycleTime);
  }

  load(medium: Medium): void {
    this.hopper.load(medium);
  }

  loadBlanks(count: number): void {
    this.hopper.loadBlanks(count);
  }

  takeBack(medium: Medium): boolean {
    return this.hopper.takeBack(medium);
  }

  contents(from?: number, to?: number): Deck {
    return this.hopper.behind([this.state.waiting], from, to);
  }

  clear(): void {
    this.hopper.clear();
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

  private stackPassingCard(): Card | null {
    const card = this.state.passing;
    if (card) this.output.add(card);
    this.state.passing = null;
    return card;
  }
}
