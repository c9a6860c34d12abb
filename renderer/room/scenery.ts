// A machine room of the later 1960s: panelled wall, blinds, fluorescent ceiling and raised floor.
import { svg, type TemplateResult } from 'lit';
import { CODE_029 } from '../../machines/media/cards/codes.ts';
import { punchLine } from '../../machines/media/cards/format-text.ts';
import { range, scatter } from '../component.ts';
import { cardFace } from '../peripherals/card-art.ts';
import { BACKDROP } from './camera.ts';
import { layer } from './fixture.ts';
import { type Paint, paint } from './paints.ts';
import { ORIGIN, pointsOf, project, type Span } from './perspective.ts';
import { type Drawing, glazing, onFace, slab, stroke, surface } from './shapes.ts';

export const WALL_DEPTH = 112;
export const CEILING = 110;
const TILE = 24;
const PANEL = 32;
export const WIDTH: Span = [-408, 408];
export const NEAREST = -176;

/** Whether the tile's innermost corner is on the backdrop. */
export function isTileSeen(x: number, depth: number): boolean {
  const [across] = project(Math.min(Math.abs(x), Math.abs(x + TILE)), 0, depth + TILE);
  return across < BACKDROP.width / 2;
}

function tiles(draw: (x: number, depth: number) => Drawing): Drawing {
  const rows = range((WALL_DEPTH - NEAREST) / TILE).map((row) => WALL_DEPTH - (row + 1) * TILE);
  const columns = range((WIDTH[1] - WIDTH[0]) / TILE).map((column) => WIDTH[0] + column * TILE);
  return rows.flatMap((depth) =>
    columns.filter((x) => isTileSeen(x, depth)).map((x) => draw(x, depth)),
  );
}

function tile(x: number, height: number, depth: number, seam: number): string {
  return ORIGIN.level([x + seam, x + TILE - seam], height, [
    depth + 2 * seam,
    depth + TILE - 2 * seam,
  ]);
}

export function glow(
  [x, y]: readonly [number, number],
  across: number,
  down: number,
  opacity: number,
  fill: Paint = 'pool',
): Drawing {
  return svg`<ellipse cx=${x} cy=${y} rx=${across} ry=${down} fill=${paint(fill)} opacity=${opacity}></ellipse>`;
}

function floor(): Drawing {
  const shade = (x: number, depth: number): string => {
    const light = 57 + scatter(x + depth * 0.37) * 4;
    return `hsl(42 9% ${light.toFixed(1)}%)`;
  };
  return [
    surface(ORIGIN.level(WIDTH, 0, [NEAREST, WALL_DEPTH]), '#3e3b3a'),
    tiles(
      (x, depth) =>
        svg`<polygon points=${tile(x, 0, depth, 0.16)} fill=${shade(x, depth)}></polygon>`,
    ),
    surface(ORIGIN.level(WIDTH, 0, [20, WALL_DEPTH]), 'shade-down'),
    [-80, 0, 80].map((x) => glow(project(x, 0, -22), 52, 15, 0.5)),
    sunlight(),
  ];
}

/** The blind's stripes, thrown across the floor. */
function sunlight(): Drawing {
  const stripe = (index: number): Drawing => {
    const [far, near] = [62 - index * 8, 57.5 - index * 8];
    const left = (depth: number): number => -128 + (62 - depth) * 0.42;
    const corners = [
      project(left(far), 0, far),
      project(left(far) + 46, 0, far),
      project(left(near) + 46, 0, near),
      project(left(near), 0, near),
    ];
    return surface(pointsOf(corners), '#fff0cc', 0.26 - index * 0.011);
  };
  return range(14).map(stripe);
}

function ceiling(): Drawing {
  const isLight = (x: number, depth: number): boolean =>
    Math.abs(Math.round((x + 12) / TILE - 0.5) % 4) === 1 &&
    (WALL_DEPTH - depth) % (3 * TILE) === 2 * TILE;
  const troffer = (x: number, depth: number): Drawing => [
    surface(ORIGIN.level([x - 12, x + 36], CEILING, [depth, depth + TILE]), '#9a9890'),
    surface(ORIGIN.level([x - 11, x + 35], CEILING, [depth + 1.5, depth + TILE - 1.5]), '#fffaea'),
    glow(project(x + 12, CEILING, depth + 12), 42, 8, 0.8),
  ];
  return [
    surface(ORIGIN.level(WIDTH, CEILING, [NEAREST, WALL_DEPTH]), '#4c4844'),
    tiles((x, depth) => surface(tile(x, CEILING, depth, 0.35), '#8e897e')),
    surface(ORIGIN.level(WIDTH, CEILING, [50, WALL_DEPTH]), 'shade-up'),
    tiles((x, depth) => (isLight(x, depth) ? troffer(x, depth) : [])),
  ];
}

function grain(left: number): string {
  const fibre = (index: number): string => {
    const x = left + 0.8 + scatter(left + index) * (PANEL - 1.6);
    const sway = (scatter(left - index) - 0.5) * 2.6;
    return `M${x.toFixed(2)} 0q${sway.toFixed(2)} -27 0 -55t0 -55`;
  };
  return range(60).map(fibre).join('');
}

function wall(): Drawing {
  const panel = (left: number): Drawing => [
    slab([left + 0.25, left + PANEL - 0.25], [0, CEILING], 'teak'),
    slab([left + 0.25, left + PANEL - 0.25], [0, CEILING], '#1a0c04', 0, scatter(left) * 0.22),
    stroke(grain(left), '#2c1608', 0.13, 0.24),
    stroke(grain(left + 0.01), '#c98c52', 0.09, 0.18),
  ];
  return [
    slab(WIDTH, [0, CEILING], '#1c0f08'),
    range(26).map((index) => panel(-416 + index * PANEL)),
    [-132, -36, 60, 156].map((x) => glow([x, -92], 62, 50, 0.42)),
    slab(WIDTH, [CEILING - 9, CEILING], 'shade-down'),
    slab(WIDTH, [0, 44], 'shade-up'),
    slab(WIDTH, [0, 4.5], 'charcoal'),
    slab(WIDTH, [CEILING - 1.2, CEILING], 'aluminium', 0, 0.6),
  ];
}

function windowWithBlind([left, right]: Span): Drawing {
  const [sill, head] = [44, 98];
  const middle = (left + right) / 2;
  const tower = (index: number): Drawing => {
    const x = left + index * ((right - left) / 7);
    return slab(
      [x, x + (right - left) / 7],
      [sill, sill + 9 + scatter(index + 3) * 22],
      '#8fa9b8',
      0,
      0.45 + scatter(index) * 0.3,
    );
  };
  const slats = range(27)
    .map((slat) => `M${left} ${-head + 2.6 + slat * 1.5}H${right}`)
    .join('');
  return [
    glow([middle, -70], 78, 62, 0.75),
    slab([left - 1.6, right + 1.6], [sill - 1.6, head + 1.6], 'aluminium'),
    slab([left, right], [sill, head], '#d6e9f0'),
    glow([left + 14, -86], 14, 12, 1),
    range(7).map(tower),
    slab([middle - 0.6, middle + 0.6], [sill, head], '#868b8e'),
    svg`<g transform="translate(0 .4)">${stroke(slats, '#8b8672', 0.5, 0.7)}</g>`,
    stroke(slats, '#fbf5e0', 0.8),
    slab([left, right], [head - 2, head], 'enamel'),
    slab([left, right], [head - 43.4, head - 42.2], 'enamel'),
    stroke([left + 8, middle, right - 8].map((x) => `M${x} ${-head}v43`).join(''), '#cfc7ad', 0.6),
    stroke(`M${right - 2.5} ${-head}v36`, '#8b8672', 0.15),
    slab([left - 3, right + 3], [sill - 3, sill - 1.4], 'enamel-top'),
    slab([left - 3, right + 3], [sill - 7, sill - 3], 'shade-down'),
  ];
}

/** A punched card, much enlarged, in a frame. */
export function framedCard(left: number): Drawing {
  const [x, height]: [Span, Span] = [
    [left, left + 36],
    [74, 93],
  ];
  const card = punchLine(
    'DO NOT FOLD, BEND OR STAPLE. 0123456789 ABCDEFGHIJKLMNOPQRSTUVWXYZ',
    CODE_029,
    () => {},
  );
  return [
    slab([x[0] + 0.7, x[1] + 0.9], [height[0] - 1.1, height[1] - 0.7], '#000', 0.4, 0.35),
    slab(x, height, '#243f4d'),
    svg`<g transform="translate(${left + 3.25} -90) scale(.004)">${cardFace(card)}</g>`,
    glazing(x, height, 0),
  ];
}

export interface Decor {
  /** The left edges of the window and the picture, along the back wall. */
  readonly window: number;
  readonly picture: number;
  /** The shadows and reflections of what stands in the room. */
  readonly onFloor: Drawing;
}

export function scenery({ window, picture, onFloor }: Decor): TemplateResult {
  const backWall = onFace(
    ORIGIN,
    WALL_DEPTH,
    wall(),
    windowWithBlind([window, window + 60]),
    framedCard(picture),
  );
  return layer(BACKDROP, [ceiling(), floor(), backWall, onFloor]);
}
