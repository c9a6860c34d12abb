// Source cards as statements: comments cut off, and continuations joined.
import type { Card } from '../../../../media/cards/card.ts';
import {
  type Continuation,
  joinContinued,
  type Joined,
  withoutSequenceNumbers,
} from '../../../../languages/assembly/source.ts';
import { textOfCard } from '../../processor/fieldata.ts';

/** Its text is the information content alone. */
export interface Statement extends Joined {
  /** Read without evaluating anything, as is needed to find the end of a PROC. */
  readonly label: string;
  readonly operation: string;
}

/** Up to a period and blank, or a semicolon, outside apostrophes. */
const CONTENT = /^(?:'[^']*'?|[^.;']|\.(?! |$))*/;
const HEAD = /^((?:[^ ,]|, *)*) *([A-Z][A-Z0-9$]*(?= |,|$))?/;

const continuation: Continuation = (card, order) => {
  const from = order === 0 ? 0 : card.length - card.trimStart().length;
  const to = from + (/^[./]/.test(card) ? 0 : CONTENT.exec(card.slice(from))![0].length);
  return [from, to, card[to] === ';'];
};

export function statementsOf(deck: readonly Card[]): Statement[] {
  const cards = deck.map((card) => textOfCard(card).trimEnd());
  return joinContinued(withoutSequenceNumbers(cards), continuation).map((joined) => {
    const [, label = '', operation = ''] = HEAD.exec(joined.text)!;
    const whole = cards.slice(joined.number - 1, joined.number - 1 + joined.cards.length);
    return { ...joined, cards: whole, text: joined.text.trimEnd(), label, operation };
  });
}

export const NAME = /[A-Z][A-Z0-9$]*/y;
