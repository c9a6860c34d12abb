import { expect } from '@playwright/test';
import { digestOf, REFERENCE_9200, referenceInput } from '../machines/testing/references.ts';
import { originalsOrSkip } from './originals.ts';
import { test } from './workstation.ts';

test('with the RPG compiler on the shelf, a source and its data lead to the report', async ({
  app,
}) => {
  const parts = [4, 1, 6, 3, 5, 2].map((part) => `rpg_compiler_part${part}.h16`);
  await app.drop('printer', originalsOrSkip(...parts));
  await expect(app.receipt).toContainText('UNIVAC 9200 RPG compiler, part 6');
  await app.click('Close', app.receipt);
  await app.click('Flat out');
  await app.drop('reader', ['sales-data.asc', 'sales.rpg'].map(referenceInput));
  await app.click('Compile with RPG and run');
  await expect
    .poll(async () => digestOf(await app.printedLines()))
    .toBe(REFERENCE_9200['sales-run printed']);
});
