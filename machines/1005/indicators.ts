import type { Sign } from './decimal.ts';

export const Comparison = { LESS: -1, EQUAL: 0, GREATER: 1 } as const;

/** What a program can test, as CLEAR leaves it. */
export function clearedIndicators(): Indicators {
  return {
    comparison: Comparison.EQUAL,
    sign: 0,
    hasOverflowed: false,
    hasFormOverflowed: false,
    hasParityError: false,
    isEndOfTape: false,
    hasChannel8: false,
    senses: 0,
  };
}

export interface Indicators {
  /** The Federal set has only this one, which its additions and subtractions set too. */
  comparison: Sign;
  sign: Sign;
  hasOverflowed: boolean;
  hasFormOverflowed: boolean;
  hasParityError: boolean;
  /** Also the line terminal's end of time. */
  isEndOfTape: boolean;
  hasChannel8: boolean;
  /** The commercial set's two sense flags, in the bits that set and test them. */
  senses: number;
}
