// What the two languages share in serving the workbench.
import { InputError } from '../../../basics/errors.ts';
import type { StorageImage } from '../../../core/language.ts';
import type { Card } from '../../../media/cards/card.ts';
import type { Medium } from '../../../media/medium.ts';
import { SourceLine } from '../../../languages/assembly/source.ts';
import { addressOf, isAddressed, lengthBetween, NEXT } from '../processor/addresses.ts';
import { codesOfCard } from '../processor/characters.ts';

/** An object card's order to copy from one of its columns into a field. */
export interface Loading {
  readonly from: number;
  readonly first: number;
  readonly last: number;
}

/** True if the assembler takes the line without an error, and makes just these characters of it. */
export function assemblesTo(
  text: string,
  codes: readonly number[],
  encode: (card: SourceLine) => readonly number[],
): boolean {
  const card = new SourceLine(1, text);
  return card.attempt(() => encode(card))?.join() === codes.join();
}

export function imageOfDeck(
  object: Medium,
  model: string,
  loadingOf: (columns: readonly number[], card: Card) => Loading | undefined,
): StorageImage {
  const image = new Map<number, number>();
  for (const card of object.kind === 'deck' ? object.cards : []) {
    const columns = codesOfCard(card);
    const loading = loadingOf(columns, card);
    if (!loading || !isAddressed(loading.first)) continue;
    const [from, first] = [addressOf(loading.from) - 1, addressOf(loading.first)];
    const codes = columns.slice(from, from + lengthBetween(loading.first, loading.last, NEXT));
    codes.forEach((code, offset) => image.set(first + offset, code));
  }
  if (image.size === 0) throw new InputError(`is not an object deck for the ${model}`);
  return image;
}
