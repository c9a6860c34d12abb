import { expect } from '@playwright/test';
import { univac } from '../main/testing/processes.ts';
import { test } from './workstation.ts';

test.beforeEach(async ({ app }) => {
  await app.enter('1103a');
  await expect(app.status).toContainText('e to 500 places is ready to run');
});

function key(register, digits) {
  const bits = [...BigInt(`0o${digits}`).toString(2)].toReversed();
  return [
    `${register} clear`,
    ...bits.flatMap((bit, index) => (bit === '1' ? [`${register} bit ${index}`] : [])),
  ];
}

test("a program keyed in by the manual's procedure types on the Flexowriter", async ({ app }) => {
  await app.look('Panel');
  await app.work(
    'MASTER CLEAR',
    'MANUAL STEP OPERATION',
    'MPD clear',
    ...key('MCR', '75'),
    ...key('UAK', '50000'),
    'START',
    'STEP',
  );
  await expect(app.status).toContainText('Waiting for STEP');
  await app.work(...key('MCR', '11'), ...key('UAK', '31000'), ...key('VAK', '100'));
  // Two PRs and a final stop. Each PR types the last two digits of a later word: o, then h.
  for (const word of ['610000000102', '610000000103', '570000000003', '5'])
    await app.work(...key('Q', word), 'STEP');
  await app.work('MASTER CLEAR', 'Rate RELEASE', ...key('PAK', '100'), 'START');
  await expect(app.page.getByRole('img', { name: 'FINAL STOP lamp, lit' })).toBeVisible();
  await expect(app.status).toContainText('Final stop at 00102');
  await expect(app.page.locator('univac-keyboard .typed').last()).toHaveText('oh');
  await app.click('Listing');
  await expect.poll(() => app.printedLines()).toEqual(['oh']);
});

test('a dropped tape is loaded at the console, and dropped source is offered to the assembler', async ({
  app,
}) => {
  const source = app.file('say.asm', " RP 1,6 *+2\n PR 0 TEXT\n PS\nTEXT FLEX '<H>I $'\n END\n");
  const tape = app.file('say.ptp', '');
  expect(univac(['asm', '1103a', source, '-o', tape]).status).toBe(0);
  await app.drop('paper-reader', [tape]);
  await expect(app.receipt).toContainText('frames, raw, now on the paper-reader');
  await app.click('Close', app.receipt);
  await app.look('Panel');
  await app.work('MASTER CLEAR', 'START');
  await expect(app.status).toContainText('Final stop at 00102');
  await expect(app.page.locator('univac-keyboard')).toContainText('Hi');
  await app.look('Room');
  await app.drop('paper-reader', [source]);
  await app.click('Assemble and run');
  await expect(app.paper).toContainText('Hi');
});
