import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readStack } from '../../machines/media/cards/stack.ts';
import { memoryTree } from '../../machines/media/file-tree.ts';
import { textCards } from '../../machines/testing/bench.ts';
import { sortDrop } from './picture-drop.ts';
import { PictureReview } from './picture-review.ts';

const text = (words) => new TextEncoder().encode(words);
const treeOf = (files) =>
  memoryTree(Object.entries(files).map(([name, bytes]) => ({ name, bytes })));
const paths = (files) => files.map(({ path }) => path);

test('pictures are picked out of folders and archives, in order of name', () => {
  const tree = treeOf({
    'box.zip': zipSync({ '10.JPG': text('a'), '9.png': text('b'), 'README.md': text('c') }),
    'data/x.txt': text('X'),
  });
  const { pictures, before, after } = sortDrop(tree, ['box.zip', 'data']);
  expect([pictures, before, after].map(paths)).toEqual([
    ['box.zip/9.png', 'box.zip/10.JPG'],
    [],
    ['data'],
  ]);
  expect(sortDrop(tree, ['data'])).toBeUndefined();
});

test('the deck takes the place of its pictures among the other files, and hides none', async () => {
  const tree = treeOf({ 'first/x.txt': text('FIRST'), 'a.h16': text('SECOND') });
  const file = (path) => ({ tree, path });
  let delivered;
  const review = new PictureReview(
    () => {},
    async (_, files, names) => {
      delivered = names.flatMap((name) => readStack(files, name).cards);
    },
  );
  review.add({ pictures: [file('a.png')], before: [file('first'), file('a.h16')], after: [] }, {});
  await review.handlers.acceptPictures({ cards: textCards('THIRD') });
  expect(delivered).toEqual(textCards('FIRST\nSECOND\nTHIRD'));
});
