// A translated deck of runs is a row of steps, each a program with its own loader and data. A card
// before each step but the first says whether it begins a run. BOOTSTRAP goes on to the next.
import { FLAG, text } from '../../../../basics/shape.ts';
import { stateOf } from '../../../../core/state.ts';
import type { CardReader } from '../../../../devices/card-reader.ts';
import { cardOfText } from '../../processor/fieldata.ts';
import { isBootCard } from './loader.ts';

export const NEXT_RUN = cardOfText('@ NEXT RUN');
export const NEXT_STEP = cardOfText('@ NEXT STEP');

export class Steps {
  readonly state = stateOf({
    /** Why the first step to fail did so. */
    failure: text(1000).orNull(),
    isRunOver: FLAG,
  });

  constructor(private readonly reader: CardReader) {}

  /** How many cards lie before the next step's loader, if there is one. A failure ends its run. */
  cardsToNext(hasFailed: boolean): number | undefined {
    const { cards } = this.reader.contents();
    const marks = hasFailed || this.state.isRunOver ? [NEXT_RUN] : [NEXT_RUN, NEXT_STEP];
    if (cards.length === 0 || isBootCard(cards[0]!)) return undefined;
    const index = cards.findIndex((card, at) => isBootCard(card) && marks.includes(cards[at - 1]!));
    return index < 0 ? undefined : index;
  }

  /** As the machine is cleared after a step. */
  noteFailure(reason: string): void {
    if (this.cardsToNext(true) === undefined) return;
    Object.assign(this.state, {
      failure: this.state.failure ?? reason.slice(0, 1000),
      isRunOver: true,
    });
  }

  /** Gives the cards that the bootstrap is to pass over. */
  begin(): number {
    const count = this.cardsToNext(false) ?? 0;
    this.state.isRunOver = false;
    if (count === 0) this.state.failure = null;
    return count;
  }
}
