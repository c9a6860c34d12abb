// The files and commands that docs/tutorial.md gives its reader.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './processes.ts';

const PAGE = readFileSync(join(ROOT, 'docs', 'tutorial.md'), 'utf8');
const blocks = (kinds) =>
  Array.from(PAGE.matchAll(new RegExp(`^\`\`\`(?:${kinds})\\n([^\`]*)`, 'gm')), ([, text]) => text);

const [notes, squares, fall, heights] = blocks('text|fortran');
export const FILES = {
  'notes.txt': notes,
  'squares.f': squares,
  'fall.f': fall,
  'heights.txt': heights,
};
export const COMMANDS = blocks('sh').map((line) => line.trim().split(' ').slice(1));
export const PORTRAIT = '1005_jfk_head.h16';
