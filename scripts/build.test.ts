import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, scratchFolder } from '../main/testing/processes.ts';

test('without its packages, the build says what to run', () => {
  const folder = scratchFolder();
  onTestFinished(folder.remove);
  cpSync(join(ROOT, 'scripts'), join(folder.path, 'scripts'), { recursive: true });
  const script = join(folder.path, 'scripts', 'build.mjs');
  const { status, stderr } = spawnSync(process.execPath, [script], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^[^\n]*Run "npm ci" first.\n$/)]);
});
