// The instruction table, turned into tables that are indexed by an instruction's first word.
import { ARITHMETIC, MATH_PAC, type Operation } from './arithmetic.ts';
import { CONTROL, JUMPS, TRANSFERS } from './operations.ts';
import { type Instruction, INSTRUCTIONS, Source } from './repertoire.ts';

/** What is worked out beforehand about each first word. */
export const enum Plan {
  /** Doing it twice is the same as doing it once, so a loop round it may be only a wait. */
  IsTest = 1,
  HasY = 2,
  CyclesShift = 8,
}

/** A wait loop has at most a two-word test in front of its jump. */
export const LONGEST_TEST = 2;

interface Decoded {
  readonly source: Source;
  readonly action: string;
  readonly operation: Operation;
  /** It is a jump that does nothing else, and so may close a wait loop. */
  readonly isPlainJump: boolean;
}

export interface Decoding {
  readonly instructions: readonly Decoded[];
  /** The place of each word's entry in `instructions`. */
  readonly places: Uint16Array;
  readonly plans: Int32Array;
}

const MATH_PAC_CYCLES = 20;
// prettier-ignore
const EXTRA_CYCLES: Readonly<Record<string, number>> = {
  multiply: 4, divide: 8, biasedFetch: 2, storeDouble: 2, storeDoubleAndIndex: 2, linkMemory: 1,
  store: 1, storeZero: 1, storeByte: 1, storeAndIndex: 1, storeByteAndIndex: 1, storePage: 1,
};

/** The words of data that each source reads, and whether it has a second word, y. */
const SOURCES: Readonly<Record<Source, readonly [wordsRead: number, hasY: boolean]>> = {
  [Source.Literal]: [0, false],
  [Source.Register]: [0, false],
  [Source.Indirect]: [1, false],
  [Source.Local]: [0, false],
  [Source.LocalIndirect]: [1, false],
  [Source.Constant]: [0, true],
  [Source.Address]: [0, true],
  [Source.Memory]: [1, true],
  [Source.Pair]: [0, false],
  [Source.PairIndirect]: [2, false],
  [Source.Unindexed]: [0, true],
  [Source.Byte]: [1, true],
  [Source.ByteAddress]: [0, true],
  [Source.PairMemory]: [2, true],
};

const OPERATIONS = { ...ARITHMETIC, ...MATH_PAC, ...TRANSFERS, ...JUMPS, ...CONTROL };
const FAULT = { source: Source.Literal, action: 'fault' };

function planOf({ source, action }: Pick<Instruction, 'source' | 'action'>, word: number): number {
  const [a, m] = [(word >> 4) & 15, word & 15];
  const [wordsRead, hasY] = SOURCES[source];
  const isUnindexed = hasY && m === 0;
  const extra = action in MATH_PAC ? MATH_PAC_CYCLES : (EXTRA_CYCLES[action] ?? 0);
  const followsItself = a === m && !isUnindexed && source !== Source.Literal;
  const isTest = action === 'load' ? !followsItself : action === 'compare' || action === 'testBit';
  const cycles = 1 + Number(hasY) + wordsRead + extra;
  return (isTest ? Plan.IsTest : 0) | (hasY ? Plan.HasY : 0) | (cycles << Plan.CyclesShift);
}

function decode(hasMathPac: boolean): Decoding {
  const fitted = INSTRUCTIONS.filter(({ action }) => hasMathPac || !(action in MATH_PAC));
  const places = new Uint16Array(0x10000);
  const plans = new Int32Array(0x10000).fill(planOf(FAULT, 0));
  for (const [index, instruction] of fitted.entries()) {
    for (let word = instruction.word; word >> 8 === instruction.word >> 8; word++) {
      if ((word & instruction.mask) !== instruction.word) continue;
      places[word] = index + 1;
      plans[word] = planOf(instruction, word);
    }
  }
  const instructions = [FAULT, ...fitted].map(({ source, action }) => ({
    source,
    action,
    operation: OPERATIONS[action]!,
    isPlainJump: action in JUMPS,
  }));
  return { instructions, places, plans };
}

const decodings = new Map<boolean, Decoding>();

export function decodingFor(hasMathPac: boolean): Decoding {
  if (!decodings.has(hasMathPac)) decodings.set(hasMathPac, decode(hasMathPac));
  return decodings.get(hasMathPac)!;
}
