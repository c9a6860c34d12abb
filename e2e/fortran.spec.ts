import { expect } from '@playwright/test';
import { test } from './workstation.ts';

// Lower case, tabs and a quotation mark: none of them is on a Fieldata card.
const MEAN = `c the "mean" of the cards
\tdimension x(10)
\tdo 10 n = 1, 10
10\tread (5, *, end=20) x(n)
20\tsum = 0
\tdo 30 i = 1, n - 1
30\tsum = sum + x(i)
\tprint '(a, f7.2)', " mean", sum / (n - 1)
\tend
`;

async function enter(app, id) {
  await app.enter(id);
  await expect(app.page.locator('[data-spot="reader"]')).toBeVisible();
  await expect(app.page.getByLabel('Machine', { exact: true })).toHaveValue(id);
}

const dropMean = (app) =>
  app.drop('reader', [app.file('mean.f', MEAN), app.file('marks.txt', '3\n4.5\n12\n')]);

test('FORTRAN and its data, dropped on the 1107, print their answer', async ({ app }) => {
  await enter(app, '1107');
  await expect(app.status).toContainText('Coupled pendulums');
  await app.click('Flat out');
  await dropMean(app);
  await app.click('Compile and run');
  await expect.poll(() => app.printedLines()).toEqual(['MEAN   6.50']);
});

test('a room without FORTRAN carries it to the 1107', async ({ app }) => {
  await dropMean(app);
  await app.click('Carry this FORTRAN to the UNIVAC 1107 and run it');
  await expect(app.status).toContainText('mean.f');
  await app.click('Flat out');
  await expect.poll(() => app.printedLines()).toEqual(['MEAN   6.50']);
});

test('the editor checks FORTRAN, and the debugger steps it by statement', async ({ app }) => {
  const { page } = app;
  await enter(app, '1107');
  await expect(app.status).toContainText('Coupled pendulums');
  await app.click('Flat out');
  await app.click('Workbench');
  await page.getByLabel('Source', { exact: true }).selectOption('New from the FORTRAN starter');
  await expect(page.getByRole('img', { name: /Statement from column 7/ })).toBeVisible();
  await page.locator('.cm-line').nth(7).click();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  const problems = page.getByRole('list', { name: 'Problems' }).getByRole('button');
  await expect(problems).toHaveText([/^\s*Line 8: /]);
  await page.keyboard.type(')');
  await expect(problems).toHaveCount(0);

  await page.keyboard.press('F9');
  await app.click('Compile and run');
  await expect(app.status).toContainText('At a breakpoint');
  await app.click('Go');
  await app.click('Debugger');
  const variables = page.getByRole('region', { name: 'Variables of ROOTS' });
  await expect(variables.getByRole('row', { name: /^N / })).toContainText('2');
  await app.click('Next statement');
  await expect(variables.getByRole('row', { name: /^ROOT/ })).toContainText('1.4142136');
  await expect(page.getByRole('list', { name: 'Calls' })).toContainText(':9: WRITE');
  await app.click('Last statement');
  await expect(variables.getByRole('row', { name: /^ROOT/ })).toContainText('1.0');
  await app.click('Editor');
});
