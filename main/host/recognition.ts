// Knows the original decks of every model by their holes, and finds them on the shelf.
import { MODELS } from '../../machines/catalog.ts';
import { InputError } from '../../machines/basics/errors.ts';
import { fingerprintOf, type OriginalDeck } from '../../machines/core/originals.ts';
import type { Card } from '../../machines/media/cards/card.ts';
import type { Shelf } from '../workspace/shelf.ts';

const ORIGINAL_DECKS = MODELS.flatMap(({ originals }) => originals?.decks ?? []);
/** Copies of a deck differ in how many blank cards they end with. */
const MOST_CLOSING_BLANKS = 50;

function couldBe({ fingerprint }: OriginalDeck, length: number): boolean {
  const extra = length - parseInt(fingerprint, 10);
  return extra >= 0 && extra <= MOST_CLOSING_BLANKS;
}

export function recognise(cards: readonly Card[]): OriginalDeck | undefined {
  const candidates = ORIGINAL_DECKS.filter((deck) => couldBe(deck, cards.length));
  const fingerprint = candidates.length > 0 && fingerprintOf(cards);
  return candidates.find((deck) => deck.fingerprint === fingerprint);
}

/** Whatever it has been renamed to. A damaged item counts as absent. */
export function findOnShelf(shelf: Shelf, deck: OriginalDeck): readonly Card[] | undefined {
  for (const { id, kind, length } of shelf.items) {
    try {
      const medium = kind === 'deck' && couldBe(deck, length) ? shelf.open(id) : undefined;
      if (medium?.kind === 'deck' && fingerprintOf(medium.cards) === deck.fingerprint)
        return medium.cards;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return undefined;
}
