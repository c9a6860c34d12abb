// What the operators make of their operands.
import {
  binary,
  call,
  compare,
  integer,
  multiply,
  negate,
  not,
  numberOf,
  TRUE,
} from '../intermediate/build.ts';
import type { Arithmetic, Expression, Relation, Type } from '../intermediate/form.ts';
import { concatenated, orderOf } from './characters.ts';
import type { Code } from './code.ts';
import { foldedPower } from './constants.ts';
import { fail, type Spot } from '../faults.ts';
import { inverted } from './fields.ts';
import type { Unit } from './unit.ts';
import {
  converted,
  isTypeless,
  mismatch,
  textOf,
  truthOf,
  type Value,
  widestType,
  word,
  type WordType,
} from './values.ts';

const ARITHMETIC: Readonly<Record<string, Arithmetic>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
};

// prettier-ignore
const RELATIONS: Readonly<Record<string, Relation>> = {
  '.LT.': '<', '.LE.': '<=', '.EQ.': '=', '.NE.': '/=', '.GE.': '>=', '.GT.': '>',
  '<': '<', '<=': '<=', '==': '=', '/=': '/=', '>=': '>=', '>': '>',
};

const TYPE_LETTERS: Readonly<Record<Type, string>> = {
  integer: 'I',
  real: 'R',
  double: 'D',
  complex: 'C',
};
const HIGHEST_POWER_IN_LINE = 4;

/** A call of the mathematical library. */
export function libraryCall(
  code: Code,
  type: Type,
  name: string,
  values: Expression[],
): Expression {
  const addresses = values.map((value) => code.lend(value));
  return call(type, name, addresses, true);
}

function smallPower(code: Code, base: Expression, exponent: number): Expression {
  if (exponent === 1) return base;
  const held = code.hold(base);
  if (exponent === 3) return multiply(multiply(held, held), held);
  return smallPower(code, multiply(held, held), exponent / 2);
}

/** Decks have X**2. with X negative, which later compilers let pass. */
function wholeIfPossible(exponent: Expression): Expression {
  if (exponent.kind !== 'floating') return exponent;
  const { numerator, denominator } = exponent.value;
  const whole = Number(numerator / denominator);
  return numerator % denominator === 0n && Math.abs(whole) < 100 ? integer(whole) : exponent;
}

function power(code: Code, left: Value, right: Value): Expression {
  const type = widestType([left, right]);
  const base = converted(type, left);
  const exponent = wholeIfPossible(
    converted(widestType([right]) === 'integer' ? 'integer' : type, right),
  );
  const count = numberOf(exponent);
  const constant = count === undefined ? undefined : foldedPower(base, count);
  if (constant) return constant;
  if (count && count > 0 && count <= HIGHEST_POWER_IN_LINE) return smallPower(code, base, count);
  const name = `XP${TYPE_LETTERS[type]}${TYPE_LETTERS[exponent.type]}$`;
  return libraryCall(code, type, name, [base, exponent]);
}

function comparison(
  code: Code,
  at: Spot,
  relation: Relation,
  left: Value,
  right: Value,
): Expression {
  const isText = (value: Value): boolean => value.type === 'character' && !isTypeless(value);
  if (isText(left) || isText(right) || (left.type === 'character' && right.type === 'character'))
    return compare(relation, orderOf(code, textOf(left), textOf(right)), integer(0));
  const isLogical = left.type === 'logical' || right.type === 'logical';
  const type: WordType = isLogical ? 'logical' : widestType([left, right]);
  if ((isLogical || type === 'complex') && relation !== '=' && relation !== '/=')
    fail(at, `${type.toUpperCase()} values have no order, and can only be equal or unequal`);
  return compare(relation, converted(type, left), converted(type, right));
}

/** On integers the logical operators work bit by bit, as other makers' compilers had it. */
export function isBits(value: Value): boolean {
  return value.type === 'integer' || isTypeless(value);
}

function bitwise(operator: string, left: Value, right: Value): Value {
  if (!isBits(right)) mismatch(right.type === 'logical' ? left : right, 'a LOGICAL value');
  const operation = ({ '.AND.': 'and', '.OR.': 'or' } as const)[operator] ?? 'xor';
  const bits = binary(operation, converted('typeless', left), converted('typeless', right));
  const type = isTypeless(left) && isTypeless(right) ? 'typeless' : 'integer';
  return word(left.at, operator === '.EQV.' ? inverted(bits) : bits, type);
}

/** All but a LOGICAL .AND. or .OR., which may leave its right operand alone. */
export function combined(unit: Unit, at: Spot, operator: string, left: Value, right: Value): Value {
  const { code } = unit;
  const [arithmetic, relation] = [ARITHMETIC[operator], RELATIONS[operator]];
  if (arithmetic) {
    const type = widestType([left, right]);
    return word(left.at, binary(arithmetic, converted(type, left), converted(type, right)));
  }
  if (relation) return word(left.at, comparison(code, at, relation, left, right), 'logical');
  if (operator === '**') return word(left.at, power(code, left, right));
  if (operator === '//') {
    const [first, second] = [textOf(left), textOf(right)];
    unit.faults.spend(at, first.pieces.length + (first.pieces[0]!.literal?.length ?? 0));
    return concatenated(code, first, second);
  }
  if (isBits(left)) return bitwise(operator, left, right);
  const differs = binary('xor', truthOf(left), truthOf(right));
  return word(left.at, operator === '.EQV.' ? binary('xor', differs, TRUE) : differs, 'logical');
}

export function prefixed(at: Spot, operator: string, operand: Value): Value {
  if (operator === '.NOT.' && !isBits(operand)) return word(at, not(truthOf(operand)), 'logical');
  if (operator === '.NOT.') {
    const type = isTypeless(operand) ? 'typeless' : 'integer';
    return word(at, inverted(converted('typeless', operand)), type);
  }
  if (operator === '(' && operand.type === 'character') return { ...operand, isVariable: false };
  if (operator === '(' && operand.type !== 'character')
    return word(at, operand.expression, operand.type);
  const number = converted(widestType([operand]), operand);
  const type = isTypeless(operand) ? 'typeless' : number.type;
  return word(at, operator === '-' ? negate(number) : number, type);
}
