// A user brings files of their own: what is offered, what is kept, and what the room then says.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { writeMedium } from '../../machines/media/medium-file.ts';
import { encode } from '../../machines/testing/bench.ts';
import { library, scratchFolder } from '../testing/processes.ts';
import { Window } from '../testing/window.ts';
import { Host } from './host.ts';

let folder, host, window;
beforeAll(async () => {
  folder = scratchFolder();
  host = new Host(folder.path);
  window = await Window.onHost(host);
  await window.show('1107');
  await window.ask('setSpeed', { speed: 'max' });
});
beforeEach(() => window.ask('discardMany', { items: window.shelf.map(({ id }) => id) }));
afterAll(async () => {
  await host.close();
  folder.remove();
});

const file = (name, text) => ({ name, bytes: typeof text === 'string' ? encode(text) : text });
const drop = (files, to?) => window.ask('drop', { files, to });
const names = () => window.shelf.map(({ name, job }) => (job ? `${job} / ${name}` : name));

async function run(offer = 'source') {
  const { generation } = window.frame;
  await window.ask('runDropped', { offer });
  await window.until(
    () => window.frame.generation > generation && window.frame.status.state === 'halted',
  );
  return (await window.read(window.unit('printer'))).strikes.map(({ text }) => text.trim());
}

const SHOW_TAPE = file('show.f', "      READ (1, '(I6)') N\n      PRINT *, N + 1\n      END\n");
/** One block of six Fieldata characters: the digits of 000041. */
const block = { data: Uint8Array.of(0o60, 0o60, 0o60, 0o60, 0o64, 0o61), isBad: false };
const TAPE = file(
  'mine.tap',
  writeMedium('mine.tap', { kind: 'reel', blocks: [block, 'mark'] }).bytes,
);

test('a tape that came with the source is mounted, and stays on for the next', async () => {
  await drop([SHOW_TAPE, TAPE], { machine: '1107', unit: 'reader' });
  expect(await run()).toEqual(['42']);
  expect(window.frame.made).toEqual([{ unit: 'printer', kind: 'listing', length: 1 }]);
  await drop([SHOW_TAPE]);
  expect(await run()).toEqual(['42']);
  expect(window.frame.units.tape1.reelName).toBe('mine.tap');
  expect(names().toSorted()).toEqual(['mine.tap', 'show.f', 'show.f / show.f: listing']);
});

test('after a drop the room speaks of that, and not of the last job', async () => {
  const { mistakes, offers } = await drop([file('notes.txt', 'HELLO\n')]);
  expect([mistakes, offers.filter(({ id }) => id.startsWith('source'))]).toEqual([undefined, []]);
  await window.until(() => window.frame.status.reason === 'notes.txt is on the reader.');
  expect([window.frame.title, window.frame.status.state]).toEqual([null, 'stopped']);
});

test("a source's errors are shown with their lines, and it waits on the shelf as it was typed", async () => {
  const text = 'c Mixed Case\n      x = (1 +\n      end\n';
  const { mistakes, offers } = await drop([file('bad.f', text)]);
  expect(mistakes).toMatchObject({
    name: 'bad.f',
    count: 1,
    first: [{ line: 2, text: '      x = (1 +' }],
  });
  expect(offers.find(({ id }) => id === 'source').isInVain).toBe(true);
  expect(await window.ask('readSource', { shelf: mistakes.shelf })).toBe(text);
});

test("another model's source says whose it is, without a wall of errors", async () => {
  const { offers, mistakes } = await drop([
    file('primes.asm', new Uint8Array(readFileSync(library('primes.asm')))),
  ]);
  expect(offers[0].title).toMatch(/^Carry this source to the UNIVAC 9[23]00 and run it$/);
  expect(mistakes).toBeUndefined();
});

test('an archive counts the decks inside its folder', async () => {
  const decks = Object.fromEntries(
    [1, 2, 3].map((each) => [`box/${each}.txt`, encode(`CARD ${each}`)]),
  );
  const { files } = await drop([file('box.zip', zipSync(decks))], 'shelf');
  expect(files[0].found.description).toBe('ZIP of 3 files');
});

test('discarding many is undone, in their order, even after a save', async () => {
  await drop(
    ['a', 'b', 'c'].map((name) => file(name, name)),
    'shelf',
  );
  const [c, b, a] = window.shelf.map(({ id }) => id);
  await host.save();
  expect(await window.ask('discardMany', { items: [a, c] })).toBe(2);
  await window.ask('discardMany', { items: [b] });
  await host.save();
  expect(await window.ask('undoDiscard')).toBe(2);
  await window.ask('undoDiscard');
  expect(names()).toEqual(['c', 'b', 'a']);
  expect((await window.read({ shelf: a })).cards).toHaveLength(1);
});

test('the editor saves a listing in spite of errors, but no object deck', async () => {
  const save = (part, text) => window.ask('translateSource', { name: 'x.f', text, part });
  const listing = await save('listing', '      X = (\n      END');
  expect([listing.name, new TextDecoder().decode(listing.bytes)]).toEqual([
    'x.txt',
    expect.stringContaining('LINE 1, COLUMN'),
  ]);
  await expect(save('object', '      X = (\n      END')).rejects.toThrow('x.f:1:');
  expect((await save('object', '      END')).name).toBe('x.h16');
});
