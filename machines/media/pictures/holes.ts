// Which positions are punched. A hole shows the ground over the whole of its shape, and has paper
// round it; print and handwriting leave gaps in that shape, or run on past it.
import { distance, type Point } from './geometry.ts';
import { type Grid, fitGrid, type Spot } from './grid.ts';
import {
  CARD_HEIGHT,
  CARD_LENGTH,
  centreOfPosition,
  type Layout,
  LAYOUTS,
  positionCount,
  ROWS,
} from './layout.ts';
import { type Likeness, likenessTo, SCALE, type Surface, tintAt } from './paper.ts';
import { brightnessOf, type Colour } from './picture.ts';
import { endsAt, fillAt, standingOut } from './shapes.ts';
import { best, clamp, dot, median, sum, times } from './statistics.ts';

export const BLACK: Colour = [-0.85, -0.85, -0.85];
const LIT: Colour = [0.25, 0.25, 0.25];
const LEAST_CONTRAST = 0.06;
const LEAST_FILL = 0.5;
const NEIGHBOURS = 15;
/** A hole's fill varies more than its colour, since it is measured close to the rim. */
const FILL_WEIGHT = 0.35;
/** The confidence of a position that cannot be seen properly. */
const OBSCURED = 0.2;

export interface Holes {
  readonly layout: Layout;
  readonly grid: Grid;
  /** For each position. */
  readonly punched: readonly boolean[];
  readonly confidences: readonly number[];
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

/**
 * A pen stroke over a printed digit can nearly fill a hole's shape. But the holes near it are more
 * like each other, in fill and in colour, than it is like them.
 */
function isUnlikeItsNeighbours(
  point: Point,
  { spots }: Grid,
  look: (at: Point) => number[],
): boolean {
  const away = (spot: Spot): number => distance(spot.point, point);
  const others = spots.filter((spot) => away(spot) > 0.04).sort((a, b) => away(a) - away(b));
  if (others.length < 5) return false;
  const looks = others.slice(0, NEIGHBOURS).map((spot) => look(spot.point));
  return look(point).some((value, measure) => {
    const values = looks.map((each) => each[measure]!);
    const usual = median(values);
    const spread = median(values.map((each) => Math.abs(each - usual)));
    return Math.abs(value - usual) > 3.5 * spread + 0.08;
  });
}

/** Each row has its own printed digit, and so its own fill where it is not punched. */
function bareFills(fills: readonly number[], { places }: Layout, full: number): number[] {
  return times(ROWS, (row) => {
    const inRow = fills.slice(row * places, (row + 1) * places);
    return Math.max(median(inRow.filter((fill) => fill < 0.7 * full)), 0);
  });
}

function classified(
  surface: Surface,
  tint: Colour,
  like: Likeness,
  layout: Layout,
  grid: Grid,
): Holes {
  const centres = times(positionCount(layout), (at) => centreOfPosition(layout, at));
  const points = centres.map(grid.place);
  // A scanner's uneven feed leaves single holes a little off any smooth grid.
  for (const { point } of grid.spots) {
    const position = grid.positionAt(point);
    points[position] = best([point, points[position]!], (each) => fillAt(like, layout, ...each));
  }
  const fillOf = (point: Point): number => fillAt(like, layout, ...point);
  const look = (point: Point): number[] => [fillOf(point) * FILL_WEIGHT, ...tintAt(surface, point)];
  const fills = points.map(fillOf);
  const full = grid.spots.length > 0 ? median(grid.spots.map(({ point }) => fillOf(point))) : 1;
  const bare = bareFills(fills, layout, full);
  const mayBeInk = (at: number): boolean => brightnessOf(tint) < 0 && fills[at]! < 0.95 * full;
  const readings = points.map((point, at): [isHole: boolean, confidence: number] => {
    const empty = bare[Math.floor(at / layout.places)]!;
    const lead = (fills[at]! - empty) / (full - empty) - 0.58;
    const confidence = clamp(Math.abs(lead) / 0.3, 0, 1);
    const obscured = Math.min(confidence, OBSCURED);
    const isCovered = surface.isCovered(centres[at]!);
    if (lead <= 0) return [false, isCovered ? obscured : confidence];
    const ends = endsAt(like, ...point).map((end) => end / full);
    const isBlot = Math.min(...ends) > 0.75 || standingOut(like, layout, ...point) < 0.12 * full;
    if (isBlot || (mayBeInk(at) && isUnlikeItsNeighbours(point, grid, look)))
      return [false, obscured];
    return [true, isCovered || Math.max(...ends) > 0.75 ? obscured : confidence];
  });
  const confidences = readings.map(([, confidence]) => confidence);
  for (const { point } of grid.strays) confidences[grid.positionAt(point)] = OBSCURED;
  return { layout, grid, punched: readings.map(([isHole]) => isHole), confidences };
}

function holesShowing(surface: Surface, tint: Colour): Holes {
  const like = likenessTo(surface, tint);
  const fits = [LAYOUTS[80], LAYOUTS[90]].map((layout) => ({
    layout,
    grid: fitGrid(layout, spotsOf(like, layout)),
  }));
  const { layout, grid } = best(
    fits,
    (fit) => Math.max(gridScore(fit.grid), 0) * fit.layout.holeWidth ** 0.5,
  );
  return classified(surface, tint, like, layout, grid);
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
