// The one-for-one object deck (Programmers Reference, "SAAL 2"), which load mode reads.
import type { Card } from '../../../../media/cards/card.ts';
import { cellOf, FEDERAL_ADDRESSES as ADDRESSES } from '../../processor/addresses.ts';
import { cardOfText, textOf, textOfCard } from '../../processor/characters.ts';

export const Column = {
  LITERAL: 15,
  MARK: 49,
  FROM: 50,
  INSTRUCTION: 52,
  TO: 58,
  IDENTITY: 62,
} as const;
export const OBJECT_MARK = '&';

/** What UNIVAC's load card held is unknown. Load mode passes over ours. */
export const LOAD_CARD = cardOfText('          SAAL OBJECT DECK');

export function columnAddress(column: number): string {
  return textOf(ADDRESSES.codes(cellOf(column)));
}

const OPENINGS = [Column.LITERAL, Column.INSTRUCTION, 1].map(
  (column) => OBJECT_MARK + columnAddress(column),
);

export function isBootCard(card: Card): boolean {
  const text = textOfCard(card);
  const isDirective = /^.{10}BEG /.test(text);
  const opening = text.slice(Column.MARK - 1, Column.INSTRUCTION - 1);
  return card === LOAD_CARD || OPENINGS.slice(0, isDirective ? undefined : -1).includes(opening);
}
