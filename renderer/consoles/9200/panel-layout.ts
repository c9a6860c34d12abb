// The operator panel as UP-4122 draws it on page 49, in switch widths from its top left corner.
import { range } from '../../component.ts';
import type { LampColour } from '../../controls/controls.ts';
import type { Paint } from '../../room/paints.ts';

export const PANEL_WIDTH = 28.2;
export const PANEL_HEIGHT = 22.5;
export const SWITCH_HEIGHT = 2.3;

const IVORY = '#ddd8c8';
const GREY = '#8f949b';
const ORANGE = '#d2552a';

export interface Placed {
  readonly name: string;
  readonly label: string;
  /** Lines of lettering above it. */
  readonly legend: string;
  readonly x: number;
  readonly y: number;
}

export interface PanelLamp extends Placed {
  readonly colour: LampColour;
}

export interface PanelSwitch extends Placed {
  readonly colour: Paint;
  readonly isLatching: boolean;
}

export const HEADINGS: readonly (readonly [text: string, x: number, y: number])[] = [
  ['POWER', 5.4, 1.2],
  ['PRINTER', 11.9, 1.2],
  ['READER', 18.4, 1.2],
  ['PUNCH', 25, 1.2],
  ['DISPLAY SELECT', 11.2, 9.85],
  ['DATA ENTRY', 22.55, 12.15],
  ['MEMORY ADDRESS', 18.3, 17.55],
];

const LETTERS = ['A', 'B', 'C', 'D', 'E'];
/** Lamps, data switches and address switches line up in these columns, a hexadecimal digit each. */
const DIGIT_COLUMNS = [3.9, 8.7, 13.4, 18.1, 23].flatMap((left) =>
  range(4).map((bit) => left + bit),
);

function lamp(
  name: string,
  label: string,
  legend: string,
  x: number,
  y: number,
  colour: LampColour,
): PanelLamp {
  return { name, label, legend, x, y, colour };
}

export const LAMPS: readonly PanelLamp[] = [
  lamp('power', 'Power', 'ON', 4.9, 2.4, 'green'),
  lamp('printer-abn', 'Printer ABN', 'ABN', 11.4, 2.4, 'red'),
  lamp('reader-abn', 'Reader ABN', 'ABN', 17.9, 2.4, 'red'),
  lamp('punch-abn', 'Punch ABN', 'ABN', 24.5, 2.4, 'red'),
  ...DIGIT_COLUMNS.map((x, bit) =>
    lamp(`display.${bit}`, `Display ${bit + 1}`, '', x, 8.1, 'white'),
  ),
  lamp('run', 'RUN', 'RUN', 1.2, 10.6, 'green'),
  lamp('stop', 'STOP', 'STOP', 2.2, 10.6, 'red'),
  lamp('operator-request', 'OPR REG', 'OPR REG', 6, 10.6, 'white'),
  ...LETTERS.map((letter, index) =>
    lamp(`select-${letter.toLowerCase()}`, `Select ${letter}`, letter, 8.8 + index, 10.6, 'white'),
  ),
  lamp('proc-abn', 'PROC ABN', 'PROC\nABN', 1.2, 15.9, 'red'),
  lamp('test', 'TEST', 'TEST', 4.8, 15.9, 'white'),
];

function momentary(
  name: string,
  label: string,
  legend: string,
  x: number,
  y: number,
  colour: Paint = IVORY,
): PanelSwitch {
  return { name, label, legend, x, y, colour, isLatching: false };
}

function latching(
  name: string,
  label: string,
  legend: string,
  x: number,
  y: number,
  colour: Paint = GREY,
): PanelSwitch {
  return { name, label, legend, x, y, colour, isLatching: true };
}

function unitSwitches(unit: string, left: number, legends: readonly string[]): PanelSwitch[] {
  return ['OFF-LN', 'CLEAR', ...legends].map((legend, index) => {
    const name = `${unit.toLowerCase()}-${legend === 'OFF-LN' ? 'offline' : legend.toLowerCase()}`;
    const make = legend === 'OFF-LN' || legend === 'CONT' ? latching : momentary;
    return make(name, `${unit} ${legend}`, legend, left + index, 4.2);
  });
}

function field(name: string, label: string, columns: readonly number[], y: number): PanelSwitch[] {
  return columns.map((x, bit) => {
    const weight = (2 ** (columns.length - 1 - bit)).toString(16).toUpperCase();
    return latching(`${name}.${bit}`, `${label} ${weight}`, '', x, y, IVORY);
  });
}

export const SWITCHES: readonly PanelSwitch[] = [
  momentary('on', 'Power ON', 'ON', 3.4, 4.2),
  momentary('off', 'Power OFF', 'OFF', 6.4, 4.2, ORANGE),
  ...unitSwitches('Printer', 9.9, ['HOME', 'SPACE']),
  ...unitSwitches('Reader', 16.5, ['FEED', 'CONT']),
  ...unitSwitches('Punch', 23, ['FEED', 'CONT']),
  momentary('start', 'START', 'START', 1.2, 12.4, ORANGE),
  ...['INST', 'CYCLE', 'LOAD'].map((legend, index) =>
    latching(legend.toLowerCase(), legend, legend, 2.2 + index, 12.4),
  ),
  momentary('operator-request', 'OPR REG', '', 6, 12.4),
  latching('proc', 'PROC, or down for I/O', 'PROC', 7.8, 12.4),
  ...LETTERS.map((letter, index) =>
    momentary(
      `select-${letter.toLowerCase()}`,
      `Display select ${letter}`,
      letter,
      8.8 + index,
      12.4,
    ),
  ),
  momentary('display', 'DISPLAY', 'DISPLAY', 14.6, 12.4),
  momentary('alter', 'ALTER', 'ALTER', 16.3, 12.4),
  ...field('data-entry', 'Data entry', DIGIT_COLUMNS.slice(12), 12.4),
  momentary('clear', 'Processor CLEAR', 'CLEAR', 1.2, 17.8),
  momentary('channel-clear', 'CHANNEL CLEAR', 'CHANNEL\nCLEAR', 3, 17.8),
  ...LETTERS.slice(0, 3).map((letter, index) =>
    latching(`test-${letter.toLowerCase()}`, `Test ${letter}`, letter, 4.8 + index, 17.8),
  ),
  ...field('address', 'Memory address', DIGIT_COLUMNS.slice(5), 17.8),
];
