// Which positions are punched. A hole shows the ground over the whole of its shape, and has paper
// round it; print and handwriting leave gaps in that shape, or run on past it.
import type { Point } from './geometry.ts';
import { type Grid, fitGrid, type Spot } from './grid.ts';
import {
  CARD_HEIGHT,
  CARD_LENGTH,
  centreOfPosition,
  type Layout,
  LAYOUTS,
  nearestPosition,
  positionCount,
  ROWS,
} from './layout.ts';
import { type Likeness, likenessTo, SCALE, type Surface } from './paper.ts';
import type { Colour } from './picture.ts';
import { best, clamp, dot, median, quantile, sum, times } from './statistics.ts';

export const BLACK: Colour = [-0.85, -0.85, -0.85];
const LIT: Colour = [0.25, 0.25, 0.25];
const LEAST_CONTRAST = 0.06;
const LEAST_FILL = 0.5;
/** The confidence of a position that cannot be seen properly. */
const OBSCURED = 0.2;

export interface Holes {
  readonly layout: Layout;
  readonly grid: Grid;
  /** For each position. */
  readonly punched: readonly boolean[];
  readonly confidences: readonly number[];
}

/** How far the emptiest part of the hole's shape is filled. */
function fillAt(like: Likeness, { width }: Layout, x: number, y: number): number {
  if (width === 90) {
    return Math.min(
      like(x, y, 0.016, 0.016),
      like(x - 0.034, y, 0.012, 0.02),
      like(x + 0.034, y, 0.012, 0.02),
      like(x, y - 0.034, 0.02, 0.012),
      like(x, y + 0.034, 0.02, 0.012),
    );
  }
  return Math.min(
    like(x, y - 0.043, 0.016, 0.008),
    like(x, y - 0.018, 0.016, 0.012),
    like(x, y + 0.018, 0.016, 0.012),
    like(x, y + 0.043, 0.016, 0.008),
    like(x, y, 0.008, 0.03),
    like(x - 0.012, y, 0.004, 0.045),
    like(x + 0.012, y, 0.004, 0.045),
  );
}

/** The same for the paper above and below a hole. */
function endsAt(like: Likeness, x: number, y: number): [number, number] {
  return [like(x, y - 0.09, 0.02, 0.012), like(x, y + 0.09, 0.02, 0.012)];
}

/** Greatest when a hole of this layout is centred at the point. */
function standingOut(like: Likeness, { holeWidth, pitch }: Layout, x: number, y: number): number {
  const inside = like(x, y, holeWidth * 0.42, holeWidth > 0.1 ? 0.05 : 0.06);
  const sides = like(x - pitch / 2, y, 0.012, 0.05) + like(x + pitch / 2, y, 0.012, 0.05);
  const ends = like(x, y - 0.08, 0.024, 0.016) + like(x, y + 0.08, 0.024, 0.016);
  return inside - (sides + ends) / 4;
}

/** Everything shaped like a hole, wherever it lies. */
function spotsOf(like: Likeness, layout: Layout): Spot[] {
  const found: Spot[] = [];
  for (let y = 0.14; y < CARD_HEIGHT - 0.14; y += 1 / SCALE) {
    for (let x = 0.16; x < CARD_LENGTH - 0.16; x += 1 / SCALE) {
      if (like(x, y, 0.016, 0.04) < LEAST_FILL || fillAt(like, layout, x, y) < LEAST_FILL) continue;
      const strength = standingOut(like, layout, x, y);
      if (strength > 0.2) found.push({ point: [x, y], strength });
    }
  }
  const spots: Spot[] = [];
  const fills: number[] = [];
  for (const spot of found.sort((first, second) => second.strength - first.strength)) {
    const [x, y] = spot.point;
    const isNear = ({ point }: Spot): boolean =>
      Math.abs(point[0] - x) < 0.7 * layout.pitch && Math.abs(point[1] - y) < 0.13;
    if (spots.length >= 1.5 * positionCount(layout) || spots.some(isNear)) continue;
    spots.push(spot);
    fills.push(fillAt(like, layout, x, y));
  }
  // Heavy print can pass for a faint hole, but not beside true ones.
  const fullest = median(fills.slice(0, 5));
  return spots.filter((_, index) => fills[index]! > 0.78 * fullest);
}

function classified(surface: Surface, like: Likeness, layout: Layout, grid: Grid): Holes {
  const centres = times(positionCount(layout), (at) => centreOfPosition(layout, at));
  const points = centres.map(grid.place);
  const fills = points.map(([x, y]) => fillAt(like, layout, x, y));
  const fillOf = ({ point }: Spot): number => fillAt(like, layout, ...point);
  const full = grid.spots.length > 0 ? median(grid.spots.map(fillOf)) : 1;
  // Each row has its own printed digit, and so its own fill where it is not punched.
  const bare = times(ROWS, (row) => {
    const inRow = fills.slice(row * layout.places, (row + 1) * layout.places);
    return Math.max(quantile(inRow.filter((fill) => fill < 0.7 * full), 0.5), 0);
  });
  const readings = points.map(([x, y], at): [boolean, number] => {
    const empty = bare[Math.floor(at / layout.places)]!;
    const lead = (fills[at]! - empty) / (full - empty) - 0.58;
    const confidence = clamp(Math.abs(lead) / 0.3, 0, 1);
    const ends = endsAt(like, x, y).map((end) => end / full);
    const isCovered = surface.isCovered(centres[at]!);
    if (lead <= 0) return [false, isCovered ? Math.min(confidence, OBSCURED) : confidence];
    const isBlot = Math.min(...ends) > 0.6 || standingOut(like, layout, x, y) < 0.15 * full;
    const isUnclear = isBlot || isCovered || Math.max(...ends) > 0.75;
    return [!isBlot, isUnclear ? Math.min(confidence, OBSCURED) : confidence];
  });
  const confidences = readings.map(([, confidence]) => confidence);
  for (const { point } of grid.strays) confidences[nearestPosition(layout, point)] = OBSCURED;
  return { layout, grid, punched: readings.map(([isHole]) => isHole), confidences };
}

function holesShowing(surface: Surface, tint: Colour): Holes {
  const like = likenessTo(surface, tint);
  const fits = [LAYOUTS[80], LAYOUTS[90]].map((layout) => ({
    layout,
    grid: fitGrid(layout, spotsOf(like, layout)),
  }));
  const { layout, grid } = best(fits, (fit) => gridScore(fit.grid) * fit.layout.holeWidth ** 0.5);
  return classified(surface, like, layout, grid);
}

/** Grows with the holes that lie where a punch puts them, and falls with those that do not. */
export function gridScore({ spots, strays }: Grid): number {
  const weight = (some: readonly Spot[]): number => sum(some.map(({ strength }) => strength ** 2));
  return weight(spots) - weight(strays);
}

/** Holes mostly show the ground. Failing that they may be in shadow, or have a lamp behind them. */
export function findHoles(surface: Surface): Holes {
  const { ground } = surface;
  const isDistinct = ground && Math.sqrt(dot(ground, ground)) > LEAST_CONTRAST;
  const tried: Holes[] = [];
  for (const tint of [...(isDistinct ? [ground] : []), BLACK, LIT]) {
    const holes = holesShowing(surface, tint);
    if (tint === ground && gridScore(holes.grid) > 0.5) return holes;
    tried.push(holes);
  }
  return best(tried, ({ grid }) => gridScore(grid));
}

/** Where the holes were looked for, in inches. */
export function pointOfPosition({ layout, grid }: Holes, position: number): Point {
  return grid.place(centreOfPosition(layout, position));
}
