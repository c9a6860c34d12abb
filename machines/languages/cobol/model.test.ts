import { expect, test } from 'vitest';
import { seededRandom } from '../../testing/mutation.ts';
import { edited, fractionOf } from './testing/model.ts';
import { printed } from './testing/programs.ts';
import { randomProgram } from './testing/random-program.ts';

test.each([
  ['1234.5', '$$,$$9.99', '$1,234.50'],
  ['-.05', '---.--', '  -.05'],
  ['0', '**,***.**', '******.**'],
  ['-12', 'ZZ,ZZ9CR', '    12CR'],
])('the model edits %s by %s as the rules say', (value, picture, text) => {
  expect(edited(fractionOf(value), picture)).toBe(text);
});

test.each([
  ['1100-60', 1],
  ['1107', 3],
])('random moves, pictures and arithmetic on the %s agree with the model', (model, seed) => {
  const { lines, ...parts } = randomProgram(seededRandom(seed), 120);
  expect(printed(parts, { model })).toEqual(lines);
});
