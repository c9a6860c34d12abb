import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyOriginal, needs } from '../../machines/testing/originals.ts';
import { digestOf, REFERENCE_1005 } from '../../machines/testing/references.ts';
import { ROOT, scratchFolder, univac } from '../testing/processes.ts';

const NIM = ['run', '1005-federal', '--source', join(ROOT, 'assets/library/1005/nim.asm3')];

test('the Kennedy portrait prints from its deck alone', (context) => {
  needs('1005_jfk_head.h16')(context);
  const folder = scratchFolder();
  context.onTestFinished(folder.remove);
  const deck = copyOriginal('1005_jfk_head.h16', folder.path);
  const { status, stdout, stderr } = univac(['run', '1005-commercial', deck]);
  expect([status, digestOf(stdout.split('\n').slice(0, -1))]).toEqual([0, REFERENCE_1005.portrait]);
  expect(stderr).toMatch(/^Stopped: the reader has no more cards/);
});

test.each(['utf8', 'utf16le'])(
  'standard input in %s goes to the keyboard, and is echoed',
  (encoding) => {
    const { status, stdout, stderr } = univac(NIM, {
      input: Buffer.from('\ufeff1 \r\n3', encoding),
    });
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^Standard input has ended/)]);
    expect(stdout).toContain('TAKE?\n1\nI TAKE 1.\n19  ');
    expect(stdout).toContain('TAKE?\n3\nI TAKE 1.\n15  ');
  },
);

test('a character with no key is reported with its line', () => {
  const { status, stderr } = univac(NIM, { input: '1\n_\n' });
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('standard input:2: the terminal has no key for "_"'),
  ]);
});
