/**
 * A punched card: one UTF-16 unit a column, holding that column's holes. It is a string because
 * strings are immutable, compare by value and cost a third of the memory of small typed arrays.
 *
 * An 80-column card has 12 bits a column, row 12 highest; a 90-column card has 6, row 0 highest.
 */
export type Card = string & { readonly holes: unique symbol };

export type CardWidth = 80 | 90;

const ROWS: Readonly<Record<CardWidth, readonly number[]>> = {
  80: [12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9],
  90: [0, 1, 3, 5, 7, 9],
};

export function cardOf(columns: Iterable<number>, width: CardWidth = 80): Card {
  const holes = Array.from(columns).slice(0, width);
  while (holes.length < width) holes.push(0);
  return String.fromCharCode(...holes) as Card;
}

export const BLANK_CARD = cardOf([]);

export function columnsOf(card: Card): number[] {
  const columns: number[] = [];
  for (let index = 0; index < card.length; index++) columns.push(card.charCodeAt(index));
  return columns;
}

export function widthOf(card: Card | undefined): CardWidth {
  return card?.length === 90 ? 90 : 80;
}

export function isCard(value: unknown): value is Card {
  if (typeof value !== 'string' || (value.length !== 80 && value.length !== 90)) return false;
  let holes = 0;
  for (let column = 0; column < value.length; column++) holes |= value.charCodeAt(column);
  return holes < 1 << ROWS[value.length].length;
}

/** The number of the last column with a hole in it; 0 for a blank card. */
export function lastPunchedColumn(card: Card): number {
  let column = card.length;
  while (column > 0 && card.charCodeAt(column - 1) === 0) column--;
  return column;
}

export function isBlank(card: Card): boolean {
  return lastPunchedColumn(card) === 0;
}

export function blankCards(count: number): Card[] {
  return Array.from({ length: count }, () => BLANK_CARD);
}

/** The card after a second pass through a punch: new holes add to the old. */
export function overpunch(card: Card, columns: readonly number[]): Card {
  const merged = columnsOf(card).map((holes, index) => holes | (columns[index] ?? 0));
  return cardOf(merged, widthOf(card));
}

/** The column with holes in the rows named, as in "12-3-8". */
export function punches(rows: string, width: CardWidth = 80): number {
  const order = ROWS[width];
  const bitOf = (row: string): number => 1 << (order.length - 1 - order.indexOf(Number(row)));
  return rows.split('-').reduce((holes, row) => (row === '' ? holes : holes | bitOf(row)), 0);
}

export function describePunches(holes: number, width: CardWidth = 80): string {
  return ROWS[width].filter((row) => holes & punches(String(row), width)).join('-');
}
