// Where everything is on the three panels, after the photograph in the 1957 brochure. Places are
// inches from a panel's left edge, and heights above the floor.
import { range } from '../../component.ts';
import type { LampColour } from '../../controls/controls.ts';
import type { Span } from '../../room/perspective.ts';

export const PANEL_HEIGHT: Span = [30, 64];
export const SEAM = 44.4;
export const BIT_PITCH = 0.77;
const ROW_TOPS = [62.3, 58.75, 55.2, 51.65, 48.1];

/** A register: for each bit a lamp for 1 over a lamp for 0, and perhaps a set button under them. */
export interface Row {
  readonly name: string;
  readonly title: string;
  readonly bits: number;
  readonly x: number;
  readonly top: number;
  readonly hasButtons: boolean;
  /** A legend under each bit, where they are not one number. */
  readonly flags?: readonly string[] | undefined;
}

export interface Item {
  readonly kind: 'lamp' | 'button' | 'toggle';
  /** The lamp or control. Empty for what is drawn but not emulated. */
  readonly name: string;
  readonly legend: string;
  readonly label: string;
  readonly x: number;
  readonly height: number;
  readonly colour: LampColour;
}

export interface Group {
  readonly title: string;
  readonly x: Span;
  readonly height: Span;
}

export interface PanelLayout {
  readonly rows: readonly Row[];
  readonly items: readonly Item[];
  readonly groups: readonly Group[];
  readonly headings: readonly (readonly [text: string, x: number])[];
}

function register(name: string, title: string, bits: number, x: number, line: number): Row {
  return { name, title, bits, x, top: ROW_TOPS[line] ?? line, hasButtons: true };
}

function indicator(
  name: string,
  title: string,
  bits: number | string,
  x: number,
  line: number,
): Row {
  const flags = typeof bits === 'string' ? bits.split(' ') : undefined;
  return {
    ...register(name, title, flags?.length ?? Number(bits), x, line),
    hasButtons: false,
    flags,
  };
}

/** Entries read "name:LEGEND", then ":accessible name" where the legend alone is not enough. */
function line(
  kind: Item['kind'],
  entries: string,
  [first, last]: Span,
  height: number,
  colour: LampColour = 'white',
): Item[] {
  return entries.split(',').map((entry, index, all) => {
    const [name = '', legend = '', label = legend] = entry.trim().split(':');
    const x = first + ((last - first) * index) / Math.max(1, all.length - 1);
    return { kind, name, legend, label: label.replace('/', ' '), x, height, colour };
  });
}

function numbered(entry: (number: number) => string, count = 3): string {
  return range(count)
    .map((index) => entry(index + 1))
    .join(',');
}

function selections(name: string, x: Span, height: number): Item[] {
  const word = name.toUpperCase();
  return [
    ...line(
      'lamp',
      numbered((j) => `${name}-${j}:${j}:${word} ${j} selected`),
      x,
      height,
    ),
    ...line(
      'button',
      numbered((j) => `select-${name}-${j}:SELECT:SELECT ${word} ${j}`),
      x,
      height - 2.4,
    ),
    ...line(
      'button',
      numbered((j) => `release-${name}-${j}:RELEASE:RELEASE ${word} ${j}`),
      x,
      height - 4.8,
    ),
  ];
}

const RIGHT_HALF = 1.7 + 36 * BIT_PITCH;
const STEPS =
  'manual-clock:CLOCK:MANUAL STEP CLOCK, manual-distributor:DISTR.:MANUAL STEP DISTRIBUTOR, manual-operation:OPER.:MANUAL STEP OPERATION, automatic-clock:AUTO/CLOCK:AUTOMATIC STEP CLOCK, automatic-operation:AUTO/OPER.:AUTOMATIC STEP OPERATION';

export const TRANSLATOR = { x: 21.3, top: 55.4, pitch: 0.72 } as const;

export const CENTRE: PanelLayout = {
  rows: [
    indicator('storage-class', 'STORAGE CLASS', 'MC Q A MD', 1.7, 0),
    indicator('shift-count', 'SHIFT COUNT', 7, 12.5, 0),
    register('q', 'Q REGISTER', 36, RIGHT_HALF, 0),
    register('al', 'ACCUMULATOR, LEFT', 36, 1.7, 1),
    register('ar', 'ACCUMULATOR, RIGHT', 36, RIGHT_HALF, 1),
    indicator('repeat', 'REPEAT, INTERRUPT', 'RP +U +V INT', 2.5, 2),
    indicator('lockout', 'LOCKOUTS', 'AR AW BR BW TW HP', 10.2, 2),
    register('x', 'X REGISTER', 36, RIGHT_HALF, 2),
    indicator('j', 'J TRANSLATOR', 3, 6.6, 3),
    register('mcr', 'MCR', 6, RIGHT_HALF, 3),
    register('uak', 'U ADDRESS COUNTER', 15, RIGHT_HALF + 6 * BIT_PITCH, 3),
    register('vak', 'V ADDRESS COUNTER', 15, RIGHT_HALF + 21 * BIT_PITCH, 3),
    register('mpd', 'MPD', 3, 23, 4),
    register('pak', 'PROGRAM ADDRESS COUNTER', 15, RIGHT_HALF, 4),
    register('sar', 'STORAGE ADDRESS REGISTER', 15, RIGHT_HALF + 21 * BIT_PITCH, 4),
  ],
  items: [
    ...line('lamp', `${STEPS}, high-speed:HIGH/SPEED`, [3.2, 12.7], 40.6),
    ...line('button', STEPS, [3.2, 10.8], 37.6),
    ...line('button', 'rate-release:RELEASE:Rate RELEASE', [5.1, 0], 34.4),
    ...line('toggle', 'step-rate:STEP RATE/FAST', [9.8, 0], 34.6),
    ...selections('jump', [16.6, 20.6], 39.4),
    ...line(
      'lamp',
      `stopped-final:FINAL:FINAL STOP, stopped-0:0:Stop 0,${numbered((j) => `stopped-${j}:${j}:Stop ${j}`)}`,
      [24.2, 31.8],
      41.7,
      'red',
    ),
    ...selections('stop', [26, 30], 39),
    ...line('lamp', 'interrupt-enabled:INDICATE/ENABLE', [35.6, 0], 41.7),
    ...['ENABLE', 'INITIATE', 'RELEASE'].flatMap((word, index) =>
      line(
        'button',
        `interrupt-${word.toLowerCase()}:${word}:Interrupt ${word}`,
        [35.6, 0],
        38.8 - index * 2.35,
      ),
    ),
    ...line('lamp', 'abnormal:ABNORMAL/CONDITION', [40.6, 0], 40.7, 'red'),
    ...line('button', ':EMERGENCY/OFF', [45.6, 0], 40.9, 'red'),
    ...line('lamp', 'normal:NORMAL, test:TEST', [39.8, 42], 37.6),
    ...line('lamp', 'operating:OPERATING', [44.2, 0], 37.6, 'green'),
    ...line('lamp', 'stopped-force:FORCE/STOP', [46.4, 0], 37.6, 'red'),
    ...line(
      'button',
      'master-clear:MASTER/CLEAR, step:STEP, start:START, force-stop:FORCE/STOP',
      [39.8, 46.4],
      34.6,
    ),
    ...line('lamp', 'fault-b:B FAULT, fault-mct:MCT, :VOLTAGE', [50.6, 55], 42.5, 'red'),
    ...line('lamp', 'fault-io:IO, fault-mt:MT, :MATRIX', [50.6, 55], 40.6, 'red'),
    ...line(
      'lamp',
      'fault-divide:DIVIDE, fault-scc:SCC, fault-print:PRINT',
      [50.6, 55],
      37.3,
      'red',
    ),
    ...line('lamp', ':TEMP., :WATER, fault-overflow:OVERFLOW', [50.6, 55], 35.3, 'red'),
    ...line('button', 'clear-a-fault:CLEAR A FAULT', [52.8, 0], 33.3),
  ],
  groups: [
    { title: 'MAIN CONTROL TRANSLATOR', x: [20.5, 27.1], height: [49.6, 56.1] },
    { title: 'OPERATING RATE', x: [1.9, 14], height: [32.4, 41.9] },
    { title: 'SELECTIVE JUMPS', x: [15.3, 21.9], height: [32.4, 41.9] },
    { title: 'SELECTIVE STOPS', x: [23, 33], height: [31.9, 43] },
    { title: 'INTERRUPT', x: [34.1, 37.1], height: [31.9, 43] },
    { title: 'OPERATING', x: [38.3, 47.9], height: [32.4, 42.2] },
    { title: '', x: [49.2, 56.5], height: [38.8, 43.5] },
    { title: 'A FAULT', x: [49.2, 56.5], height: [31.5, 38.4] },
  ],
  headings: [],
};

const DISCONNECTS = (count: number, from: number): string => numbered((n) => `:${n + from}`, count);

export const METER = { x: 5, height: 34.8 } as const;

export const LEFT: PanelLayout = {
  rows: [
    register('iob', 'IOB REGISTER', 36, 1.5, 0),
    indicator('tape-register', 'TAPE REGISTER', 36, 1.5, 1),
    register('tape-control', 'TAPE CONTROL REGISTER', 12, 1.5, 2),
    register('block-counter', 'BLOCK COUNTER', 12, 13, 2),
    indicator('word-counter', 'WORD COUNTER', 7, 5.4, 3),
    indicator('centre-drive', 'CENTER DRIVE CONTROL', '1 2 3 4 5 6 7 8 9 10', 20, 3),
    ...range(3).map((index) =>
      indicator(`number-${index + 1}`, `UNISERVO ${index + 1}`, '1 2 3', 11.2 + 2.9 * index, 3),
    ),
    register('ioa', 'IOA', 8, 11.4, 42.9),
  ],
  items: [
    ...line(
      'lamp',
      'fault-ioa-1:IOA 1, fault-ioa-2:IOA 2, fault-iob-1:IOB 1, fault-iob-2:IOB 2',
      [2.4, 8.4],
      42,
      'red',
    ),
    ...line('button', 'mt-start:MT TEST/START STEP', [26.4, 0], 54.2),
    ...line(
      'button',
      numbered((n) => `unit-number-${n}::Turn the logical number of Uniservo ${n}`),
      [12, 17.8],
      48.2,
    ),
    ...line('toggle', 'paper-punch-on:ON:Tape punch ON', [12, 0], 38.1),
    ...line('button', 'paper-punch-feed:FEED:Tape FEED', [15, 0], 38.1),
    ...line(
      'button',
      'paper-reader-start:START:Tape reader START, paper-reader-stop:STOP:Tape reader STOP',
      [12, 15],
      33.9,
    ),
    ...line('toggle', DISCONNECTS(5, 0), [20, 27.6], 42),
    ...line('toggle', DISCONNECTS(5, 5), [20, 27.6], 39.4),
    ...line('lamp', 'bias-14:LOW, bias-13:NORMAL, bias-15:HIGH', [21, 26.6], 34.4),
  ],
  groups: [
    { title: 'EXTERNAL FAULTS', x: [1.2, 9.6], height: [40, 43.1] },
    { title: 'TAPE PUNCH', x: [10.6, 16.4], height: [36.3, 39.3] },
    { title: 'TAPE READER', x: [10.6, 16.4], height: [32, 35] },
    { title: 'MT DISCONNECTS', x: [18.7, 28.9], height: [37.5, 43.3] },
    { title: 'MT READ BIAS', x: [18.7, 28.9], height: [32, 36.1] },
  ],
  headings: [['MAGNETIC TAPE CONTROL', 15]],
};

export const RIGHT: PanelLayout = {
  rows: [
    indicator('core-word', 'MC INPUT REGISTER', 36, 1.5, 0),
    indicator('core-address', 'MC ADDRESS REGISTER', 14, 1.5, 1),
    indicator('drum-angle', 'MD ANGULAR INDEX COUNTER', 13, 19.2, 1),
    register('hpr', 'HS PUNCH', 7, 3, 2),
    register('twr', 'TYPEWRITER', 6, 11.5, 2),
    indicator('drum-group', 'MD GROUP', '4 5 6 7', 19.2, 2),
    indicator('interlace', 'INTERLACE', '4 8 16 32 64', 25.4, 2),
  ],
  items: [
    ...line('toggle', 'test:TEST, drum-abnormal:MD/ABNORMAL, f1-drum:F1/40001', [5.6, 12.4], 41.4),
    ...line('lamp', 'abnormal:ABNORMAL/CONDITION', [16.4, 0], 41.4, 'red'),
    ...line('toggle', ':BYPASS/TEMP., :BYPASS/VOLTAGE', [21.4, 25.4], 41.4),
    ...line('toggle', DISCONNECTS(10, 0), [5.2, 25.8], 37.6),
    ...line('toggle', DISCONNECTS(10, 10), [5.2, 25.8], 34.6),
  ],
  groups: [{ title: 'TEST SWITCHES AND DISCONNECTS', x: [3.4, 27.6], height: [32, 43.1] }],
  headings: [
    ['MAGNETIC CORE STORAGE CONTROL', 8],
    ['MAGNETIC DRUM STORAGE CONTROL', 22.6],
  ],
};
