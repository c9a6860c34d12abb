// What line printers have in common: the box of forms, the tractors, and the way between them.
import { svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PrinterView } from '../../machines/core/views.ts';
import { FANFOLD } from '../../machines/media/paper/listing.ts';
import { range } from '../component.ts';
import { type Span, span } from '../room/perspective.ts';
import { disc, type Drawing, inset, kept, legend, screw, slab, stroke } from '../room/shapes.ts';
import { blankPaper, LINE } from './fanfold.ts';

export const PRINTER_WIDTH = 48;
export const MIDDLE = PRINTER_WIDTH / 2;
export const PAPER: Span = [MIDDLE - FANFOLD.width / 2, MIDDLE + FANFOLD.width / 2];
export const HAMMERS = 39.3;
export const PAPER_TOP = 53.6;
export const BAY = { x: span(15, 33), height: span(3.2, 28) };

export function clipped(x: Span, height: Span, drawing: Drawing): Drawing {
  const [width, tall] = [x[1] - x[0], height[1] - height[0]];
  return svg`<svg x=${x[0]} y=${-height[1]} width=${width} height=${tall} viewBox="${x[0]} ${-height[1]} ${width} ${tall}">${drawing}</svg>`;
}

export function onPaper(height: number, drawing: unknown): Drawing {
  return svg`<g transform="translate(${PAPER[0]} ${-height}) scale(.01)">${drawing}</g>`;
}

export function tractor(x: number, line: number): Drawing {
  return kept([x, line], () => tractorAt(x, line));
}

function tractorAt(x: number, line: number): Drawing {
  const height: Span = [HAMMERS + 0.9, HAMMERS + 3.3];
  const pins = range(6).map((pin) =>
    disc(x, height[0] - 0.25 + pin * 0.5 + (((line * LINE) / 100 + 0.35) % 0.5), 0.075, 'hub'),
  );
  return [
    slab([x - 0.45, x + 0.7], [height[0] - 0.15, height[1] - 0.1], '#000', 0.2, 0.3),
    slab([x - 0.55, x + 0.55], height, 'aluminium', 0.18),
    slab([x - 0.13, x + 0.13], [height[0] + 0.2, height[1] - 0.2], '#19171c', 0.12),
    clipped([x - 0.2, x + 0.2], [height[0] + 0.2, height[1] - 0.2], pins),
    [height[0] + 0.3, height[1] - 0.3].map((at) =>
      screw(x + (x < MIDDLE ? -0.35 : 0.35), at, 0.08),
    ),
  ];
}

function supplyBox(supply: number): Drawing {
  const top = BAY.height[0] + 8.5;
  return [
    slab(PAPER, [top - 1, top + 2.6 * supply], '#e9e6da'),
    stroke(
      range(Math.floor(supply * 16))
        .map((sheet) => `M${PAPER[0]} ${-top - sheet * 0.16}h${FANFOLD.width}`)
        .join(''),
      '#a8a596',
      0.03,
    ),
    slab([PAPER[0] - 0.5, PAPER[1] + 0.5], [BAY.height[0], top], '#a9834f', 0.1),
    slab([PAPER[0] - 0.5, PAPER[1] + 0.5], [BAY.height[0], top], 'shade-up'),
    slab([PAPER[0] - 0.5, PAPER[1] + 0.5], [top - 3.6, top - 1.6], '#3f6b4a'),
    legend('CONTINUOUS FORMS', MIDDLE, top - 2.95, 1, '#efe6c8'),
    legend('14 7/8 × 11   ONE PART', MIDDLE, top - 5.4, 0.7, '#3a2a14'),
  ];
}

export function paperInBay({ line, supply }: PrinterView, [floor, top]: Span): Drawing {
  const rise = floor - BAY.height[0];
  const web = onPaper(
    BAY.height[1] + ((line / FANFOLD.linesPerInch) % 1),
    guard([], () => blankPaper(18)),
  );
  const inside = [
    clipped(PAPER, [11, BAY.height[1]], web),
    slab(PAPER, [11, BAY.height[1]], '#0b0710', 0, 0.3),
    slab(PAPER, [16, BAY.height[1]], 'shade-down'),
    kept([supply.toFixed(2)], () => supplyBox(supply)),
  ];
  return clipped(BAY.x, [floor, top], svg`<g transform="translate(0 ${-rise})">${inside}</g>`);
}

/** The wire frame that the paper climbs, from the top of the printer. */
export function paperRack(base: number, top = PAPER_TOP - 0.2, corner = 2): Drawing {
  const [left, right] = inset(PAPER, -0.9);
  const wire = `M${left} ${-base}V${corner - top}q0 ${-corner} ${corner} ${-corner}H${right - corner}q${corner} 0 ${corner} ${corner}V${-base}`;
  return [stroke(wire, '#55585f', 0.34), stroke(wire, '#eef0ec', 0.13)];
}
