// The decimal instructions of the extended set: nine four-bit cells a word, the last one the sign.
import type { Operations, Processor } from './processor.ts';
import { accumulator, bitsOfSigned, operand, setResult, signedOf } from './long-words.ts';

const PLUS = 0o14n;
const MINUS = 0o15n;
const UNSIGNED = 0o17n;

function valueOf(bits: bigint): bigint {
  let magnitude = 0n;
  for (let rest = bits >> 4n, weight = 1n; rest > 0n; rest >>= 4n, weight *= 10n)
    magnitude += (rest & 15n) * weight;
  const sign = bits & 15n;
  return sign % 2n === 1n && sign !== UNSIGNED ? -magnitude : magnitude;
}

/** Gives true if digits were lost. */
function putDecimal(processor: Processor, value: bigint, words: number): boolean {
  const magnitude = value < 0n ? -value : value;
  const kept = magnitude % 10n ** BigInt(9 * words - 1);
  const sign = value < 0n && kept > 0n ? MINUS : PLUS;
  setResult(processor, (BigInt(`0x${kept}`) << 4n) | sign, words);
  return kept !== magnitude;
}

function add(words: number, sign: bigint): Operations[string] {
  return (processor) => {
    const addend = sign * valueOf(operand(processor, words));
    const isLost = putDecimal(processor, valueOf(accumulator(processor, words)) + addend, words);
    processor.state.overflow = Number(isLost);
    if (isLost && processor.trapsOverflow) processor.raise('fixed overflow');
  };
}

function toBinary(processor: Processor, words: number): void {
  const value = valueOf(operand(processor, words));
  const signed = { isMinus: value < 0n, magnitude: value < 0n ? -value : value };
  setResult(processor, bitsOfSigned(signed, words), words);
}

function toDecimal(processor: Processor, words: number): void {
  const { isMinus, magnitude } = signedOf(operand(processor, words), words);
  putDecimal(processor, isMinus ? -magnitude : magnitude, words + 1);
}

export const DECIMAL: Operations = {
  ADE: add(1, 1n),
  SDE: add(1, -1n),
  DADE: add(2, 1n),
  DSDE: add(2, -1n),
  DEI: (processor) => toBinary(processor, 1),
  DDEI: (processor) => toBinary(processor, 2),
  IDE: (processor) => toDecimal(processor, 1),
  DIDE: (processor) => toDecimal(processor, 2),
};
