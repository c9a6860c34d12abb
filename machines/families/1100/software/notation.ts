// Numbers and registers as SLEUTH II writes them.
import { FIRST_A, FIRST_R } from '../processor/word.ts';

export function numberText(value: number): string {
  return value < 8 ? String(value) : `0${value.toString(8)}`;
}

export function registerName(address: number): string {
  if (address < FIRST_A) return `X${address}`;
  if (address < FIRST_A + 16) return `A${address - FIRST_A}`;
  return address >= FIRST_R && address < FIRST_R + 16
    ? `R${address - FIRST_R}`
    : numberText(address);
}
