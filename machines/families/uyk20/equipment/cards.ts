// The card reader and punch. A function word chooses text or image, and each buffer is a card.
import { MILLISECOND, MINUTE } from '../../../core/scheduler.ts';
import { FLAG } from '../../../basics/shape.ts';
import type { PartStates } from '../../../core/snapshot.ts';
import { stateOf } from '../../../core/state.ts';
import { CardPunch } from '../../../devices/card-punch.ts';
import { CardReader } from '../../../devices/card-reader.ts';
import { type Card, columnsOf } from '../../../media/cards/card.ts';
import { CODE_029, holesFor, interpret } from '../../../media/cards/codes.ts';
import { Report } from './channel.ts';
import { type Cable, capitals, type Peripheral } from './peripheral.ts';

const Form = { TEXT: 1, IMAGE: 2 } as const;
const COLUMNS = 80;
const ALL_ROWS = 0xfff;

abstract class CardControl {
  protected readonly state = stateOf({ isImage: FLAG, isMoving: FLAG });

  constructor(protected readonly cable: Cable) {}

  get isMoving(): boolean {
    return this.state.isMoving;
  }

  order(word: number): boolean {
    if (word !== Form.TEXT && word !== Form.IMAGE) return false;
    this.state.isImage = word === Form.IMAGE;
    return true;
  }

  clear(): void {
    this.state.isImage = false;
  }
}

export class Reader extends CardControl implements Peripheral {
  readonly unit = new CardReader(this.cable.scheduler, {
    name: 'reader',
    width: 80,
    cycleTime: MINUTE / 400,
    onCycleEnd: (card) => this.finish(card),
  });
  readonly units = { reader: this.unit };

  get hasWork(): boolean {
    return this.cable.channel.input.isOpen && !this.isMoving;
  }

  work(): void {
    const { channel } = this.cable;
    this.state.isMoving = this.unit.length > 0;
    if (this.isMoving) return this.unit.cycle();
    channel.input.close();
    channel.report(Report.END);
  }

  parts(): PartStates {
    return { ...this.unit.parts(), 'reader control': this.state };
  }

  /** The first cycle of a deck only brings a card to the wait station. */
  private finish(card: Card | null): void {
    const { channel, service } = this.cable;
    this.state.isMoving = false;
    if (card) {
      const text = Array.from(interpret(card), (each) => (each <= '~' ? each : '?').charCodeAt(0));
      channel.input.put(this.state.isImage ? columnsOf(card) : text);
      channel.input.close();
      channel.report(Report.DONE);
    }
    service();
  }
}

export class Punch extends CardControl implements Peripheral {
  readonly unit = new CardPunch(this.cable.scheduler, {
    name: 'punch',
    width: 80,
    cycleTime: (columns) => (300 + 6.25 * columns) * MILLISECOND,
    onCycleEnd: () => this.finish(),
  });
  readonly units = { punch: this.unit };

  get hasWork(): boolean {
    return this.cable.channel.output.isOpen && !this.isMoving && !this.isOutOfCards;
  }

  get shortage(): string | undefined {
    const isShort = this.isOutOfCards && this.cable.channel.output.isOpen;
    return isShort ? 'The card punch is out of blank cards.' : undefined;
  }

  /** It feeds until a card stands at the dies. */
  work(): void {
    this.state.isMoving = true;
    if (!this.unit.state.punchWait) return this.unit.cycle();
    const values = this.cable.channel.output.take().slice(0, COLUMNS);
    const text = Array.from(capitals(values), (each) => holesFor(each, CODE_029) ?? 0);
    this.unit.cycle(this.state.isImage ? values.map((word) => word & ALL_ROWS) : text);
    this.cable.channel.report(Report.DONE);
  }

  parts(): PartStates {
    return { ...this.unit.parts(), 'punch control': this.state };
  }

  private get isOutOfCards(): boolean {
    return this.unit.length + this.unit.cardsToFeed === 0;
  }

  private finish(): void {
    this.state.isMoving = false;
    this.cable.service();
  }
}
