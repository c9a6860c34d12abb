// The two line printers: the 1107's open drum printer, and the 1100/60's under its acoustic hood.
import { svg } from 'lit';
import { range, scatter } from '../../component.ts';
import { lamp } from '../../controls/controls.ts';
import type { PrinterDesign } from '../../peripherals/line-printer.ts';
import { BAY, MIDDLE, PAPER_TOP, paperRack, PRINTER_WIDTH } from '../../peripherals/paper-path.ts';
import type { Paint } from '../../room/paints.ts';
import { boxOf, type Span } from '../../room/perspective.ts';
import {
  block,
  cabinet,
  door,
  type Drawing,
  glazing,
  handle,
  kept,
  legend,
  louvres,
  onFace,
  plinth,
  recess,
  screw,
  slab,
  wheel,
} from '../../room/shapes.ts';
import { trim } from '../../room/shells.ts';
import { badge1107, sperryUnivac } from './livery.ts';

const WHOLE: Span = [0, PRINTER_WIDTH];
const DEPTH = 26;
const WELL_BOTTOM = 35.4;
const TYPE: Span = [MIDDLE - 6.7, MIDDLE + 6.7];

function lowerDoors(top: number, finish: Paint): Drawing {
  const side = (x: Span, grip: number): Drawing => [
    door(x, [3, top], finish),
    louvres([x[0] + 2.4, x[1] - 2.4], 6, 8),
    handle(grip, [top - 9, top - 3]),
  ];
  return [side([0, 14.6], 13.2), side([33.4, PRINTER_WIDTH], 34.8), recess(BAY.x, BAY.height)];
}

const LAMP_LEGENDS = [legend('READY', 34.2, 29.6, 0.55), legend('PAPER', 37.2, 29.6, 0.55)];

function lamps(hasPaper: boolean): Drawing {
  return kept([hasPaper], () => [
    lamp('Printer ready', [33, 35.4], [30.6, 31.8], Number(hasPaper), 'green'),
    lamp('Paper out', [36, 38.4], [30.6, 31.8], Number(!hasPaper), 'red'),
  ]);
}

export const PRINTER_1107: PrinterDesign = {
  body: boxOf(WHOLE, [0, 44], [0, DEPTH]),
  headDepth: 0,
  paperFrom: WELL_BOTTOM + 1.4,
  isDrum: true,
  isFast: true,
  lacksPaperLoop: true,
  closeUp: (stand) => stand.cover([11, 37], [WELL_BOTTOM - 0.6, PAPER_TOP - 5]),
  draw(stand) {
    const cheek = (x: Span): Drawing => [
      door(x, [34, 43]),
      louvres([x[0] + 1.4, x[1] - 1.4], 36, 8),
    ];
    const front = [
      cheek([2, 9.4]),
      cheek([38.6, 46]),
      recess([9.8, 38.2], [WELL_BOTTOM - 0.8, 42.6], 'lit-cavity'),
      slab([9.8, 38.2], [38.6, 40.8], 'roller', 0.3),
      [10.8, 37.2].flatMap((x) => [35.4, 41.7].map((height) => screw(x, height, 0.2))),
      trim([2, 46], 42.7, 0.5),
      paperRack(42),
    ];
    return [
      cabinet(stand, PRINTER_WIDTH, 34, DEPTH),
      block(stand, { x: [2, 46], height: [34, 43.2], depth: [0, DEPTH - 4] }, 'enamel', '#211c24'),
      onFace(
        stand,
        0,
        lowerDoors(28.4, 'slate'),
        door(WHOLE, [28.4, 32.6], 'charcoal'),
        badge1107([3, 23], 29.7, 'PRINTER'),
        LAMP_LEGENDS,
        front,
      ),
    ];
  },
  drawType({ cycles, line, supply }) {
    const height: Span = [35.2, 38.5];
    const wheels = (): Drawing => {
      const rims = range(128).map(
        (index) =>
          `M${(TYPE[0] + 0.35 + index * 0.1).toFixed(2)} ${(-height[1] + 0.2 * scatter(cycles)).toFixed(2)}V${-height[0]}`,
      );
      return [
        slab([10, 38], [36.6, 37.2], 'steel'),
        slab(TYPE, height, '#1b1c20', 0.2),
        svg`<path d=${rims.join('')} stroke="#d4d7d8" stroke-width=".065" stroke-dasharray=".17 .1"></path>`,
        slab(TYPE, height, 'roller', 0.2, 0.55),
      ];
    };
    return [
      kept([cycles], wheels),
      lamps(supply > 0),
      [13.2, 34.8].map((x) => wheel(x, 36.9, 1.5, line * 21, 'casting')),
    ];
  },
};

export const PRINTER_1100_60: PrinterDesign = {
  ...PRINTER_1107,
  isDrum: false,
  draw(stand) {
    const front = [
      lowerDoors(28.4, 'enamel'),
      door(WHOLE, [28.4, 33], 'charcoal'),
      sperryUnivac(11.5, 30.3, 1.05, '#efe8d6'),
      LAMP_LEGENDS,
      door(WHOLE, [33, 56.4]),
      [[1.4, 7.4] as const, [40.6, 46.6] as const].map((x) => [
        slab(x, [35, 54.4], 'slate', 0.4),
        louvres([x[0] + 1, x[1] - 1], 37, 22),
      ]),
      recess([9.6, 38.4], [34.6, 54.6], 'lit-cavity'),
      slab([9.6, 38.4], [38.6, 40.8], 'roller', 0.3),
      [41.4, 52.6].map((height) => slab([9.6, 38.4], [height - 0.25, height + 0.25], 'steel')),
    ];
    return [
      plinth(stand, WHOLE, DEPTH),
      block(stand, { x: WHOLE, height: [3, 56.4], depth: [0, DEPTH] }, 'enamel', '#211c24'),
      onFace(stand, 0, front),
    ];
  },
  // A band of type runs across the line, behind the ribbon.
  drawType({ cycles, supply }) {
    const band = (): Drawing => [
      slab([12, 36], [37.1, 38.3], 'steel', 0.2),
      svg`<path d="M12 -37.7H36" stroke="#25262b" stroke-width=".34" stroke-dasharray=".09 .07" stroke-dashoffset=${scatter(cycles)}></path>`,
      [12, 36].map((x) => [
        slab([x - 1.7, x + 1.7], [36.7, 38.7], 'steel-rod', 0.3),
        screw(x, 37.7, 0.25),
      ]),
      slab([10.2, 37.8], [34.8, 36.9], 'ebony', 0.3),
      legend('1200 LINES A MINUTE', MIDDLE, 35.6, 0.55, '#b9b4a2', 'heading'),
    ];
    return [
      kept([cycles], band),
      lamps(supply > 0),
      kept([], () => svg`<g opacity=".6">${glazing([9.6, 38.4], [34.6, 54.6], 0.5)}</g>`),
    ];
  },
};
