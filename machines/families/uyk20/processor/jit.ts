// The commonest instructions as text for the jit. `Processor.step` defines them.
import { type Code, code, NOTHING, type Value } from '../../../jit/code.ts';
import type { JitRules, Exits, TranslatedInstruction } from '../../../jit/stretch.ts';
import { ARITHMETIC } from './arithmetic.ts';
import { type Decoding, LONGEST_TEST, Plan } from './decoder.ts';
import type { Central } from './central.ts';
import { Source } from './repertoire.ts';
import { Page } from './storage.ts';
import { carriesOf, codeOf, codeOfSigned, SIGN, signed, Status, WORD } from './word.ts';

const load = (result: Code): Code => code`flags = codeOf((registers[a] = ${result}));`;
const add = (addend: Code, carry: number): Code => code`
  const sum = (registers[a] = ra + ${addend} + ${carry});
  flags = codeOf(sum & ${WORD}) | carriesOf(ra, ${addend}, sum);`;
const COMPLEMENT = code`(operand ^ ${WORD})`;

const CALCULATIONS: Readonly<Record<string, Code>> = {
  load: load(code`operand`),
  and: load(code`ra & operand`),
  or: load(code`ra | operand`),
  exclusiveOr: load(code`ra ^ operand`),
  add: add(code`operand`, 0),
  subtract: add(COMPLEMENT, 1),
  compare: code`flags = carriesOf(ra, ${COMPLEMENT}, ra + ${COMPLEMENT} + 1) |
    codeOfSigned(signed(ra) - signed(operand));`,
};

const OPERATIONS = Object.freeze(Object.values(ARITHMETIC));

/** The rest of the arithmetic is done by the interpreter's own functions, none of which can fault. */
function calling(operation: (typeof OPERATIONS)[number], m: number): Code | undefined {
  if (!OPERATIONS.includes(operation)) return undefined;
  return code`state.flags = flags;
    operations[${OPERATIONS.indexOf(operation)}](processor, a, operand, ${m});
    flags = state.flags | 0;`;
}

const STORES: Readonly<Record<string, Code>> = { store: code`ra`, storeZero: code`0` };

const JUMP_CONDITIONS: Readonly<Record<string, Code>> = {
  jump: code`true`,
  jumpEqual: code`!(flags & ${Status.NotZero})`,
  jumpNotEqual: code`flags & ${Status.NotZero}`,
  jumpNotLess: code`!(flags & ${Status.Negative})`,
  jumpLess: code`flags & ${Status.Negative}`,
  jumpZero: code`ra === 0`,
  jumpNotZero: code`ra !== 0`,
  jumpPositive: code`ra < ${SIGN}`,
  jumpNegative: code`ra >= ${SIGN}`,
};

/** A number where it is known already. Nothing for the sources of doubles and bytes. */
function operandOf(source: Source, word: number, y: number, p: number): Value | undefined {
  const m = word & 15;
  switch (source) {
    case Source.Literal:
      return m;
    case Source.Register:
    case Source.Indirect:
      return code`registers[${m}]`;
    case Source.Local:
    case Source.LocalIndirect:
      return (p + ((word << 24) >> 24)) & WORD;
    case Source.Constant:
    case Source.Address:
    case Source.Memory:
      return m === 0 ? y : code`(${y} + registers[${m}]) & ${WORD}`;
  }
  return undefined;
}

function physical(name: Code, offsets: Code, leave: Code): Code {
  return code`const ${name} = (operand + ${offsets}[operand >> ${Page.Bits}]) | 0;
    if (${name} < 0) ${leave}`;
}

/** The interpreter notices wait loops, so a jump that may close one is left to it. */
function mayBeWaiting(p: number, origin: number): Code {
  return code`const back = (${p} - operand) | 0;
    if (back >= 0 && back <= ${LONGEST_TEST} &&
      (back === 0 || back > ${p & Page.Mask} || plans[words[${origin} - back]] & ${Plan.IsTest}))`;
}

export function jitRulesOf(processor: Central, decoding: Decoding): JitRules {
  const { state, registers } = processor;
  const { words, readOffsets, writeOffsets } = processor.storage;
  const { instructions, places, plans } = decoding;

  function translate(p: number, { leave, jump }: Exits): TranslatedInstruction | undefined {
    const page = p >> Page.Bits;
    const origin = p + readOffsets[page]!;
    if (origin < 0) return undefined;
    const [word = 0, y = 0] = words.subarray(origin);
    const plan = plans[word]!;
    const { source, action, operation } = instructions[places[word]!]!;
    const hasY = (plan & Plan.HasY) !== 0;
    const operand = operandOf(source, word, y, p);
    if (operand === undefined || (hasY && (p & Page.Mask) === Page.Mask)) return undefined;
    const time = plan >> Plan.CyclesShift;
    const next = (p + (hasY ? 2 : 1)) & WORD;
    const reads = [Source.Indirect, Source.LocalIndirect, Source.Memory].includes(source);
    const toOperand = (): Code =>
      jump(typeof operand === 'number' && !reads ? operand : code`operand`, time);

    let effect = CALCULATIONS[action] ?? calling(operation, word & 15);
    if (action in STORES)
      effect = code`${physical(code`to`, code`writeOffsets`, leave)} words[to] = ${STORES[action]!};`;
    else if (action in JUMP_CONDITIONS)
      effect = code`if (${JUMP_CONDITIONS[action]!}) { ${mayBeWaiting(p, origin)} ${leave} ${toOperand()} }`;
    else if (action === 'indexJump')
      effect = code`if (ra !== 0) { registers[a] = ra - 1; ${toOperand()} }`;
    else if (action === 'linkRegister') effect = code`registers[a] = ${next}; ${toOperand()}`;
    if (effect === undefined) return undefined;

    const mayBeIndirect = (source === Source.Address || source === Source.Memory) && (word & 8) > 0;
    const statements = code`${mayBeIndirect ? code`if (state.status2 !== 0) ${leave}` : NOTHING}
      let operand = ${operand};
      ${reads ? code`${physical(code`from`, code`readOffsets`, leave)} operand = words[from];` : NOTHING}
      const a = ${(word >> 4) & 15}, ra = registers[a];
      ${effect}
      ${jump(next, time)}`;
    const isUnchanged = code`readOffsets[${page}] === ${readOffsets[page]!} &&
      words[${origin}] === ${word} ${hasY ? code`&& words[${origin + 1}] === ${y}` : NOTHING}`;
    return { isUnchanged, statements };
  }

  const helpers = { carriesOf, codeOf, codeOfSigned, signed, processor, operations: OPERATIONS };
  return {
    family: code`uyk20`,
    scope: { state, registers, words, readOffsets, writeOffsets, plans, ...helpers },
    names: code`state, registers, words, readOffsets, writeOffsets, plans,
      carriesOf, codeOf, codeOfSigned, signed, processor, operations`,
    opening: code`let flags = state.flags | 0;`,
    closing: code`state.p = at; state.flags = flags;`,
    translate,
  };
}
