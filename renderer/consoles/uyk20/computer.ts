// The computer: a cast case small enough for a hatch, on shock mounts and a welded foundation.
import type { TemplateResult } from 'lit';
import { range } from '../../component.ts';
import { layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, span, type Stand } from '../../room/perspective.ts';
import {
  bevel,
  block,
  disc,
  type Drawing,
  inset,
  legend,
  onFace,
  screw,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import { OVERHEAD } from './compartment.ts';
import { bolt, cable, NAVY_PAINTS } from './livery.ts';
import { bitX, ROWS } from './panel-layout.ts';

export const COMPUTER_WIDTH = 24;
export const COMPUTER_DEPTH = 24;
const X: Span = [0, COMPUTER_WIDTH];
const CASE: Span = [33, 57];
const FOUNDATION = 30;
const PANELS = {
  x: span(1.9, 22.1),
  control: span(50.3, 53.2),
  maintenance: span(36.9, 49.7),
};

export function faceOf(stand: Stand): Rect {
  return stand.cover(X, CASE);
}

export function computerSpot(stand: Stand): Spot {
  const closeUp = grown(stand.cover(X, [35.4, 56.4]), 0.3);
  return { id: 'panel', label: 'Panel', area: stand.cover([-2, 26], [FOUNDATION, 60]), closeUp };
}

/** They rise from the connectors at the back to the overhead. */
function cables(stand: Stand): Drawing {
  const riser = (index: number): Drawing => {
    const [from, to] = [5 + index * 2.8, 1 + index * 1.15];
    const path = `M${from} ${-CASE[1] - 2}v-2C${from} -70 ${to} -66 ${to} -78V${-OVERHEAD}`;
    return [
      cable(path, 1, index % 2 === 0 ? '#7f8a8c' : '#4d565b'),
      slab([from - 0.95, from + 0.95], [CASE[1], CASE[1] + 1.7], 'steel-rod', 0.2),
      slab([from - 0.7, from + 0.7], [CASE[1] + 1.7, CASE[1] + 3.4], '#4e5436', 0.2),
      slab([from - 0.7, from + 0.7], [CASE[1] + 1.7, CASE[1] + 3.4], 'sheen', 0.2),
    ];
  };
  const straps = [79, 92].map((height) => slab([0.1, 7.7], [height, height + 0.9], 'steel', 0.3));
  return onFace(stand, COMPUTER_DEPTH - 4, range(6).map(riser), straps);
}

function foundation(stand: Stand): Drawing {
  const leg = (x: number, depth: number): Drawing =>
    block(
      stand,
      { x: [x, x + 2], height: [0, FOUNDATION], depth: [depth, depth + 2] },
      NAVY_PAINTS.deckGrey,
    );
  const coil = (x: number): Drawing =>
    stroke(
      range(5)
        .map(
          (turn) => `M${x + turn * 0.9} ${-FOUNDATION - 0.4}c1.5 0 1.5 -2.2 0 -2.2s-1 2.2 .4 2.2`,
        )
        .join(''),
      '#aeb4b6',
      0.24,
    );
  const drawer = (bottom: number, text: string): Drawing => [
    slab([1.2, 22.8], [bottom, bottom + 7.6], NAVY_PAINTS.haze, 0.3),
    slab([1.2, 22.8], [bottom, bottom + 7.6], 'stipple', 0.3),
    bevel([1.3, 22.7], [bottom + 0.1, bottom + 7.5], 0.1, 0.5),
    legend(text, 12, bottom + 5, 0.95, '#1b2128', 'heading'),
    slab([8.7, 15.7], [bottom + 2, bottom + 2.9], '#000', 0.4, 0.3),
    slab([8.5, 15.5], [bottom + 2.4, bottom + 3.2], 'steel', 0.4),
    [2.4, 21.6].map((x) => bolt(x, bottom + 3.8, 0.36)),
  ];
  return [
    [-1, 23].map((x) => leg(x, COMPUTER_DEPTH - 2)),
    onFace(
      stand,
      1,
      slab([1, 23], [11, FOUNDATION], '#11161a'),
      drawer(11.6, 'PROGRAM TAPES'),
      drawer(19.8, 'SPARE MODULES'),
    ),
    [-1, 23].map((x) => leg(x, -1)),
    block(
      stand,
      { x: [-2, 26], height: [FOUNDATION - 2, FOUNDATION], depth: [-2, COMPUTER_DEPTH] },
      NAVY_PAINTS.deckGrey,
    ),
    surface(stand.level(X, FOUNDATION, [-0.5, COMPUTER_DEPTH]), '#000', 0.6),
    onFace(
      stand,
      -1,
      stroke('M1 -10.5L23 -2M23 -10.5L1 -2', '#2a323a', 1.1),
      [-2.4, 21.6].map((x) => [
        slab([x, x + 4.8], [0, 0.8], NAVY_PAINTS.deckGrey),
        bolt(x + 0.7, 1, 0.4),
        bolt(x + 4.1, 1, 0.4),
      ]),
      [1.4, 17.6].map((x) => [
        coil(x),
        [0, 2.5].map((up) =>
          slab([x - 0.8, x + 5.6], [FOUNDATION + up, FOUNDATION + up + 0.55], 'steel', 0.1),
        ),
      ]),
    ),
  ];
}

function faceplate(height: Span): Drawing {
  return [
    slab(inset(PANELS.x, -0.16), inset(height, -0.16), '#0d1013', 0.35),
    slab(PANELS.x, height, NAVY_PAINTS.deckGrey, 0.25),
    slab(PANELS.x, height, 'stipple', 0.25, 0.6),
    slab(PANELS.x, height, 'sheen', 0.25, 0.3),
    bevel(inset(PANELS.x, 0.04), inset(height, 0.04), 0.05, 0.3),
    inset(PANELS.x, 0.3).flatMap((x) => inset(height, 0.3).map((up) => screw(x, up, 0.12))),
  ];
}

/** A heading let into a bracket. */
function group(text: string, [left, right]: Span, height: number): Drawing {
  const [middle, half] = [(left + right) / 2, text.length * 0.135 + 0.2];
  return [
    stroke(
      `M${left} ${0.2 - height}v-.2H${middle - half}M${middle + half} ${-height}H${right}v.2`,
      '#d9ded8',
      0.03,
    ),
    legend(text, middle, height - 0.11, 0.32, '#f4f2e6', 'heading'),
  ];
}

function lettering(): Drawing {
  const digits = range(5).map(
    (digit) =>
      `M${(bitX(3 * digit + 2) + bitX(3 * digit + 3)) / 2} ${-ROWS.address - 0.4}v.8m0 ${ROWS.address - ROWS.register - 1.2}v1.3`,
  );
  return [
    group('PROGRAM ADDRESS', [2.6, 20.5], ROWS.address + 1.1),
    group('REGISTER DISPLAY', [2.6, 21.8], ROWS.register + 1.6),
    group('DISPLAY SELECT', [2.6, 14.2], ROWS.select + 1.65),
    group('NUMBER', [15.4, 21.8], ROWS.select + 1.65),
    group('STATUS', [17.5, 21.7], ROWS.run + 1.3),
    group('CHAINS', [10.8, 15.6], ROWS.control + 1.35),
    legend('IN', 10.4, ROWS.control + 0.2, 0.3),
    legend('OUT', 10.3, ROWS.control - 0.45, 0.3),
    stroke(digits.join(''), '#d9ded8', 0.025, 0.6),
  ];
}

function front(): Drawing {
  const handle = (x: number): Drawing => [
    slab([x, x + 0.7], [39.6, 49.6], '#000', 0.35, 0.35),
    [40.4, 49.6].map((height) => disc(x, height, 0.46, 'hub')),
    slab([x - 0.27, x + 0.27], [40.1, 49.9], 'steel-rod', 0.27),
  ];
  const intake: [Span, Span] = [PANELS.x, [34, 36.2]];
  return [
    ([NAVY_PAINTS.haze, 'stipple', 'sheen', 'crown'] as const).map((fill) =>
      slab(X, CASE, fill, 1),
    ),
    bevel(inset(X, 0.4), inset(CASE, 0.4), 0.07, 0.5),
    [0.95, 23.05].flatMap((x) => [34, 37.4, 52.6, 56].map((height) => bolt(x, height, 0.27))),
    [0.95, 23.05].map(handle),
    slab([3.4, 20.6], [53.8, 56.1], 'aluminium', 0.15),
    slab([3.5, 20.5], [53.9, 56], '#14181d', 0.1),
    legend('AN/UYK-20', 8.4, 54.65, 0.84, '#e6e9e2', 'badge'),
    legend('DATA PROCESSING SET', 16.7, 55.1, 0.46, '#e6e9e2', 'heading'),
    legend('SPERRY UNIVAC', 16.7, 54.35, 0.46, '#e6e9e2', 'heading'),
    slab(...intake, 'casting', 0.3),
    slab(...intake, 'perforated', 0.3),
    slab(...intake, 'shade-down', 0.3),
    faceplate(PANELS.control),
    faceplate(PANELS.maintenance),
    lettering(),
  ];
}

export function computer(stand: Stand, fittings: Drawing): TemplateResult {
  const ribs = range(9).map((rib) =>
    surface(stand.level([2.4 + rib * 2.3, 3.2 + rib * 2.3], CASE[1], [2, 17]), '#4d5861', 0.55),
  );
  return layer(stand.cover([-4, 28], [-1, OVERHEAD + 2], [-3, COMPUTER_DEPTH]), [
    foundation(stand),
    surface(stand.level(inset(X, 0.5), CASE[1], [0, COMPUTER_DEPTH]), NAVY_PAINTS.hazeTop),
    ribs,
    cables(stand),
    onFace(stand, 0, front(), fittings),
  ]);
}
