// The 1100/60's files and terminal, through a host.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { encode } from '../../machines/testing/bench.ts';
import { scratchFolder, startServing, univac } from '../testing/processes.ts';
import { Window } from '../testing/window.ts';
import { Host } from './host.ts';

const folder = scratchFolder();
afterAll(folder.remove);

const WRITING = '@run ada\n@cat mine\n@ed mine.p\n\tprint *, 6 * 7\n\tend\n\nexit\n@ftn mine.p\n';
const CATALOGUE = { machine: '1100-60', unit: 'catalogue' };

async function sitDown(connecting) {
  const window = await (await connecting).show('1100-60');
  await window.ask('setSpeed', { speed: 'max' });
  return window;
}

async function typeUntil(window, text, answer) {
  await window.ask('type', { text, unit: 'terminal' });
  await window.until(() =>
    window.frame.units.terminal.recent.some((line) => line.includes(answer)),
  );
}

test('a catalogued file outlives a killed host, and the next job', async () => {
  const serve = () => startServing(['serve', '--workspace', join(folder.path, 'killed')]);
  const manifest = () => readFileSync(join(folder.path, 'killed', 'workspace.json'), 'utf8');
  let server = await serve();
  try {
    let window = await sitDown(Window.onServer(server.url));
    await typeUntil(window, `${WRITING}@fin\n`, 'FIN:');
    // The first save to be seen may have begun before the file was there.
    for (const speed of ['10x', 'max']) {
      const before = manifest();
      await window.ask('setSpeed', { speed });
      await window.until(() => manifest() !== before);
    }
    await server.stop('SIGKILL');
    server = await serve();
    window = await sitDown(Window.onServer(server.url));
    await window.ask('startLibraryJob', { job: 'mandelbrot' });
    await typeUntil(window, '@run eve\n@xqt mine.p\n', '42');
    expect(window.frame.units.catalogue.entries.map(({ id }) => id)).toEqual([
      'MINE.P',
      'MINE.P,R',
    ]);
  } finally {
    await server.stop();
  }
});

test('a drop says what the disk cannot hold, and a dropped program logs nobody out', async () => {
  const host = new Host(join(folder.path, 'drops'));
  const window = await sitDown(Window.onHost(host));
  const drop = (name, text, to) =>
    window.ask('drop', { to, files: [{ name, bytes: encode(text) }] });
  const source = '      PRINT *, 6 * 7\nC     é\n      END\n';
  const { files } = await drop('p.f', source, CATALOGUE);
  expect(files[0].problems).toEqual([expect.stringContaining('p.f')]);
  await typeUntil(window, '@run ada\n', 'RUNID');
  const { offers } = await drop('q.f', '      PRINT *, 5\n      END\n');
  await window.ask('runDropped', { offer: offers[0].id });
  await window.until(() =>
    window.frame.units.printer.recent.some(({ text }) => text.trim() === '5'),
  );
  await typeUntil(window, '@ftn mine.p\n@xqt\n', '42');
  const place = window.unit('catalogue');
  const { bytes, losses } = await window.ask('export', { place, name: 'all.h16', choice: {} });
  await window.ask('drop', { to: CATALOGUE, files: [{ name: 'all.h16', bytes }] });
  const old = await window.ask('read', {
    place: window.unit('catalogue:MINE-OLD.P'),
    from: 0,
    to: 9,
  });
  expect([losses, old.name, old.length]).toEqual([[], 'MINE-OLD.P', 3]);
  await host.close();
});

test('the command line logs in, and keeps the catalogue in a file of its own kind only', () => {
  const session = (input, file) =>
    univac(['run', '1100-60', '--terminal', '--catalogue', file], { input });
  const file = join(folder.path, 'files.h16');
  expect(session(WRITING, file)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('TYPE @RUN'),
  });
  expect(session('@run eve\n@xqt mine.p\n', file).stdout).toMatch(/^ +42$/m);
  const other = join(folder.path, 'notes.txt');
  writeFileSync(other, 'NOTES\n');
  expect([session(WRITING, other).status, readFileSync(other, 'utf8')]).toEqual([2, 'NOTES\n']);
  expect(univac(['run', '1107', '--terminal']).stderr).toContain('nothing to log in to');
});

test('a job saves a file that its run has made', () => {
  const inFolder = (name) => join(folder.path, name);
  writeFileSync(inFolder('make.run'), '@RUN A\n@CAT F\n@DATA,I F\nKEPT\n@END\n');
  writeFileSync(
    inFolder('make.job'),
    'machine 1100-60\nattach reader make.run\nboot\nsave catalogue:F. f.txt\n',
  );
  expect(univac(['do', inFolder('make.job')]).status).toBe(0);
  expect(readFileSync(inFolder('f.txt'), 'utf8')).toBe('KEPT\n');
});
