// From a drop to something to look at, in two clicks at most.
import { expect } from '@playwright/test';
import { test } from './workstation.ts';

async function enter1107(app) {
  await app.enter('1107');
  await expect(app.status).toContainText('Coupled pendulums is ready to run');
  await app.click('Flat out');
}

test('a source with an error shows the line, and opens in the workbench', async ({ app }) => {
  await enter1107(app);
  await app.drop('reader', [app.file('sum.f', '      N = 2\n      PRINT *, (N + 3\n      END\n')]);
  await expect(app.receipt.getByRole('alert')).toContainText('PRINT *, (N + 3');
  await app.click('Open it in the workbench');
  await expect(app.page.getByRole('list', { name: 'Problems' })).toContainText('Line 2');
  await expect(app.button('Compile and run')).toBeVisible();
});

test('a source runs against the tape that was mounted, and the job names what it made', async ({
  app,
}) => {
  await enter1107(app);
  // One block of six Fieldata characters: the digits of 000041.
  await app.drop('tape1', [
    app.file('mine.tap', Buffer.from('0600000030303030343106000000', 'hex')),
  ]);
  await expect(app.receipt).toContainText('mine.tap');
  await app.drop('reader', [
    app.file('show.f', "      READ (1, '(I6)') N\n      PRINT '(I3)', N + 1\n      END\n"),
  ]);
  await app.click('Compile and run');
  await expect.poll(() => app.printedLines()).toEqual(['42']);
  await app.click('Close pane');
  await app.click('Printout 1 line');
  await expect.poll(() => app.printedLines()).toEqual(['42']);

  await app.startFromLibrary('Drum directory', 'By hand');
  await app.page
    .getByRole('button', { name: /^Shelf/ })
    .first()
    .click();
  const own = app.page.getByRole('region', { name: 'Your own' }).getByRole('listitem');
  await expect(own).toHaveCount(2);
  await app.page.getByLabel('Choose all: Left by show.f').check();
  await app.click('Discard 1 item');
  await app.page.getByLabel('Search the shelf').fill('mine');
  await expect(own).toHaveAccessibleName('mine.tap');
});

test('the room says when the workstation has gone', async ({ app }, { project }) => {
  test.skip(project.name === 'electron', 'the window goes with it');
  await app.quit();
  await expect(app.status).toContainText('no longer running');
});
