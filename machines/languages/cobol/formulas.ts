// Arithmetic expressions, and the code that works them out: in a word where the pictures promise
// that it will fit, and otherwise in the library's decimal accumulator.
import type { Spot } from '../faults.ts';
import {
  addressOf,
  binary,
  integer,
  load,
  magnitude,
  multiply,
  store,
} from '../intermediate/build.ts';
import { type Expression, LARGEST_INTEGER } from '../intermediate/form.ts';
import type { Code } from './code.ts';
import { describe, type Field, isWhole, type Operand, wordAddressOf } from './fields.ts';
import { isBinary } from './pictures.ts';
import { DIGITS_IN_A_WORD, KEPT } from './runtime-calls.ts';

export type Operator = '+' | '-' | '*' | '/' | '**';

/** Worked from the left. */
export interface Chain {
  readonly kind: 'chain';
  readonly at: Spot;
  readonly first: Formula;
  readonly steps: readonly (readonly [Operator, Formula])[];
}

/** A result that has been put away. */
interface Kept {
  readonly kind: 'kept';
  readonly at: Spot;
  readonly address: Expression;
}

export type Formula = Operand | Chain | Kept;

/** A quotient that is not yet the result is cut off after so many places. */
const WORKING_PLACES = 36;
const ROUTINES = { '+': 'QADD$', '-': 'QSUB$', '*': 'QMUL$', '/': 'QDIV$', '**': 'QPOW$' };
const ON_WORDS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' } as const;
const LONGEST_IN_A_WORD = 20;

export function chain(first: Formula, ...steps: Chain['steps']): Formula {
  return steps.length === 0 ? first : { kind: 'chain', at: first.at, first, steps };
}

export function isOperand(formula: Formula): formula is Operand {
  return formula.kind !== 'chain' && formula.kind !== 'kept';
}

/** The value of a whole number, or the nearest that a word can hold. */
export function integerOf(code: Code, operand: Operand): Expression {
  if (operand.kind !== 'field') {
    const value = operand.kind === 'number' ? Number(operand.value) : 0;
    return integer(Math.max(-LARGEST_INTEGER, Math.min(LARGEST_INTEGER, value)));
  }
  const { shape } = operand;
  if (!isBinary(shape) || shape.digits > DIGITS_IN_A_WORD)
    return code.call('QINT$', describe(code, operand));
  return multiply(
    load('integer', wordAddressOf(operand)),
    10 ** Math.min(DIGITS_IN_A_WORD, -shape.scale),
  );
}

/** How large it can be, or Infinity if it or any part of it may not be a whole number. */
function largestOf(formula: Formula): number {
  if (formula.kind === 'kept' || (isOperand(formula) && !isWhole(formula))) return Infinity;
  if (formula.kind === 'field') return 10 ** (formula.shape.digits - formula.shape.scale);
  if (formula.kind !== 'chain') return Math.max(1, Math.abs(Number(formula.text)));
  if (formula.steps.length > LONGEST_IN_A_WORD) return Infinity;
  return formula.steps.reduce((largest, [operator, next]) => {
    if (operator === '/' || operator === '**') return Infinity;
    return operator === '*' ? largest * largestOf(next) : largest + largestOf(next);
  }, largestOf(formula.first));
}

export function fitsWord(formula: Formula): boolean {
  return largestOf(formula) <= LARGEST_INTEGER;
}

/** It must have only whole numbers, and no powers. */
export function inWord(code: Code, formula: Formula): Expression {
  if (formula.kind !== 'chain') return integerOf(code, formula as Operand);
  return formula.steps.reduce(
    (left, [operator, next]) => binary(ON_WORDS[operator as '+'], left, inWord(code, next)),
    inWord(code, formula.first),
  );
}

/** Stores an integer in a numeric field whose scale is 0, losing any digits that it has no room for. */
export function storeWord(code: Code, to: Field, value: Expression, largest = Infinity): void {
  const { shape } = to;
  if (!isBinary(shape) || shape.digits > DIGITS_IN_A_WORD)
    return code.perform('QSET$', describe(code, to), code.pass(value));
  const limit = 10 ** shape.digits;
  const isSafe = largest <= limit || (shape.digits === DIGITS_IN_A_WORD && !to.item?.picture);
  const cut = isSafe ? value : binary('remainder', value, integer(limit));
  code.emit(store(wordAddressOf(to), shape.coding === 'binary' ? cut : magnitude(cut)));
}

/** Puts the accumulator away until the same `depth` is next used. */
export function keep(code: Code, at: Spot, depth: number): Kept {
  const block = code.share(`kept ${depth}`, () => ({
    ...code.table([KEPT.coding]),
    words: KEPT.words,
  }));
  code.perform('QKEEP$', addressOf(block));
  return { kind: 'kept', at, address: addressOf(block) };
}

/** For a routine that takes it together with the accumulator, which is left as it is. */
export function argumentOf(code: Code, formula: Formula, depth: number): Expression {
  if (formula.kind === 'kept') return formula.address;
  if (formula.kind !== 'chain') return describe(code, formula);
  const waiting = keep(code, formula.at, depth);
  accumulate(code, formula, WORKING_PLACES, depth + 1);
  const { address } = keep(code, formula.at, depth + 1);
  accumulate(code, waiting);
  return address;
}

/** Leaves it in the accumulator. No more than `places` of it will be wanted. Depth 0 is the caller's. */
export function accumulate(code: Code, formula: Formula, places = WORKING_PLACES, depth = 1): void {
  if (formula.kind !== 'chain') return code.perform('QLOAD$', argumentOf(code, formula, depth));
  accumulate(code, formula.first, WORKING_PLACES, depth);
  for (const [index, [operator, next]] of formula.steps.entries()) {
    const argument = argumentOf(code, next, depth);
    const isLast = index === formula.steps.length - 1;
    if (operator === '/')
      code.perform('QDIV$', argument, isLast ? Math.max(0, places) : WORKING_PLACES);
    else if (operator === '**' && !(isOperand(next) ? isWhole(next) : fitsWord(next)))
      code.perform('QROOT$', argument);
    else code.perform(ROUTINES[operator], argument);
  }
}

export interface Target {
  readonly field: Field;
  readonly isRounded?: boolean;
}

/** `isGuarded` where there is a SIZE ERROR phrase. */
export function storeAccumulator(
  code: Code,
  { field, isRounded }: Target,
  isGuarded = false,
): void {
  const mode = (isRounded ? 1 : 0) + (isGuarded ? 2 : 0);
  code.perform(field.shape.steps ? 'QEDIT$' : 'QPUT$', describe(code, field), mode);
}

export function assign(
  code: Code,
  targets: readonly Target[],
  formula: Formula,
  isGuarded = false,
): void {
  const { field } = targets[0]!;
  const isPlain =
    targets.length === 1 && field.shape.category === 'numeric' && field.shape.scale === 0;
  if (isPlain && !isGuarded && fitsWord(formula))
    return storeWord(
      code,
      field,
      inWord(code, formula),
      largestOf(formula) + (formula.kind === 'field' ? 0 : 1),
    );
  accumulate(code, formula, Math.max(...targets.map((each) => each.field.shape.scale + 1)));
  for (const target of targets) storeAccumulator(code, target, isGuarded);
}
