// Two imagined rooms: a computing centre of 1962 under a luminous ceiling, and an office floor of 1979.
import { svg, type TemplateResult } from 'lit';
import { range, scatter } from '../../component.ts';
import { BACKDROP } from '../../room/camera.ts';
import { layer } from '../../room/fixture.ts';
import type { Paint } from '../../room/paints.ts';
import { ORIGIN, project, type Span } from '../../room/perspective.ts';
import { CEILING, glow, NEAREST, WALL_DEPTH, WIDTH } from '../../room/scenery.ts';
import {
  door,
  type Drawing,
  glazing,
  handle,
  legend,
  louvres,
  onFace,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import { PAINTS_1100_60, PAINTS_1107, sperryUnivac } from './livery.ts';

const TILE = 24;
const DEPTHS: Span = [NEAREST, WALL_DEPTH];

/** `colourOf` gives a tile's paint from its column and row, counted from the middle of the wall. */
function tiling(
  height: number,
  seam: number,
  colourOf: (column: number, row: number) => string,
): Drawing {
  return range(11).map((row) => {
    const depth = WALL_DEPTH - (row + 1) * TILE;
    return range(32)
      .map((index) => index - 16)
      .filter((column) => Math.abs(project((column + 0.5) * TILE, 0, depth + TILE)[0]) < 280)
      .map((column) => {
        const corners = ORIGIN.level([column * TILE + seam, (column + 1) * TILE - seam], height, [
          depth + 2 * seam,
          depth + TILE - 2 * seam,
        ]);
        return svg`<polygon points=${corners} fill=${colourOf(column, row)}></polygon>`;
      });
  });
}

function floor(seams: Paint, colourOf: (column: number, row: number) => string): Drawing {
  return [
    surface(ORIGIN.level(WIDTH, 0, DEPTHS), seams),
    tiling(0, 0.14, colourOf),
    surface(ORIGIN.level(WIDTH, 0, [10, WALL_DEPTH]), 'shade-down'),
    [-84, 0, 84].map((x) => glow(project(x, 0, -30), 56, 14, 0.45)),
  ];
}

/** Cabinets that stand from floor to ceiling, as they did at the Case Institute. */
function tallBay(left: number): Drawing {
  const x: Span = [left, left + 30];
  return [
    door(x, [4, 84]),
    door(x, [84, 104]),
    louvres([left + 4, left + 26], 88, 16),
    handle(left + 27.6, [44, 54]),
    slab(x, [4, 104], '#0c1a2c', 0, 0.2),
  ];
}

export function computingCentre(onFloor: Drawing): TemplateResult {
  const battens = range(60)
    .map((index) => `M${-118 + index * 4} 0V-104`)
    .join('');
  const lettering = (offset: number, colour: string): Drawing =>
    legend('UNIVAC 1107', offset, 90.6 - offset, 10.5, colour, 'badge');
  const wall = [
    slab(WIDTH, [0, CEILING], '#161d28'),
    [-1, 1].map((side) => range(10).map((index) => tallBay(side * (135 + index * 30) - 15))),
    slab([-120, 120], [0, 104], PAINTS_1107.featureWall),
    stroke(battens, '#07182b', 0.35, 0.55),
    svg`<g transform="translate(.45 0)">${stroke(battens, '#6fa3d4', 0.12, 0.3)}</g>`,
    [-72, 0, 72].map((x) => glow([x, -100], 46, 26, 0.45)),
    lettering(0.5, '#06121f'),
    lettering(0, '#e4e9ea'),
    legend('THIN-FILM MEMORY COMPUTER', 0, 83.4, 3.5, '#f0c86a', 'spaced'),
    slab(WIDTH, [104, CEILING], 'aluminium'),
    slab(WIDTH, [100, 104], 'shade-down'),
    slab(WIDTH, [0, 50], 'shade-up'),
  ];
  const isBlue = (column: number, row: number): boolean => (column + 99) % 4 === 1 && row % 2 === 0;
  return layer(BACKDROP, [
    surface(ORIGIN.level(WIDTH, CEILING, DEPTHS), '#7d868c'),
    tiling(
      CEILING,
      0.6,
      (column, row) =>
        `hsl(${52 + 40 * scatter(column + row * 7)} 45% ${93 + 4 * scatter(column * 3 + row)}%)`,
    ),
    floor('#4a5258', (column, row) =>
      isBlue(column, row)
        ? '#5c7f9f'
        : `hsl(200 7% ${(64 + 4 * scatter(column + row * 0.37)).toFixed(1)}%)`,
    ),
    onFace(ORIGIN, WALL_DEPTH, wall),
    onFloor,
  ]);
}

function skyline([left, right]: Span, sill: number): Drawing {
  const tower = (index: number): Drawing => {
    const x = left + (index * (right - left)) / 12;
    const [width, top] = [(right - left) / 12, sill + 8 + scatter(index + 5) * 24];
    const windows = range(48)
      .filter(
        (each) =>
          scatter(each + index * 61) > 0.55 && sill + 2 + Math.floor(each / 4) * 2.4 < top - 1.5,
      )
      .map(
        (each) =>
          `M${(x + width * (0.16 + (each % 4) * 0.2)).toFixed(2)} ${-sill - 2 - Math.floor(each / 4) * 2.4}h.5`,
      );
    return [
      slab([x, x + width + 0.1], [sill, top], index % 2 ? '#2a2740' : '#39324e'),
      stroke(windows.join(''), '#ffd98a', 0.6, 0.85),
    ];
  };
  return range(12).map(tower);
}

function windowOnTheCity(x: Span): Drawing {
  const height: Span = [44, 100];
  const third = (x[1] - x[0]) / 3;
  return [
    slab([x[0] - 1.4, x[1] + 1.4], [42.6, 101.4], 'charcoal'),
    slab(x, height, PAINTS_1100_60.cityDusk),
    skyline(x, height[0]),
    [1, 2].map((index) =>
      slab([x[0] + index * third - 0.6, x[0] + index * third + 0.6], height, 'charcoal'),
    ),
    glazing(x, height, 0),
  ];
}

/** Bands that run along the wall and then turn down it. */
function stripes(): Drawing {
  return ['#e9b23a', '#e07a24', '#b8401c', '#54321f'].map((colour, index) => {
    const radius = 26 - index * 4.6;
    return svg`<path d="M410 ${-98 + index * 4.6}H-38a${radius} ${radius} 0 0 0 ${-radius} ${radius}V0" fill="none" stroke=${colour} stroke-width="4"></path>`;
  });
}

export function officeFloor(onFloor: Drawing): TemplateResult {
  const wall = [
    slab(WIDTH, [0, CEILING], PAINTS_1100_60.officeWall),
    stripes(),
    windowOnTheCity([-148, -76]),
    sperryUnivac(4, 72.5, 4.4, '#3a2a20'),
    [-20, 70, 160].map((x) => glow([x, -96], 56, 40, 0.35)),
    slab(WIDTH, [CEILING - 7, CEILING], 'shade-down', 0, 0.7),
    slab(WIDTH, [0, 46], 'shade-up'),
    slab(WIDTH, [0, 4], 'charcoal'),
  ];
  const isLight = (column: number, row: number): boolean => (column + 97) % 4 < 2 && row % 2 === 1;
  const isVent = (column: number, row: number): boolean => row === 5 && (column + 99) % 3 === 0;
  return layer(BACKDROP, [
    surface(ORIGIN.level(WIDTH, CEILING, DEPTHS), '#4a4038'),
    tiling(CEILING, 0.4, (column, row) => (isLight(column, row) ? '#fffbe9' : '#b3aa98')),
    floor(
      '#3b2f27',
      (column, row) =>
        `hsl(40 20% ${(isVent(column, row) ? 62 : 76 + 3 * scatter(column + row * 0.37)).toFixed(1)}%)`,
    ),
    onFace(ORIGIN, WALL_DEPTH, wall),
    onFloor,
  ]);
}
