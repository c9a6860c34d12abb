// Shifts of one word or two, done on their halves: by whole halves first, and then by bits.
import { type Calculate, type Calculations, type Outcome, setWord, signOf } from './calculation.ts';
import { Bits } from './plan.ts';

/** In place of the half that is shifted in: the one that has been shifted out. */
const ROTATE = -1;

/** The half that begins `places` bits from the right of `left`, for 0 to 18 places. */
const across = (left: number, right: number, places: number): number =>
  ((left << (18 - places)) | (right >> places)) & Bits.Half;

function shiftRight(cells: Int32Array, a: number, places: number, fill: number): Outcome {
  let upper = cells[a]!;
  let lower = cells[a + 1]!;
  for (; places > 18; places -= 18) {
    const entering = fill === ROTATE ? lower : fill;
    lower = upper;
    upper = entering;
  }
  const entering = fill === ROTATE ? lower : fill;
  return setWord(cells, a, across(entering, upper, places), across(upper, lower, places));
}

function shiftDoubleRight(cells: Int32Array, a: number, places: number, fill: number): Outcome {
  let upper = cells[a]!;
  let lower = cells[a + 1]!;
  let third = cells[a + 2]!;
  let fourth = cells[a + 3]!;
  for (; places > 18; places -= 18) {
    const entering = fill === ROTATE ? fourth : fill;
    fourth = third;
    third = lower;
    lower = upper;
    upper = entering;
  }
  const entering = fill === ROTATE ? fourth : fill;
  setWord(cells, a, across(entering, upper, places), across(upper, lower, places));
  return setWord(cells, a + 2, across(lower, third, places), across(third, fourth, places));
}

export function rotateLeft(cells: Int32Array, a: number, places: number): Outcome {
  return shiftRight(cells, a, 36 - (places % 36), ROTATE);
}

function rotateDoubleLeft(cells: Int32Array, a: number, places: number): Outcome {
  return shiftDoubleRight(cells, a, 72 - (places % 72), ROTATE);
}

/** A rotation, after which the bits that came round are cleared. */
function shiftLeft(rotate: typeof rotateLeft, halves: number): Calculate {
  return (cells, a, places) => {
    const outcome = rotate(cells, a, places);
    for (let cell = a + halves - 1; cell >= a && places > 0; cell--, places -= 18)
      cells[cell]! &= places < 18 ? -1 << places : 0;
    return outcome;
  };
}

/** How many bits at the top of a half are the same as the sign. */
const signBitsOf = (half: number, sign: number): number => Math.clz32(half ^ sign) - 14;

/** Rotates until the top two bits differ, and puts the count in the register after. */
function scale(cells: Int32Array, a: number, halves: number, rotate: typeof rotateLeft): Outcome {
  const sign = signOf(cells[a]!);
  let alike = 0;
  for (let index = 0; index < halves && alike === 18 * index; index++)
    alike += signBitsOf(cells[a + index]!, sign);
  rotate(cells, a, alike - 1);
  return setWord(cells, a + halves, 0, alike - 1);
}

const loadAndScale: Calculate = (cells, a, upper, lower) => {
  setWord(cells, a, upper, lower);
  return scale(cells, a, 2, rotateLeft);
};

/** The 1107 shifts a zero 36 times (General Description, "Scale Factor Shift"). */
const loadAndScaleOn1107: Calculate = (cells, a, upper, lower) => {
  const outcome = loadAndScale(cells, a, upper, lower, 0, 0);
  if (cells[a + 3] === 35) cells[a + 3] = 36;
  return outcome;
};

const loadDoubleAndScale: Calculate = (cells, a, upper, lower, third, fourth) => {
  setWord(cells, a, upper, lower);
  setWord(cells, a + 2, third, fourth);
  return scale(cells, a, 4, rotateDoubleLeft);
};

const byCount = (calculate: Calculate): Calculations[string] => ({ operand: 'count', calculate });

export const SHIFTS: Calculations = {
  SSC: byCount((cells, a, places) => shiftRight(cells, a, places, ROTATE)),
  DSC: byCount((cells, a, places) => shiftDoubleRight(cells, a, places, ROTATE)),
  SSL: byCount((cells, a, places) => shiftRight(cells, a, places, 0)),
  DSL: byCount((cells, a, places) => shiftDoubleRight(cells, a, places, 0)),
  SSA: byCount((cells, a, places) => shiftRight(cells, a, places, signOf(cells[a]!))),
  DSA: byCount((cells, a, places) => shiftDoubleRight(cells, a, places, signOf(cells[a]!))),
  LSSC: byCount(rotateLeft),
  LDSC: byCount(rotateDoubleLeft),
  LSSL: byCount(shiftLeft(rotateLeft, 2)),
  LDSL: byCount(shiftLeft(rotateDoubleLeft, 4)),
  LSC: { operand: 'whole', calculate: loadAndScale },
  DLSC: { operand: 'double', calculate: loadDoubleAndScale },
};

export const SHIFTS_1107: Calculations = {
  LSC: { operand: 'whole', calculate: loadAndScaleOn1107 },
};
