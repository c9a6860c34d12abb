// Assignments, and the statement functions that look like them.
import { load, scalar, store } from '../intermediate/build.ts';
import { CHARACTERS_IN_A_WORD, type Expression, WORDS_OF } from '../intermediate/form.ts';
import { assignText, temporaryPiece } from './characters.ts';
import { evaluate, expandFormula } from './expressions.ts';
import { fail } from '../faults.ts';
import { assignField } from './fields.ts';
import type { Scanner } from './scanner.ts';
import { ROLE_NAMES } from './scope.ts';
import {
  bareName,
  type Named,
  type Node,
  readNode,
  readReference,
  type Reference,
} from './tree.ts';
import type { Unit } from './unit.ts';
import { converted, literalOf, machineType, mismatch, textOf, type Value, word } from './values.ts';

const ASSIGNABLE_FUNCTIONS = ['FLD', 'WORD$'];

/** Whether `F(X)`, where a variable should be, is neither an element nor anything like one. */
function lacksDimension({ scope }: Unit, { name, list }: Reference): boolean {
  const entity = scope.entities.get(name);
  return !!list && !entity?.dimensions && !entity?.formula && !ASSIGNABLE_FUNCTIONS.includes(name);
}

/** Refuses what cannot be given a value, where the name alone shows that. */
export function checkTarget(unit: Unit, node: Node): void {
  if (node.kind !== 'reference') fail(node.at, 'a variable is needed here, to take the value');
  const { scope, flow, faults } = unit;
  const { name, at } = node;
  const entity = scope.entity(node);
  if (lacksDimension(unit, node))
    scope.blame(node, `${name} has subscripts here, but no DIMENSION`);
  if (entity.formula?.isDefine === false)
    scope.blame(
      node,
      `${name} has no DIMENSION, so line ${entity.formula.body.at.line} made it a statement function, which cannot be given a value`,
    );
  if (entity.role && entity.role !== 'variable' && !entity.formula && name !== 'FLD')
    scope.blame(node, `${name} is ${ROLE_NAMES[entity.role]}, and cannot be given a value`);
  const loop = flow.loops.find(({ variable }) => variable === name);
  if (loop)
    faults.warn(
      at,
      `changing ${name} does not change how often the DO of line ${loop.at.line} runs`,
    );
}

/** The address of an INTEGER variable or element that is to be given a value. */
export function integerTarget(unit: Unit, node: Node): Expression {
  checkTarget(unit, node);
  const target = evaluate(unit, node);
  return (target.type === 'integer' && target.address) || mismatch(target, 'an INTEGER variable');
}

function standInFor({ scope, code }: Unit, dummy: Named): Value {
  const { type, length = 1 } = scope.typeOf(dummy);
  if (type === 'character') return { at: dummy.at, type, pieces: [temporaryPiece(code, length)] };
  const held = machineType(type);
  return word(dummy.at, load(held, scalar('', held, dummy.at.line)), type);
}

/** Reads the statement, and says so, if it defines a statement function. */
export function definesFunction(unit: Unit, scanner: Scanner): boolean {
  const { scope, code } = unit;
  const heading = readReference(scanner);
  const { list = [], range } = heading;
  const dummies = list.flatMap((node) =>
    node.kind === 'reference' && bareName(node) ? [node] : [],
  );
  if (
    !lacksDimension(unit, heading) ||
    range ||
    dummies.length < list.length ||
    scope.entity(heading).parameter
  ) {
    scanner.position = 0;
    return false;
  }
  const entity = scope.claim(heading, 'formula');
  const isSound = unit.faults.guard(() => {
    scanner.expect('=');
    entity.formula = { dummies, body: readNode(scanner), isDefine: false };
    scanner.expectEnd();
    code.collect(() =>
      expandFormula(
        unit,
        entity,
        dummies.map((dummy) => standInFor(unit, dummy)),
      ),
    );
  });
  if (!isSound) {
    scope.doubt(heading.name);
    entity.formula = undefined;
  }
  return true;
}

function assign({ code, faults }: Unit, target: Value, value: Value): void {
  if (target.type === 'character') {
    if (target.isVariable) return assignText(code, target.pieces[0]!, textOf(value));
  } else if (target.field) return assignField(code, target.field, converted('typeless', value));
  else if (target.address) {
    const room = WORDS_OF[target.expression.type] * CHARACTERS_IN_A_WORD;
    if ((literalOf(value)?.trimEnd().length ?? 0) > room)
      faults.warn(value.at, `only the first ${room} characters of this text fit`);
    return code.emit(store(target.address, converted(target.type, value)));
  }
  fail(target.at, 'this is not a variable, so it cannot be given a value');
}

export function translateAssignment(unit: Unit, scanner: Scanner): void {
  const start = scanner.position;
  const target = readReference(scanner);
  scanner.expect('=');
  const value = readNode(scanner);
  scanner.expectEnd();
  if (/^DO\d*[A-Z]/.test(target.name) && !target.list && scanner.hasBlankBefore(start + 2))
    unit.faults.warn(target.at, `this gives a value to ${target.name}; a DO loop needs a comma`);
  checkTarget(unit, target);
  assign(unit, evaluate(unit, target), evaluate(unit, value));
}
