// A network centre of the 1970s. The 1100 stands in a cool room of its own, behind glass.
import { html, svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { BACKDROP } from '../../room/camera.ts';
import { layer } from '../../room/fixture.ts';
import { palette } from '../../room/paints.ts';
import {
  grown,
  ORIGIN,
  placementOf,
  pointsOf,
  project,
  type Span,
  span,
} from '../../room/perspective.ts';
import { glow, isTileSeen, NEAREST } from '../../room/scenery.ts';
import {
  disc,
  type Drawing,
  glazing,
  inset,
  legend,
  onFace,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';

export const PARTITION = 72;
const FAR_WALL = 190;
const CEILING = 108;
const WIDTH: Span = [-460, 460];
const TILE = 24;
/** The glazed part of the partition. */
const WINDOW = { x: span(6, 186), height: span(27, 98) };

export const CENTRE_PAINTS = palette({
  hessian: 'down 0 #8a6a22, .25 #d3a53e, .7 #b98a2c, 1 #6e4f17',
  coolWall: 'down 0 #9fb6c4, .3 #e3eef2, 1 #a9bcc6',
  keyGreen: 'slant 0 #5fae7c, .4 #35845a, 1 #1c5238',
});

function tiles(
  height: number,
  [near, far]: Span,
  seam: number,
  paint: (column: number, row: number) => string,
): Drawing {
  const tile = (column: number, row: number): Drawing => {
    const [x, depth] = [column * TILE, far - (row + 1) * TILE];
    if (!isTileSeen(x, depth)) return [];
    const corners = ORIGIN.level([x + seam, x + TILE - seam], height, [
      depth + 2 * seam,
      depth + TILE - 2 * seam,
    ]);
    return svg`<polygon points=${corners} fill=${paint(column, row)}></polygon>`;
  };
  return [
    surface(ORIGIN.level(WIDTH, height, [near, far]), '#35302e'),
    range(Math.floor((far - near) / TILE)).map((row) =>
      range(36).map((column) => tile(column - 18, row)),
    ),
  ];
}

/** What is seen through the glass, before the 1100 is put in it. */
function hostRoom(): Drawing {
  const depths: Span = [PARTITION - 2, FAR_WALL];
  const wall = [
    slab(WIDTH, [0, CEILING], CENTRE_PAINTS.coolWall),
    slab(WIDTH, [80, 86], '#d4621c'),
    slab(WIDTH, [87.5, 89.5], '#6b3a1e'),
    slab(WIDTH, [0, 50], 'shade-up'),
  ];
  const isLight = (column: number, row: number): boolean => row % 2 === 1 && column % 3 !== 0;
  return [
    tiles(CEILING, depths, 0.4, (column, row) => (isLight(column, row) ? '#fbffff' : '#b5c0c4')),
    onFace(ORIGIN, FAR_WALL, wall),
  ];
}

/** Shows what stands in the 1100's room only where the partition is glazed. */
export function behindGlass(contents: TemplateResult): TemplateResult {
  const opening = ORIGIN.cover(WINDOW.x, WINDOW.height, [PARTITION, PARTITION]);
  const backToOrigin = placementOf({ x: -opening.x, y: -opening.y, width: 0, height: 0 });
  const middle = (WINDOW.x[0] + WINDOW.x[1]) / 2;
  const glass = [
    [WINDOW.x[0], middle].map((at) =>
      slab([at, at + middle - WINDOW.x[0]], WINDOW.height, 'glass', 0, 0.7),
    ),
    [...WINDOW.x, middle].map((at) => slab([at - 0.9, at + 0.9], WINDOW.height, 'steel-rod')),
    WINDOW.height.map((up) => slab(inset(WINDOW.x, -0.9), [up - 0.9, up + 0.9], 'aluminium')),
  ];
  return html`<div .style="position:absolute;overflow:clip;${placementOf(opening)}">
      <div .style="position:absolute;${backToOrigin}">${contents}</div>
    </div>
    ${layer(grown(opening, 2), onFace(ORIGIN, PARTITION, glass))}`;
}

/** The lines of an imagined network, on a plan of the United States in a space 60 by 32. */
function networkMap(left: number, top: number): Drawing {
  const outline =
    'M5 4L8 3.2L32 5.4L36 6.6L39 7.4L38.4 11.6L40 8.6L42.4 10.6L42 12L47.6 8.4L51.6 6L53 3.6L55 6.4L52.4 10L50 13L49.6 17.4L46 21.6L48 27.4L46.8 28.6L43.6 23.4L38.6 23.2L37.6 25L32.6 24.6L29.4 27L29 29.4L26.4 27L24.6 24L22.4 24.8L19.4 21.6L14 21.4L10.6 19.6L7.6 18.6L4.4 13.4L3.8 9.6z';
  const hub = [33.4, 9.4] as const;
  const towns = [
    [6.4, 5.4],
    [5.4, 13.8],
    [8.4, 18],
    [14, 12],
    [21, 14],
    [29.6, 21.4],
    [36, 23],
    [43, 19.6],
    [49.4, 12],
    [38.4, 12.4],
  ] as const;
  const lines = towns.map(
    ([x, y]) => `M${hub[0]} ${hub[1]}Q${(x + hub[0]) / 2} ${(y + hub[1]) / 2 - 2.5} ${x} ${y}`,
  );
  const frame: [Span, Span] = [
    [0, 59],
    [-33, 0],
  ];
  return svg`<g transform="translate(${left} ${-top})">${[
    slab([0.8, 60], [-34.2, -0.6], '#000', 0.4, 0.35),
    slab(...frame, '#1d2c3a'),
    svg`<path d=${outline} fill="#35536a" stroke="#86a9bf" stroke-width=".16" stroke-linejoin="round"></path>`,
    stroke(lines.join(''), '#f0923c', 0.2),
    [hub, ...towns].map(([x, y]) => [
      disc(x, -y, 1.7, 'halo-white'),
      disc(x, -y, x === hub[0] ? 0.75 : 0.45, 'bulb-white'),
    ]),
    legend('DATA NETWORK', 12.5, -29.6, 1.5, '#d9e2e6', 'spaced'),
    glazing(...frame, 0.1),
  ]}</g>`;
}

function partition(): Drawing {
  const solid = (x: Span, height: Span): string =>
    `M${x[0]} ${-height[0]}H${x[1]}V${-height[1]}H${x[0]}z`;
  const wall = solid(WIDTH, [0, CEILING]) + solid(WINDOW.x, WINDOW.height);
  const seams = range(14).map((panel) => `M${-30 - panel * 32} 0V${-CEILING}`);
  return [
    svg`<path d=${wall} fill=${CENTRE_PAINTS.hessian} fill-rule="evenodd"></path>`,
    stroke(seams.join(''), '#5c4112', 0.3, 0.6),
    [-150, -60].map((x) => glow([x, -92], 56, 44, 0.4)),
    networkMap(-98, 97),
    slab(WIDTH, [0, 26], 'shade-up'),
    slab(WIDTH, [0, 4], 'charcoal'),
    slab(WIDTH, [CEILING - 7, CEILING], 'shade-down'),
  ];
}

export function networkCentre(onFloor: Drawing): TemplateResult {
  const depths: Span = [NEAREST, PARTITION];
  const isLight = (column: number, row: number): boolean => row % 3 === 1 && (column + 40) % 4 < 2;
  const spill = [
    project(6, 0, PARTITION),
    project(186, 0, PARTITION),
    project(200, 0, -30),
    project(-14, 0, -30),
  ];
  return layer(BACKDROP, [
    hostRoom(),
    tiles(
      0,
      depths,
      0.16,
      (column, row) => `hsl(28 14% ${(47 + 5 * scatter(column + row * 0.37)).toFixed(1)}%)`,
    ),
    surface(pointsOf(spill), '#dff3ff', 0.06),
    surface(ORIGIN.level(WIDTH, 0, [0, PARTITION]), 'shade-down'),
    [-80, 0, 80].map((x) => glow(project(x, 0, -26), 52, 14, 0.4)),
    tiles(CEILING, depths, 0.35, (column, row) => (isLight(column, row) ? '#fffaea' : '#9a9282')),
    onFace(ORIGIN, PARTITION, partition()),
    onFloor,
  ]);
}
