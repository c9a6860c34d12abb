import { InputError } from '../basics/errors.ts';
import { MOST_CARDS } from '../basics/limits.ts';
import type { Log } from '../basics/log.ts';
import { COUNT } from '../basics/shape.ts';
import { type Described, insist, logOf, stateOf } from '../core/state.ts';
import type { Feed, Holder } from '../core/unit.ts';
import { type Card, cardOf, type CardWidth } from '../media/cards/card.ts';
import { type Deck, deckOf, type Medium, MEDIUM_NOUNS } from '../media/medium.ts';
import { CARD, cardOfWidth, MOST_STORED_ITEMS } from '../media/shapes.ts';

export class Stacker implements Holder {
  readonly kind = 'deck';
  readonly state = stateOf({ cards: logOf(CARD, MOST_STORED_ITEMS) });

  constructor(
    readonly label: string,
    readonly isWritten: boolean,
  ) {}

  get length(): number {
    return this.state.cards.length;
  }

  add(card: Card): void {
    this.state.cards.push(card);
  }

  contents(from?: number, to?: number): Deck {
    return deckOf(this.state.cards.slice(from, to));
  }

  clear(): void {
    this.state.cards.truncate(0);
  }
}

/** Holds any number of cards: we stand in for the attendant who kept a real one topped up. */
export class Hopper {
  readonly state: { cards: Log<Card>; taken: number } & Described;

  constructor(
    private readonly label: string,
    private readonly width: CardWidth,
  ) {
    const fields = { cards: logOf(cardOfWidth(width), MOST_STORED_ITEMS), taken: COUNT };
    this.state = stateOf(fields, () =>
      insist(this.length >= 0, 'more cards are taken than it held'),
    );
  }

  get length(): number {
    return this.state.cards.length - this.state.taken;
  }

  load(medium: Medium): void {
    if (medium.kind !== 'deck') {
      throw new InputError(`the ${this.label} takes cards, not ${MEDIUM_NOUNS[medium.kind]}`);
    }
    const misfit = medium.cards.find((card) => card.length !== this.width);
    if (misfit) {
      const widths = `${this.width}-column cards, not ${misfit.length}-column`;
      throw new InputError(`the ${this.label} takes ${widths}`);
    }
    this.checkRoomFor(medium.cards.length);
    this.state.cards.pushAll(medium.cards);
  }

  loadBlanks(count: number): void {
    this.checkRoomFor(count);
    const blank = cardOf([], this.width);
    for (let added = 0; added < count; added++) this.state.cards.push(blank);
  }

  takeBack(medium: Medium): boolean {
    if (medium.kind !== 'deck' || medium.cards.length > this.length) return false;
    const { cards } = this.state;
    const start = cards.length - medium.cards.length;
    if (medium.cards.some((card, index) => card !== cards.at(start + index))) return false;
    cards.truncate(start);
    return true;
  }

  take(): Card | null {
    const card = this.state.cards.at(this.state.taken++) ?? null;
    if (this.length <= 0) this.clear();
    return card;
  }

  /** The cards in feeding order, beginning with those already inside the machine. */
  behind(inside: readonly (Card | null)[], from = 0, to = Infinity): Deck {
    const ahead = inside.filter((card) => card !== null);
    const { cards, taken } = this.state;
    const start = taken + Math.max(0, from - ahead.length);
    return deckOf([...ahead.slice(from, to), ...cards.slice(start, taken + to - ahead.length)]);
  }

  clear(): void {
    this.state.cards.truncate(0);
    this.state.taken = 0;
  }

  private checkRoomFor(count: number): void {
    if (this.length + count > MOST_CARDS) {
      throw new InputError(`the ${this.label} would be over its limit of ${MOST_CARDS} cards`);
    }
  }
}

/** A hopper as the operator handles it, together with the cards that have left it unread. */
export class CardFeed implements Feed {
  readonly kind = 'deck';
  readonly isWritten = false;
  readonly label: string;
  readonly hopper: Hopper;

  constructor(name: string, width: CardWidth) {
    this.label = `${name} hopper`;
    this.hopper = new Hopper(this.label, width);
  }

  get length(): number {
    return this.waiting.reduce((count, card) => (card ? count + 1 : count), this.hopper.length);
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
    return this.hopper.behind(this.waiting, from, to);
  }

  clear(): void {
    this.hopper.clear();
  }

  /** The stations between the hopper and where cards are read or punched, the furthest first. */
  protected get waiting(): readonly (Card | null)[] {
    return [];
  }
}
