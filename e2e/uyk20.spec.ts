import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test.beforeEach(async ({ app }) => {
  await app.enter('uyk20');
  await expect(app.status).toContainText('Great circle is ready to run');
  await app.click('Flat out');
});

test('LOAD reads the navigation program, which prints its waypoints', async ({ app }) => {
  await app.look('Panel');
  await app.work('LOAD');
  await expect(app.status).toContainText('end of job');
  await expect(app.page.getByRole('img', { name: 'STOP lamp, lit' })).toBeAttached();
  await app.click('Listing');
  await expect(app.paper).toContainText('LANDFALL AT 34 54 N, 139 48 E');
});

test('the teletypewriter answers a typed contact', async ({ app }) => {
  await app.startFromLibrary('Surface plot');
  await expect(app.page.locator('univac-keyboard')).toContainText('RANGE 05000');
  await app.look('Teletypewriter');
  await app.page.getByLabel('Line to type').fill('-500 0');
  await app.page.keyboard.press('Enter');
  await expect(app.page.getByRole('log')).toContainText('BEARING 270, RANGE 00500 YARDS');
});
