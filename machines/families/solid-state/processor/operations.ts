// What the transfer, arithmetic, logical and control instructions do to the registers.
import { add, divide, isGreater, multiply, Undefined } from './arithmetic.ts';
import type { Timing } from '../console/meter.ts';
import type { Instruction } from './repertoire.ts';
import { HALF_MASK, Register, SIGN, type Storage, WORDS } from './storage.ts';

/** Where an instruction sends control. */
export const Next = { C: 0, M: 1, OVERFLOW: 2, STOP: 3 } as const;
export type Next = (typeof Next)[keyof typeof Next];

function store(storage: Storage, register: number, location: number): Next {
  if (location >= WORDS) throw new Undefined('a register cannot be stored into');
  storage.copy(register, location);
  if (storage.watch.isArmed) storage.watch.note(location);
  return Next.C;
}

function clear(storage: Storage, register: number, sign: number): Next {
  storage.upper[register] = sign;
  storage.lower[register] = 0;
  return Next.M;
}

/** Multiplication and division put their own times in `timing`. */
export function withOperand(
  mnemonic: string,
  storage: Storage,
  location: number,
  timing: Timing,
  hasDivideSentinel: boolean,
): Next {
  switch (mnemonic) {
    case 'LDA':
      storage.copy(location, Register.A);
      break;
    case 'STA':
      return store(storage, Register.A, location);
    case 'ADD':
      return add(storage, location, false) ? Next.OVERFLOW : Next.C;
    case 'SUB':
      return add(storage, location, true) ? Next.OVERFLOW : Next.C;
    case 'LDL':
      storage.copy(location, Register.L);
      break;
    case 'LDX':
      storage.copy(location, Register.X);
      break;
    case 'STL':
      return store(storage, Register.L, location);
    case 'STX':
      return store(storage, Register.X, location);
    case 'BUF':
      storage.upper[Register.A]! |= storage.upper[location]! & HALF_MASK;
      storage.lower[Register.A]! |= storage.lower[location]!;
      break;
    case 'ERS':
      storage.upper[Register.A]! &= storage.upper[location]! | SIGN;
      storage.lower[Register.A]! &= storage.lower[location]!;
      break;
    case 'MUL':
      timing.afterSearch = (multiply(storage, location) - 2) | 0;
      break;
    default: {
      const { wordTimes, overflows } = divide(storage, location, hasDivideSentinel);
      timing.afterSearch = (wordTimes - 2) | 0;
      if (overflows) return Next.OVERFLOW;
    }
  }
  return Next.C;
}

/** Gives nothing for an instruction of another kind. */
export function inRegisters(instruction: Instruction, storage: Storage): Next | undefined {
  const { upper, lower } = storage;
  switch (instruction.mnemonic) {
    case 'JMP':
      return Next.M;
    case 'TEQ':
      return upper[Register.A] === upper[Register.L] && lower[Register.A] === lower[Register.L]
        ? Next.M
        : Next.C;
    case 'TGR':
      return isGreater(storage) ? Next.M : Next.C;
    case 'ATL':
      storage.copy(Register.A, Register.L);
      return Next.C;
    case 'CLA':
      return clear(storage, Register.A, 0);
    case 'CLX':
      return clear(storage, Register.X, 0);
    case 'CLL':
      return clear(storage, Register.L, 0);
    case 'CAA':
      return clear(storage, Register.A, upper[Register.A]! & SIGN);
    case 'CAX':
      clear(storage, Register.A, upper[Register.L]! & SIGN);
      clear(storage, Register.X, upper[Register.L]! & SIGN);
      return instruction.form === 'jump' ? Next.M : Next.C;
    case 'CTA':
      storage.copy(Register.C, Register.A);
      return Next.M;
    case 'STP':
      return Next.STOP;
    default:
      return undefined;
  }
}
