// Instructions that only change A and the registers after it. They work on halves, which stay small
// integers and so allocate nothing. The interpreter and translated code call the same functions.
import type { ArithmeticFault } from './design.ts';
import { Bits } from './plan.ts';
import type { Operations, Processor } from './processor.ts';
import { lowerOf, upperOf } from './word.ts';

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

const FAULTS: Readonly<Partial<Record<Outcome, ArithmeticFault>>> = {
  [Outcome.Underflow]: 'characteristic underflow',
  [Outcome.Overflow]: 'characteristic overflow',
  [Outcome.DivideOverflow]: 'divide overflow',
};

/** All ones for a negative word, else zero. An exclusive or with it takes or gives the sign. */
export function signOf(upper: number): number {
  return -(upper >> 17) & Bits.Half;
}

export function setWord(cells: Int32Array, cell: number, upper: number, lower: number): Outcome {
  cells[cell] = upper;
  cells[cell + 1] = lower;
  return Outcome.Done;
}

function outcomeOf(processor: Processor, { operand, calculate }: Calculation): Outcome {
  const { cells } = processor;
  const a = processor.registers + 2 * processor.a;
  if (operand === 'count') return calculate(cells, a, processor.u & Bits.Count, 0, 0, 0);
  if (operand === 'part' && processor.code & Bits.J) {
    const part = processor.part();
    return calculate(cells, a, upperOf(part) | 0, lowerOf(part), 0, 0);
  }
  const cell = processor.operandCell();
  const next = operand === 'double' ? processor.operandCell(1) : cell;
  return calculate(cells, a, cells[cell]!, cells[cell + 1]!, cells[next]!, cells[next + 1]!);
}

export function operationsFor(calculations: Calculations): Operations {
  const operationFor = (calculation: Calculation) => (processor: Processor) => {
    const outcome = outcomeOf(processor, calculation);
    if (outcome <= Outcome.Skip) return processor.skipIf(outcome === Outcome.Skip);
    const [first, count] = calculation.cleared!;
    processor.fail(FAULTS[outcome]!, processor.a + first, count);
  };
  return Object.fromEntries(
    Object.entries(calculations).map(([mnemonic, each]) => [mnemonic, operationFor(each)]),
  );
}
