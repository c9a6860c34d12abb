import { expect, test } from 'vitest';
import { USAGES } from '../../machines/operator/parse.ts';
import { complete } from './completion.ts';

const names = {
  UNIT: ['reader', 'punch', 'printer'],
  WHERE: ['RA', 'LOOP'],
  ADDRESS: ['LOOP'],
  FILE: ['My deck', 'My data'],
};

test.each([
  ['exa', 'examine '],
  ['e', 'e'],
  ['EXAMINE l', 'EXAMINE LOOP '],
  ['attach p', 'attach p'],
  ['attach r', 'attach reader '],
  ['attach reader m', 'attach reader "My d'],
  ['attach reader "My de', 'attach reader "My deck" '],
  ['expect h', 'expect halt '],
  ['back sto', 'back store '],
  ['back store ', 'back store LOOP '],
  ['nonsense x', 'nonsense x'],
])('%j becomes %j', (line, completed) => {
  expect(complete(line, { usages: USAGES, names }).line).toBe(completed);
});
