// The repertoire, from UP-4122. One table serves the processor, the assembler and the docs.

export type Format = 'RX' | 'SI' | 'SS1' | 'SS2';

export interface Instruction {
  readonly mnemonic: string;
  readonly opcode: number;
  readonly format: Format;
  readonly name: string;
  /** Storage cycles: a fixed part, then so many for each byte of operand 1 and of operand 2. */
  readonly cycles: readonly [fixed: number, perFirstByte?: number, perSecondByte?: number];
}

// Enums, since the bundler writes their values in place.
export enum Opcode {
  STH = 0x40,
  BAL = 0x45,
  BC = 0x47,
  LH = 0x48,
  CH = 0x49,
  TM = 0x91,
  MVI = 0x92,
  NI = 0x94,
  CLI = 0x95,
  OI = 0x96,
  SPSC = 0xa0,
  SRC = 0xa1,
  XIOF = 0xa4,
  TIO = 0xa5,
  AI = 0xa6,
  LPSC = 0xa8,
  HPR = 0xa9,
  AH = 0xaa,
  SH = 0xab,
  MVN = 0xd1,
  MVC = 0xd2,
  NC = 0xd4,
  CLC = 0xd5,
  OC = 0xd6,
  TR = 0xdc,
  ED = 0xde,
  MVO = 0xf1,
  PACK = 0xf2,
  UNPK = 0xf3,
  ZAP = 0xf8,
  CP = 0xf9,
  AP = 0xfa,
  SP = 0xfb,
  MP = 0xfc,
  DP = 0xfd,
}

export enum ExtraCycles {
  INDEXING = 6,
  BRANCH_TAKEN = 4,
  MASK_BITS_FOUND = BRANCH_TAKEN,
  EQUAL_BYTE = 14,
  CHANNEL = 8,
  PSC_LOAD = 10,
}

type Row = readonly [Format, string, ...Instruction['cycles']];

// Cycles that depend on the data are added where the instruction is carried out.
const ROWS: Readonly<Record<keyof typeof Opcode, Row>> = {
  STH: ['RX', 'Store halfword', 34],
  BAL: ['RX', 'Branch and link', 30],
  BC: ['RX', 'Branch on condition', 26],
  LH: ['RX', 'Load halfword', 34],
  CH: ['RX', 'Compare halfword', 34],
  AH: ['RX', 'Add halfword', 34],
  SH: ['RX', 'Subtract halfword', 34],
  AI: ['SI', 'Add immediate', 32],
  TM: ['SI', 'Test under mask', 28],
  MVI: ['SI', 'Move immediate', 28],
  NI: ['SI', 'AND immediate', 28],
  CLI: ['SI', 'Compare logical immediate', 28],
  OI: ['SI', 'OR immediate', 28],
  SPSC: ['SI', 'Store program state control', 40],
  SRC: ['SI', 'Supervisor request call', 20],
  XIOF: ['SI', 'Execute input/output function', 30],
  TIO: ['SI', 'Test input/output', 30],
  LPSC: ['SI', 'Load program state control', 30],
  HPR: ['SI', 'Halt and proceed', 24],
  MVN: ['SS1', 'Move numerics', 28, 14],
  MVC: ['SS1', 'Move characters', 28, 14],
  NC: ['SS1', 'AND characters', 28, 14],
  CLC: ['SS1', 'Compare logical characters', 42],
  OC: ['SS1', 'OR characters', 28, 14],
  TR: ['SS1', 'Translate', 28, 24],
  ED: ['SS1', 'Edit', 30, 14],
  MVO: ['SS2', 'Move with offset', 42, 10, 6],
  PACK: ['SS2', 'Pack', 42, 8, 6],
  UNPK: ['SS2', 'Unpack', 36, 8, 12],
  ZAP: ['SS2', 'Zero and add decimal', 44, 8, 6],
  CP: ['SS2', 'Compare decimal', 44, 8, 6],
  AP: ['SS2', 'Add decimal', 44, 8, 6],
  SP: ['SS2', 'Subtract decimal', 44, 8, 6],
  MP: ['SS2', 'Multiply decimal', 56, 6, 8],
  DP: ['SS2', 'Divide decimal', 56, 6, 8],
};

export const INSTRUCTIONS: readonly Instruction[] = Object.entries(ROWS).map(
  ([mnemonic, [format, name, ...cycles]]) => ({
    mnemonic,
    opcode: Opcode[mnemonic as keyof typeof Opcode],
    format,
    name,
    cycles,
  }),
);

export function lengthOf({ format }: Instruction): 4 | 6 {
  return format === 'RX' || format === 'SI' ? 4 : 6;
}

function cyclesOf({ format, cycles }: Instruction, secondByte: number): number {
  const [fixed, perFirstByte = 0, perSecondByte = 0] = cycles;
  if (format === 'SS1') return fixed + perFirstByte * (secondByte + 1);
  return fixed + perFirstByte * ((secondByte >> 4) + 1) + perSecondByte * ((secondByte & 15) + 1);
}

/** By an instruction's first two bytes; 0 where the opcode is unassigned. */
export const CYCLES = new Uint16Array(0x10000);
for (const instruction of INSTRUCTIONS) {
  for (let secondByte = 0; secondByte < 256; secondByte++) {
    CYCLES[(instruction.opcode << 8) | secondByte] = cyclesOf(instruction, secondByte);
  }
}

/** The condition code of a comparison. */
export function comparison(first: number, second: number): number {
  if (first === second) return 0;
  return first < second ? 1 : 2;
}

export function isOpcode(byte: number): boolean {
  return CYCLES[byte << 8] !== 0;
}
