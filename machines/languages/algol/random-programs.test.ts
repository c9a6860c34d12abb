import { expect, it } from 'vitest';
import { BOTH_MODELS } from '../../families/1100/testing/compiled.ts';
import { seededRandom } from '../../testing/mutation.ts';
import { randomAlgol } from './testing/random-algol.ts';
import { printed, withPrinting } from './testing/running.ts';

it.each([1, 2, 3, 4])('random names, recursion and jumps agree with a model: %i', (seed) => {
  const { statements, output } = randomAlgol(seededRandom(seed), 8);
  const options = { isChecked: seed % 3 === 0 };
  expect(output.length).toBeGreaterThan(8);
  expect(printed(BOTH_MODELS[seed % 2], withPrinting(statements), options)).toBe(output.join(' '));
});
