import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test.beforeEach(({ app }) => app.click('Flat out'));

test('a dropped text file is on the paper in one click', async ({ app }) => {
  await app.drop('reader', [app.file('notes.txt', 'Buy milk.\nRing the engineer.\n')]);
  await expect(app.button('Print as a poster', app.receipt)).toBeVisible();
  await app.receipt.getByText('Use as data for…').waitFor();
  await app.click('List these cards');
  await expect(app.status).toContainText('end of job');
  await expect.poll(() => app.printedLines()).toEqual(['BUY MILK.', 'RING THE ENGINEER.']);
});

test('a library entry shows its source, and runs on a chosen file', async ({ app }) => {
  await app.click('Library');
  const entry = app.page.getByRole('listitem', { name: 'Poster' });
  await app.click('View source', entry);
  await expect(entry.getByRole('document', { name: 'poster.asm' })).toContainText('POST     START');
  const choosing = app.page.waitForEvent('filechooser');
  await app.click('Run with my data', entry);
  await (await choosing).setFiles(app.file('word.txt', 'ZED\n'));
  await expect(app.status).toContainText('end of job');
  await expect(app.paper).toContainText('ZZZZZZZZZZZZZZZ');
});
