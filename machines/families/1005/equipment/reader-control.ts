import type { PanelStep } from '../../../core/controls.ts';
import { MINUTE } from '../../../core/scheduler.ts';
import { FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { insist, stateOf } from '../../../core/state.ts';
import type { Unit } from '../../../core/unit.ts';
import { Stacker } from '../../../devices/card-holders.ts';
import { CardReader } from '../../../devices/card-reader.ts';
import { CARD } from '../../../media/shapes.ts';
import { Area, cellOf } from '../processor/addresses.ts';
import { SENTINEL } from '../processor/characters.ts';
import { readCard } from './card-data.ts';
import type { Cabling, Order, ReadOrder, Trouble, UnitControl } from './order.ts';

const CARD_TIME = MINUTE / 600;
const EXTRA_STACKERS = [2, 3];

/** The built-in reader, or the auxiliary one with its three stackers. */
export class ReaderControl implements UnitControl {
  readonly reader: CardReader;
  readonly units: Record<string, Unit>;
  readonly feedStep: PanelStep;
  readonly state = stateOf({ isMoving: FLAG, lastRead: CARD.orNull() }, ({ isMoving }) =>
    insist(isMoving === (this.reader.view().phase !== null), 'it is out of step with the reader'),
  );
  private readonly stackers: readonly Stacker[];

  constructor(
    private readonly cabling: Cabling,
    private readonly name: 'reader' | 'auxiliary',
  ) {
    const isBuiltIn = name === 'reader';
    this.reader = new CardReader(cabling.scheduler, {
      name,
      width: 80,
      cycleTime: CARD_TIME,
      onCycleEnd: () => {
        this.state.isMoving = false;
        cabling.onRest();
      },
    });
    this.feedStep = {
      control: isBuiltIn ? 'feed' : 'auxiliary-feed',
      caption: `Press ${isBuiltIn ? '' : "the auxiliary reader's "}FEED to bring up the first card.`,
    };
    const numbers = isBuiltIn ? [] : EXTRA_STACKERS;
    this.stackers = numbers.map((number) => new Stacker(`${name} stacker ${number}`, false));
    this.units = { [name]: this.reader };
    this.stackers.forEach((output, index) => {
      this.units[`${name}-${numbers[index]}`] = { output, view: () => this.stackerView(output) };
    });
  }

  get hasCardWaiting(): boolean {
    return this.reader.state.waiting !== null;
  }

  get isInUse(): boolean {
    return this.reader.length > 0 || this.reader.state.cycles > 0;
  }

  get needsFeed(): boolean {
    return !this.hasCardWaiting && this.reader.length > 0;
  }

  /** A card that is already waiting stays: the loading procedure presses FEED between decks. */
  feed(): void {
    if (this.needsFeed && !this.state.isMoving) this.cycle();
  }

  hasReadLastCard(order: Order): boolean {
    return this.partOf(order) !== undefined && this.reader.length === 0;
  }

  delays(order: Order): boolean {
    return this.holds(order);
  }

  troubleWith(order: Order): Trouble | undefined {
    if (!this.partOf(order) || this.hasCardWaiting) return undefined;
    const reader = this.name === 'reader' ? 'reader' : 'auxiliary reader';
    if (this.needsFeed) {
      return { reason: `no card is in the ${reader}'s wait station`, step: this.feedStep };
    }
    const hint = 'Many jobs end this way. To go on, add more cards.';
    return { reason: `the ${reader} has no more cards`, hint, needsInput: true };
  }

  begin(order: Order): void {
    const read = this.partOf(order);
    if (!read) return;
    const { storage, indicators } = this.cabling;
    const card = this.reader.state.waiting!;
    const codes = readCard(card, read.isImage ?? false, indicators);
    const end = read.stopsAtSentinel ? codes.indexOf(SENTINEL) : -1;
    storage.write(cellOf(Area.READ), end < 0 ? codes : codes.slice(0, end));
    this.divertLastCard(read.stacker ?? 1);
    this.state.lastRead = card;
    this.cycle();
  }

  holds(order: Order): boolean {
    return this.partOf(order) !== undefined && this.state.isMoving;
  }

  parts(): PartStates {
    const stackers = Object.fromEntries(this.stackers.map(({ label, state }) => [label, state]));
    return { ...this.reader.parts(), ...stackers, [`${this.name} control`]: this.state };
  }

  private stackerView({ length }: Stacker): ReturnType<Unit['view']> {
    return { kind: 'none', length };
  }

  private partOf(order: Order): ReadOrder | undefined {
    return this.name === 'reader' ? order.read : order.auxiliary;
  }

  private cycle(): void {
    this.state.isMoving = true;
    this.reader.cycle();
  }

  /** The card last read lies on top of stacker 1 until the next order says where it belongs. */
  private divertLastCard(stacker: number): void {
    const target = this.stackers[EXTRA_STACKERS.indexOf(stacker)];
    const { cards } = this.reader.output.state;
    const { lastRead } = this.state;
    if (!target || !lastRead || cards.length === 0 || cards.at(cards.length - 1) !== lastRead)
      return;
    cards.truncate(cards.length - 1);
    target.add(lastRead);
  }
}
