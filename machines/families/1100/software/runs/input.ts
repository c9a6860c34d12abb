// A run's cards: those of its reader or keyboard, and in front of them whatever @ADD has brought in.
import { InputError } from '../../../../basics/errors.ts';
import { COUNT, FLAG, listOf, record, sealed } from '../../../../basics/shape.ts';
import { stateOf } from '../../../../core/state.ts';
import type { Card } from '../../../../media/cards/card.ts';
import { CARD, MOST_STORED_ITEMS } from '../../../../media/shapes.ts';

const DEEPEST_ADD = 64;

export interface CardSource {
  /** Null at the end of the deck; undefined while a card is on its way. A keyboard prompts. */
  nextCard(prompt: string): Card | null | undefined;
  dropCard(): void;
  /** Is told of each card from the disk, which takes its time too. */
  noteAdded(): void;
  readonly isFetching: boolean;
}

export class Input {
  readonly state = stateOf({
    added: listOf(
      record({
        cards: sealed(listOf(CARD, MOST_STORED_ITEMS)),
        next: COUNT,
        isData: FLAG.optional(),
      }),
      DEEPEST_ADD,
    ),
  });

  constructor(private readonly source: CardSource) {}

  get isAdding(): boolean {
    return this.state.added.some(({ cards, next }) => next < cards.sealed.length);
  }

  /** The card that `next` last gave came by @ADD,D, and so is no control card. */
  get isData(): boolean {
    return this.state.added.at(-1)?.isData ?? false;
  }

  add(cards: readonly Card[], isData = false): void {
    const { state } = this;
    if (state.added.length >= DEEPEST_ADD) {
      this.abandon();
      throw new InputError(`@ADD is nested over ${DEEPEST_ADD} deep`);
    }
    state.added = [...state.added, { cards: { sealed: cards }, next: 0, isData }];
  }

  abandon(): void {
    this.state.added = [];
  }

  /** An element stays open until a card beyond it is wanted, so one that adds itself is caught. */
  next(prompt: string): Card | null | undefined {
    const { state, source } = this;
    for (let top = state.added.at(-1); top; top = state.added.at(-1)) {
      if (top.next < top.cards.sealed.length)
        return source.isFetching ? undefined : top.cards.sealed[top.next];
      state.added = state.added.slice(0, -1);
    }
    return source.nextCard(prompt);
  }

  /** Gives true if the card was the source's own. */
  drop(): boolean {
    const { state, source } = this;
    const top = state.added.at(-1);
    if (top) {
      state.added = state.added.with(-1, { ...top, next: top.next + 1 });
      source.noteAdded();
    } else source.dropCard();
    return !top;
  }
}
