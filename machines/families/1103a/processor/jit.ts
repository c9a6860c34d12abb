// The commonest instructions as text for the jit. While A holds a single word that is not -0,
// its subtractive adder does plain signed arithmetic. The processor does the rest step by step.
import { type Code, code } from '../../../jit/code.ts';
import type { JitRules, Exits, TranslatedInstruction } from '../../../jit/stretch.ts';
import { REPERTOIRE } from './repertoire.ts';
import { A_ADDRESS, nextInstruction, type Storage } from './storage.ts';
import { ADDRESS_MASK, ONES, OPERATION_PLACE, SIGN, U_PLACE } from './word.ts';

const U_BITS = ADDRESS_MASK * U_PLACE;
/** MJ's u is no higher than this when it names no switch. */
const HIGHEST_UNSWITCHED = 0o7777;
/** The clocks saved when an operand is A, and not in core. */
const FROM_A_SAVING = 3;
const TO_A_SAVING = 4;
/** Runs are longer than this only at high speed, when the scope can make do with a sample. */
const SEEN_ON_SCOPE = 64;

/** The part of the machine that translations work on. */
export interface Translated {
  readonly state: { pak: number; sar: number };
  readonly arithmetic: { readonly state: { al: number; ar: number; x: number } };
  holdInstruction(word: number, origin: number): void;
}

const valueOf = (word: Code): Code => code`(${word} >= ${SIGN} ? ${word} - ${ONES} : ${word})`;
const WORD_IN_A = code`(a < 0 ? a + ${ONES} : a)`;

function sumOf(first: Code, operator: Code, second: Code, leave: Code): Code {
  return code`const sum = ${first} ${operator} ${second};
    if (sum >= ${SIGN} || sum <= ${-SIGN}) ${leave}
    a = sum; x = ${WORD_IN_A};`;
}

const transmitPart = (mask: number): Code =>
  code`words[(sar = v)] += ((x = operand) & ${mask}) - (words[v] & ${mask});`;

const VARIABLES = { u: code`u`, v: code`v` };

interface Ways {
  readonly leave: Code;
  readonly next: number;
  /** Statements that end the instruction with a jump. */
  to(field: 'u' | 'v'): Code;
}

/** `operand` is the word at u, and `value` is that as a signed number. */
const OPERATIONS: Readonly<Record<string, (ways: Ways) => Code>> = {
  TP: () => code`words[(sar = v)] = x = operand;`,
  'TP from A': () => code`words[(sar = v)] = x = ${WORD_IN_A};`,
  'TP to A': () => code`x = operand; a = value; sar = v;`,
  TU: () => transmitPart(U_BITS),
  TV: () => transmitPart(ADDRESS_MASK),
  AT: ({ leave }) => code`${sumOf(code`a`, code`+`, code`value`, leave)} words[(sar = v)] = x;`,
  'AT to A': ({ leave }) => code`${sumOf(code`a`, code`+`, code`value`, leave)} sar = v;`,
  ST: ({ leave }) => code`${sumOf(code`a`, code`-`, code`value`, leave)} words[(sar = v)] = x;`,
  'ST to A': ({ leave }) => code`${sumOf(code`a`, code`-`, code`value`, leave)} sar = v;`,
  RA: ({ leave }) =>
    code`${sumOf(code`value`, code`+`, valueOf(code`words[v]`), leave)} words[(sar = u)] = x;`,
  RS: ({ leave }) =>
    code`${sumOf(code`value`, code`-`, valueOf(code`words[v]`), leave)} words[(sar = u)] = x;`,
  RJ: ({ next, to }) =>
    code`words[(sar = u)] = operand + (${next} - (operand & ${ADDRESS_MASK})); x = word; ${to('v')}`,
  IJ: ({ leave, to }) => code`if (operand >= ${SIGN}) ${leave}
    a = (x = operand) - 1; sar = u;
    if (a >= 0) { words[u] = x = a; ${to('v')} }`,
  TJ: ({ to }) => code`x = operand; sar = u; if (a < value) ${to('v')}`,
  EJ: ({ to }) => code`x = operand; sar = u; if (a === value) ${to('v')}`,
  MJ: ({ leave, to }) =>
    code`if (u > ${HIGHEST_UNSWITCHED}) ${leave} x = word; sar = at; ${to('v')}`,
  SJ: ({ to }) => code`x = word; sar = at; if (a < 0) ${to('u')} ${to('v')}`,
  ZJ: ({ to }) => code`x = word; sar = at; if (a === 0) ${to('v')} ${to('u')}`,
};

/** With no index register, programs alter these as they go, so their addresses are read each time. */
const OFTEN_ALTERED = ['TP', 'MJ'];

export const LONGEST_CLOCKS = Math.max(
  ...REPERTOIRE.filter(({ mnemonic }) => mnemonic in OPERATIONS).map(({ clocks }) => clocks),
);

export function jitRulesOf(processor: Translated, storage: Storage): JitRules {
  const { words } = storage.state;
  const core = storage.coreWords;

  /** What is added to the mnemonic, and the clocks saved. */
  function variantOf(u: number, v: number): [string, number] {
    if (u < core && v < core) return ['', 0];
    if (u === A_ADDRESS && v < core) return [' from A', FROM_A_SAVING];
    return u < core && v === A_ADDRESS ? [' to A', TO_A_SAVING] : [' elsewhere', 0];
  }

  function translate(pak: number, { leave, jump }: Exits): TranslatedInstruction | undefined {
    const word = words[pak]!;
    const fields = { u: (word >> 15) & ADDRESS_MASK, v: word & ADDRESS_MASK };
    const opcode = Math.floor(word / OPERATION_PLACE);
    const { mnemonic = '', clocks = 0 } = REPERTOIRE.find((each) => each.code === opcode) ?? {};
    const [variant, saving] = variantOf(fields.u, fields.v);
    const operation = OPERATIONS[mnemonic + variant];
    if (pak >= core || !operation) return undefined;

    const isAltered = OFTEN_ALTERED.includes(mnemonic) && !variant.includes('from');
    const [next, time] = [nextInstruction(pak), clocks - saving];
    const completion = code`instruction = word;
      if (count < ${SEEN_ON_SCOPE}) lastUsed[${pak}] = lastUsed[sar] = storage.time;`;
    const to: Ways['to'] = (field) => code`{ ${completion}
      if (${VARIABLES[field]} === ${fields[field]}) ${jump(fields[field], time)} ${jump(VARIABLES[field], time)} }`;
    const reading = code`const word = words[${pak}], u = (word >> 15) & ${ADDRESS_MASK}, v = word & ${ADDRESS_MASK};
      if (u >= ${core} || ${variant ? code`v !== ${A_ADDRESS}` : code`v >= ${core}`}) ${leave}`;
    const statements = code`${isAltered ? reading : code`const word = ${word}, u = ${fields.u}, v = ${fields.v};`}
      const operand = words[u], value = ${valueOf(code`operand`)};
      ${operation({ leave, next, to })}
      ${completion}
      ${jump(next, time)}`;
    const isUnchanged = isAltered
      ? code`words[${pak}] >= ${opcode * OPERATION_PLACE} && words[${pak}] < ${(opcode + 1) * OPERATION_PLACE}`
      : code`words[${pak}] === ${word}`;
    return { isUnchanged, statements };
  }

  const [state, registers] = [processor.state, processor.arithmetic.state];
  return {
    family: code`1103a`,
    scope: { processor, state, registers, storage, words, lastUsed: storage.lastUsed },
    names: code`processor, state, registers, storage, words, lastUsed`,
    opening: code`let a = +${valueOf(code`registers.ar`)}, x = +registers.x, instruction = 0, sar = 0;`,
    closing: code`registers.al = a < 0 ? ${ONES} : 0;
      registers.ar = ${WORD_IN_A};
      registers.x = x;
      processor.holdInstruction(instruction, last);
      state.sar = sar;
      state.pak = at;`,
    translate,
  };
}
