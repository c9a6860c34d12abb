// Historic software that users bring. We ship none of it: only how to know it, and how to run it.
import { type Card, isBlank } from '../media/cards/card.ts';
import { hex } from '../basics/words.ts';

export interface OriginalDeck {
  readonly id: string;
  /** As it is labelled on the shelf. */
  readonly name: string;
  /** From `fingerprintOf`. */
  readonly fingerprint: string;
}

/** Cards to stack in the reader, or a line of the operator language. */
export type RecipeStep = readonly Card[] | string;

/** An operating procedure for some of the original decks. */
export interface Recipe {
  readonly id: string;
  /** What the button says: "Compile and run". */
  readonly title: string;
  /** The ids of the decks it needs. */
  readonly needs: readonly string[];
  /** It works on the machine as it stands, as a dump must, and not on a fresh one. */
  readonly keepsStorage?: true;
  /** It suits almost any deck, as a lister does, so it says nothing of what the user means. */
  readonly isIncidental?: true;
  /** Whether it is a thing to do with these decks of the user's. There may be none. */
  suits(inputs: readonly (readonly Card[])[]): boolean;
  /** The job. `original` gives a deck by id, as the user has it. */
  steps(
    inputs: readonly (readonly Card[])[],
    original: (id: string) => readonly Card[],
  ): RecipeStep[];
}

export interface Originals {
  readonly decks: readonly OriginalDeck[];
  readonly recipes: readonly Recipe[];
  /** Picks out of a listing what the programs say of a mistake in their input. */
  diagnosticsIn?(lines: readonly string[]): string[];
}

export function withoutTrailingBlanks(cards: readonly Card[]): readonly Card[] {
  return cards.slice(0, cards.findLastIndex((card) => !isBlank(card)) + 1);
}

/** The card count and an FNV-1a hash of the holes, whatever the file's format or closing blanks. */
export function fingerprintOf(cards: readonly Card[]): string {
  const punched = withoutTrailingBlanks(cards);
  let hash = 0x811c9dc5;
  for (const card of punched) {
    for (let column = 0; column < card.length; column++) {
      hash = Math.imul(hash ^ card.charCodeAt(column), 0x01000193);
    }
  }
  return `${punched.length}-${hex(hash >>> 0, 8)}`;
}
