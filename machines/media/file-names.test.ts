import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathIn } from '../operator/prepare.ts';
import { locate, parseStackList } from './cards/stack-list.ts';
import { folderOf, joinPath } from './file-names.ts';
import { memoryTree, zipFiles } from './file-tree.ts';
import { zipSync } from 'fflate';

const steps = fc.array(fc.constantFrom('a', 'b c', '.', '..'), { minLength: 1, maxLength: 6 });

test.each([
  ['//server/share/jobs', 'deck.h16', '//server/share/jobs/deck.h16'],
  ['//server/share/jobs', '../deck.h16', '//server/share/deck.h16'],
  ['C:/jobs', '//server/share/deck.h16', '//server/share/deck.h16'],
  ['//?/C:/jobs', 'deck.h16', '//?/C:/jobs/deck.h16'],
  ['C:/jobs', '../../deck.h16', 'C:/deck.h16'],
  ['/', 'jobs/deck.h16', '/jobs/deck.h16'],
  ['jobs', '../../deck.h16', '../deck.h16'],
])('%s and %s make %s', (folder, path, whole) => {
  expect(joinPath(folder, path)).toBe(whole);
});

test('a job on a share finds its files there, and may name a share with backslashes', () => {
  const folder = folderOf('//server/share/sort.job');
  expect(pathIn({ folder }, 'decks\\sort.h16')).toBe('//server/share/decks/sort.h16');
  expect(pathIn({ folder }, '\\\\other\\tapes\\a.tap')).toBe('//other/tapes/a.tap');
});

test("paths on a drive or deep in a share agree with Node's rules for Windows", () => {
  const folders = fc.constantFrom('C:/', 'C:/x/y', '//server/share/1/2/3/4/5/6');
  fc.assert(
    fc.property(folders, steps, (folder, path) => {
      const expected = win32.resolve(folder, ...path).replaceAll('\\', '/');
      expect(joinPath(folder, path.join('/'))).toBe(expected);
    }),
  );
});

test('two slashes still mean one on Unix, and no relative path leads to another server', () => {
  fc.assert(
    fc.property(steps, (path) => {
      const whole = joinPath('//server/share', path.join('/'));
      expect(posix.resolve(whole)).toBe(posix.resolve('/server/share', ...path));
      expect(whole).toMatch(/^(\/\/server\/share|\/(?!\/))/);
    }),
  );
});

test("a stack list that names its author's share finds the decks beside it", () => {
  const [{ path }] = parseStackList(['/ROOT \\\\server\\share\\decks', '/FILE CR,one.h16']);
  const tree = memoryTree([{ name: 'decks/one.h16', bytes: new Uint8Array() }]);
  expect(locate(tree, 'list.ccl', path)).toBe('decks/one.h16');
});

test('an archive on a share keeps its files inside it', () => {
  const archive = zipSync({ '/top/one.h16': new Uint8Array(1), '../two.h16': new Uint8Array(1) });
  const path = '//server/share/decks.zip';
  expect(memoryTree(zipFiles(path, archive)).list(path)).toEqual(['top', 'two.h16']);
});
