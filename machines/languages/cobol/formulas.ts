// Arithmetic expressions, as they are before any code is made for them.
import type { Spot } from '../faults.ts';
import type { Expression } from '../intermediate/form.ts';
import type { Field, Operand } from './fields.ts';

export type Operator = '+' | '-' | '*' | '/' | '**';

/** Worked from the left. */
export interface Chain {
  readonly kind: 'chain';
  readonly at: Spot;
  readonly first: Formula;
  readonly steps: readonly (readonly [Operator, Formula])[];
}

/** A result that has been put away. */
export interface Kept {
  readonly kind: 'kept';
  readonly at: Spot;
  readonly address: Expression;
}

export type Formula = Operand | Chain | Kept;

export interface Target {
  readonly field: Field;
  readonly isRounded?: boolean;
}

export function chain(first: Formula, ...steps: Chain['steps']): Formula {
  return steps.length === 0 ? first : { kind: 'chain', at: first.at, first, steps };
}

export function isOperand(formula: Formula): formula is Operand {
  return formula.kind !== 'chain' && formula.kind !== 'kept';
}
