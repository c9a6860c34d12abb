// Patches of a picture that stand out from what lies round them. No one threshold suits every
// ground and light, so several are tried, on brightness and on colour.
import type { Point } from './geometry.ts';
import type { Picture } from './picture.ts';
import { dot, type Observation, quantile, robustFit, surfaceTerms } from './statistics.ts';

/** Shares of the way from a plane's lowest values to its highest. */
const THRESHOLDS = [0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9];
/** A plane that varies less than this holds only noise. */
const LEAST_RANGE = 6;
const LEAST_AREA = 900;
const MOST_REGIONS = 150;
/** Keeps the noise of dark pixels from counting as colour. */
const DARK = 40;

export interface Region {
  readonly area: number;
  readonly centre: Point;
  /** The pixels of its outer edge, clockwise. */
  readonly edge: readonly Point[];
}

function planeOf(
  { width, height, data }: Picture,
  value: (red: number, green: number, blue: number) => number,
): Float32Array {
  const plane = new Float32Array(width * height);
  for (let index = 0; index < plane.length; index++)
    plane[index] = value(data[index * 4]!, data[index * 4 + 1]!, data[index * 4 + 2]!);
  return plane;
}

/** Brightness as it would be if the picture's rim, which is mostly ground, were evenly lit. */
function evenlyLit(brightness: Float32Array, { width, height }: Picture): Float32Array {
  const rim: Observation[] = [];
  const observe = (x: number, y: number): void => {
    const index = Math.round(y * (height - 1)) * width + Math.round(x * (width - 1));
    rim.push({ terms: surfaceTerms(2 * x - 1, 2 * y - 1), value: brightness[index]! });
  };
  for (let share = 0; share < 1; share += 0.02) {
    for (const side of [0.01, 0.99]) {
      observe(share, side);
      observe(side, share);
    }
  }
  const weights = robustFit(rim, 4);
  const even = new Float32Array(brightness.length);
  for (let y = 0; y < height; y++) {
    const [left, right] = [-1, 1].map((x) => dot(weights, surfaceTerms(x, (2 * y) / height - 1)));
    for (let x = 0; x < width; x++) {
      const ground = Math.max(left! + ((right! - left!) * x) / width, 0);
      even[y * width + x] = (200 * (brightness[y * width + x]! + DARK)) / (ground + DARK);
    }
  }
  return even;
}

function planesOf(picture: Picture): Float32Array[] {
  const brightness = planeOf(picture, (red, green, blue) => (red + 2 * green + blue) / 4);
  return [
    evenlyLit(brightness, picture),
    planeOf(picture, (red, _, blue) => (255 * (red - blue)) / (red + blue + DARK)),
    brightness,
  ];
}

const STEPS_X = [1, 1, 0, -1, -1, -1, 0, 1];
const STEPS_Y = [0, 1, 1, 1, 0, -1, -1, -1];

/** Moore's tracing, from a region's first pixel. The mask has an empty frame, so it cannot stray. */
function edgeFrom(mask: Uint8Array, stride: number, start: number): Point[] {
  const edge: Point[] = [];
  const longest = 8 * (stride + mask.length / stride);
  let [index, heading] = [start, 0];
  do {
    edge.push([(index % stride) - 0.5, Math.floor(index / stride) - 0.5]);
    heading = (heading + 6) % 8;
    while (!mask[index + STEPS_Y[heading]! * stride + STEPS_X[heading]!])
      heading = (heading + 1) % 8;
    index += STEPS_Y[heading]! * stride + STEPS_X[heading]!;
  } while (index !== start && edge.length < longest);
  return edge;
}

const UNSEEN = 1;
const SEEN = 2;

/** Marks the region as seen, a run of pixels at a time. */
function flood(mask: Uint8Array, stride: number, start: number): Omit<Region, 'edge'> {
  let [area, totalX, totalY] = [0, 0, 0];
  const seeds = [start];
  for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
    if (mask[seed] !== UNSEEN) continue;
    let first = seed;
    while (mask[first - 1] === UNSEEN) first--;
    let end = first;
    for (; mask[end] === UNSEEN; end++) {
      mask[end] = SEEN;
      const above = end - stride;
      const below = end + stride;
      if (mask[above] === UNSEEN && (end === first || !mask[above - 1])) seeds.push(above);
      if (mask[below] === UNSEEN && (end === first || !mask[below - 1])) seeds.push(below);
    }
    area += end - first;
    totalX += (end - first) * ((first % stride) + (end - first) / 2);
    totalY += (end - first) * Math.floor(first / stride);
  }
  return { area, centre: [totalX / area, totalY / area] };
}

function regionsBeyond(plane: Float32Array, width: number, level: number, sign: number): Region[] {
  const [stride, height] = [width + 2, plane.length / width];
  const mask = new Uint8Array(stride * (height + 2));
  for (let y = 0; y < height; y++) {
    for (let from = y * width, to = (y + 1) * stride + 1; from < (y + 1) * width; from++, to++)
      mask[to] = sign * (plane[from]! - level) > 0 ? UNSEEN : 0;
  }
  const regions: Region[] = [];
  for (let start = mask.indexOf(UNSEEN); start >= 0; start = mask.indexOf(UNSEEN, start)) {
    const region = flood(mask, stride, start);
    if (region.area >= LEAST_AREA && regions.length < MOST_REGIONS)
      regions.push({ ...region, edge: edgeFrom(mask, stride, start) });
  }
  return regions;
}

/** The regions that each threshold gives. */
export function* partitionsOf(picture: Picture): Generator<Region[]> {
  for (const plane of planesOf(picture)) {
    const sample = Array.from({ length: plane.length / 37 }, (_, index) => plane[index * 37]!);
    const [low, high] = [quantile(sample, 0.01), quantile(sample, 0.99)];
    if (high - low < LEAST_RANGE) continue;
    for (const share of THRESHOLDS) {
      for (const sign of [1, -1])
        yield regionsBeyond(plane, picture.width, low + share * (high - low), sign);
    }
  }
}
