// Source cards, as both assemblers and the report generator see them.
import type { Diagnostic } from '../../../core/assembly.ts';
import { type Card, describePunches } from '../../../media/cards/card.ts';
import { followsEnd, SourceError } from '../../../languages/diagnostics.ts';
import {
  CARDS_TO_JUDGE_BY,
  SourceLine,
  withoutSequenceNumbers,
} from '../../../languages/assembly/source.ts';
import { CARD_COLUMNS, firstBadColumn, textOfCard } from '../processor/characters.ts';

/** Of source and of generated cards alike. SARGE's own numbering ends here. */
export const MOST_STATEMENTS = 5000;
export const TOO_MANY_STATEMENTS = `the program is over the limit of ${MOST_STATEMENTS} cards`;

/** A card with nothing but its number counts as blank. */
function linesOf(deck: readonly Card[], diagnostics?: Diagnostic[]): SourceLine[] {
  const texts = deck.map((card) => textOfCard(card).trimEnd());
  return withoutSequenceNumbers(texts).map(
    (text, index) =>
      new SourceLine(index + 1, (text && texts[index]!).padEnd(CARD_COLUMNS), diagnostics),
  );
}

/** The cards up to END, without the blank ones. */
export function readSource(
  deck: readonly Card[],
  isEnd: (card: SourceLine) => boolean,
  diagnostics: Diagnostic[],
): SourceLine[] {
  const all = linesOf(deck.slice(0, MOST_STATEMENTS + 1), diagnostics);
  const end = all.slice(0, MOST_STATEMENTS).findIndex(isEnd);
  if (end < 0 && all.length > MOST_STATEMENTS)
    return all.at(-1)!.report('error', 1, TOO_MANY_STATEMENTS) ?? [];
  const cards = end < 0 ? all : all.slice(0, end + 1);
  cards.forEach((card, index) => {
    const column = firstBadColumn(deck[index]!);
    if (column < 0) return;
    const holes = describePunches(deck[index]!.charCodeAt(column));
    card.report('error', column + 1, `the ${holes} punch is not in the XS-3 code`, 'E');
  });
  const last = all.at(-1) ?? new SourceLine(1, '', diagnostics);
  if (end < 0) last.report('error', 1, 'the source has no END card', 'E');
  const stray = all.slice(cards.length).find((card) => !card.isBlank);
  if (stray) diagnostics.push(followsEnd(stray.line, 'card'));
  return cards.filter((card) => !card.isBlank);
}

/** The cards by which a deck is judged to be source or not. */
export function openingOf(deck: readonly Card[]): SourceLine[] {
  const opening = linesOf(deck.slice(0, CARDS_TO_JUDGE_BY));
  const end = opening.findIndex((card) => /^.{5,10}END /.test(card.text));
  return opening.slice(0, end < 0 ? undefined : end + 1).filter((card) => !card.isBlank);
}

export function decimalIn(
  text: string,
  [lowest, highest]: readonly [number, number],
  column: number,
  what: string,
): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= lowest && value <= highest) return value;
  const found = text === '' ? 'and is missing' : `not "${text}"`;
  throw new SourceError(column, `${what} is a number from ${lowest} to ${highest}, ${found}`);
}
