// The two floating-point formats: sign, biased characteristic and fraction, all complemented when
// the number is negative.
import { onesOf } from './word.ts';

export interface Format {
  readonly words: number;
  readonly fractionBits: number;
  readonly bias: number;
}

export const SINGLE: Format = { words: 1, fractionBits: 27, bias: 0o200 };
export const DOUBLE: Format = { words: 2, fractionBits: 60, bias: 0o2000 };

export interface Floating {
  readonly isMinus: boolean;
  readonly characteristic: number;
  readonly fraction: bigint;
}

export function unpack(bits: bigint, { words, fractionBits }: Format): Floating {
  const isMinus = bits >> BigInt(36 * words - 1) === 1n;
  const magnitude = isMinus ? bits ^ onesOf(36 * words) : bits;
  const characteristic = Number(magnitude >> BigInt(fractionBits));
  return { isMinus, characteristic, fraction: BigInt.asUintN(fractionBits, magnitude) };
}

/** The characteristic must be in range. */
export function pack({ isMinus, characteristic, fraction }: Floating, format: Format): bigint {
  const magnitude = (BigInt(characteristic) << BigInt(format.fractionBits)) | fraction;
  return isMinus ? magnitude ^ onesOf(36 * format.words) : magnitude;
}

export function rangeFault(
  { characteristic }: Floating,
  { bias }: Format,
): 'characteristic underflow' | 'characteristic overflow' | undefined {
  if (characteristic < 0) return 'characteristic underflow';
  return characteristic >= 2 * bias ? 'characteristic overflow' : undefined;
}
