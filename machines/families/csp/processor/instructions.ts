// The 52 instructions. The manual lists them but defines few: the rest do as on the System/360.

// prettier-ignore
export const enum Op {
  BALR = 0x05, BCTR = 0x06, BCR = 0x07, SSK = 0x08, SVC = 0x0a,
  NR = 0x14, CLR = 0x15, OR = 0x16, XR = 0x17, LR = 0x18, CR = 0x19, AR = 0x1a, SR = 0x1b,
  STH = 0x40, LA = 0x41, STC = 0x42, IC = 0x43, BAL = 0x45, BCT = 0x46, BC = 0x47,
  LH = 0x48, CH = 0x49, AH = 0x4a, SH = 0x4b, ST = 0x50, MH = 0x52, DH = 0x53,
  N = 0x54, CL = 0x55, O = 0x56, X = 0x57, L = 0x58, C = 0x59, A = 0x5a, S = 0x5b,
  SSM = 0x80, DP = 0x81, LPSW = 0x82, BXH = 0x86, BXLE = 0x87,
  SRL = 0x88, SLL = 0x89, SRA = 0x8a, SLA = 0x8b,
  TM = 0x91, MVI = 0x92, NI = 0x94, CLI = 0x95, OI = 0x96, XI = 0x97, HPR = 0x99, SIO = 0x9c,
}

/** How the operands are written. */
export const FORMS = {
  RR: 'R1,R2',
  I: 'I',
  RX: 'R1,D2(X2,B2)',
  RS: 'R1,R3,D2(B2)',
  shift: 'R1,D2(B2)',
  SI: 'D1(B1),I2',
  S: 'D1(B1)',
} as const;
export type Form = keyof typeof FORMS;

export interface Instruction {
  readonly mnemonic: string;
  readonly code: Op;
  readonly form: Form;
  /** The bytes of storage that its operand covers. */
  readonly size: 0 | 1 | 2 | 4;
  readonly summary: string;
}

type Row = readonly [string, Op, Form, Instruction['size'], string];

const ROWS: readonly Row[] = [
  ['LR', Op.LR, 'RR', 0, 'Load'],
  ['L', Op.L, 'RX', 4, 'Load'],
  ['LH', Op.LH, 'RX', 2, 'Load halfword'],
  ['LA', Op.LA, 'RX', 0, 'Load address'],
  ['IC', Op.IC, 'RX', 1, 'Insert character'],
  ['ST', Op.ST, 'RX', 4, 'Store'],
  ['STH', Op.STH, 'RX', 2, 'Store halfword'],
  ['STC', Op.STC, 'RX', 1, 'Store character'],
  ['MVI', Op.MVI, 'SI', 1, 'Move immediate'],
  ['AR', Op.AR, 'RR', 0, 'Add'],
  ['A', Op.A, 'RX', 4, 'Add'],
  ['AH', Op.AH, 'RX', 2, 'Add halfword'],
  ['SR', Op.SR, 'RR', 0, 'Subtract'],
  ['S', Op.S, 'RX', 4, 'Subtract'],
  ['SH', Op.SH, 'RX', 2, 'Subtract halfword'],
  ['MH', Op.MH, 'RX', 2, 'Multiply by a halfword'],
  ['DH', Op.DH, 'RX', 2, 'Divide by a halfword: remainder left, quotient right'],
  [
    'DP',
    Op.DP,
    'RS',
    1,
    'Divide polynomial: add a byte to the check in R1, by the polynomial in R3',
  ],
  ['CR', Op.CR, 'RR', 0, 'Compare'],
  ['C', Op.C, 'RX', 4, 'Compare'],
  ['CH', Op.CH, 'RX', 2, 'Compare halfword'],
  ['CLR', Op.CLR, 'RR', 0, 'Compare logical'],
  ['CL', Op.CL, 'RX', 4, 'Compare logical'],
  ['CLI', Op.CLI, 'SI', 1, 'Compare logical immediate'],
  ['TM', Op.TM, 'SI', 1, 'Test under mask'],
  ['NR', Op.NR, 'RR', 0, 'And'],
  ['N', Op.N, 'RX', 4, 'And'],
  ['NI', Op.NI, 'SI', 1, 'And immediate'],
  ['OR', Op.OR, 'RR', 0, 'Or'],
  ['O', Op.O, 'RX', 4, 'Or'],
  ['OI', Op.OI, 'SI', 1, 'Or immediate'],
  ['XR', Op.XR, 'RR', 0, 'Exclusive or'],
  ['X', Op.X, 'RX', 4, 'Exclusive or'],
  ['XI', Op.XI, 'SI', 1, 'Exclusive or immediate'],
  ['SRL', Op.SRL, 'shift', 0, 'Shift right logical'],
  ['SLL', Op.SLL, 'shift', 0, 'Shift left logical'],
  ['SRA', Op.SRA, 'shift', 0, 'Shift right arithmetic'],
  ['SLA', Op.SLA, 'shift', 0, 'Shift left arithmetic'],
  ['BALR', Op.BALR, 'RR', 0, 'Branch and link'],
  ['BAL', Op.BAL, 'RX', 0, 'Branch and link'],
  ['BCR', Op.BCR, 'RR', 0, 'Branch on condition'],
  ['BC', Op.BC, 'RX', 0, 'Branch on condition'],
  ['BCTR', Op.BCTR, 'RR', 0, 'Branch on count'],
  ['BCT', Op.BCT, 'RX', 0, 'Branch on count'],
  ['BXH', Op.BXH, 'RS', 0, 'Branch on index high'],
  ['BXLE', Op.BXLE, 'RS', 0, 'Branch on index low or equal'],
  ['SVC', Op.SVC, 'I', 0, 'Supervisor call'],
  ['SSK', Op.SSK, 'RR', 0, 'Set storage key (privileged)'],
  ['SSM', Op.SSM, 'S', 1, 'Set system mask (privileged)'],
  ['LPSW', Op.LPSW, 'S', 4, 'Load program status word (privileged)'],
  ['HPR', Op.HPR, 'S', 0, 'Halt and proceed, showing the address (privileged)'],
  ['SIO', Op.SIO, 'S', 0, 'Start input/output (privileged)'],
];

export const INSTRUCTIONS: readonly Instruction[] = ROWS.map(
  ([mnemonic, code, form, size, summary]) => ({ mnemonic, code, form, size, summary }),
);

export function lengthOf({ form }: Instruction): number {
  return form === 'RR' || form === 'I' ? 2 : 4;
}

/** What the processor needs to know of an operation code, packed into one number. */
export const enum Shape {
  SizeMask = 0x07,
  IsLong = 0x08,
  IsIndexed = 0x10,
  Stores = 0x20,
  /** It is invalid, privileged or SVC, so the instruction loop leaves it to its caller. */
  IsSpecial = 0x40,
  /** A loop of this and a branch can be only a wait. */
  IsTest = 0x80,
  CyclesShift = 12,
}

/** Nanoseconds for a halfword of storage. The manual gives no other time. */
export const CYCLE = 630;
const STORING = new Set([Op.ST, Op.STH, Op.STC, Op.MVI, Op.NI, Op.OI, Op.XI]);
const TESTING = new Set([Op.TM, Op.CLI, Op.C, Op.CH, Op.CL, Op.SIO]);
const EXTRA_CYCLES: Partial<Record<Op, number>> = { [Op.MH]: 8, [Op.DP]: 8, [Op.DH]: 16 };

function shapeOf(instruction: Instruction): number {
  const { code, form, size } = instruction;
  const length = lengthOf(instruction);
  const extra = form === 'shift' ? 1 : (EXTRA_CYCLES[code] ?? 0);
  return (
    size |
    (length === 4 ? Shape.IsLong : 0) |
    (form === 'RX' ? Shape.IsIndexed : 0) |
    (STORING.has(code) ? Shape.Stores : 0) |
    (form === 'S' || form === 'I' || code === Op.SSK ? Shape.IsSpecial : 0) |
    (TESTING.has(code) ? Shape.IsTest : 0) |
    ((length / 2 + Math.ceil(size / 2) + extra) << Shape.CyclesShift)
  );
}

export const SHAPES = new Int32Array(256).fill(Shape.IsSpecial | (1 << Shape.CyclesShift));
for (const instruction of INSTRUCTIONS) SHAPES[instruction.code] = shapeOf(instruction);
