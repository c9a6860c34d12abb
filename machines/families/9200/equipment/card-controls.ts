// The controls of the card reader and the read-punch (UP-4122, pages 42-47).
import type { Controls } from '../../../core/controls.ts';
import { MILLISECOND, MINUTE, type Scheduler } from '../../../core/scheduler.ts';
import { CardPunch } from '../../../devices/card-punch.ts';
import { CardReader } from '../../../devices/card-reader.ts';
import type { Card } from '../../../media/cards/card.ts';
import { BasicControl, INHIBIT_INTERRUPT } from './basic-control.ts';
import { bytesOfCard, holesOfBytes } from './card-code.ts';
import { ADDRESS_MASK, Location, type Storage } from '../processor/storage.ts';

const Order = { PUNCH: 0x01, READ: 0x02, IMAGE: 0x04, SELECT_STACKER: 0x08 } as const;
/** Beyond the function byte, so that no program can ask for it. */
const INITIAL_LOAD = 0x100;

const READER_NOT_READY = 0x40;
const PUNCH_INTERLOCK = 0x80;
const PUNCH_HOPPER_EMPTY = 0x02;

const COLUMNS = 80;
const READ_TIME = MINUTE / 400;
/** From 200 cards a minute with no holes down to 75 with a hole in column 80. */
const PUNCH_FEED_TIME = 300 * MILLISECOND;
const PUNCH_COLUMN_TIME = 6.25 * MILLISECOND;

abstract class CardControl extends BasicControl {
  constructor(
    name: string,
    protected readonly storage: Storage,
    private readonly panel: Controls,
  ) {
    super(name, panel);
    panel.add(`${name}-cont`, { label: `${name} CONT`, kind: 'switch' });
  }

  protected abstract get hasCardsToFeed(): boolean;
  protected abstract moveCards(): void;

  /** The FEED switch. */
  feed(): void {
    this.attend();
    if (!this.isWorking && this.hasCardsToFeed) this.moveCards();
  }

  /** With OFF-LN and CONT both up, one FEED runs the whole hopper through. */
  protected endManualFeed(): void {
    if (this.isOffLine && this.panel.valueOf(`${this.name}-cont`) === 1) this.feed();
  }

  /** Steps a buffer control word over one card, and gives the storage that the card covers. */
  protected useBuffer(controlWord: number, isWrite: boolean): Uint8Array {
    const { storage } = this;
    const columns = Math.min(storage.bytes[controlWord + 1]! || COLUMNS, COLUMNS);
    const length = this.state.order & Order.IMAGE ? 2 * columns : columns;
    const address = storage.halfword(controlWord + 2) & ADDRESS_MASK;
    storage.checkDeviceAccess(address, length, isWrite);
    storage.setByte(controlWord + 1, 0);
    storage.setHalfword(controlWord + 2, address + length);
    if (isWrite && storage.watch.isArmed) storage.watch.note(address, length);
    return storage.bytes.subarray(address, address + length);
  }

  protected storeCard(controlWord: number, card: Card): void {
    const buffer = this.useBuffer(controlWord, true);
    const bytes = bytesOfCard(card, (this.state.order & Order.IMAGE) !== 0);
    buffer.set(bytes.slice(0, buffer.length));
  }

  protected endCycle(controlWord: number, card: Card | null, isRead: boolean): void {
    if (!this.isWorking) return this.endManualFeed();
    this.finish();
    if (!card || !isRead) return;
    // The boot card overlays the control word itself, so its columns are counted privately.
    if (this.state.order & INITIAL_LOAD) this.storage.load(bytesOfCard(card));
    else this.storeCard(controlWord, card);
  }

  initialLoad(): boolean {
    return this.execute(INITIAL_LOAD | INHIBIT_INTERRUPT | Order.READ) === 0;
  }
}

export class ReaderControl extends CardControl {
  readonly unit: CardReader;

  constructor(scheduler: Scheduler, storage: Storage, controls: Controls) {
    super('reader', storage, controls);
    this.unit = new CardReader(scheduler, {
      name: 'reader',
      width: COLUMNS,
      cycleTime: READ_TIME,
      onCycleEnd: (card) => this.endCycle(Location.READER_BCW, card, true),
    });
  }

  protected get hasCardsToFeed(): boolean {
    return this.unit.length > 0;
  }

  notReadyStatus(): number {
    return this.isOffLine || !this.unit.state.waiting ? READER_NOT_READY : 0;
  }

  protected moveCards(): void {
    this.unit.cycle();
  }

  protected begin(): void {
    this.unit.cycle();
  }
}

export class PunchControl extends CardControl {
  readonly unit: CardPunch;

  constructor(scheduler: Scheduler, storage: Storage, controls: Controls) {
    super('punch', storage, controls);
    this.unit = new CardPunch(scheduler, {
      name: 'punch',
      width: COLUMNS,
      cycleTime: (columns) => PUNCH_FEED_TIME + columns * PUNCH_COLUMN_TIME,
      onCycleEnd: (card) =>
        this.endCycle(Location.PUNCH_READ_BCW, card, (this.state.order & Order.READ) !== 0),
    });
  }

  /** The presses of FEED that would fill both wait stations. */
  get feedsNeeded(): number {
    const { readWait, punchWait } = this.unit.state;
    if (readWait) return punchWait ? 0 : 1;
    return punchWait || this.unit.cardsToFeed === 0 ? 0 : 2;
  }

  protected get hasCardsToFeed(): boolean {
    return this.unit.length + this.unit.cardsToFeed > 0;
  }

  notReadyStatus(): number {
    if (this.isOffLine) return PUNCH_INTERLOCK;
    return this.unit.state.punchWait ? 0 : PUNCH_HOPPER_EMPTY;
  }

  protected moveCards(): void {
    this.unit.cycle();
  }

  protected begin(order: number): void {
    const bytes = order & Order.PUNCH ? this.useBuffer(Location.PUNCH_BCW, false) : [];
    const holes = holesOfBytes(bytes, (order & Order.IMAGE) !== 0);
    this.unit.cycle(holes, (order & Order.SELECT_STACKER) !== 0);
  }
}
