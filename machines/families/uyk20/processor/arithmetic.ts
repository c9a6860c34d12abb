// What the arithmetic, logical, shift and Math Pac instructions do.
import { CAUSES } from './causes.ts';
import { cordic } from './cordic.ts';
import { floating, type FloatingOperation } from './floating.ts';
import type { Central } from './central.ts';
import { carriesOf, codeOf, codeOfSigned, SIGN, signed, Status, WORD } from './word.ts';

/** A double operand is a signed 32-bit number. */
export type Operation = (processor: Central, a: number, operand: number, m: number) => void;

const SHIFT_COUNT = 0o77;

export function setWord({ registers, state }: Central, a: number, word: number, flags = 0): void {
  registers[a] = word;
  state.flags = codeOf(word & WORD) | flags;
}

export function setDouble(processor: Central, a: number, double: number, flags = 0): void {
  processor.setPair(a, double);
  processor.state.flags = codeOfSigned(double | 0) | flags;
}

function sum(processor: Central, a: number, augend: number, addend: number, carry = 0): void {
  const total = augend + addend + carry;
  setWord(processor, a, total, carriesOf(augend, addend, total));
}

function doubleCarries(augend: number, addend: number, carry: number): number {
  const total = augend + addend + carry;
  const isCarry = (augend >>> 0) + (addend >>> 0) + carry > 0xffffffff;
  return (isCarry ? Status.Carry : 0) | (total === (total | 0) ? 0 : Status.Overflow);
}

function doubleSum(processor: Central, a: number, x: number, y: number, carry = 0): void {
  setDouble(processor, a, x + y + carry, doubleCarries(x, y, carry));
}

export function compare({ state }: Central, first: number, second: number): void {
  const carries = carriesOf(first, second ^ WORD, first + (second ^ WORD) + 1);
  state.flags = carries | codeOfSigned(signed(first) - signed(second));
}

const negate: Operation = (processor, a) => sum(processor, a, 0, processor.at(a) ^ WORD, 1);

const signing =
  (wanted: number): Operation =>
  (processor, a, operand, m) => {
    if (signed(processor.at(a)) * wanted < 0) negate(processor, a, operand, m);
    else setWord(processor, a, processor.at(a));
  };

const adding =
  (addend: number): Operation =>
  (processor, a) =>
    sum(processor, a, processor.at(a), addend & WORD);

/** Overflow is a change of sign at any step, which is to say that the product does not fit. */
function shiftedLeft(value: number, operand: number, bits: number): [number, number] {
  const count = operand & SHIFT_COUNT;
  const product = value * 2 ** count;
  const fits = product >= -(2 ** (bits - 1)) && product < 2 ** (bits - 1);
  return [count < bits ? value << count : 0, fits ? 0 : Status.Overflow];
}

function logicalRight(value: number, operand: number): number {
  return (operand & SHIFT_COUNT) < 32 ? value >>> operand : 0;
}

function algebraicRight(value: number, operand: number): number {
  return value >> Math.min(31, operand & SHIFT_COUNT);
}

function overflow({ state }: Central): void {
  state.flags = (state.flags & ~Status.Carry) | Status.Overflow;
}

const floatingPoint =
  (operation: FloatingOperation): Operation =>
  (processor, a, operand) => {
    const outcome = floating(operation, processor.pair(a), operand);
    const { status } = processor.state;
    if (outcome) {
      if (status & Status.Residue) processor.setPair(a + 2, outcome.residue);
      return setDouble(processor, a, outcome.result);
    }
    overflow(processor);
    if (!(status & Status.NoFloatingInterrupt)) throw CAUSES.floating;
  };

export const ARITHMETIC: Readonly<Record<string, Operation>> = {
  add: (cpu, a, operand) => sum(cpu, a, cpu.at(a), operand),
  subtract: (cpu, a, operand) => sum(cpu, a, cpu.at(a), operand ^ WORD, 1),
  compare: (cpu, a, operand) => compare(cpu, cpu.at(a), operand),
  and: (cpu, a, operand) => setWord(cpu, a, cpu.at(a) & operand),
  or: (cpu, a, operand) => setWord(cpu, a, cpu.at(a) | operand),
  exclusiveOr: (cpu, a, operand) => setWord(cpu, a, cpu.at(a) ^ operand),
  makePositive: signing(1),
  makeNegative: signing(-1),
  negate,
  increment: adding(1),
  decrement: adding(-1),
  incrementByTwo: adding(2),
  decrementByTwo: adding(-2),
  round: (cpu, a) => sum(cpu, a, cpu.at(a), cpu.at(a + 1) >> 15),
  invert: (cpu, a) => setWord(cpu, a, ~cpu.at(a)),
  negateDouble: (cpu, a) => doubleSum(cpu, a, 0, ~cpu.pair(a), 1),
  addDouble: (cpu, a, operand) => doubleSum(cpu, a, cpu.pair(a), operand),
  subtractDouble: (cpu, a, operand) => doubleSum(cpu, a, cpu.pair(a), ~operand, 1),
  compareDouble(cpu, a, operand) {
    const first = cpu.pair(a);
    cpu.state.flags = doubleCarries(first, ~operand, 1) | codeOfSigned(first - operand);
  },
  multiply: (cpu, a, operand) => setDouble(cpu, a, signed(cpu.at(a + 1)) * signed(operand)),
  divide(cpu, a, operand) {
    const dividend = cpu.pair(a);
    const divisor = signed(operand);
    const quotient = Math.trunc(dividend / divisor);
    if (!(quotient >= -SIGN && quotient < SIGN)) return overflow(cpu);
    cpu.registers[a] = dividend % divisor;
    setWord(cpu, (a + 1) & 15, quotient);
  },
  substitute(cpu, a, operand) {
    const mask = cpu.at(a + 1);
    setWord(cpu, a, (cpu.at(a) & ~mask) | (operand & mask));
  },
  compareMasked(cpu, a, operand) {
    const mask = cpu.at(a + 1);
    cpu.state.flags = codeOfSigned(signed(cpu.at(a) & mask) - signed(operand & mask));
  },
  setBit: (cpu, a, bit) => setWord(cpu, a, cpu.at(a) | (1 << bit)),
  clearBit: (cpu, a, bit) => setWord(cpu, a, cpu.at(a) & ~(1 << bit)),
  testBit: (cpu, a, bit) => void (cpu.state.flags = codeOf(cpu.at(a) & (1 << bit))),
  reverse(cpu, a) {
    let reversed = 0;
    for (let bit = 0; bit < 16; bit++) reversed = (reversed << 1) | ((cpu.at(a) >> bit) & 1);
    setWord(cpu, a, reversed);
  },
  countOnes(cpu, a) {
    let count = 0;
    for (let rest = cpu.at(a); rest > 0; rest &= rest - 1) count++;
    cpu.registers[(a + 1) & 15] = count;
  },
  scale(cpu, a) {
    const double = cpu.pair(a);
    const count = Math.clz32(double < 0 ? ~double : double) - 1;
    cpu.setPair(a, double << count);
    cpu.registers[(a + 2) & 15] = count;
  },
  logicalRight: (cpu, a, count) => setWord(cpu, a, logicalRight(cpu.at(a), count)),
  algebraicRight: (cpu, a, count) => setWord(cpu, a, algebraicRight(signed(cpu.at(a)), count)),
  left: (cpu, a, count) => setWord(cpu, a, ...shiftedLeft(signed(cpu.at(a)), count, 16)),
  rotate: (cpu, a, count) => setWord(cpu, a, (cpu.at(a) * 0x10001) >>> (16 - (count & 15))),
  logicalRightDouble: (cpu, a, count) => setDouble(cpu, a, logicalRight(cpu.pair(a), count)),
  algebraicRightDouble: (cpu, a, count) => setDouble(cpu, a, algebraicRight(cpu.pair(a), count)),
  leftDouble: (cpu, a, count) => setDouble(cpu, a, ...shiftedLeft(cpu.pair(a), count, 32)),
  rotateDouble(cpu, a, count) {
    const double = cpu.pair(a);
    setDouble(cpu, a, (double << count) | (double >>> (32 - (count & 31))));
  },
};

export const MATH_PAC: Readonly<Record<string, Operation>> = {
  floatingAdd: floatingPoint('add'),
  floatingSubtract: floatingPoint('subtract'),
  floatingMultiply: floatingPoint('multiply'),
  floatingDivide: floatingPoint('divide'),
  squareRoot(cpu, a) {
    const square = cpu.pair(a);
    const root = Math.floor(Math.sqrt(square));
    if (!(root < SIGN)) return overflow(cpu);
    cpu.registers[a] = square - root * root;
    setWord(cpu, (a + 1) & 15, root);
  },
  multiplyDouble(cpu, a, operand) {
    const product = BigInt(cpu.pair(a)) * BigInt(operand);
    cpu.setPair(a, Number(product >> 32n));
    cpu.setPair(a + 2, Number(BigInt.asIntN(32, product)));
    cpu.state.flags = codeOfSigned(product);
  },
  divideDouble(cpu, a, operand) {
    if (operand === 0) return overflow(cpu);
    const dividend = (BigInt(cpu.pair(a)) << 32n) | BigInt(cpu.pair(a + 2) >>> 0);
    const quotient = dividend / BigInt(operand);
    if (quotient !== BigInt.asIntN(32, quotient)) return overflow(cpu);
    cpu.setPair(a, Number(dividend % BigInt(operand)));
    setDouble(cpu, a + 2, Number(quotient));
  },
  cordic(cpu, a, m) {
    const results = cordic(m, [cpu.at(a), cpu.at(a + 1), cpu.at(a + 2)]);
    if (!results) cpu.state.flags |= Status.Overflow;
    results?.forEach((word, offset) => (cpu.registers[(a + offset) & 15] = word));
  },
};
