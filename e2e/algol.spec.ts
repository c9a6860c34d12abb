import { expect } from '@playwright/test';
import { test } from './workstation.ts';

// Its name says nothing, and its symbols are on no card.
const PUBLISHED = `b̲e̲g̲i̲n̲ r̲e̲a̲l̲ x;
  inreal(0, x); outstring(1, ‘cube ’); outreal(1, x ↑ 3)
e̲n̲d̲
`;

test('ALGOL and its data, dropped in another room, print their answer on the 1107', async ({
  app,
}) => {
  await app.drop('reader', [app.file('cube.txt', PUBLISHED), app.file('side.txt', '1.5\n')]);
  await app.click('Carry this ALGOL 60 to the UNIVAC 1107 and run it');
  await expect(app.status).toContainText('cube.txt');
  await app.click('Flat out');
  await expect.poll(() => app.printedLines()).toEqual(['CUBE 3.375']);
});

test('the editor checks ALGOL, and the debugger follows its recursion', async ({ app }) => {
  const { page } = app;
  await app.enter('1107');
  await expect(app.status).toContainText('Coupled pendulums');
  await app.click('Flat out');
  await app.click('Workbench');
  await page.getByLabel('Source', { exact: true }).selectOption('New from the ALGOL 60 starter');
  const line = page.locator('.cm-line').nth(6);
  await expect(line.locator('.mnemonic')).toHaveText(['if', 'then', 'else']);
  await line.click();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  const problems = page.getByRole('list', { name: 'Problems' }).getByRole('button');
  await expect(problems).toHaveText([/^\s*Line 9: expected ";"/]);
  await page.keyboard.type(';');
  await expect(problems).toHaveCount(0);

  await page.keyboard.press('F9');
  await app.click('Compile and run');
  await expect(app.status).toContainText('At a breakpoint');
  await app.click('Debugger');
  const variables = page.getByRole('region', { name: 'Variables of factorial' });
  await expect(variables.getByRole('row', { name: /^k / })).toContainText('1');
  await app.click('Next statement');
  await expect(variables.getByRole('row', { name: /^k / })).toContainText('0');
  await expect(variables.getByRole('row', { name: /^last / })).toContainText('12');
  await expect(page.getByRole('list', { name: 'Calls' }).getByRole('listitem')).toHaveCount(3);
  await app.click('Editor');
});
