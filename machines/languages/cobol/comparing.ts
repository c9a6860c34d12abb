// The code for each kind of simple condition.
import { fail } from '../faults.ts';
import { both, compare, either, integer, not, sequence, TRUE } from '../intermediate/build.ts';
import type { Expression, Relation } from '../intermediate/form.ts';
import type { Code } from './code.ts';
import {
  describe,
  describeText,
  type Field,
  isNumeric,
  needNumeric,
  type Operand,
  textDescriptor,
} from './fields.ts';
import { accumulate, argumentOf } from './accumulator.ts';
import { type Formula, isOperand } from './formulas.ts';
import { aligned, wordOf } from './word-arithmetic.ts';
import type { Range } from './literals.ts';
import { digitsOf } from './moving.ts';
import { isBinary } from './pictures.ts';

const MIRRORED: Readonly<Record<Relation, Relation>> = {
  '<': '>',
  '<=': '>=',
  '=': '=',
  '/=': '/=',
  '>=': '<=',
  '>': '<',
};

/** Joins by halves, so that a long list makes no deep tree. */
export function joined(join: typeof both, conditions: readonly Expression[]): Expression {
  if (conditions.length === 1) return conditions[0]!;
  const half = conditions.length >> 1;
  return join(joined(join, conditions.slice(0, half)), joined(join, conditions.slice(half)));
}

function isRepeated(operand: Operand): boolean {
  return operand.kind !== 'field' && operand.isRepeated;
}

function compareTexts(code: Code, relation: Relation, left: Operand, right: Operand): Expression {
  if (isRepeated(left) && !isRepeated(right))
    return compareTexts(code, MIRRORED[relation], right, left);
  // Against a group or SPACES, a number is its characters as they are.
  const textOf = (one: Operand, other: Operand): Expression => {
    const isRaw = other.kind === 'field' ? other.shape.category === 'group' : /\D/.test(other.text);
    const isKept = one.kind !== 'field' || (isRaw && !isBinary(one.shape));
    return describeText(code, isKept ? one : digitsOf(code, one));
  };
  let texts: Expression[] = [];
  const before = code.collect(() => (texts = [textOf(left, right), textOf(right, left)]));
  const order = code.call(isRepeated(right) ? 'QCALL$' : 'QCOMP$', ...texts);
  return sequence(before, compare(relation, order, integer(0)));
}

export function comparison(
  code: Code,
  relation: Relation,
  left: Formula,
  right: Formula,
): Expression {
  if (isOperand(left) && isOperand(right) && !(isNumeric(left) && isNumeric(right)))
    return compareTexts(code, relation, left, right);
  for (const each of [left, right]) if (isOperand(each)) needNumeric(each);
  const words = aligned(wordOf(code, left), wordOf(code, right));
  if (words) return compare(relation, words[0].digits, words[1].digits);
  let argument: Expression = TRUE;
  const before = code.collect(() => {
    accumulate(code, left);
    argument = argumentOf(code, right, 1);
  });
  return sequence(before, compare(relation, code.call('QCMP$', argument), integer(0)));
}

export function isWithin(code: Code, subject: Formula, first: Formula, last?: Formula): Expression {
  if (!last) return comparison(code, '=', subject, first);
  return both(comparison(code, '>=', subject, first), comparison(code, '<=', subject, last));
}

export function isAmong(code: Code, subject: Field, ranges: readonly Range[]): Expression {
  return joined(
    either,
    ranges.map(([first, last]) => isWithin(code, subject, first, last)),
  );
}

/** `ranges` are pairs of characters. */
export function isOfClass(code: Code, subject: Formula, ranges: string): Expression {
  if (subject.kind !== 'field') fail(subject.at, 'only a data item can be tested for its class');
  const { shape } = subject;
  if (isBinary(shape)) return ranges === '09' ? TRUE : not(TRUE);
  if (ranges === '09' && shape.coding !== 'unsigned')
    return code.call('QNUMB$', describe(code, subject));
  return code.call('QCLAS$', describe(code, subject), textDescriptor(code, ranges));
}
