// Four-sided shapes that may be cards. Sides are found as straight stretches of a region's edge, so
// cut and rounded corners, and a thumb over an edge, do not move them.
import {
  type Corners,
  cornersFrom,
  crossing,
  distance,
  distanceAcross,
  distanceAlong,
  fittedLine,
  isConvex,
  type Line,
  lineThrough,
  type Point,
  sideLengths,
  signedArea,
} from './geometry.ts';
import { type Picture, reduced } from './picture.ts';
import { partitionsOf, type Region } from './regions.ts';
import { best, dot, sum, times } from './statistics.ts';

const OVERVIEW_PIXELS = 450_000;
const EDGE_SAMPLES = 160;
const MOST_LINES = 6;
/** A card is 2.27 times as long as it is high, before perspective. */
const LEAST_ASPECT = 1.35;
const MOST_ASPECT = 4;

export interface Patch {
  readonly area: number;
  readonly centre: Point;
}

export interface Outline {
  /** Clockwise, beginning with a long side. */
  readonly corners: Corners;
  /** The share of its sides that the region's edge follows. */
  readonly support: number;
  /** How far out the corners may be, in pixels. */
  readonly slack: number;
  /** Everything that its cleanest threshold picked out, itself included. */
  readonly fellows: readonly Patch[];
}

interface Stretch {
  readonly line: Line;
  readonly points: readonly Point[];
}

function straightStretches(samples: readonly Point[], tolerance: number): Stretch[] {
  const stretches: Stretch[] = [];
  let rest = samples;
  while (stretches.length < MOST_LINES && rest.length > 8) {
    const left = rest;
    const near = (line: Line): Point[] =>
      left.filter((point) => Math.abs(distanceAcross(line, point)) < tolerance);
    const chords = times(Math.floor(left.length / 4), (index) =>
      lineThrough(left[index * 4]!, left[(index * 4 + 7) % left.length]!),
    );
    const rough = best(chords, (chord) => near(chord).length);
    const line = fittedLine(near(fittedLine(near(rough), rough)), rough);
    const points = near(line);
    if (points.length < 5) break;
    stretches.push({ line, points });
    rest = left.filter((point) => !points.includes(point));
  }
  const heading = ({ line }: Stretch): number => Math.atan2(line.along[1], line.along[0]);
  return stretches.sort((first, second) => heading(first) - heading(second));
}

function choices<Item>(items: readonly Item[], count: number): Item[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, index) =>
    choices(items.slice(index + 1), count - 1).map((others) => [item, ...others]),
  );
}

type Shape = Pick<Outline, 'corners' | 'support'>;

function shapeOf(sides: readonly Stretch[], spacing: number): Shape[] {
  const before = (index: number): Line => sides[(index + 3) % 4]!.line;
  if (sides.some(({ line }, index) => Math.abs(dot(line.along, before(index).along)) > 0.7))
    return [];
  const corners = cornersFrom((index) => crossing(before(index), sides[index]!.line));
  if (signedArea(corners) <= 0 || !isConvex(corners)) return [];
  const lengths = sideLengths(corners);
  const followed = sides.map(({ line, points }, index) => {
    const side = { through: corners[index]!, along: line.along };
    const runs = points.map((point) => distanceAlong(side, point));
    // An edge that runs on past the corner belongs to something larger.
    return spacing * sum(runs.map((run) => (run >= -2 && run <= lengths[index]! + 2 ? 1 : -1)));
  });
  if (followed.some((length, index) => length < 0.25 * lengths[index]!)) return [];
  const ratio = (lengths[0]! + lengths[2]!) / (lengths[1]! + lengths[3]!);
  const aspect = Math.max(ratio, 1 / ratio);
  const support = sum(followed) / sum(lengths);
  if (aspect < LEAST_ASPECT || aspect > MOST_ASPECT || support < 0.5) return [];
  return [
    { corners: cornersFrom((index) => corners[(index + (ratio > 1 ? 0 : 1)) % 4]!), support },
  ];
}

/** Points at equal distances along the edge, and that distance. */
function evenSamples(edge: readonly Point[]): [Point[], number] {
  const coarse = edge.filter((_, index) => index % 2 === 0);
  const steps = coarse.map((point, index) => distance(point, coarse.at(index - 1)!));
  const spacing = Math.max(sum(steps) / EDGE_SAMPLES, 2);
  let run = 0;
  const samples = coarse.filter((_, index) => {
    const before = Math.floor(run / spacing);
    return Math.floor((run += steps[index]!) / spacing) > before;
  });
  return [samples, sum(steps) / samples.length];
}

function shapeOfRegion({ edge, area }: Region): Shape | undefined {
  const [samples, spacing] = evenSamples(edge);
  const stretches = straightStretches(samples, 1 + Math.sqrt(area) / 150);
  const shapes = choices(stretches, 4)
    .flatMap((sides) => shapeOf(sides, spacing))
    .filter(({ corners }) => area > 0.4 * signedArea(corners));
  return shapes.length > 0 ? best(shapes, ({ support }) => support) : undefined;
}

function isSame(first: Outline, second: Outline): boolean {
  const isNear = (corner: Point): boolean =>
    second.corners.some((other) => distance(corner, other) < first.slack);
  return first.corners.every(isNear);
}

/** The likeliest first: those that many thresholds agree on. */
export function findOutlines(picture: Picture): Outline[] {
  const factor = Math.ceil(Math.sqrt((picture.width * picture.height) / OVERVIEW_PIXELS));
  const enlarged = ([x, y]: Point): Point => [x * factor, y * factor];
  const groups: Outline[][] = [];
  for (const regions of partitionsOf(reduced(picture, factor))) {
    const fellows = regions.map(({ area, centre }) => ({
      area: area * factor * factor,
      centre: enlarged(centre),
    }));
    for (const shape of regions.map(shapeOfRegion)) {
      if (!shape) continue;
      const corners = cornersFrom((index) => enlarged(shape.corners[index]!));
      const outline = { corners, support: shape.support, slack: 3 * factor, fellows };
      const group = groups.find(([first]) => isSame(first!, outline));
      if (group) group.push(outline);
      else groups.push([outline]);
    }
  }
  const votes = (group: Outline[]): number => sum(group.map(({ support }) => support ** 4));
  return groups
    .sort((first, second) => votes(second) - votes(first))
    .map((group) => ({
      ...best(group, ({ support }) => Math.round(support * 20)),
      fellows: best(group, ({ fellows }) => -sum(fellows.map(({ area }) => area))).fellows,
    }));
}
