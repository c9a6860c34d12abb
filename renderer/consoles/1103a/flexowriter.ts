// The Flexowriter: type bars under a carriage that carries the paper leftward as it types.
import { nothing, svg } from 'lit';
import type { TypewriterView } from '../../../machines/core/views.ts';
import { range } from '../../component.ts';
import {
  type KeyboardDesign,
  onSlope,
  slopeCorners,
  typedLines,
} from '../../peripherals/keyboard.ts';
import {
  boxOf,
  type Point,
  pointsOf,
  type Span,
  span,
  type Stand,
} from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  kept,
  legend,
  onFace,
  screw,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import { shell, trim } from '../../room/shells.ts';
import { placed } from './fittings.ts';
import { badge } from './livery.ts';

const WIDTH = 20;
const MIDDLE = WIDTH / 2;
const BODY = { front: 7, top: 7 };
const CARRIAGE_DEPTH = 12;
const TYPE_LINE = 8.7;
const PAPER_TOP = 14.4;
/** Inches to a character, and to a line. */
const PITCH = 0.118;
const LEADING = 0.23;
const HALF_LINE = 40 * PITCH;
const PAPER: Span = [-HALF_LINE - 0.6, HALF_LINE + 0.6];
const KEY_ROWS = ['1234567890-', 'QWERTYUIOP=', 'ASDFGHJKL+|', 'ZXCVBNM,.'];

function carriageFrame(): Drawing {
  const knurling = range(11).map(
    (index) => `M7.6 ${(-8.4 + 0.92 * Math.sin((index - 5) * 0.29)).toFixed(2)}h1`,
  );
  const end = [
    slab([6.55, 7.45], [6.9, 9.7], 'gunmetal', 0.35),
    slab([6.55, 7.45], [6.9, 9.7], 'crown', 0.35),
    screw(7, 7.4, 0.15),
    slab([7.5, 8.7], [7.45, 9.35], 'roller', 0.3),
    stroke(knurling.join(''), '#000', 0.05, 0.7),
    slab([8.68, 8.92], [7.9, 8.9], 'steel', 0.1),
  ];
  const lever = 'M-7 -9.6q-.3 -.9 -1.3 -1l-1.3 .5';
  const teeth = range(81).map(
    (column) =>
      `M${(column * PITCH - HALF_LINE).toFixed(2)} -7.3v${column % 10 === 0 ? 0.3 : 0.14}`,
  );
  return [
    slab([-7.2, 7.6], [6, 6.9], 'shade-down'),
    slab([-6.2, 6.2], [9, 11], 'casting', 0.5),
    slab([-7, 7], [6.7, 7.4], 'steel'),
    stroke(teeth.join(''), '#23242a', 0.025),
    slab([-6.6, 6.6], [7.5, 9.3], 'roller', 0.15),
    [stroke(lever, '#4a4d55', 0.26), stroke(lever, '#eceeef', 0.13)],
    [end, svg`<g transform="scale(-1 1)">${end}</g>`],
  ];
}

/** Seen from a little above, with the ribbon wound on it. */
function spool(x: number): Drawing {
  const flange = (height: number): Drawing =>
    svg`<ellipse cx=${x} cy=${-height} rx="1.15" ry=".3" fill="url(#hub)"></ellipse>`;
  return [
    flange(6.2),
    slab([x - 0.95, x + 0.95], [6.15, 6.7], '#191620', 0.15),
    flange(6.75),
    slab([x - 0.08, x + 0.08], [6.75, 7], 'steel-rod', 0.06),
  ];
}

function carriage(view: TypewriterView): Drawing {
  const paper: Span = [7.6, PAPER_TOP];
  return [
    kept([], carriageFrame),
    slab(PAPER, paper, '#f7f3e2'),
    typedLines(view, [-HALF_LINE, TYPE_LINE], PITCH, LEADING, PAPER_TOP - TYPE_LINE - 0.6),
    slab(PAPER, paper, 'paper-light'),
    slab(PAPER, [PAPER_TOP - 1.2, PAPER_TOP], 'paper-curl'),
    slab(PAPER, [paper[0], 8.4], 'shade-up'),
  ];
}

/** The bar that is striking flies up from its own place in the basket. */
function typeBar(striking: string | null): Drawing {
  if (striking === null || striking.trim() === '') return nothing;
  const from = MIDDLE + (((striking.codePointAt(0)! * 7) % 23) - 11) * 0.2;
  return [
    stroke(`M${from} -6.2L${MIDDLE} ${0.2 - TYPE_LINE}`, '#d5d8dc', 0.07),
    slab([MIDDLE - 0.08, MIDDLE + 0.08], [TYPE_LINE - 0.25, TYPE_LINE + 0.15], 'steel-rod'),
  ];
}

function roundKey(character: string, [x, y]: Point): Drawing {
  return placed(
    x,
    -y,
    disc(0.04, -0.2, 0.56, '#000', 0.7),
    disc(0, 0, 0.53, 'hub'),
    disc(0, 0, 0.45, '#e9e5d4'),
    legend(character, 0, -0.18, 0.5, '#17131a'),
  );
}

function housing(stand: Stand, table: number): Drawing {
  const keys = boxOf([1.2, WIDTH - 1.2], [table + 1.3, table + 3.9], [0, BODY.front]);
  const slope = slopeCorners(stand, keys);
  const top = table + BODY.top;
  const bars = range(43).map(
    (bar) =>
      `M${pointsOf([stand.at(MIDDLE + (bar - 21) * 0.06, top, 11.4), stand.at(MIDDLE + (bar - 21) * 0.2, top, 8 + ((bar - 21) / 13) ** 2)])}`,
  );
  return [
    svg`<g filter="url(#soft)">${surface(stand.level([0, WIDTH + 2], table, [-1, 18]), '#000', 0.7)}</g>`,
    shell(
      stand,
      { x: [0, WIDTH], height: [table + 0.3, top], depth: [BODY.front, 18] },
      1.6,
      'gunmetal',
    ),
    (['stipple', 'shade-down'] as const).map((fill) =>
      surface(stand.level([1.2, WIDTH - 1.2], top, [BODY.front, 18]), fill),
    ),
    surface(stand.level([MIDDLE - 4.8, MIDDLE + 4.8], top, [7.7, 12]), '#0c0d10'),
    stroke(bars.join(''), '#aeb2b8', 0.05),
    onFace(
      stand,
      BODY.front,
      placed(
        0,
        table,
        badge([MIDDLE - 4.4, MIDDLE + 4.4], 5.2, 'FLEXOWRITER'),
        trim([0, WIDTH], 4.3, 0.16),
      ),
    ),
    surface(slope, 'charcoal'),
    stroke(`M${slope}z`, '#9aa0aa', 0.3),
    onFace(stand, 0, slab([1.05, WIDTH - 1.05], [table + 0.2, table + 1.3], 'gunmetal', 0.3)),
    KEY_ROWS.map((characters, row) =>
      Array.from(characters, (key, column) =>
        roundKey(key, onSlope(stand, keys, 3.4 + row * 0.35 + column * 1.25, 0.86 - row * 0.19)),
      ),
    ),
    stroke(
      `M${pointsOf([onSlope(stand, keys, 6, 0.1), onSlope(stand, keys, 14, 0.1)])}`,
      '#d9d6c8',
      0.42,
    ),
  ];
}

function typing(stand: Stand, table: number, view: TypewriterView): Drawing {
  const column = view.current.length - (view.striking === null || view.striking === '\n' ? 0 : 0.5);
  const guide = stroke(
    `M${MIDDLE - 0.5} -7.3l.3 -1.1M${MIDDLE + 0.5} -7.3l-.3 -1.1`,
    '#c9ccce',
    0.08,
  );
  const ribbon = stroke(
    `M${MIDDLE - 5.6} -6.45L${MIDDLE - 0.4} -8.2h.8L${MIDDLE + 5.6} -6.45`,
    '#191620',
    0.24,
  );
  const moving = svg`<g class="carriage" .style=${`transform:translate(${MIDDLE + HALF_LINE - column * PITCH}px,0)`}>${carriage(view)}</g>`;
  return onFace(
    stand,
    CARRIAGE_DEPTH,
    placed(
      0,
      table,
      moving,
      ribbon,
      [MIDDLE - 6.4, MIDDLE + 6.4].map(spool),
      guide,
      typeBar(view.striking),
    ),
  );
}

export function flexowriter(table: number): KeyboardDesign {
  const depth = span(CARRIAGE_DEPTH, CARRIAGE_DEPTH);
  return {
    body: boxOf([0, WIDTH], [table, table + TYPE_LINE], [0, 19]),
    page: boxOf([3, WIDTH - 3], [table + TYPE_LINE, table + PAPER_TOP], depth),
    moving: boxOf([-5, WIDTH + 5], [table + 5, table + PAPER_TOP], [BODY.front, CARRIAGE_DEPTH]),
    closeUp: (stand) => stand.cover([-1, WIDTH + 1], [table + 2.7, table + PAPER_TOP + 0.2], depth),
    draw: (stand) => housing(stand, table),
    drawOutput: (stand, view) => typing(stand, table, view),
  };
}
