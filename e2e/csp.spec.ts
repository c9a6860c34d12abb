import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test.beforeEach(async ({ app }) => {
  await app.enter('csp');
  await expect(app.status).toContainText('Symbiont is ready to run');
  await app.click('Flat out');
});

test('LOAD starts the symbiont, which prints what the 1100/60 sends back', async ({ app }) => {
  await app.look('Panel');
  await app.work('LOAD');
  await expect(app.status).toContainText('Halt 001');
  await expect(app.page.locator('univac-keyboard[unit="host"]')).toContainText('PASCAL FIN');
  await app.click('Listing');
  await expect(app.paper).toContainText('* * * * * * * * * * * * * * * *');
});

test('a line typed at one terminal is printed at the other', async ({ app }) => {
  const first = app.page.locator('univac-keyboard[unit="terminal1"]');
  await app.startFromLibrary('Message switch');
  await expect(first).toContainText('FROM 2: LOUD AND CLEAR.');
  await app.look('Terminal 2');
  await app.page.getByLabel('Line to type').fill('over and out');
  await app.page.keyboard.press('Enter');
  await expect(first).toContainText('FROM 2: OVER AND OUT');
});
