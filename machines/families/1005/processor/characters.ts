// The six-bit XS-3 code: bits X Y 8 4 2 1.
import { type Card, cardOf, columnsOf } from '../../../media/cards/card.ts';
import { cardCode, holesFor } from '../../../media/cards/codes.ts';

export const X_BIT = 0o40;
export const Y_BIT = 0o20;
export const NUMERIC_BITS = 0o17;
export const ALL_BITS = 0o77;
export const BLANK = 0;
export const ZERO = 0o03;
export const SENTINEL = ALL_BITS;
export const CARD_COLUMNS = 80;

/** In binary order. As in text decks, ^ stands for delta, ~ for not-equal and { for the lozenge. */
export const GLYPHS = " ]-0123456789\\;[&:.?ABCDEFGHI#<='*$!JKLMNOPQR(@^~%,+/STUVWXYZ{>)";

const XS3 = cardCode('xs3');
export const HOLES_OF_CODE = Array.from(GLYPHS, (glyph) => holesFor(glyph, XS3)!);
const CODE_OF_HOLES: ReadonlyMap<number, number> = new Map(
  HOLES_OF_CODE.map((holes, code) => [holes, code]),
);

export function codeFor(character: string): number | undefined {
  return CODE_OF_HOLES.get(holesFor(character, XS3) ?? -1);
}

export function codeOf(character: string): number {
  return codeFor(character) ?? BLANK;
}

export function codesOf(text: string): number[] {
  return Array.from(text, codeOf);
}

export function textOf(codes: ArrayLike<number>): string {
  return Array.from(codes, (code) => GLYPHS[code]).join('');
}

/** Holes outside the code read as blanks. */
export function codesOfCard(card: Card): number[] {
  return columnsOf(card).map((holes) => CODE_OF_HOLES.get(holes) ?? BLANK);
}

export function textOfCard(card: Card): string {
  return textOf(codesOfCard(card));
}

export function cardOfText(text: string): Card {
  return cardOf(codesOf(text).map((code) => HOLES_OF_CODE[code]!));
}

/** The index of the first column with holes outside the code, or -1. */
export function firstBadColumn(card: Card): number {
  return columnsOf(card).findIndex((holes) => !CODE_OF_HOLES.has(holes));
}
