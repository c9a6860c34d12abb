// Cards and print lines as EBCDIC bytes.
import { type Card, cardOf, columnsOf } from '../../../media/cards/card.ts';
import { CODE_029 } from '../../../media/cards/codes.ts';
import { EBCDIC_OF_HOLES, HOLES_OF_EBCDIC } from '../../../media/cards/ebcdic.ts';

/** What a column with two holes in rows 1 to 7 reads as. */
const INVALID = 0xff;

export function bytesOfCard(card: Card): number[] {
  return columnsOf(card).map((holes) => EBCDIC_OF_HOLES.get(holes) ?? INVALID);
}

export function holesOfBytes(bytes: readonly number[]): number[] {
  return bytes.map((byte) => HOLES_OF_EBCDIC[byte]!);
}

export function cardOfBytes(bytes: readonly number[]): Card {
  return cardOf(holesOfBytes(bytes));
}

export function textOfBytes(bytes: readonly number[], missing = ' '): string {
  return holesOfBytes(bytes)
    .map((holes) => CODE_029.characterOf.get(holes) ?? missing)
    .join('');
}
