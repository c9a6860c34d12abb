// Exact fractions, so that a constant is rounded once, to the machine's own format.

/** The denominator is positive. It need not be in its lowest terms. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function ratioOf(numerator: bigint | number, denominator: bigint = 1n): Ratio {
  const sign = denominator < 0n ? -1n : 1n;
  return { numerator: sign * BigInt(numerator), denominator: sign * denominator };
}

/** Far beyond any format, and small enough that a wild exponent costs no time. */
const WIDEST_EXPONENT = 5000;

/** `digits` may have a point in it, and is multiplied by ten to the `exponent`. */
export function decimalRatio(digits: string, exponent = 0): Ratio {
  const [whole = '', fraction = ''] = digits.split('.');
  const held = Math.max(-WIDEST_EXPONENT, Math.min(WIDEST_EXPONENT, exponent));
  const power = held - fraction.length;
  const scale = 10n ** BigInt(Math.abs(power));
  const number = BigInt(`0${whole}${fraction}`);
  return power < 0 ? ratioOf(number, scale) : ratioOf(number * scale);
}

export function negatedRatio({ numerator, denominator }: Ratio): Ratio {
  return { numerator: -numerator, denominator };
}
