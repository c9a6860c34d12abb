// Multiplication, division, and sums of halves and thirds. Signs are set aside and applied last, so
// a product or quotient can be -0.
import { type Calculate, type Calculations, Outcome, setWord, signOf } from './calculation.ts';
import { Bits } from './plan.ts';
import { halfSum, subtractiveSum } from './word.ts';

const THIRD = 0o7777;

/** The product, times `scale`, has its high word put in `a` and then its low word in `lowCell`. */
function multiply(
  cells: Int32Array,
  a: number,
  upper: number,
  lower: number,
  scale: number,
  lowCell: number,
): Outcome {
  const ownSign = signOf(cells[a]!);
  const otherSign = signOf(upper);
  const sign = ownSign ^ otherSign;
  const high = cells[a]! ^ ownSign;
  const low = cells[a + 1]! ^ ownSign;
  const byHigh = (upper ^ otherSign) * scale;
  const byLow = (lower ^ otherSign) * scale;
  const bottom = low * byLow;
  const middle = high * byLow + low * byHigh + ((bottom / Bits.HalfRange) | 0);
  const top = high * byHigh + ((middle / Bits.HalfRange) | 0);
  setWord(cells, a, (top / Bits.HalfRange) ^ sign, (top & Bits.Half) ^ sign);
  return setWord(cells, lowCell, (middle & Bits.Half) ^ sign, (bottom & Bits.Half) ^ sign);
}

function magnitudeOf(upper: number, lower: number, sign: number): number {
  return (upper ^ sign) * Bits.HalfRange + (lower ^ sign);
}

/** Rounding can take the quotient of 53 bits by 35 up to the next whole number. */
function quotientOf(dividend: number, divisor: number): number {
  const estimate = (dividend / divisor) | 0;
  return estimate * divisor > dividend ? estimate - 1 : estimate;
}

/** The dividend is A and the next register, shifted right by `places`, which is 0 or 1. */
function divide(
  cells: Int32Array,
  a: number,
  upper: number,
  lower: number,
  places: number,
): Outcome {
  const sign = signOf(cells[a]!);
  const otherSign = signOf(upper);
  const divisor = magnitudeOf(upper, lower, otherSign);
  const first = cells[a]! ^ sign;
  const second = cells[a + 1]! ^ sign;
  const third = cells[a + 2]! ^ sign;
  const top =
    ((first * Bits.HalfRange + second) * Bits.HalfRange + (third & ~places)) / (1 << places);
  const last = (((third & places) << 18) | (cells[a + 3]! ^ sign)) >> places;
  if (top >= divisor * Bits.Sign) return Outcome.DivideOverflow;
  const high = top < divisor ? 0 : quotientOf(top, divisor);
  const rest = (top - high * divisor) * Bits.HalfRange + last;
  const low = quotientOf(rest, divisor);
  const remainder = rest - low * divisor;
  setWord(cells, a, high ^ sign ^ otherSign, low ^ sign ^ otherSign);
  return setWord(cells, a + 2, (remainder / Bits.HalfRange) ^ sign, (remainder & Bits.Half) ^ sign);
}

/** The dividend is kept, and its quotient goes beside it. */
const divideSingle: Calculate = (cells, a, upper, lower) => {
  const sign = signOf(cells[a]! ^ upper);
  const dividend = magnitudeOf(cells[a]!, cells[a + 1]!, signOf(cells[a]!));
  const divisor = magnitudeOf(upper, lower, signOf(upper));
  if (dividend >= divisor) return Outcome.DivideOverflow;
  const high = quotientOf(dividend * Bits.Sign, divisor);
  const low = quotientOf((dividend * Bits.Sign - high * divisor) * Bits.HalfRange, divisor);
  return setWord(cells, a + 2, high ^ sign, low ^ sign);
};

function addHalves(complement: number): Calculate {
  return (cells, a, upper, lower) =>
    setWord(
      cells,
      a,
      halfSum(cells[a]!, upper ^ complement),
      halfSum(cells[a + 1]!, lower ^ complement),
    );
}

function addThirds(complement: number): Calculate {
  const sumOf = (augend: number, addend: number): number =>
    subtractiveSum(augend & THIRD, (addend ^ complement) & THIRD, THIRD);
  return (cells, a, upper, lower) => {
    const high = sumOf(cells[a]! >> 6, upper >> 6);
    const middle = sumOf((cells[a]! << 6) | (cells[a + 1]! >> 12), (upper << 6) | (lower >> 12));
    const low = sumOf(cells[a + 1]!, lower);
    return setWord(cells, a, (high << 6) | (middle >> 6), ((middle & 0o77) << 12) | low);
  };
}

export const FIXED_POINT: Calculations = {
  MI: {
    operand: 'part',
    calculate: (cells, a, upper, lower) => multiply(cells, a, upper, lower, 1, a + 2),
  },
  MSI: {
    operand: 'part',
    calculate: (cells, a, upper, lower) => multiply(cells, a, upper, lower, 1, a),
  },
  MF: {
    operand: 'part',
    calculate: (cells, a, upper, lower) => multiply(cells, a, upper, lower, 2, a + 2),
  },
  DI: {
    operand: 'part',
    calculate: (cells, a, upper, lower) => divide(cells, a, upper, lower, 0),
    cleared: [0, 2],
  },
  DF: {
    operand: 'part',
    calculate: (cells, a, upper, lower) => divide(cells, a, upper, lower, 1),
    cleared: [0, 2],
  },
  DSF: { operand: 'part', calculate: divideSingle, cleared: [1, 1] },
  AH: { operand: 'whole', calculate: addHalves(0) },
  ANH: { operand: 'whole', calculate: addHalves(Bits.Half) },
  AT: { operand: 'whole', calculate: addThirds(0) },
  ANT: { operand: 'whole', calculate: addThirds(Bits.Half) },
};
