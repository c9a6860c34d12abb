// The arithmetic against a model in signed BigInts and exact fractions, which shares no code with it.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { get, keyIn, put, step } from '../testing/bench.ts';

const ones = (bits) => (1n << BigInt(bits)) - 1n;
const abs = (value) => (value < 0n ? -value : value);
const isMinus = (bits, width = 36) => bits >> BigInt(width - 1) === 1n;
const valueOf = (bits, width = 36) => (isMinus(bits, width) ? bits - ones(width) : bits);
const signed = (magnitude, minus, width = 36) => (minus ? ones(width) - magnitude : magnitude);
const join = (high, low) => (high << 36n) | low;

/** Every size of magnitude, both signs, and both zeros. */
const anyOf = (width) =>
  fc
    .tuple(fc.noBias(fc.bigInt(0n, ones(width - 1))), fc.nat(2 * width), fc.boolean())
    .map(([bits, shift, minus]) =>
      signed(bits >> BigInt(Math.max(0, shift - width)), minus, width),
    );
const word = anyOf(36);

/** Gives a function that runs the instruction on A1, A2, M and N, and reads A1 and A2. */
function operation(source) {
  const machine = keyIn('1100-60', ` ${source}`);
  return Object.assign(
    (...words) => {
      ['A1', 'A2', 'M', 'N'].forEach((name, index) => put(machine, name, words[index] ?? 0n));
      machine.jump(0o1000);
      step(machine);
      return ['A1', 'A2'].map((name) => BigInt(get(machine, name)));
    },
    { machine },
  );
}
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 600 });

describe('fixed point', () => {
  const sum = (first, second, width) => {
    if (first === ones(width) && second === ones(width)) return first;
    const total = first + second;
    return total % ones(width);
  };

  test.each(['AA', 'ANA'])('%s', (name) => {
    const run = operation(`${name} A1,M`);
    check(word, word, (a, operand) => {
      const addend = name === 'AA' ? operand : ones(36) - operand;
      const [result] = run(a, 0n, operand);
      expect(result).toBe(sum(a, addend, 36));
      expect(get(run.machine, 'OVERFLOW')).toBe(
        Number(abs(valueOf(a) + valueOf(addend)) > ones(35)),
      );
      const carry = isMinus(a) === isMinus(addend) ? isMinus(a) : !isMinus(result);
      expect(get(run.machine, 'CARRY')).toBe(Number(carry));
    });
  });

  test('DA', () => {
    const run = operation('DA A1,M');
    check(anyOf(72), anyOf(72), (a, b) => {
      expect(join(...run(a >> 36n, a & ones(36), b >> 36n, b & ones(36)))).toBe(sum(a, b, 72));
    });
  });

  test.each([
    ['MI', 1n],
    ['MF', 2n],
  ])('%s', (name, scale) => {
    const run = operation(`${name} A1,M`);
    check(word, word, (a, b) => {
      const product = signed(abs(valueOf(a) * valueOf(b)) * scale, isMinus(a) !== isMinus(b), 72);
      expect(join(...run(a, 0n, b))).toBe(product);
    });
  });

  test('DI', () => {
    const run = operation('DI A1,M');
    check(fc.oneof(anyOf(72), anyOf(37)), word, (a, b) => {
      const [dividend, divisor] = [abs(valueOf(a, 72)), abs(valueOf(b))];
      const fits = divisor > 0n && dividend / divisor <= ones(35);
      const wanted = fits
        ? [
            signed(dividend / divisor, isMinus(a, 72) !== isMinus(b)),
            signed(dividend % divisor, isMinus(a, 72)),
          ]
        : [0n, 0n];
      expect(run(a >> 36n, a & ones(36), b)).toEqual(wanted);
    });
  });

  test.each([
    ['DSC', (bits, places) => (bits >> places) | (bits << (72n - places))],
    ['LDSC', (bits, places) => (bits << places) | (bits >> (72n - places))],
    ['DSL', (bits, places) => bits >> places],
    ['LDSL', (bits, places) => bits << places],
    ['DSA', (bits, places) => BigInt.asIntN(72, bits) >> places],
  ])('%s', (name, shift) => {
    const run = operation(`${name} A1,*M`);
    check(anyOf(72), fc.bigInt(0n, 72n), (bits, places) => {
      expect(join(...run(bits >> 36n, bits & ones(36), places))).toBe(
        shift(bits, places) & ones(72),
      );
    });
  });

  test('decimal conversion and addition', () => {
    const packed = (value) => BigInt(`0x${abs(value)}${value < 0n ? 'D' : 'C'}`);
    const [convert, add] = ['IDE', 'ADE'].map((name) => operation(`${name} A1,M`));
    const amount = fc.bigInt(-49_999_999n, 49_999_999n);
    check(word, (bits) => void expect(join(...convert(0n, 0n, bits))).toBe(packed(valueOf(bits))));
    check(
      amount,
      amount,
      (a, b) => void expect(add(packed(a), 0n, packed(b))[0]).toBe(packed(a + b)),
    );
  });
});

describe('floating point', () => {
  /** Values are whole numbers of this tiny unit, so that nothing is lost. */
  const POINT = 700n;
  const SINGLE = { width: 36, fraction: 27n, bias: 128n };
  const DOUBLE = { width: 72, fraction: 60n, bias: 1024n };
  const exact = (bits, { width, fraction, bias }) => {
    const magnitude = abs(valueOf(bits, width));
    const value =
      (magnitude & ones(Number(fraction))) << (POINT + (magnitude >> fraction) - bias - fraction);
    return isMinus(bits, width) ? -value : value;
  };
  const cut = (value, { fraction }) => {
    const spare = BigInt(abs(value).toString(2).length) - fraction;
    return (value < 0n ? -1n : 1n) * ((abs(value) >> spare) << spare);
  };
  const normal = ({ width, fraction, bias }, spread) =>
    fc
      .tuple(
        fc.noBias(fc.bigInt(1n << (fraction - 1n), ones(Number(fraction)))),
        fc.bigInt(bias - spread, bias + spread),
        fc.boolean(),
      )
      .map(([bits, characteristic, minus]) =>
        signed((characteristic << fraction) | bits, minus, width),
      );
  const single = (bits) => exact(bits, SINGLE);
  const isNormal = (bits) => bits === 0n || (abs(valueOf(bits)) >> 26n) % 2n === 1n;

  test.each([
    ['FA', 1n],
    ['FAN', -1n],
  ])('%s: the sum and its residue make up the exact answer', (name, sign) => {
    const run = operation(`${name} A1,M`);
    check(normal(SINGLE, 13n), normal(SINGLE, 13n), (a, b) => {
      const [sum, residue] = run(a, 0n, b);
      expect(single(sum) + single(residue)).toBe(single(a) + sign * single(b));
      expect(isNormal(sum)).toBe(true);
    });
    check(normal(SINGLE, 60n), normal(SINGLE, 60n), (a, b) => {
      const [sum, residue] = run(a, 0n, b).map(single);
      const error = abs(sum + residue - single(a) - sign * single(b));
      expect(error << 51n <= abs(single(a)) + abs(single(b))).toBe(true);
    });
  });

  test('FM: the two words make up the exact product', () => {
    const run = operation('FM A1,M');
    check(normal(SINGLE, 45n), normal(SINGLE, 45n), (a, b) => {
      const product = (single(a) * single(b)) >> POINT;
      const [high, low] = run(a, 0n, b).map(single);
      expect([high, high + low]).toEqual([cut(product, SINGLE), product]);
    });
  });

  test('FD: the quotient is cut, and the remainder exact', () => {
    const run = operation('FD A1,M');
    check(normal(SINGLE, 45n), normal(SINGLE, 45n), (a, b) => {
      const [quotient, remainder] = run(a, 0n, b).map(single);
      expect(quotient).toBe(cut((single(a) << POINT) / single(b), SINGLE));
      expect(((quotient * single(b)) >> POINT) + remainder).toBe(single(a));
    });
  });

  test.each([
    ['DFA', (a, b) => a + b],
    ['DFAN', (a, b) => a - b],
    ['DFM', (a, b) => (a * b) >> POINT],
    ['DFD', (a, b) => (a << POINT) / b],
  ])('%s is the exact answer cut to 60 bits', (name, model) => {
    const run = operation(`${name} A1,M`);
    check(normal(DOUBLE, 70n), normal(DOUBLE, 70n), (a, b) => {
      const result = join(...run(a >> 36n, a & ones(36), b >> 36n, b & ones(36)));
      expect(exact(result, DOUBLE)).toBe(cut(model(exact(a, DOUBLE), exact(b, DOUBLE)), DOUBLE));
    });
  });

  test('LCF floats an integer', () => {
    const run = operation('LCF A1,M');
    check(
      word,
      (bits) =>
        void expect(single(run(0o233n, 0n, bits)[1])).toBe(cut(valueOf(bits) << POINT, SINGLE)),
    );
  });
});
