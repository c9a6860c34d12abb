import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test('the editor checks COBOL, and the debugger shows its items', async ({ app }) => {
  const { page } = app;
  await app.enter('1107');
  await expect(app.status).toContainText('Coupled pendulums');
  await app.click('Flat out');
  await app.click('Workbench');
  await page.getByLabel('Source', { exact: true }).selectOption('New from the COBOL starter');
  const line = page.locator('.cm-line').nth(17);
  await expect(line.locator('.mnemonic')).toHaveText(['MOVE']);
  await line.click();
  await page.keyboard.press('End');
  await page.keyboard.type(' X');
  const problems = page.getByRole('list', { name: 'Problems' }).getByRole('button');
  await expect(problems).toHaveText([/^\s*Line 18: X is not a COBOL verb/]);
  await page.keyboard.press('Backspace');
  await expect(problems).toHaveCount(0);

  await page.keyboard.press('F9');
  await app.click('Compile and run');
  await expect(app.status).toContainText('At a breakpoint');
  await app.click('Debugger');
  const variables = page.getByRole('region', { name: 'Variables of SAVINGS' });
  await expect(variables.getByRole('row', { name: /^BALANCE / })).toContainText('1042.50');
  await app.click('Next statement');
  await expect(variables.getByRole('row', { name: /^SHOWN / })).toContainText('$1,042.50');
});
