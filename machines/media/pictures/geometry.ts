// Points, lines and perspective.

export type Point = readonly [x: number, y: number];
/** Of a card: top left, top right, bottom right and bottom left, as it is read. */
export type Corners = readonly [Point, Point, Point, Point];
export type Mapping = (x: number, y: number) => Point;

export interface Line {
  readonly through: Point;
  /** Of unit length. */
  readonly along: Point;
}

export function cornersFrom(make: (index: number) => Point): Corners {
  return [make(0), make(1), make(2), make(3)];
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

export function lineThrough(from: Point, to: Point): Line {
  const length = distance(from, to) || 1;
  return { through: from, along: [(to[0] - from[0]) / length, (to[1] - from[1]) / length] };
}

export function distanceAlong({ through, along }: Line, point: Point): number {
  return (point[0] - through[0]) * along[0] + (point[1] - through[1]) * along[1];
}

/** Positive to the right of the line, with y downwards. */
export function distanceAcross({ through, along }: Line, point: Point): number {
  return (point[1] - through[1]) * along[0] - (point[0] - through[0]) * along[1];
}

export function crossing(first: Line, second: Line): Point {
  const sine = first.along[0] * second.along[1] - first.along[1] * second.along[0];
  const run = distanceAcross(second, first.through) / sine;
  return [first.through[0] + run * first.along[0], first.through[1] + run * first.along[1]];
}

export function centreOf(points: readonly Point[]): Point {
  const mean = (axis: 0 | 1): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/** By least squares, pointing the same way as `rough`. */
export function fittedLine(points: readonly Point[], rough: Line): Line {
  const through = centreOf(points);
  const centred = { through, along: rough.along };
  let spread = 1e-9;
  let lean = 0;
  for (const point of points) {
    const run = distanceAlong(centred, point);
    spread += run * run;
    lean += run * distanceAcross(centred, point);
  }
  const angle = Math.atan2(rough.along[1], rough.along[0]) + Math.atan(lean / spread);
  return { through, along: [Math.cos(angle), Math.sin(angle)] };
}

export function sidesOf(corners: Corners): Line[] {
  return corners.map((corner, index) => lineThrough(corner, corners[(index + 1) % 4]!));
}

export function sideLengths(corners: Corners): number[] {
  return corners.map((corner, index) => distance(corner, corners[(index + 1) % 4]!));
}

/** Positive if the corners run clockwise, with y downwards. */
export function signedArea([a, b, c, d]: Corners): number {
  return ((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2;
}

export function contains(corners: Corners, point: Point): boolean {
  const sense = Math.sign(signedArea(corners));
  return sidesOf(corners).every((side) => sense * distanceAcross(side, point) > 0);
}

export function isConvex(corners: Corners): boolean {
  const sense = Math.sign(signedArea(corners));
  const opposite = (index: number): Point => corners[(index + 2) % 4]!;
  return sidesOf(corners).every((side, index) => sense * distanceAcross(side, opposite(index)) > 0);
}

/** The perspective that takes a rectangle of this size to the corners. */
export function perspective([a, b, c, d]: Corners, width: number, height: number): Mapping {
  const [sumX, sumY] = [a[0] - b[0] + c[0] - d[0], a[1] - b[1] + c[1] - d[1]];
  const [rightX, rightY, bottomX, bottomY] = [b[0] - c[0], b[1] - c[1], d[0] - c[0], d[1] - c[1]];
  const determinant = rightX * bottomY - bottomX * rightY;
  const depthX = (sumX * bottomY - bottomX * sumY) / determinant;
  const depthY = (rightX * sumY - sumX * rightY) / determinant;
  const [left, top] = a;
  const [xByX, xByY] = [b[0] - left + depthX * b[0], d[0] - left + depthY * d[0]];
  const [yByX, yByY] = [b[1] - top + depthX * b[1], d[1] - top + depthY * d[1]];
  return (x, y) => {
    const across = x / width;
    const down = y / height;
    const depth = depthX * across + depthY * down + 1;
    return [
      (xByX * across + xByY * down + left) / depth,
      (yByX * across + yByY * down + top) / depth,
    ];
  };
}
