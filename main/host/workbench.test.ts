import * as fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { toBytes } from '../../machines/protocol/codec.ts';
import { encode } from '../../machines/testing/bench.ts';
import { scratchFolder, univac } from '../testing/processes.ts';
import { Window } from '../testing/window.ts';
import { Host } from './host.ts';

let folder, host, window;

async function open(workspace = 'workspace') {
  await host?.close();
  host = new Host(join(folder.path, workspace));
  window = await (await Window.onHost(host)).show('ss90');
  await window.ask('setSpeed', { speed: 'max' });
}

const command = (line) => window.ask('command', { line });
const printed = async () =>
  (await window.read(window.unit('printer'))).strikes.map(({ text }) => Number(text));
const stopped = (reason) => window.until(() => window.frame.status.reason.includes(reason));
const SQUARES = [1, 4, 9, 16, 25, 36, 49, 64, 81, 100];

async function runStarter(breakpoints = []) {
  const { starter } = await window.ask('help');
  await window.ask('runSource', { name: 'squares', text: starter, data: null, breakpoints });
  await stopped(breakpoints.length > 0 ? 'breakpoint' : 'Stop 8888');
}

beforeEach(async () => {
  folder = scratchFolder();
  await open();
});
afterEach(async () => {
  await host.close();
  host = undefined;
  folder.remove();
});

test('a source is checked by line and column, with what cannot be punched', async () => {
  const { diagnostics } = await window.ask('checkSource', {
    text: '1\n7         €\n8               LAD   200  200\n9\n',
  });
  expect(diagnostics.map(({ line, column, severity }) => [line, column, severity])).toEqual([
    [2, 11, 'warning'],
    [3, 17, 'error'],
    [4, 1, 'error'],
  ]);
  expect((await window.ask('checkSource', { text: '' })).diagnostics.length).toBeGreaterThan(0);
});

test('sources stay on the shelf as they were typed, and the command pane assembles them', async () => {
  const text = `* lower case, and “quotes”\n${(await window.ask('help')).starter}`;
  const shelf = await window.ask('saveSource', { shelf: null, name: 'Mine', text: 'first' });
  await window.ask('saveSource', { shelf, name: 'Mine', text });
  await open();
  expect([window.shelf, await window.ask('readSource', { shelf })]).toMatchObject([
    [{ name: 'Mine', kind: 'source', model: 'ss90' }],
    text,
  ]);
  await expect(
    window.ask('carry', { from: { shelf }, to: { machine: 'ss90', unit: 'punch' } }),
  ).rejects.toThrow('Mine: is a source');
  for (const line of ['machine ss90', 'assemble mine', 'boot']) await command(line);
  await stopped('Stop 8888');
  expect(await printed()).toEqual(SQUARES);
});

test('rewinding leaves the shelf alone, and shelves a deck that it takes out of the hopper', async () => {
  await runStarter();
  await window.ask('carry', { from: window.unit('printer'), to: 'shelf' });
  await window.ask('drop', {
    to: { machine: 'ss90', unit: 'reader' },
    files: [{ name: 'late.txt', bytes: encode('LATE\n') }],
  });
  await command('back 60');
  await command('deposit ra 0');
  await window.until(() => window.shelf.length === 2);
  const [deck, listing] = await Promise.all(
    window.shelf.map(({ id }) => window.read({ shelf: id })),
  );
  expect([deck.cards.length, listing.strikes.length, (await printed()).length < 8]).toEqual([
    1,
    10,
    true,
  ]);
});

test('a named snapshot, saved as a file, goes on in another workspace', async () => {
  await runStarter();
  await command('back 50');
  const bytes = await window.ask('exportDocument', {
    shelf: await window.ask('takeSnapshot', { name: 'Half way' }),
  });
  await open('elsewhere');
  await window.ask('drop', { files: [{ name: 'Half way.snapshot', bytes }] });
  await stopped('Paused');
  expect([(await printed()).length < 10, window.frame.title]).toEqual([true, 'Half way']);
  await command('go');
  await stopped('Stop 8888');
  expect(await printed()).toEqual(SQUARES);
});

test.each([
  ['is not a snapshot', encode('text')],
  [
    'from a newer release',
    gzipSync(toBytes({ signature: 'UNIVAC Workstation snapshot', version: 2 })),
  ],
  [
    'is a damaged snapshot (printer › strikes is not',
    gzipSync(
      toBytes({
        signature: 'UNIVAC Workstation snapshot',
        version: 1,
        station: {
          model: 'ss90',
          options: {},
          machine: { printer: { strikes: 5 } },
          breakpoints: [],
          job: {},
        },
      }),
    ),
  ],
])('a file is refused with "%s", and the room stays', async (message, bytes) => {
  await expect(
    window.ask('drop', { files: [{ name: 'x.snapshot', bytes: new Uint8Array(bytes) }] }),
  ).rejects.toThrow(message);
  expect(window.frame.status.reason).toBe('A program is in the reader.');
});

test('what is done by hand is recorded as a job that does it again', async () => {
  await window.ask('startRecording');
  await runStarter(['0207']);
  for (const line of ['nobreak', 'deposit "W 1" 7', 'go']) await command(line);
  await stopped('Stop 8888');
  const files = unzipSync((await window.ask('finishRecording')).bytes);
  for (const [name, bytes] of Object.entries(files))
    fs.writeFileSync(join(folder.path, name), bytes);
  const { stdout, status } = univac(['do', join(folder.path, 'recording.job')]);
  expect([status, stdout.trim().split(/\s+/).map(Number), await printed()]).toEqual([
    0,
    [1, 64, 81, 100],
    [1, 64, 81, 100],
  ]);
});

test('slow motion shows a time inside the latest instruction', async () => {
  for (const line of ['machine ss90', 'deposit 0 0000000000']) await command(line);
  await window.ask('slowDown', { times: 5000 });
  await command('go 0');
  await window.until(() => window.frame.drum.steps.length > 0);
  const {
    now,
    drum: { wordTime, steps },
  } = window.frame;
  expect([now / wordTime >= steps.at(-1).fetchedAt, now / wordTime < steps.at(-1).nextAt]).toEqual([
    true,
    true,
  ]);
});
