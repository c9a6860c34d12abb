import { expect } from '@playwright/test';
import { digestOf, REFERENCE_9200, referenceInput } from '../machines/testing/references.ts';
import { library, univac } from '../main/testing/processes.ts';
import { originalsOrSkip } from './originals.ts';
import { test } from './workstation.ts';

test('one click from launch gives a printout, at true speed', async ({ app }) => {
  await app.click('Do it for me');
  await expect(app.page.locator('.control[aria-label="LOAD"]')).toBeChecked();
  await expect(app.page.locator('univac-line-printer')).toContainText('UUU');
  await expect(app.paper).toContainText('A PROGRAM ON CARDS READ THESE WORDS');
});

test('the original assembler, dropped on the reader and loaded at the panel', async ({ app }) => {
  const passes = originalsOrSkip('9200_16K_assembler_pass1.h16', '9200_16K_assembler_pass2.h16');
  await app.drop(
    'reader',
    passes.flatMap((pass) => [pass, referenceInput('squares.asm')]),
  );
  await expect(app.receipt).toContainText('9200_16K_assembler_pass1.h16: 96 cards, SIMH binary');
  await expect(app.receipt.getByRole('button').first()).toHaveText(
    "Assemble with UNIVAC's assembler",
  );
  await app.click('Close', app.receipt);
  await app.look('Reader');
  await app.click('Add 2 blanks');
  await app.click('10×');
  await app.initialLoad();
  await expect(app.status).toContainText('Halted at 1FFF');
  await app.click('Listing');
  await expect
    .poll(async () => digestOf(await app.printedLines()))
    .toBe(REFERENCE_9200['squares printed']);
});

test('a library program the same way, and a second deck straight after it', async ({ app }) => {
  const decks = ['payroll', 'primes'].map((name) => {
    const path = app.file(`${name}.h16`, '');
    univac(['asm', '9300', library(`${name}.asm`), '--loader', '-o', path]);
    return path;
  });
  await app.drop('reader', [decks[0], library('payroll.txt'), app.file('blanks.txt', '\n\n')]);
  await expect(app.receipt).toContainText('payroll.txt: 21 cards, text, code 029');
  await app.click('Close', app.receipt);
  await app.click('Flat out');
  await app.initialLoad();
  await expect(app.status).toContainText('Halted at 1FFF');
  await app.look('Room');
  await app.drop('reader', [decks[1]]);
  await app.click('Do it for me');
  await expect(app.paper).toContainText(/ALL DEPARTMENTS +2,305.78.*669 PRIMES IN ALL/s);
});

test('by hand, the next control is lit, and the keyboard works it', async ({ app }) => {
  await app.click('Flat out');
  await app.startFromLibrary('Primes', 'By hand');
  const next = app.page.locator('.control[aria-current="step"]');
  for (const name of [
    'Reader FEED',
    'Punch FEED',
    'Punch FEED',
    'Data entry 1',
    'LOAD',
    'START',
    'LOAD',
    'START',
  ]) {
    await expect(next).toHaveAttribute('aria-label', name);
    await next.press('Space');
  }
  await expect(app.status).toContainText('Halted at 1FFF');
  await expect(app.page.getByRole('img', { name: /^Display \d+ lamp, lit/ })).toHaveCount(13);
});

test('an empty hopper, a deck that is no program and a file that is no deck are explained', async ({
  app,
}) => {
  await app.drop('reader', [app.file('photo.h16', Buffer.from('89504e470d0a1a0a0000', 'hex'))]);
  await expect(app.receipt).toContainText('photo.h16: is a PNG picture, not a card file');
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    app.button('Open files…').press('Enter'),
  ]);
  await chooser.setFiles(app.file('words.txt', 'JUST ONE CARD OF WORDS'));
  await expect(app.status).toContainText('The cards in the reader are not a program');
  await app.click('Close', app.receipt);
  await app.initialLoad();
  await expect(app.status).toContainText('This deck is not a program');
  await expect(app.page.getByRole('img', { name: 'PROC ABN lamp, lit' })).toBeAttached();
  await app.work('Processor CLEAR', 'LOAD', 'START');
  await expect(app.status).toContainText("the reader's hopper is empty");
});

test('dropped source is assembled, its errors placed, and an endless loop can be stopped', async ({
  app,
}) => {
  await app.click('Flat out');
  await app.drop('reader', [app.file('bad.asm', ' START 1024\n USING *,0\n BC 15,NONE\n END')]);
  await expect(app.receipt.getByRole('alert')).toContainText('Line 3: NONE is not defined');
  await app.click('Close', app.receipt);
  await app.drop('reader', [
    app.file('loop.asm', ' start 1024\r\n using *,0\r\nloop bc 15,loop\r\n end'),
  ]);
  await expect(app.receipt).toContainText('loop.asm');
  await app.click('Assemble and run');
  await expect(app.status).toContainText('Running');
  await app.look('Panel');
  await app.work('INST');
  await expect(app.status).toContainText('Stopped at 0400');
  await app.startFromLibrary('Primes');
  await expect(app.paper).toContainText('669 PRIMES IN ALL');
});

test('the mechanisms make sounds, unless muted', async ({ app }) => {
  await app.page.evaluate(() => {
    window.sounds = 0;
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...times) {
      window.sounds++;
      start.apply(this, times);
    };
  });
  const soundsOf = async (control) => {
    await app.page.evaluate(() => (window.sounds = 0));
    await app.work(control);
    await expect(app.page.locator(`.control[aria-current="step"]`)).not.toHaveAttribute(
      'aria-label',
      'Reader FEED',
    );
    await app.work('Test A');
    return app.page.evaluate(() => window.sounds);
  };
  await app.look('Panel');
  // Three of these are the clicks of the switches themselves.
  expect(await soundsOf('Reader FEED')).toBeGreaterThan(3);
  expect(await soundsOf('Punch FEED')).toBeGreaterThan(3);
  await app.click('Mute');
  expect(await soundsOf('Punch FEED')).toBe(0);
});
