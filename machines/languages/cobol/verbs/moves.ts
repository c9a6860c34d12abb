// MOVE, INITIALIZE and SET.
import { fail } from '../../faults.ts';
import { add, integer, multiply } from '../../intermediate/build.ts';
import { type Field, needNumeric, needWhole, type Operand, pinned } from '../fields.ts';
import { spread } from '../first-values.ts';
import { assign } from '../accumulator.ts';
import { chain } from '../formulas.ts';
import type { Item } from '../items.ts';
import { numberLiteral, textLiteral } from '../literals.ts';
import { move } from '../moving.ts';
import { WORD_SHAPE } from '../pictures.ts';
import type { Program } from '../program.ts';
import { seesConditionName } from '../conditions.ts';
import {
  asReceiver,
  fieldOf,
  firstFieldOf,
  readField,
  readFields,
  readItem,
  readOperand,
  readSubscripts,
  seesField,
} from '../references.ts';
import { setSwitch } from '../switches.ts';

const CATEGORIES = 'ALPHABETIC|ALPHANUMERIC|ALPHANUMERIC-EDITED|NUMERIC|NUMERIC-EDITED';

/** An item that is within a field's own. */
function within(group: Field, item: Item): Field {
  return {
    ...firstFieldOf(item, group.at),
    offset: add(group.offset, item.offset - group.item!.offset),
  };
}

function membersOf(group: Field): Field[] {
  const isMember = ({ name, redefines, shape, isFaulty }: Item): boolean =>
    name !== '' && !redefines && shape !== WORD_SHAPE && !isFaulty;
  return group.item!.children.filter(isMember).map((item) => within(group, item));
}

function isGroup({ item }: Field): boolean {
  return item !== undefined && item.children.length > 0;
}

/** The items of two groups that have the same names, where at least one is elementary. */
export function correspondingPairs(from: Field, to: Field): [Field, Field][] {
  for (const each of [from, to])
    if (!isGroup(each)) fail(each.at, `CORRESPONDING takes groups, and ${each.name} is none`);
  const [sources, targets] = [from, to].map((group) =>
    membersOf(group).filter(({ item }) => !item!.occurs),
  );
  const byName = new Map(targets!.map((target) => [target.name, target]));
  return sources!.flatMap((source): [Field, Field][] => {
    const target = byName.get(source.name);
    if (!target) return [];
    return isGroup(source) && isGroup(target)
      ? correspondingPairs(source, target)
      : [[source, target]];
  });
}

export function readMove(program: Program): void {
  const { cursor, code, faults } = program;
  const isCorresponding = cursor.accept('CORRESPONDING|CORR');
  const source = isCorresponding ? readField(program) : readOperand(program);
  cursor.expect('TO');
  const targets = readFields(program);
  const from = isCorresponding || targets.length > 1 ? pinned(code, source) : source;
  for (const target of targets) {
    if (!isCorresponding) {
      move(program, from, asReceiver(program, target));
      continue;
    }
    const pairs = correspondingPairs(from as Field, pinned(code, target));
    if (pairs.length === 0) faults.warn(target.at, 'no items of these groups correspond');
    for (const [one, other] of pairs) move(program, one, other);
  }
}

function initialize(program: Program, field: Field, values: ReadonlyMap<string, Operand>): void {
  const value = values.get(field.shape.category);
  if (value) return move(program, value, field);
  for (const member of isGroup(field) ? membersOf(field) : []) {
    const { occurs } = member.item!;
    if (!occurs) initialize(program, member, values);
    else initializeTable(program, member, occurs.most, values);
  }
}

/** Whether INITIALIZE sets every character of it. */
function isWhollySet(item: Item, values: ReadonlyMap<string, Operand>): boolean {
  if (item.children.length === 0)
    return values.has(item.shape.category) && item.shape !== WORD_SHAPE;
  return item.children.every(
    (child) => child.redefines ?? (child.name !== '' && isWhollySet(child, values)),
  );
}

function initializeTable(
  program: Program,
  first: Field,
  count: number,
  values: ReadonlyMap<string, Operand>,
): void {
  const { code } = program;
  if (isWhollySet(first.item!, values)) {
    initialize(program, first, values);
    return spread(program, first, count);
  }
  code.repeat(integer(count), (left) => {
    const offset = add(first.offset, multiply(left, first.shape.size));
    initialize(program, { ...first, offset }, values);
  });
}

export function readInitialize(program: Program): void {
  const { cursor, code } = program;
  const at = cursor.next;
  const targets = readFields(program);
  const values = new Map<string, Operand>();
  if (cursor.accept('REPLACING'))
    do {
      const category = cursor.expect(CATEGORIES).toLowerCase();
      cursor.skip('DATA');
      cursor.expect('BY');
      values.set(category, pinned(code, readOperand(program)));
    } while (cursor.sees(CATEGORIES));
  else
    for (const category of CATEGORIES.toLowerCase().split('|'))
      values.set(
        category,
        category.startsWith('numeric') ? numberLiteral(at, '0') : textLiteral(at, ' ', true),
      );
  for (const target of targets) initialize(program, pinned(code, target), values);
}

function setConditions(program: Program): void {
  const { cursor } = program;
  const named = cursor.list(
    () => {
      const at = cursor.next;
      const item = readItem(program);
      if (!item.ranges) fail(at, `${item.name} is not a condition name`);
      return [item, fieldOf(program, item.parent!, at, readSubscripts(program, item, at))] as const;
    },
    () => seesField(program),
  );
  cursor.expect('TO');
  const isTrue = cursor.expect('TRUE|FALSE') === 'TRUE';
  for (const [{ name, ranges, falseValue }, field] of named) {
    const value = isTrue ? ranges![0]![0] : falseValue;
    move(program, value ?? fail(field.at, `${name} has no WHEN SET TO FALSE`), field);
  }
}

function setSwitches({ cursor, code, specialNames }: Program): void {
  const seesSwitch = (): boolean => specialNames.get(cursor.next.text)?.kind === 'switch';
  while (seesSwitch()) {
    const named = cursor.list(() => specialNames.get(cursor.take().text)!, seesSwitch);
    cursor.expect('TO');
    const isOn = cursor.expect('ON|OFF') === 'ON';
    for (const each of named) if (each.kind === 'switch') setSwitch(code, each.number, isOn);
  }
}

/** An index holds the number of an element. */
export function readSet(program: Program): void {
  const { cursor, code, specialNames } = program;
  if (specialNames.get(cursor.next.text)?.kind === 'switch') return setSwitches(program);
  if (seesConditionName(program)) return setConditions(program);
  const targets = readFields(program).map(needNumeric);
  const way = cursor.expect('TO|UP|DOWN');
  if (way !== 'TO') cursor.expect('BY');
  const given = needWhole(readOperand(program));
  const value = targets.length > 1 ? pinned(code, given) : given;
  for (const field of targets)
    assign(
      code,
      [{ field }],
      way === 'TO' ? value : chain(field, [way === 'UP' ? '+' : '-', value]),
    );
}
