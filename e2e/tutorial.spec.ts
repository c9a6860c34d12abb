// Walks docs/tutorial.md. With TUTORIAL_PICTURES=1 it also retakes that page's pictures.
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { ROOT } from '../main/testing/processes.ts';
import { FILES, PORTRAIT } from '../main/testing/tutorial.ts';
import { originalsOrSkip } from './originals.ts';
import { test } from './workstation.ts';

const CAMERA_MS = 2500;

async function picture({ page }, name) {
  if (!process.env.TUTORIAL_PICTURES) return;
  await page.waitForTimeout(CAMERA_MS);
  await page.screenshot({
    path: join(ROOT, 'docs', 'pictures', `tutorial-${name}.jpg`),
    quality: 75,
  });
}

const filesOf = (app, ...names) => names.map((name) => app.file(name, FILES[name]));
const words = async (app) =>
  (await app.printedLines()).map((line) => line.trim().replace(/ +/g, ' '));

test('the tutorial, from a text file to FORTRAN', async ({ app }) => {
  const { page } = app;
  test.slow();
  await app.drop('reader', filesOf(app, 'notes.txt'));
  await picture(app, 'drop');
  await app.click('Flat out');
  await app.click('List these cards');
  await expect.poll(() => words(app)).toEqual(FILES['notes.txt'].toUpperCase().trim().split('\n'));

  await page
    .getByRole('button', { name: /^Shelf/ })
    .first()
    .click();
  await app.click('Punch a new deck');
  await expect(page.getByRole('application')).toBeFocused();
  await page.keyboard.type(FILES['squares.f']);
  await expect(page.locator('aside h2')).toContainText('5 cards');
  await picture(app, 'keypunch');
  await page.getByLabel('Put on').selectOption('reader of the UNIVAC 1107');
  await expect(app.button('Compile and run')).toBeVisible();
  await app.click('Flat out');
  await app.click('Compile and run');
  await expect.poll(() => words(app)).toEqual(['1 1', '2 4', '3 9']);

  await app.click('Workbench');
  await app.click('Debugger');
  for (const statement of ['END', 'CONTINUE', 'PRINT *, N, K']) {
    await app.click('Last statement');
    await expect(page.getByRole('list', { name: 'Calls' })).toContainText(statement);
  }
  await expect(page.getByRole('region', { name: /^Variables/ })).toHaveText(
    /K\s+INTEGER\s+9\s+N\s+INTEGER\s+3/,
  );
  await expect(page.getByRole('group', { name: 'Last lines on the paper' })).not.toContainText('9');
  await picture(app, 'debugger');

  await app.click('Close pane');
  await app.look('Room');
  await app.drop('reader', filesOf(app, 'fall.f', 'heights.txt'));
  await app.click('Compile and run');
  await expect
    .poll(() => words(app))
    .toEqual(['56.0 METRES TAKES 3.38 SECONDS', '324.0 METRES TAKES 8.13 SECONDS']);
  await picture(app, 'fortran');
});

test("the tutorial's original deck is carried to its own machine", async ({ app }) => {
  await app.drop('reader', originalsOrSkip(PORTRAIT));
  await app.page
    .getByRole('button', { name: /^Carry this deck to the UNIVAC 1005 Commercial/ })
    .click();
  await expect(app.page.getByLabel('Machine', { exact: true })).toHaveValue('1005-commercial');
  await app.click('Flat out');
  await expect.poll(async () => (await app.printedLines()).length).toBeGreaterThan(30);
});
