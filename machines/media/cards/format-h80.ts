// Two columns in three bytes: bare, or behind the headers of Douglas Jones's H80 and H82.
import { InputError } from '../../basics/errors.ts';
import { asciiBytes, startsWith } from '../bytes.ts';
import { cardOf, columnsOf } from './card.ts';
import { type CardFormat, readFixedCards, writeEachCard } from './format.ts';

export const H80_CARD_BYTES = 120;

/** Cream stock with a left corner cut, an IBM 5081 form punched on an 029, no logo. */
const USUAL_DESCRIPTION = [0x82, 0xa1, 0x80];
const DESCRIPTION_MARK = 0x80;

export function unpackColumns(bytes: Uint8Array): number[] {
  const columns: number[] = [];
  for (let offset = 0; offset < bytes.length; offset += 3) {
    const middle = bytes[offset + 1] ?? 0;
    columns.push((bytes[offset]! << 4) | (middle >> 4));
    columns.push(((middle & 0x0f) << 8) | (bytes[offset + 2] ?? 0));
  }
  return columns;
}

function packColumns(columns: readonly number[]): number[] {
  const bytes: number[] = [];
  for (let index = 0; index < columns.length; index += 2) {
    const pair = (columns[index]! << 12) | columns[index + 1]!;
    bytes.push(pair >> 16, (pair >> 8) & 0xff, pair & 0xff);
  }
  return bytes;
}

export const H80: CardFormat = {
  name: 'h80',
  description: 'packed binary',
  extensions: ['h80', 'h12'],
  width: 80,
  read: (bytes, { problems }) =>
    readFixedCards(bytes, H80_CARD_BYTES, problems, (image) => cardOf(unpackColumns(image))),
  write: (cards) => writeEachCard(cards, (card) => packColumns(columnsOf(card))),
};

/** `margin` holds the extra column that H82 has at each end of the card. */
function jonesFormat(magic: string, margin: readonly number[]): CardFormat {
  const cardBytes = USUAL_DESCRIPTION.length + H80_CARD_BYTES + 3 * margin.length;
  return {
    name: `jones-${magic.toLowerCase()}`,
    description: `Jones ${magic}`,
    extensions: [magic.toLowerCase()],
    width: 80,
    read(bytes, { problems }) {
      if (!startsWith(bytes, magic)) throw new InputError(`does not begin with "${magic}"`);
      return readFixedCards(bytes.subarray(magic.length), cardBytes, problems, (image, index) => {
        if (!image.subarray(0, 3).every((byte) => byte & DESCRIPTION_MARK)) {
          throw new InputError(`card ${index + 1}: its three description bytes are damaged`);
        }
        const columns = unpackColumns(image.subarray(USUAL_DESCRIPTION.length));
        if (margin.length > 0 && (columns[0] || columns[81])) {
          problems.add(`card ${index + 1}: holes in columns 0 and 81 are left out`);
        }
        return cardOf(columns.slice(margin.length));
      });
    },
    write: (cards) =>
      writeEachCard(
        cards,
        (card) => [
          ...USUAL_DESCRIPTION,
          ...packColumns([...margin, ...columnsOf(card), ...margin]),
        ],
        asciiBytes(magic),
      ),
  };
}

export const JONES_H80 = jonesFormat('H80', []);
export const JONES_H82 = jonesFormat('H82', [0]);
