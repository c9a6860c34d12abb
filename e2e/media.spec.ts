import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './workstation.ts';

const rows = (app) => app.page.getByRole('listbox', { name: 'Cards' }).locator('code');
const cardTexts = async (app) => (await rows(app).allTextContents()).map((text) => text.trimEnd());
const shelved = (app, name) => app.page.locator('univac-shelf').getByRole('listitem', { name });

test('a listing can be searched, selected, saved, printed and torn off', async ({ app }) => {
  await app.click('Flat out');
  await app.startFromLibrary('Payroll');
  await expect(app.paper).toContainText('ALL DEPARTMENTS');
  await app.page.getByRole('searchbox').fill('department total');
  await app.click('Next match');
  await expect(app.page.locator('aside output')).toHaveText('2 of 4');
  await app.paper.getByText('TAPE LIBRARIAN').click({ clickCount: 3 });
  expect(await app.page.evaluate(() => String(getSelection()))).toMatch(
    /40 +4340 +TAPE LIBRARIAN +20.0/,
  );
  expect(await app.save('PDF, plain fanfold')).toMatch(/^%PDF/);
  expect(await app.save('ASA text')).toMatch(/\n\+ +_{85}\n/);
  await app.catchPrinting();
  await app.click('Print…');
  await expect(app.page.locator('#print-sheets')).toContainText('ALL DEPARTMENTS');
  await app.click('Tear off');
  await expect(app.paper).toContainText('Nothing has been printed');
  await app.look('Shelf');
  await app.click('Open', shelved(app, 'Payroll: listing'));
  await expect(app.paper).toContainText('ALL DEPARTMENTS');
});

test('cards are typed, corrected and edited, then dragged to the reader', async ({ app }) => {
  await app.look('Keypunch');
  await expect(app.page.getByRole('application')).toBeFocused();
  await app.page.keyboard.type('first\nsecomd\n');
  for (const key of ['ArrowUp', ...Array(4).fill('ArrowRight'), 'n', 'Enter'])
    await app.page.keyboard.press(key);
  for (const key of ['COL DUP', 'MULT PCH', 'P &-12', 'U 1', 'MULT PCH', 'FEED'])
    await app.click(key);
  await expect.poll(() => cardTexts(app)).toEqual(['FIRST', 'SECOND', 'SA']);
  await rows(app).nth(2).dragTo(rows(app).nth(0));
  for (const edit of ['Duplicate', 'Move down', 'Delete', 'Undo'])
    await app.click(edit, app.page.locator('.tools'));
  expect(await cardTexts(app)).toEqual(['SA', 'FIRST', 'SA', 'SECOND']);

  await app.look('Room');
  await app.page.getByRole('button', { name: /^Shelf \d/ }).click();
  await shelved(app, 'New deck').getByLabel('Name').fill('<i>Mine</i>');
  await app.page.keyboard.press('Enter');
  await shelved(app, '<i>Mine</i>')
    .locator('.token')
    .dragTo(app.page.locator('[data-spot="reader"]'));
  await expect(app.status).toContainText('The cards in the reader are not a program');
  await app.page.reload();
  await app.page.locator('[data-handle="reader input"]').click();
  await expect.poll(() => cardTexts(app)).toEqual(['SA', 'FIRST', 'SA', 'SECOND']);
});

test('a deck of 100,000 cards is drawn a screenful at a time', async ({ app }) => {
  await app.drop('shelf', [
    app.file(
      'long.txt',
      Array.from({ length: 100_000 }, (_, index) => `CARD ${index + 1} OF MANY`).join('\n'),
    ),
  ]);
  await app.click('Close', app.receipt);
  await app.look('Shelf');
  await app.click('Open', shelved(app, 'long.txt'));
  await expect(rows(app).first()).toContainText('CARD 1 OF');
  await app.page.getByRole('searchbox').fill('card 77777 ');
  await expect(app.page.getByRole('option', { selected: true }).locator('code')).toContainText(
    'CARD 77777 OF',
  );
  await app.page.getByLabel('Riffle').press('End');
  await expect(rows(app).last()).toContainText('CARD 100000 OF');
  expect(await rows(app).count()).toBeLessThan(60);
});

test('the guess at a format can be changed, and a folder is stacked by its list', async ({
  app,
}) => {
  await app.drop('reader', [app.file('sum.txt', 'A+B')]);
  await app.page.getByLabel('Card code of sum.txt').selectOption('fieldata');
  await expect(app.receipt).toContainText('text, code fieldata');
  mkdirSync(join(app.folder, 'job'));
  app.file('job/Part.txt', 'PART');
  app.file('job/order.ccl', '/root D:\\cards\r\n/file rdr,PART.TXT\r\n/blanks rdr,1');
  await app.drop('reader', [join(app.folder, 'job')]);
  await expect(app.receipt).toContainText('job: 2 cards');
  await app.page.locator('[data-handle="reader input"]').click();
  await expect.poll(() => cardTexts(app)).toEqual(['A&B', 'PART', '']);
});

test('a tape image is mounted, inspected, unloaded and dragged to the shelf', async ({ app }) => {
  await app.drop('tape2', [
    app.file('two.tap', Buffer.from('02000000c8c9020000000000000001000000070001000000', 'hex')),
  ]);
  await expect(app.receipt).toContainText('3 blocks, SIMH, now on the tape unit 2');
  await app.click('Close', app.receipt);
  await app.look('Tape 2');
  await expect(app.page.getByRole('switch', { name: 'Tape 2 RING' })).not.toBeChecked();
  await app.work('Tape 2 RING', 'Tape 2 UNLOAD');
  await app.click('Reel');
  await expect(app.page.getByRole('list', { name: 'Records' })).toContainText(
    /File 1, record 1\s*2 bytes\s*HI.*end of file 1.*File 2, record 1/s,
  );
  await app.page
    .locator('[data-handle="tape2 output"]')
    .dragTo(app.page.locator('header').getByRole('button', { name: 'Shelf' }));
  await expect(app.page.locator('univac-unit-bar')).toContainText('No reel');
  await expect(app.page.getByRole('button', { name: 'Shelf 1' })).toBeVisible();
});

test('the tape sort turns the reels and prints its cards in order', async ({ app }) => {
  const flange = () =>
    app.page
      .locator('univac-tape-unit[unit="tape3"] path[fill-rule]')
      .first()
      .getAttribute('transform');
  const atRest = await flange();
  await app.click('10×');
  await app.startFromLibrary('Tape sort');
  await expect.poll(flange).not.toBe(atRest);
  await expect(app.paper).toContainText(/ALUMINUM.*ANTIMONY.*ZIRCONIUM/s);
});

test('the paper loop can be repunched', async ({ app }) => {
  await app.look('Printer');
  await app.click('Paper loop');
  for (const hole of [1, 2, 4]) await app.page.getByLabel(`Line 2, hole ${hole}`).uncheck();
  await expect(app.page.locator('.loop-tape')).not.toContainText(/home|code/);
  await app.look('Panel');
  await app.work('Printer HOME');
  await expect(app.page.getByRole('img', { name: 'Printer ABN lamp, lit' })).toBeAttached();
});
