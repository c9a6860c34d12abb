// The instruction table, from which the assembler, the disassembler, the timing and the help work.

/** How k is read. A replace instruction reads its operand and stores the result in its place. */
export type OperandClass = 'read' | 'store' | 'replace' | 'channel';

/** The names of j from 0 to 7. An empty name is written by leaving j out, or cannot be written. */
export type Conditions = readonly string[];

const names = (text: string): Conditions => text.split(' ').map((name) => name.replace('-', ''));

export const NORMAL = names('- SKIP QPOS QNEG AZERO ANOT APOS ANEG');
const ARITHMETIC_JUMP = names('- - QPOS QNEG AZERO ANOT APOS ANEG');
export const MANUAL_JUMP = names('- KEY1 KEY2 KEY3 STOP STOP5 STOP6 STOP7');
export const ON_Q = names('- SKIP APOS ANEG QZERO QNOT QPOS QNEG');
const PARITY = names('- SKIP EVEN ODD AZERO ANOT APOS ANEG');
const DIVIDE = names('- SKIP NOOF OF AZERO ANOT APOS ANEG');
const ROOT = names('- SKIP - - NOREM REM - -');
const REPEAT = names('- ADV BACK ADDB R ADVR BACKR ADDBR');

export interface Instruction {
  /** With "." between its parts. "Bj" stands for the index register that j names. */
  readonly mnemonic: string;
  readonly code: number;
  readonly operandClass: OperandClass;
  readonly conditions: Conditions;
  readonly summary: string;
  /** Designators that the mnemonic itself fixes. With k fixed there is no operand. */
  readonly j?: number;
  readonly k?: number;
  /** The 490 lacks it. */
  readonly isMilitary?: boolean;
}

type Extras = Partial<Pick<Instruction, 'conditions' | 'j' | 'k' | 'isMilitary'>>;

function ofClass(operandClass: OperandClass) {
  return (code: number, mnemonic: string, summary: string, extras: Extras = {}): Instruction => ({
    conditions: mnemonic.endsWith('Bj') ? [] : NORMAL,
    ...extras,
    code,
    mnemonic,
    operandClass,
    summary,
  });
}

const read = ofClass('read');
const store = ofClass('store');
const replace = ofClass('replace');
const using = (conditions: Conditions): Extras => ({ conditions });

/** Where several rows can spell a word, the disassembler takes the first. */
export const INSTRUCTIONS: readonly Instruction[] = [
  read(0o01, 'RSH.Q', 'Shift Q right Y places, filling with its sign'),
  read(0o02, 'RSH.A', 'Shift A right Y places, filling with its sign'),
  read(0o03, 'RSH.AQ', 'Shift AQ right Y places, filling with its sign'),
  read(0o04, 'COM.A', 'Compare Y with A', using(names('- SKIP - - - - YLESS YMORE'))),
  read(0o04, 'COM.Q', 'Compare Y with Q', using(names('- SKIP YLESS YMORE - - - -'))),
  read(0o04, 'COM.AQ', 'Test whether A < Y ≤ Q', using(names('- SKIP - - YIN YOUT - -'))),
  read(0o05, 'LSH.Q', 'Rotate Q left Y places'),
  read(0o06, 'LSH.A', 'Rotate A left Y places'),
  read(0o07, 'LSH.AQ', 'Rotate AQ left Y places'),
  read(0o10, 'ENT.Q', 'Enter Y in Q'),
  read(0o11, 'ENT.A', 'Enter Y in A'),
  read(0o12, 'NO-OP', 'Do nothing', { j: 0, k: 0, conditions: [] }),
  read(0o12, 'ENT.Bj', 'Enter Y in an index register'),
  store(0o14, 'CP.Q', 'Complement Q', { k: 0 }),
  store(0o14, 'STR.Q', 'Store Q'),
  store(0o15, 'CP.A', 'Complement A', { k: 4 }),
  store(0o15, 'STR.A', 'Store A'),
  store(0o16, 'CL.Q', 'Clear Q', { j: 0, k: 0, conditions: [] }),
  store(0o16, 'STR.Bj', 'Store an index register'),
  read(0o20, 'ADD.A', 'A + Y to A'),
  read(0o21, 'CL.A', 'Clear A', { k: 7 }),
  read(0o21, 'SUB.A', 'A - Y to A'),
  read(0o22, 'MUL', 'Q times Y to AQ'),
  read(0o23, 'SQRT', 'Root of Q to Q, remainder to A', { ...using(ROOT), k: 7, isMilitary: true }),
  read(0o23, 'DIV', 'AQ divided by Y to Q, remainder to A', using(DIVIDE)),
  replace(0o24, 'RPL.A+Y', 'A + Y to Y and A'),
  replace(0o25, 'RPL.A-Y', 'A - Y to Y and A'),
  read(0o26, 'ADD.Q', 'Q + Y to Q', using(ON_Q)),
  read(0o27, 'SUB.Q', 'Q - Y to Q', using(ON_Q)),
  read(0o30, 'ENT.Y+Q', 'Y + Q to A'),
  read(0o31, 'ENT.Y-Q', 'Y - Q to A'),
  store(0o32, 'STR.A+Q', 'A + Q to Y and A'),
  store(0o33, 'STR.A-Q', 'A - Q to Y and A'),
  replace(0o34, 'RPL.Y+Q', 'Y + Q to Y and A'),
  replace(0o35, 'RPL.Y-Q', 'Y - Q to Y and A'),
  replace(0o36, 'RPL.Y+1', 'Y + 1 to Y and A'),
  replace(0o37, 'RPL.Y-1', 'Y - 1 to Y and A'),
  read(0o40, 'ENT.LP', 'The logical product of Y and Q to A', using(PARITY)),
  read(0o41, 'ADD.LP', 'Add the logical product of Y and Q to A'),
  read(0o42, 'SUB.LP', 'Subtract the logical product of Y and Q from A'),
  read(0o43, 'COM.MASK', 'Test A less the logical product of Y and Q, changing nothing'),
  replace(0o44, 'RPL.LP', 'The logical product of Y and Q to Y and A', using(PARITY)),
  replace(0o45, 'RPL.A+LP', 'A plus the logical product of Y and Q, to Y and A'),
  replace(0o46, 'RPL.A-LP', 'A less the logical product of Y and Q, to Y and A'),
  store(0o47, 'STR.LP', 'Store the logical product of A and Q'),
  read(0o50, 'SEL.SET', 'Set the bits of A that are ones in Y'),
  read(0o51, 'SEL.CP', 'Complement the bits of A that are ones in Y'),
  read(0o52, 'SEL.CL', 'Clear the bits of A that are ones in Y'),
  read(0o53, 'SEL.SU', 'Copy to A the bits of Y that are ones in Q'),
  replace(0o54, 'RSE.SET', 'As SEL.SET, storing A in Y'),
  replace(0o55, 'RSE.CP', 'As SEL.CP, storing A in Y'),
  replace(0o56, 'RSE.CL', 'As SEL.CL, storing A in Y'),
  replace(0o57, 'RSE.SU', 'As SEL.SU, storing A in Y'),
  read(0o60, 'RIL', 'Release the interrupt lockout', { j: 0, k: 0, conditions: [] }),
  read(0o60, 'RILJP', 'Release the interrupt lockout and jump', { j: 1, conditions: [] }),
  read(0o61, 'JP', 'Jump: always, by a key, or and stop', using(MANUAL_JUMP)),
  read(0o60, 'JP', 'Jump on a test of A or Q', using(ARITHMETIC_JUMP)),
  read(0o65, 'RJP', 'Return jump: always, by a key, or and stop', using(MANUAL_JUMP)),
  read(0o64, 'RJP', 'Return jump on a test of A or Q', using(ARITHMETIC_JUMP)),
  read(0o70, 'RPT', 'Repeat the next instruction Y times', using(REPEAT)),
  read(0o71, 'BSK.Bj', 'If the index equals Y, clear it and skip; otherwise add 1 to it'),
  read(0o72, 'BJP.Bj', 'Unless the index is zero, take 1 from it and jump'),
];

export interface ChannelInstruction {
  /** "C" stands for the channel, "y" for an operand that gives k, and "W(y)" for a whole word. */
  readonly pattern: string;
  readonly code: number;
  readonly summary: string;
  readonly k?: number;
  readonly b?: number;
  readonly only?: '490' | 'military';
}

type Row = readonly [code: number, pattern: string, summary: string, k?: number, b?: number];

function channelRows(rows: readonly Row[], only?: '490' | 'military'): ChannelInstruction[] {
  return rows.map(([code, pattern, summary, k, b]) => ({ code, pattern, summary, k, b, only }));
}

export const CHANNEL_INSTRUCTIONS: readonly ChannelInstruction[] = [
  ...channelRows([[0o13, 'EX-FCT.C.W(y)', 'Send a function word', 3]], '490'),
  ...channelRows(
    [
      [0o13, 'EX-COM.C.W(y).MONITOR', 'Send a function word, and interrupt when it has gone', 0],
      [0o13, 'EX-COM.C.W(y).MONFORCE', 'Force a function word out, and interrupt', 1],
      [0o13, 'EX-COM.C.W(y)', 'Send a function word', 2],
      [0o13, 'EX-COM.C.W(y).FORCE', 'Send a function word without waiting for the unit', 3],
      [0o17, 'JP.y.C.COMACTIVE', 'Jump if the function buffer is active'],
      [0o17, 'STR.C.W(y).FORCE', 'Store whatever is on the input lines', 2],
      [0o66, 'RIL.ALL', 'Release the interrupt lockout', 1, 0],
      [0o66, 'SIL.ALL', 'Lock out all interrupts', 1, 1],
      [0o66, 'RIL-EX.ALL', 'Allow external interrupts on every channel', 2, 0],
      [0o66, 'SIL-EX.ALL', 'Lock out external interrupts on every channel', 2, 1],
      [0o66, 'RIL-EX.C', 'Allow external interrupts on a channel', 3, 0],
      [0o66, 'SIL-EX.C', 'Lock out external interrupts on a channel', 3, 1],
      [0o67, 'TERM.C.COM', 'End the function buffer', 1],
      [0o67, 'TERM.ALL', 'End every buffer', 2],
      [0o74, 'EX-COM-MW.C.W(y)', 'Start a buffer of function words', 2],
      [0o76, 'EX-COM-MW.C.W(y).MONITOR', 'Start a function buffer that interrupts at its end', 2],
    ],
    'military',
  ),
  ...channelRows([
    [0o17, 'STR.C.W(y)', 'Store the status word of an external interrupt', 3],
    [0o62, 'JP.y.C.ACTIVEIN', 'Jump if the input buffer is active'],
    [0o63, 'JP.y.C.ACTIVEOUT', 'Jump if the output buffer is active'],
    [0o66, 'TERM.C.INPUT', 'End the input buffer', 0],
    [0o67, 'TERM.C.OUTPUT', 'End the output buffer', 0],
    [0o73, 'IN.C.y', 'Start an input buffer, with Y as its control word'],
    [0o74, 'OUT.C.y', 'Start an output buffer, with Y as its control word'],
    [0o75, 'IN.C.y.MONITOR', 'Start an input buffer that interrupts at its end'],
    [0o76, 'OUT.C.y.MONITOR', 'Start an output buffer that interrupts at its end'],
  ]),
];

/** The values of k that an operand may give, where the pattern leaves k open. */
export function openKs({ code }: ChannelInstruction): readonly number[] {
  if (code === 0o17) return [0, 1];
  return code >= 0o73 ? [0, 1, 3] : [0, 1, 2, 3];
}

export function repertoireOf(isMilitary: boolean) {
  return {
    instructions: INSTRUCTIONS.filter((each) => isMilitary || !each.isMilitary),
    channelInstructions: CHANNEL_INSTRUCTIONS.filter(
      ({ only }) => only !== (isMilitary ? '490' : 'military'),
    ),
  };
}

/** The top twelve bits of the CP-642B's test and set, and of the 1230's mode instructions. */
export const TEST_AND_SET = 0o7744;
export const LEAVE_EXPANDED_MODE = 0o7774;
export const ENTER_EXPANDED_MODE = 0o7775;

const CLASS_OF_CODE = new Map(INSTRUCTIONS.map(({ code, operandClass }) => [code, operandClass]));

export function classOf(code: number): OperandClass {
  return CLASS_OF_CODE.get(code) ?? 'channel';
}

export function isShift(code: number): boolean {
  return code >= 0o01 && code <= 0o07 && code !== 0o04;
}
