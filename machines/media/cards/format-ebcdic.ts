import { cardOf, columnsOf, describePunches } from './card.ts';
import { EBCDIC_BLANK, EBCDIC_OF_HOLES, HOLES_OF_EBCDIC } from './ebcdic.ts';
import { type CardFormat, placeOf, readFixedCards, writeEachCard } from './format.ts';

export const EBCDIC_CARD_BYTES = 80;

/** One byte a column and no separators, as SIMH and Hercules keep them. */
export const EBCDIC: CardFormat = {
  name: 'ebcdic',
  description: 'EBCDIC',
  extensions: ['ebc', 'ebcdic'],
  width: 80,
  mayLoseHoles: true,
  read: (bytes, { problems }) =>
    readFixedCards(bytes, EBCDIC_CARD_BYTES, problems, (image) =>
      cardOf(Array.from(image, (byte) => HOLES_OF_EBCDIC[byte]!)),
    ),
  write: (cards, { problems }) =>
    writeEachCard(cards, (card, cardIndex) =>
      columnsOf(card).map((holes, column) => {
        const byte = EBCDIC_OF_HOLES.get(holes);
        if (byte !== undefined) return byte;
        const rows = describePunches(holes);
        problems.add(`${placeOf(cardIndex, column)}: EBCDIC has no ${rows} punch`);
        return EBCDIC_BLANK;
      }),
    ),
};
