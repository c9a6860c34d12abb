// PROC and FUNC: storing a sample, and the lines that call it or go to it.
import { Reader } from './expressions.ts';
import { define, defineOperation, readLabel } from './labels.ts';
import type { Call, Entry, Label, Lines, Sample } from './scope.ts';
import type { Statement } from './source.ts';
import { type Value, ZERO } from './values.ts';
import { run } from './calls.ts';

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
    const line = new Reader(pass, body[index]!, reader.operate);
    const name = readLabel(line);
    if (!name?.name) throw line.bad('I', 'a NAME needs a label', 0);
    line.match(/ +\$?NAME/y);
    addEntry(name, index + 1, line.operands(1)[0]?.value ?? ZERO);
  }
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
  call.lists.push(reader.accept(',') ? reader.operands() : []);
  for (reader.skipBlanks(); !reader.isAtFieldEnd; reader.skipBlanks()) {
    if (call.lists.length > sample.mostLists) break;
    call.lists.push(reader.list());
  }
  run(reader, call);
  call.placeLabel?.(start);
}

/** Into another sample it is a step sideways: the level and the parameters stay as they are. */
export function go(reader: Reader, name: string): void {
  const { lines, scope } = reader.pass;
  if (!lines.sample) throw reader.bad('I', 'GO can only be used in a PROC or FUNC');
  const entry = lines.sample.entries.get(name) ?? scope.operation(name);
  if (entry?.kind !== 'entry')
    throw reader.bad('U', `GO needs the label of a NAME or PROC line`, reader.index - name.length);
  const { sample, firstLine } = entry;
  Object.assign(lines, { statements: sample.body, next: firstLine, sample });
  lines.transfers++;
  scope.call?.names.add(sample.name);
}
