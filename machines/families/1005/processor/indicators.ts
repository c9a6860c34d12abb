import { FLAG, oneOf, type Shape, whole } from '../../../basics/shape.ts';
import type { Values } from '../../../core/state.ts';
import { SENSES } from './commercial/instructions.ts';
import type { Sign } from './decimal.ts';

export const Comparison = { LESS: -1, EQUAL: 0, GREATER: 1 } as const;

const SIGN: Shape<Sign> = oneOf(0, -1, 1);

/** What a program can test. Each starts as CLEAR leaves it. */
export const INDICATORS = {
  /** The Federal set has only this one, which its additions and subtractions set too. */
  comparison: SIGN,
  sign: SIGN,
  hasOverflowed: FLAG,
  hasFormOverflowed: FLAG,
  hasParityError: FLAG,
  /** Also the line terminal's end of time. */
  isEndOfTape: FLAG,
  hasChannel8: FLAG,
  /** The commercial set's two sense flags, in the bits that set and test them. */
  senses: whole(0, SENSES),
};

export type Indicators = Values<typeof INDICATORS>;
