// Our own image of 90-column cards: "R90", a version byte, then one byte a column.
import { InputError } from '../../basics/errors.ts';
import { asciiBytes, startsWith } from '../bytes.ts';
import { cardOf, columnsOf } from './card.ts';
import { type CardFormat, placeOf, readFixedCards, writeEachCard } from './format.ts';

export const R90_HEADER = 'R90\x01';
const ALL_SIX_ROWS = 0x3f;

export const R90: CardFormat = {
  name: 'r90',
  description: '90-column binary',
  extensions: ['r90'],
  width: 90,
  read(bytes, { problems }) {
    if (!startsWith(bytes, R90_HEADER)) throw new InputError('has no version 1 "R90" header');
    return readFixedCards(bytes.subarray(R90_HEADER.length), 90, problems, (image, index) => {
      const column = image.findIndex((holes) => holes > ALL_SIX_ROWS);
      if (column >= 0) throw new InputError(`${placeOf(index, column)}: more than six rows`);
      return cardOf(image, 90);
    });
  },
  write: (cards) => writeEachCard(cards, columnsOf, asciiBytes(R90_HEADER)),
};
