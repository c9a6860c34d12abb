// Code 37: rotation by shifts and adds. The card does not say how many steps the Math Pac took,
// so this takes enough, with guard bits, for the last bit of a result to be right.
import { SIGN, signed, WORD } from './word.ts';

const ROTATE = 1;
const REMOVE_GAIN = 2;
const HYPERBOLIC = 4;
const STEPS = 30;
/** Beyond this ratio of y to x, the hyperbolic steps cannot add up to the angle. */
const STEEPEST = 0.8;

interface Geometry {
  /** 1 for the circle and -1 for the hyperbola. */
  readonly curvature: number;
  /** Each step's power of two, and its angle in units of the word's last place. */
  readonly steps: readonly { readonly ratio: number; readonly angle: number }[];
  /** The card's K or K1: the steps lengthen a vector by its reciprocal. */
  readonly scale: number;
}

function geometry(curvature: number, shifts: number[], angleOf: (x: number) => number): Geometry {
  const ratios = shifts.map((shift) => 2 ** -shift);
  const gain = ratios.reduce((product, each) => product * Math.sqrt(1 + curvature * each ** 2), 1);
  const steps = ratios.map((ratio) => ({ ratio, angle: angleOf(ratio) * SIGN }));
  return { curvature, steps, scale: 1 / gain };
}

const SHIFTS = Array.from({ length: STEPS }, (_, shift) => shift);
const CIRCLE = geometry(1, SHIFTS, (ratio) => Math.atan(ratio) / Math.PI);
/** It converges only if steps 4 and 13 are taken twice. */
const HYPERBOLA = geometry(
  -1,
  [...SHIFTS.slice(1), 4, 13].toSorted((a, b) => a - b),
  Math.atanh,
);

type Triple = readonly [y: number, x: number, w: number];

/** Rotating drives w to zero; vectoring drives y to zero, and w gathers the angle. */
function turn({ curvature, steps }: Geometry, isRotating: boolean, [y, x, w]: Triple): Triple {
  for (const { ratio, angle } of steps) {
    const way = (isRotating ? w >= 0 : y < 0) ? 1 : -1;
    [y, x] = [y + way * ratio * x, x - curvature * way * ratio * y];
    w -= way * angle;
  }
  return [y, x, w];
}

/** Takes and gives the words of Ra, Ra+1 and Ra+2. Gives nothing outside the function's domain. */
export function cordic(m: number, words: readonly number[]): number[] | undefined {
  const [y = 0, x = 0, w = 0] = words.map(signed);
  const isRotating = (m & ROTATE) !== 0;
  const shape = m & HYPERBOLIC ? HYPERBOLA : CIRCLE;
  if (!isRotating && shape === HYPERBOLA && (x <= 0 || Math.abs(y) > x * STEEPEST))
    return undefined;
  if (!isRotating && x === 0 && y === 0) return [...words];
  // The steps reach only a little past a right angle, so the far side begins with a half turn.
  const isFarSide = shape === CIRCLE && (isRotating ? Math.abs(w) > SIGN / 2 : x < 0);
  const start: Triple = isFarSide ? [-y, -x, signed(w + SIGN)] : [y, x, w];
  const [newY, newX, newW] = turn(shape, isRotating, start);
  const scale = m & REMOVE_GAIN ? shape.scale : 1;
  return [newY * scale, newX * scale, newW].map((value) => Math.round(value) & WORD);
}
