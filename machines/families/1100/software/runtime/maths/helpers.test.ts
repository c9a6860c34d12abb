// The routines that compiled code calls in place of instructions.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { get, keyIn, put, step } from '../../../testing/bench.ts';
import {
  COMPLEX,
  DOUBLE,
  errorOf,
  exactly,
  INTEGER,
  ONE,
  over,
  REAL,
  times,
} from '../../../testing/exact.ts';
import { cmul } from '../../../testing/exact-functions.ts';
import { MathsBench } from '../../../testing/maths-bench.ts';

const ONES = 2n ** 36n - 1n;
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 400 });

/** Random bits, or runs of ones and zeros, which make long carries. */
const fraction = fc.oneof(
  fc.noBias(fc.bigInt(0n, 2n ** 59n - 1n)),
  fc
    .array(fc.bigInt(0n, 59n), { maxLength: 4 })
    .map((edges) => edges.reduce((bits, edge) => bits ^ ((1n << edge) - 1n), 0n)),
);
const exponent = fc.oneof(fc.integer({ min: -1, max: 1 }), fc.integer({ min: -40, max: 40 }));
const withExponent = (exponents) =>
  fc
    .tuple(fraction, exponents, fc.constantFrom(1n, -1n))
    .map(([bits, power, sign]) => sign * ((2n ** 59n + bits) * (ONE << BigInt(power - 60))));
const double = fc.oneof(
  { weight: 8, arbitrary: withExponent(exponent).map(DOUBLE.wordsOf) },
  {
    weight: 3,
    arbitrary: withExponent(fc.integer({ min: -1024, max: 1023 })).map(DOUBLE.wordsOf),
  },
  { weight: 1, arbitrary: fc.constantFrom([0n, 0n], [ONES, ONES]) },
);

/** What the 1100/60's instruction leaves in A0 and A1; nothing, if it overflows. */
function instruction(source) {
  const machine = keyIn('1100-60', ` ${source} | JFO T | JDF T`);
  return (left, right) => {
    [...left, ...right].forEach((word, index) => put(machine, ['A0', 'A1', 'M', 'N'][index], word));
    machine.jump(0o1000);
    step(machine, 2);
    if (machine.nextAddress !== 0o3000) step(machine);
    if (machine.nextAddress === 0o3000) return undefined;
    return ['A0', 'A1'].map((name) => BigInt(get(machine, name)));
  };
}

describe('double precision on the 1107', () => {
  const bench = new MathsBench('1107');

  test.each([
    ['DADD$', 'DFA'],
    ['DSUB$', 'DFAN'],
    ['DMUL$', 'DFM'],
    ['DDIV$', 'DFD'],
  ])('%s gives the bits of %s', (name, mnemonic) => {
    const hardware = instruction(`${mnemonic} A0,M`);
    check(double, double, (left, right) => {
      const wanted = hardware(left, right);
      if (wanted) expect(bench.help(name, left, right)).toEqual(wanted);
      else expect(() => bench.help(name, left, right)).toThrow(/TOO LARGE|DIVISION BY ZERO/);
    });
    expect(bench.spoiled).toEqual([]);
  });

  test('DEXT$ and DSNG$ give the bits of FEL and FCL', () => {
    const [extend, shorten] = [instruction('FEL A0,M'), instruction('FCL A0,M')];
    check(double, (words) => {
      const wanted = shorten(words, words);
      if (!wanted) return void expect(() => bench.help('DSNG$', words)).toThrow('FOR A REAL');
      expect(bench.help('DSNG$', words)[0]).toBe(wanted[0]);
      expect(bench.help('DEXT$', wanted)).toEqual(extend(wanted, wanted));
    });
  });

  test('DFIX$ cuts towards zero, and DFLT$ is exact', () => {
    check(double, (words) => {
      const whole = (DOUBLE.valueOf(words) / ONE) * ONE;
      if (whole >= ONE << 35n || -whole >= ONE << 35n)
        return void expect(() => bench.help('DFIX$', words)).toThrow('BECOME AN INTEGER');
      expect(bench.help('DFIX$', words)[0]).toBe(INTEGER.wordsOf(whole)[0]);
      expect(bench.help('DFLT$', INTEGER.wordsOf(whole))).toEqual(DOUBLE.wordsOf(whole));
    });
    expect(bench.help('DFLT$', [ONES])).toEqual([0n, 0n]);
  });

  test('DCMP$ orders by value', () => {
    check(double, double, fc.boolean(), (left, other, sharesUpper) => {
      const right = sharesUpper && DOUBLE.valueOf(left) ? [left[0], other[1]] : other;
      const order = Math.sign(Number(DOUBLE.valueOf(left) - DOUBLE.valueOf(right)));
      expect(bench.help('DCMP$', left, right)[0]).toBe(INTEGER.wordsOf(order)[0]);
    });
    expect(bench.spoiled).toEqual([]);
  });
});

describe.each(['1107', '1100-60'])('complex arithmetic on the %s', (id) => {
  const bench = new MathsBench(id);
  const run = (name, ...pairs) => COMPLEX.valueOf(bench.help(name, ...pairs.map(COMPLEX.wordsOf)));
  const part = withExponent(exponent).map((value) => REAL.valueOf(REAL.wordsOf(value)));
  const complex = fc.tuple(part, part);

  test('is as near as a few cut operations can be', () => {
    fc.assert(
      fc.property(complex, complex, (left, [c, d]) => {
        const square = times(c, c) + times(d, d);
        const quotient = cmul(left, [c, -d]).map((each) => over(each, square));
        expect(errorOf(COMPLEX, run('CMUL$', left, [c, d]), cmul(left, [c, d]))).toBeLessThan(4);
        expect(errorOf(COMPLEX, run('CDIV$', left, [c, d]), quotient)).toBeLessThan(8);
      }),
    );
    expect(bench.spoiled).toEqual([]);
  });

  test('is exact for small whole numbers, at any scale', () => {
    const whole = fc.integer({ min: -200, max: 200 }).map(exactly);
    const pair = fc.tuple(whole, whole).filter(([a, b]) => a !== 0n || b !== 0n);
    fc.assert(
      fc.property(pair, pair, fc.bigInt(-100n, 100n), (left, unscaled, scale) => {
        const right = unscaled.map((each) => each << scale);
        expect(run('CMUL$', left, right)).toEqual(cmul(left, right));
        expect(run('CDIV$', cmul(left, right), right)).toEqual(left);
      }),
    );
  });

  test('refuses to divide by zero', () => {
    expect(() => bench.help('CDIV$', [1n, 1n], [0n, ONES])).toThrow('DIVISION BY ZERO');
  });
});
