// The code that works out a formula in the library's decimal accumulator, which has room for any.
import type { Spot } from '../faults.ts';
import { addressOf } from '../intermediate/build.ts';
import type { Expression } from '../intermediate/form.ts';
import type { Code } from './code.ts';
import { describe, isWhole } from './fields.ts';
import { type Formula, isOperand, type Kept, type Target } from './formulas.ts';
import { KEPT } from './runtime-calls.ts';
import { assignInWord, wordOf } from './word-arithmetic.ts';

/** A quotient that is not yet the result is cut off after so many places. */
const WORKING_PLACES = 36;
const ROUTINES = { '+': 'QADD$', '-': 'QSUB$', '*': 'QMUL$', '/': 'QDIV$', '**': 'QPOW$' };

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
    else if (
      operator === '**' &&
      !(isOperand(next) ? isWhole(next) : wordOf(code, next)?.scale === 0)
    )
      code.perform('QROOT$', argument);
    else code.perform(ROUTINES[operator], argument);
  }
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
  if (targets.length === 1 && !isGuarded && assignInWord(code, targets[0]!, formula)) return;
  accumulate(code, formula, Math.max(...targets.map((each) => each.field.shape.scale + 1)));
  for (const target of targets) storeAccumulator(code, target, isGuarded);
}
