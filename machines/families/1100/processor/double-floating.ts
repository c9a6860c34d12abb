// Double floating point. A result is the exact one, normalised and cut to 60 bits. A fraction is
// worked on as a high and a low limb of 30 bits, with a third to guard them.
import { type Calculate, type Calculations, Outcome, setWord, signOf } from './calculation.ts';
import { Bits } from './plan.ts';
import { putSingle, Single } from './single-floating.ts';

enum Double {
  Bias = 0o2000,
  Characteristics = 0o4000,
  /** The characteristic of zero while it is worked on: far below any other. */
  OfZero = -0o10000,
}

enum Limb {
  Bits = 30,
  Range = 1 << 30,
  Mask = (1 << 30) - 1,
  Top = 1 << 29,
}

/** A number taken apart. */
class Unpacked {
  sign = 0;
  characteristic = 0;
  high = 0;
  low = 0;

  take(upper: number, lower: number, third: number, fourth: number): void {
    const sign = signOf(upper);
    this.sign = sign;
    this.characteristic = (upper ^ sign) >> 6;
    this.high = (((upper ^ sign) & 0o77) << 24) | ((lower ^ sign) << 6) | ((third ^ sign) >> 12);
    this.low = (((third ^ sign) & 0o7777) << 18) | (fourth ^ sign);
  }

  /** Shifts left until the top bit is set, taking in bits from `guard`. */
  normalise(guard: number): void {
    let { characteristic, high, low } = this;
    if ((high | low | guard) === 0) return void (this.characteristic = Double.OfZero);
    for (; high === 0; characteristic -= Limb.Bits) {
      high = low;
      low = guard;
      guard = 0;
    }
    const places = Math.clz32(high) - 2;
    this.characteristic = characteristic - places;
    this.high = (high << places) | (low >> (Limb.Bits - places));
    this.low = ((low << places) & Limb.Mask) | (guard >> (Limb.Bits - places));
  }

  /** A fraction of zero gives +0, whatever its characteristic. */
  put(cells: Int32Array, cell: number): Outcome {
    const { sign, characteristic, high, low } = this;
    if ((high | low) === 0) {
      setWord(cells, cell, 0, 0);
      return setWord(cells, cell + 2, 0, 0);
    }
    if (characteristic >>> 0 >= Double.Characteristics)
      return characteristic < 0 ? Outcome.Underflow : Outcome.Overflow;
    cells[cell] = ((characteristic << 6) | (high >> 24)) ^ sign;
    cells[cell + 1] = ((high >> 6) & Bits.Half) ^ sign;
    cells[cell + 2] = (((high & 0o77) << 12) | (low >> 18)) ^ sign;
    cells[cell + 3] = (low & Bits.Half) ^ sign;
    return Outcome.Done;
  }
}

// These hold nothing from one instruction to the next.
const result = new Unpacked();
const operand = new Unpacked();

/** Leaves A in `result`, and both normalised. */
function takeBoth(
  cells: Int32Array,
  a: number,
  upper: number,
  lower: number,
  third: number,
  fourth: number,
): void {
  result.take(cells[a]!, cells[a + 1]!, cells[a + 2]!, cells[a + 3]!);
  operand.take(upper, lower, third, fourth);
  if (result.high < Limb.Top) result.normalise(0);
  if (operand.high < Limb.Top) operand.normalise(0);
}

/** Takes 61 bits and a guard, of which the top one may be a carry. */
function putResult(
  cells: Int32Array,
  a: number,
  high: number,
  low: number,
  guard: number,
): Outcome {
  const carry = high >> Limb.Bits;
  result.characteristic += carry;
  result.high = high >> carry;
  result.low = (low >> carry) | ((high & carry) << (Limb.Bits - 1));
  if (high < Limb.Top) result.normalise(guard);
  return result.put(cells, a);
}

function putSum(cells: Int32Array, a: number, larger: Unpacked, smaller: Unpacked): Outcome {
  let places = Math.min(larger.characteristic - smaller.characteristic, 3 * Limb.Bits);
  let { high, low } = smaller;
  let guard = 0;
  let lost = 0;
  for (; places >= Limb.Bits; places -= Limb.Bits) {
    lost |= guard;
    guard = low;
    low = high;
    high = 0;
  }
  lost |= guard & ((1 << places) - 1);
  guard = ((low << (Limb.Bits - places)) & Limb.Mask) | (guard >> places);
  low = ((high << (Limb.Bits - places)) & Limb.Mask) | (low >> places);
  high >>= places;
  if (larger.sign === smaller.sign) {
    low += larger.low;
    high += larger.high;
  } else {
    // Whatever fell off the end still borrows.
    guard = (lost === 0 ? 0 : -1) - guard;
    low = larger.low - low + (guard >> Limb.Bits);
    high = larger.high - high;
  }
  result.sign = larger.sign;
  result.characteristic = larger.characteristic;
  return putResult(cells, a, high + (low >> Limb.Bits), low & Limb.Mask, guard & Limb.Mask);
}

const add: Calculate = (cells, a, upper, lower, third, fourth) => {
  takeBoth(cells, a, upper, lower, third, fourth);
  const order =
    result.characteristic - operand.characteristic ||
    result.high - operand.high ||
    result.low - operand.low;
  return putSum(cells, a, order < 0 ? operand : result, order < 0 ? result : operand);
};

const subtract: Calculate = (cells, a, upper, lower, third, fourth) =>
  add(cells, a, upper ^ Bits.Half, lower ^ Bits.Half, third ^ Bits.Half, fourth ^ Bits.Half);

const lowProduct = (one: number, other: number): number => Math.imul(one, other) & Limb.Mask;

/** The rounded product is near enough, once the exact low limb is taken from it. */
const highProduct = (one: number, other: number): number =>
  ((one * other - (Math.imul(one, other) & Limb.Mask)) / Limb.Range + 0.5) | 0;

function putProduct(cells: Int32Array, a: number): Outcome {
  const { high, low } = result;
  const { high: byHigh, low: byLow } = operand;
  const guard = (highProduct(low, byLow) + lowProduct(high, byLow) + lowProduct(low, byHigh)) | 0;
  const middle =
    (highProduct(high, byLow) +
      highProduct(low, byHigh) +
      lowProduct(high, byHigh) +
      (guard >>> Limb.Bits)) |
    0;
  const top = highProduct(high, byHigh) + (middle >>> Limb.Bits);
  result.sign ^= operand.sign;
  result.characteristic += operand.characteristic - Double.Bias;
  return putResult(cells, a, top, middle & Limb.Mask, guard & Limb.Mask);
}

const multiply: Calculate = (cells, a, upper, lower, third, fourth) => {
  takeBoth(cells, a, upper, lower, third, fourth);
  return putProduct(cells, a);
};

/** Takes the divisor from the remainder if it goes, and gives 1 if it did. */
function reduce(high: number, low: number): number {
  const lowLeft = low - operand.low;
  const highLeft = high - operand.high + (lowLeft >> Limb.Bits);
  result.high = highLeft < 0 ? high : highLeft;
  result.low = highLeft < 0 ? low : lowLeft & Limb.Mask;
  return highLeft < 0 ? 0 : 1;
}

/** One step of long division, with the remainder in `result`. */
function nextLimb(): number {
  const { high, low } = result;
  const ratio = (high + low / Limb.Range) / (operand.high + operand.low / Limb.Range);
  // The estimate is right or one too small, so the new remainder's high limb fits in 32 bits.
  const estimate = (ratio * Limb.Range - 0.001) | 0;
  const lowLeft = 0 - lowProduct(estimate, operand.low);
  const taken = Math.imul(estimate, operand.high) + highProduct(estimate, operand.low);
  const highLeft = ((high << Limb.Bits) + low - taken + (lowLeft >> Limb.Bits)) | 0;
  return estimate + reduce(highLeft, lowLeft & Limb.Mask);
}

const divide: Calculate = (cells, a, upper, lower, third, fourth) => {
  takeBoth(cells, a, upper, lower, third, fourth);
  if (operand.high === 0) return Outcome.DivideOverflow;
  const units = reduce(result.high, result.low);
  const high = (units << Limb.Bits) | nextLimb();
  result.sign ^= operand.sign;
  result.characteristic += Double.Bias - operand.characteristic;
  return putResult(cells, a, high, nextLimb(), 0);
};

const loadAndUnpack: Calculate = (cells, a, upper, lower, third, fourth) => {
  const sign = signOf(upper);
  setWord(cells, a, 0, (upper ^ sign) >> 6);
  setWord(cells, a + 2, ((upper ^ sign) & 0o77) ^ sign, lower);
  return setWord(cells, a + 4, third, fourth);
};

/** The 11 bits above the fraction are part of the integer, so they make a limb of their own. */
const loadAndConvert: Calculate = (cells, a, upper, lower, third, fourth) => {
  result.take(upper, lower, third, fourth);
  const { characteristic: top, high, low } = result;
  result.characteristic = (cells[a + 1]! & (Double.Characteristics - 1)) + Limb.Bits;
  return putResult(cells, a + 2, top, high, low);
};

const expand: Calculate = (cells, a, upper, lower) => {
  const sign = signOf(upper);
  result.sign = sign;
  result.characteristic = ((upper ^ sign) >> 9) - Single.Bias + Double.Bias;
  result.high = (((upper ^ sign) & 0o777) << 21) | ((lower ^ sign) << 3);
  result.low = 0;
  return result.put(cells, a);
};

const compress: Calculate = (cells, a, upper, lower, third, fourth) => {
  result.take(upper, lower, third, fourth);
  const characteristic = result.characteristic - Double.Bias + Single.Bias;
  return putSingle(cells, a, result.sign, characteristic, result.high >> 3);
};

export const DOUBLE_FLOATING: Calculations = {
  DFA: { operand: 'double', calculate: add, cleared: [0, 2] },
  DFAN: { operand: 'double', calculate: subtract, cleared: [0, 2] },
  DFM: { operand: 'double', calculate: multiply, cleared: [0, 2] },
  DFD: { operand: 'double', calculate: divide, cleared: [0, 2] },
  DFU: { operand: 'double', calculate: loadAndUnpack },
  DLCF: { operand: 'double', calculate: loadAndConvert, cleared: [1, 2] },
  FEL: { operand: 'whole', calculate: expand },
  FCL: { operand: 'double', calculate: compress, cleared: [0, 1] },
};
