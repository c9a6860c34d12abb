// The label field, and the defining of labels.
import type { Reader } from './expressions.ts';
import type { Label, Meaning, Operation } from './scope.ts';
import { NAME } from './source.ts';
import type { Value } from './values.ts';

const STARS = /\**/y;

/** Selects the location counter, if the field names one. */
export function readLabel(reader: Reader): Label | undefined {
  if (reader.accept('$')) {
    const [counter] = reader.parenthesised();
    if (!counter) throw reader.bad('E', 'a location counter is written $(n)');
    reader.pass.counters.select(reader.known(counter, 0, 31, 'a location counter'));
    if (reader.accept(',')) reader.skipBlanks();
  }
  if (reader.isAtEnd) return undefined;
  const { index: at } = reader;
  const bare = reader.match(NAME) ?? '';
  const stars = reader.match(STARS)!.length;
  const name = bare && reader.subscripted(bare);
  if ((bare === '' && stars !== 1) || !reader.isAtEnd)
    throw reader.bad('E', 'a label is a letter and then letters, digits or $, ended by a blank');
  const { longestLabel } = reader.pass.dialect;
  if (bare.length > longestLabel)
    reader.complainAt(at)('E', `the label ${bare} is over ${longestLabel} characters`);
  return { name, stars, at };
}

function isSame(one: Value, other: Value): boolean {
  const terms = (value: Value): string => JSON.stringify(value.terms);
  return (
    one.number === other.number && one.divisor === other.divisor && terms(one) === terms(other)
  );
}

/** A label with subscripts may be given a new value, and so may the count of a DO. */
export function define(
  reader: Reader,
  label: Label,
  meaning: Meaning,
  scope = reader.pass.scope,
): void {
  const { name, stars, at } = label;
  if (name === '') {
    scope.call?.placeLabel?.();
    return;
  }
  const home = scope.lifted(stars);
  const old = home.labels.get(name);
  const mayChange = name.endsWith(')') || (old?.kind === 'count' && meaning.kind !== 'address');
  const isRepeated =
    old && 'value' in old && 'value' in meaning && isSame(old.value, meaning.value);
  if (old && !mayChange && !isRepeated)
    return reader.complainAt(at)('D', `${name} is already defined`);
  home.labels.set(name, meaning);
  if (stars > scope.level) reader.pass.exported.add(name);
}

export function defineHere(reader: Reader, label: Label | undefined): void {
  if (label) define(reader, label, { kind: 'address', value: reader.pass.location() });
}

export function defineOperation(
  reader: Reader,
  name: string,
  stars: number,
  operation: Operation,
): void {
  reader.pass.scope.lifted(stars).operations.set(name, operation);
}

/** Assembles from the start of a label field. */
export function performLine(reader: Reader): void {
  reader.pass.orBlankWord(() => void reader.operate(reader, readLabel(reader)));
}
