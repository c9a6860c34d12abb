// The 9000 series printer: a bar of type shuttles past fixed hammers.
import { svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PrinterView } from '../../machines/core/views.ts';
import { boxOf, type Span, span } from '../room/perspective.ts';
import {
  block,
  cabinet,
  disc,
  door,
  type Drawing,
  handle,
  kept,
  legend,
  louvres,
  nameplate,
  onFace,
  recess,
  screw,
  slab,
  stroke,
  surface,
  wheel,
} from '../room/shapes.ts';
import type { PrinterDesign } from './line-printer.ts';
import { BAY, HAMMERS, MIDDLE, PAPER, PAPER_TOP, paperRack, PRINTER_WIDTH } from './paper-path.ts';

const DESK = 34;
const DEPTH = 24;
const HOOD = { x: span(4, 44), height: span(DESK, 44.5), depth: 4 };
const WINDOW = { x: span(9, 39), height: span(36.6, 44.4) };
/** The window is open at the top, where the paper comes out. */
const GLASS_TOP = 43;
const TYPE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,$*-/&#@%+=()'.repeat(4);

function typeBar({ cycles, phase }: PrinterView): Drawing {
  const sweep = cycles % 2 === 0 ? (phase ?? 1) : 1 - (phase ?? 1);
  const bar = [
    slab([13.2, 34.8], [HAMMERS - 1.35, HAMMERS - 0.72], 'steel', 0.08),
    legend(TYPE.slice(0, 150), MIDDLE, HAMMERS - 1.02, 0.23, '#1b1a1f', 'type'),
  ];
  return svg`<g transform="translate(${(sweep - 0.5) * 3.2} 0)">${guard([], () => bar)}</g>`;
}

function ribbon(cycles: number): Drawing {
  const spools = [11.6, 36.4];
  return [
    stroke(`M${spools[0]} ${-HAMMERS + 0.5}H${spools[1]}`, '#17151f', 0.38),
    spools.map((x) => [
      disc(x, HAMMERS + 0.9, 1.75, 'aluminium'),
      disc(x, HAMMERS + 0.9, 1.55, '#1d1a2b'),
      wheel(x, HAMMERS + 0.9, 0.8, cycles * 7, 'casting'),
    ]),
  ];
}

function hammerBankAndGlass(): Drawing {
  const glass: Span = [WINDOW.height[0], GLASS_TOP];
  return [
    slab([13, 35], [WINDOW.height[0], HAMMERS - 1.3], 'casting'),
    [14, 19, 24, 29, 34].map((x) => screw(x, 37.2)),
    slab(WINDOW.x, glass, 'glass', 0.2),
    slab(WINDOW.x, [GLASS_TOP - 0.07, GLASS_TOP], '#8fc4b4', 0, 0.7),
    WINDOW.x.map((x) => slab([x - 0.2, x + 0.2], glass, 'steel-rod', 0.1)),
  ];
}

export const BAR_PRINTER: PrinterDesign = {
  body: boxOf([0, PRINTER_WIDTH], [0, 47], [0, DEPTH]),
  headDepth: HOOD.depth,
  paperFrom: WINDOW.height[0],
  isDrum: false,
  closeUp: (stand) => stand.cover([10, 38], [35, PAPER_TOP + 0.6], [HOOD.depth, HOOD.depth]),
  // Characters print as the bar brings their type past, so a line fills in by letter, not by column.
  isStruck: (character, column, phase) => ((character.charCodeAt(0) + column) % 63) / 63 < phase,
  draw(stand) {
    const front = [
      door([0, 14.6], [3, 28.4]),
      door([33.4, PRINTER_WIDTH], [3, 28.4]),
      door([0, PRINTER_WIDTH], [28.4, 32.5], 'charcoal'),
      nameplate([13, 35], 29.75, 'PRINTER'),
      handle(13.2, [19, 25]),
      handle(34.8, [19, 25]),
      louvres([2.4, 12], 5.5, 7),
      louvres([36, 45.6], 5.5, 7),
      recess(BAY.x, BAY.height),
    ];
    const hood = [
      door(HOOD.x, HOOD.height),
      slab([HOOD.x[0] + 0.2, HOOD.x[1] - 0.2], [DESK + 0.4, DESK + 1.7], 'orange'),
      recess(WINDOW.x, WINDOW.height, 'lit-cavity'),
      [HAMMERS + 1.5, HAMMERS + 2.7].map((height) =>
        slab([13.4, 34.6], [height - 0.16, height + 0.16], 'steel'),
      ),
      [13.4, 34.6].map((x) =>
        slab([x - 0.4, x + 0.4], [WINDOW.height[0], WINDOW.height[1]], 'casting'),
      ),
      louvres([5.2, 7.8], 37.6, 8),
      louvres([40.2, 42.8], 37.6, 8),
    ];
    return [
      cabinet(stand, PRINTER_WIDTH, DESK, DEPTH),
      onFace(stand, 0, front),
      block(stand, { x: HOOD.x, height: HOOD.height, depth: [HOOD.depth, DEPTH - 3] }, 'enamel'),
      surface(
        stand.level([PAPER[0] + 1, PAPER[1] + 3.5], HOOD.height[1], [HOOD.depth, HOOD.depth + 9]),
        '#000',
        0.14,
      ),
      surface(
        stand.flank(PAPER[1], [HOOD.height[1], PAPER_TOP - 0.5], [HOOD.depth, HOOD.depth + 3]),
        '#b9b6a8',
      ),
      onFace(stand, HOOD.depth, hood, paperRack(HOOD.height[1], PAPER_TOP - 0.2, 0.7)),
    ];
  },
  drawType: (view) => [
    slab(PAPER, [WINDOW.height[0], HAMMERS - 1.3], 'shade-down'),
    typeBar(view),
    ribbon(view.cycles),
    kept([], hammerBankAndGlass),
  ],
};
