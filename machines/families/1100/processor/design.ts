// What distinguishes one processor of the family from another.
import { keyOf, oneOf, type ValueOf } from '../../../basics/shape.ts';
import type { Calculations } from './calculation.ts';
import type { Repertoire } from './repertoire.ts';

/** User designators, as LPD and SPD see them. */
export const TRAP_ON_OVERFLOW = 0o400;
export const ARITHMETIC_INTERRUPTS = 0o100;
export const UTILITY_PAIR = 0o20;
export const QUARTER_WORDS = 0o10;

export const FAULT_FLAGS = {
  'characteristic underflow': 4,
  'characteristic overflow': 2,
  'divide overflow': 1,
} as const;
export type ArithmeticFault = keyof typeof FAULT_FLAGS;

export const TRAP = keyOf(FAULT_FLAGS).or(
  oneOf(
    'illegal function',
    'fixed overflow',
    'endless chain',
    'lock',
    'bank',
    'fetch',
    'read',
    'write',
  ),
);
export type Trap = ValueOf<typeof TRAP>;

/** Times are in nanoseconds. */
export interface Design {
  readonly repertoire: Repertoire;
  readonly calculations: Calculations;
  readonly addressMask: number;
  readonly skipTime: number;
  readonly sameBankTime: number;
  readonly indirectTime: number;
  readonly repeatSetUpTime: number;
  /** Control memory below this address can be stored into without asking `mayStore`. */
  readonly freeRegisters: number;
  readonly alwaysInterrupts: boolean;
  /** The register that holds P during a repeat, if any does. */
  readonly parkingRegister?: number;
  plan(): Int32Array;
  /** A rule for one address that overrides the page map, if there is one. */
  mayStore(address: number): boolean | undefined;
}
