// Where everything stands on the four panels. No picture of any of them was to hand: the 490's have
// the registers and switches that its manual lists.
import type { LampColour } from '../../controls/controls.ts';
import { type Fitting, HALF_PITCH, type PanelLayout, type Row } from './panel-layout.ts';

const ROW_PITCH = 1.5;

/** Each line of `text` is a row: one whole word, or two half-words. */
function registers(x: number, y: number, text: string): Row[] {
  return text.split('/').flatMap((line, index) =>
    line.split(' ').map((name, half) => ({
      name,
      title: name.toUpperCase(),
      bits: /^([aquz]|c\d)$/.test(name) ? 30 : 15,
      x: x + half * HALF_PITCH,
      y: y + index * ROW_PITCH,
      isSettable: name !== 'z',
    })),
  );
}

const CHANNEL_TITLES = { input: 'IN', output: 'OUT', function: 'EF', external: 'INT' } as const;

function channels(
  x: number,
  y: number,
  bits: number,
  names: readonly (keyof typeof CHANNEL_TITLES)[],
): Row[] {
  return names.map((name, index) => ({
    name,
    title: CHANNEL_TITLES[name],
    bits,
    x: x + (index % 2) * HALF_PITCH,
    y: y + Math.floor(index / 2) * ROW_PITCH * 0.86,
    isSettable: false,
  }));
}

type Entry = readonly [name: string, legend: string, colour?: LampColour, lamp?: string];

function line(
  kind: Fitting['kind'],
  x: number,
  y: number,
  pitch: number,
  entries: readonly Entry[],
): Fitting[] {
  return entries.map(([name, legend, colour, lamp], index) => ({
    kind,
    name,
    legend,
    colour,
    lamp,
    x: x + index * pitch,
    y,
  }));
}

const JUMP_KEYS: readonly Entry[] = [1, 2, 3].map((j) => [`jump-${j}`, `JUMP ${j}`]);
const STOP_KEYS: readonly Entry[] = [5, 6, 7].map((j) => [`stop-${j}`, `STOP ${j}`]);
const STOP_LAMPS: readonly Entry[] = [4, 5, 6, 7].map((j) => [`stopped-${j}`, `STOP ${j}`, 'red']);
const STATE_LAMPS: readonly Entry[] = [
  ['fault', 'FAULT', 'red'],
  ['lockout', 'LOCKOUT', 'white'],
  ['repeat', 'REPEAT', 'white'],
];
const SLOW: Entry = ['slow', 'LOW/SPEED'];
const MASTER_CLEAR: Entry = ['master-clear', 'MASTER/CLEAR', 'white'];
const BOOTSTRAP: Entry = ['bootstrap', 'BOOTSTRAP', 'white', 'bootstrap-mode'];
const INTERRUPT: Entry = ['interrupt', 'INTERRUPT', 'white'];
const RUNNING: readonly Entry[] = [
  ['step', 'STEP', 'white'],
  ['stop', 'STOP', 'red', 'stopped'],
  ['start', 'START', 'green', 'run'],
];

function loadFrom(x: number, y: number): Fitting {
  const positions = ['PAPER TAPE', 'CARDS', 'MAG TAPE', 'DRUM'];
  return { kind: 'selector', name: 'boot-source', legend: 'LOAD FROM', x, y, positions };
}

const NEON = ['#4b2a1e', '#ff6a1e', '#ffe3b4'] as const;

export const CONSOLE_490: PanelLayout = {
  width: 36,
  height: 13,
  finish: { sheet: 'ebony', ink: '#ecebe2', glass: NEON },
  rows: [{ ...registers(2.7, 2.2, 'p')[0]!, isSettable: false }],
  fittings: [
    ...line('lamp', 19.3, 2, 2.4, [...STATE_LAMPS, ...STOP_LAMPS]),
    ...line('toggle', 2.3, 6.2, 2.4, [...JUMP_KEYS, ...STOP_KEYS]),
    ...line('toggle', 18.2, 6.2, 2.9, [SLOW, ['clock-interrupt', 'CLOCK/INTERRUPT']]),
    loadFrom(29.6, 7),
    ...line('button', 3.4, 11, 4.2, [INTERRUPT]),
    ...line('button', 11.6, 11, 4.2, [MASTER_CLEAR, BOOTSTRAP]),
    ...line('button', 24.2, 11, 4.2, RUNNING),
  ],
  groups: [
    { title: 'PROGRAM ADDRESS', x: [0.8, 17], y: [0.8, 3.7] },
    { title: 'STATE', x: [17.6, 35.2], y: [0.8, 3.7] },
    { title: 'SELECTIVE JUMPS AND STOPS', x: [0.8, 15.8], y: [4.5, 9] },
    { title: 'MODE', x: [16.4, 23.2], y: [4.5, 9] },
    { title: 'WIRED MEMORY', x: [23.8, 35.2], y: [4.5, 9] },
  ],
};

export const MAINTENANCE_490: PanelLayout = {
  width: 52,
  height: 22,
  finish: { sheet: 'ebony', ink: '#ecebe2', glass: NEON },
  prefix: 'Maintenance ',
  rows: [
    ...registers(3, 2.7, 'u/a/q/c0/c1/p s/b1 b2/b3 b4/b5 b6/b7'),
    ...channels(3, 18.9, 14, ['input', 'output', 'external']),
  ],
  fittings: [
    ...line('toggle', 38.3, 2.6, 3.8, [
      ['clock', 'INCREMENTAL/CLOCK'],
      ['day-clock', 'DAY/CLOCK'],
      ['recovery', 'AUTOMATIC/RECOVERY'],
      ['ignore-stops', 'IGNORE/STOPS'],
    ]),
    {
      kind: 'selector',
      name: 'wired-memory',
      legend: 'WIRED MEMORY',
      x: 43.8,
      y: 9.8,
      positions: ['NEUTRAL', 'BOOTSTRAP', 'AUTO RECOVERY'],
    },
    ...line('lamp', 38.6, 14.4, 2.9, STATE_LAMPS),
    ...line('toggle', 48.4, 14.4, 0, [SLOW]),
    ...line('button', 38.4, 19.4, 3.7, [MASTER_CLEAR, ...RUNNING]),
  ],
  groups: [
    { title: 'REGISTERS', x: [0.8, 35.2], y: [0.8, 17.2] },
    { title: 'CHANNELS', x: [0.8, 35.2], y: [17.9, 21.2] },
    { title: 'CONNECTIONS', x: [35.9, 51.4], y: [0.8, 5.4] },
    { title: 'START-UP', x: [35.9, 51.4], y: [6.2, 12] },
    { title: 'OPERATING', x: [35.9, 51.4], y: [12.8, 21.2] },
  ],
};

export const PANEL_642B: PanelLayout = {
  width: 36,
  height: 27.4,
  finish: { sheet: 'pale-grey', ink: '#10151b', glass: NEON },
  rows: [
    ...registers(3, 2.5, 'u/a/q/z/p s/b1 b2/b3 b4/b5 b6/b7'),
    ...channels(3, 16.7, 16, ['input', 'output', 'function', 'external']),
  ],
  fittings: [
    ...line('lamp', 2.3, 20.3, 2.35, [...STATE_LAMPS, ['eam-mode', 'EAM', 'white'], ...STOP_LAMPS]),
    ...line('toggle', 2.3, 23.9, 2.35, [
      ...JUMP_KEYS,
      ...STOP_KEYS,
      SLOW,
      ['eam', 'EXTENDED/ADDRESS'],
    ]),
    loadFrom(25.6, 21.6),
    ...line('button', 33, 20.2, 0, [BOOTSTRAP]),
    ...line('button', 33, 22.2, 0, [MASTER_CLEAR]),
    ...line('button', 22.5, 25.1, 3.5, [INTERRUPT, ...RUNNING]),
  ],
  groups: [
    { title: 'REGISTERS', x: [0.8, 35.2], y: [0.7, 15.3] },
    { title: 'CHANNELS', x: [0.8, 35.2], y: [15.8, 18.7] },
  ],
};

const SEQUENCES: readonly Entry[] = ['A', 'Ab', 'Aj', 'B', 'C', 'Bj', 'D'].map((name) => [
  `sequence-${name.toLowerCase()}`,
  name,
  'white',
]);

export const PANEL_823: PanelLayout = {
  width: 53,
  height: 20,
  finish: { sheet: 'ebony', ink: '#e4efe2', glass: ['#1c3524', '#38e06a', '#e4ffd8'] },
  rows: [
    ...registers(3, 2.6, 'u/a/q/z/p s/b1 b2/b3 b4/b5 b6/b7'),
    { name: 'r', title: 'R', bits: 4, x: 3 + HALF_PITCH, y: 14.6, isSettable: false },
    ...channels(3, 17.1, 16, ['input', 'output', 'function', 'external']),
  ],
  fittings: [
    ...line('lamp', 37.3, 2.2, 1.95, [...SEQUENCES, ['sequence-abort', 'ABORT', 'red']]),
    ...line('lamp', 37.4, 5.7, 2.26, [...STATE_LAMPS, ...STOP_LAMPS]),
    ...line('toggle', 37.4, 8.9, 2.26, [...JUMP_KEYS, ...STOP_KEYS, SLOW]),
    loadFrom(40.7, 14),
    ...line('button', 47.2, 12.9, 3.5, [MASTER_CLEAR, BOOTSTRAP]),
    ...line('button', 50.7, 15.1, 0, [INTERRUPT]),
    ...line('button', 38.3, 18, 3.9, [['sequence-step', 'SEQUENCE/STEP', 'white'], ...RUNNING]),
  ],
  groups: [
    { title: 'REGISTERS', x: [0.8, 35.2], y: [0.8, 15.5] },
    { title: 'CHANNELS', x: [0.8, 35.2], y: [16.1, 19.2] },
    { title: 'SEQUENCE', x: [35.9, 52.4], y: [0.8, 3.9] },
    { title: 'PROGRAM', x: [35.9, 52.4], y: [4.5, 11.2] },
  ],
};
