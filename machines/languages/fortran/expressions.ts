// Finds what the names in an expression mean, and gives its value.
import { counted } from '../../basics/words.ts';
import {
  addressOf,
  binary,
  both,
  either,
  external,
  FALSE,
  load,
  numberOf,
  TRUE,
} from '../intermediate/build.ts';
import type { Expression } from '../intermediate/form.ts';
import { addressOfValue, callFunction, entryOf } from './calls.ts';
import { fitted, literalText } from './characters.ts';
import { folded } from './constants.ts';
import { fail } from '../faults.ts';
import { applyIntrinsic, INTRINSICS, takes } from './intrinsics.ts';
import { combined, isBits, prefixed } from './operators.ts';
import type { Entity } from './scope.ts';
import { bareName, type Named, type Node, type Reference } from './tree.ts';
import type { Unit } from './unit.ts';
import { converted, textOf, truthOf, type Value, wholeNumber, word } from './values.ts';
import { characterAddress, substringOf, variableAt } from './variables.ts';

/** Twenty cards can hold no longer a chain of operators. */
const DEEPEST_EXPRESSION = 700;
/** Fieldata has none of ` { | } ~, nor any accented letter. */
const UNKNOWN_CHARACTER = /[^ -_Δ¤≠]/;

type BinaryNode = Extract<Node, { kind: 'binary' }>;

export function checkCharacters({ faults }: Unit, at: Node['at'], text: string): void {
  const stranger = UNKNOWN_CHARACTER.exec(text)?.[0];
  if (stranger) faults.warn(at, `the machine has no character "${stranger}", and will print "?"`);
}

/** .AND. and .OR. stop early on LOGICAL values. */
function connected(unit: Unit, { at, operator, left, right }: BinaryNode): Value {
  const first = evaluate(unit, left);
  if (isBits(first)) return combined(unit, at, operator, first, evaluate(unit, right));
  const condition = truthOf(first);
  const second = unit.code.deferred(() => truthOf(evaluate(unit, right)));
  return word(first.at, (operator === '.AND.' ? both : either)(condition, second), 'logical');
}

function valueOf(unit: Unit, node: Node): Value {
  const { at } = node;
  switch (node.kind) {
    case 'number':
      return word(at, node.value, node.value.kind === 'bits' ? 'typeless' : node.value.type);
    case 'truth':
      return word(at, node.value ? TRUE : FALSE, 'logical');
    case 'literal':
      checkCharacters(unit, at, node.value.text);
      return literalText(unit.code, at, node.value.text || ' ');
    case 'pair': {
      const [real, imaginary] = node.parts.map((part) => converted('real', evaluate(unit, part)));
      return word(at, binary('pair', real!, imaginary!));
    }
    case 'unary':
      return prefixed(at, node.operator, evaluate(unit, node.operand));
    case 'binary':
      if (node.operator === '.AND.' || node.operator === '.OR.') return connected(unit, node);
      return combined(
        unit,
        at,
        node.operator,
        evaluate(unit, node.left),
        evaluate(unit, node.right),
      );
    case 'label':
      return fail(at, 'a label can only be an argument of a subroutine or function');
    case 'reference':
      return node.range ? substring(unit, node) : referenced(unit, node);
  }
}

/** As `evaluate`, but it may be a whole array. */
export function evaluateDatum(unit: Unit, node: Node): Value {
  unit.faults.spend(node.at);
  if (unit.depth >= DEEPEST_EXPRESSION)
    fail(node.at, `this expression is over ${DEEPEST_EXPRESSION} operations deep; split it up`);
  unit.depth++;
  try {
    return valueOf(unit, node);
  } finally {
    unit.depth--;
  }
}

function single({ scope }: Unit, value: Value): Value {
  if (!value.whole) return value;
  const { name } = value.whole;
  return scope.blame({ name, at: value.at }, `${name} is an array, and needs subscripts here`);
}

/** Whatever must be done first is emitted. */
export function evaluate(unit: Unit, node: Node): Value {
  return single(unit, evaluateDatum(unit, node));
}

export function evaluateInteger(unit: Unit, node: Node): Expression {
  return wholeNumber(evaluate(unit, node));
}

export function constantInteger(unit: Unit, node: Node, what: string): number {
  const constant = folded(unit.code.deferred(() => evaluateInteger(unit, node)));
  const number = constant && numberOf(constant);
  if (number !== undefined) return number;
  const message = `${what} must be a constant`;
  return node.kind === 'reference' ? unit.scope.blame(node, message) : fail(node.at, message);
}

function substring(unit: Unit, node: Reference): Value {
  const whole = single(unit, referenced(unit, node));
  if (whole.type !== 'character')
    unit.scope.blame(node, `${node.name} is not CHARACTER, so it has no substrings`);
  const [first, last] = node.range!;
  const from = first && evaluateInteger(unit, first);
  const isOne = first && last && bareName(first) && bareName(first) === bareName(last);
  return substringOf(
    unit,
    node,
    textOf(whole),
    from,
    isOne ? from : last && evaluateInteger(unit, last),
  );
}

function referenced(unit: Unit, node: Reference): Value {
  const { scope } = unit;
  const { name, at, list } = node;
  const bound = list ? undefined : scope.bindings.get(name);
  if (bound) return { ...bound, at };
  const entity = scope.entity(node);
  if (entity.formula) return expanded(unit, node, entity);
  if (!list && entity.value) return { ...entity.value, at };
  if (entity.dimensions && !entity.bounds)
    scope.blame(node, `the array ${name} cannot be used in this declaration`);
  if (!list || entity.bounds) {
    const subscripts = list?.map((each) => ({
      at: each.at,
      expression: evaluateInteger(unit, each),
    }));
    return variableAt(unit, node, scope.claim(node, 'variable'), subscripts);
  }
  if (isIntrinsic(unit, node, entity, list.length)) {
    const read = name === 'LOC' ? locationOf : evaluate;
    return applyIntrinsic(
      unit.code,
      node,
      list.map((each) => read(unit, each)),
    );
  }
  if (entity.role === 'variable' && !entity.parameter && !entity.isResult)
    scope.blame(node, `${name} is a simple variable; to have subscripts it needs a DIMENSION`);
  return callFunction(
    unit,
    node,
    list.map((each) => addressOfArgument(unit, each)),
  );
}

function isIntrinsic(
  { program, faults }: Unit,
  { at }: Named,
  entity: Entity,
  count: number,
): boolean {
  const intrinsic = INTRINSICS.get(entity.name);
  if (!intrinsic || entity.parameter || entity.role === 'routine') return false;
  if (entity.role === 'intrinsic' || !program.routines.has(entity.name)) return true;
  if (entity.isResult) return intrinsic.isInLine === true;
  if (program.options.standard === 66 || intrinsic.givesWay || !takes(intrinsic, count))
    return false;
  faults.warn(at, `this is the standard ${entity.name}; EXTERNAL would choose the program's own`);
  entity.role ??= 'intrinsic';
  return true;
}

/** The address of the routine that an argument names, if it names one. */
function routineNamed({ scope }: Unit, node: Node): Expression | undefined {
  const name = bareName(node) ?? '';
  const entity = scope.bindings.has(name) ? undefined : scope.entities.get(name);
  if (entity?.role === 'routine') return entryOf(entity);
  if (entity?.role !== 'intrinsic') return undefined;
  if (!INTRINSICS.get(name)!.result) fail(node.at, `the function ${name} cannot be an argument`);
  return external(name);
}

export function addressOfArgument(unit: Unit, node: Node): Expression {
  if (node.kind === 'label') return addressOf(unit.flow.target(node));
  return routineNamed(unit, node) ?? addressOfValue(unit.code, evaluateDatum(unit, node));
}

function locationOf(unit: Unit, node: Node): Value {
  const routine = routineNamed(unit, node);
  if (routine) return word(node.at, routine);
  const value = evaluateDatum(unit, node);
  if (value.type === 'character') return word(node.at, characterAddress(value.pieces[0]!));
  return word(node.at, addressOfValue(unit.code, value));
}

/** The value as the name's type would hold it. */
export function typedAs(unit: Unit, named: Named, value: Value): Value {
  const { type, length } = unit.scope.typeOf(named);
  if (type !== 'character') return word(value.at, converted(type, value), type);
  return length ? fitted(unit.code, textOf(value), length) : textOf(value);
}

/** A form of the value that the body of a statement function may use many times. */
function held({ code }: Unit, value: Value): Value {
  if (value.type === 'character') return value;
  if (!value.address) return word(value.at, code.hold(value.expression), value.type);
  const address = code.hold(value.address);
  return { ...value, address, expression: load(value.expression.type, address) };
}

export function expandFormula(unit: Unit, entity: Entity, values: readonly Value[]): Value {
  const { dummies, body, isDefine } = entity.formula!;
  const bindings = new Map(
    dummies.map((dummy, index) => {
      const value = values[index]!;
      return [dummy.name, held(unit, isDefine ? value : typedAs(unit, dummy, value))];
    }),
  );
  unit.expanding.add(entity);
  try {
    const value = unit.scope.within(bindings, () => evaluate(unit, body));
    return isDefine ? value : typedAs(unit, entity, value);
  } finally {
    unit.expanding.delete(entity);
  }
}

function expanded(unit: Unit, node: Reference, entity: Entity): Value {
  const { name, at, list = [] } = node;
  const { length } = entity.formula!.dummies;
  if (unit.expanding.has(entity)) unit.scope.blame(node, `${name} is defined in terms of itself`);
  if (list.length !== length)
    unit.scope.blame(node, `${name} takes ${counted(length, 'argument')}, not ${list.length}`);
  const values = list.map((each) => evaluate(unit, each));
  return { ...expandFormula(unit, entity, values), at };
}
