// The models of the 1100/60, and what a program is assembled and linked for.
import type { Target } from '../../software/linker/linker.ts';
import { CALCULATIONS } from '../calculations.ts';
import type { Design } from '../design.ts';
import { planOf } from '../plan.ts';
import { EXTENDED_REPERTOIRE, REPERTOIRE_1100_60 } from '../repertoire.ts';
import { libraryOf } from '../../software/runtime/library.ts';
import { FIRST_R, HALF_MASK, HALF_RANGE, REGISTER_COUNT } from '../word.ts';

export const VARIANTS = ['C1', 'C2', 'H1', 'H2', '62-H1', '62-H2'] as const;
export const STORAGE_SIZES: Readonly<Record<string, number>> = {
  '262K': 2 ** 18,
  '524K': 2 ** 19,
  '1048K': 2 ** 20,
};

/** Besides the main I-bank and D-bank. */
export const MOST_NAMED_BANKS = 62;

export const REQUEST_NUMBERS = {
  IO$: 0o1,
  IOW$: 0o3,
  WAIT$: 0o6,
  COM$: 0o10,
  EXIT$: 0o11,
  ABORT$: 0o12,
  FORK$: 0o13,
  READ$: 0o15,
  PRINT$: 0o16,
  CSF$: 0o17,
  DATE$: 0o22,
  TIME$: 0o23,
  EABT$: 0o26,
  FITEM$: 0o32,
  ERR$: 0o40,
  MCORE$: 0o43,
  LCORE$: 0o44,
  TDATE$: 0o54,
  TWAIT$: 0o60,
  OPT$: 0o63,
  PCT$: 0o64,
  SETC$: 0o65,
  COND$: 0o66,
  APRINT$: 0o70,
  APUNCH$: 0o72,
  APRTCN$: 0o74,
  IALL$: 0o101,
  TREAD$: 0o102,
  SNAP$: 0o126,
  PUNCH$: 0o130,
  PRTCN$: 0o137,
  AREAD$: 0o166,
} as const;

/** The functions of IO$: write, end a file, read, rewind and move, forward and backward. */
export const FUNCTION_CODES = {
  W$: 0o10,
  WEF$: 0o11,
  R$: 0o20,
  RB$: 0o21,
  REW$: 0o40,
  MF$: 0o52,
  MB$: 0o53,
} as const;

export const TARGET_1100_60: Target = {
  dataOrigin: 0o40000,
  limit: HALF_RANGE,
  constants: new Map(Object.entries({ ...REQUEST_NUMBERS, ...FUNCTION_CODES })),
  reserved: [],
  library: libraryOf('1100-60'),
};

const USER_REGISTERS_END = 0o40;
const EXECUTIVE_REGISTERS = 0o120;
const plans = new Map<string, Int32Array>();

function isProtected(address: number): boolean {
  if (address < USER_REGISTERS_END || address >= REGISTER_COUNT) return false;
  return address <= FIRST_R || address >= EXECUTIVE_REGISTERS;
}

export function processorCount(variant: string): number {
  return variant.startsWith('62') ? 2 : 1;
}

/** Every instruction takes the model's average time. */
export function instructionTime(variant: string): number {
  return variant.includes('H') ? 650 : 1470;
}

export function designOf(variant: string): Design {
  const repertoire = variant.endsWith('2') ? EXTENDED_REPERTOIRE : REPERTOIRE_1100_60;
  const time = instructionTime(variant);
  return {
    repertoire,
    calculations: CALCULATIONS,
    addressMask: HALF_MASK,
    skipTime: 0,
    sameBankTime: 0,
    indirectTime: 0,
    repeatSetUpTime: time,
    freeRegisters: USER_REGISTERS_END,
    alwaysInterrupts: false,
    plan: () => plans.get(variant) ?? plans.set(variant, planOf(repertoire, time)).get(variant)!,
    mayStore: (address) => (isProtected(address) ? false : undefined),
  };
}
