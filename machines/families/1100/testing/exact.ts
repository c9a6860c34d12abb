// Exact numbers for testing the mathematical routines. A value is a BigInt over 2 ** POINT, which
// holds every double exactly. Nothing here is shared with the emulator.

export const POINT = 1400n;
export const ONE = 1n << POINT;

export const abs = (value) => (value < 0n ? -value : value);
export const lengthOf = (value) => {
  const digits = abs(value).toString(16);
  return 4 * digits.length + 28 - Math.clz32(parseInt(digits[0], 16));
};
export const times = (one, other) => (one * other) >> POINT;
export const over = (one, other) => (one << POINT) / other;

const ones = (bits) => (1n << BigInt(bits)) - 1n;

/** A JavaScript number, to within 2 ** -1074. */
export function exactly(number) {
  if (typeof number === 'bigint') return number;
  let places = 0n;
  for (; !Number.isInteger(number); places++) number *= 2;
  return BigInt(number) << (POINT - places);
}

function floating(wordCount, bits, bias) {
  const all = ones(36 * wordCount);
  const exponentOf = (value) => lengthOf(value) - Number(POINT);
  return {
    bits,
    bias,
    /** The size of the last place of a number near this one. */
    unit: (value) => ONE << BigInt(Math.max(exponentOf(value), -bias) - bits),
    /** Cuts the fraction. */
    wordsOf(number) {
      const value = exactly(number);
      const characteristic = exponentOf(value) + bias;
      if (characteristic >= 2 * bias) throw new RangeError('too large to pack');
      const fraction = abs(value) >> BigInt(lengthOf(value) - bits);
      const size = characteristic < 0 ? 0n : (BigInt(characteristic) << BigInt(bits)) | fraction;
      const packed = value < 0n ? all ^ size : size;
      return wordCount === 1 ? [packed] : [packed >> 36n, packed & ones(36)];
    },
    valueOf([first, second]) {
      const packed = wordCount === 1 ? first : (first << 36n) | second;
      const isMinus = first >> 35n === 1n;
      const size = isMinus ? all ^ packed : packed;
      const fraction = size & ones(bits);
      if (size !== 0n && lengthOf(fraction) !== bits) throw new Error('not normalised');
      const value = fraction << (POINT + (size >> BigInt(bits)) - BigInt(bias + bits));
      return isMinus ? -value : value;
    },
  };
}

export const REAL = floating(1, 27, 128);
export const DOUBLE = floating(2, 60, 1024);

export const INTEGER = {
  wordsOf(number) {
    const whole = exactly(number) / ONE;
    return [whole < 0n ? ones(36) + whole : whole];
  },
  valueOf: ([word]) => (word >> 35n === 1n ? word - ones(36) : word) * ONE,
};

/** A pair of values. */
export const COMPLEX = {
  wordsOf: (parts) => parts.flatMap(REAL.wordsOf),
  valueOf: (words) => words.map((word) => REAL.valueOf([word])),
};

/** In units in the last place; for a complex number, in those of its larger part. */
export function errorOf(type, found, wanted) {
  const [parts, others] = [[found].flat(), [wanted].flat()];
  const largest = (values) => values.map(abs).reduce((one, other) => (one > other ? one : other));
  const unit = (type === COMPLEX ? REAL : type).unit(largest(others));
  return Number((1000n * largest(parts.map((part, index) => part - others[index]))) / unit) / 1000;
}
