// The commonest cases of instruction-loop.ts as text for the jit. It is only for key 0, which
// may use all storage, and not for use while stores are watched.
import { type Code, code, join, NOTHING, type Value } from '../../../jit/code.ts';
import type { JitRules, Exits, TranslatedInstruction } from '../../../jit/stretch.ts';
import { compared, Condition, conditionOf } from './arithmetic.ts';
import { Op, Shape, SHAPES } from './instructions.ts';
import { Address, field, type Storage } from './storage.ts';

const sum = (operator: Code, overflow: Code): Code => code`
  const sum = (registers[r1] = (first ${operator} operand) | 0);
  condition = (${overflow}) < 0 ? ${Condition.Overflow} : conditionOf(sum);`;

const EFFECTS: readonly (readonly [readonly Op[], Code])[] = [
  [[Op.LR, Op.L, Op.LH, Op.LA], code`registers[r1] = operand;`],
  [[Op.IC], code`registers[r1] = (first & ~0xff) | operand;`],
  [[Op.ST], code`view.setInt32(address, first);`],
  [[Op.STH], code`view.setInt16(address, first);`],
  [[Op.STC], code`view.setUint8(address, first);`],
  [[Op.MVI], code`view.setUint8(address, immediate);`],
  [[Op.AR, Op.A, Op.AH], sum(code`+`, code`(first ^ sum) & (operand ^ sum)`)],
  [[Op.SR, Op.S, Op.SH], sum(code`-`, code`(first ^ sum) & (first ^ operand)`)],
  [[Op.CR, Op.C, Op.CH], code`condition = compared(first, operand);`],
  [[Op.CLI], code`condition = compared(operand, immediate);`],
];

const READS: Readonly<Record<number, Code>> = {
  1: code`getUint8`,
  2: code`getInt16`,
  4: code`getInt32`,
};
/** A branch back by no more than this may close a wait loop, which the interpreter must see. */
const LONGEST_TEST = 4;

/** A number if no register is added. */
function addressOf(instruction: number, shape: number): Value {
  const added = [field(instruction, 16, 4), shape & Shape.IsIndexed && field(instruction, 12, 4)];
  const terms = added.filter(Boolean).map((register) => code` + registers[${register}]`);
  const displacement = field(instruction, 20, 12);
  return terms.length === 0
    ? displacement
    : code`(${displacement}${join(terms, NOTHING)}) & ${Address.Mask}`;
}

export function jitRulesOf(state: { readonly registers: Int32Array }, storage: Storage): JitRules {
  const { view } = storage;
  const highest = storage.size - 4;

  function translate(origin: number, { leave, jump }: Exits): TranslatedInstruction | undefined {
    if (origin > highest) return undefined;
    const instruction = view.getInt32(origin);
    const opcode: Op = instruction >>> 24;
    const shape = SHAPES[opcode]!;
    const [isLong, bytes] = [(shape & Shape.IsLong) !== 0, shape & Shape.SizeMask];
    const [time, address] = [shape >> Shape.CyclesShift, addressOf(instruction, shape)];
    const target = typeof address === 'number' ? address & ~1 : code`operand & ~1`;
    const branch = (): Code => code`{ branchedFrom = ${origin}; ${jump(target, time)} }`;

    let effect = EFFECTS.find(([codes]) => codes.includes(opcode))?.[1];
    if (opcode === Op.BCT) effect = code`if ((registers[r1] = (first - 1) | 0) !== 0) ${branch()}`;
    if (opcode === Op.BC)
      effect = code`if (r1 & (8 >> condition)) {
        const back = ${origin} - (${target});
        if (back >= 0 && back <= ${LONGEST_TEST} &&
          (back === 0 || shapes[view.getUint8(${target})] & ${Shape.IsTest})) ${leave}
        ${branch()} }`;
    if (!effect) return undefined;

    let operand = code`const operand = ${isLong ? address : code`registers[${field(instruction, 12, 4)}]`};`;
    if (isLong && bytes > 0)
      operand = code`const address = (${address}) & ${bytes > 1 ? ~1 : ~0};
        if (address > ${highest}) ${leave}
        const operand = view.${READS[bytes]!}(address);`;
    const statements = code`${operand}
      const r1 = ${field(instruction, 8, 4)}, first = registers[r1];
      const immediate = ${field(instruction, 8, 8)};
      ${effect}
      branchedFrom = -1;
      ${jump(origin + (isLong ? 4 : 2), time)}`;
    const isUnchanged = isLong
      ? code`view.getInt32(${origin}) === ${instruction}`
      : code`view.getInt16(${origin}) === ${instruction >> 16}`;
    return { isUnchanged, statements };
  }

  return {
    family: code`csp`,
    scope: { state, registers: state.registers, view, shapes: SHAPES, compared, conditionOf },
    names: code`state, registers, view, shapes, compared, conditionOf`,
    opening: code`let condition = state.condition | 0, branchedFrom = -1;`,
    closing: code`state.address = at; state.condition = condition; state.branchedFrom = branchedFrom;`,
    translate,
  };
}
