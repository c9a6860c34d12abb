// Arithmetic, relations and logic.
import { fail } from '../faults.ts';
import { binary, both, compare, either, negate, not, TRUE } from '../intermediate/build.ts';
import type { Arithmetic, Expression, Relation } from '../intermediate/form.ts';
import { hasEffects } from '../intermediate/walk.ts';
import type { Context, Value, ValueType } from './program.ts';
import { callOutside } from './runtime.ts';
import type { Phrase } from './tree.ts';
import { agreeing, commonType, converted, formOf, valueAs } from './values.ts';

const ARITHMETIC: Readonly<Record<string, Arithmetic>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  div: 'divide',
};
const QUOTIENTS: Readonly<Record<string, ValueType>> = { '/': 'real', div: 'integer' };
const LOGICAL = ['and', 'or', 'impl', 'equiv'];

export function unaryValue(
  context: Context,
  { operator, operand }: Phrase & { kind: 'unary' },
): Value {
  if (operator === 'not')
    return { type: 'boolean', code: not(valueAs(context, operand, 'boolean')) };
  const { type, code } = agreeing(context, operand, 'real');
  return { type, code: operator === '-' ? negate(code) : code };
}

export function binaryValue(
  context: Context,
  { operator, left, right }: Phrase & { kind: 'binary' },
): Value {
  if (LOGICAL.includes(operator)) {
    const code = logical(
      operator,
      valueAs(context, left, 'boolean'),
      valueAs(context, right, 'boolean'),
    );
    return { type: 'boolean', code };
  }
  const operand = (phrase: Phrase): Value => {
    const value = agreeing(context, phrase, 'real');
    if (operator === 'div' && value.type === 'real')
      fail(phrase.at, 'integer division takes integers, and this is real; use entier');
    return value;
  };
  return operate(context, operator, operand(left), operand(right));
}

/** Takes an arithmetic or relational operator. */
export function operate(context: Context, operator: string, left: Value, right: Value): Value {
  if (operator === '^') return power(context, left, right);
  const type = QUOTIENTS[operator] ?? commonType(left, right);
  const [first, second] = [converted(context, left, type), converted(context, right, type)];
  const arithmetic = ARITHMETIC[operator];
  if (arithmetic) return { type, code: binary(arithmetic, first, second) };
  return { type: 'boolean', code: compare(operator as Relation, first, second) };
}

/** Both operands are always evaluated, where that could be noticed. */
function logical(operator: string, left: Expression, right: Expression): Expression {
  if (operator === 'equiv') return compare('=', left, right);
  if (!hasEffects(right))
    return operator === 'and'
      ? both(left, right)
      : either(operator === 'or' ? left : not(left), right);
  if (operator === 'impl') return binary('or', binary('xor', left, TRUE), right);
  return binary(operator as 'and' | 'or', left, right);
}

function power(context: Context, base: Value, exponent: Value): Value {
  const raise = (name: string, type: ValueType, exponentType: ValueType): Value => {
    const operands = [converted(context, base, type), converted(context, exponent, exponentType)];
    return {
      type,
      code: callOutside(
        context,
        formOf(type),
        name,
        operands.map((code) => ({ code })),
        true,
      ),
    };
  };
  if (exponent.type !== 'integer') return raise('XPRR$', 'real', 'real');
  const known = exponent.code.kind === 'integer' ? exponent.code.value : NaN;
  if (base.type === 'real' || known < 0) return raise('XPRI$', 'real', 'integer');
  if (base.type === 'integer' && known >= 0) return raise('XPII$', 'integer', 'integer');
  return raise('XPDI$', 'either', 'integer');
}
