// Each function with its types, its exact model and the range over which it is tried.
import fc from 'fast-check';
import {
  abs,
  COMPLEX,
  DOUBLE,
  errorOf,
  exactly,
  INTEGER,
  ONE,
  over,
  REAL,
  times,
} from './exact.ts';
import * as model from './exact-functions.ts';

const bits = fc.noBias(fc.bigInt(2n ** 59n, 2n ** 60n - 1n));
const evenly = (min, max) => fc.noBias(fc.integer({ min, max }));
const signed = (values) => fc.tuple(values, fc.boolean()).map(([x, minus]) => (minus ? -x : x));

/** From 2 ** low up to 2 ** high, with every exponent as likely. */
const sized = (low, high) =>
  fc.tuple(bits, evenly(low + 1, high)).map(([x, power]) => x * (ONE << BigInt(power - 60)));
const within = (limit) => signed(bits.map((x) => (exactly(limit) * (x - 2n ** 59n)) >> 59n));
const near = (centres, type) =>
  fc.tuple(centres, signed(sized(-type.bits, -1))).map(([centre, offset]) => centre + offset);
const nearOne = (type) => near(fc.constant(ONE), type);
const LN10 = model.log(10n * ONE);
const RIGHT_ANGLE = model.atan2(ONE, 0n);

function realCases(type, largestExp) {
  const positive = fc.oneof(sized(-type.bias, type.bias - 1), sized(-4, 4), nearOne(type));
  const any = signed(positive);
  const small = signed(sized(-100, 0));
  const rightAngles = evenly(1, 600).map((count) => BigInt(count) * RIGHT_ANGLE);
  const angle = fc.oneof(within(7), within(1000), small, signed(near(rightAngles, type)));
  const exponent = fc.oneof(within(2), within(largestExp), small);
  const sine = fc.oneof(within(1), small, signed(sized(-type.bits, -1).map((x) => ONE - x)));
  const moderate = signed(fc.oneof(sized(-50, 50), sized(-2, 2)));
  const base = fc
    .oneof(sized(-50, 50), sized(-3, 3), nearOne(type))
    .filter((x) => abs(x - ONE) > ONE >> BigInt(type.bits - 2));
  /** A base, and an exponent that puts the result between 1E-38 and 1E38. */
  const powers = fc
    .tuple(base, fc.oneof(within(87), within(5)))
    .map(([x, logarithm]) => [x, over(logarithm, model.log(cut(type, x)))]);
  const wholePowers = fc
    .tuple(fc.oneof(powers, fc.tuple(sized(-1, 1), within(80))), fc.boolean())
    .filter(([[, n]]) => abs(n) < ONE << 35n)
    .map(([[x, n], minus]) => [minus ? -x : x, n]);
  const ratio = (upper, lower) => (x) => over(upper(x), lower(x));
  const ofOne = [
    ['SQRT', 'DSQRT', model.sqrt, positive],
    ['CBRT', 'DCBRT', model.cbrt, any],
    ['EXP', 'DEXP', model.exp, exponent],
    ['ALOG', 'DLOG', model.log, positive],
    ['ALOG10', 'DLOG10', (x) => over(model.log(x), LN10), positive],
    ['SIN', 'DSIN', model.sin, angle],
    ['COS', 'DCOS', model.cos, angle],
    ['TAN', 'DTAN', ratio(model.sin, model.cos), angle],
    ['COTAN', undefined, ratio(model.cos, model.sin), angle],
    ['ASIN', 'DASIN', (x) => model.atan2(x, model.otherSide(x)), sine],
    ['ACOS', 'DACOS', (x) => model.atan2(model.otherSide(x), x), sine],
    ['ATAN', 'DATAN', (x) => model.atan2(x, ONE), any],
    ['SINH', 'DSINH', model.sinh, exponent],
    ['COSH', 'DCOSH', model.cosh, exponent],
    ['TANH', 'DTANH', ratio(model.sinh, model.cosh), exponent],
  ];
  const wholePower = (x, n) => (x < 0n && (n / ONE) % 2n ? -1n : 1n) * model.power(abs(x), n);
  return [
    ...ofOne.map(([real, double, exact, values]) => [
      real,
      double,
      [type],
      exact,
      fc.tuple(values),
    ]),
    ['ATAN2', 'DATAN2', [type, type], model.atan2, fc.tuple(moderate, moderate)],
    ['XPRR$', 'XPDD$', [type, type], model.power, powers],
    ['XPRI$', 'XPDI$', [type, INTEGER], wholePower, wholePowers],
  ]
    .map(([real, double, ...rest]) => [type === REAL ? real : double, type, ...rest])
    .filter(([name]) => name);
}

function complexCases() {
  const pair = (one, other = one) => fc.tuple(one, other);
  const usual = pair(signed(sized(-4, 4)));
  const any = fc.oneof(
    usual,
    pair(signed(sized(-120, 120))),
    pair(signed(nearOne(REAL)), signed(sized(-40, 0))),
  );
  const exponent = fc.oneof(within(2), within(65), signed(sized(-40, 0)));
  const angle = fc.oneof(within(1000), signed(sized(-40, 3)));
  const one = (name, type, exact, values) => [name, type, [COMPLEX], exact, fc.tuple(values)];
  const { sin, cos, sinh, cosh, cpower } = model;
  return [
    one('CABS', REAL, model.cabs, any),
    one('CSQRT', COMPLEX, (z) => cpower(z, [ONE / 2n, 0n]), any),
    one('CLOG', COMPLEX, model.clog, any),
    one('CEXP', COMPLEX, model.cexp, pair(exponent, angle)),
    one(
      'CSIN',
      COMPLEX,
      ([x, y]) => [times(sin(x), cosh(y)), times(cos(x), sinh(y))],
      pair(angle, exponent),
    ),
    one(
      'CCOS',
      COMPLEX,
      ([x, y]) => [times(cos(x), cosh(y)), -times(sin(x), sinh(y))],
      pair(angle, exponent),
    ),
    ['XPCI$', COMPLEX, [COMPLEX, INTEGER], (z, n) => cpower(z, [n, 0n]), pair(usual, within(25))],
    ['XPCC$', COMPLEX, [COMPLEX, COMPLEX], cpower, pair(usual, pair(within(10)))],
  ];
}

const cut = (type, value) => type.valueOf(type.wordsOf(value));

export const CASES = [...realCases(REAL, 88), ...realCases(DOUBLE, 709), ...complexCases()].map(
  ([name, type, types, exact, values]) => ({
    name,
    values,
    /** The words that a bench gives. */
    run: (bench, given) =>
      bench.call(name, ...given.map((value, index) => types[index].wordsOf(value))),
    /** Their error, in units in the last place. */
    errorOf: (words, given) =>
      errorOf(
        type,
        type.valueOf(words),
        exact(...given.map((value, index) => cut(types[index], value))),
      ),
  }),
);
