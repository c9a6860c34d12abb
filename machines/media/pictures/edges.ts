// A card's edges, looked at closely in the full picture.
import {
  type Corners,
  cornersFrom,
  crossing,
  distanceAcross,
  fittedLine,
  isConvex,
  type Line,
  lineThrough,
  type Point,
  sideLengths,
  sidesOf,
} from './geometry.ts';
import { CARD_HEIGHT, CARD_LENGTH } from './layout.ts';
import { cardMapping, type Colour, colourAt, isWithin, type Picture } from './picture.ts';
import { best, median, sum, times } from './statistics.ts';

const STATIONS = 24;
const SEARCH_STEPS = 8;
/** No hole comes nearer to an edge than this, in inches. */
const BARE_MARGIN = 0.16;

export interface Edges {
  readonly corners: Corners;
  /** Of an edge's whole step in colour, the share that comes within 0.02 inch of it. */
  readonly sharpness: number;
  /** Whether all four are true edges, and not the picture's own or a mere change in the light. */
  readonly areAllSeen: boolean;
}

function difference(first: Colour, second: Colour): number {
  return Math.hypot(first[0]! - second[0]!, first[1]! - second[1]!, first[2]! - second[2]!);
}

function beside({ through, along }: Line, run: number, inward: number): Point {
  return [
    through[0] + run * along[0] - inward * along[1],
    through[1] + run * along[1] + inward * along[0],
  ];
}

/** Moves one side to where the colour changes fastest. `inch` and `slack` are in pixels. */
function closeSide(
  picture: Picture,
  side: Line,
  length: number,
  inch: number,
  slack: number,
): { line: Line; sharpness: number; isSeen: boolean } {
  const colour = (run: number, inward: number): Colour =>
    colourAt(picture, ...times(5, (at) => beside(side, run + (at - 2) * 0.02 * inch, inward)));
  const step = (run: number, inward: number, reach: number): number =>
    difference(colour(run, inward - reach), colour(run, inward + reach));
  const steepest = (run: number, about: number, range: number): number => {
    const offsets = times(2 * SEARCH_STEPS + 1, (at) => about + (at / SEARCH_STEPS - 1) * range);
    const reach = Math.max(0.012 * inch, 0.7, range / SEARCH_STEPS);
    return best(offsets, (offset) => step(run, offset, reach));
  };
  const deepest = Math.min(slack, BARE_MARGIN * inch);
  const [middle, range] = [(deepest - slack) / 2, (deepest + slack) / 2];
  const found = times(STATIONS, (station) => length * (0.12 + (0.76 * station) / (STATIONS - 1)))
    .filter((run) => isWithin(picture, beside(side, run, -deepest)))
    .map((run) => {
      const inward = steepest(run, steepest(run, middle, range), range / SEARCH_STEPS);
      const sharpness = step(run, inward, 0.02 * inch) / (step(run, inward, 0.1 * inch) + 1);
      return { point: beside(side, run, inward), sharpness };
    });
  // A scan may be cropped to the card, and then the picture's edge is all there is.
  if (found.length < STATIONS / 3) return { line: side, sharpness: 1, isSeen: false };
  const points = found.map(({ point }) => point);
  const near = (line: Line): Point[] =>
    points.filter((point) => Math.abs(distanceAcross(line, point)) < Math.max(0.012 * inch, 1));
  const half = Math.floor(points.length / 2);
  const chords = times(half, (index) => lineThrough(points[index]!, points[index + half]!));
  const agreeing = near(best(chords, (chord) => near(chord).length));
  return {
    line: agreeing.length >= half ? fittedLine(agreeing, side) : side,
    sharpness: median(found.map(({ sharpness }) => sharpness)),
    isSeen: agreeing.length >= half,
  };
}

export function closeEdges(picture: Picture, rough: Corners, slack: number): Edges {
  const lengths = sideLengths(rough);
  const inch = sum(lengths) / (2 * (CARD_LENGTH + CARD_HEIGHT));
  const sides = sidesOf(rough).map((side, at) =>
    closeSide(picture, side, lengths[at]!, inch, slack),
  );
  const corners = cornersFrom((at) => crossing(sides[(at + 3) % 4]!.line, sides[at]!.line));
  // A shadow softens one side of a pair, and a shaken camera both.
  const sharper = (at: number): number => Math.max(sides[at]!.sharpness, sides[at + 2]!.sharpness);
  return {
    corners: isConvex(corners) ? corners : rough,
    sharpness: Math.min(sharper(0), sharper(1)),
    areAllSeen: sides.every(({ isSeen }) => isSeen),
  };
}

/** Places near a corner, in inches, that a rounded corner covers and a cut one does not. */
const CUT_AWAY: readonly Point[] = [
  [0.05, 0.22],
  [0.04, 0.27],
  [0.09, 0.17],
];
const BESIDE_THE_CUT: readonly Point[] = [
  [0.05, 0.6],
  [0.08, 0.7],
  [0.12, 0.5],
];
const OUTSIDE: readonly Point[] = [
  [0.015, 0.015],
  [-0.06, 0.22],
  [-0.06, 0.1],
];

/** The corner that is cut off, if just one is. */
export function cutCorner(picture: Picture, corners: Corners): number | undefined {
  const toPicture = cardMapping(corners);
  const cut = [0, 1, 2, 3].filter((corner) => {
    const place = ([x, y]: Point): Point =>
      toPicture(corner % 3 === 0 ? x : CARD_LENGTH - x, corner < 2 ? y : CARD_HEIGHT - y);
    const colours = (points: readonly Point[]): Colour[] =>
      points.map((point) => colourAt(picture, place(point)));
    const paper = colourAt(picture, ...BESIDE_THE_CUT.map(place));
    const ground = colourAt(picture, ...OUTSIDE.map(place));
    const contrast = difference(paper, ground);
    const isGround = (colour: Colour): boolean => difference(colour, ground) < 0.45 * contrast;
    return contrast > 12 && colours(CUT_AWAY).every(isGround);
  });
  return cut.length === 1 ? cut[0] : undefined;
}
