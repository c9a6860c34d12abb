// Single floating point. Nothing is rounded. The exact residues are our own rule.
import { type Calculate, type Calculations, Outcome, setWord, signOf } from './calculation.ts';
import { Bits } from './plan.ts';

export enum Single {
  FractionBits = 27,
  FractionRange = 1 << 27,
  FractionMask = (1 << 27) - 1,
  Bias = 0o200,
  Characteristics = 0o400,
}

/** These two take the halves of a magnitude. */
const characteristicOf = (upper: number): number => upper >> 9;
const fractionOf = (upper: number, lower: number): number => ((upper & 0o777) << 18) | lower;

/** A characteristic below the range gives +0. */
function pack(
  cells: Int32Array,
  cell: number,
  sign: number,
  characteristic: number,
  fraction: number,
): void {
  const kept = ~(characteristic >> 31);
  cells[cell] = (((characteristic << 9) | (fraction >> 18)) ^ sign) & kept;
  cells[cell + 1] = ((fraction & Bits.Half) ^ sign) & kept;
}

/** A fraction of zero gives +0, whatever its characteristic. */
export function putSingle(
  cells: Int32Array,
  cell: number,
  sign: number,
  characteristic: number,
  fraction: number,
): Outcome {
  if (fraction !== 0 && characteristic >>> 0 >= Single.Characteristics)
    return characteristic < 0 ? Outcome.Underflow : Outcome.Overflow;
  pack(cells, cell, sign, fraction === 0 ? -1 : characteristic, fraction);
  return Outcome.Done;
}

/** What is shifted off the smaller operand is set aside before the sum is normalised. */
function add(cells: Int32Array, a: number, upper: number, lower: number): Outcome {
  let sign = signOf(cells[a]!);
  let characteristic = characteristicOf(cells[a]! ^ sign);
  let larger = fractionOf(cells[a]! ^ sign, cells[a + 1]! ^ sign);
  let smallerSign = signOf(upper);
  let smaller = fractionOf(upper ^ smallerSign, lower ^ smallerSign);
  let places = characteristic - characteristicOf(upper ^ smallerSign);
  const difference = sign ^ smallerSign;
  if (places < 0) {
    const augend = larger;
    larger = smaller;
    smaller = augend;
    sign ^= difference;
    smallerSign ^= difference;
    characteristic -= places;
    places = 0 - places;
  }
  const kept = places < Single.FractionBits ? smaller >> places : 0;
  const lost =
    places < Single.FractionBits
      ? (smaller << (Single.FractionBits - places)) & Single.FractionMask
      : smaller >> Math.min(Single.FractionBits, places - Single.FractionBits);
  const signed = difference === 0 ? larger + kept : larger - kept;
  const sum = Math.abs(signed);
  const carry = sum >> Single.FractionBits;
  const excess = 32 - Single.FractionBits - Math.clz32(sum);
  const fraction = (sum << (carry - excess)) >> carry;
  const outcome = putSingle(
    cells,
    a,
    signed < 0 ? smallerSign : sign,
    characteristic + excess,
    fraction,
  );
  const residue = (((sum & carry) << Single.FractionBits) | lost) >> carry;
  const scale = residue === 0 ? -1 : characteristic + carry - Single.FractionBits;
  if (outcome === Outcome.Done) pack(cells, a + 2, smallerSign, scale, residue);
  return outcome;
}

function subtract(cells: Int32Array, a: number, upper: number, lower: number): Outcome {
  return add(cells, a, upper ^ Bits.Half, lower ^ Bits.Half);
}

/** The product is shifted left once at most (General Description, chapter 4). */
function multiply(cells: Int32Array, a: number, upper: number, lower: number): Outcome {
  const sign = signOf(cells[a]!);
  const otherSign = signOf(upper);
  const multiplicand = fractionOf(cells[a]! ^ sign, cells[a + 1]! ^ sign);
  const multiplier = fractionOf(upper ^ otherSign, lower ^ otherSign);
  // A product has 54 bits, one more than a number holds, so its low part is formed separately.
  const low = Math.imul(multiplicand, multiplier) & Single.FractionMask;
  const high = ((multiplicand * multiplier - low) / Single.FractionRange + 0.5) | 0;
  const shift = 1 - (high >> (Single.FractionBits - 1));
  const characteristic =
    characteristicOf(cells[a]! ^ sign) + characteristicOf(upper ^ otherSign) - Single.Bias - shift;
  const fraction = (high << shift) | (low >> (Single.FractionBits - shift));
  const outcome = putSingle(cells, a, sign ^ otherSign, characteristic, fraction);
  const scale = characteristic - Single.FractionBits;
  const isKept = (high | low) !== 0 && scale < Single.Characteristics;
  if (outcome === Outcome.Done)
    pack(cells, a + 2, sign ^ otherSign, isKept ? scale : -1, (low << shift) & Single.FractionMask);
  return outcome;
}

function divide(cells: Int32Array, a: number, upper: number, lower: number): Outcome {
  const sign = signOf(cells[a]!);
  const otherSign = signOf(upper);
  const over = fractionOf(cells[a]! ^ sign, cells[a + 1]! ^ sign);
  const under = fractionOf(upper ^ otherSign, lower ^ otherSign);
  if (under === 0 || Math.clz32(under) > Math.clz32(over)) return Outcome.DivideOverflow;
  const places = over < under ? Single.FractionBits : Single.FractionBits - 1;
  // Rounding can make this one too large. The remainder is small, so 32 bits of it tell.
  const estimate = ((over * (1 << places)) / under) | 0;
  const left = ((over << places) - Math.imul(estimate, under)) | 0;
  const remainder = left + (under & (left >> 31));
  const scale = characteristicOf(cells[a]! ^ sign) - places;
  const characteristic =
    scale - characteristicOf(upper ^ otherSign) + Single.Bias + Single.FractionBits;
  const outcome = putSingle(cells, a, sign ^ otherSign, characteristic, estimate + (left >> 31));
  if (outcome === Outcome.Done) pack(cells, a + 2, sign, remainder === 0 ? -1 : scale, remainder);
  return outcome;
}

function loadAndUnpack(cells: Int32Array, a: number, upper: number, lower: number): Outcome {
  const sign = signOf(upper);
  setWord(cells, a, 0, characteristicOf(upper ^ sign));
  return setWord(cells, a + 2, ((upper ^ sign) & 0o777) ^ sign, lower);
}

function loadAndConvert(cells: Int32Array, a: number, upper: number, lower: number): Outcome {
  const sign = signOf(upper);
  const high = upper ^ sign;
  const low = lower ^ sign;
  const length = high === 0 ? 32 - Math.clz32(low) : 50 - Math.clz32(high);
  const excess = length - Single.FractionBits;
  const fraction =
    excess > 0 ? (high << (18 - excess)) | (low >> excess) : fractionOf(high, low) << -excess;
  const characteristic = cells[a + 1]! & (Single.Characteristics - 1);
  return putSingle(cells, a + 2, sign, characteristic + excess, fraction);
}

function subtractCharacteristics(minus: number): Calculate {
  return (cells, a, upper) => {
    const difference =
      characteristicOf(cells[a]! ^ signOf(cells[a]!)) - characteristicOf(upper ^ signOf(upper));
    const sign = difference < 0 ? minus : 0;
    return setWord(cells, a + 2, sign, Math.abs(difference) ^ sign);
  };
}

export const SINGLE_FLOATING: Calculations = {
  FA: { operand: 'whole', calculate: add, cleared: [0, 2] },
  FAN: { operand: 'whole', calculate: subtract, cleared: [0, 2] },
  FM: { operand: 'whole', calculate: multiply, cleared: [0, 2] },
  FD: { operand: 'whole', calculate: divide, cleared: [0, 2] },
  LUF: { operand: 'whole', calculate: loadAndUnpack },
  LCF: { operand: 'whole', calculate: loadAndConvert, cleared: [1, 1] },
  MCDU: { operand: 'whole', calculate: subtractCharacteristics(0) },
  CDU: { operand: 'whole', calculate: subtractCharacteristics(Bits.Half) },
};
