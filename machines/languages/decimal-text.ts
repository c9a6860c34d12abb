// The values of decimal fields, as the debugger shows them.

const PLUS_OVER = '?ABCDEFGHI';
const MINUS_OVER = '!JKLMNOPQR';
const LOW_WORD = 1_000_000_000n;

/** `scale` digits follow the point. */
export function decimalText(value: bigint, scale: number): string {
  const sign = value < 0n ? '-' : '';
  const digits = String(value).replace('-', '');
  if (scale <= 0) return String(value * 10n ** BigInt(-scale));
  const padded = digits.padStart(scale + 1, '0');
  return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}

/** Of two words, the second has the last nine digits. */
export function valueOfWords(words: readonly number[]): bigint {
  return words.reduce((value, word) => value * LOW_WORD + BigInt(word), 0n);
}

/** Digits with a sign at either end, which may be punched over a digit. Blanks are not a number. */
export function valueOfDigits(text: string): bigint | undefined {
  let isMinus = false;
  const digits = text.replace(/^[-+?!A-R]|[-+?!A-R]$/, (letter) => {
    isMinus = letter === '-' || MINUS_OVER.includes(letter);
    const digit = Math.max(PLUS_OVER.indexOf(letter), MINUS_OVER.indexOf(letter));
    return digit < 0 ? '' : String(digit);
  });
  return /^ *\d+$/.test(digits) ? BigInt(digits) * (isMinus ? -1n : 1n) : undefined;
}
