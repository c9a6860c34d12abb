// The 41 instructions, with their times in clock pulses when all operands are in core. Most of the
// manual's timing tables are lost; the fidelity table says which of these figures are estimates.
import { MICROSECOND } from '../../../core/scheduler.ts';

export const CLOCK = 2 * MICROSECOND;

export interface Instruction {
  readonly code: number;
  readonly mnemonic: string;
  /** What the two address fields hold, in the manual's letters. */
  readonly form: string;
  readonly name: string;
  readonly clocks: number;
  /** For each execution under a repeat, which saves the fetch. */
  readonly repeatedClocks: number;
}

const FETCH_CLOCKS = 7;

/** Code, form, name, clocks, and the repeated clocks where the manual's figure survives. */
const TABLE: Readonly<Record<string, readonly [number, string, string, number, number?]>> = {
  TP: [0o11, 'u v', 'Transmit positive: copy (u) to v', 19],
  TM: [0o12, 'u v', 'Transmit magnitude of (u) to v', 19],
  TN: [0o13, 'u v', 'Transmit negative of (u) to v', 19],
  IP: [0o14, '- -', 'Interpret: put the return address in F1, and jump to F2', 15],
  TU: [0o15, 'u v', 'Transmit the u address of (u) into v', 19],
  TV: [0o16, 'u v', 'Transmit the v address of (u) into v', 19],
  EF: [0o17, '- v', 'External function: give (v) to a unit as a command', 14],
  RA: [0o21, 'u v', 'Replace add: (u) + (v) to A and u', 30],
  LT: [
    0o22,
    'jk v',
    'Left transmit: rotate A by k; its left half, or right if j is 1, to v',
    16,
    9,
  ],
  RS: [0o23, 'u v', 'Replace subtract: (u) - (v) to A and u', 31],
  CC: [0o27, 'u v', 'Controlled complement: invert the bits of (u) that are set in (v)', 26],
  SP: [0o31, 'u k', 'Split positive entry: unsigned (u) to A, rotated by k', 16],
  SA: [0o32, 'u k', 'Split add: add unsigned (u) to A, and rotate by k', 16],
  SN: [0o33, 'u k', 'Split negative entry: minus unsigned (u) to A, rotated by k', 17],
  SS: [0o34, 'u k', 'Split subtract: take unsigned (u) from A, and rotate by k', 17],
  AT: [0o35, 'u v', 'Add and transmit: A + (u) to A and v', 22],
  ST: [0o36, 'u v', 'Subtract and transmit: A - (u) to A and v', 23],
  RJ: [0o37, 'u v', 'Return jump: put the return address in u, and jump to v', 18],
  IJ: [0o41, 'u v', 'Index jump: unless (u) - 1 is negative, store it and jump to v', 27, 18],
  TJ: [0o42, 'u v', 'Threshold jump: to v if (u) is greater than A', 21],
  EJ: [0o43, 'u v', 'Equality jump: to v if (u) equals A', 27],
  QJ: [0o44, 'u v', 'Q-jump: to u if Q is negative, else to v; rotate Q by 1', 9],
  MJ: [0o45, 'j v', 'Manually selective jump: to v if j is 0 or is selected', 9],
  SJ: [0o46, 'u v', 'Sign jump: to u if A is negative, else to v', 9],
  ZJ: [0o47, 'u v', 'Zero jump: to v if A is zero, else to u', 15],
  QT: [0o51, 'u v', 'Q-controlled transmit: (u) masked by Q to A and v', 22],
  QA: [0o52, 'u v', 'Q-controlled add: A + (u) masked by Q to A and v', 23, 16],
  QS: [0o53, 'u v', 'Q-controlled substitute: bits of (u) into v where Q has ones', 37],
  LA: [0o54, 'u k', 'Left shift in A: rotate (u) by k, in 72 bits', 22],
  LQ: [0o55, 'u k', 'Left shift in Q: rotate (u) by k, in 36 bits', 21],
  MS: [0o56, 'j v', 'Manually selective stop: if j is 0 or is selected; go on at v', 9],
  PS: [0o57, '- -', 'Program stop: the final stop', 1, 1],
  PR: [0o61, '- v', 'Print: type the low six bits of (v)', 17, 13],
  PU: [0o63, 'j v', 'Punch the low six bits of (v), with level 7 if j is 1', 17, 13],
  MP: [0o71, 'u v', 'Multiply: (u) times (v) to A', 58, 52],
  MA: [0o72, 'u v', 'Multiply add: add (u) times (v) to A', 94, 88],
  DV: [0o73, 'u v', 'Divide A by (u): the quotient to Q and v, the remainder to A', 241],
  SF: [0o74, 'u v', 'Scale factor: normalise (u) in A, and put the shift in v', 61],
  RP: [
    0o75,
    'jn w',
    'Repeat the next word n times, stepping v, u or both by j; go on at w',
    27,
    27,
  ],
  ER: [0o76, 'j v', 'External read: IOA, or IOB if j is 1, to v', 16],
  EW: [0o77, 'j v', 'External write: (v) to IOA, or IOB if j is 1', 16],
};

export const REPERTOIRE: readonly Instruction[] = Object.entries(TABLE).map(
  ([mnemonic, [code, form, name, clocks, repeatedClocks = clocks - FETCH_CLOCKS]]) => ({
    code,
    mnemonic,
    form,
    name,
    clocks,
    repeatedClocks,
  }),
);

export const CODES: ReadonlyMap<string, number> = new Map(
  REPERTOIRE.map(({ mnemonic, code }) => [mnemonic, code]),
);
