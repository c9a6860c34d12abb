// Source as an archive keeps it: under banners, and cut up for the C preprocessor.
import { expect, test } from 'vitest';
import { translate } from '../../../../core/sources.ts';
import { memoryTree } from '../../../../media/file-tree.ts';
import { deckOf } from '../../../../media/medium.ts';
import { readSource } from '../../../../operator/sources.ts';
import { encode } from '../../../../testing/bench.ts';
import { MODELS } from '../../testing/bench.ts';

const MODEL = MODELS['1100-60'];

/** Files whose names end in .s are assembled together. */
function assembled(texts) {
  const files = Object.entries(texts).map(([name, text]) => ({ name, bytes: encode(text) }));
  const context = { tree: memoryTree(files), folder: '', warn: expect.unreachable };
  const names = Object.keys(texts).filter((name) => name.endsWith('.s'));
  const { diagnostics, object } = translate(
    MODEL,
    names.map((name) => readSource(MODEL, name, context)),
  );
  return {
    words: () => [...MODEL.instructionSet.readObject(deckOf(object)).values()],
    messages: diagnostics.map(({ line, message }) => `${line}: ${message}`),
  };
}

test('banners and preprocessor lines are passed over, with one note', () => {
  const { words, messages } = assembled({
    'a.s':
      '*\n* A "banner"\nP* PROC\n* Some prose\n +1\n* +2\n END\nL P\n +L-$+3\n END\n#undef A_B\n',
  });
  expect(words()).toEqual([1, 2, 2]);
  expect(messages).toEqual([expect.stringMatching(/^1: .* passed over: 4 lines/)]);
});

test.each([
  ['defined(A_1) && !defined(B)', 1],
  ['(defined B) || 0', 2],
  ['defined(B) && defined(B) || defined(A_1)', 1],
])('#if %s takes branch %i', (condition, branch) => {
  const nested = '#ifndef A_1\n#ifndef B\n +7\n#else\n +8\n#endif\n#endif';
  const source = `#define A_1\n${nested}\n#if ${condition}\n +1\n#elif 1\n +2\n#else\n +3\n#endif\n END`;
  expect(assembled({ 'a.s': source }).words()).toEqual([branch]);
});

test('a file is included from beside any source, and its errors are placed at the #include', () => {
  const texts = {
    'x/a.s': 'N EQU 4\n',
    'x/n.inc': '* n.inc\n +N\n',
    'y/b.s': '#include "n.inc"\n END',
  };
  expect(assembled(texts).words()).toEqual([4]);
  expect(assembled({ ...texts, 'x/n.inc': ' +1\n +1/0\n' }).messages[1]).toMatch(/^2: division/);
});

test.each([
  ['#include "none.inc"', 'none.inc is not in the folder'],
  ['#include "loop.inc"', 'over the limit of 64 levels'],
  ['#if A +', 'expected the end'],
  ['#ifdef A', 'no #endif'],
  ['#endif', 'no #if before it'],
])('%s is an error', (line, message) => {
  const texts = { 'a.s': ` +1\n END\n${line}`, 'loop.inc': '#include "loop.inc"\n'.repeat(2) };
  expect(assembled(texts).messages.join()).toContain(message);
});
