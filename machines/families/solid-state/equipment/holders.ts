import type { Shape } from '../../../basics/shape.ts';
import type { Holder, Unit } from '../../../core/unit.ts';
import type { Stacker } from '../../../devices/card-holders.ts';
import { type Card, type CardWidth, isBlank } from '../../../media/cards/card.ts';
import { deckOf } from '../../../media/medium.ts';
import { CARD } from '../../../media/shapes.ts';

/** A place for a card inside a unit. The unit's fields are described before it knows its width. */
export function stationOf(width: () => CardWidth): Shape<Card | null> {
  return CARD.where((card) => card.length === width(), 'is a card of the other width').orNull();
}

export function stackerUnit(output: Stacker): Unit {
  return { output, view: () => ({ kind: 'none', length: output.length }) };
}

/** A stacker together with the cards still on their way to it, so that taking it leaves none behind. */
export function withCardsInside(
  stacker: Stacker,
  inside: () => readonly (Card | null)[],
  empty: () => void,
): Holder {
  const punched = (): Card[] =>
    inside().filter((card): card is Card => card !== null && !isBlank(card));
  return {
    label: stacker.label,
    kind: 'deck',
    isWritten: stacker.isWritten,
    get length(): number {
      return stacker.length + punched().length;
    },
    contents(from = 0, to = Infinity) {
      const [start = 0, end] = [from, to].map((index) => Math.max(0, index - stacker.length));
      return deckOf([...stacker.contents(from, to).cards, ...punched().slice(start, end)]);
    },
    clear() {
      stacker.clear();
      empty();
    },
  };
}
