import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { MODELS } from '../../machines/catalog.ts';
import { scratchFolder, univac } from '../testing/processes.ts';

const folder = scratchFolder();
afterAll(folder.remove);
const inFolder = (line) => univac(line.split(' '), { cwd: folder.path, input: '' });
const write = (name, text) => writeFileSync(join(folder.path, name), text);
const read = (name) => readFileSync(join(folder.path, name), 'utf8');

test('library lists a lister for every model, and no name twice', () => {
  const entries = JSON.parse(inFolder('library --json').stdout);
  const listers = entries.filter(({ name, data }) => name === 'list' && data);
  expect(listers.map(({ model }) => model)).toEqual(MODELS.map(({ id }) => id));
  expect(new Set(entries.map(({ model, name }) => `${model}/${name}`)).size).toBe(entries.length);
});

test('do runs a library job from any folder, unless a file has its name', () => {
  expect(inFolder('do 9300/primes').stdout).toContain('669 PRIMES IN ALL');
  mkdirSync(join(folder.path, '9300'));
  write('9300/primes', 'machine 9300\necho my own\n');
  expect(inFolder('do 9300/primes').stdout).toBe('my own\n');
});

test('a program takes several files with no end card, and a typed listing is saved', () => {
  write('one.txt', 'first\r\n');
  write('two.txt', 'second');
  const { status, stdout } = inFolder('run 1103a --program list one.txt two.txt --printer out.txt');
  expect([status, stdout, read('out.txt').trim()]).toEqual([0, 'FIRST\nSECOND\n', 'FIRST\nSECOND']);
  write('word.txt', 'HI');
  const poster = inFolder('run 9200 --program poster word.txt');
  expect([poster.status, poster.stdout]).toEqual([0, expect.stringContaining('HHH         HHH')]);
});

test.each([
  ['run 9300 --program lits', /no library program "lits"; it has .*list/],
  ['run 9300 --program primes one.txt', /9300\/primes takes no data/],
  ['run 9300 --program reproduce one.txt --punch one.txt', /one\.txt/],
])('%s is refused', (line, message) => {
  write('one.txt', 'first\n');
  const { status, stderr } = inFolder(line);
  expect([status, stderr, read('one.txt')]).toEqual([2, expect.stringMatching(message), 'first\n']);
});
