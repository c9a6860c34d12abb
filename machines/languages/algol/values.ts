// Constants, and the conversions between ALGOL's types.
import type { Place } from '../diagnostics.ts';
import { fail } from '../faults.ts';
import { activate, convert, floating, integer } from '../intermediate/build.ts';
import { type Expression, LARGEST_INTEGER, type Type } from '../intermediate/form.ts';
import { decimalRatio } from '../intermediate/ratio.ts';
import type { Context, Value, ValueType } from './program.ts';
import { callOutside } from './runtime.ts';
import { described, type Phrase, type Specification } from './tree.ts';

const BEYOND_REALS = 2n ** 127n;

export function formOf(type: ValueType | undefined): Type {
  if (type === 'either') return 'double';
  return type === 'real' ? 'real' : 'integer';
}

export function isArithmetic(type: ValueType | undefined): boolean {
  return type === 'integer' || type === 'real' || type === 'either';
}

/** A value of the one can be assigned to the other. */
export function agree(one: ValueType | undefined, other: ValueType | undefined): boolean {
  return one === other || (isArithmetic(one) && isArithmetic(other));
}

export function scalar(type: ValueType | undefined): Specification {
  return { kind: 'scalar', type: type === 'either' ? 'real' : type };
}

export function numberOf(text: string, at: Place): Value {
  const plain = text.replace(/ /g, '').replace('−', '-');
  if (/^\d+$/.test(plain)) {
    if (Number(plain) > LARGEST_INTEGER)
      fail(at, `an integer may be at most ${LARGEST_INTEGER}; write a larger number with a point`);
    return { type: 'integer', code: integer(Number(plain)) };
  }
  const [, digits, exponent = '0'] = /^([\d.]*)(?:(?:'10'|[^-+\d]+)([-+]?\d+))?$/.exec(plain)!;
  const value = decimalRatio(digits || '1', Number(exponent));
  if (value.numerator >= BEYOND_REALS * value.denominator) fail(at, 'a real may be at most 1.7E38');
  return { type: 'real', code: floating('real', value) };
}

/** A real becomes entier(x + 0.5). The types must agree. */
export function converted(context: Context, { type, code }: Value, wanted: ValueType): Expression {
  if (wanted !== 'integer' || type === 'integer') return convert(formOf(wanted), code);
  if (type === 'either') return callOutside(context, 'integer', 'AWHOL$', [{ code }], true);
  return activate('integer', 'AROUN$', [code], true);
}

export function mismatch(at: Place, wanted: ValueType, found: Specification): never {
  fail(
    at,
    `expected ${isArithmetic(wanted) ? 'a number' : described(scalar(wanted))}, but this is ${described(found)}`,
  );
}

/** The phrase's value, which must agree with that type. */
export function agreeing(context: Context, phrase: Phrase, wanted: ValueType): Value {
  if (phrase.kind === 'name' && !isArithmetic(wanted)) context.resolve(phrase, scalar(wanted));
  const value = context.value(phrase);
  return agree(value.type, wanted) ? value : mismatch(phrase.at, wanted, scalar(value.type));
}

export function valueAs(context: Context, phrase: Phrase, wanted: ValueType): Expression {
  return converted(context, agreeing(context, phrase, wanted), wanted);
}

/** The type that two arithmetic values are worked in. */
export function commonType({ type: one }: Value, { type: other }: Value): ValueType {
  if (one === other) return one;
  return one === 'real' || other === 'real' ? 'real' : 'either';
}
