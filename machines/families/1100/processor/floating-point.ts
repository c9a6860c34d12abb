// Double floating-point arithmetic, and the packing and unpacking of both formats.
import {
  DOUBLE,
  type Floating,
  type Format,
  normalised,
  pack,
  rangeFault,
  SINGLE,
  unpack,
} from './floating.ts';
import { signedWord } from './word.ts';
import type { Operations, Processor } from './processor.ts';
import { accumulator, bitsOfSigned, operand, setResult, signedOf } from './long-words.ts';

/** The operand in storage, then the one in A. */
function operands(processor: Processor, format: Format): [Floating, Floating] {
  const { words } = format;
  return [unpack(operand(processor, words), format), unpack(accumulator(processor, words), format)];
}

function negated(number: Floating): Floating {
  return { ...number, isMinus: !number.isMinus };
}

function signedFraction(isMinus: boolean, fraction: bigint): bigint {
  return isMinus ? -fraction : fraction;
}

function floatingOf(signed: bigint, characteristic: number): Floating {
  return { isMinus: signed < 0n, characteristic, fraction: signed < 0n ? -signed : signed };
}

function put(processor: Processor, result: Floating, format: Format, offset = 0): void {
  const fault = result.fraction === 0n ? undefined : rangeFault(result, format);
  if (fault) return processor.fail(fault, processor.a + offset, format.words);
  setResult(processor, result.fraction === 0n ? 0n : pack(result, format), format.words, offset);
}

function byCharacteristic(one: Floating, other: Floating): [Floating, Floating] {
  return one.characteristic >= other.characteristic ? [one, other] : [other, one];
}

/** A double result is the exact one, normalised and cut to 60 bits. */
function putDouble(processor: Processor, result: Floating): void {
  put(processor, normalised(result, DOUBLE), DOUBLE);
}

function addDouble(processor: Processor, isSubtraction: boolean): void {
  const [addend, augend] = operands(processor, DOUBLE);
  const [larger, smaller] = byCharacteristic(augend, isSubtraction ? negated(addend) : addend);
  const aligned = larger.fraction << BigInt(larger.characteristic - smaller.characteristic);
  const sum =
    signedFraction(larger.isMinus, aligned) + signedFraction(smaller.isMinus, smaller.fraction);
  putDouble(processor, floatingOf(sum, smaller.characteristic));
}

function multiplyDouble(processor: Processor): void {
  const [multiplier, multiplicand] = operands(processor, DOUBLE);
  putDouble(processor, {
    isMinus: multiplier.isMinus !== multiplicand.isMinus,
    characteristic: multiplier.characteristic + multiplicand.characteristic - DOUBLE.bias - 60,
    fraction: multiplier.fraction * multiplicand.fraction,
  });
}

function divideDouble(processor: Processor): void {
  const [divisor, dividend] = operands(processor, DOUBLE);
  if (divisor.fraction === 0n) return processor.fail('divide overflow', processor.a, 2);
  putDouble(processor, {
    isMinus: dividend.isMinus !== divisor.isMinus,
    characteristic: dividend.characteristic - divisor.characteristic + DOUBLE.bias - 60,
    fraction: (dividend.fraction << 120n) / divisor.fraction,
  });
}

function loadAndUnpack(processor: Processor, format: Format): void {
  const { isMinus, characteristic, fraction } = unpack(operand(processor, format.words), format);
  processor.setRegister(processor.a, characteristic);
  const extended = bitsOfSigned({ isMinus, magnitude: fraction }, format.words);
  setResult(processor, extended, format.words, 1);
}

function loadAndConvert(processor: Processor, format: Format): void {
  const { isMinus, magnitude } = signedOf(operand(processor, format.words), format.words);
  const characteristic = processor.register(processor.a) % (2 * format.bias);
  put(processor, normalised({ isMinus, characteristic, fraction: magnitude }, format), format, 1);
}

function changeFormat(processor: Processor, from: Format, to: Format): void {
  const number = unpack(operand(processor, from.words), from);
  const characteristic = number.characteristic - from.bias + to.bias;
  const fraction = number.fraction << BigInt(to.fractionBits - from.fractionBits);
  put(processor, { ...number, characteristic, fraction }, to);
}

function subtractCharacteristics(processor: Processor, isSigned: boolean): void {
  const [subtrahend, minuend] = operands(processor, SINGLE);
  const difference = minuend.characteristic - subtrahend.characteristic;
  const word = signedWord(Math.abs(difference), isSigned && difference < 0);
  processor.setRegister(processor.a + 1, word);
}

export const FLOATING_POINT: Operations = {
  LUF: (processor) => loadAndUnpack(processor, SINGLE),
  LCF: (processor) => loadAndConvert(processor, SINGLE),
  MCDU: (processor) => subtractCharacteristics(processor, false),
  CDU: (processor) => subtractCharacteristics(processor, true),
  DFA: (processor) => addDouble(processor, false),
  DFAN: (processor) => addDouble(processor, true),
  DFM: multiplyDouble,
  DFD: divideDouble,
  DFU: (processor) => loadAndUnpack(processor, DOUBLE),
  DLCF: (processor) => loadAndConvert(processor, DOUBLE),
  FEL: (processor) => changeFormat(processor, SINGLE, DOUBLE),
  FCL: (processor) => changeFormat(processor, DOUBLE, SINGLE),
};
