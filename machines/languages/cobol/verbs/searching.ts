// SEARCH, which goes through a table, and SEARCH ALL, which halves it.
import { fail } from '../../faults.ts';
import {
  add,
  branch,
  compare,
  divide,
  integer,
  jump,
  label,
  load,
  place,
  store,
  subtract,
} from '../../intermediate/build.ts';
import type { Expression, Label } from '../../intermediate/form.ts';
import { comparison } from '../comparing.ts';
import { readCondition, seesConditionName } from '../conditions.ts';
import { type Field, needWhole } from '../fields.ts';
import { assign } from '../accumulator.ts';
import { chain, type Formula } from '../formulas.ts';
import { integerOf, storeWord } from '../word-arithmetic.ts';
import type { Item } from '../items.ts';
import { numberLiteral } from '../literals.ts';
import type { Program } from '../program.ts';
import {
  countOf,
  fieldOf,
  firstFieldOf,
  readField,
  readFormula,
  readItem,
  readSubscripts,
} from '../references.ts';
import { readPhrase } from './phrases.ts';

function readAtEnd(program: Program, isExhausted: Expression, done: Label): void {
  const { code } = program;
  code.when(isExhausted, () => {
    readPhrase(program, 'END');
    code.emit(jump(done));
  });
}

function searchInTurn(program: Program, table: Item, first: Field): void {
  const { cursor, code } = program;
  const { line } = code;
  const varied = cursor.accept('VARYING') ? needWhole(readField(program)) : first;
  const isOwn = table.occurs!.indexes.some((index) => index === varied.item);
  const stepped = isOwn ? [varied] : [first, varied];
  const [again, done] = [label(), label()];
  code.emit(place(again));
  readAtEnd(program, compare('>', integerOf(code, stepped[0]!), countOf(program, table)), done);
  do {
    code.mark(cursor.next.line);
    cursor.expect('WHEN');
    code.when(readCondition(program), () => {
      program.statements();
      code.emit(jump(done));
    });
  } while (cursor.sees('WHEN'));
  code.mark(line);
  for (const field of stepped)
    assign(code, [{ field }], chain(field, ['+', numberLiteral(field.at, '1')]));
  code.emit(jump(again), place(done));
}

function readKeyTest(program: Program): [Field, Formula] {
  const { cursor } = program;
  const at = cursor.next;
  if (seesConditionName(program)) {
    const item = readItem(program);
    const [[value, last] = [], other] = item.ranges!;
    if (last ?? other) fail(at, `for SEARCH ALL, ${item.name} must have a single value`);
    return [fieldOf(program, item.parent!, at, readSubscripts(program, item, at)), value!];
  }
  const key = readField(program);
  cursor.skip('IS');
  cursor.expect('=|EQUAL|EQUALS');
  cursor.skip('TO');
  return [key, readFormula(program)];
}

function searchByHalves(program: Program, table: Item, index: Field): void {
  const { cursor, code, items } = program;
  const [lowWord, highWord] = [code.room(), code.room()];
  const [low, high, middle] = [
    load('integer', lowWord),
    load('integer', highWord),
    integerOf(code, index),
  ];
  const [again, lower, higher, done] = [label(), label(), label(), label()];
  code.emit(store(lowWord, integer(1)), store(highWord, countOf(program, table)), jump(again));
  code.emit(place(lower), store(highWord, subtract(middle, 1)), jump(again));
  code.emit(place(higher), store(lowWord, add(middle, 1)), place(again));
  readAtEnd(program, compare('>', low, high), done);
  code.mark(cursor.next.line);
  cursor.expect('WHEN');
  storeWord(code, index, divide(add(low, high), 2));
  const keys = table.occurs!.keys.map(({ name }) => items.find(name, table));
  const tests = cursor
    .list(
      () => readKeyTest(program),
      () => cursor.accept('AND'),
    )
    .map(([key, value]) => {
      const rank = keys.indexOf(key.item!);
      if (rank < 0)
        fail(key.at, `${key.name} is not an ASCENDING or DESCENDING KEY of ${table.name}`);
      return { key, value, rank };
    });
  for (const { key, value, rank } of tests.toSorted((one, other) => one.rank - other.rank)) {
    const [ifLess, ifGreater] = table.occurs!.keys[rank]!.isDescending
      ? [lower, higher]
      : [higher, lower];
    code.emit(branch(comparison(code, '<', key, value), ifLess));
    code.emit(branch(comparison(code, '>', key, value), ifGreater));
  }
  program.statements();
  code.emit(place(done));
}

export function readSearch(program: Program): void {
  const { cursor } = program;
  const search = cursor.accept('ALL') ? searchByHalves : searchInTurn;
  const at = cursor.next;
  const table = readItem(program);
  const index = table.occurs?.indexes[0];
  if (!index)
    fail(at, `SEARCH needs a table with OCCURS and INDEXED BY, and ${table.name} is none`);
  search(program, table, firstFieldOf(index, at));
}
