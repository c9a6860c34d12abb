// The partial words that j selects.
import { HALF_MASK, HALF_SIGN } from './word.ts';

/** Added to j in quarter-word mode. */
export const QUARTER_MODE = 16;

const THIRD_MASK = 0o7777;
const THIRD_SIGN = 0o4000;
const MIDDLE_THIRD = 6;

/** By j: the lowest bit, the width, and whether the sign is extended. */
type Field = readonly [lowest: number, width: number, isSigned?: true];
const SIXTHS = [0, 6, 12, 18, 24, 30].map((lowest): Field => [lowest, 6]);
const HALVES: Field[] = [
  [0, 36, true],
  [0, 18],
  [18, 18],
  [0, 18, true],
];
const IMMEDIATES: Field[] = [
  [0, 18],
  [0, 18, true],
];
const THIRDS: Field[] = [
  [18, 18, true],
  [0, 12, true],
  [12, 12, true],
  [24, 12, true],
];
const QUARTERS: Field[] = [
  [18, 9],
  [0, 9],
  [9, 9],
  [27, 9],
];

export const FIELDS: readonly Field[] = [THIRDS, QUARTERS].flatMap((middle) => [
  ...HALVES,
  ...middle,
  ...SIXTHS,
  ...IMMEDIATES,
]);

/** Only the middle third lies in both halves. */
const HALF = Uint8Array.from(FIELDS, ([lowest]) => (lowest >= 18 ? 0 : 1));
const SHIFT = Uint8Array.from(FIELDS, ([lowest]) => lowest % 18);
const MASK = Int32Array.from(FIELDS, ([, width]) => 2 ** width - 1);
const SIGN = Int32Array.from(FIELDS, ([, width, isSigned]) => (isSigned ? 2 ** (width - 1) : 0));

/** For the interpreter: the lowest bit, 32 less the width above that, and the sign bit if signed. */
export const FIELD_SHAPES = Int32Array.from(
  FIELDS,
  ([lowest, width, isSigned]) => lowest | (((32 - width) & 31) << 8) | (isSigned ? 1 << 31 : 0),
);

/** Gives the field with ones above it, and so negative, if its sign is to be extended. */
export function readField(cells: Int32Array, cell: number, j: number): number {
  if (j === MIDDLE_THIRD) {
    const third = ((cells[cell]! << 6) | (cells[cell + 1]! >> 12)) & THIRD_MASK;
    return third & THIRD_SIGN ? third | ~THIRD_MASK : third;
  }
  const bits = (cells[cell + HALF[j]!]! >> SHIFT[j]!) & MASK[j]!;
  return bits & SIGN[j]! ? bits | ~MASK[j]! : bits;
}

export function writeField(cells: Int32Array, cell: number, j: number, bits: number): void {
  if (j === MIDDLE_THIRD) {
    cells[cell] = (cells[cell]! & ~0o77) | ((bits >> 6) & 0o77);
    cells[cell + 1] = (cells[cell + 1]! & THIRD_MASK) | ((bits & 0o77) << 12);
    return;
  }
  const half = cell + HALF[j]!;
  const mask = MASK[j]! << SHIFT[j]!;
  cells[half] = (cells[half]! & ~mask) | ((bits << SHIFT[j]!) & mask);
}

/** U as an operand, in the form that `readField` gives. The adder turns -0 into +0. */
export function immediateOf(u: number, isExtended: boolean): number {
  if (u === HALF_MASK) return 0;
  return isExtended && u & HALF_SIGN ? u | ~HALF_MASK : u;
}
