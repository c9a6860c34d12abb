// The colour of the bare card at each place, which takes out uneven light, and what differs from it.
import type { Corners, Point } from './geometry.ts';
import { CARD_HEIGHT, CARD_LENGTH, ROW_PITCH, ROWS } from './layout.ts';
import {
  brightnessOf,
  cardMapping,
  type Colour,
  colourAt,
  isWithin,
  type Picture,
  straightened,
} from './picture.ts';
import { clamp, dot, median, quantile, robustFit, sum, surfaceTerms, times } from './statistics.ts';

/** Pixels to the inch of a straightened card. */
export const SCALE = 128;
/** The paper is sampled between the rows, where no hole can be, in patches of this length. */
const PATCH = 0.125;
const PATCHES = CARD_LENGTH / PATCH;
const BANDS = ROWS + 1;
/** Added to both sides of a ratio of colours, so that noise in the dark does not swamp it. */
const DARK = 24;
/** By how much of itself a patch's colour may stray before something is taken to lie on it. */
const STRAY = 0.16;
const FAR_ASTRAY = 0.5;

export interface Surface {
  readonly width: number;
  readonly height: number;
  /** Red, green and blue at each pixel: 0 for the paper's own, -1 for none, 1 for twice as much. */
  readonly tints: Float32Array;
  /** The tint of what lies round the card, if the picture shows any. */
  readonly ground: Colour | undefined;
  /** Whether something, a thumb perhaps, lies just above or below this point of a row. */
  isCovered(point: Point): boolean;
}

function patchColour({ data, width }: Picture, patch: number, band: number): Colour {
  const left = Math.round(patch * PATCH * SCALE);
  const top = Math.round((band + 0.5) * ROW_PITCH * SCALE) - 4;
  const values = new Float32Array(40);
  return times(3, (channel) => {
    for (let at = 0; at < values.length; at++)
      values[at] = data[((top + 2 * (at >> 3)) * width + left + 2 * (at & 7)) * 4 + channel]!;
    // Print is darker than paper.
    return quantile(values, 0.7);
  });
}

function tintOf(colour: Colour, paper: Colour): Colour {
  return colour.map((value, channel) => (value + DARK) / (paper[channel]! + DARK) - 1);
}

/** What each patch would be under smooth light. A stripe may give a whole band its own colour. */
function expectedColours(patches: readonly Colour[]): Colour[] {
  const terms = patches.map((_, at) =>
    surfaceTerms((2 * (at % PATCHES)) / PATCHES - 1, (2 * Math.floor(at / PATCHES)) / BANDS - 1),
  );
  const channels = times(3, (channel) => {
    const seen = patches.map((colour, at) => ({ terms: terms[at]!, value: colour[channel]! }));
    const weights = robustFit(seen, 6);
    const errors = seen.map(({ value }, at) => value - dot(terms[at]!, weights));
    const stripes = times(BANDS, (at) => median(errors.slice(at * PATCHES, (at + 1) * PATCHES)));
    return terms.map((each, at) => dot(each, weights) + stripes[Math.floor(at / PATCHES)]!);
  });
  return patches.map((_, at) => channels.map((values) => Math.max(values[at]!, 0)));
}

function tintsOf({ width, height, data }: Picture, patches: readonly Colour[]): Float32Array {
  const tints = new Float32Array(width * height * 3);
  const line = new Float32Array(PATCHES * 3);
  for (let y = 0; y < height; y++) {
    const band = clamp((y + 0.5) / SCALE / ROW_PITCH - 0.5, 0, BANDS - 1.001);
    const first = Math.floor(band) * PATCHES;
    for (let at = 0; at < line.length; at++) {
      const above = patches[first + Math.floor(at / 3)]![at % 3]!;
      const below = patches[first + PATCHES + Math.floor(at / 3)]![at % 3]!;
      line[at] = above + (band % 1) * (below - above) + DARK;
    }
    for (let x = 0; x < width; x++) {
      const patch = clamp((x + 0.5) / SCALE / PATCH - 0.5, 0, PATCHES - 1.001);
      const pixel = y * width + x;
      const share = patch - (patch | 0);
      for (let channel = 0, at = (patch | 0) * 3; channel < 3; channel++, at++) {
        const paper = line[at]! + share * (line[at + 3]! - line[at]!);
        tints[pixel * 3 + channel] = (data[pixel * 4 + channel]! + DARK) / paper - 1;
      }
    }
  }
  return tints;
}

function groundTint(picture: Picture, corners: Corners, patches: Colour[]): Colour | undefined {
  const toPicture = cardMapping(corners);
  const gap = 0.09;
  const rim = [
    ...times(PATCHES, (at) => [(at + 0.5) * PATCH, -gap, at]),
    ...times(PATCHES, (at) => [(at + 0.5) * PATCH, CARD_HEIGHT + gap, ROWS * PATCHES + at]),
    ...times(BANDS, (at) => [-gap, (at + 0.5) * ROW_PITCH, at * PATCHES + 1]),
    ...times(BANDS, (at) => [CARD_LENGTH + gap, (at + 0.5) * ROW_PITCH, (at + 1) * PATCHES - 2]),
  ];
  const tints = rim.flatMap(([x, y, patch]) => {
    const point = toPicture(x!, y!);
    return isWithin(picture, point) ? [tintOf(colourAt(picture, point), patches[patch!]!)] : [];
  });
  if (tints.length < BANDS) return undefined;
  return times(3, (channel) => median(tints.map((tint) => tint[channel]!)));
}

/** These may have been cut or rounded away. */
function isAtCorner(patch: number): boolean {
  const [fromEnd, fromEdge] = distancesInward(patch);
  return fromEnd + fromEdge < 2;
}

function distancesInward(patch: number): [number, number] {
  const [along, band] = [patch % PATCHES, Math.floor(patch / PATCHES)];
  return [Math.min(along, PATCHES - 1 - along), Math.min(band, BANDS - 1 - band)];
}

function strength(tint: Colour): number {
  return Math.max(...tint.map(Math.abs));
}

function strayPatches(tints: readonly Colour[]): boolean[] {
  // What dims much of the card without colouring it is a shadow, and holes can be read in that.
  const isShadowed = tints.filter((tint) => strength(tint) > STRAY).length > 0.12 * tints.length;
  return tints.map((tint) => {
    const isColoured = tint.some((value) => Math.abs(value - brightnessOf(tint)) > STRAY / 2);
    return strength(tint) > (isShadowed && !isColoured ? FAR_ASTRAY : STRAY);
  });
}

/** Dense print strays too, but a thumb or a clip comes in from an edge, and a label is tall. */
function coveredPatches(tints: readonly Colour[], astray: readonly boolean[]): boolean[] {
  const isTall = (at: number): boolean =>
    [-PATCHES, PATCHES].some((step) => astray[at + step] && astray[at + step + 1]);
  return astray.map(
    (isAstray, at) =>
      isAstray && (isTall(at) || distancesInward(at)[1] === 0 || strength(tints[at]!) > FAR_ASTRAY),
  );
}

export function surfaceOf(picture: Picture, corners: Corners): Surface {
  const flat = straightened(picture, corners, SCALE);
  const seen = times(PATCHES * BANDS, (at) =>
    patchColour(flat, at % PATCHES, Math.floor(at / PATCHES)),
  );
  const expected = expectedColours(seen);
  const tints = seen.map((colour, at) =>
    isAtCorner(at) ? [0, 0, 0] : tintOf(colour, expected[at]!),
  );
  const astray = strayPatches(tints);
  const covered = coveredPatches(tints, astray);
  const patches = seen.map((colour, at) => (astray[at] || isAtCorner(at) ? expected[at]! : colour));
  return {
    width: flat.width,
    height: flat.height,
    tints: tintsOf(flat, patches),
    ground: groundTint(picture, corners, patches),
    isCovered([x, y]) {
      const above = (Math.round(y / ROW_PITCH) - 1) * PATCHES;
      const nearby = [x - 0.04, x + 0.04].map((each) => above + Math.floor(each / PATCH));
      return nearby.some((at) => covered[at] || covered[at + PATCHES]);
    },
  };
}

/** The mean over what would be the middle of a hole. */
export function tintAt({ width, tints }: Surface, [x, y]: Point): Colour {
  const first = (Math.round(y * SCALE) - 5) * width + Math.round(x * SCALE) - 2;
  const pixels = times(40, (at) => first + (at >> 2) * width + (at & 3));
  return times(3, (channel) => sum(pixels.map((at) => tints[at * 3 + channel] ?? 0)) / 40);
}

/** Gives the mean over a box, from its centre and half its size in inches. */
export type Likeness = (x: number, y: number, halfWidth: number, halfHeight: number) => number;

/** How like a tint the card is: 0 where it is bare, and 1 where it has that tint or more. */
export function likenessTo({ width, height, tints }: Surface, tint: Colour): Likeness {
  const [red, green, blue] = tint.map((value) => value / dot(tint, tint));
  const stride = width + 1;
  const sums = new Float64Array(stride * (height + 1));
  for (let y = 0, from = 0; y < height; y++) {
    for (let to = (y + 1) * stride + 1, run = 0; to < (y + 2) * stride; to++, from += 3) {
      const share = tints[from]! * red! + tints[from + 1]! * green! + tints[from + 2]! * blue!;
      run += clamp(share, -0.15, 1.1);
      sums[to] = sums[to - stride]! + run;
    }
  }
  return (x, y, halfWidth, halfHeight) => {
    const across = (2 * halfWidth * SCALE + 0.5) | 0 || 1;
    const down = (2 * halfHeight * SCALE + 0.5) | 0 || 1;
    const left = clamp((x * SCALE - across / 2 + 0.5) | 0, 0, width - across);
    const top = clamp((y * SCALE - down / 2 + 0.5) | 0, 0, height - down) * stride + left;
    const bottom = top + down * stride;
    const total = sums[bottom + across]! - sums[bottom]! - sums[top + across]! + sums[top]!;
    return total / (across * down);
  };
}
