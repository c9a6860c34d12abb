// A tabulating office of the early 1960s: painted plaster, steel windows and chequered linoleum.

import { svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { BACKDROP } from '../../room/camera.ts';
import { layer } from '../../room/fixture.ts';
import type { Paint } from '../../room/paints.ts';
import { ORIGIN, pointsOf, project, type Span } from '../../room/perspective.ts';
import { CEILING, framedCard, glow, NEAREST, WALL_DEPTH, WIDTH } from '../../room/scenery.ts';
import { disc, type Drawing, inset, onFace, slab, stroke, surface } from '../../room/shapes.ts';

const TILE = 14;
const DADO = 42;
const WINDOW = { width: 46, sill: 46, head: 101, columns: 3, rows: 4 };

function chequers(): Drawing {
  const columns = Math.ceil((WIDTH[1] - WIDTH[0]) / TILE);
  const tiles = range(Math.ceil((WALL_DEPTH - NEAREST) / TILE)).flatMap((row) =>
    range(columns).map((column) => {
      const [x, depth] = [WIDTH[0] + column * TILE, WALL_DEPTH - (row + 1) * TILE];
      const path = `M${ORIGIN.level([x, x + TILE], 0, [Math.max(NEAREST, depth), depth + TILE])}z`;
      return { path, isDark: (row + column) % 2 === 0, isWorn: scatter(row * 61 + column) > 0.6 };
    }),
  );
  const laid = (chosen: typeof tiles, fill: Paint, opacity: number): Drawing =>
    svg`<path d=${chosen.map(({ path }) => path).join('')} fill=${fill} opacity=${opacity}></path>`;
  return [
    surface(ORIGIN.level(WIDTH, 0, [NEAREST, WALL_DEPTH]), '#b9ad90'),
    laid(
      tiles.filter(({ isDark }) => isDark),
      '#7b4a3a',
      1,
    ),
    laid(
      tiles.filter(({ isWorn }) => isWorn),
      '#2a1a10',
      0.07,
    ),
    surface(ORIGIN.level(WIDTH, 0, [-10, WALL_DEPTH]), 'shade-down'),
    [-85, 0, 85].map((x) => glow(project(x, 0, -24), 56, 14, 0.5)),
  ];
}

function trees([left, right]: Span): Drawing {
  const crown = (index: number): Drawing => {
    const x = left + scatter(left + index) * (right - left);
    return disc(
      x,
      WINDOW.sill + scatter(index - left) * (index < 26 ? 17 : 9),
      2.6 + scatter(index) * 3.4,
      index < 26 ? '#a3bd9c' : '#6f9670',
      0.75,
    );
  };
  const tall = WINDOW.head - WINDOW.sill;
  return svg`<svg x=${left} y=${-WINDOW.head} width=${right - left} height=${tall} viewBox="${left} ${-WINDOW.head} ${right - left} ${tall}"><g filter="url(#soft)">${range(56).map(crown)}</g></svg>`;
}

function radiator(x: Span): Drawing {
  const fins = range(Math.floor((x[1] - x[0]) / 2.2)).map((fin) =>
    slab([x[0] + fin * 2.2, x[0] + fin * 2.2 + 1.8], [7, 35], 'putty', 0.9),
  );
  return [slab([x[0] + 1, x[1] + 1], [5, 34], '#000', 1, 0.3), fins];
}

function steelWindow(left: number): Drawing {
  const { width, sill, head, columns, rows } = WINDOW;
  const [x, height]: [Span, Span] = [
    [left, left + width],
    [sill, head],
  ];
  const bars = [
    ...range(columns + 1).map((bar) => `M${left + (bar * width) / columns} ${-sill}V${-head}`),
    ...range(rows + 1).map((bar) => `M${left} ${-sill - (bar * (head - sill)) / rows}h${width}`),
  ].join('');
  const blind: Span = [head - 9 - scatter(left) * 9, head + 1];
  return [
    glow([left + width / 2, -74], 62, 56, 0.8),
    slab(inset(x, -2.4), inset(height, -2.4), '#e9e6d4'),
    slab([x[0] - 2.4, x[0]], inset(height, -2.4), '#000', 0, 0.16),
    slab(x, height, 'sky'),
    trees(x),
    slab(x, height, 'glass'),
    stroke(bars, '#3c4644', 0.85),
    slab(inset(x, -0.8), blind, '#e8d7a4', 0, 0.96),
    slab(inset(x, -0.8), blind, 'shade-down', 0, 0.5),
    slab(inset(x, -1), [blind[0] - 0.8, blind[0]], 'teak', 0.3),
    stroke(`M${left + width / 2} ${-blind[0]}v6`, '#5c5340', 0.18),
    slab(inset(x, -4), [sill - 4, sill - 2], 'cream'),
    slab(inset(x, -4), [sill - 8, sill - 4], 'shade-down'),
    radiator(inset(x, 3)),
  ];
}

function wall(): Drawing {
  return [
    slab(WIDTH, [0, CEILING], 'plaster'),
    slab(WIDTH, [0, DADO], '#5f7566'),
    slab(WIDTH, [0, DADO], 'shade-up'),
    slab(WIDTH, [DADO - 3, DADO], 'shade-down'),
    slab(WIDTH, [DADO, DADO + 1.8], 'teak'),
    slab(WIDTH, [0, 5.5], '#3a2415'),
    slab(WIDTH, [CEILING - 9, CEILING - 2.5], 'shade-down', 0, 0.6),
    slab(WIDTH, [CEILING - 2.5, CEILING], 'cream'),
  ];
}

function pendant(x: number): Drawing {
  const depth = 48;
  const globe = 95;
  return onFace(
    ORIGIN,
    depth,
    glow([x, -globe], 24, 20, 0.9),
    slab([x - 0.25, x + 0.25], [globe, CEILING], 'brass'),
    slab([x - 2.6, x + 2.6], [CEILING - 1.3, CEILING], 'brass', 0.6),
    svg`<path d="M${x - 2.2} ${-globe - 3.6}c-7 1.6 -7 5.6 -2.4 7.4q4.6 2.6 9.2 0c4.6 -1.8 4.6 -5.8 -2.4 -7.4z" fill="url(#bulb-white)"></path>`,
    slab([x - 2.5, x + 2.5], [globe + 3.3, globe + 5], 'brass', 0.5),
  );
}

/** Daylight from a window, lying on the floor in panes. */
function daylight(left: number): Drawing {
  const pane = (index: number): Drawing => {
    const corner = (across: number, back: number): readonly [number, number] => {
      const depth = 30 - (Math.floor(index / 3) + back * 0.9) * 21;
      return project(
        left + ((index % 3) + across * 0.92) * 15 + (WALL_DEPTH - depth) * 0.16,
        0,
        depth,
      );
    };
    return surface(
      pointsOf([corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)]),
      '#fff0cc',
      0.2 - index * 0.008,
    );
  };
  return range(12).map(pane);
}

export interface Furnishing {
  /** Left edges along the back wall, and the middles of the lamps. */
  readonly windows: readonly number[];
  readonly picture: number;
  readonly lamps: readonly number[];
  readonly onFloor: Drawing;
}

export function office({ windows, picture, lamps, onFloor }: Furnishing): TemplateResult {
  const ceiling = ORIGIN.level(WIDTH, CEILING, [NEAREST, WALL_DEPTH]);
  return layer(BACKDROP, [
    surface(ceiling, '#b9b6a2'),
    surface(ORIGIN.level(WIDTH, CEILING, [40, WALL_DEPTH]), 'shade-up', 0.6),
    chequers(),
    windows.map(daylight),
    onFace(ORIGIN, WALL_DEPTH, wall(), windows.map(steelWindow), framedCard(picture)),
    lamps.map(pendant),
    onFloor,
  ]);
}
