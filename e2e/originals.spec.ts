import { expect } from '@playwright/test';
import { HAS_SHARED, NO_SHARED, sharedPath, sharedText } from '../machines/testing/shared.ts';
import { test } from './workstation.ts';

test.skip(!HAS_SHARED, NO_SHARED);

test('with the RPG compiler on the shelf, a source and its data lead to the report', async ({
  app,
}) => {
  const paths = (...names) => names.map((name) => sharedPath(`decks/9200/${name}`));
  await app.drop(
    'printer',
    paths(...[4, 1, 6, 3, 5, 2].map((part) => `rpg_compiler_part${part}.h16`)),
  );
  await expect(app.receipt).toContainText('UNIVAC 9200 RPG compiler, part 6');
  await app.click('Close', app.receipt);
  await app.click('Flat out');
  await app.drop('reader', paths('expected/sales-data.asc', 'expected/sales.rpg'));
  await app.click('Compile with RPG and run');
  await expect
    .poll(() => app.printedLines())
    .toEqual(sharedText('decks/9200/expected/sales-run.lst').trimEnd().split('\n'));
});
