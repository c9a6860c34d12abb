// The less common instructions. Condition codes are 0 zero, 1 negative, 2 positive, 3 overflow.
import { Op } from './instructions.ts';

export const enum Condition {
  Zero,
  Low,
  High,
  Overflow,
}

export function conditionOf(result: number): Condition {
  if (result === 0) return Condition.Zero;
  return result < 0 ? Condition.Low : Condition.High;
}

export function compared(first: number, second: number): Condition {
  if (first === second) return Condition.Zero;
  return first < second ? Condition.Low : Condition.High;
}

export function testedUnderMask(byte: number, mask: number): Condition {
  if ((byte & mask) === 0) return Condition.Zero;
  return (byte & mask) === mask ? Condition.Overflow : Condition.Low;
}

/** One byte of a cyclic redundancy check, least significant bit first. */
function dividedByPolynomial(check: number, byte: number, polynomial: number): number {
  let rest = check ^ byte;
  for (let bit = 0; bit < 8; bit++) rest = (rest >>> 1) ^ (rest & 1 ? polynomial : 0);
  return rest;
}

/** The shifts, MH, DH and DP. Gives the new condition code. */
export function calculate(
  registers: Int32Array,
  instruction: number,
  operand: number,
  condition: Condition,
): Condition {
  const r1 = (instruction >> 20) & 15;
  const value = registers[r1]!;
  const count = operand & 63;
  switch ((instruction >>> 24) as Op) {
    case Op.SRL:
      registers[r1] = count < 32 ? value >>> count : 0;
      return condition;
    case Op.SLL:
      registers[r1] = count < 32 ? value << count : 0;
      return condition;
    case Op.SRA:
      return conditionOf((registers[r1] = value >> Math.min(31, count)));
    case Op.SLA: {
      const shifted = (value & (1 << 31)) | (count < 32 ? (value << count) & 0x7fffffff : 0);
      registers[r1] = shifted;
      return shifted === value * 2 ** count ? conditionOf(shifted) : Condition.Overflow;
    }
    case Op.MH:
      registers[r1] = Math.imul(value, operand);
      return condition;
    case Op.DH: {
      const quotient = Math.trunc(value / operand);
      if (!(quotient >= -0x8000 && quotient < 0x8000)) return Condition.Overflow;
      registers[r1] = ((value % operand) << 16) | (quotient & 0xffff);
      return conditionOf(quotient);
    }
    default:
      registers[r1] = dividedByPolynomial(value, operand, registers[(instruction >> 16) & 15]!);
      return condition;
  }
}
