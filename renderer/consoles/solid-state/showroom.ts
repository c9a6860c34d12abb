// A computer centre of 1959: a luminous ceiling, a long curtain, walnut slats and a terrazzo floor.
import { svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { BACKDROP } from '../../room/camera.ts';
import { layer } from '../../room/fixture.ts';
import { paint, type Paint } from '../../room/paints.ts';
import { ORIGIN, project, type Span } from '../../room/perspective.ts';
import { CEILING, glow, NEAREST, WALL_DEPTH, WIDTH } from '../../room/scenery.ts';
import { disc, type Drawing, legend, onFace, slab, stroke, surface } from '../../room/shapes.ts';

const GRID = 36;
const SLATS: Span = [-96, 96];
const FOLD = 5.2;

function grid(height: number): string {
  const line = (from: readonly number[], to: readonly number[]): string =>
    `M${from.join(' ')}L${to.join(' ')}`;
  const across = range(9).map((row) => WALL_DEPTH - row * GRID);
  const along = range(23).map((column) => (column - 11) * GRID + GRID / 2);
  return [
    ...across.map((depth) =>
      line(project(WIDTH[0], height, depth), project(WIDTH[1], height, depth)),
    ),
    ...along.map((x) => line(project(x, height, NEAREST), project(x, height, WALL_DEPTH))),
  ].join('');
}

function chips(seed: number): string {
  const chip = (index: number): string => {
    const [x, y] = project(
      -230 + 460 * scatter(seed + index),
      0,
      -120 + 200 * scatter(seed - index * 1.7),
    );
    return `M${x.toFixed(2)} ${y.toFixed(2)}h${(0.15 + 0.4 * scatter(index)).toFixed(2)}`;
  };
  return range(1500).map(chip).join('');
}

function floor(): Drawing {
  return [
    surface(ORIGIN.level(WIDTH, 0, [NEAREST, WALL_DEPTH]), '#8fa39a'),
    stroke(chips(1), '#eef0e2', 0.2, 0.55),
    stroke(chips(5000), '#33463f', 0.2, 0.45),
    stroke(chips(9000), '#a8553a', 0.17, 0.4),
    stroke(grid(0), '#d9b968', 0.2, 0.8),
    surface(ORIGIN.level(WIDTH, 0, [0, WALL_DEPTH]), 'shade-down'),
    [-100, 0, 100].map((x) => glow(project(x, 0, -26), 66, 15, 0.55)),
  ];
}

function ceiling(): Drawing {
  return [
    surface(ORIGIN.level(WIDTH, CEILING, [NEAREST, WALL_DEPTH]), '#efe8d2'),
    [-110, 0, 110].map((x) => glow(project(x, CEILING, 10), 80, 16, 1)),
    stroke(grid(CEILING), '#8d8a7c', 0.45),
    surface(ORIGIN.level(WIDTH, CEILING, [WALL_DEPTH - 22, WALL_DEPTH]), '#b9b4a2'),
    surface(ORIGIN.level(WIDTH, CEILING, [WALL_DEPTH - 22, WALL_DEPTH]), 'shade-up'),
  ];
}

function curtain([left, right]: Span, colour: Paint): Drawing {
  const edges = range(Math.ceil((right - left) / FOLD) + 1).map(
    (fold) => left + fold * FOLD + 1.6 * scatter(fold + left),
  );
  return [
    slab([left, right], [1.5, CEILING], colour),
    edges
      .slice(1)
      .map((edge, fold) => slab([edges[fold]!, edge], [1 + scatter(edge), CEILING], 'fold')),
    slab([left, right], [0, 50], 'shade-up'),
  ];
}

function slattedWall(): Drawing {
  const slat = (index: number): Drawing => {
    const x: Span = [SLATS[0] + index * 4, SLATS[0] + index * 4 + 3.3];
    return [
      slab(x, [0, CEILING], 'teak'),
      slab(x, [0, CEILING], '#160a03', 0, 0.1 + scatter(index) * 0.3),
    ];
  };
  const name = (offset: number, colour: string): Drawing =>
    legend('Remington Rand Univac', offset, 86 - offset, 11, colour, 'script');
  return [
    slab([SLATS[0] - 1, SLATS[1] + 4], [0, CEILING], '#000', 0, 0.35),
    slab(SLATS, [0, CEILING], '#160b05'),
    range((SLATS[1] - SLATS[0]) / 4).map(slat),
    [-56, 0, 56].map((x) => glow([x, -98], 36, 44, 0.6)),
    name(0.6, '#120802'),
    name(0, '#eed79a'),
  ];
}

/** A rubber plant in a bullet planter. */
export function plant(x: number, depth: number): TemplateResult {
  const leaf = (index: number): Drawing => {
    const angle = (index % 2 ? 1 : -1) * (22 + 55 * scatter(index)) * (1 - index / 34);
    const shade = `hsl(${128 + 20 * scatter(index + 9)} 38% ${17 + 16 * scatter(index + 4)}%)`;
    return svg`<g transform="translate(${x + ((index % 3) - 1) * 1.6} ${-24 - index * 1.6}) rotate(${angle})">
      <path d="M0 0q-4.4 -7 0 -14q4.4 7 0 14" fill=${shade}></path>${stroke('M0 0v-12', '#b9d29a', 0.16, 0.6)}</g>`;
  };
  const [left, top] = project(x - 18, 76, depth);
  const drawing = onFace(
    ORIGIN,
    depth,
    disc(x, 0, 0.1, '#000'),
    stroke(
      `M${x - 4} -14L${x - 7} 0M${x + 4} -14L${x + 7} 0M${x} -12V-1M${x} -22V-60`,
      '#1b1712',
      0.5,
    ),
    range(24).map(leaf),
    svg`<path d="M${x - 7.5} -24q1 15 7.5 15t7.5 -15z" fill="url(#cream)"></path>`,
  );
  return layer({ x: left, y: top, width: 36, height: 78 }, drawing);
}

/** A shell chair on a swivel base, seen from behind. */
export function chair(x: number, depth: number, colour: Paint): TemplateResult {
  const back = `M${x - 10} -18q-1.6 -15 3 -16.5q7 -1.6 14 0q4.6 1.5 3 16.5q-10 3.4 -20 0z`;
  const feet = [-12, -5, 5, 12].map(
    (reach) => [x + reach, Math.abs(reach) > 6 ? 1.6 : -1.2] as const,
  );
  const legs =
    `M${x} -17V-6` + feet.map(([across, height]) => `M${x} -6L${across} ${-height - 1}`).join('');
  const [left, top] = project(x - 18, 38, depth);
  const drawing = onFace(
    ORIGIN,
    depth,
    [15, 12, 8].map(
      (radius) =>
        svg`<ellipse cx=${x} rx=${radius} ry=${radius / 3.6} fill="#0c1a16" opacity="0.16"></ellipse>`,
    ),
    stroke(legs, '#4c5256', 1.3),
    stroke(legs, '#e3e8ea', 0.5),
    feet.map(([across, height]) => disc(across, height, 1, '#17171a')),
    slab([x - 11, x + 11], [16, 20], '#2a2420', 2),
    [colour, paint('shade-up'), paint('fold')].map(
      (fill, coat) => svg`<path d=${back} fill=${fill} opacity=${coat === 0 ? 1 : 0.45}></path>`,
    ),
    stroke(`M${x - 7} -33.6q7 -1.5 14 0`, '#fff', 0.4, 0.45),
  );
  return layer({ x: left, y: top, width: 44, height: 54 }, drawing);
}

/** A brass sunburst, hung on the slats. */
function sunburst(x: number, height: number): Drawing {
  const rays = range(24).map((ray) => {
    const [angle, reach] = [(ray * Math.PI) / 12, ray % 2 ? 7.5 : 11];
    return [x + reach * Math.sin(angle), height + reach * Math.cos(angle)] as const;
  });
  const path = rays.map(([across, up]) => `M${x} ${-height}L${across} ${-up}`).join('');
  return [
    stroke(path, '#e3c272', 0.36),
    rays.map(([across, up]) => disc(across, up, 0.62, '#f3dc9c')),
    disc(x, height, 4, '#b98f3a'),
    disc(x, height, 3.3, 'cream'),
    stroke(`M${x - 1.6} ${-height - 1.2}L${x} ${-height}l2.2 -1.7`, '#241a10', 0.3),
  ];
}

export function showroom(onFloor: Drawing, curtainColour: Paint): TemplateResult {
  const wall = onFace(
    ORIGIN,
    WALL_DEPTH,
    curtain(WIDTH, curtainColour),
    slattedWall(),
    sunburst(80, 91),
    slab(WIDTH, [CEILING - 9, CEILING], 'shade-down'),
  );
  return layer(BACKDROP, [ceiling(), floor(), wall, onFloor]);
}
