// Questions before a loss, and what survives quitting.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { test } from './workstation.ts';

function storedShelf({ folder }) {
  const read = (...path) => readFileSync(join(folder, 'workspace', ...path), 'utf8');
  const { shelf } = JSON.parse(read('workspace.json'));
  return shelf.map(({ name, object }) => ({ name, text: read('objects', object) }));
}

async function typeSource(app, text) {
  await app.click('Workbench');
  await app.page.locator('.cm-content').click();
  await app.page.keyboard.press('ControlOrMeta+a');
  await app.page.keyboard.press('Delete');
  await app.page.keyboard.type(text);
}

async function shelvedSource(app) {
  await typeSource(app, '* KEPT');
  await app.page
    .getByRole('banner')
    .getByRole('button', { name: /^Shelf/ })
    .click();
  return app.page.getByLabel('Name', { exact: true });
}

test('quitting straight after a keystroke keeps it, in one shelf item', async ({ app }) => {
  await typeSource(app, '* THE LAST WORD');
  await app.quit();
  expect(storedShelf(app)).toEqual([{ name: 'My program', text: '* THE LAST WORD' }]);
});

test('leaving the page straight after a keystroke keeps it', async ({ app }) => {
  await typeSource(app, '* THE LAST WORD');
  await app.page.goto('about:blank');
  await app.quit();
  expect(storedShelf(app)).toEqual([{ name: 'My program', text: '* THE LAST WORD' }]);
});

test('a name is kept as it is typed, and an emptied one comes back', async ({ app }) => {
  const name = await shelvedSource(app);
  await name.press('End');
  for (const _ of 'My program') await name.press('Backspace');
  await name.blur();
  await expect(name).toHaveValue('My program');
  await name.press('End');
  await name.pressSequentially(' for May');
  await app.quit();
  expect(storedShelf(app)).toEqual([{ name: 'My program for May', text: '* KEPT' }]);
});

test('discarding is undone from the keyboard', async ({ app }) => {
  const { page } = app;
  const name = await shelvedSource(app);
  await name.fill('<b>Draft</b>');
  const item = page.getByRole('listitem', { name: '<b>Draft</b>' });
  await expect(item).toBeVisible();
  await app.click('Discard');
  await expect(item).toHaveCount(0);
  await expect(app.button('Undo')).toBeFocused();
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('aside').analyze();
  expect(violations).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(item).toBeVisible();
});

test('a format that would lose something asks before the file is saved', async ({ app }) => {
  // One record of two bytes, flagged as read in error.
  await app.drop('shelf', [app.file('bad.tap', Buffer.from('02000080c8c902000080', 'hex'))]);
  await app.click('Close', app.receipt);
  await app.look('Shelf');
  await app.click('Open');
  const format = app.page.getByLabel('Format to save in');
  await format.selectOption({ label: await format.getByText(/AWS/).innerText() });
  await app.click('Save…');
  const question = app.page.getByRole('alertdialog', { name: 'Save "bad.aws" anyway?' });
  await expect(question.getByRole('listitem')).toHaveCount(1);
  const saved = await app.download(() => app.click('Save anyway', question));
  expect(readFileSync(saved, 'hex')).toContain('c8c9');
});
