// Running a PROC or FUNC, and reading its parameters.
import { type Call, type Entry, linesOf, type Subfield } from './scope.ts';
import { absolute, type Value, ZERO } from './values.ts';
import { runaway } from './flags.ts';
import type { Cursor } from './cursor.ts';

export const MOST_LEVELS = 63;

export function run(reader: Cursor, call: Call): Value | undefined {
  const { pass } = reader;
  const { sample, firstLine } = call.entry;
  if (pass.scope.level >= MOST_LEVELS) {
    const message = `${sample.kind} ${sample.name} is called over ${MOST_LEVELS} levels deep`;
    throw runaway(reader.place(0), message);
  }
  return pass.within(pass.scope.enter(call), linesOf(sample.body, firstLine, sample));
}

export function callFunction(reader: Cursor, entry: Entry, list: Subfield[]): Value {
  const { pass } = reader;
  const unsettled = list.find(({ value }) => value.unsettled)?.value.unsettled;
  // With a label missing, the first pass might never leave a loop.
  if (unsettled && pass.isFirst) return { ...ZERO, unsettled };
  const names = new Set([entry.sample.name]);
  const call: Call = { entry, names, lists: [[], list], placeLabel: undefined };
  const value = pass.deeper('functions', () => run(reader, call)) ?? ZERO;
  return { ...value, unsettled: value.unsettled ?? unsettled };
}

/** P, P(a), P(a,b) and P(a,*b) of a PROC; F and F(b) of a FUNC. */
export function parameterOf({ entry, lists }: Call, subscripts: readonly Subfield[]): Value {
  const isFunction = entry.sample.kind === 'FUNC';
  const [first, second] = subscripts;
  if (!first) {
    return absolute(isFunction ? lists[1]!.length : lists.length - Number(!entry.value));
  }
  const index = isFunction ? first : second;
  const listNumber = isFunction ? Number(first.value.number !== 0n) : Number(first.value.number);
  const list = lists[listNumber] ?? [];
  if (!index) return absolute(list.length);
  if (listNumber === 0 && index.value.number === 0n) return entry.value ?? ZERO;
  const subfield = list[Number(index.value.number) - 1];
  return index.isStarred ? absolute(subfield?.isStarred ?? false) : (subfield?.value ?? ZERO);
}
