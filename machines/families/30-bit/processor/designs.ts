// What sets the three computers apart.
import { MICROSECOND, SECOND } from '../../../core/scheduler.ts';
import { timingOfSequences } from '../console/sequences.ts';
import type { Timing } from './timing.ts';
import { TIMING_490 } from './timing-490.ts';

export const EQUIPMENT = [
  'console',
  'cards',
  'printer',
  'drum',
  'servos',
  'lines',
  'clock',
] as const;
export type EquipmentName = (typeof EQUIPMENT)[number];
export type Cabling = Readonly<Partial<Record<EquipmentName, number>>>;

export interface Design {
  readonly id: '490' | 'cp642b' | 'cp823u';
  readonly name: string;
  /** It has the CP-642B's storage map, channel instructions and square root. */
  readonly isMilitary: boolean;
  readonly channelCount: number;
  readonly usualCabling: Cabling;
  readonly faultEntrance: number;
  readonly clockWord: number;
  readonly clockPeriod: number;
  /** The first address, and the number of words, of the wired bootstrap memory. */
  readonly wiredFirst: number;
  readonly wiredLength: number;
  readonly storageCycle: number;
  readonly timing: Timing;
}

/** Each of these has a word for every channel. The last three are not on the 490. */
export const EXTERNAL_ENTRANCES = 0o20;
export const INPUT_ENTRANCES = 0o40;
export const OUTPUT_ENTRANCES = 0o60;
export const INPUT_CONTROL_WORDS = 0o100;
export const OUTPUT_CONTROL_WORDS = 0o120;
export const FUNCTION_CONTROL_WORDS = 0o140;
export const FUNCTION_ENTRANCES = 0o500;
export const STATUS_WORDS = 0o520;

export const RANGE_ENTRANCE = 0o16;
/** On the military machines, B1 is the word after this. */
export const INDEX_WORDS = 0o160;

export const UNIVAC_490: Design = {
  id: '490',
  name: 'UNIVAC 490 Real-Time System',
  isMilitary: false,
  channelCount: 14,
  usualCabling: { console: 0, cards: 1, printer: 2, clock: 3, drum: 5, servos: 6, lines: 7 },
  faultEntrance: 0o14,
  clockWord: 0o17,
  clockPeriod: SECOND / 1000,
  wiredFirst: 0,
  wiredLength: 0o20,
  storageCycle: 6 * MICROSECOND,
  timing: TIMING_490,
};

export const CP_642B: Design = {
  id: 'cp642b',
  name: 'UNIVAC CP-642B',
  isMilitary: true,
  channelCount: 16,
  usualCabling: { cards: 1, printer: 2, console: 4, drum: 5, servos: 6 },
  faultEntrance: 0,
  clockWord: 0o160,
  clockPeriod: SECOND / 1024,
  wiredFirst: 0o540,
  wiredLength: 0o40,
  storageCycle: 4 * MICROSECOND,
  timing: timingOfSequences(['Ab', 'Aj', 'Bj']),
};

export const CP_823U: Design = {
  ...CP_642B,
  id: 'cp823u',
  name: 'UNIVAC CP-823/U (1830)',
  timing: timingOfSequences([]),
};
