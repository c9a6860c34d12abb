// Where the room is seen from. A view never reaches past the edge of the painted backdrop.
import { PIXELS_PER_INCH, type Point, type Rect } from './perspective.ts';

/** What is painted of every room. */
export const BACKDROP: Rect = { x: -260, y: -110, width: 520, height: 345 };
/** Pixels to an inch at which the smallest button is as wide as a thumb. */
const MOST_SCALE = 160;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The point of the picture that is in the middle of the window, and the pixels to an inch. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

function allowedScale(scale: number, { width, height }: Size): number {
  return Math.max(Math.min(scale, MOST_SCALE), width / BACKDROP.width, height / BACKDROP.height);
}

export function confined(view: View, size: Size): View {
  const scale = allowedScale(view.scale, size);
  const within = (middle: number, from: number, length: number, pixels: number): number =>
    Math.min(Math.max(middle, from + pixels / scale / 2), from + length - pixels / scale / 2);
  return {
    x: within(view.x, BACKDROP.x, BACKDROP.width, size.width),
    y: within(view.y, BACKDROP.y, BACKDROP.height, size.height),
    scale,
  };
}

export function viewOf({ x, y, width, height }: Rect, size: Size): View {
  const scale = Math.min(size.width / width, size.height / height);
  return confined({ x: x + width / 2, y: y + height / 2, scale }, size);
}

/** The picture moves with the hand, by so many pixels. */
export function panned({ x, y, scale }: View, [across, down]: Point, size: Size): View {
  return confined({ x: x - across / scale, y: y - down / scale, scale }, size);
}

/** What is at the given pixel of the window stays there. */
export function zoomed(view: View, factor: number, [left, top]: Point, size: Size): View {
  const scale = allowedScale(view.scale * factor, size);
  const shift = 1 / view.scale - 1 / scale;
  const [x, y] = [
    view.x + (left - size.width / 2) * shift,
    view.y + (top - size.height / 2) * shift,
  ];
  return confined({ x, y, scale }, size);
}

export function transformOf({ x, y, scale }: View, { width, height }: Size): string {
  const [left, top] = [width / 2 - x * scale, height / 2 - y * scale];
  return `translate(${left}px,${top}px) scale(${scale / PIXELS_PER_INCH})`;
}
