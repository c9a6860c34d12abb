// The one table of instructions, for the processor, X-6, the disassembler and the editor's help.
import type { Profile } from './profiles.ts';
import { bitsOfText } from './word.ts';

/** What m is. X-6 calls these its action codes, and allocates by them. */
export type Form =
  | 'operand'
  | 'index'
  /** A number that the instruction uses as it stands. */
  | 'setting'
  | 'ignored'
  /** The next instruction is at m, and c is ignored. */
  | 'jump'
  | 'shift'
  | 'lines'
  | 'band'
  | 'test';

export interface Instruction {
  readonly mnemonic: string;
  readonly code: string;
  readonly bits: number;
  readonly form: Form;
  /** Word times: the least, where it varies. */
  readonly time: number;
  /** What X-6 allows before the next address (X-6 manual, Table 1). */
  readonly allowance: number;
  readonly summary: string;
  /** A busy unit can hold it up. */
  readonly mayWait: boolean;
}

type Row = readonly [string, string, Form, time: number, allowance: number, summary: string];

const EVERY_MODEL: readonly Row[] = [
  ['LDA', '25', 'operand', 4, 2, 'Load rA from m'],
  ['LDX', '05', 'operand', 4, 2, 'Load rX from m'],
  ['LDL', '30', 'operand', 4, 2, 'Load rL from m'],
  ['STA', '60', 'operand', 4, 2, 'Store rA at m'],
  ['STX', '65', 'operand', 4, 2, 'Store rX at m'],
  ['STL', '50', 'operand', 4, 2, 'Store rL at m'],
  ['ADD', '70', 'operand', 5, 3, 'Add (m) to rA; overflow goes to c+1'],
  ['SUB', '75', 'operand', 5, 3, 'Subtract (m) from rA; overflow goes to c+1'],
  ['MUL', '85', 'operand', 5, 103, 'Multiply rL by (m), into rA and rX'],
  ['DIV', '55', 'operand', 5, 113, 'Divide (m) by the larger rL: quotient to rA, remainder to rX'],
  ['BUF', '20', 'operand', 4, 2, 'Set in rA the bits that (m) has'],
  ['ERS', '35', 'operand', 4, 2, 'Keep in rA only the bits that (m) has'],
  ['ATL', '77', 'ignored', 3, 3, 'Copy rA to rL'],
  ['CTM', '12', 'ignored', 3, 3, 'Translate the registers from card code to machine code'],
  ['MTC', '17', 'ignored', 3, 3, 'Translate the registers from machine code to card code'],
  ['ZUP', '62', 'ignored', 4, 4, 'Blank the leading zeros and commas of rA and rX'],
  ['CLA', '26', 'jump', 3, 3, 'Clear rA, and go to m'],
  ['CLX', '06', 'jump', 3, 3, 'Clear rX, and go to m'],
  ['CLL', '31', 'jump', 3, 3, 'Clear rL, and go to m'],
  ['CAA', '36', 'jump', 3, 3, "Clear rA's digits but not its sign, and go to m"],
  ['JMP', '00', 'jump', 2, 2, 'Go to m'],
  ['SHR', '32', 'shift', 3, 3, 'Turn rA and rX right together by m digits'],
  ['SHL', '37', 'shift', 3, 3, 'Shift rA left by m digits'],
  ['TEQ', '82', 'test', 3, 3, 'Go to m if rA equals rL'],
  ['TGR', '87', 'test', 3, 3, 'Go to m if rA is greater than rL'],
  ['STP', '67', 'test', 3, 3, 'Stop; RUN goes on at c, or at m after the M button'],
  [
    'HCC',
    '72',
    'test',
    3,
    4,
    'Feed a card; go to m if one is already asked for, c+1 if none is left',
  ],
  ['HBT', '42', 'test', 3, 4, "Go to m if the reader's buffer is loaded"],
  ['RBT', '22', 'test', 3, 4, "Go to m if the read-punch unit's buffer is loaded"],
  ['PBT', '27', 'test', 3, 4, 'Go to m if the printer is free'],
  ['HBU', '96', 'band', 203, 203, "Unload the reader's buffer into band m"],
  ['RBU', '46', 'band', 203, 203, "Unload the read-punch unit's buffer into band m"],
  ['RCC', '81', 'band', 103, 203, 'Punch from band m, and move the cards on one station'],
  ['PRN', '11', 'band', 591, 592, 'Advance the paper and print from band m; rA and rX are lost'],
  ['HSS', '47', 'setting', 3, 3, 'Select reader stacker n, where m is 0n00'],
  ['RSS', '57', 'ignored', 3, 3, 'Send the card at the second read station to punch stacker 1'],
  ['PFD', '16', 'lines', 4, 3, 'Advance the paper m lines'],
];

const CARD_MACHINE: readonly Row[] = [
  ['CAX', '86', 'ignored', 14, 14, "Clear rA and rX, giving them rL's sign"],
  ['CTA', '23', 'jump', 2, 2, 'Copy rC to rA, and go to m'],
];

const LATER_MACHINES: readonly Row[] = [
  ['CAX', '86', 'jump', 14, 14, "Clear rA and rX, giving them rL's sign, and go to m"],
  ['CTA', '23', 'jump', 3, 2, 'Copy rC to rA, and go to m'],
  ['LIR', '02', 'index', 3, 3, 'Load the index register with m'],
  [
    'IIR',
    '07',
    'index',
    4,
    4,
    'Add m to the index register, and copy the sum to the m digits of rA',
  ],
];

const TAPE: readonly Row[] = [
  ['TXM', 'C3', 'ignored', 3, 3, 'Translate rA from XS-3 to machine code'],
  ['TMX', 'C1', 'ignored', 3, 3, 'Translate rA from machine code to XS-3'],
  ['TRD', 'G2', 'setting', 17, 17, 'Read a block into the buffer; m is unit, mode and direction'],
  ['TWR', 'H2', 'setting', 17, 17, 'Write the buffer as a block; m is unit, mode and 0'],
  // The manual gives 600 ms, and X-6 allows 150 word times past a whole number of turns.
  ['TRW', 'F2', 'setting', 35_350, 150, 'Rewind; m is unit, 2 for interlock, and 0'],
  ['TBL', 'C6', 'band', 205, 205, 'Load the tape buffer from band m'],
  ['TBU', 'F6', 'band', 205, 103, 'Unload the tape buffer into band m'],
  ['TBT', 'C7', 'test', 3, 5, 'Go to m if the tape buffer is free'],
  ['TST', 'C2', 'test', 3, 4, 'Go to m if the tape units are ready'],
];

/** In the second digit of the code: with the sign, it names an index register. */
export const INDEX_BIT = 0b0100;

export function repertoireOf({ isLater, hasTape }: Profile): Instruction[] {
  const rows = [
    ...EVERY_MODEL,
    ...(isLater ? LATER_MACHINES : CARD_MACHINE),
    ...(hasTape ? TAPE : []),
  ];
  return rows.map(([mnemonic, code, form, time, allowance, summary]) => ({
    mnemonic,
    code,
    bits: bitsOfText(code)!,
    form,
    time,
    allowance,
    summary,
    mayWait: ['band', 'lines', 'setting'].includes(form),
  }));
}
