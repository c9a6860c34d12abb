// The standard functions and the powers, on both machines.
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import {
  abs,
  COMPLEX,
  DOUBLE,
  exactly,
  INTEGER,
  ONE,
  REAL,
  times,
} from '../../../testing/exact.ts';
import { MathsBench } from '../../../testing/maths-bench.ts';
import { CASES } from '../../../testing/maths-cases.ts';

const benches = [new MathsBench('1107'), new MathsBench('1100-60')];
const TYPES = { I: INTEGER, R: REAL, D: DOUBLE, C: COMPLEX };
const ONES = 2n ** 36n - 1n;
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 60 });

/** `types` has a letter for each argument, then one for the result. -0 is passed as such. */
function callOn(bench, name, types, given) {
  const wordsOf = (value, type) => {
    if (type === COMPLEX) return value.flatMap((part) => wordsOf(part, REAL));
    return type.wordsOf(value).map((word) => (Object.is(value, -0) ? ONES : word));
  };
  return bench.call(name, ...given.map((value, index) => wordsOf(value, TYPES[types[index]])));
}

/** Compares words, so a zero must be +0. */
function expectExactly(name, types, given, wanted) {
  const words = TYPES[types.at(-1)].wordsOf(wanted);
  for (const bench of benches)
    expect(callOn(bench, name, types, given).slice(0, words.length), name).toEqual(words);
}

const nearestReal = (number) =>
  REAL.valueOf(
    REAL.wordsOf(exactly(number) + (BigInt(Math.sign(number)) * REAL.unit(exactly(number))) / 2n),
  );

describe('results', () => {
  afterEach(() => expect(benches.flatMap((bench) => bench.spoiled)).toEqual([]));

  test.each(CASES)('$name is within 2 units, and the same on both', ({ values, run, errorOf }) => {
    const property = fc.property(values, (given) => {
      const [first, second] = benches.map((bench) => run(bench, given));
      expect(errorOf(first, given)).toBeLessThan(2);
      expect(second).toEqual(first);
    });
    fc.assert(property, { numRuns: 30 });
  });

  test.each([
    ['SQRT CBRT SIN TAN ASIN ATAN SINH TANH AINT ANINT', 'RR', 0],
    ['DSQRT DCBRT DSIN DTAN DASIN DATAN DSINH DTANH DINT DNINT', 'DD', 0],
    ['EXP COS COSH', 'RR', 1],
    ['DEXP DCOS DCOSH', 'DD', 1],
    ['NINT', 'RI', 0],
    ['IDNINT', 'DI', 0],
  ])('%s of either zero', (names, types, wanted) => {
    for (const name of names.split(' '))
      for (const zero of [0, -0]) expectExactly(name, types, [zero], wanted);
  });

  const PI = nearestReal(Math.PI);
  // prettier-ignore
  test.each([
    ['ALOG', 'RR', [1], 0],
    ['DLOG', 'DD', [1], 0],
    ['ACOS', 'RR', [1], 0],
    ['DACOS', 'DD', [1], 0],
    ['ACOS', 'RR', [-1], PI],
    ['ASIN', 'RR', [-1], -PI / 2n],
    ['ATAN', 'RR', [1], PI / 4n],
    ['ATAN2', 'RRR', [-0, -1], PI],
    ['ATAN2', 'RRR', [-3, -0], -PI / 2n],
    ['ATAN2', 'RRR', [-0, 1e-38], 0],
    ['DATAN2', 'DDD', [-0, 5], 0],
    ['TANH', 'RR', [-1e38], -1],
    ['DTANH', 'DD', [-1e300], -1],
    ['EXP', 'RR', [-90], 0],
    ['EXP', 'RR', [-1e38], 0],
    ['DEXP', 'DD', [-712], 0],
    ['DEXP', 'DD', [-1e300], 0],
    ['XPRR$', 'RRR', [-0, 2.5], 0],
    ['XPRR$', 'RRR', [1, 1e38], 1],
    ['XPRR$', 'RRR', [0.6, 1e38], 0],
    ['XPRR$', 'RRR', [1.0001, -1e38], 0],
    ['XPRR$', 'RRR', [7, -0], 1],
    ['XPRR$', 'RRR', [0.25, -1.5], 8],
    ['XPDD$', 'DDD', [-0, 2.5], 0],
    ['XPDD$', 'DDD', [1, 1e300], 1],
    ['XPDD$', 'DDD', [0.6, 1e300], 0],
    ['XPDD$', 'DDD', [81, 0.75], 27],
    ['XPRI$', 'RIR', [-0, 3], 0],
    ['XPRI$', 'RIR', [-7, -0], 1],
    ['XPRI$', 'RIR', [-2, -127], -(2 ** -127)],
    ['XPRI$', 'RIR', [-1, 2 ** 35 - 1], -1],
    ['XPRI$', 'RIR', [1e30, -30], 0],
    ['XPDI$', 'DID', [-7, -0], 1],
    ['XPDI$', 'DID', [-2, -1001], -(2 ** -1001)],
    ['XPDI$', 'DID', [1e300, -63], 0],
    ['XPII$', 'III', [-0, 3], 0],
    ['XPII$', 'III', [5, -0], 1],
    ['XPII$', 'III', [2, -1], 0],
    ['XPII$', 'III', [-1, -3], -1],
    ['XPII$', 'III', [1, -4], 1],
    ['XPCI$', 'CIC', [[0, 1], 2 ** 35 - 1], [0, -1]],
    ['XPCI$', 'CIC', [[1, 1], -2], [0, -0.5]],
    ['XPCI$', 'CIC', [[3, 4], 1 - 2 ** 35], [0, 0]],
    ['XPCI$', 'CIC', [[-0, 0], 2], [0, 0]],
    ['XPCC$', 'CCC', [[0, -0], [2, 1]], [0, 0]],
    ['XPCC$', 'CCC', [[10, 0], [2, 0]], [100, 0]],
    ['CABS', 'CR', [[-3 * 2 ** 120, 4 * 2 ** 120]], 5 * 2 ** 120],
    ['CABS', 'CR', [[-0, -(2 ** -129)]], 2 ** -129],
    ['CABS', 'CR', [[0, -0]], 0],
    ['CSQRT', 'CC', [[-4, -0]], [0, 2]],
    ['CSQRT', 'CC', [[-5, -12]], [2, -3]],
    ['CSQRT', 'CC', [[-0, 0]], [0, 0]],
    ['CLOG', 'CC', [[-1, -0]], [0, PI]],
    ['CEXP', 'CC', [[-0, -0]], [1, 0]],
    ['CSIN', 'CC', [[-0, 0]], [0, 0]],
    ['CCOS', 'CC', [[0, -0]], [1, 0]],
  ])('%s %s of %j is exact', (...row) => expectExactly(...row));

  describe.each([
    ['R', 'SQRT CBRT ALOG10 XPRR$ XPRI$ AINT ANINT NINT AMOD'],
    ['D', 'DSQRT DCBRT DLOG10 XPDD$ XPDI$ DINT DNINT IDNINT DMOD'],
  ])('whole numbers of type %s', (letter, names) => {
    const [sqrt, cbrt, log10, power, toInteger, cut, round, nearest, mod] = names.split(' ');
    const [type, one, two] = [TYPES[letter], letter.repeat(2), letter.repeat(3)];
    const bits = BigInt(type.bits);
    const number = (min, max) =>
      fc
        .tuple(fc.bigInt(1n - 2n ** bits, 2n ** bits - 1n), fc.bigInt(min, max))
        .map(([fraction, exponent]) => fraction * (ONE << exponent));

    test('roots of squares and cubes are exact', () => {
      check(fc.bigInt(1n, 2n ** (bits / 3n)), fc.bigInt(-30n, 30n), (whole, scale) => {
        const root = whole * (ONE << scale);
        expectExactly(sqrt, one, [times(root, root)], root);
        expectExactly(cbrt, one, [-times(root, times(root, root))], -root);
      });
    });

    test('powers that fit are exact, and so are logarithms of powers of ten', () => {
      for (const base of [2n, 3n, 7n, 10n])
        for (let n = 1n; base ** n < 2n ** bits; n += base === 2n ? 7n : 1n) {
          const wanted = base ** n * ONE;
          expectExactly(power, two, [base * ONE, n * ONE], wanted);
          expectExactly(
            toInteger,
            `${letter}I${letter}`,
            [-base * ONE, n * ONE],
            (-1n) ** n * wanted,
          );
          if (base === 10n) expectExactly(log10, one, [wanted], n * ONE);
        }
    });

    test('fractions are cut, or rounded away from zero', () => {
      check(fc.oneof(number(-bits - 3n, 12n), number(-2n, -1n)), (x) => {
        const rounded = ((x + (x < 0n ? -ONE : ONE) / 2n) / ONE) * ONE;
        expectExactly(cut, one, [x], (x / ONE) * ONE);
        expectExactly(round, one, [x], rounded);
        if (abs(rounded) < ONE << 35n) expectExactly(nearest, `${letter}I`, [x], rounded);
      });
    });

    test('remainders are exact', () => {
      check(number(-60n, 60n), number(-60n, 0n), (x, y) => {
        if (y !== 0n) expectExactly(mod, two, [x, y], x % y);
      });
    });
  });

  test('integer powers are exact', () => {
    check(fc.bigInt(-20n, 20n), fc.bigInt(1n, 8n), (base, n) =>
      expectExactly('XPII$', 'III', [base * ONE, n * ONE], base ** n * ONE),
    );
  });
});

test.each([
  ['SQRT DSQRT', [-1e-30], 'SQRT OF A NEGATIVE NUMBER'],
  ['ALOG DLOG', [-2], 'LOGARITHM OF A NEGATIVE NUMBER'],
  ['ALOG10 DLOG10', [-0], 'LOGARITHM OF ZERO'],
  ['ASIN DASIN', [1 + 2 ** -26], 'NOT FROM -1 TO 1'],
  ['ACOS DACOS', [-1e30], 'NOT FROM -1 TO 1'],
  ['EXP', [88.03], 'EXP OF MORE THAN 88.029'],
  ['EXP DEXP', [709.09], 'EXP OF MORE THAN'],
  ['SINH', [-88.723], 'BEYOND 88.722'],
  ['SINH DSINH', [-709.79], 'TOO LARGE'],
  ['COSH DCOSH', [1e38], 'TOO LARGE'],
  ['SIN DSIN', [2 ** 34], 'AN ANGLE OF 2**34'],
  ['TAN DTAN', [-1e38], 'AN ANGLE OF 2**34'],
  ['COTAN', [-0], 'COTAN OF ZERO'],
  ['COTAN', [2 ** -128], 'COTAN OF ZERO'],
  ['ATAN2 DATAN2', [0, -0], 'TWO ZEROS'],
  ['AMOD DMOD', [1, -0], 'DIVISION BY ZERO'],
  ['NINT IDNINT', [-(2 ** 35)], 'TOO LARGE FOR AN INTEGER'],
  ['XPRR$ XPDD$', [-8, 0.5], 'A NEGATIVE NUMBER CAN BE RAISED ONLY'],
  ['XPRR$ XPDD$', [-0, 0], 'ZERO CANNOT BE RAISED'],
  ['XPRR$ XPDD$', [0, -1], 'ZERO CANNOT BE RAISED'],
  ['XPRR$ XPDD$', [1.5, 1e38], 'THE RESULT OF ** IS TOO LARGE'],
  ['XPRR$ XPDD$', [0.999, -1e38], 'THE RESULT OF ** IS TOO LARGE'],
])('%s of %j is refused', (names, given, reason) => {
  names.split(' ').forEach((name, isDouble) => {
    for (const bench of benches)
      expect(() => callOn(bench, name, isDouble ? 'DD' : 'RR', given)).toThrow(reason);
  });
});

// prettier-ignore
test.each([
  ['XPII$', 'II', [0, 0], 'ZERO CANNOT BE RAISED'],
  ['XPII$', 'II', [-0, -2], 'ZERO CANNOT BE RAISED'],
  ['XPRI$', 'RI', [0, -0], 'ZERO CANNOT BE RAISED'],
  ['XPDI$', 'DI', [0, -1], 'ZERO CANNOT BE RAISED'],
  ['XPCI$', 'CI', [[0, 0], 0], 'ZERO CANNOT BE RAISED'],
  ['XPCC$', 'CC', [[0, 0], [0, 1]], 'ZERO CANNOT BE RAISED'],
  ['XPRI$', 'RI', [2, 127], 'TOO LARGE'],
  ['XPRI$', 'RI', [1e-30, -2], 'TOO LARGE'],
  ['XPDI$', 'DI', [2, 1023], 'TOO LARGE'],
  ['XPCI$', 'CI', [[1, 1], 2 ** 35 - 1], 'TOO LARGE'],
  ['XPCC$', 'CC', [[10, 1], [50, 0]], 'TOO LARGE'],
  ['CLOG', 'C', [[0, -0]], 'LOGARITHM OF ZERO'],
  ['CABS', 'C', [[1.5e38, 1.5e38]], 'TOO LARGE'],
  ['CEXP', 'C', [[90, 1]], 'TOO LARGE'],
  ['CSIN', 'C', [[0, -1e30]], 'TOO LARGE'],
])('%s %s of %j is refused', (name, types, given, reason) => {
  for (const bench of benches) expect(() => callOn(bench, name, types, given)).toThrow(reason);
});
