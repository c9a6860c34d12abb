// The commercial set, as the surviving assembler and decks show it. No manual for it is to hand.
import { cellAt, REGISTER_ROW } from '../addresses.ts';
import { codeOf } from '../characters.ts';

export const INSTRUCTION_REGISTER = cellAt(1, REGISTER_ROW, 1);
export const INSTRUCTION_COUNTER = cellAt(1, REGISTER_ROW, 8);
export const REMAINDER_END = cellAt(1, REGISTER_ROW, 23);
export const EDIT_REGISTER = cellAt(2, REGISTER_ROW, 1);
export const TRANSLATE_TABLE = 3750;
export const SHORT = 5;
export const LONG = 7;

/** Where a move starts: at the right end of its fields, or the left. Other operations say "none". */
type Direction = 'ascending' | 'descending' | 'none';

export interface Instruction {
  readonly name: Mnemonic;
  readonly code: number;
  readonly length: number;
  readonly direction: Direction;
}

const TABLE = {
  TD: [']', LONG, 'descending'],
  ED: ['G', LONG, 'descending'],
  TR: ['9', LONG, 'descending'],
  TA: ['0', LONG, 'ascending'],
  TC: ['4', LONG, 'ascending'],
  TN: [';', LONG, 'ascending'],
  TK: ['2', LONG, 'ascending'],
  CA: ['I', LONG, 'ascending'],
  CK: ['7', LONG, 'ascending'],
  CN: ['.', LONG, 'ascending'],
  CM: ['F', LONG, 'ascending'],
  AD: ['1', LONG, 'ascending'],
  SU: [':', LONG, 'ascending'],
  AM: ['5', LONG, 'ascending'],
  SM: ['-', LONG, 'ascending'],
  AK: ['6', LONG, 'ascending'],
  J: ['/', SHORT, 'none'],
  JT: ['Y', SHORT, 'none'],
  JC: ['X', SHORT, 'none'],
  JK: ['(', LONG, 'none'],
  JL: ['J', LONG, 'none'],
  JR: ['N', LONG, 'none'],
  CC: ['W', SHORT, 'none'],
  EL: [',', LONG, 'none'],
  SC: ['{', SHORT, 'none'],
  GC: ['%', LONG, 'none'],
  TX: ['Z', SHORT, 'none'],
  MU: ['*', LONG, 'none'],
  ML: ['M', LONG, 'none'],
  DV: ['@', LONG, 'none'],
  /** Reads a card and starts at its first column. UNIVAC's assembler has no name for it. */
  BOOT: ['V', SHORT, 'none'],
  RT: ['$', LONG, 'none'],
  WT: ['K', LONG, 'none'],
  RD: ['P', LONG, 'none'],
  SD: ['S', LONG, 'none'],
  RF: ['Q', LONG, 'none'],
  SF: ['U', LONG, 'none'],
} as const;

export type Mnemonic = keyof typeof TABLE;

/** Only the names and codes of these survive. */
export const UNDESCRIBED: ReadonlySet<string> = new Set(['RT', 'WT', 'RD', 'SD', 'RF', 'SF']);

export const INSTRUCTIONS: ReadonlyMap<string, Instruction> = new Map(
  Object.entries(TABLE).map(([name, [glyph, length, direction]]) => [
    name,
    { name: name as Mnemonic, code: codeOf(glyph), length, direction },
  ]),
);

export const INSTRUCTION_OF_CODE: readonly (Instruction | undefined)[] = Array.from(
  { length: 64 },
  (_, code) => [...INSTRUCTIONS.values()].find((instruction) => instruction.code === code),
);

/** The twelve bits of JC's first field, by their names in the assembler. */
export const Test = {
  FF: 0o4000,
  AF: 0o2000,
  ET: 0o6000,
  '+2': 0o1000,
  '+1': 0o0400,
  '-2': 0o0200,
  '-1': 0o0100,
  IN: 0o0040,
  UA: 0o0020,
  PE: 0o0010,
  AP: 0o0004,
  AZ: 0o0002,
  AM: 0o0001,
} as const;

/** Likewise for SC. */
export const Setting = {
  SO: 0o4000,
  SE: 0o2000,
  S2: 0o0010,
  S1: 0o0004,
  H2: 0o0002,
  H1: 0o0001,
  H3: 0o0003,
} as const;

export const SENSES = Test['+2'] | Test['+1'];
/** The bits that reset the senses lie this far below those that set them. */
export const SENSE_RESET_SHIFT = 2;

/** The operands of GC1 to GC7. */
export const SHORTHANDS = ['0     ', '     3', '0    3', '\\     ', '[     ', '\\    3', '[    3'];
