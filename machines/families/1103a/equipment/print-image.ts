// The line printer's code: 11 rows of 92 columns, three words to a row (PX 18, "Input and Output
// Systems", 6a). Rows are numbered here as they are sent, which is 9, 8, ... 0, 11.
import { hasBit, POWERS } from '../processor/word.ts';

const WHEELS = 92;
export const IMAGE_ROWS = 11;
export const WORDS_IN_A_ROW = 3;
const ZONE_ROWS = 3;
/** For zone 9, 8 and 7, by the other row from 6 down to 0 and then 11. */
const LETTERS = ['ZYXWVUTS', 'RQPNMLKJ', 'HGFEDCBA'];

/** Row 11 alone is a minus on the odd wheels and a period on the even, counting from 1. */
function aloneOn(column: number): string {
  return column % 2 === 0 ? '9876543210-' : '9876543210.';
}

function placeOf(row: number, column: number): [word: number, bit: number] {
  return [row * WORDS_IN_A_ROW + Math.floor(column / 36), 35 - (column % 36)];
}

/** Of several zones or several other rows, the first sent counts. */
export function textOfImage(image: readonly number[]): string {
  const rows = Array.from({ length: IMAGE_ROWS }, (_, row) => row);
  return Array.from({ length: WHEELS }, (_, column) => {
    const marked = rows.filter((row) => {
      const [word, bit] = placeOf(row, column);
      return hasBit(image[word] ?? 0, bit);
    });
    const other = marked.find((row) => row >= ZONE_ROWS);
    if (marked[0] === undefined) return ' ';
    if (marked[0] >= ZONE_ROWS || other === undefined) return aloneOn(column)[marked[0]];
    return LETTERS[marked[0]]![other - ZONE_ROWS];
  }).join('');
}

/** The rows that print the character on that wheel, if it has it. */
export function rowsFor(character: string, column: number): number[] | undefined {
  const zone = LETTERS.findIndex((letters) => letters.includes(character));
  if (zone >= 0) return [zone, ZONE_ROWS + LETTERS[zone]!.indexOf(character)];
  const row = aloneOn(column).indexOf(character);
  if (row >= 0) return [row];
  return character === ' ' ? [] : undefined;
}

export function imageOfText(text: string): number[] {
  const image = Array<number>(IMAGE_ROWS * WORDS_IN_A_ROW).fill(0);
  Array.from(text.slice(0, WHEELS)).forEach((character, column) => {
    for (const row of rowsFor(character, column) ?? []) {
      const [word, bit] = placeOf(row, column);
      image[word]! += POWERS[bit]!;
    }
  });
  return image;
}
