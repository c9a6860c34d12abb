// Snapshots and workspaces made to do harm, or damaged by chance.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { MODELS } from '../../machines/catalog.ts';
import { InputError } from '../../machines/basics/errors.ts';
import { fromBytes, toBytes } from '../../machines/protocol/codec.ts';
import { Bench, encode, fromHex } from '../../machines/testing/bench.ts';
import { mutated, pick, seededRandom } from '../../machines/testing/mutation.ts';
import { scratchFolder } from '../testing/processes.ts';
import { Window } from '../testing/window.ts';
import { Host } from './host.ts';
import { libraryJob, libraryOf } from './library.ts';
import { hashOf } from '../workspace/packing.ts';
import { Session } from '../worker/session.ts';
import { writeSnapshotFile } from '../workspace/snapshot-file.ts';

const MEGABYTE = 1024 * 1024;

let folder, host;
beforeEach(() => void (folder = scratchFolder()));
afterEach(async () => {
  vi.useRealTimers();
  await host?.close();
  host = undefined;
  folder.remove();
});

async function open() {
  await host?.close();
  host = new Host(folder.path);
  return Window.onHost(host);
}

const drop = (window, bytes) =>
  window.ask('drop', { files: [{ name: 'x.snapshot', bytes: new Uint8Array(bytes) }] });

/** Gzip files can be joined end to end, so a large one is quick to make. */
const repeated = (start, byte, megabytes) =>
  Buffer.concat([
    gzipSync(fromHex(start)),
    ...Array(megabytes).fill(gzipSync(Buffer.alloc(MEGABYTE, byte))),
  ]);

function tampered(change) {
  const snapshot = fromBytes(toBytes(new Bench('9300').station.snapshot()));
  change(snapshot);
  return writeSnapshotFile(snapshot);
}

const withCommand = (command) =>
  tampered(({ job }) => (job.job.commands = [{ place: '', command }]));

test.each([
  [
    '16 million empty records',
    () => repeated('DD 01000000', 0x80, 16),
    'over the limit of 256 MB in memory',
  ],
  [
    'a gigabyte of tape',
    () => repeated('92 81 A464617461 C6 20000000', 0, 1024),
    'over the limit of 512 MB',
  ],
  [
    'text for its clock',
    () => tampered(({ machine }) => (machine.clock.now = '1')),
    'clock › now is not',
  ],
  [
    'text for a breakpoint',
    () => tampered((room) => (room.breakpoints = ['1'])),
    'breakpoints › 0 is not',
  ],
  [
    'a command that does not exist',
    () => withCommand({ verb: 'attach' }),
    'has no verb that is known',
  ],
  [
    'a job that changes the model',
    () => withCommand({ verb: 'machine', id: '1107', options: {} }),
    'another room',
  ],
])(
  'a snapshot with %s is refused, is not shelved, and leaves the room',
  async (_what, make, cause) => {
    const window = await open();
    await expect(drop(window, make())).rejects.toThrow(new RegExp(`^x.snapshot: .*${cause}`));
    expect(window.shelf).toEqual([]);
    await window.finish();
  },
);

test('a snapshot opens with the real contents of its tape and its long deck', async () => {
  const window = await open();
  const block = { data: new Uint8Array(3 * MEGABYTE).fill(7) };
  const cards = Array(3000).fill('\u0001'.repeat(80));
  const { station } = new Bench('9300');
  station.media.load('tape1', { kind: 'reel', blocks: [block] }, 'reel');
  station.media.load('reader', { kind: 'deck', cards }, 'deck');
  await drop(window, writeSnapshotFile(station.snapshot()));
  expect((await window.read(window.unit('reader', 'input'))).cards).toEqual(cards);
  expect(hashOf((await window.read(window.unit('tape1'))).blocks[0].data)).toBe(hashOf(block.data));
});

describe('a worker that stops answering', () => {
  const hang = () => (host.thread('9300').worker.postMessage = () => {});

  test('is replaced, with its machine as last saved', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const window = await open();
    await window.ask('drop', { files: [{ name: 'a.txt', bytes: encode('KEPT') }] });
    await host.save();
    hang();
    vi.advanceTimersByTime(16_000);
    vi.useRealTimers();
    await window.until(() =>
      window.notices.some((text) => /stopped answering.*back as it was/.test(text)),
    );
    expect((await window.read(window.unit('reader', 'input'))).cards.length).toBe(1);
  });

  test('does not keep the host from quitting', async () => {
    await open();
    hang();
    expect(await host.close()).toBe(true);
    host = undefined;
  });
});

test('a shelf item that is no medium, or no file, gives its reason', async () => {
  const window = await open();
  const ids = [
    { kind: 'deck', cards: [7] },
    { kind: 'deck', cards: [] },
  ].map((medium) => host.shelf.add('odd', medium));
  await host.save();
  const path = join(folder.path, 'objects', hashOf(toBytes({ kind: 'deck', cards: [] })));
  fs.rmSync(path);
  fs.mkdirSync(path);
  await expect(window.read({ shelf: ids[0] })).rejects.toThrow(
    /^odd: .*damaged.*cards › 0 is not a card/,
  );
  await expect(window.read({ shelf: ids[1] })).rejects.toThrow('it is not a plain file');
});

test.each(MODELS)('$id: a save with any object damaged is refused, or else resumes', (model) => {
  vi.useFakeTimers();
  let packed;
  const session = new Session(model.id, (event) => (packed = event.packed ?? packed));
  session.startJob(libraryJob(model, libraryOf(model)[0].id), false);
  session.save();
  let refusals = 0;
  for (let seed = 0; seed < 40; seed++) {
    const random = seededRandom(seed);
    const victim =
      seed % 2
        ? pick(random, packed.objects)
        : packed.objects.find(({ hash }) => hash === packed.root);
    const flipped = victim.bytes.with(random(victim.bytes.length), random(256));
    const bytes =
      seed % 3 ? toBytes(mutated(random, fromBytes(victim.bytes), undefined, 1).changed) : flipped;
    const objects = packed.objects.map((each) => (each === victim ? { ...victim, bytes } : each));
    try {
      const resumed = new Session(model.id, () => {});
      resumed.resume({ ...packed, objects });
      resumed.watch(true);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals++;
    }
    vi.clearAllTimers();
  }
  expect(refusals).toBeGreaterThan(5);
});
