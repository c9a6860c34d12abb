// What a post-mortem dump knows of one relocatable element. It is kept beside the element's cards.
import {
  isRecord,
  listOf,
  pairOf,
  record,
  text,
  type ValueOf,
  whole,
} from '../../../../basics/shape.ts';
import { SCOPE } from '../../../../core/variables.ts';
import { MOST_STORED_ITEMS } from '../../../../media/shapes.ts';
import type { Address } from '../linker/element.ts';
import type { Relocatable } from '../parts.ts';

/** No integer of the machine's is so large, so from here up a number is a counter and an offset. */
const FIRST_PLACE = 2 ** 35;
const COUNTER_STEP = 2 ** 28;
const NUMBER = whole(0, 2 ** 36);

export const SYMBOL_TABLE = record({
  name: text(200),
  /** Where each statement begins. */
  statements: listOf(record({ at: NUMBER, line: NUMBER, text: text(80) }), MOST_STORED_ITEMS),
  /** An assembler's labels of data. */
  labels: listOf(pairOf(text(80), NUMBER), MOST_STORED_ITEMS),
  /** A compiler's procedures. */
  scopes: listOf(SCOPE, MOST_STORED_ITEMS),
});
export type SymbolTable = ValueOf<typeof SYMBOL_TABLE>;

function placeIn(counter: number, offset: number): number {
  return FIRST_PLACE + (counter + 0.5) * COUNTER_STEP + offset;
}

function counterOf({ terms: [term, ...others] }: Address): number | undefined {
  const isPlain = others.length === 0 && term?.sign === 1;
  return isPlain && typeof term.base === 'number' ? term.base : undefined;
}

function placeOf(address: Address): number {
  const counter = counterOf(address);
  return counter === undefined ? NaN : placeIn(counter, address.addend);
}

export function symbolTableOf(
  name: string,
  { labels, lines, scope }: Relocatable,
  source: readonly string[],
): SymbolTable {
  const statements = lines
    .filter(({ line }, index) => line !== lines[index - 1]?.line)
    .map(({ counter, offset, line }) => ({
      at: placeIn(counter, offset),
      line,
      text: source[line - 1]?.slice(0, 72).trim() ?? '',
    }));
  const data = (scope ? [] : [...labels]).filter(
    ([, address]) => (counterOf(address) ?? 1) % 2 === 0,
  );
  const places = data.map(([label, address]) => [label, placeOf(address)] as const);
  return {
    name,
    statements,
    labels: places.filter(([, place]) => !NUMBER.inspect(place)),
    scopes: scope?.(placeOf).filter((each) => !SCOPE.inspect(each)) ?? [],
  };
}

function withNumbers(value: unknown, change: (number: number) => number): unknown {
  if (typeof value === 'number') return change(value);
  if (Array.isArray(value)) return value.map((each) => withNumbers(each, change));
  if (!isRecord(value)) return value;
  const members = Object.entries(value).map(([key, each]) => [key, withNumbers(each, change)]);
  return Object.fromEntries(members);
}

/** The same table with the addresses that the linker has given. */
export function loadedTable(
  table: SymbolTable,
  originOf: (counter: number) => number,
): SymbolTable {
  const loaded = (number: number): number => {
    if (number < FIRST_PLACE) return number;
    const counter = Math.floor((number - FIRST_PLACE) / COUNTER_STEP);
    return Math.max(0, originOf(counter) + number - placeIn(counter, 0));
  };
  return withNumbers(table, loaded) as SymbolTable;
}
