// Values at assembly time, and SLEUTH II's fourteen operators (the guide's appendices C and D).
import { precedenceOf } from '../../../../languages/precedence.ts';
import { type Format, pack, rangeFault, SINGLE } from '../../processor/floating.ts';
import { bitLength, onesOf } from '../../processor/word.ts';
import type { Relocation, Term } from '../linker/element.ts';
import type { Complain } from './flags.ts';

export interface Value {
  readonly number: bigint;
  /** A floating value is the exact ratio of `number` to this, and is cut only in a word. */
  readonly divisor?: bigint;
  readonly isMinusZero?: boolean;
  /** Written with a D, so that it fills two words. */
  readonly isDouble?: boolean;
  /** What the linker is to add: the origins of counters, and external labels. */
  readonly terms: readonly Term[];
  /** A label it depends on that was not yet defined, so that the first pass did not know it. */
  readonly unsettled?: string | undefined;
  /** The x and j that EQUF has tied to an address. */
  readonly tied?: { readonly x: number; readonly j: number; readonly flags: number } | undefined;
}

export interface Word {
  readonly bits: number;
  readonly relocations: readonly Relocation[];
  /** The widths of the fields that the listing shows apart. */
  readonly layout: readonly number[];
  readonly unsettled?: string | undefined;
}

/** In place of a label in `unsettled`: literals get their addresses in the second pass. */
export const A_LITERAL = 'a literal';

const ONES = onesOf(36);
const SIGN = 1n << 35n;
const GREATEST_EXPONENT = 400n;
const RATIO_BITS = 2000;

export function absolute(number: bigint | number | boolean): Value {
  return { number: BigInt(number), terms: [] };
}

export const ZERO = absolute(0);

export function isFloating(value: Value): boolean {
  return value.divisor !== undefined;
}

export function negated(value: Value): Value {
  const terms = value.terms.map(({ base, sign }): Term => ({ base, sign: sign === 1 ? -1 : 1 }));
  const isMinusZero = value.number === 0n && !value.isMinusZero && terms.length === 0;
  return { ...value, number: -value.number, isMinusZero, terms };
}

/** Cuts the fraction, as the guide's examples do; undefined if the characteristic cannot hold it. */
export function floatingBits(value: Value, format: Format): bigint | undefined {
  const { number, divisor = 1n } = value;
  if (number === 0n) return value.isMinusZero ? onesOf(36 * format.words) : 0n;
  const magnitude = number < 0n ? -number : number;
  const scale = format.fractionBits + 2 + bitLength(divisor);
  const scaled = (magnitude << BigInt(scale)) / divisor;
  const excess = bitLength(scaled) - format.fractionBits;
  const characteristic = format.bias + format.fractionBits + excess - scale;
  const floating = { isMinus: number < 0n, characteristic, fraction: scaled >> BigInt(excess) };
  return rangeFault(floating, format) ? undefined : pack(floating, format);
}

/** The ones' complement pattern, cut to `width` bits. */
export function patternOf({ number, isMinusZero }: Value, width: number): bigint {
  const isMinus = number < 0n || isMinusZero === true;
  return BigInt.asUintN(width, isMinus ? number - 1n : number);
}

function fromPattern(bits: bigint): Value {
  return bits & SIGN ? negated(absolute(bits ^ ONES)) : absolute(bits);
}

function ratio(number: bigint, divisor: bigint): Value {
  const sign = divisor < 0n ? -1n : 1n;
  const excess = BigInt(Math.max(0, bitLength(sign * divisor) - RATIO_BITS));
  return { number: (sign * number) >> excess, divisor: (sign * divisor) >> excess, terms: [] };
}

function sum(left: Value, right: Value): Value {
  const [first, second] = [left.divisor ?? 1n, right.divisor ?? 1n];
  if (isFloating(left) || isFloating(right))
    return ratio(left.number * second + right.number * first, first * second);
  const terms = [...left.terms];
  for (const term of right.terms) {
    const opposite = terms.findIndex(({ base, sign }) => base === term.base && sign !== term.sign);
    if (opposite < 0) terms.push(term);
    else terms.splice(opposite, 1);
  }
  return { number: left.number + right.number, terms, tied: left.tied ?? right.tied };
}

function product(left: Value, right: Value): Value {
  const number = left.number * right.number;
  if (isFloating(left) || isFloating(right))
    return ratio(number, (left.divisor ?? 1n) * (right.divisor ?? 1n));
  return { number, terms: [] };
}

function quotient(left: Value, right: Value, complain: Complain): Value {
  if (right.number === 0n) return complain('E', 'division by zero') ?? ZERO;
  if (!isFloating(left) && !isFloating(right)) return absolute(left.number / right.number);
  return ratio(left.number * (right.divisor ?? 1n), right.number * (left.divisor ?? 1n));
}

function exponentOf(value: Value, complain: Complain): bigint {
  if (isFloating(value)) return complain('E', 'an exponent must be a whole number') ?? 0n;
  const isInRange = value.number <= GREATEST_EXPONENT && -value.number <= GREATEST_EXPONENT;
  return isInRange ? value.number : (complain('E', 'the exponent is too large') ?? 0n);
}

function timesTenTo(left: Value, exponent: bigint): Value {
  const [up, down] = exponent < 0n ? [1n, 10n ** -exponent] : [10n ** exponent, 1n];
  return ratio(left.number * up, (left.divisor ?? 1n) * down);
}

type Operator = (left: Value, right: Value, complain: Complain) => Value;

/** A floating operand takes part in logic and shifts as the word that it would make. */
function wordOf(value: Value): bigint {
  return isFloating(value) ? (floatingBits(value, SINGLE) ?? 0n) : patternOf(value, 36);
}

function logical(combine: (left: bigint, right: bigint) => bigint): Operator {
  return (left, right) => fromPattern(combine(wordOf(left), wordOf(right)));
}

const shifted: Operator = (left, right, complain) => {
  const places = exponentOf(right, complain);
  if (places >= 0n) return absolute((isFloating(left) ? wordOf(left) : left.number) << places);
  const bits = wordOf(left);
  return fromPattern(bits & SIGN ? ((bits ^ ONES) >> -places) ^ ONES : bits >> -places);
};

function comparison(holds: (difference: bigint) => boolean): Operator {
  return (left, right) => absolute(holds(sum(left, negated(right)).number));
}

const OPERATORS: Readonly<Record<string, Operator>> = {
  '*+': (left, right, complain) => timesTenTo(left, exponentOf(right, complain)),
  '*-': (left, right, complain) => timesTenTo(left, -exponentOf(right, complain)),
  '*/': shifted,
  '*': product,
  '/': quotient,
  '//': (left, right, complain) => quotient(sum(left, sum(right, absolute(-1))), right, complain),
  '+': sum,
  '-': (left, right) => sum(left, negated(right)),
  '**': logical((left, right) => left & right),
  '++': logical((left, right) => left | right),
  '--': logical((left, right) => left ^ right),
  '=': comparison((difference) => difference === 0n),
  '>': comparison((difference) => difference > 0n),
  '<': comparison((difference) => difference < 0n),
};

export const HIERARCHY = precedenceOf('= > <', '++ --', '**', '+ -', '* / //', '*+ *- */');

export function externalIn({ terms }: Value): string | undefined {
  return terms.map(({ base }) => base).find((base) => typeof base === 'string');
}

function isPlainly(value: Value, number: bigint): boolean {
  return value.terms.length === 0 && !isFloating(value) && value.number === number;
}

function apply(operator: string, left: Value, right: Value, complain: Complain): Value {
  if (operator === '*') {
    if (isPlainly(left, 1n) || isPlainly(right, 0n))
      return isFloating(left) ? ratio(0n, 1n) : right;
    if (isPlainly(right, 1n) || (isPlainly(left, 0n) && !isFloating(right))) return left;
  }
  const result = OPERATORS[operator]!(left, right, complain);
  const keepsTerms = HIERARCHY.get(operator) === HIERARCHY.get('+') && !isFloating(result);
  if (keepsTerms || left.terms.length + right.terms.length === 0) return result;
  const external = externalIn(left) ?? externalIn(right);
  if (external) complain('U', `${external} is not defined`);
  else if (HIERARCHY.get(operator) !== HIERARCHY.get('='))
    complain('R', `the operator ${operator} cannot be used on a relocatable address`);
  return { ...result, terms: [] };
}

export function operate(operator: string, left: Value, right: Value, complain: Complain): Value {
  const result = apply(operator, left, right, complain);
  const isDouble = left.isDouble === true || right.isDouble === true;
  const wordBits = isDouble ? 72 : 36;
  const limit = 1n << BigInt(isFloating(result) ? 2 * RATIO_BITS : wordBits);
  const fits = result.number < limit && -result.number < limit;
  if (!fits) complain('T', 'the value is too large for a word');
  const number = fits ? result.number : result.number % limit;
  return { ...result, number, isDouble, unsettled: left.unsettled ?? right.unsettled };
}
