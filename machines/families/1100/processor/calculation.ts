// Instructions that only change A and the registers after it. They work on halves, which stay small
// integers and so allocate nothing. The interpreter and translated code call the same functions.
import { Bits } from './plan.ts';

/** After a fault nothing has been changed. */
export enum Outcome {
  Done,
  Skip,
  Underflow,
  Overflow,
  DivideOverflow,
}

/** `a` is the cell of the register. The rest are the operand's halves; a count is in `upper`. */
export type Calculate = (
  cells: Int32Array,
  a: number,
  upper: number,
  lower: number,
  third: number,
  fourth: number,
) => Outcome;

export interface Calculation {
  /** A partial word, one word or two at U, or U itself as a count of places. */
  readonly operand: 'part' | 'whole' | 'double' | 'count';
  readonly calculate: Calculate;
  /** The registers that a fault clears, counted from A. */
  readonly cleared?: readonly [first: number, count: number];
  readonly isTest?: true;
}

/** By mnemonic. */
export type Calculations = Readonly<Record<string, Calculation>>;

/** All ones for a negative word, else zero. An exclusive or with it takes or gives the sign. */
export function signOf(upper: number): number {
  return -(upper >> 17) & Bits.Half;
}

export function setWord(cells: Int32Array, cell: number, upper: number, lower: number): Outcome {
  cells[cell] = upper;
  cells[cell + 1] = lower;
  return Outcome.Done;
}
