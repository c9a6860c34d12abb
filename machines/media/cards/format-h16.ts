// SIMH and IBM 1130 binary: a little-endian word a column, the holes in its top 12 bits.
import { InputError } from '../../basics/errors.ts';
import { type Card, cardOf, columnsOf } from './card.ts';
import { type CardFormat, placeOf, readFixedCards, writeEachCard } from './format.ts';

export const H16_CARD_BYTES = 160;
const UNUSED_BITS = 0x0f;

export function hasH16Shape(bytes: Uint8Array): boolean {
  return bytes.every((byte, index) => index % 2 === 1 || (byte & UNUSED_BITS) === 0);
}

function decode(image: Uint8Array, cardIndex: number): Card {
  const columns: number[] = [];
  for (let offset = 0; offset < image.length; offset += 2) {
    if (image[offset]! & UNUSED_BITS) {
      const place = placeOf(cardIndex, offset / 2);
      throw new InputError(`${place}: bits are set below row 9, so this is no sound h16 deck`);
    }
    columns.push(((image[offset + 1] ?? 0) << 4) | (image[offset]! >> 4));
  }
  return cardOf(columns);
}

export const H16: CardFormat = {
  name: 'h16',
  description: 'SIMH binary',
  extensions: ['h16', 'bin', 'crd'],
  width: 80,
  read: (bytes, { problems }) => readFixedCards(bytes, H16_CARD_BYTES, problems, decode),
  write: (cards) =>
    writeEachCard(cards, (card) =>
      columnsOf(card).flatMap((holes) => [(holes << 4) & 0xff, holes >> 4]),
    ),
};
