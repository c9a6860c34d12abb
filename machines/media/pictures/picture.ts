import { type Corners, distance, type Mapping, perspective, type Point } from './geometry.ts';
import { CARD_HEIGHT, CARD_LENGTH } from './layout.ts';
import { clamp } from './statistics.ts';

/** Red, green, blue and opacity, a byte each, row by row. Opacity is not looked at. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

export type Colour = readonly number[];

export function blankPicture(width: number, height: number): Picture {
  return { width, height, data: new Uint8ClampedArray(width * height * 4).fill(255) };
}

export function brightnessOf(colour: Colour): number {
  return (colour[0]! + 2 * colour[1]! + colour[2]!) / 4;
}

export function isWithin({ width, height }: Picture, [x, y]: Point): boolean {
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

/** Adds the colour at a point to `total`. A pixel's centre lies at a half. */
function addColour({ width, height, data }: Picture, x: number, y: number, total: number[]): void {
  const across = clamp(x - 0.5, 0, width - 1.001);
  const down = clamp(y - 0.5, 0, height - 1.001);
  const right = across - (across | 0);
  const lower = down - (down | 0);
  const first = ((down | 0) * width + (across | 0)) * 4;
  for (let channel = 0; channel < 3; channel++) {
    const above = first + channel;
    const below = above + width * 4;
    const top = data[above]! + right * (data[above + 4]! - data[above]!);
    const bottom = data[below]! + right * (data[below + 4]! - data[below]!);
    total[channel]! += top + lower * (bottom - top);
  }
}

/** The mean of the colours at the points. */
export function colourAt(picture: Picture, ...points: Point[]): Colour {
  const total = [0, 0, 0];
  for (const [x, y] of points) addColour(picture, x, y, total);
  return total.map((channel) => channel / points.length);
}

/** Each square of `factor` pixels a side becomes one. */
export function reduced(picture: Picture, factor: number): Picture {
  if (factor <= 1) return picture;
  const { data, width } = picture;
  const small = blankPicture(Math.floor(width / factor), Math.floor(picture.height / factor));
  const area = factor * factor;
  for (let y = 0, to = 0; y < small.height; y++) {
    for (let x = 0; x < small.width; x++, to += 4) {
      let red = 0;
      let green = 0;
      let blue = 0;
      for (let line = y * factor; line < (y + 1) * factor; line++) {
        const start = (line * width + x * factor) * 4;
        for (let from = start; from < start + factor * 4; from += 4) {
          red += data[from]!;
          green += data[from + 1]!;
          blue += data[from + 2]!;
        }
      }
      small.data[to] = red / area;
      small.data[to + 1] = green / area;
      small.data[to + 2] = blue / area;
    }
  }
  return small;
}

/** From inches on the card to pixels in its picture. */
export function cardMapping(corners: Corners): Mapping {
  return perspective(corners, CARD_LENGTH, CARD_HEIGHT);
}

/** The card seen square on, at `scale` pixels to the inch, with `border` inches of its ground. */
export function straightened(
  picture: Picture,
  corners: Corners,
  scale: number,
  border = 0,
): Picture {
  const toPicture = cardMapping(corners);
  const pixels = (inches: number): number => Math.round((inches + 2 * border) * scale);
  const flat = blankPicture(pixels(CARD_LENGTH), pixels(CARD_HEIGHT));
  // Where the picture is much the finer, four samples keep thin print from turning into noise.
  const reach = distance(corners[0], corners[1]) / CARD_LENGTH / scale / 4;
  const samples = reach > 0.45 ? 4 : 1;
  const spread = samples === 1 ? 0 : reach;
  const total = [0.5, 0.5, 0.5];
  for (let y = 0, to = 0; y < flat.height; y++) {
    for (let x = 0; x < flat.width; x++, to += 4) {
      const point = toPicture((x + 0.5) / scale - border, (y + 0.5) / scale - border);
      total[0] = total[1] = total[2] = 0;
      for (let sample = 0; sample < samples; sample++) {
        const across = point[0] + (sample & 1 ? spread : -spread);
        addColour(picture, across, point[1] + (sample & 2 ? spread : -spread), total);
      }
      for (let channel = 0; channel < 3; channel++)
        flat.data[to + channel] = total[channel]! / samples;
    }
  }
  return flat;
}
