// PROC and FUNC: storing a sample, calling it, and its parameters.
import type { Reader } from './expressions.ts';
import { Runaway } from './flags.ts';
import { define, defineOperation, type Label, readLabel } from './labels.ts';
import type { Call, Entry, Sample, Subfield } from './scope.ts';
import type { Statement } from './source.ts';
import { absolute, type Value, ZERO } from './values.ts';

export const MOST_LEVELS = 63;

/** The lines being worked through: the program's own, or those of a sample. */
export interface Lines {
  statements: readonly Statement[];
  next: number;
  sample: Sample | undefined;
  /** Set by END. */
  isEnded: boolean;
  result: Value | undefined;
  /** Counts each GO, so that a DO can tell that it has been left. */
  transfers: number;
}

export function linesOf(statements: readonly Statement[], next: number, sample?: Sample): Lines {
  return { statements, next, sample, isEnded: false, result: undefined, transfers: 0 };
}

export function opensSample({ operation }: Statement): boolean {
  return operation === 'PROC' || operation === 'FUNC';
}

/** Takes the lines up to the matching END. `own` are the indices of those not in an inner sample. */
function takeBody(lines: Lines): { body: Statement[]; own: number[] } | undefined {
  const body: Statement[] = [];
  const own: number[] = [];
  for (let depth = 1; depth > 0;) {
    const statement = lines.statements[lines.next];
    if (!statement) return undefined;
    lines.next++;
    if (depth === 1) own.push(body.length);
    body.push(statement);
    depth += Number(opensSample(statement)) - Number(statement.operation === 'END');
  }
  return { body, own };
}

/** A sample's labels belong to its own level, so it takes a star to make one an entry. */
export function storeSample(reader: Reader, label: Label | undefined, kind: Sample['kind']): void {
  const { pass } = reader;
  const taken = takeBody(pass.lines);
  if (!taken) throw reader.bad('I', `this ${kind} has no END`, 0);
  if (!label?.name) throw reader.bad('I', `a ${kind} needs a label`, 0);
  const { body, own } = taken;
  const [lists] = kind === 'PROC' ? reader.operands(2) : [];
  const mostLists = lists ? reader.known(lists, 0, 999, 'the number of lists') : Infinity;
  const hasStarLine = own.some((index) => body[index]!.label === '*');
  const sample: Sample = {
    kind,
    name: label.name,
    body,
    mostLists,
    entries: new Map(),
    hasStarLine,
  };
  const addEntry = ({ name, stars }: Label, firstLine: number, value?: Value): void => {
    const entry: Entry = { kind: 'entry', name, sample, firstLine, value };
    sample.entries.set(name, entry);
    if (stars > 0) defineOperation(reader, name, stars - 1, entry);
    else pass.unstarred.add(name);
  };
  addEntry(label, 0);
  for (const index of own.filter((each) => body[each]!.operation === 'NAME')) {
    const line = pass.readerOf(body[index]!);
    const name = readLabel(line);
    if (!name?.name) throw line.bad('I', 'a NAME needs a label', 0);
    line.match(/ +NAME/y);
    addEntry(name, index + 1, line.operands(1)[0]?.value ?? ZERO);
  }
}

function run(reader: Reader, call: Call): Value | undefined {
  const { pass } = reader;
  const { sample, firstLine } = call.entry;
  if (pass.scope.level >= MOST_LEVELS) {
    const message = `${sample.kind} ${sample.name} is called over ${MOST_LEVELS} levels deep`;
    throw new Runaway('L', reader.place(0), message);
  }
  return pass.within(pass.scope.enter(call), linesOf(sample.body, firstLine, sample));
}

export function callProcedure(reader: Reader, entry: Entry, label: Label | undefined): void {
  const { pass } = reader;
  const { sample } = entry;
  const { scope } = pass;
  const start = pass.location();
  const call: Call = {
    entry,
    names: new Set([sample.name, entry.name]),
    lists: [],
    placeLabel: (value = pass.location()): void => {
      call.placeLabel = undefined;
      if (label) define(reader, label, { kind: 'address', value }, scope);
    },
  };
  if (!sample.hasStarLine) call.placeLabel?.();
  call.lists.push(reader.take(',') ? reader.operands() : []);
  for (reader.skipBlanks(); !reader.isAtFieldEnd; reader.skipBlanks()) {
    if (call.lists.length > sample.mostLists) break;
    call.lists.push(reader.list());
  }
  run(reader, call);
  call.placeLabel?.(start);
}

export function callFunction(reader: Reader, entry: Entry, list: Subfield[]): Value {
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

/** Into another sample it is a step sideways: the level and the parameters stay as they are. */
export function go(reader: Reader, name: string): void {
  const { lines, scope } = reader.pass;
  if (!lines.sample) throw reader.bad('I', 'GO can only be used in a PROC or FUNC');
  const entry = lines.sample.entries.get(name) ?? scope.operation(name);
  if (entry?.kind !== 'entry')
    throw reader.bad('U', `GO needs the label of a NAME or PROC line`, reader.at - name.length);
  const { sample, firstLine } = entry;
  Object.assign(lines, { statements: sample.body, next: firstLine, sample });
  lines.transfers++;
  scope.call?.names.add(sample.name);
}
