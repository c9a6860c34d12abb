// Each calculation on halves against its definition in BigInts, on the awkward operands: zeros of
// both signs, unnormalised fractions, long runs of ones, near cancellation and the ends of the range.
import { expect, test } from 'vitest';
import { Outcome } from './calculation.ts';
import { CALCULATIONS } from './calculations.ts';

let seed = 1;
const below = (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
const pick = (choices) => choices[below(choices.length)];

const ones = (bits) => (1n << BigInt(bits)) - 1n;
const abs = (value) => (value < 0n ? -value : value);
const lengthOf = (size) => BigInt(size === 0n ? 0 : size.toString(2).length);
const split = (bits, width) =>
  bits >> BigInt(width - 1) ? [true, bits ^ ones(width)] : [false, bits];
const signed = (isMinus, size, width) => (isMinus ? size ^ ones(width) : size);
const joined = (halves) => halves.reduce((bits, half) => (bits << 18n) | BigInt(half), 0n);

function awkwardPair() {
  const half = () =>
    pick([0, 1 << below(18), 0o777777 >> below(18), below(2 ** 18), below(2 ** 18)]) ^
    pick([0, 0, 0o777777]);
  const [one, other] = [0, 1].map(() => [half(), half(), half(), half()]);
  if (below(2)) other[0] = (one[0] + pick([0, 64, 512]) * below(70)) & 0o777777;
  if (below(4) === 0) one.slice(0, below(5)).forEach((each, index) => (other[index] = each));
  const complement = pick([0, 0o777777]);
  return [one, other.map((each) => each ^ complement)];
}

/** `size` times two to the power of the characteristic, cut to fit. */
function floating(isMinus, size, characteristic, width) {
  const [bits, limit] = width === 36 ? [27n, 256n] : [60n, 2048n];
  const excess = lengthOf(size) - bits;
  if (size === 0n) return 0n;
  if (characteristic + excess < 0n) return 'Underflow';
  if (characteristic + excess >= limit) return 'Overflow';
  return signed(isMinus, ((characteristic + excess) << bits) | (size >> excess), width);
}

function double(bits) {
  const [isMinus, size] = split(bits, 72);
  return { isMinus, characteristic: size >> 60n, fraction: size & ones(60) };
}

function doubleSum(...terms) {
  const [one, other] = terms
    .map(double)
    .map(
      ({ isMinus, characteristic, fraction }) => (isMinus ? -fraction : fraction) << characteristic,
    );
  return floating(one + other < 0n, abs(one + other), 0n, 72);
}

function doubles(combine) {
  return (a, operand) => {
    const [one, other] = [double(a), double(operand)];
    const found = combine(one, other);
    return found ? floating(one.isMinus !== other.isMinus, ...found, 72) : 'DivideOverflow';
  };
}

function product(a, operand, scale) {
  const [[isMinus, one], [isOtherMinus, other]] = [split(a >> 36n, 36), split(operand >> 36n, 36)];
  return signed(isMinus !== isOtherMinus, one * other * scale, 72);
}

function quotient([isMinus, dividend], operand, places) {
  const [isOtherMinus, divisor] = split(operand >> 36n, 36);
  if (dividend << places >= divisor << 35n) return 'DivideOverflow';
  const [whole, rest] = [(dividend << places) / divisor, (dividend << places) % divisor];
  return (signed(isMinus !== isOtherMinus, whole, 36) << 36n) | signed(isMinus, rest, 36);
}

/** Puts a result in A, or in the register after it, and leaves the other. */
const inFirst = (a, word) => (typeof word === 'string' ? word : (word << 36n) | (a & ones(36)));
const inSecond = (a, word) => (typeof word === 'string' ? word : ((a >> 36n) << 36n) | word);
const rotated = (bits, places, width) =>
  ((bits << BigInt(width)) | bits) >> (((places % BigInt(width)) + BigInt(width)) % BigInt(width));

/** Each takes A and the next register, and two words or a count. It gives the two registers. */
const MODELS = {
  MI: (a, operand) => product(a, operand, 1n),
  MF: (a, operand) => product(a, operand, 2n),
  MSI: (a, operand) => inFirst(a, product(a, operand, 1n) & ones(36)),
  DI: (a, operand) => quotient(split(a, 72), operand, 0n),
  DF: (a, operand) => quotient(split(a, 72), operand, -1n),
  DSF(a, operand) {
    const found = quotient(split(a >> 36n, 36), operand, 35n);
    return inSecond(a, typeof found === 'string' ? found : found >> 36n);
  },
  DFA: doubleSum,
  DFAN: (a, operand) => doubleSum(a, operand ^ ones(72)),
  DFM: doubles((one, other) => [
    one.fraction * other.fraction,
    one.characteristic + other.characteristic - 1084n,
  ]),
  DFD: doubles(
    (one, other) =>
      other.fraction && [
        (one.fraction << 120n) / other.fraction,
        one.characteristic - other.characteristic + 964n,
      ],
  ),
  LCF: (a, operand) => inSecond(a, floating(...split(operand >> 36n, 36), (a >> 36n) & 255n, 36)),
  LSC(_, operand) {
    const count = 35n - lengthOf(split(operand >> 36n, 36)[1]);
    return ((rotated(operand >> 36n, -count, 36) & ones(36)) << 36n) | count;
  },
  SSC: (a, places) => inFirst(a, rotated(a >> 36n, places, 36) & ones(36)),
  LSSC: (a, places) => inFirst(a, rotated(a >> 36n, -places, 36) & ones(36)),
  SSL: (a, places) => inFirst(a, a >> (36n + places)),
  SSA: (a, places) => inFirst(a, (BigInt.asIntN(72, a) >> (36n + places)) & ones(36)),
  LSSL: (a, places) => inFirst(a, ((a >> 36n) << places) & ones(36)),
  DSC: (a, places) => rotated(a, places, 72) & ones(72),
  LDSC: (a, places) => rotated(a, -places, 72) & ones(72),
  DSL: (a, places) => a >> places,
  DSA: (a, places) => (BigInt.asIntN(72, a) >> places) & ones(72),
  LDSL: (a, places) => (a << places) & ones(72),
};

test.each(Object.entries(MODELS))('%s', (mnemonic, model) => {
  const { operand: kind, calculate } = CALCULATIONS[mnemonic];
  for (let trial = 0; trial < (kind === 'count' ? 1000 : 5000); trial++) {
    const [a, halves] = awkwardPair();
    const operand = kind === 'count' ? [below(128)] : halves;
    const cells = Int32Array.from(a);
    const outcome = Outcome[calculate(cells, 0, ...operand)];
    const wanted = model(joined(a), joined(operand));
    const [wantedOutcome, wantedBits] =
      typeof wanted === 'string' ? [wanted, joined(a)] : ['Done', wanted];
    if (outcome !== wantedOutcome || joined([...cells]) !== wantedBits)
      expect([a, operand, outcome, joined([...cells])]).toEqual([
        a,
        operand,
        wantedOutcome,
        wantedBits,
      ]);
  }
});
