// Reads identifiers with their subscripts, and the arithmetic expressions that they stand in.
import { counted } from '../../basics/words.ts';
import { abandon, fail, type Spot } from '../faults.ts';
import {
  add,
  addressOf,
  choose,
  compare,
  both,
  integer,
  load,
  multiply,
  numberOf,
  sequence,
  store,
  subtract,
} from '../intermediate/build.ts';
import type { Expression } from '../intermediate/form.ts';
import { isName } from './cursor.ts';
import {
  type Field,
  fieldIn,
  needCharacters,
  needNumeric,
  needWhole,
  type Operand,
  partOf,
  textDescriptor,
} from './fields.ts';
import { chain, type Chain, type Formula, isOperand, type Operator } from './formulas.ts';
import { integerOf, subscriptOf } from './word-arithmetic.ts';
import { type Item, lineageOf, type Name, readName, tablesOf } from './items.ts';
import { varyingTableIn } from './layout.ts';
import { numberLiteral, readLiteral, seesLiteral } from './literals.ts';
import type { Program } from './program.ts';
import { absenceOf } from './words.ts';

const LEVELS = ['+|-', '*|/', '**'];
const LONGEST_SUBSCRIPT = 20;

/** Its first occurrence, at its greatest length. */
export function firstFieldOf(item: Item, at: Spot = item.at): Field {
  return {
    ...fieldIn(item.block!, at, item.shape, item.offset),
    name: item.name || 'FILLER',
    item,
  };
}

/** The item that a clause names, where no subscript can be given. */
export function plainField({ items }: Program, name: Name): Field {
  const item = items.find(name);
  if (!item.block || tablesOf(item).length > 0)
    fail(name[0], `${item.name} must be a data item outside any table`);
  return firstFieldOf(item, name[0]);
}

/** Refuses a constant that is out of bounds, and checks any other as the program runs if asked to. */
function bounded(
  { code, isChecked }: Program,
  at: Spot,
  name: string,
  value: Expression,
  least: number,
  most: number,
): Expression {
  const known = numberOf(value);
  if (known !== undefined && (known < least || known > most))
    fail(at, `${known} is outside the bounds of ${name}, which are ${least} to ${most}`);
  if (known !== undefined || !isChecked) return value;
  const word = code.room();
  const held = load('integer', word);
  const isInside = both(compare('>=', held, integer(least)), compare('<=', held, integer(most)));
  const complaint = code.call('RANGE$', textDescriptor(code, name), addressOf(word));
  // It has no label in it, since an operand's code may be made more than once.
  return sequence([store(word, value)], choose(isInside, held, complaint));
}

/** How many elements a table has just now. */
export function countOf(program: Program, table: Item): Expression {
  const { least, most, dependingOn } = table.occurs!;
  if (!dependingOn) return integer(most);
  const count = integerOf(program.code, needWhole(plainField(program, dependingOn)));
  return bounded(program, table.at, table.name, count, Math.min(least, 0), most);
}

export function fieldOf(
  program: Program,
  item: Item,
  at: Spot,
  subscripts: readonly Expression[],
): Field {
  const offset = tablesOf(item).reduce<Expression>(
    (sum, { shape: { size } }, index) => add(add(multiply(subscripts[index]!, size), sum), -size),
    integer(item.offset),
  );
  const table = varyingTableIn(item);
  const length = table
    ? add(multiply(countOf(program, table), table.shape.size), table.offset - item.offset)
    : integer(item.shape.size);
  return { ...firstFieldOf(item, at), offset, length };
}

/** A group that holds its own table's count is filled to its greatest length. */
export function asReceiver(program: Program, field: Field): Field {
  const { item } = field;
  const count = item && varyingTableIn(item)?.occurs!.dependingOn;
  const isInside = count && lineageOf(program.items.find(count)).includes(item);
  return isInside ? { ...field, length: integer(item.shape.size) } : field;
}

function readInteger(program: Program): Expression {
  const check = (formula: Formula): void => {
    if (isOperand(formula)) return void needWhole(formula);
    const { first, steps, at } = formula as Chain;
    if (
      steps.length > LONGEST_SUBSCRIPT ||
      steps.some(([operator]) => operator === '**' || operator === '/')
    )
      fail(at, 'a subscript may have only a few terms, joined by +, - and *');
    for (const each of [first, ...steps.map(([, next]) => next)]) check(each);
  };
  const formula = readFormula(program);
  check(formula);
  return subscriptOf(program.code, formula);
}

/** Whether the parentheses that come next hold a colon of their own. */
function seesModification({ cursor }: Program): boolean {
  if (!cursor.sees('(')) return false;
  for (let [ahead, depth] = [1, 1]; depth > 0 && ahead < 100; ahead++) {
    if (cursor.sees(':', ahead) && depth === 1) return true;
    depth += +cursor.sees('(', ahead) - +cursor.sees(')', ahead);
  }
  return false;
}

export function readSubscripts(program: Program, item: Item, at: Spot): Expression[] {
  const { cursor } = program;
  const tables = tablesOf(item);
  const given: [Spot, Expression][] = [];
  if (
    !seesModification(program) &&
    (tables.length > 0 || cursor.next.line === at.line) &&
    cursor.accept('(')
  )
    do given.push([cursor.next, cursor.nested(() => readInteger(program))]);
    while (!cursor.accept(')') && (seesOperand(program) || cursor.refuse('")"')));
  if (given.length !== tables.length) {
    const needs =
      tables.length > 0
        ? `needs ${counted(tables.length, 'subscript')}`
        : 'is in no table, so it takes no subscript';
    fail(at, `${item.name} ${needs}`);
  }
  return given.map(([spot, value], index) =>
    bounded(program, spot, item.name, value, 1, tables[index]!.occurs!.most),
  );
}

function readModification(program: Program, field: Field): Field {
  const { cursor } = program;
  const { name, shape } = needCharacters(field);
  const read = (): Expression => {
    const at = cursor.next;
    return bounded(
      program,
      at,
      name,
      cursor.nested(() => readInteger(program)),
      1,
      shape.size,
    );
  };
  cursor.expect('(');
  const skipped = subtract(read(), 1);
  cursor.expect(':');
  const length = cursor.sees(')') ? subtract(field.length, skipped) : read();
  const last = bounded(program, cursor.next, name, add(skipped, length), 1, shape.size);
  cursor.expect(')');
  return partOf(
    field,
    skipped,
    program.isChecked && length.kind !== 'integer' ? subtract(last, skipped) : length,
  );
}

export function readItem({ cursor, items, files, paragraphs }: Program): Item {
  const name = readName(cursor);
  const [first] = name;
  if (items.named(first.text).length === 0) {
    const file = files.get(first.text);
    if (file?.isFaulty) abandon();
    if (file)
      fail(first, `${first.text} is a file; its record ${file.records[0]!.name} may be meant`);
    if (paragraphs.has(first.text))
      fail(first, `${first.text} is a paragraph, and not a data item`);
  }
  return items.find(name);
}

export function readField(program: Program): Field {
  const at = program.cursor.next;
  const item = readItem(program);
  if (item.ranges)
    fail(at, `${item.name} is a condition name, and holds no data; ${item.parent!.name} does`);
  const field = fieldOf(program, item, at, readSubscripts(program, item, at));
  return seesModification(program) ? readModification(program, field) : field;
}

/** A word that begins a line and is no item's name is more likely a verb that is misspelt. */
export function seesField({ cursor, items }: Program): boolean {
  const { next } = cursor;
  if (!isName(next)) return false;
  if (items.named(next.text).length > 0) return true;
  const isLast = cursor.sees('.', 1) || cursor.peek(1).beginsLine;
  return next.text === 'FUNCTION' || (!absenceOf(next.text) && (!next.beginsLine || isLast));
}

export function seesOperand(program: Program): boolean {
  return seesLiteral(program.cursor) || seesField(program);
}

export function readOperand(program: Program): Operand {
  const { cursor } = program;
  if (seesLiteral(cursor)) return readLiteral(cursor);
  const at = cursor.next;
  if (!cursor.accept('LENGTH OF'))
    return isName(at) ? readField(program) : cursor.refuse('a data name or a literal');
  return numberLiteral(at, String(readField(program).shape.size));
}

export function readFields(program: Program): Field[] {
  return program.cursor.list(
    () => readField(program),
    () => seesField(program),
  );
}

/** A literal, or an item that is a whole number. */
export function readWhole(program: Program): Expression {
  return integerOf(program.code, needWhole(readOperand(program)));
}

function readFactor(program: Program): Formula {
  const { cursor } = program;
  const at = cursor.next;
  const sign = cursor.accept('+|-') as Operator | undefined;
  if (sign)
    return chain(numberLiteral(at, '0'), [sign, numeric(cursor.nested(() => readFactor(program)))]);
  if (!cursor.accept('(')) return readOperand(program);
  const inner = cursor.nested(() => readFormula(program));
  if (!cursor.accept(')')) cursor.refuse(`a ")" for the "(" in column ${at.column}`);
  return inner;
}

export function numeric(formula: Formula): Formula {
  return isOperand(formula) ? needNumeric(formula) : formula;
}

/** A lone operand need not be numeric. */
export function readFormula(program: Program, level = 0): Formula {
  const { cursor } = program;
  const operators = LEVELS[level];
  if (!operators) return readFactor(program);
  const first = readFormula(program, level + 1);
  const steps: [Operator, Formula][] = [];
  while (cursor.sees(operators))
    steps.push([cursor.take().text as Operator, numeric(readFormula(program, level + 1))]);
  return steps.length > 0 ? { kind: 'chain', at: first.at, first: numeric(first), steps } : first;
}
