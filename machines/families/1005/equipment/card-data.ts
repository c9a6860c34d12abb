// Cards as storage holds them: a character to a column, or two in code image.
import { type Card, columnsOf } from '../../../media/cards/card.ts';
import {
  ALL_BITS,
  CARD_COLUMNS,
  codesOfCard,
  firstBadColumn,
  HOLES_OF_CODE,
} from '../processor/characters.ts';
import type { Indicators } from '../processor/indicators.ts';

const CHARACTER_BITS = 6;

export function areaLength(isImage: boolean): number {
  return isImage ? 2 * CARD_COLUMNS : CARD_COLUMNS;
}

export function readCard(card: Card, isImage: boolean, indicators: Indicators): number[] {
  indicators.hasParityError = !isImage && firstBadColumn(card) >= 0;
  return isImage ? imageOf(columnsOf(card)) : codesOfCard(card);
}

export function imageOf(columns: readonly number[]): number[] {
  return columns.flatMap((holes) => [holes >> CHARACTER_BITS, holes & ALL_BITS]);
}

export function columnsOfImage(codes: readonly number[]): number[] {
  const column = (_: unknown, index: number): number =>
    (codes[2 * index]! << CHARACTER_BITS) | codes[2 * index + 1]!;
  return Array.from({ length: codes.length >> 1 }, column);
}

export function holesOf(codes: readonly number[], isImage: boolean): number[] {
  return isImage ? columnsOfImage(codes) : codes.map((code) => HOLES_OF_CODE[code]!);
}
