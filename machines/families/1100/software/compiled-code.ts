// How the debugger is to read what compiled programs keep in storage.
import type { CompiledCode } from '../../../core/language.ts';
import { textOfWords } from '../processor/fieldata.ts';
import { DOUBLE, type Format, SINGLE, unpack } from '../processor/floating.ts';
import { isNegative, magnitudeOf, MINUS_ZERO, signedWord } from '../processor/word.ts';
import { callersOf } from './walk-back.ts';

/** Digits that the format always holds. */
const DIGITS = new Map([
  [SINGLE, 8],
  [DOUBLE, 18],
]);
/** Beyond these powers of ten, a number is shown with an exponent. */
const PLAIN_FROM = -4;

function integerOf(word: number): number {
  return isNegative(word) ? 0 - magnitudeOf(word) : word;
}

/** Exactly rounded, since a double has more digits and range than a host number. */
function floatingText(words: readonly number[], format: Format): string {
  const bits = words.slice(0, format.words).reduce((all, word) => (all << 36n) | BigInt(word), 0n);
  const { isMinus, characteristic, fraction } = unpack(bits, format);
  if (fraction === 0n) return '0.0';
  const twos = characteristic - format.bias - format.fractionBits;
  const exact = String(twos < 0 ? fraction * 5n ** BigInt(-twos) : fraction << BigInt(twos));
  const count = DIGITS.get(format)!;
  const rounded = String((BigInt(exact.padEnd(count + 1, '0').slice(0, count + 1)) + 5n) / 10n);
  const power = exact.length - 1 + Math.min(twos, 0) + rounded.length - count;
  const isPlain = power >= PLAIN_FROM && power < count;
  const digits = isPlain && power < 0 ? '0'.repeat(-power) + rounded : rounded;
  const point = isPlain ? Math.max(1, power + 1) : 1;
  const decimals = digits.slice(point).replace(/0+$/, '') || '0';
  const exponent = isPlain ? '' : `${format === SINGLE ? 'E' : 'D'}${power}`;
  return `${isMinus ? '-' : ''}${digits.slice(0, point)}.${decimals}${exponent}`;
}

export const COMPILED_CODE: CompiledCode = {
  charactersInAWord: 6,
  endOfData: '@EOF',
  callersOf,
  integerOf,
  wordOf: (value) => signedWord(Math.abs(value || 0) % MINUS_ZERO, value < 0),
  valueText(type, words) {
    const [word = 0] = words;
    if (type === 'integer') return String(integerOf(word));
    if (type === 'logical') return word % 2 === 1 ? '.TRUE.' : '.FALSE.';
    if (type === 'boolean') return String(word % 2 === 1);
    if (type === 'character') return textOfWords([word]);
    if (type === 'complex')
      return `(${words.map((each) => floatingText([each], SINGLE)).join(', ')})`;
    return floatingText(words, type === 'real' ? SINGLE : DOUBLE);
  },
};
