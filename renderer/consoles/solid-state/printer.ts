// The high-speed printer: 130 type wheels that spin as one drum, between two bays of electronics.
import { svg } from 'lit';
import { range } from '../../component.ts';
import type { PrinterDesign } from '../../peripherals/line-printer.ts';
import { BAY, MIDDLE, PAPER, PAPER_TOP, paperRack } from '../../peripherals/paper-path.ts';
import { boxOf, type Span, span } from '../../room/perspective.ts';
import {
  type Drawing,
  kept,
  legend,
  louvres,
  onFace,
  recess,
  slab,
  wheel,
} from '../../room/shapes.ts';
import { badge, INK, paleDoor, pilot, waistline, wrinkledCabinet } from './livery.ts';

/** The shared paper path is measured from 12 inches inside the cabinet. */
export const PRINTER_X: Span = [-12, 60];
const HEIGHT = 51;
const DEPTH = 32;
const WELL = { x: span(12, 36), height: span(33.6, 49.6) };
const TYPE_DRUM: Span = [35.2, 38.7];
const LAMP_PLATE = { x: span(40, 56), height: span(43, 48) };
const TYPE = 'ABCDEFGHIJK';

/** Each row of the drum is one character, 130 times. */
function typeDrum(): Drawing {
  const row = (index: number): Drawing => {
    const angle = ((index - 5) * Math.PI) / 12;
    const height = (TYPE_DRUM[0] + TYPE_DRUM[1]) / 2 + 1.72 * Math.sin(angle);
    const text = TYPE[index]!.repeat(130);
    return svg`<g transform="translate(0 ${-height}) scale(1 ${Math.cos(angle)})">${legend(text, MIDDLE, -0.06, 0.166, '#1b1c20', 'type')}</g>`;
  };
  return [slab([MIDDLE - 6.8, MIDDLE + 6.8], TYPE_DRUM, 'steel', 0.15), range(11).map(row)];
}

export const SOLID_STATE_PRINTER: PrinterDesign = {
  body: boxOf(PRINTER_X, [0, HEIGHT], [0, DEPTH]),
  headDepth: 0,
  paperFrom: WELL.height[0],
  isDrum: true,
  lacksPaperLoop: true,
  closeUp: (stand) => stand.cover(WELL.x, [TYPE_DRUM[0] + 0.6, PAPER_TOP - 2]),
  controls: {
    names: /^printer-paper$/,
    box: boxOf(LAMP_PLATE.x, LAMP_PLATE.height),
    draw: (stand, { lamps }) =>
      onFace(stand, 0, pilot('PAPER LOW', 43, 45.5, 'red', lamps['printer-paper'] === 1)),
  },
  draw(stand) {
    const front = [
      recess(BAY.x, BAY.height),
      [-10, 35.4].map((left) => [
        paleDoor([left, left + 22.6], [4.5, 28.6]),
        louvres([left + 3, left + 19.6], 6.5, 7),
      ]),
      waistline(PRINTER_X, 30.4),
      badge([-9.5, 9.5], 45.6, 'High-Speed Printer'),
      [[-9, 9] as const, [40, 56] as const].map((x) => louvres(x, 34.5, 10)),
      slab(LAMP_PLATE.x, LAMP_PLATE.height, 'dove', 0.5),
      legend('PAPER LOW', 49.6, 45.15, 1, INK, 'heading'),
      recess(WELL.x, WELL.height, 'lit-cavity'),
      [41, 42.4].map((height) => slab(WELL.x, [height - 0.2, height + 0.2], 'steel')),
      slab(WELL.x, [36.6, 37.3], 'steel'),
      [13, 33.6].map((x) => slab([x, x + 1.4], [WELL.height[0], 44], 'casting', 0.3)),
      paperRack(49, PAPER_TOP + 0.2, 1.4),
    ];
    return [wrinkledCabinet(stand, PRINTER_X, HEIGHT, DEPTH), onFace(stand, 0, front)];
  },
  drawType: ({ line }) => [
    slab(PAPER, [WELL.height[0], TYPE_DRUM[0] + 1], 'shade-down'),
    kept([], typeDrum),
    [15.4, 32.6].map((x) => wheel(x, 36.95, 1.25, line * 21, 'brass')),
  ],
};
