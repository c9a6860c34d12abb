// The line printer: 92 type wheels under the platen, and the format switchboard below them.
import { svg } from 'lit';
import { range, scatter } from '../../component.ts';
import { onPressKey } from '../../controls/controls.ts';
import { attempt, currentMachine } from '../../host/state.ts';
import type { PrinterDesign } from '../../peripherals/line-printer.ts';
import type { Readings } from '../../peripherals/mechanism.ts';
import { BAY, MIDDLE, PAPER_TOP, paperRack } from '../../peripherals/paper-path.ts';
import { boxOf, type Span, span } from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  kept,
  legend,
  louvres,
  onFace,
  recess,
  slab,
  wheel,
} from '../../room/shapes.ts';
import { bat, button, caption, ENGRAVING, placed, ring, toggle } from './fittings.ts';
import { badge, greyCabinet } from './livery.ts';

/** The shared paper path is measured from here, a little left of the cabinet. */
export const PRINTER_X: Span = [9, 39];
const HEIGHT = 42.4;
const WELL = { x: span(12.6, 35.4), height: span(35.8, 41.6) };
const WHEELS = { x: span(MIDDLE - 6.6, MIDDLE + 2.6), height: span(36.2, 38.7) };
const BOARD = { x: span(10.4, 37.6), height: span(28.7, 35.1) };
const POSITIONS = 10;
const CONTROL_SETTINGS = ['HOLD', 'ADVANCE', 'CLEAR'];

/** Each wheel has turned to its own character. */
function typeWheels(cycles: number): Drawing {
  const column = (index: number): number => WHEELS.x[0] + 0.05 + index * 0.1;
  const teeth = range(92).map(
    (index) =>
      `M${column(index).toFixed(2)} ${(-WHEELS.height[1] + 0.05 * scatter(index + cycles)).toFixed(2)}V${-WHEELS.height[0]}`,
  );
  return [
    slab(WELL.x, [37.2, 37.7], 'steel'),
    slab(WHEELS.x, WHEELS.height, '#1b1c20'),
    svg`<path d=${teeth.join('')} stroke="#c9ccce" stroke-width=".07" stroke-dasharray=".2 .09"></path>`,
    slab(WHEELS.x, WHEELS.height, 'crown'),
  ];
}

/** A switch of three positions, which a click moves on. `first` is the value of the top one. */
function threeWay(control: string, label: string, value: number, first: number): Drawing {
  const next = (): void =>
    void attempt('operate', {
      machine: currentMachine(),
      control,
      value: first + ((value - first + 1) % 3),
    });
  return svg`<g class="control" data-control=${control} tabindex="-1" role="button" aria-label=${label} @click=${next} @keydown=${onPressKey(next)}>${bat(1 - (value - first))}${ring(0.7)}</g>`;
}

function switchboard({ switches, lamps }: Readings): Drawing {
  const column = (index: number): Drawing => {
    const [name, label] = [`format${index + 1}`, `Format ${index + 1}`];
    const [control = 0, space = 1, position = 0] = ['control', 'space', 'multiply'].map(
      (row) => switches[`${name}-${row}`],
    );
    const x = 16 + index * 1.85;
    return [
      disc(x, 34.5, 0.2, lamps[`format-${index + 1}`] ? '#ff7a33' : '#3a2420'),
      placed(
        x,
        33.25,
        threeWay(`${name}-control`, `${label} ${CONTROL_SETTINGS[control] ?? 'CLEAR'}`, control, 0),
      ),
      placed(x, 31.5, threeWay(`${name}-space`, `${label} SPACE ${space}`, space, 1)),
      placed(
        x,
        29.75,
        toggle({ control: `${name}-multiply`, label: `${label} MULTIPLY`, position }),
      ),
    ];
  };
  return [
    range(POSITIONS).map(column),
    placed(
      35.6,
      33.9,
      caption('CLEAR/CONTROL'),
      button(
        { control: 'printer-clear', label: 'Printer CLEAR CONTROL' },
        switches['printer-clear'] === 1,
      ),
    ),
    placed(
      35.6,
      30.7,
      caption('INTERRUPT'),
      toggle({
        control: 'printer-interrupt',
        label: 'Printer INTERRUPT',
        position: switches['printer-interrupt'] ?? 0,
      }),
    ),
  ];
}

export const PRINTER_1103A: PrinterDesign = {
  body: boxOf(PRINTER_X, [0, HEIGHT], [0, 24]),
  headDepth: 0,
  paperFrom: WELL.height[0] + 1,
  bay: [BAY.height[0], BAY.height[1] - 3],
  isDrum: true,
  lacksPaperLoop: true,
  closeUp: (stand) => stand.cover(PRINTER_X, [BOARD.height[0] - 0.3, PAPER_TOP - 3]),
  controls: {
    names: /^(format|printer)/,
    box: boxOf(BOARD.x, BOARD.height),
    draw: (stand, readings) => onFace(stand, 0, switchboard(readings)),
  },
  draw(stand) {
    const names = [
      ['HOLD, ADV., CLEAR', 33.1],
      ['SPACE 1, 2, 3', 31.35],
      ['MULTIPLY', 29.6],
    ] as const;
    const front = [
      recess(BAY.x, [BAY.height[0], BAY.height[1] - 3]),
      [[10.2, 13.8] as const, [34.2, 37.8] as const].map((x) => louvres(x, 6, 24)),
      badge([16, 32], 26.1, 'LINE PRINTER'),
      slab(BOARD.x, BOARD.height, 'ebony', 0.4),
      names.map(([text, height]) => legend(text, 12.8, height, 0.4, ENGRAVING)),
      recess(WELL.x, WELL.height, 'lit-cavity'),
      slab(WELL.x, [38.6, 40.6], 'roller', 0.3),
      paperRack(HEIGHT),
    ];
    return [greyCabinet(stand, PRINTER_X, HEIGHT, 24, 3), onFace(stand, 0, front)];
  },
  drawType: ({ cycles, line }) => [
    kept([cycles], () => typeWheels(cycles)),
    [14, 34].map((x) => wheel(x, 37.45, 1.1, line * 21, 'brass')),
  ],
};
