// The high-speed reader. A card that has been fed never stops: it loads the buffer from the first
// station, and a cycle later from the second. Jams and read checks do not happen.
import { MILLISECOND, MINUTE, type Scheduler, type Timer } from '../../../core/scheduler.ts';
import { COUNT, FLAG, pairOf, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { CardFeed, Hopper, Stacker } from '../../../devices/card-holders.ts';
import type { Card, CardWidth } from '../../../media/cards/card.ts';
import { stackerUnit, stationOf, withCardsInside } from './holders.ts';

const CYCLE = MINUTE / 450;
const SELECTION_TIME = 120.8 * MILLISECOND;

/** What the two read stations held. */
export type Images = readonly [Card | null, Card | null];

export interface ReaderWiring {
  isComputerRunning(): boolean;
  onOverrun(): void;
}

export class HighSpeedReader {
  private readonly station = stationOf(() => this.width);
  readonly state = stateOf({
    isFeedAsked: FLAG,
    first: this.station,
    second: this.station,
    leaving: this.station,
    buffer: pairOf(this.station, this.station).orNull(),
    /** Ours: with the computer stopped, the cards wait, so that stepping keeps the reader in time. */
    isHeld: FLAG,
    stacker: whole(0, 2),
    cycles: COUNT,
  });
  readonly hopper: Hopper;
  readonly units: Readonly<Record<string, Unit>>;
  private readonly stackers = ['', ' 1', ' 2'].map(
    (name) => new Stacker(`reader stacker${name}`, false),
  );
  private readonly motion: Timer;
  private readonly selection: Timer;

  constructor(
    scheduler: Scheduler,
    private readonly width: CardWidth,
    private readonly wiring: ReaderWiring,
  ) {
    const { state, stackers } = this;
    const input = new CardFeed('reader', width);
    this.hopper = input.hopper;
    this.motion = scheduler.timer('reader', () => this.endCycle());
    this.selection = scheduler.timer('reader selection', () => this.stackLeavingCard());
    const view: Unit['view'] = () => ({
      kind: 'reader',
      hopper: this.hopper.length,
      stacker: stackers[0]!.length,
      waiting: state.first,
      passing: state.second,
      phase: this.motion.progress,
      cycles: state.cycles,
    });
    const inside = (): (Card | null)[] =>
      this.motion.isPending ? [] : [state.second, state.first];
    const takeOut = (): void =>
      void (this.motion.isPending || Object.assign(state, { first: null, second: null }));
    const output = withCardsInside(stackers[0]!, inside, takeOut);
    this.units = {
      reader: { input, output, view },
      'reader-1': stackerUnit(stackers[1]!),
      'reader-2': stackerUnit(stackers[2]!),
    };
  }

  get isEmpty(): boolean {
    return this.hopper.length === 0;
  }

  feed(): void {
    this.state.isFeedAsked = true;
    if (!this.motion.isPending && !this.state.isHeld) this.beginCycle();
  }

  unload(): Images {
    const images = this.state.buffer!;
    this.state.buffer = null;
    return images;
  }

  resume(): void {
    if (this.state.isHeld) this.motion.start(CYCLE);
    this.state.isHeld = false;
  }

  /** Runs the cards in the rollers out to the first stacker. */
  clear(): void {
    const { state } = this;
    this.motion.cancel();
    this.stackLeavingCard();
    for (const card of [state.second, state.first]) if (card) this.stackers[0]!.add(card);
    Object.assign(state, { first: null, second: null, buffer: null, stacker: 0 });
    Object.assign(state, { isFeedAsked: false, isHeld: false });
  }

  parts(): PartStates {
    const stackers = this.stackers.map(({ label, state }) => [label, state] as const);
    return {
      reader: this.state,
      'reader hopper': this.hopper.state,
      ...Object.fromEntries(stackers),
    };
  }

  private beginCycle(): void {
    const { state } = this;
    state.second = state.first;
    state.first = state.isFeedAsked ? this.hopper.take() : null;
    state.isFeedAsked = false;
    if (!state.first && !state.second) return;
    state.cycles++;
    this.motion.start(CYCLE);
  }

  private endCycle(): void {
    const { state } = this;
    if (state.buffer && this.wiring.isComputerRunning()) this.wiring.onOverrun();
    state.isHeld = !this.wiring.isComputerRunning();
    if (state.isHeld) return;
    state.buffer = [state.first, state.second];
    this.stackLeavingCard();
    state.leaving = state.second;
    if (state.leaving) this.selection.start(SELECTION_TIME);
    this.beginCycle();
  }

  private stackLeavingCard(): void {
    const { state } = this;
    if (state.leaving) this.stackers[state.stacker]!.add(state.leaving);
    state.leaving = null;
  }
}
