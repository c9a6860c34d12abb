// The unprivileged instructions, in one loop. It leaves off in front of anything else.
import { calculate, compared, Condition, conditionOf, testedUnderMask } from './arithmetic.ts';
import { Op, Shape, SHAPES } from './instructions.ts';
import { Address, type Check, type Storage } from './storage.ts';

const enum Psw {
  ConditionShift = 21,
}

interface Processor {
  readonly state: { control: number; address: number; condition: number; branchedFrom: number };
  readonly registers: Int32Array;
  readonly storage: Storage;
  readonly key: number;
  fetchRefusal(address: number): Check;
  completed(count: number, waitLength: number): void;
}

/** Does up to `most` instructions, beginning none after `mostCycles`, and gives the cycles used. */
export function runInstructions(processor: Processor, mostCycles: number, most: number): number {
  const { state, registers, storage, key } = processor;
  const { view, size, watch } = storage;
  const shapes = SHAPES;
  // Below this address nothing need be checked.
  const open = (key === 0 ? size - 4 : -1) | 0;
  const watched = watch.isArmed ? Shape.Stores : 0;
  let address = state.address | 0;
  let condition: Condition = state.condition | 0;
  let branchedFrom = state.branchedFrom | 0;
  let cycles = 0;
  let done = 0;
  let waitLength = 0;
  // Telling the compiler that these are small integers keeps them in registers.
  mostCycles |= 0;
  most |= 0;
  while (cycles < mostCycles && done < most) {
    if (address > open && processor.fetchRefusal(address)) break;
    const instruction = view.getInt32(address);
    const code: Op = instruction >>> 24;
    const shape = shapes[code]!;
    if (shape & Shape.IsSpecial) break;
    const r1 = (instruction >> 20) & 15;
    const r2 = (instruction >> 16) & 15;

    // The operand is R2, or the storage at the effective address, or that address itself.
    let next = (address + 2) | 0;
    let operand = 0;
    let at = 0;
    if (shape & Shape.IsLong) {
      next = (address + 4) | 0;
      const base = (instruction >> 12) & 15;
      at = instruction & 0xfff;
      if (base !== 0) at = (at + registers[base]!) | 0;
      if (r2 !== 0 && shape & Shape.IsIndexed) at = (at + registers[r2]!) | 0;
      operand = at &= Address.Mask;
      const bytes = shape & Shape.SizeMask;
      if (bytes !== 0) {
        if (bytes !== 1) at &= ~1;
        if (at > open && storage.refusal(at, bytes, key)) break;
        if (shape & watched) watch.note(at, bytes);
        if (bytes === 4) operand = view.getInt32(at);
        else operand = bytes === 2 ? view.getInt16(at) : view.getUint8(at);
      }
    } else {
      operand = registers[r2]!;
    }

    const first = registers[r1]!;
    let isTaken = false;
    // prettier-ignore
    switch (code) {
      case Op.LR: case Op.L: case Op.LH: case Op.LA:
        registers[r1] = operand;
        break;
      case Op.IC:
        registers[r1] = (first & ~0xff) | operand;
        break;
      case Op.ST:
        view.setInt32(at, first);
        break;
      case Op.STH:
        view.setInt16(at, first);
        break;
      case Op.STC:
        view.setUint8(at, first);
        break;
      case Op.MVI:
        view.setUint8(at, instruction >> 16);
        break;
      case Op.AR: case Op.A: case Op.AH: {
        const sum = (registers[r1] = (first + operand) | 0);
        condition = ((first ^ sum) & (operand ^ sum)) < 0 ? Condition.Overflow : conditionOf(sum);
        break;
      }
      case Op.SR: case Op.S: case Op.SH: {
        const sum = (registers[r1] = (first - operand) | 0);
        condition = ((first ^ sum) & (first ^ operand)) < 0 ? Condition.Overflow : conditionOf(sum);
        break;
      }
      case Op.CR: case Op.C: case Op.CH:
        condition = compared(first, operand);
        break;
      case Op.CLR: case Op.CL:
        condition = compared(first ^ (1 << 31), operand ^ (1 << 31));
        break;
      case Op.CLI:
        condition = compared(operand, (instruction >> 16) & 0xff);
        break;
      case Op.TM:
        condition = testedUnderMask(operand, (instruction >> 16) & 0xff);
        break;
      case Op.NR: case Op.N:
        condition = (registers[r1] = first & operand) === 0 ? 0 : 1;
        break;
      case Op.OR: case Op.O:
        condition = (registers[r1] = first | operand) === 0 ? 0 : 1;
        break;
      case Op.XR: case Op.X:
        condition = (registers[r1] = first ^ operand) === 0 ? 0 : 1;
        break;
      case Op.NI: case Op.OI: case Op.XI:
        view.setUint8(at, combined(code, operand, instruction >> 16));
        condition = view.getUint8(at) === 0 ? 0 : 1;
        break;
      case Op.BALR: case Op.BAL:
        registers[r1] = state.control | (condition << Psw.ConditionShift) | next;
        isTaken = true;
        break;
      case Op.BCR: case Op.BC:
        isTaken = (r1 & (8 >> condition)) !== 0;
        break;
      case Op.BCTR: case Op.BCT:
        isTaken = (registers[r1] = (first - 1) | 0) !== 0;
        break;
      case Op.BXH: case Op.BXLE: {
        const limit = registers[r2 | 1]!;
        const index = (registers[r1] = (first + registers[r2]!) | 0);
        isTaken = code === Op.BXH ? index > limit : index <= limit;
        break;
      }
      default:
        condition = calculate(registers, instruction, operand, condition);
    }

    cycles = (cycles + (shape >> Shape.CyclesShift)) | 0;
    done = (done + 1) | 0;
    // A branch to register 0 is no branch.
    if (!isTaken || (r2 === 0 && !(shape & Shape.IsLong))) {
      address = next;
      branchedFrom = -1;
      continue;
    }
    branchedFrom = address;
    address = operand & (Address.Mask - 1);
    if (code !== Op.BC || (branchedFrom - address) >>> 0 > 4) continue;
    if (address === branchedFrom) waitLength = 1;
    else if (shapes[view.getUint8(address)]! & Shape.IsTest) waitLength = 2;
    if (waitLength !== 0) break;
  }
  state.address = address;
  state.condition = condition;
  state.branchedFrom = branchedFrom;
  processor.completed(done, waitLength);
  return cycles;
}

function combined(code: Op, byte: number, immediate: number): number {
  if (code === Op.NI) return byte & immediate;
  return code === Op.OI ? byte | immediate : byte ^ immediate;
}
