// The standard functions of exact values, by plain series, to about 150 bits.
import { abs, lengthOf, ONE, over, POINT, times } from './exact.ts';

/** Sums terms, each made from the last and its own number, until they are negligible. */
function series(first, next, bits = 170n) {
  let sum = 0n;
  const least = (abs(first) >> bits) + 2n;
  for (let term = first, n = 1n; abs(term) > least; term = next(term, n++)) sum += term;
  return sum;
}

/** x + x^3/3 + x^5/5..., or with alternating signs. */
function oddSeries(x, sign, bits) {
  const ratio = sign * times(x, x);
  return series(x, (term, n) => (times(term, ratio) * (2n * n - 1n)) / (2n * n + 1n), bits);
}

const PI = 16n * oddSeries(ONE / 5n, -1n, 400n) - 4n * oddSeries(ONE / 239n, -1n, 400n);
const LN2 = 2n * oddSeries(ONE / 3n, 1n, 400n);

export function sqrt(x) {
  if (x === 0n) return 0n;
  const square = x << POINT;
  let root = 1n << BigInt(Math.ceil(lengthOf(square) / 2));
  for (let step = 0; step < 9; step++) root = (root + square / root) >> 1n;
  return root;
}

export function exp(x) {
  const rest = x % LN2;
  return series(ONE, (term, n) => times(term, rest) / n) << (x / LN2);
}

export function log(x) {
  const twos = BigInt(lengthOf((3n * x) / 4n)) - POINT;
  const near = x >> twos;
  return twos * LN2 + 2n * oddSeries(over(near - ONE, near + ONE), 1n);
}

export function sin(x) {
  const rest = x % (2n * PI);
  const ratio = -times(rest, rest);
  return series(rest, (term, n) => times(term, ratio) / (2n * n * (2n * n + 1n)));
}

export const cos = (x) => sin(x + PI / 2n);

export function atan2(y, x) {
  if (y < 0n) return -atan2(-y, x);
  if (x < 0n) return PI - atan2(y, -x);
  if (y > x) return PI / 2n - atan2(x, y);
  if (2n * y > x) return PI / 4n + atan2(y - x, y + x);
  return oddSeries(over(y, x), -1n);
}

export function sinh(x) {
  if (abs(x) > ONE) return (exp(x) - exp(-x)) / 2n;
  return series(x, (term, n) => times(times(term, x), x) / (2n * n * (2n * n + 1n)));
}

export const cosh = (x) => (exp(x) + exp(-x)) / 2n;
export const power = (x, y) => exp(times(y, log(x)));
export const cbrt = (x) => (x < 0n ? -1n : 1n) * power(abs(x), ONE / 3n);
export const otherSide = (x) => sqrt(ONE - times(x, x));

export const cabs = ([x, y]) => sqrt(times(x, x) + times(y, y));
export const cmul = ([a, b], [c, d]) => [times(a, c) - times(b, d), times(a, d) + times(b, c)];
export const cexp = ([x, y]) => [times(exp(x), cos(y)), times(exp(x), sin(y))];
export const clog = ([x, y]) => [log(cabs([x, y])), atan2(y, x)];
export const cpower = (z, w) => cexp(cmul(w, clog(z)));
