import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { ROOT, scratchFolder, univac } from '../testing/processes.ts';

let folder;
beforeEach(() => void (folder = scratchFolder()));
afterEach(() => folder.remove());

const run = (line, ...more) => univac([...line.split(' '), ...more], { cwd: folder.path });
const library = (file) => join(ROOT, 'assets/library/1103a', file);

test('asm punches a tape that run loads, with cards behind it going to the card unit', () => {
  expect(run('asm 1103a -o reverse.ptp', library('reverse.asm')).status).toBe(0);
  const { status, stdout } = run('run 1103a --blanks 2 reverse.ptp', library('reverse.txt'));
  expect([status, stdout.trim().split(/\s+/).slice(-3)]).toEqual([0, ['16', '65536', '43046721']]);
});

test('a data tape is spliced behind the program, and an unfinished line is shown', () => {
  writeFileSync(
    join(folder.path, 'echo.asm'),
    'NEXT EF 0 STEP\n ER 0 A\n ZJ *+1 NEXT\n PR 0 A\n MJ 0 NEXT\nSTEP 10 3 0',
  );
  writeFileSync(join(folder.path, 'data.ptp'), Uint8Array.of(0o05, 0o14));
  expect(run('run 1103a --source echo.asm data.ptp')).toMatchObject({
    status: 0,
    stdout: 'hi\n',
    stderr: expect.stringContaining('no more tape'),
  });
});

test('source given as a tape is refused', () => {
  expect(run('run 1103a', library('e.asm'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('e.asm: is source, not a tape'),
  });
});
