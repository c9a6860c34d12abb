import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { needs, originalBytes } from '../../machines/testing/originals.ts';
import { scratchFolder, univac } from '../testing/processes.ts';
import { COMMANDS, FILES, PORTRAIT } from '../testing/tutorial.ts';

const folder = scratchFolder();
afterAll(folder.remove);

function printed(index) {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder.path, name), text);
  const { status, stdout } = univac(COMMANDS[index], { cwd: folder.path });
  expect(status).toBe(0);
  return stdout
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.replace(/ +/g, ' '));
}

test("the tutorial's commands print what it says", () => {
  expect(printed(0)).toEqual(FILES['notes.txt'].toUpperCase().trim().split('\n'));
  expect(readFileSync(join(folder.path, 'notes.pdf'), 'latin1')).toMatch(/^%PDF/);
  expect(printed(1)).toEqual(['1 1', '2 4', '3 9']);
  expect(printed(3)).toEqual(['56.0 METRES TAKES 3.38 SECONDS', '324.0 METRES TAKES 8.13 SECONDS']);
});

test("the tutorial's original deck prints a picture", (context) => {
  needs(PORTRAIT)(context);
  writeFileSync(join(folder.path, PORTRAIT), originalBytes(PORTRAIT));
  expect(printed(2).length).toBeGreaterThan(50);
});
