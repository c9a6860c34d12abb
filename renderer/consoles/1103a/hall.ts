// An imagined computing laboratory of 1956, in the evening. The computer itself is the far wall.
import { svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { BACKDROP } from '../../room/camera.ts';
import { layer } from '../../room/fixture.ts';
import { ORIGIN, project, type Span, Stand } from '../../room/perspective.ts';
import { CEILING, glow, NEAREST, WALL_DEPTH, WIDTH } from '../../room/scenery.ts';
import {
  disc,
  door,
  type Drawing,
  glazing,
  handle,
  louvres,
  onFace,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';

const TILE = 18;
const BAY = 32;
const BAY_TOP = 100;

function floor(): Drawing {
  const tile = (x: number, depth: number): Drawing => {
    const light = ((x + depth) / TILE) % 2 === 0 ? 15 : 21;
    const corners = ORIGIN.level([x + 0.1, x + TILE - 0.1], 0, [depth + 0.2, depth + TILE - 0.2]);
    return svg`<polygon points=${corners} fill="hsl(205 12% ${(light + 2 * scatter(x + depth * 0.37)).toFixed(1)}%)"></polygon>`;
  };
  const rows = range(15).map((row) => 108 - row * TILE);
  return [
    surface(ORIGIN.level(WIDTH, 0, [NEAREST, WALL_DEPTH]), '#0d0f13'),
    rows.map((depth) => range(36).map((column) => tile((column - 18) * TILE, depth))),
    [-92, 0, 92].map((x) => glow(project(x, 0, -14), 56, 14, 0.3)),
  ];
}

function ceiling(): Drawing {
  const trough = (x: number): Drawing => [
    surface(ORIGIN.level([x - 5, x + 5], CEILING, [-90, 96]), '#555a63'),
    [-2.4, 2.4].map((tube) =>
      surface(ORIGIN.level([x + tube - 1.2, x + tube + 1.2], CEILING, [-88, 94]), '#f2f6f4'),
    ),
    glow(project(x, CEILING, 50), 36, 9, 0.4),
  ];
  return [
    surface(ORIGIN.level(WIDTH, CEILING, [NEAREST, WALL_DEPTH]), '#1c1f27'),
    [-200, -104, 104, 200].map(trough),
  ];
}

/** Rows of chassis behind a glass door, each valve with the glow of its heater. */
function valves([left, right]: Span): Drawing {
  const shelves = range(7).map((row) => 57 + row * 5.3);
  const places = shelves.flatMap((height) =>
    range(11).map((index) => ({ x: left + 1.6 + (index * (right - left - 3.2)) / 10, height })),
  );
  const path = (rise: number, length: number, share = 1): string =>
    places
      .filter(({ x, height }) => scatter(x + height * 3) < share)
      .map(({ x, height }) => `M${x.toFixed(2)} ${-height - rise}v${-length}`)
      .join('');
  return [
    slab([left, right], [55, 94], '#0b0a0c'),
    stroke(path(1.4, 0.6, 0.86), '#ff6a1e', 3.4, 0.1),
    stroke(path(0.8, 1.7), '#6c6a6c', 1.15, 0.55),
    stroke(path(2.5, 0), '#c9ccd2', 0.75, 0.6),
    stroke(path(1, 0.7, 0.86), '#ff7f2e', 0.6, 0.75),
    stroke(path(1.1, 0.3, 0.6), '#ffe0ae', 0.22),
    shelves.map((height) => slab([left, right], [height - 1, height + 0.3], 'steel', 0, 0.55)),
    glazing([left, right], [55, 94], 0.8),
  ];
}

function bay(left: number): Drawing {
  return [
    door([left, left + BAY], [4, BAY_TOP - 3], 'gunmetal'),
    slab([left, left + BAY], [4, BAY_TOP - 3], '#0b0d16', 0, 0.42),
    valves([left + 4, left + BAY - 4]),
    handle(left + BAY - 2, [40, 50]),
    louvres([left + 6, left + BAY - 6], 10, 14),
    disc(left + BAY / 2, BAY_TOP - 1.5, 0.6, '#6b4a16'),
  ];
}

export function hall(onFloor: Drawing): TemplateResult {
  const wall = [
    slab(WIDTH, [0, CEILING], '#252a35'),
    slab(WIDTH, [0, BAY_TOP], 'casting'),
    [-1, 1].map((side) => range(9).map((index) => bay(side * (96 + index * BAY) - BAY / 2))),
    slab(WIDTH, [BAY_TOP, BAY_TOP + 0.6], 'steel', 0, 0.7),
    [-130, 130].map((x) => glow([x, -104], 80, 34, 0.25)),
    slab(WIDTH, [0, 50], 'shade-up'),
    slab(WIDTH, [0, 4], '#0d0e12'),
  ];
  return layer(BACKDROP, [ceiling(), floor(), onFace(ORIGIN, WALL_DEPTH, wall), onFloor]);
}

/** The steel table in front of the console, with a linoleum top. */
export function table(x: Span, height: number, [front, back]: Span): TemplateResult {
  const stand = new Stand(0, front);
  const top = ORIGIN.level(x, height, [front, back]);
  const pedestal = (left: number): Drawing =>
    range(3).map((drawer) => [
      door([left, left + 16], [2 + drawer * 7.4, 9.4 + drawer * 7.4], 'gunmetal'),
      slab([left + 5.5, left + 10.5], [6.6 + drawer * 7.4, 7.2 + drawer * 7.4], 'steel', 0.3),
    ]);
  return layer(stand.cover([x[0] - 2, x[1] + 2], [-2, height + 1], [0, back - front]), [
    surface(top, '#27423b'),
    surface(top, 'shade-down'),
    glow(project(0, height, (front + back) / 2), 56, 5, 0.22),
    stroke(`M${top}z`, '#aeb3ba', 0.2),
    onFace(
      stand,
      0,
      [x[0] + 1, x[1] - 17].map(pedestal),
      slab([x[0] + 17, x[1] - 17], [height - 4.4, height - 1], 'gunmetal'),
      slab([x[0] + 1, x[1] - 1], [height - 5, height - 1], 'shade-down'),
      slab(x, [height - 1.3, height], 'steel', 0.4),
    ),
  ]);
}
