import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encode } from '../../testing/bench.ts';
import { safeFileName } from '../file-names.ts';
import { asaLines, plainText, readAsaListing, readPlainListing } from './listing-text.ts';
import { formatLoop, parseLoop } from './loop.ts';

const asaText = (paper) => [...asaLines(paper)].join('');
const listing = (...strikes) => ({
  kind: 'listing',
  linesPerForm: 66,
  strikes: strikes.map(([line, text]) => ({ line, text })),
});
const SAMPLE = listing([0, 'A'], [1, 'B'], [1, '_'], [3, 'C'], [8, 'D'], [67, 'E']);

test('plain text uses LF, CR and FF; ASA puts the motion before each line', () => {
  expect(plainText(SAMPLE)).toBe('A\nB\r_\n\nC\n\n\n\n\nD\n\f\nE\n');
  expect(asaText(SAMPLE)).toBe('1A\n B\n+_\n0C\n-\n0D\n1\n E\n');
});

test('both keep every strike on its line', () => {
  const advances = fc.array(fc.oneof(fc.nat(3), fc.nat(150)), { minLength: 1 });
  fc.assert(
    fc.property(advances, (steps) => {
      let line = 0;
      const original = listing(...steps.map((step, index) => [(line += step), ` LINE ${index}`]));
      expect(readPlainListing(encode(plainText(original)))).toEqual(original);
      expect(readAsaListing(encode(asaText(original)))).toEqual(original);
    }),
  );
});

test('a paper loop is written as it is read, and a bad one is explained', () => {
  expect(parseLoop('4,1=7,3=1')).toEqual([7, 0, 1, 0]);
  expect(formatLoop([7, 0, 1, 0])).toBe('4,1=7,3=1');
  expect(() => parseLoop('4,5=7')).toThrow('a line up to 4');
});

test("a user's name cannot become a path", () => {
  expect(['../../etc/x', 'a<b>:c', 'CON', '...'].map(safeFileName)).toEqual([
    '_.._etc_x',
    'a_b__c',
    '_CON',
    'untitled',
  ]);
});

test('tabs stop every eight columns however long the line, up to the limit', () => {
  const { strikes } = readPlainListing(encode('AB\t'.repeat(50_000) + 'C'));
  expect(strikes[0].text === `${'AB      '.repeat(50_000)}C`).toBe(true);
  expect(() => readPlainListing(encode(`A\n${'\t'.repeat(9_000_000)}B`))).toThrow(
    'line 2: with its tabs expanded, the listing is over the limit of 64 MB',
  );
});
