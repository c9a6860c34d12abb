import { mkdirSync } from 'node:fs';
import { copyOriginal, lackOf } from '../machines/testing/originals.ts';
import { test } from './workstation.ts';

/** The paths of these original decks. The test is skipped if any is absent. */
export function originalsOrSkip(...names: string[]) {
  const lack = lackOf(...names);
  test.skip(lack !== '', lack);
  const { outputDir } = test.info();
  mkdirSync(outputDir, { recursive: true });
  return names.map((name) => copyOriginal(name, outputDir));
}
