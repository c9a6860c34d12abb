// The read-punch unit: read, wait, punch, wait and read stations, then two stackers. The 80 moves
// its cards and then reads and punches; the 90 punches and reads, and then moves them.
import type { Controls } from '../../../core/controls.ts';
import { MILLISECOND, MINUTE, type Scheduler, type Timer } from '../../../core/scheduler.ts';
import { COUNT, FLAG, pairOf, rowOf, whole } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import type { PunchView } from '../../../core/views.ts';
import { CardFeed, Hopper, Stacker } from '../../../devices/card-holders.ts';
import { BLANK_STOCK } from '../../../devices/card-punch.ts';
import {
  type Card,
  cardOf,
  type CardWidth,
  columnsOf,
  isBlank,
  lastPunchedColumn,
  overpunch,
} from '../../../media/cards/card.ts';
import { stackerUnit, stationOf, withCardsInside } from './holders.ts';
import type { Images } from './reader.ts';

const CYCLE = MINUTE / 150;
/** From the loading of the buffer to the end of the cycle. */
const SELECTION_TIME = 116 * MILLISECOND;
const Station = { FIRST_READ: 0, PUNCH: 2, SECOND_READ: 4 } as const;

export class ReadPunch {
  private readonly station = stationOf(() => this.width);
  readonly state = stateOf({
    stations: rowOf(this.station, Station.SECOND_READ + 1),
    buffer: pairOf(this.station, this.station).orNull(),
    isSelected: FLAG,
    isRunningOut: FLAG,
    columns: whole(0, 90),
    stock: whole(0, BLANK_STOCK).startingAt(BLANK_STOCK),
    cycles: COUNT,
  });
  readonly units: Readonly<Record<string, Unit>>;
  private readonly hopper: Hopper;
  private readonly stackers = [
    new Stacker('punch stacker', true),
    new Stacker('punch stacker 1', true),
  ] as const;
  private readonly motion: Timer;
  private readonly reading: Timer;

  constructor(
    scheduler: Scheduler,
    controls: Controls,
    private readonly width: CardWidth,
  ) {
    const input = new CardFeed('punch', width);
    this.hopper = input.hopper;
    this.reading = scheduler.timer('punch reading', () => this.loadBuffer());
    this.motion = scheduler.timer('punch', () => this.endCycle());
    const output = withCardsInside(
      this.stackers[0],
      () => this.state.stations.toReversed(),
      () => this.takeOutPunchedCards(),
    );
    this.units = {
      punch: { input, output, view: () => this.view() },
      'punch-1': stackerUnit(this.stackers[1]),
    };
    const button = (name: string, label: string, isRunOut: boolean): void =>
      controls.add(name, { label, kind: 'button', act: () => this.cycleByHand(isRunOut) });
    button('punch-feed', 'read-punch FEED', false);
    button('punch-run-out', 'read-punch RUN OUT', true);
  }

  get isMoving(): boolean {
    return this.motion.isPending;
  }

  get isEmpty(): boolean {
    return this.hopper.length + this.state.stock === 0;
  }

  /** Whether the next cycle will have a card to punch. */
  get hasCardToPunch(): boolean {
    return this.state.stations[this.movesFirst ? Station.PUNCH - 1 : Station.PUNCH] !== null;
  }

  private get movesFirst(): boolean {
    return this.width === 80;
  }

  cycle(holes: Card): void {
    const { state } = this;
    if (this.movesFirst) this.advance();
    const card = state.stations[Station.PUNCH];
    state.stations = state.stations.with(
      Station.PUNCH,
      card ? overpunch(card, columnsOf(holes)) : null,
    );
    state.columns = lastPunchedColumn(holes);
    state.cycles++;
    this.reading.start(CYCLE - SELECTION_TIME);
    this.motion.start(CYCLE);
  }

  unload(): Images {
    const images = this.state.buffer!;
    this.state.buffer = null;
    return images;
  }

  select(): void {
    if (this.isMoving && !this.reading.isPending) this.state.isSelected = true;
  }

  parts(): PartStates {
    const stackers = this.stackers.map(({ label, state }) => [label, state] as const);
    return {
      punch: this.state,
      'punch hopper': this.hopper.state,
      ...Object.fromEntries(stackers),
    };
  }

  private cycleByHand(isRunOut: boolean): void {
    if (this.isMoving) return;
    this.state.isRunningOut = isRunOut;
    this.cycle(cardOf([], this.width));
    this.reading.cancel();
  }

  private takeOutPunchedCards(): void {
    const { state } = this;
    state.stations = state.stations.map((card) => (card && isBlank(card) ? card : null));
  }

  private loadBuffer(): void {
    const { stations } = this.state;
    this.state.buffer = [stations[Station.FIRST_READ]!, stations[Station.SECOND_READ]!];
  }

  private endCycle(): void {
    const { state } = this;
    if (!this.movesFirst) this.advance();
    if (state.isRunningOut && state.stations.some(Boolean)) this.cycleByHand(true);
    else state.isRunningOut = false;
  }

  private advance(): void {
    const { state } = this;
    const leaving = state.stations[Station.SECOND_READ];
    if (leaving) this.stackers[state.isSelected ? 1 : 0].add(leaving);
    state.isSelected = false;
    state.stations = [state.isRunningOut ? null : this.takeCard(), ...state.stations.slice(0, -1)];
  }

  private takeCard(): Card | null {
    const card = this.hopper.take();
    if (card || this.state.stock === 0) return card;
    this.state.stock--;
    return cardOf([], this.width);
  }

  private view(): PunchView & { stations: readonly (Card | null)[] } {
    const { stations, stock, columns, isSelected, cycles } = this.state;
    return {
      kind: 'punch',
      hopper: this.hopper.length + stock,
      stacker: this.stackers[0].length,
      selectStacker: this.stackers[1].length,
      readWait: stations[Station.FIRST_READ]!,
      punchWait: stations[Station.PUNCH - 1]!,
      passing: stations[Station.PUNCH]!,
      phase: this.motion.progress,
      stations,
      columns,
      isSelected,
      cycles,
    };
  }
}
