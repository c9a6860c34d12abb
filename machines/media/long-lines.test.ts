import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encode } from '../testing/bench.ts';
import { readCardFile } from './cards/card-file.ts';
import { linesOf } from './long-lines.ts';
import { textPieces } from './text.ts';

const PIECE_BYTES = 32_768;

test('lines read the same wherever the pieces of a file are cut', () => {
  const units = ['\r', '\n', '\r\n', 'A', ' ', '\t', 'e', '\u0301', 'é', '😀', '\u2028'];
  const middles = fc.array(fc.constantFrom(...units), { minLength: 8, maxLength: 24 });
  fc.assert(
    fc.property(middles, fc.nat(16), fc.boolean(), (middle, back, isUtf16) => {
      const text = `${'X'.repeat(PIECE_BYTES / (isUtf16 ? 2 : 1) - back)}${middle.join('')}END`;
      const bytes = isUtf16 ? Buffer.from(`\ufeff${text}`, 'utf16le') : encode(text);
      const lines = Array.from(linesOf(textPieces(bytes)), (parts) => parts.join(''));
      expect(lines).toEqual(text.normalize('NFC').split(/\r{0,2}\n|[\r\u2028]/));
    }),
    { numRuns: 300 },
  );
});

test('a line of tabs too long to expand is one card, and its excess is counted', () => {
  const { cards, problems } = readCardFile('tabs.txt', encode(`${'\t'.repeat(1_000_000)}X`));
  expect(cards).toHaveLength(1);
  expect(problems.join().replace(/(?<=\d),(?=\d)/g, '')).toContain(
    '7999921 characters past column 80',
  );
});
