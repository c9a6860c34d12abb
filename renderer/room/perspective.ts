// One-point perspective. The room is measured in inches: x to the right, height up from the floor,
// depth away from the front row of cabinets. Faces that look at the viewer stay flat drawings.

const EYE_HEIGHT = 76;
const EYE_DISTANCE = 220;

/** CSS pixels to an inch of the picture, before the camera's own scale. */
export const PIXELS_PER_INCH = 10;

export type Point = readonly [x: number, y: number];

/** An area of the picture. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** From and to, along each of the room's axes. */
export type Span = readonly [number, number];

export function span(from: number, to: number): Span {
  return [from, to];
}

export interface Box {
  readonly x: Span;
  readonly height: Span;
  readonly depth: Span;
}

export function boxOf(x: Span, height: Span, depth: Span = [0, 0]): Box {
  return { x, height, depth };
}

function scaleAt(depth: number): number {
  return EYE_DISTANCE / (EYE_DISTANCE + depth);
}

export function project(x: number, height: number, depth: number): Point {
  return [x * scaleAt(depth), (EYE_HEIGHT - height) * scaleAt(depth)];
}

export function pointsOf(points: readonly Point[]): string {
  return points.map(([x, y]) => `${x.toFixed(3)},${y.toFixed(3)}`).join(' ');
}

export function grown({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

export function placementOf({ x, y, width, height }: Rect): string {
  const [left, top, across, down] = [x, y, width, height].map((inches) => inches * PIXELS_PER_INCH);
  return `left:${left}px;top:${top}px;width:${across}px;height:${down}px`;
}

/** Where a piece of equipment stands: its own measurements start at its front left foot. */
export class Stand {
  constructor(
    readonly x: number,
    readonly depth: number,
  ) {}

  at(x: number, height: number, depth = 0): Point {
    return project(this.x + x, height, this.depth + depth);
  }

  /** The transform for drawing on an upright plane, where y is minus the height. */
  face(depth = 0): string {
    const [x, y] = this.at(0, 0, depth);
    return `translate(${x} ${y}) scale(${scaleAt(this.depth + depth)})`;
  }

  /** The corners of a level surface. */
  level([left, right]: Span, height: number, [front, back]: Span): string {
    const corners: Point[] = [
      [left, front],
      [right, front],
      [right, back],
      [left, back],
    ];
    return pointsOf(corners.map(([x, depth]) => this.at(x, height, depth)));
  }

  /** The corners of an upright surface that runs away from the viewer. */
  flank(x: number, [bottom, top]: Span, [front, back]: Span): string {
    const corners: Point[] = [
      [bottom, front],
      [top, front],
      [top, back],
      [bottom, back],
    ];
    return pointsOf(corners.map(([height, depth]) => this.at(x, height, depth)));
  }

  /** The area of the picture that a box covers. */
  cover(x: Span, height: Span, depth: Span = [0, 0]): Rect {
    const corners = x.flatMap((a) => height.flatMap((b) => depth.map((c) => this.at(a, b, c))));
    const [xs, ys] = [corners.map(([across]) => across), corners.map(([, down]) => down)];
    const [left, top] = [Math.min(...xs), Math.min(...ys)];
    return { x: left, y: top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
  }

  coverBox({ x, height, depth }: Box): Rect {
    return this.cover(x, height, depth);
  }
}

export const ORIGIN = new Stand(0, 0);
