// Constants as the machine's words.
import { SourceError } from '../../../../languages/diagnostics.ts';
import { type Constant, WORDS_OF } from '../../../../languages/intermediate/form.ts';
import type { Ratio } from '../../../../languages/intermediate/ratio.ts';
import { asFieldata, wordsOfText } from '../../processor/fieldata.ts';
import { DOUBLE, type Format, pack, SINGLE } from '../../processor/floating.ts';
import { bitLength, signedWord, wordsOf } from '../../processor/word.ts';

/** The nearest number of the format. One too small for it is zero. */
function floatingWords({ numerator, denominator }: Ratio, format: Format): number[] {
  const size = numerator < 0n ? -numerator : numerator;
  const scaled = (places: number): bigint =>
    places < 0 ? size / (denominator << BigInt(-places)) : (size << BigInt(places)) / denominator;
  let exponent = bitLength(size) - bitLength(denominator);
  if (scaled(-exponent) > 0n) exponent++;
  let fraction = (scaled(format.fractionBits + 1 - exponent) + 1n) >> 1n;
  if (bitLength(fraction) > format.fractionBits)
    [fraction, exponent] = [fraction >> 1n, exponent + 1];
  const characteristic = exponent + format.bias;
  if (size === 0n || characteristic < 0) return wordsOf(0n, format.words);
  if (characteristic >= 2 * format.bias) {
    const limit = format === SINGLE ? 'single precision, 1.7E38' : 'double precision, 8.9D307';
    throw new SourceError(1, `a constant is beyond the largest number in ${limit}`);
  }
  return wordsOf(pack({ isMinus: numerator < 0n, characteristic, fraction }, format), format.words);
}

export function wordsOfConstant(constant: Constant): number[] {
  const count = WORDS_OF[constant.type];
  switch (constant.kind) {
    case 'integer':
      return [signedWord(Math.abs(constant.value), constant.value < 0)];
    case 'floating':
      return floatingWords(constant.value, constant.type === 'real' ? SINGLE : DOUBLE);
    case 'complex':
      return constant.parts.flatMap((part) => floatingWords(part, SINGLE));
    case 'bits':
      return wordsOf(constant.value, count);
    case 'text':
      return wordsOfText(asFieldata(constant.value).padEnd(6 * count)).slice(0, count);
  }
}
