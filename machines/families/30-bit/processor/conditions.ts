// The tests that the j designator calls for.
import { hasOddParity, SIGN, signed } from './word.ts';

/** Only +0 is zero, so -0 is negative and not zero. */
export function meetsNormal(j: number, accumulator: number, q: number): boolean {
  switch (j) {
    case 0:
      return false;
    case 1:
      return true;
    case 2:
      return q < SIGN;
    case 3:
      return q >= SIGN;
    case 4:
      return accumulator === 0;
    case 5:
      return accumulator !== 0;
    case 6:
      return accumulator < SIGN;
    default:
      return accumulator >= SIGN;
  }
}

/** Each odd j is the opposite of the j before it. */
export function meetsComparison(j: number, y: number, accumulator: number, q: number): boolean {
  if (j < 2) return j === 1;
  const isWithinQ = signed(y) <= signed(q);
  const isWithinA = signed(y) <= signed(accumulator);
  const isEvenMet = j < 6 ? isWithinQ && (j < 4 || !isWithinA) : isWithinA;
  return isEvenMet !== ((j & 1) === 1);
}

/** For the instructions that have a test of their own where the normal j tests Q. */
function meetsOwn(j: number, isJ3Met: boolean, accumulator: number): boolean {
  return j === 2 || j === 3 ? isJ3Met === (j === 3) : meetsNormal(j, accumulator, 0);
}

export function meetsParity(j: number, accumulator: number): boolean {
  return j !== 0 && meetsOwn(j, hasOddParity(accumulator), accumulator);
}

/** A divide tests magnitudes, so j = 6 always skips and j = 7 never does. */
export function meetsDivide(j: number, hasOverflowed: boolean, remainder: number): boolean {
  return meetsOwn(j, hasOverflowed, remainder & ~SIGN);
}

export function meetsRoot(j: number, remainder: number): boolean {
  return (j === 1 || j === 4 || j === 5) && meetsNormal(j, remainder, 0);
}
