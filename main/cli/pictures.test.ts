import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { copyOriginal, needs } from '../../machines/testing/originals.ts';
import { scratchFolder, univac } from '../testing/processes.ts';

const folder = scratchFolder();
afterAll(folder.remove);
const run = (words: string) => univac(words.split(' '), { cwd: folder.path });
const write = (name, contents) => writeFileSync(join(folder.path, name), contents);

test('real pictures are read, and each front agrees with its back', (context) => {
  const scans = ['busy-back.png', 'busy-front.png', 'skewed-back.png', 'skewed-front.png'];
  const names = [...scans, 'fortran-flat.jpg', 'fortran-rotated.jpg'];
  needs(...names)(context);
  mkdirSync(join(folder.path, 'real'));
  for (const name of names) copyOriginal(name, join(folder.path, 'real'));
  const { cards } = JSON.parse(run('cards show --json real').stdout);
  const call = '      CALL RCLASS(AAA,21,NNC,PX3,PX4)';
  expect([cards[2].text, cards[3].text]).toEqual([call, call]);
  expect([cards[0], cards[4]]).toEqual([cards[1], cards[5]]);
  // Model-labelled, from what the keypunch printed along the top of each card.
  expect(cards[0].text).toMatch(/^T160603CA20280992 /);
  expect(cards[4].text).toBe(' IF CHANCE > 2 THEN GO TO COMM1;');
});

test('drawn cards stack in order of name, and run', () => {
  mkdirSync(join(folder.path, 'deck'));
  write('first.txt', '      PRINT 10\n   10 FORMAT (6H HELLO)\n');
  write('last.txt', '      END\n');
  expect(run('cards convert first.txt deck/card2.png').status).toBe(0);
  expect(run('cards convert last.txt deck/card10.png').status).toBe(0);
  const { status, stdout, stderr } = run('run 1107 --source deck');
  expect([status, stdout.trim()]).toEqual([0, 'HELLO']);
  expect(stderr).not.toContain('.png');
});

test.each([
  [
    'card.heic',
    '\0\0\0\x18ftypheic',
    'card.heic: is a picture in HEIC format, which is not read. Export',
  ],
  ['card.tif', 'II*\0\x08\0\0\0', 'magick card.tiff card.jpg'],
  [
    'huge.png',
    '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\x01\0\0\0\x01\0\0',
    'over the limit of 65 megapixels',
  ],
  [
    'torn.jpg',
    '\xff\xd8\xff\xc0\0\x08\x08\x02\0\x02\0\x01',
    'torn.jpg: is a JPEG picture that is damaged',
  ],
])('%s is refused', (name, contents, message) => {
  write(name, Buffer.from(contents, 'latin1'));
  const { status, stderr } = run(`cards show ${name}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a deck too long for a picture is refused, and nothing is overwritten', () => {
  write('long.txt', 'A\n'.repeat(121));
  write('long.png', 'before');
  expect(run('cards convert long.txt long.png').stderr).toContain('at most 120 cards');
  expect(readFileSync(join(folder.path, 'long.png'), 'utf8')).toBe('before');
});
