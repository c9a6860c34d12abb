// The commonest instructions as text for the jit. Whatever is unusual, could fault or touches
// the PSCs is left for the processor to do by the book.
import { type Code, code, NOTHING, type Value } from '../../../jit/code.ts';
import type { JitRules, Exits, TranslatedInstruction } from '../../../jit/stretch.ts';
import { move } from './field-operations.ts';
import { comparison, CYCLES, ExtraCycles, Opcode } from './instructions.ts';
import { ADDRESS_MASK, DISPLACEMENT, INDEXED, Location, type Storage } from './storage.ts';

const LONGEST_INSTRUCTION = 6;

/** The part of the processor that translations work on. */
export interface Translated {
  readonly state: { readonly isInIoState: boolean; instructionAddress: number };
  readonly opcodeLamps: { readonly timeShowing: Float64Array };
  readonly secondByteLamps: { readonly timeShowing: Float64Array };
}

const addTo = (place: Code, addend: Value): Code => code`
  const sum = view.getInt16(${place}) + ${addend};
  view.setInt16(${place}, sum);
  condition = sum === (sum << 16) >> 16 ? comparison(sum, 0) : 3;`;

/** `register` is the location of the one that the instruction names. */
const HALFWORD_OPERATIONS: Readonly<Record<number, Code>> = {
  [Opcode.LH]: code`view.setInt16(register, view.getInt16(address));`,
  [Opcode.STH]: code`view.setInt16(address, view.getInt16(register));`,
  [Opcode.CH]: code`condition = comparison(view.getInt16(register), view.getInt16(address));`,
  [Opcode.AH]: addTo(code`register`, code`view.getInt16(address)`),
  [Opcode.SH]: addTo(code`register`, code`(0 - view.getInt16(address))`),
};

const IMMEDIATE_OPERATIONS: Readonly<Record<number, Code>> = {
  [Opcode.AI]: addTo(code`address`, code`((immediate << 24) >> 24)`),
  [Opcode.CLI]: code`condition = comparison(bytes[address], immediate);`,
  [Opcode.MVI]: code`bytes[address] = immediate;`,
  [Opcode.NI]: code`condition = (bytes[address] &= immediate) === 0 ? 0 : 1;`,
  [Opcode.OI]: code`condition = (bytes[address] |= immediate) === 0 ? 0 : 1;`,
  [Opcode.TM]: code`const found = bytes[address] & immediate;
    condition = found === 0 ? 0 : found === immediate ? 3 : 1;
    if (found !== 0) spent += ${ExtraCycles.MASK_BITS_FOUND};`,
};

const STORES = [Opcode.STH, Opcode.AI, Opcode.MVI, Opcode.NI, Opcode.OI, Opcode.MVC];

/** `registers` is where register 0 would be. */
function addressOf(field: number): Value {
  if (field < INDEXED) return field;
  return code`(view.getUint16(registers + ${2 * (field >> 12)}) + ${field & DISPLACEMENT}) & ${ADDRESS_MASK}`;
}

export function jitRulesOf(processor: Translated, storage: Storage): JitRules {
  const { bytes } = storage;
  const view = new DataView(bytes.buffer);
  const highest = storage.size - LONGEST_INSTRUCTION;

  function translate(origin: number, { leave, jump }: Exits): TranslatedInstruction | undefined {
    if (origin < Location.FIRST_UNRESTRICTED || origin > highest || origin & 1) return undefined;
    const [opcode = 0, immediate = 0] = bytes.subarray(origin);
    const [field, source] = [view.getUint16(origin + 2), view.getUint16(origin + 4)];
    const isMove = opcode === Opcode.MVC;
    const next = origin + (isMove ? LONGEST_INSTRUCTION : 4);
    const hasRegister = immediate >= 0x80;
    const completion = code`opcodeTimes[${opcode}] += spent; secondByteTimes[${immediate}] += spent;
      instruction = ${view.getInt32(origin)};`;
    const branch = (): Code =>
      code`${completion} ${jump(field < INDEXED ? field : code`address`, code`spent`)}`;

    let effect = hasRegister ? HALFWORD_OPERATIONS[opcode] : undefined;
    const isHalfword = effect !== undefined || opcode === Opcode.AI;
    if (opcode === Opcode.BC)
      effect = code`if (immediate & (0x80 >> condition)) { spent += ${ExtraCycles.BRANCH_TAKEN}; ${branch()} }`;
    else if (opcode === Opcode.BAL && hasRegister)
      effect = code`view.setInt16(register, ${next}); ${branch()}`;
    else if (isMove && source + immediate <= highest)
      effect = code`if (${source} < lowest || address + immediate > ${highest}) ${leave}
        view.setInt16(${Location.INSTRUCTION_REGISTER + 4}, ${source});
        move(bytes, address, ${source}, immediate + 1);`;
    effect ??= IMMEDIATE_OPERATIONS[opcode];
    if (effect === undefined) return undefined;

    const cycles = CYCLES[view.getUint16(origin)]! + (field < INDEXED ? 0 : ExtraCycles.INDEXING);
    const statements = code`const address = ${addressOf(field)}, immediate = ${immediate};
      if (address < ${STORES.includes(opcode) ? code`lowestStore` : code`lowest`} || address > ${highest}
        ${isHalfword ? code`|| address & 1` : NOTHING}) ${leave}
      const register = registers + ${2 * (immediate >> 4)};
      let spent = ${cycles};
      ${effect}
      ${completion}
      ${jump(next, code`spent`)}`;
    const isUnchanged = code`view.getInt32(${origin}) === ${view.getInt32(origin)}
      ${isMove ? code`&& view.getUint16(${origin + 4}) === ${source}` : NOTHING}`;
    return { isUnchanged, statements };
  }

  return {
    family: code`9200`,
    scope: {
      state: processor.state,
      limits: storage.state,
      opcodeTimes: processor.opcodeLamps.timeShowing,
      secondByteTimes: processor.secondByteLamps.timeShowing,
      bytes,
      view,
      comparison,
      move,
    },
    names: code`state, limits, opcodeTimes, secondByteTimes, bytes, view, comparison, move`,
    opening: code`const psc = state.isInIoState ? ${Location.IO_PSC} : ${Location.PROCESSOR_PSC};
      const registers = psc + ${Location.PROCESSOR_REGISTERS - 16};
      const lowest = Math.max(limits.lowestAllowed, ${Location.PROCESSOR_REGISTERS}) | 0;
      const lowestStore = limits.isPrintScanning ? ${Location.PRINT_SCAN_END} : lowest;
      let condition = bytes[psc] >> 6, instruction = 0;`,
    closing: code`view.setInt32(${Location.INSTRUCTION_REGISTER}, instruction);
      view.setInt16(psc + 2, at);
      bytes[psc] = (bytes[psc] & 0x3f) | (condition << 6);
      state.instructionAddress = last;`,
    translate,
  };
}
