// Pressed covers with rounded shoulders, as equipment had before it was all folded square.
import { nothing, svg } from 'lit';
import { range } from '../component.ts';
import { type Paint, paint } from './paints.ts';
import { type Box, type Point, pointsOf, type Span, type Stand } from './perspective.ts';
import { type Drawing, onFace, slab } from './shapes.ts';

const ARC_STEPS = 20;

/** The hue, saturation and lightness of each finish's sides. Its front has a paint of that name. */
const TINTS = {
  cream: [44, 42, 80],
  lagoon: [181, 31, 36],
  putty: [46, 10, 55],
  gunmetal: [218, 9, 54],
  wrinkle: [200, 5, 33],
  charcoal: [278, 12, 19],
} as const;

export type Finish = keyof typeof TINTS;

/** Clockwise from the bottom left, as x and height. */
function outline([left, right]: Span, [bottom, top]: Span, radius: number): Point[] {
  const arc = (x: number, from: number): Point[] =>
    range(ARC_STEPS + 1).map((step) => {
      const angle = ((from - step / ARC_STEPS) * Math.PI) / 2;
      return [x + radius * Math.cos(angle), top - radius + radius * Math.sin(angle)];
    });
  return [[left, bottom], ...arc(left + radius, 2), ...arc(right - radius, 1), [right, bottom]];
}

/** A flat shape with only its upper corners rounded. */
export function arch(x: Span, height: Span, radius: number, fill: Paint, opacity = 1): Drawing {
  const points = pointsOf(outline(x, height, radius).map(([across, up]) => [across, -up]));
  return svg`<polygon points=${points} fill=${paint(fill)} opacity=${opacity}></polygon>`;
}

/** Each strip of the skin is shaded by how squarely it faces the light at the upper left. */
export function shell(
  stand: Stand,
  { x, height, depth }: Box,
  radius: number,
  finish: Finish,
): Drawing {
  const [hue, saturation, lightness] = TINTS[finish];
  const points = outline(x, height, radius);
  const strip = ([x1, height1]: Point, index: number): Drawing => {
    const [x0, height0] = points[index]!;
    const [a, b] = [stand.at(x0, height0, depth[0]), stand.at(x1, height1, depth[0])];
    const [c, d] = [stand.at(x1, height1, depth[1]), stand.at(x0, height0, depth[1])];
    const isSeen = (b[0] - a[0]) * (d[1] - a[1]) - (b[1] - a[1]) * (d[0] - a[0]) < 0;
    const light = Math.cos(Math.atan2(height1 - height0, x1 - x0) - 0.55);
    const colour = `hsl(${hue} ${saturation * (0.75 + 0.25 * light)}% ${lightness * (0.78 + 0.33 * light)}%)`;
    return isSeen
      ? svg`<polygon points=${pointsOf([a, b, c, d])} fill=${colour} stroke=${colour} stroke-width=".04"></polygon>`
      : nothing;
  };
  const front = ([finish, 'stipple', 'sheen', 'crown'] as const).map((fill) =>
    arch(x, height, radius, fill),
  );
  return [points.slice(1).map(strip), onFace(stand, depth[0], front)];
}

/** A bright moulding, with the shadow that it throws. */
export function trim(x: Span, height: number, thickness = 0.4): Drawing {
  return [
    slab(x, [height - thickness * 1.6, height], 'shade-down', 0, 0.8),
    slab(x, [height, height + thickness], 'steel', thickness / 2),
  ];
}
