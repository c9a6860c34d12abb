import { expect } from '@playwright/test';
import { test } from './workstation.ts';

/** Prints 3, 2 and 1. The card 90 prints a digit once MTC has made card code of it. */
const PROGRAM = [
  '1',
  '4         P0   03800',
  '7',
  '8         TOP1N LDA W   1',
  '8',
  '8               STA P0U01',
  '8               STX P0P01',
  '8               PRN P0001',
  '8               LDA W   1',
  '8               SUB K   1',
  '8               STA W   1',
  '8               CLL',
  '8               TEQ    1NTOP1N',
  '8            1N STP  8888   1N',
  '8         K   1     0000000001',
  '8         W   1     0000000003',
  '9',
  '10              JMP TOP1N',
];

test('a mistake is mended, a breakpoint stops the program, and rewinding takes a line off the paper', async ({
  app,
}) => {
  const { page } = app;
  const struck = () =>
    page
      .locator('univac-line-printer text.struck')
      .allTextContents()
      .then((runs) => runs.join('').match(/[1-9]/g).map(Number));
  await app.enter('ss90');
  await app.click('Flat out');
  await app.click('Workbench');
  await page.getByRole('textbox', { name: 'X-6 source' }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await page.keyboard.type(PROGRAM.join('\n'));
  await page.locator('.cm-line').nth(4).click();
  for (let field = 0; field < 5; field++) await page.keyboard.press('Tab');
  await page.keyboard.type('MTK');

  const problem = page.getByRole('list', { name: 'Problems' }).getByRole('button');
  await expect(problem).toHaveText([/Line 5: the ss90 has no instruction "MTK"/]);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('C');
  await expect(problem).toHaveCount(0);
  await expect(page.locator('.help-line')).toContainText('from machine code to card code');

  await page.locator('.cm-line').nth(12).click();
  await page.keyboard.press('F9');
  await app.click('Assemble and run');
  await expect(app.status).toContainText('At a breakpoint');
  await expect(page.locator('.next-line')).toContainText('TEQ');
  await app.click('Go');
  await expect.poll(struck).toEqual([3, 2]);

  await app.click('Debugger');
  await expect(page.getByLabel('Register RA')).toHaveValue('0000000001');
  await page.getByLabel('Command', { exact: true }).fill('back sto');
  await page.keyboard.press('Tab');
  await page.keyboard.type('3800\n');
  await expect(page.getByRole('region', { name: 'Code' }).locator('[aria-current]')).toContainText(
    'STA P0U01',
  );
  await expect.poll(struck).toEqual([3]);

  await page.getByLabel('Timeline').press('End');
  await expect.poll(struck).toEqual([3, 2]);
  await page
    .getByRole('button', { name: /^Shelf/ })
    .first()
    .click();
  await expect(page.getByRole('listitem', { name: 'My program' })).toContainText(
    '18 lines for the UNIVAC Solid-State 90',
  );
});

test('the help has history, operating, instructions and fidelity', async ({ app }) => {
  await app.click('Help');
  const help = app.page.getByRole('article');
  for (const name of ['History', 'Operating', 'Fidelity'])
    await expect(help.getByRole('heading', { name, exact: true })).toBeVisible();
  await app.click('Instructions');
  await expect(help.getByRole('row', { name: /^MVC/ })).toContainText('D2');
});
