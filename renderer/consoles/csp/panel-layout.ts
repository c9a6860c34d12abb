// Where each lamp and switch is, in inches from the left of the cabinet and up from the floor.
import { range } from '../../component.ts';
import type { LampColour } from '../../controls/controls.ts';
import type { Fitting } from '../../controls/wired-panel.ts';
import type { Span } from '../../room/perspective.ts';

export interface Item extends Fitting {
  readonly kind: 'lamp' | 'indicator' | 'key' | 'lever';
  /** A paint for a lever, and the colour of the light for the others. */
  readonly colour: LampColour | 'orange' | 'cream';
  /** A bar begins a new line. */
  readonly legend: string;
}

export const ROWS = { psw: 55.3, data: 52.4, entry: 49, status: 45.5, keys: 42.5 } as const;
const LEFT = 3.6;
const PITCH = 0.82;
const DIGIT_GAP = 0.34;

/** Bit 0 is at the left, and each hexadecimal digit stands a little apart. */
function bitX(bit: number): number {
  return LEFT + bit * PITCH + Math.floor(bit / 4) * DIGIT_GAP;
}

export function bitSpan(first: number, last: number): Span {
  return [bitX(first) - 0.33, bitX(last) + 0.33];
}

function lampRow(name: 'psw' | 'data', label: string): Item[] {
  return range(32).map((bit) => ({
    kind: 'lamp',
    colour: 'white',
    legend: '',
    lamp: `${name}-${31 - bit}`,
    label: `${label} bit ${bit}`,
    x: bitX(bit),
    height: ROWS[name],
  }));
}

/** Switch `index` of a field, counted from its right end, which is at `right`. */
export function leverX(right: number, index: number): number {
  return right - index * 0.78 - Math.floor(index / 4) * 0.22;
}

function leverRow(control: string, bits: number, right: number): Item[] {
  return range(bits).map((place) => {
    const index = bits - 1 - place;
    return {
      kind: 'lever',
      colour: Math.floor(index / 4) % 2 === 0 ? 'cream' : 'orange',
      legend: '',
      control: `${control}.${place}`,
      mask: 1 << index,
      isLatching: true,
      label: `${control.toUpperCase()} ${(1 << index).toString(16).toUpperCase()}`,
      x: leverX(right, index),
      height: ROWS.entry,
    };
  });
}

export const ENTRY = { address: 16.8, data: 31.4 } as const;

function named(
  kind: Item['kind'],
  legend: string,
  x: number,
  height: number,
  rest: Partial<Item>,
): Item {
  return { kind, legend, x, height, colour: 'white', label: legend.replace('|', ' '), ...rest };
}

const INDICATORS = [
  ['RUN', 'running', 'green'],
  ['HALT', 'halt', 'red'],
  ['LOAD', 'load', 'white'],
  ['PMC', 'check', 'red'],
  ['ABNORMAL', 'abnormal', 'red'],
] as const;
const CHANNELS = { 0: 'GPCC', 1: 'ICA', 2: 'MUX', 3: 'SEL', 6: 'SDC' };
const MODES = {
  'show-storage': 'STORAGE',
  'one-instruction': 'ONE|INST',
  'trace-stop': 'TRACE|STOP',
  'stop-on-error': 'STOP ON|ERROR',
  'timer-disable': 'TIMER|DISABLE',
};
const KEYS = [
  ['SYSTEM|CLEAR', 'system-clear', 'red'],
  ['LOAD', 'load', 'white'],
  ['RUN', 'run', 'green'],
  ['STOP', 'stop', 'red'],
  ['STORE', 'store', 'white'],
  ['SET|ADDRESS', 'set-address', 'white'],
  ['FORCE|PMC', 'force-pmc', 'white'],
  ['MONITOR', 'monitor', 'white'],
  ['CONSOLE|INTERRUPT', 'console-interrupt', 'white'],
  ['LINE 1|BREAK', 'terminal1-break', 'white'],
  ['LINE 2|BREAK', 'terminal2-break', 'white'],
] as const;

export const ITEMS: readonly Item[] = [
  ...lampRow('psw', 'PSW'),
  ...lampRow('data', 'Data'),
  ...leverRow('address', 17, ENTRY.address),
  ...leverRow('data', 16, ENTRY.data),
  ...INDICATORS.map(([legend, lamp, colour], index) =>
    named('indicator', legend, 4.3 + index * 2.25, ROWS.status, { lamp, colour }),
  ),
  ...Object.entries(CHANNELS).map(([number, legend], index) =>
    named('lamp', legend, 16 + index * 1.25, ROWS.status - 0.2, {
      lamp: `channel-${number}`,
      colour: 'green',
    }),
  ),
  ...Object.entries(MODES).map(([control, legend], index) =>
    named('lever', legend, 23.8 + index * 1.8, ROWS.status - 0.3, {
      control,
      isLatching: true,
      colour: 'cream',
    }),
  ),
  ...KEYS.map(([legend, control, colour], index) =>
    named(
      'key',
      legend,
      4.45 + index * 2.53 + Number(index > 3) * 0.4 + Number(index > 5) * 0.4,
      ROWS.keys,
      { control, colour },
    ),
  ),
];
