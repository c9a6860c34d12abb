// The commonest instructions as text for the jit. operations.ts defines them, and does
// whatever is rare or names an address below `ordinary`.
import { type Code, code, NOTHING, type Value } from '../../../jit/code.ts';
import type { JitRules, Exits, TranslatedInstruction } from '../../../jit/stretch.ts';
import type { Operations } from './operations.ts';
import type { ProcessorState } from './processor-state.ts';
import type { Storage } from './storage.ts';
import { bOf, functionOf, HALF, jOf, kOf, ONES, SIGN, UPPER_HALF } from './word.ts';

const WHOLE_WORD = 3;

/** By k. The rest extend a sign. */
const OPERANDS: Readonly<Record<number, Code>> = {
  0: code`address`,
  1: code`words[location] & ${HALF}`,
  2: code`words[location] >> 15`,
  3: code`words[location]`,
  7: code`accumulator`,
};

/** The normal meaning of j. */
// prettier-ignore
const SKIPS = [
  code`false`, code`true`, code`q < ${SIGN}`, code`q >= ${SIGN}`,
  code`accumulator === 0`, code`accumulator !== 0`, code`accumulator < ${SIGN}`, code`accumulator >= ${SIGN}`,
];

const subtract = (subtrahend: Code): Code => code`accumulator -= ${subtrahend};
  accumulator = (accumulator + (accumulator >> 31)) & ${ONES};`;

/** Adding 1 to a negative word gives its two's complement. */
const valueOf = (word: Code): Code => code`(((${word} << 2) >> 2) + (${word} >> 29))`;

interface Operands {
  readonly j: number;
  readonly k: number;
  /** The word that holds Bj, and its value. */
  readonly indexWord: Code;
  readonly index: Code;
  /** The address of the next instruction. */
  readonly next: number;
  readonly leave: Code;
  /** Statements that end the instruction by skipping, and by jumping to y or beyond it. */
  skip(): Code;
  jump(offset?: number): Code;
}

const withNormalJ = (effect: Code, { j, skip }: Operands): Code =>
  j === 0 ? effect : code`${effect} if (${SKIPS[j]!}) ${skip()}`;

const store = (register: Code, operands: Operands): Code | false =>
  operands.k === WHOLE_WORD && withNormalJ(code`words[location] = ${register};`, operands);

/** By function code. Each gives false for designators that it does not take. */
const FUNCTIONS: Readonly<Record<number, (operands: Operands) => Code | false>> = {
  // COM.Q and COM.A
  0o04: ({ j, skip }) =>
    [2, 3, 6, 7].includes(j) &&
    code`if (${valueOf(code`y`)} ${j & 1 ? code`>` : code`<=`} ${valueOf(j < 6 ? code`q` : code`accumulator`)}) ${skip()}`,
  // ENT.Q, ENT.A and ENT.Bj
  0o10: (operands) => withNormalJ(code`q = y;`, operands),
  0o11: (operands) => withNormalJ(code`accumulator = y;`, operands),
  0o12: ({ j, indexWord }) => (j === 0 ? code`;` : code`${indexWord} = y & ${HALF};`),
  // STR.Q, STR.A and STR.Bj
  0o14: (operands) => store(code`q`, operands),
  0o15: (operands) => store(code`accumulator`, operands),
  0o16: ({ k, index }) => k === WHOLE_WORD && code`words[location] = ${index};`,
  // ADD.A and SUB.A
  0o20: (operands) => withNormalJ(subtract(code`y ^ ${ONES}`), operands),
  0o21: (operands) => withNormalJ(subtract(code`y`), operands),
  // JP and RJP
  0o61: ({ j, jump }) => j === 0 && jump(),
  0o65: ({ j, next, leave, jump }) =>
    j === 0 &&
    code`const link = y & mask & ${HALF};
    if (link < ordinary) ${leave}
    words[link] = (words[link] & ${UPPER_HALF}) | ${next};
    ${jump(1)}`,
  // BSK.Bj and BJP.Bj
  0o71: ({ j, indexWord, index, skip }) =>
    j !== 0 &&
    code`if (${index} === (y & ${HALF})) { ${indexWord} = 0; ${skip()} }
    ${indexWord} = (${index} + 1) & ${HALF};`,
  0o72: ({ indexWord, index, jump }) =>
    code`if (${index} !== 0) { ${indexWord} = ${index} - 1; ${jump()} }`,
};

/** The other codes that change only A and Q: shifts, multiply, divide, and logic. */
// prettier-ignore
const IN_THE_SECTION = [
  0o01, 0o02, 0o03, 0o05, 0o06, 0o07, 0o22, 0o23, 0o26, 0o27, 0o30, 0o31,
  0o40, 0o41, 0o42, 0o43, 0o50, 0o51, 0o52, 0o53,
];

/** Calls the interpreter's own arithmetic section, which may add to the instruction's time. */
function performing(word: number, { skip }: Operands): Code {
  return code`state.accumulator = accumulator; state.q = q; arithmetic.stretch = 0;
    const isSkipping = arithmetic.perform(${word}, y, 0);
    accumulator = state.accumulator | 0; q = state.q | 0;
    if (isSkipping) ${skip()}`;
}

export function jitRulesOf(
  state: ProcessorState,
  storage: Storage,
  { times, arithmetic }: Operations,
  ordinary: number,
): JitRules {
  const { words, mask, indexWords } = storage;
  const indexAt = (b: number): Code =>
    b === 0 ? code`0` : code`(words[${indexWords + b}] & ${HALF})`;

  function translate(origin: number, exits: Exits): TranslatedInstruction | undefined {
    const word = words[origin & mask]!;
    const [j, k, b] = [jOf(word), kOf(word), bOf(word)];
    const [time = 0, branchTime = 0] = times.subarray((word >> 15) << 1);
    if (time === 0 || !(k in OPERANDS)) return undefined;
    const next = (origin + 1) & HALF;
    const completion = (hasBranched: boolean): Code =>
      code`instruction = ${word}; lastAddress = address; hasBranched = ${Number(hasBranched)};`;
    const isPerformed = IN_THE_SECTION.includes(functionOf(word));
    const stretched = (usual: number): Value =>
      isPerformed ? code`${usual} + arithmetic.stretch` : usual;
    const branch = (target: Value): Code =>
      code`{ ${completion(true)} ${exits.jump(target, stretched(branchTime))} }`;
    const operands: Operands = {
      j,
      k,
      next,
      indexWord: code`words[${indexWords + j}]`,
      index: indexAt(j),
      leave: exits.leave,
      skip: () => branch((origin + 2) & HALF),
      jump: (offset = 0) =>
        branch(k === 0 && b === 0 ? (word + offset) & HALF : code`(y + ${offset}) & ${HALF}`),
    };
    const effect = isPerformed
      ? performing(word, operands)
      : FUNCTIONS[functionOf(word)]?.(operands);
    if (!effect) return undefined;
    const statements = code`let address = ${word & HALF} + ${indexAt(b)};
      if (address > ${HALF}) address -= ${HALF};
      const location = address & mask;
      ${k === 0 || k === 7 ? NOTHING : code`if (location < ordinary) ${exits.leave}`}
      const y = ${OPERANDS[k]!};
      ${effect}
      ${completion(false)}
      ${exits.jump(next, stretched(time))}`;
    return { isUnchanged: code`words[${origin & mask}] === ${word}`, statements };
  }

  return {
    family: code`30-bit`,
    scope: { state, words, mask, ordinary, arithmetic },
    names: code`state, words, mask, ordinary, arithmetic`,
    opening: code`let accumulator = state.accumulator | 0, q = state.q | 0;
      let instruction = 0, lastAddress = 0, hasBranched = 0;`,
    closing: code`state.accumulator = accumulator;
      state.q = q;
      state.program = at;
      state.instruction = instruction;
      state.origin = last;
      state.address = lastAddress;
      state.hasBranched = hasBranched === 1;
      state.instructionCount += count;`,
    translate,
  };
}
