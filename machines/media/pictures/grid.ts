// Fits the punch's rows and columns to the holes seen. The outline alone is not enough: cards curl,
// lenses bend, and punches are out of register.
import type { Point } from './geometry.ts';
import {
  CARD_HEIGHT,
  CARD_LENGTH,
  centreOfPosition,
  type Layout,
  nearestPosition,
  ROW_PITCH,
} from './layout.ts';
import { best, dot, leastSquares, sum, times } from './statistics.ts';

/** Something shaped like a hole. */
export interface Spot {
  readonly point: Point;
  readonly strength: number;
}

export interface Grid {
  /** Where a point of a true card lies on this one. */
  readonly place: (point: Point) => Point;
  readonly positionAt: (point: Point) => number;
  /** Those that lie on the grid, and those that do not. */
  readonly spots: readonly Spot[];
  readonly strays: readonly Spot[];
  /** How far the grid had to move at the hole where it moved most, in columns. */
  readonly shift: number;
}

const TERMS = 7;
const MOST_SEARCHED = 80;

function termsAt([x, y]: Point): number[] {
  const [across, down] = [(2 * x) / CARD_LENGTH - 1, (2 * y) / CARD_HEIGHT - 1];
  const bow = 1 - across * across;
  return [1, across, bow, down, across * down, bow * across, bow * down];
}

/** The shift, stretch and bow that best put the spots a whole number of pitches from `origin`. */
function roughWeights(
  spots: readonly Spot[],
  axis: 0 | 1,
  origin: number,
  pitch: number,
): number[] {
  const every = Math.ceil(spots.length / MOST_SEARCHED);
  const sample = spots
    .filter((_, index) => index % every === 0)
    .map(({ point }) => ({ terms: termsAt(point), from: point[axis] - origin }));
  const steps = times(7, (step) => ((step - 3) / 8) * pitch);
  const trials = steps.flatMap((shift) =>
    steps.flatMap((stretch) => steps.map((bow) => [shift, stretch, bow, 0, 0, 0, 0])),
  );
  return best(trials, (weights) => {
    const fits = sample.map(({ terms, from }) =>
      Math.cos((2 * Math.PI * (from - dot(terms, weights))) / pitch),
    );
    return sum(fits) / (sample.length || 1) - dot(weights, weights) / pitch ** 2;
  });
}

export function fitGrid(layout: Layout, all: readonly Spot[]): Grid {
  let weights = [
    roughWeights(all, 0, layout.margin, layout.pitch),
    roughWeights(all, 1, 0, ROW_PITCH),
  ];
  const shiftAt = (point: Point): Point => {
    const terms = termsAt(point);
    return [dot(terms, weights[0]!), dot(terms, weights[1]!)];
  };
  const positionAt = (point: Point): number => {
    const [right, down] = shiftAt(point);
    return nearestPosition(layout, [point[0] - right, point[1] - down]);
  };
  const homeOf = ({ point }: Spot): Point => centreOfPosition(layout, positionAt(point));
  const place = (point: Point): Point => {
    const [right, down] = shiftAt(point);
    return [point[0] + right, point[1] + down];
  };
  const isOnGrid = (spot: Spot, tolerance: number): boolean => {
    const [x, y] = place(homeOf(spot));
    const isInColumn = Math.abs(spot.point[0] - x) < tolerance * layout.pitch;
    return isInColumn && Math.abs(spot.point[1] - y) < (tolerance * ROW_PITCH) / 2;
  };
  for (const tolerance of [0.35, 0.25, 0.2]) {
    const matched = all.filter((spot) => isOnGrid(spot, tolerance));
    weights = ([0, 1] as const).map((axis) => {
      const seen = matched.map((spot) => ({
        terms: termsAt(homeOf(spot)),
        value: spot.point[axis] - homeOf(spot)[axis],
      }));
      return leastSquares(seen, TERMS, 0.3);
    });
  }
  const spots = all.filter((spot) => isOnGrid(spot, 0.2));
  const shifts = spots.map(({ point }) => Math.abs(shiftAt(point)[0]) / layout.pitch);
  const strays = all.filter((spot) => !isOnGrid(spot, 0.2));
  return { place, positionAt, spots, strays, shift: Math.max(0, ...shifts) };
}
