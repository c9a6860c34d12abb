// Works out floating constants exactly, where PARAMETER and DATA need their values.
import { binary, compare, floating, integer, negate, numberOf } from '../intermediate/build.ts';
import {
  type Binary,
  type Constant,
  type Expression,
  LARGEST_INTEGER,
  type Type,
  type Unary,
} from '../intermediate/form.ts';
import { negatedRatio, type Ratio, ratioOf } from '../intermediate/ratio.ts';
import { fail, type Spot } from '../faults.ts';

const RANGES = {
  real: { limit: 1n << 127n, words: 'a REAL can be at most about 1.7E38' },
  double: { limit: 1n << 1023n, words: 'a DOUBLE PRECISION number can be at most about 9D307' },
};
/** Fractions are cut at this many bits, far below any format's last, so that they stay small. */
const FINEST_BIT = 1400n;
const ZERO = ratioOf(0);

function isInRange(constant: Constant): boolean {
  if (constant.kind === 'complex')
    return constant.parts.every((part) => isInRange(floating('real', part)));
  if (constant.kind !== 'floating') return true;
  const { numerator, denominator } = constant.value;
  return (numerator < 0n ? -numerator : numerator) < RANGES[constant.type].limit * denominator;
}

export function checkRange(constant: Constant, at: Spot): Constant {
  if (!isInRange(constant)) fail(at, RANGES[constant.type === 'double' ? 'double' : 'real'].words);
  return constant;
}

function cut(numerator: bigint, denominator: bigint): Ratio {
  const exact = ratioOf(numerator, denominator);
  if (exact.denominator >> FINEST_BIT === 0n) return exact;
  return ratioOf((numerator << FINEST_BIT) / denominator, 1n << FINEST_BIT);
}

const sum = (a: Ratio, b: Ratio): Ratio =>
  cut(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
const difference = (a: Ratio, b: Ratio): Ratio => sum(a, negatedRatio(b));
const product = (a: Ratio, b: Ratio): Ratio =>
  cut(a.numerator * b.numerator, a.denominator * b.denominator);
const quotient = (a: Ratio, b: Ratio): Ratio =>
  cut(a.numerator * b.denominator, a.denominator * b.numerator);

/** Every number is worked on as a complex one. */
type Parts = readonly [Ratio, Ratio];

function partsOf(constant: Constant | undefined): Parts | undefined {
  if (constant?.kind === 'complex') return constant.parts;
  if (constant?.kind === 'floating') return [constant.value, ZERO];
  return constant?.kind === 'integer' ? [ratioOf(constant.value), ZERO] : undefined;
}

function constantOf(type: Type, parts: Parts | undefined): Constant | undefined {
  if (!parts) return undefined;
  if (type === 'integer') {
    const whole = Number(parts[0].numerator / parts[0].denominator);
    return Math.abs(whole) <= LARGEST_INTEGER ? integer(whole) : undefined;
  }
  const constant: Constant =
    type === 'complex' ? { kind: 'complex', type, parts } : floating(type, parts[0]);
  return isInRange(constant) ? constant : undefined;
}

function times([a, b]: Parts, [c, d]: Parts): Parts {
  return [difference(product(a, c), product(b, d)), sum(product(a, d), product(b, c))];
}

function over(left: Parts, [c, d]: Parts): Parts | undefined {
  if (d.numerator === 0n)
    return c.numerator === 0n ? undefined : [quotient(left[0], c), quotient(left[1], c)];
  return over(times(left, [c, negatedRatio(d)]), [sum(product(c, c), product(d, d)), ZERO]);
}

function signOf(left: Parts, right: Parts): number {
  const gap = difference(left[0], right[0]).numerator || difference(left[1], right[1]).numerator;
  return Math.sign(Number(gap));
}

type Operation = (left: Parts, right: Parts) => Parts | undefined;

const OPERATIONS: Readonly<Partial<Record<Binary['operator'], Operation>>> = {
  add: ([a, b], [c, d]) => [sum(a, c), sum(b, d)],
  subtract: ([a, b], [c, d]) => [difference(a, c), difference(b, d)],
  multiply: times,
  divide: over,
  least: (left, right) => (signOf(left, right) < 0 ? left : right),
  greatest: (left, right) => (signOf(left, right) > 0 ? left : right),
  pair: ([a], [c]) => [a, c],
};

function foldedUnary({ operator, type, operand }: Unary): Constant | undefined {
  const constant = folded(operand);
  const parts = partsOf(constant);
  if (!constant || !parts) return undefined;
  if (operator === 'reinterpret' && constant.type !== 'complex') return undefined;
  if (operator === 'imaginary') return constantOf(type, [parts[1], ZERO]);
  const isNegated = operator === 'negate' || (operator === 'magnitude' && parts[0].numerator < 0n);
  return isNegated ? folded(negate(constant)) : constantOf(type, parts);
}

function foldedBinary({ operator, type, left, right }: Binary): Constant | undefined {
  const [first, second] = [folded(left), folded(right)];
  const [one, other] = [partsOf(first), partsOf(second)];
  if (!one || !other) return undefined;
  if (type !== 'integer') return constantOf(type, OPERATIONS[operator]?.(one, other));
  const result = binary(operator, first!, second!);
  return result.kind === 'integer' ? result : undefined;
}

/** Nothing if it is not constant, or has no value that its type can hold. */
export function folded(expression: Expression): Constant | undefined {
  switch (expression.kind) {
    case 'unary':
      return foldedUnary(expression);
    case 'binary':
      return foldedBinary(expression);
    case 'compare': {
      const [left, right] = [partsOf(folded(expression.left)), partsOf(folded(expression.right))];
      if (!left || !right) return undefined;
      return folded(compare(expression.relation, integer(signOf(left, right)), integer(0)));
    }
    case 'choose': {
      const condition = folded(expression.condition);
      const truth = condition && numberOf(condition);
      if (truth === undefined) return undefined;
      return folded(truth % 2 ? expression.ifTrue : expression.ifFalse);
    }
    case 'address':
    case 'load':
    case 'frame':
    case 'activate':
    case 'call':
    case 'sequence':
      return undefined;
    default:
      return expression;
  }
}

/** A constant to a whole power, if the result can be held. */
export function foldedPower(base: Expression, exponent: number): Constant | undefined {
  const constant = folded(base);
  if (Math.abs(exponent) > 1100 || !partsOf(constant)) return undefined;
  const one: Parts = [ratioOf(1), ZERO];
  let power = one;
  for (const bit of Math.abs(exponent).toString(2)) {
    power = times(power, power);
    if (bit === '1') power = times(power, partsOf(constant)!);
    if (!constantOf('double', power)) return undefined;
  }
  return constantOf(base.type, exponent < 0 ? over(one, power) : power);
}
