import type { Assembly } from '../core/assembly.ts';
import { SOURCE_LIMIT } from '../basics/limits.ts';
import { listOf, pairOf, record, sealed, tested, text, type ValueOf } from '../basics/shape.ts';
import { MOST_STORED_ITEMS } from '../media/shapes.ts';

const TEXT = text(SOURCE_LIMIT.bytes);
/** A symbol can stand for any word, or for a floating-point value. */
const NUMBER = tested(0, (value) => typeof value === 'number', 'a number');

/** What the debugger knows of the source of the program last assembled. It is stored in workspaces. */
export const PROGRAM = sealed(
  record({
    name: TEXT,
    source: listOf(TEXT, MOST_STORED_ITEMS),
    /** Addresses and their lines, in the order of the source, whose lines count from 1. */
    lines: listOf(pairOf(NUMBER, NUMBER), MOST_STORED_ITEMS),
    symbols: listOf(pairOf(TEXT, NUMBER), MOST_STORED_ITEMS),
  }),
);

export type Program = ValueOf<typeof PROGRAM>['sealed'];

export function programOf(
  name: string,
  source: readonly string[],
  { lines = new Map(), symbols }: Assembly,
): Program {
  const inOrder = [...lines].toSorted(([a, lineOfA], [b, lineOfB]) => lineOfA - lineOfB || a - b);
  return { name, source, lines: inOrder, symbols: [...symbols] };
}
