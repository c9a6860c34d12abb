// The lists of READ and WRITE, and NAMELIST groups.
import {
  add,
  addressOf,
  block,
  branch,
  integer,
  label,
  multiply,
  place,
  store,
} from '../intermediate/build.ts';
import type { Expression } from '../intermediate/form.ts';
import { checkTarget } from './assignment.ts';
import { literalArgument, textArgument } from './characters.ts';
import { evaluateDatum } from './expressions.ts';
import { fail } from '../faults.ts';
import { type Direction, ITEM_COUNT_UNIT, TYPE_CODES } from './io-calls.ts';
import { beginLoop } from './loops.ts';
import type { Entity } from './scope.ts';
import type { Item, Node } from './tree.ts';
import type { Unit } from './unit.ts';
import type { Value } from './values.ts';
import { extentOf } from './variables.ts';

export function elementsIn({ whole, at }: Value): Expression {
  if (!whole) return integer(1);
  return (
    whole.elements ?? fail(at, `the size of ${whole.name} is not known, so it needs subscripts`)
  );
}

function shapeOf(value: Value): Expression {
  const code = TYPE_CODES[value.type === 'typeless' ? 'integer' : value.type];
  return add(multiply(elementsIn(value), ITEM_COUNT_UNIT), code);
}

function addressOfItem({ code }: Unit, value: Value): Expression {
  return value.type === 'character' ? textArgument(code, value) : code.lend(value.expression);
}

function transferItem(unit: Unit, direction: Direction, routine: string, node: Node): void {
  if (direction === 'read') checkTarget(unit, node);
  const value = evaluateDatum(unit, node);
  if (direction === 'read' && !(value.type === 'character' ? value.isVariable : value.address))
    fail(node.at, 'a variable is needed here, to take the value');
  unit.code.call(routine, addressOfItem(unit, value), unit.code.lend(shapeOf(value)));
}

/** A failure leaves an implied DO at once, so that its variable tells how far it got. */
export function transferItems(
  unit: Unit,
  direction: Direction,
  routine: string,
  all: readonly Item[],
  hasFailed: Expression | undefined,
): void {
  const { code } = unit;
  const past = label();
  const transfer = (items: readonly Item[]): void => {
    for (const item of items) {
      if (item.kind !== 'loop') {
        transferItem(unit, direction, routine, item);
        continue;
      }
      const close = beginLoop(unit, item.control);
      transfer(item.items);
      if (hasFailed) code.emit(branch(hasFailed, past));
      close();
    }
  };
  transfer(all);
  if (hasFailed) code.emit(place(past));
}

/** The table that io-calls.ts describes. What depends on a dummy argument is stored each time. */
export function groupTable(unit: Unit, group: Entity): Expression {
  const { code, scope } = unit;
  const members = group.members ?? [];
  unit.faults.spend(group.at, members.length);
  const words = [literalArgument(code, group.name), integer(members.length)];
  for (const member of members) {
    const value = evaluateDatum(unit, { kind: 'reference', ...member });
    const { bounds = [] } = scope.entity(member);
    words.push(literalArgument(code, member.name), addressOfItem(unit, value), shapeOf(value));
    words.push(integer(bounds.length), ...bounds.flatMap((each) => [each.lower, extentOf(each)!]));
  }
  const table = code.shared(`/${group.name}`, () => {
    const initial = words.flatMap((value, offset) =>
      value.kind === 'address' || value.kind === 'integer' ? [{ offset, value, count: 1 }] : [],
    );
    return addressOf(block(group.name, words.length, code.line, initial));
  });
  words.forEach((value, offset) => {
    if (value.kind !== 'address' && value.kind !== 'integer')
      code.emit(store(add(table, offset), value));
  });
  return table;
}
