// An upright panel that may be turned towards the operator, as the console's two wings are.
import { svg } from 'lit';
import { type Point, pointsOf, project, type Rect, type Span } from '../../room/perspective.ts';
import type { Drawing } from '../../room/shapes.ts';

export class Plane {
  /** Each end is an x and a depth in the room. Things on it are placed by inches from its left. */
  constructor(
    private readonly left: Point,
    private readonly right: Point,
    readonly width: number,
  ) {}

  at(x: number, height: number): Point {
    const along = (axis: 0 | 1): number =>
      this.left[axis] + ((this.right[axis] - this.left[axis]) * x) / this.width;
    return project(along(0), height, along(1));
  }

  corners([bottom, top]: Span, [from, to]: Span = [0, this.width]): string {
    return pointsOf([
      this.at(from, bottom),
      this.at(from, top),
      this.at(to, top),
      this.at(to, bottom),
    ]);
  }

  cover([bottom, top]: Span): Rect {
    const [a, b] = [this.at(0, top), this.at(this.width, top)];
    const y = Math.min(a[1], b[1]);
    const lowest = Math.max(this.at(0, bottom)[1], this.at(this.width, bottom)[1]);
    return { x: a[0], y, width: b[0] - a[0], height: lowest - y };
  }

  /** SVG has no perspective, so each small part gets the slant that is right for its own place. */
  near(x: number, height: number, ...parts: Drawing[]): Drawing {
    const [origin, across, down] = [
      this.at(x, height),
      this.at(x + 1, height),
      this.at(x, height - 1),
    ];
    const matrix = [
      across[0] - origin[0],
      across[1] - origin[1],
      0,
      down[1] - origin[1],
      ...origin,
    ];
    return svg`<g transform="matrix(${matrix.map((each) => each.toFixed(4)).join(' ')})">${parts}</g>`;
  }
}
