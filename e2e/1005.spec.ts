import { expect } from '@playwright/test';
import { digestOf, printedLines, REFERENCE_1005 } from '../machines/testing/references.ts';
import { originalsOrSkip } from './originals.ts';
import { test } from './workstation.ts';

async function visit(app, model, firstProgram) {
  await app.enter(`1005-${model.toLowerCase()}`);
  await expect(app.status).toContainText(`${firstProgram} is ready to run`);
}

test('the Kennedy portrait, dropped on the reader and loaded at the panel', async ({ app }) => {
  const deck = originalsOrSkip('1005_jfk_head.h16');
  await visit(app, 'Commercial', "Pascal's triangle");
  await app.drop('reader', deck);
  await expect(app.receipt).toContainText('348 cards');
  await app.click('Close', app.receipt);
  await app.click('Flat out');
  await app.look('Panel');
  await app.work('START', 'CLEAR', 'FEED', 'RUN');
  await expect(app.status).toContainText('The last card has been read');
  await expect(app.page.getByRole('img', { name: 'Lamp 1 HOPPER, lit' })).toBeVisible();
  await app.work('RUN');
  await expect(app.status).toContainText('the reader has no more cards');
  await app.click('Listing');
  expect(digestOf(printedLines(await app.save('plain text')))).toBe(
    REFERENCE_1005['portrait, less empty lines'],
  );
});

test('a Federal library program, loaded and run for the user', async ({ app }) => {
  await visit(app, 'Federal', 'Standing wave');
  await app.click('Flat out');
  await app.startFromLibrary('Tape file');
  await expect(app.paper).toContainText(/EARTH +MOON.*NEPTUNE +TRITON/s);
  await app.look('Paper punch');
  await app.click('Tape');
  await expect(app.page.locator('aside h2')).toContainText('960 frames');
  await app.look('Panel');
  await app.work('MASK 6');
  await expect(app.page.getByRole('img', { name: 'Lamp 31 XF, lit' })).toBeVisible();
});

test('a game at the terminal, by the pane and by its own keys', async ({ app }) => {
  await visit(app, 'Federal', 'Standing wave');
  await app.click('Flat out');
  await app.startFromLibrary('Nim');
  const paper = app.page.getByRole('log', { name: 'Typed paper' });
  await expect(paper).toContainText('HOW MANY DO YOU TAKE?');
  await expect(app.page.getByLabel('Line to type')).toBeFocused();
  await app.page.keyboard.type('1\n');
  await expect(paper).toContainText('19');
  await app.work('Key 2', 'Key RUB OUT', 'Key 3', 'Key RETURN');
  await expect(paper).toContainText('15');
  await expect(app.page.locator('univac-keyboard')).toContainText('I TAKE 1.');
});

test('the top bar keeps to one line at 1280 by 720', async ({ app }) => {
  await app.page.setViewportSize({ width: 1280, height: 720 });
  const boxes = await app.page
    .locator('header button')
    .evaluateAll((buttons) => buttons.map((button) => button.getBoundingClientRect().toJSON()));
  expect(Math.max(...boxes.map(({ right }) => right))).toBeLessThanOrEqual(1280);
  expect(Math.max(...boxes.map(({ top }) => top))).toBeLessThan(
    Math.min(...boxes.map(({ bottom }) => bottom)),
  );
});
