// Paper climbs from its box, past the shuttling type bar and the tractors, and over the back.
import { svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PrinterView } from '../../machines/core/views.ts';
import { fromFrames, unitView$ } from '../host/state.ts';
import { Fixture, type Spot } from '../room/fixture.ts';
import { grown, type Rect, type Span, type Stand } from '../room/perspective.ts';
import {
  block,
  cabinet,
  disc,
  door,
  type Drawing,
  handle,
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
import { paperInPrinter } from './fanfold.ts';
import {
  BAY,
  clipped,
  HAMMERS,
  MIDDLE,
  onPaper,
  PAPER,
  PAPER_TOP,
  paperInBay,
  PRINTER_WIDTH,
  tractor,
} from './paper-path.ts';

const DESK = 34;
const DEPTH = 24;
const HOOD = { x: [4, 44] as Span, height: [DESK, 44.5] as Span, depth: 4 };
const WINDOW = { x: [9, 39] as Span, height: [36.6, 44.4] as Span };
/** The window is open at the top, where the paper comes out. */
const GLASS_TOP = 43;
const TYPE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,$*-/&#@%+=()'.repeat(4);

export function printerSpot(stand: Stand, unit: string): Spot {
  const paper = stand.cover(PAPER, [HAMMERS, PAPER_TOP], [HOOD.depth, HOOD.depth]);
  return {
    id: unit,
    label: 'Printer',
    unit,
    area: stand.cover([0, PRINTER_WIDTH], [0, 47]),
    closeUp: stand.cover([10, 38], [35, PAPER_TOP + 0.6], [HOOD.depth, HOOD.depth]),
    handles: [{ label: 'Listing', unit, side: 'output', area: paper }],
  };
}

/** Characters print as the bar brings their type past, so a line fills in by letter, not by column. */
function struckSoFar({ striking, phase }: PrinterView): string {
  const isStruck = (character: string, column: number): boolean =>
    ((character.charCodeAt(0) + column) % 63) / 63 < (phase ?? 0);
  return Array.from(striking ?? '', (character, column) =>
    isStruck(character, column) ? character : ' ',
  ).join('');
}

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

class BarPrinter extends Fixture {
  private readonly view = this.latest(() => unitView$<PrinterView>(this.unit));
  private readonly isBlurred = this.latest(() =>
    fromFrames(({ speed, status }) => speed === 'max' && status.state === 'running'),
  );

  protected get extent(): Rect {
    return this.stand.cover([-1, PRINTER_WIDTH + 1], [-1, 57], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return grown(this.stand.cover(WINDOW.x, [3, PAPER_TOP], [0, HOOD.depth]), 1);
  }

  protected drawStill(): Drawing {
    const { stand } = this;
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
    const guide = `M${PAPER[0] - 0.9} ${-HOOD.height[1]}V${-PAPER_TOP + 0.9}q0 -.7 .7 -.7H${PAPER[1] + 0.2}q.7 0 .7 .7V${-HOOD.height[1]}`;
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
      onFace(
        stand,
        HOOD.depth,
        hood,
        stroke(guide, '#55585f', 0.3),
        stroke(guide, '#e8e9e6', 0.12),
      ),
    ];
  }

  protected drawMoving(): Drawing {
    const view = this.view.value;
    if (!view) return [];
    const { line, recent: strikes, loop } = view;
    const paper = paperInPrinter({
      line,
      strikes,
      partLine: struckSoFar(view),
      linesPerForm: loop.length,
      isBlurred: this.isBlurred.value ?? false,
      above: 15,
      below: 3,
    });
    const head = [
      clipped(PAPER, [WINDOW.height[0], PAPER_TOP], onPaper(HAMMERS, paper)),
      slab(PAPER, [WINDOW.height[0], PAPER_TOP], 'paper-light'),
      slab(PAPER, [PAPER_TOP - 1.8, PAPER_TOP], 'paper-curl'),
      slab(PAPER, [WINDOW.height[0], HAMMERS - 1.3], 'shade-down'),
      [PAPER[0] + 0.25, PAPER[1] - 0.25].map((x) => tractor(x, line)),
      typeBar(view),
      ribbon(view.cycles),
      svg`${guard([], hammerBankAndGlass)}`,
    ];
    return [onFace(this.stand, 0, paperInBay(view)), onFace(this.stand, HOOD.depth, head)];
  }
}

customElements.define('univac-bar-printer', BarPrinter);
