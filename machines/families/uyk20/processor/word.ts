// Words are 16 bits, two's complement, with bit 15 the most significant.
export const WORD = 0xffff;
export const SIGN = 0x8000;
/** What BF, SF and ZF use as a flag. */
export const TOP_TWO_BITS = 0xc000;

/** Status register 1. The card has lost the figure, so every position is recollected. */
export const enum Status {
  SecondRegisterSet = 0x4000,
  MainMemory = 0x1000,
  Carry = 0x0800,
  Overflow = 0x0400,
  Negative = 0x0200,
  NotZero = 0x0100,
  Flags = 0x0f00,
  NoFloatingInterrupt = 0x0080,
  Residue = 0x0040,
  ClassI = 0x0008,
  ClassII = 0x0004,
  ClassIII = 0x0002,
}

export function signed(word: number): number {
  return (word << 16) >> 16;
}

export function octal(value: number, digits = 6): string {
  return value.toString(8).padStart(digits, '0');
}

/** The condition code for a word. */
export function codeOf(word: number): number {
  return ((word >> 6) & Status.Negative) | (((word + 0xffff) >> 8) & Status.NotZero);
}

/** The condition code for a signed number of any length. */
export function codeOfSigned(value: number | bigint): number {
  if (value < 0) return Status.Negative | Status.NotZero;
  return value > 0 ? Status.NotZero : 0;
}

/** Carry and overflow for the 17-bit `sum` of two words. A subtraction adds the complement and 1. */
export function carriesOf(augend: number, addend: number, sum: number): number {
  const overflow = (augend ^ sum) & (addend ^ sum);
  return ((sum >> 5) & Status.Carry) | ((overflow >> 5) & Status.Overflow);
}

/** The upper byte of each comes first. */
export function bytesOfWords(words: readonly number[]): number[] {
  return words.flatMap((word) => [(word >> 8) & 0xff, word & 0xff]);
}

export function wordsOfBytes(bytes: ArrayLike<number>): number[] {
  return Array.from(
    { length: Math.ceil(bytes.length / 2) },
    (_, index) => (bytes[2 * index]! << 8) | (bytes[2 * index + 1] ?? 0),
  );
}
