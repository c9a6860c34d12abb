// Reads punched cards from a photograph or a scan: pixels in; cards, confidences and corners out.
import { InputError } from '../../basics/errors.ts';
import { closeEdges, cutCorner } from './edges.ts';
import {
  centreOf,
  contains,
  type Corners,
  cornersFrom,
  isConvex,
  sideLengths,
  signedArea,
} from './geometry.ts';
import { findHoles, gridScore, type Holes } from './holes.ts';
import { CARD_HEIGHT, CARD_LENGTH, cardOfHoles, centreOfPosition } from './layout.ts';
import { orientationOf } from './orientation.ts';
import { findOutlines, type Outline } from './outlines.ts';
import { surfaceOf } from './paper.ts';
import { cardMapping, isWithin, type Picture } from './picture.ts';
import { printingOf } from './printing.ts';
import {
  type CardReading,
  doubtfulColumns,
  type Face,
  type PictureReading,
  turnedReading,
} from './reading.ts';

/** Four pixels to a column. */
const LEAST_LENGTH = 340;
const LEAST_SHARPNESS = 0.52;
/** Outlines that are tried and found to be no card, before the search is given up. */
const MOST_FAILURES = 10;
/** In columns. Past a half, the holes would fit the next columns as well. */
const SAFE_SHIFT = 0.42;

const NO_CARD =
  'no punched card can be found in it. Lay the whole card flat on a plain dark ground, with ground showing all round it, and take the picture from above';
const TOO_SMALL = `is too small to read. Move closer or scan at 150 dots to the inch; a card must be at least ${LEAST_LENGTH} pixels long`;
const TOO_BLURRED =
  'is too blurred to read. Use more light, hold the camera still and let it focus on the card';

interface Find {
  readonly outline: Outline;
  readonly reading: CardReading;
  readonly score: number;
  /** Nothing would be gained by trying other outlines of the same card. */
  readonly isClean: boolean;
}

function readingOf(picture: Picture, corners: Corners, holes: Holes): CardReading {
  const { layout, grid, punched } = holes;
  const toPicture = cardMapping(corners);
  const confidences = holes.confidences.map((confidence, at) =>
    isWithin(picture, toPicture(...centreOfPosition(layout, at))) ? confidence : 0,
  );
  const cautions = [
    ...(punched.includes(true) ? [] : ['no holes can be seen, so it is taken as blank']),
    ...(grid.shift > SAFE_SHIFT ? ['its holes are out of register, and may be a column out'] : []),
  ];
  return { card: cardOfHoles(layout, punched), confidences, corners, isSettled: true, cautions };
}

/** For corners that the user has placed, which also say which way round the card is. */
export function readCardAt(picture: Picture, corners: Corners): CardReading {
  if (!isConvex(corners)) throw new InputError('those corners do not enclose a card');
  return readingOf(picture, corners, findHoles(surfaceOf(picture, corners)));
}

function lengthOf(corners: Corners): number {
  const [top, , bottom] = sideLengths(corners);
  return (top! + bottom!) / 2;
}

function hasCardShape(corners: Corners): boolean {
  const aspect = lengthOf(corners) ** 2 / Math.abs(signedArea(corners));
  return Math.abs(Math.log(aspect / (CARD_LENGTH / CARD_HEIGHT))) < 0.2;
}

/** Gives the card, or what is wrong with what seems to be one, or nothing if it is none. */
function examine(picture: Picture, outline: Outline, face?: Face): Find | string | undefined {
  const {
    corners: found,
    sharpness,
    areAllSeen,
  } = closeEdges(picture, outline.corners, outline.slack);
  // Where nothing else tells, a card is taken to be the way up that it is in the picture.
  const corners = cornersFrom((at) => found[(at + (found[0][0] < found[1][0] ? 0 : 2)) % 4]!);
  if (lengthOf(corners) < LEAST_LENGTH)
    return areAllSeen && hasCardShape(corners) ? TOO_SMALL : undefined;
  if (sharpness < LEAST_SHARPNESS) return hasCardShape(corners) ? TOO_BLURRED : undefined;
  const surface = surfaceOf(picture, corners);
  const holes = findHoles(surface);
  const { spots, strays, shift } = holes.grid;
  const printing = printingOf(surface, holes);
  const cut = cutCorner(picture, corners);
  const looksLikeOne =
    (areAllSeen && cut !== undefined) || printing.digitRows.filter(Boolean).length === 10;
  const isPunched = spots.length >= 4 + 3 * strays.length;
  const isBare = looksLikeOne && hasCardShape(corners) && strays.length <= 2;
  if (!isPunched && !isBare) return undefined;
  const { turn, isSettled } = orientationOf({ ...holes, printing, cutCorner: cut, face });
  const reading = turnedReading({ ...readingOf(picture, corners, holes), isSettled }, turn);
  const isClean = isPunched && shift < 0.3 && doubtfulColumns(reading).length === 0;
  return { outline, reading, score: gridScore(holes.grid) * (1 - shift / 2), isClean };
}

function overlap(first: Corners, second: Corners): boolean {
  return contains(first, centreOf(second)) || contains(second, centreOf(first));
}

/** Row by row from the top, and each row from the left. */
function inReadingOrder(cards: readonly CardReading[]): CardReading[] {
  const x = ({ corners }: CardReading): number => centreOf(corners)[0];
  const y = ({ corners }: CardReading): number => centreOf(corners)[1];
  const ordered: CardReading[] = [];
  let rest = cards.toSorted((first, second) => y(first) - y(second));
  while (rest.length > 0) {
    const [, upper, lower] = rest[0]!.corners.map((corner) => corner[1]).sort((a, b) => a - b);
    const reach = Math.max(lower! - upper!, lengthOf(rest[0]!.corners) * 0.44) / 2;
    const limit = y(rest[0]!) + reach;
    ordered.push(...rest.filter((card) => y(card) <= limit).sort((a, b) => x(a) - x(b)));
    rest = rest.filter((card) => y(card) > limit);
  }
  return ordered;
}

/** Cards that touch, or run out of the picture, have no outline, and must not go unmentioned. */
function leftOver(picture: Picture, finds: readonly Find[], refused: readonly Outline[]): string[] {
  const { outline } = finds[0]!;
  const unread = refused.map(({ corners }) => ({
    area: signedArea(corners),
    centre: centreOf(corners),
  }));
  const missed = [...outline.fellows, ...unread].find(
    ({ area, centre }) =>
      area > 0.4 * signedArea(outline.corners) &&
      !finds.some(({ reading }) => contains(reading.corners, centre)),
  );
  if (!missed) return [];
  const across = ['left', 'centre', 'right'][Math.floor((3 * missed.centre[0]) / picture.width)];
  const down = ['top', 'middle', 'bottom'][Math.floor((3 * missed.centre[1]) / picture.height)];
  return [
    `something at the ${down} ${across} may be a card, and was not read. Cards must be whole, sharp and clear of each other`,
  ];
}

/** Refuses, with advice, a picture in which no card can be read. */
export function readPicture(picture: Picture, face?: Face): PictureReading {
  if (Math.max(picture.width, picture.height) < LEAST_LENGTH) throw new InputError(TOO_SMALL);
  let finds: Find[] = [];
  const refusals = new Map<Outline, string>();
  let failures = 0;
  for (const outline of findOutlines(picture)) {
    const rivals = finds.filter(({ reading }) => overlap(reading.corners, outline.corners));
    if (rivals.some(({ isClean }) => isClean)) continue;
    if (rivals.length > 0 && failures >= MOST_FAILURES / 3) continue;
    const find = examine(picture, outline, face);
    if (typeof find === 'string') refusals.set(outline, find);
    else if (find && rivals.every(({ score }) => find.score > 1.05 * score + 0.1))
      finds = [...finds.filter((other) => !rivals.includes(other)), find];
    else if (++failures >= MOST_FAILURES) break;
  }
  if (finds.length === 0) throw new InputError([...refusals.values()][0] ?? NO_CARD);
  const cards = inReadingOrder(finds.map(({ reading }) => reading));
  return { cards, cautions: leftOver(picture, finds, [...refusals.keys()]) };
}
