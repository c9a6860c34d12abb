// What the interpreter does for each combination of f, j and a, worked out once from the table.
import { CODE_COUNT, FIRST_REGISTER, type Instruction, type Repertoire } from './repertoire.ts';
import { IMMEDIATE } from './word.ts';

/** The instructions that the interpreter does itself. Those before Store read an operand. */
export enum Action {
  Other,
  Load,
  LoadModifier,
  LoadIncrement,
  Add,
  Or,
  Xor,
  And,
  TestZero,
  TestNegative,
  TestEqual,
  TestGreater,
  Store,
  Jump,
  JumpZero,
  JumpNegative,
  JumpLowBit,
  JumpModifier,
  JumpDecrement,
  LinkAndJump,
}

/** A step is an Action in its low bits, then these flags, the register, and the time. */
export enum Step {
  ActionMask = 0o37,
  Magnitude = 0o40,
  Negate = 0o100,
  /** A test or jump has the opposite sense; a sum goes to the next register; a store is of zero. */
  Variant = 0o200,
  Immediate = 0o400,
  RegisterShift = 9,
  TimeShift = 16,
}

/** Constants of word.ts again, as an enum so that they are compiled into the interpreter. */
export enum Bits {
  Half = 0o777777,
  Sign = 0o400000,
  J = 0o7400,
  H = Sign,
  I = 0o200000,
  U = 0o177777,
  Bank = 0o100000,
  Registers = 0o200,
  /** Of U, in a shift. */
  Count = 0o177,
  HalfRange = 0o1000000,
}

/** Why the interpreter has returned. The first three leave the instruction unexecuted. */
export enum Exit {
  Fetch,
  Other,
  Indirect,
  Read,
  Store,
  Overflow,
  Spent,
}

const COMMON: readonly (readonly [mnemonics: string, step: number])[] = [
  ['LA LX LR', Action.Load],
  ['LNA', Action.Load | Step.Negate],
  ['LMA', Action.Load | Step.Magnitude],
  ['LNMA', Action.Load | Step.Magnitude | Step.Negate],
  ['LXM', Action.LoadModifier],
  ['LXI', Action.LoadIncrement],
  ['AA AX', Action.Add],
  ['ANA ANX', Action.Add | Step.Negate],
  ['AMA', Action.Add | Step.Magnitude],
  ['ANMA', Action.Add | Step.Magnitude | Step.Negate],
  ['AU', Action.Add | Step.Variant],
  ['ANU', Action.Add | Step.Variant | Step.Negate],
  ['OR', Action.Or],
  ['XOR', Action.Xor],
  ['AND', Action.And],
  ['TZ', Action.TestZero],
  ['TNZ', Action.TestZero | Step.Variant],
  ['TN', Action.TestNegative],
  ['TP', Action.TestNegative | Step.Variant],
  ['TE', Action.TestEqual],
  ['TNE', Action.TestEqual | Step.Variant],
  ['TG', Action.TestGreater],
  ['TLE', Action.TestGreater | Step.Variant],
  ['SA SX SR', Action.Store],
  ['SNA', Action.Store | Step.Negate],
  ['SMA', Action.Store | Step.Magnitude],
  ['SZ', Action.Store | Step.Variant],
  ['J', Action.Jump],
  ['JZ', Action.JumpZero],
  ['JNZ', Action.JumpZero | Step.Variant],
  ['JN', Action.JumpNegative],
  ['JP', Action.JumpNegative | Step.Variant],
  ['JB', Action.JumpLowBit],
  ['JNB', Action.JumpLowBit | Step.Variant],
  ['JMGI', Action.JumpModifier],
  ['JGD', Action.JumpDecrement],
  ['LMJ', Action.LinkAndJump],
];

const STEP_OF = new Map(
  COMMON.flatMap(([mnemonics, step]) => mnemonics.split(' ').map((name) => [name, step] as const)),
);

function stepOf(instruction: Instruction, code: number, time: number): number {
  const { aField, mnemonic } = instruction;
  const register = aField === 'G' ? code & 0o177 : FIRST_REGISTER[aField] + (code & 15);
  const hasField = instruction.j === undefined && aField !== 'G';
  const isImmediate = hasField && ((code >> 4) & 15) >= IMMEDIATE;
  const step = (STEP_OF.get(mnemonic) ?? Action.Other) | (isImmediate ? Step.Immediate : 0);
  return step | (register << Step.RegisterShift) | (time << Step.TimeShift);
}

/** Without `uniformTime`, each instruction takes the time in the table. */
export function planOf(repertoire: Repertoire, uniformTime?: number): Int32Array {
  const plan = new Int32Array(CODE_COUNT).fill((uniformTime ?? 4000) << Step.TimeShift);
  for (let code = 0; code < CODE_COUNT; code++) {
    const instruction = repertoire.decode(code << 4);
    if (instruction) plan[code] = stepOf(instruction, code, uniformTime ?? instruction.nanoseconds);
  }
  return plan;
}
