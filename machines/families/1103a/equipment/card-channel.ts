// One of the card unit's two channels: a hopper, five stations and a stacker.
import { rowOf, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { type Described, stateOf } from '../../../core/state.ts';
import { CardFeed, Stacker } from '../../../devices/card-holders.ts';
import { BLANK_CARD, type Card } from '../../../media/cards/card.ts';
import { cardOfWidth } from '../../../media/shapes.ts';

const STATIONS = 5;

export class CardChannel extends CardFeed {
  /** It holds a card as soon as it is finished with, so that none is lost inside the machine. */
  readonly stacker: Stacker;
  readonly state: { stations: readonly (Card | null)[]; blanks: number } & Described;

  /** The card is read or punched at `workingStation`, counted from 0. `blanks` lie behind the rest. */
  constructor(
    readonly name: string,
    private readonly workingStation: number,
    blanks: number,
  ) {
    super(name, 80);
    this.stacker = new Stacker(`${name} stacker`, blanks > 0);
    this.state = stateOf({
      stations: rowOf(cardOfWidth(80).orNull(), STATIONS),
      blanks: whole(0, blanks).startingAt(blanks),
    });
  }

  get inHopper(): number {
    return this.hopper.length + this.state.blanks;
  }

  get inStacker(): number {
    const travelling = this.state.stations.slice(this.workingStation + 1).filter(Boolean);
    return Math.max(0, this.stacker.length - travelling.length);
  }

  get working(): Card | null {
    return this.state.stations[this.workingStation] ?? null;
  }

  set working(card: Card | null) {
    this.state.stations = this.state.stations.with(this.workingStation, card);
  }

  /** Only a pick moves a card into the first two stations. */
  advance(isPicking: boolean): void {
    const [first = null, ...rest] = this.state.stations;
    if (this.working) this.stacker.add(this.working);
    const entering = isPicking ? [this.pick(), first] : [first, null];
    this.state.stations = [...entering, ...rest].slice(0, STATIONS);
  }

  override clear(): void {
    super.clear();
    const { stations } = this.state;
    this.state.stations = stations.map((card, at) => (at <= this.workingStation ? null : card));
  }

  parts(): PartStates {
    const { name, label, state, hopper, stacker } = this;
    return { [name]: state, [label]: hopper.state, [stacker.label]: stacker.state };
  }

  protected override get waiting(): (Card | null)[] {
    return this.state.stations.slice(0, this.workingStation + 1).toReversed();
  }

  private pick(): Card | null {
    if (this.hopper.length > 0 || this.state.blanks === 0) return this.hopper.take();
    this.state.blanks--;
    return BLANK_CARD;
  }
}
