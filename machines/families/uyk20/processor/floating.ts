// Floating point, as recollected: a sign, an excess-64 power of 16, and a 24-bit fraction.
// Results are worked out exactly and then truncated.

const FRACTION_BITS = 24;
const BIAS = 64;
const MOST_EXPONENT = 127;
/** Every number is a whole multiple of 2 to the minus this, and so is any product of two. */
const POINT = BigInt(2 * (4 * BIAS + FRACTION_BITS));

export type FloatingOperation = 'add' | 'subtract' | 'multiply' | 'divide';

function exact(bits: number): bigint {
  const power = 4 * (((bits >> FRACTION_BITS) & MOST_EXPONENT) - BIAS) - FRACTION_BITS;
  const magnitude = BigInt(bits & 0xffffff) << (POINT + BigInt(power));
  return bits < 0 ? -magnitude : magnitude;
}

/** Gives nothing if the exponent does not fit. */
function packed(value: bigint): number | undefined {
  if (value === 0n) return 0;
  const digits = (value < 0n ? -value : value).toString(16);
  const exponent = digits.length - Number(POINT) / 4 + BIAS;
  if (exponent < 0 || exponent > MOST_EXPONENT) return undefined;
  const fraction = parseInt(digits.slice(0, FRACTION_BITS / 4), 16);
  return (value < 0n ? 1 << 31 : 0) | (exponent << FRACTION_BITS) | fraction;
}

/** The number nearest to a ratio on the side of zero. */
export function floatingOf(numerator: bigint, denominator: bigint): number | undefined {
  const value = (numerator << POINT) / denominator;
  return value === 0n && numerator !== 0n ? undefined : packed(value);
}

/** Operands and results are signed 32-bit patterns. Gives nothing on overflow or underflow. */
export function floating(
  operation: FloatingOperation,
  first: number,
  second: number,
): { result: number; residue: number } | undefined {
  const [a, b] = [exact(first), exact(second)];
  if (operation === 'divide' && b === 0n) return undefined;
  const whole = {
    add: () => a + b,
    subtract: () => a - b,
    multiply: () => (a * b) >> POINT,
    divide: () => (a << POINT) / b,
  }[operation]();
  const result = packed(whole);
  if (result === undefined) return undefined;
  const left = operation === 'divide' ? a - ((exact(result) * b) >> POINT) : whole - exact(result);
  return { result, residue: packed(left) ?? 0 };
}
