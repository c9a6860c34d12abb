import { copyFileSync, readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { univac } from '../main/testing/processes.ts';
import { test } from './workstation.ts';

function picture(app, name, lines) {
  const path = app.file(name, '');
  const deck = app.file('deck.txt', `${lines.join('\n')}\n`);
  expect(univac(['cards', 'convert', deck, path]).status).toBe(0);
  return path;
}

const rows = (app) => app.page.getByRole('list', { name: 'Cards found' }).locator('code');

/** Where on the screen a point of the card is, from its inches. */
async function onCard(app, x, y) {
  const box = await app.page.locator('.photograph .holes').boundingBox();
  return [box.x + (box.width * x) / 7.375, box.y + (box.height * y) / 3.25];
}

test('pictures of a FORTRAN deck, reviewed and corrected, print their answer', async ({ app }) => {
  const { page } = app;
  const first = picture(app, 'card2.png', ['      N = 6 * 2', '      PRINT 10, N']);
  const second = picture(app, 'card10.png', ['   10 FORMAT (7H ANSWER, I4)', '      END']);
  await app.enter('1107');
  await expect(app.status).toContainText('Coupled pendulums');
  await app.click('Flat out');
  await app.drop('reader', [second, first]);
  await expect(rows(app)).toHaveText([/N . 6 \* 2/, /PRINT 10, N/, /FORMAT/, /END/], {
    timeout: 60_000,
  });

  await app.click('Turn over');
  await expect(rows(app).first()).toHaveText(/2 \* 6 . N/);
  await app.click('Turn over');
  await page.mouse.move(...(await onCard(app, 7.375, 3.25)));
  await page.mouse.down();
  await page.mouse.move(...(await onCard(app, 7.39, 3.26)));
  const shown = await page.locator('.photograph canvas').elementHandle();
  await page.mouse.up();
  await shown.waitForElementState('hidden');
  await expect(rows(app).first()).toHaveText(/N . 6 \* 2/);

  // Column 15: the 2 becomes a 7.
  await page.mouse.click(...(await onCard(app, 0.251 + 14 * 0.087, 1.25)));
  await page.mouse.click(...(await onCard(app, 0.251 + 14 * 0.087, 2.5)));
  await expect(rows(app).first()).toHaveText(/N . 6 \* 7/);
  const axe = new AxeBuilder({ page }).include('aside').setLegacyMode();
  expect((await axe.analyze()).violations).toEqual([]);

  await app.click('Close pane');
  await app.click('Review');
  await app.click('Use 4 cards');
  await app.click('Compile and run');
  await expect.poll(() => app.printedLines()).toEqual(['ANSWER  42']);
});

test('reading can be stopped, and what was not read is named', async ({ app }) => {
  const good = picture(app, 'b.png', ['HELLO']);
  const copies = Array.from({ length: 60 }, (_, index) => app.file(`c${index}.png`, ''));
  for (const copy of copies) copyFileSync(good, copy);
  const torn = app.file('a.png', readFileSync(good).subarray(0, 200));
  await app.drop('reader', [torn, good, ...copies]);
  await expect(rows(app).nth(1)).toHaveText('HELLO', { timeout: 60_000 });
  await app.click('Stop reading');
  await expect(rows(app).nth(61)).toHaveText('No card was read');
  await app.page.getByRole('button', { name: /^Use \d+ card/ }).click();
  const question = app.page.getByRole('alertdialog');
  await expect(question).toContainText('a.png is left out: is a PNG picture that is damaged');
  await expect(question).toContainText('was not read, because you stopped');
  await app.click('Cancel');
  await app.click('Discard the pictures');
  await expect(app.page.locator('aside')).toHaveCount(0);
});
