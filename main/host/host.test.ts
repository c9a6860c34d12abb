import * as fs from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { interpret } from '../../machines/media/cards/codes.ts';
import { encode, fromHex, textCards } from '../../machines/testing/bench.ts';
import { library, scratchFolder, startServing } from '../testing/processes.ts';
import { Window } from '../testing/window.ts';
import { Host } from './host.ts';

const disk = vi.hoisted(() => ({ failure: undefined }));
vi.mock('../files/whole-file.ts', async (original) => {
  const writer = await original();
  const writeWholeFileAsync = (...words) =>
    disk.failure
      ? Promise.reject(Object.assign(new Error(), { code: disk.failure }))
      : writer.writeWholeFileAsync(...words);
  return { ...writer, writeWholeFileAsync };
});

let folder, host;
const inFolder = (...names) => join(folder.path, ...names);
const file = (name, text) => ({ name, bytes: typeof text === 'string' ? encode(text) : text });
const libraryFile = (name) => file(name, new Uint8Array(fs.readFileSync(library(name))));
const texts = ({ cards }) => cards.map((card) => interpret(card).trimEnd());
const READER = { machine: '9300', unit: 'reader' };

async function open() {
  await host?.close();
  host = new Host(inFolder('workspace'));
  return Window.onHost(host);
}

beforeEach(() => void (folder = scratchFolder()));
afterEach(async () => {
  disk.failure = undefined;
  await host?.close();
  host = undefined;
  folder.remove();
});

test('a window that has stopped drawing is sent only the frames that answer its controls', async () => {
  const window = await open();
  window.isStalled = true;
  await window.ask('setSpeed', { speed: '10x' });
  await window.ask('setSpeed', { speed: 'max' });
  const answer = window.frame;
  expect(answer.speed).toBe('max');
  await window.ask('demonstrate', { isOn: true });
  await window.until(async () => (await window.read(window.unit('printer'))).strikes.length > 0);
  expect(window.frame).toBe(answer);
  window.isStalled = false;
  for (let unshown = 3; unshown > 0; unshown--) await window.ask('frameShown');
  await window.until(() => window.frame.units.printer.strikeCount > 0);
});

describe('dropping files', () => {
  test('a new machine has a program ready, which gives way to the first deck dropped', async () => {
    const window = await open();
    expect(window.frame).toMatchObject({ title: 'Poster', nextStep: { control: 'reader-feed' } });
    const receipt = await window.ask('drop', {
      to: READER,
      files: [file('a.txt', 'ONE'), file('b.pdf', '%PDF-1.4\n'), file('a.txt', 'TWO')],
    });
    expect(receipt.files.map(({ found }) => found?.description)).toEqual([
      'text, code 029',
      undefined,
      'text, code 029',
    ]);
    expect(texts(await window.read(window.unit('reader', 'input')))).toEqual(['ONE', 'TWO']);
  });

  test('with no target, what the reader cannot take goes on the shelf', async () => {
    const window = await open();
    const files = [file('wide.t90', 'NINETY'), file('reel', fromHex('01000000A00007'))];
    const receipt = await window.ask('drop', { files });
    expect(receipt.files.map(({ found }) => found.destination)).toEqual(['shelf', 'shelf']);
  });

  test('a guess can be changed, and the stack keeps its order', async () => {
    const window = await open();
    await window.ask('drop', { to: READER, files: [file('a', '+'), file('b', '+')] });
    await window.ask('reread', { index: 0, choice: { format: 'text', code: 'fieldata' } });
    expect(texts(await window.read(window.unit('reader', 'input')))).toEqual(['&', '+']);
  });

  test('source is offered to the assembler, with the other files as its data', async () => {
    const window = await open();
    const { offers } = await window.ask('drop', {
      files: ['payroll.txt', 'payroll.asm'].map(libraryFile),
    });
    await window.ask('runDropped', { offer: 'source' });
    await window.finish();
    expect([offers[0].id, (await window.read(window.unit('printer'))).strikes.at(-1).text]).toEqual(
      ['source', expect.stringContaining('ALL DEPARTMENTS')],
    );
  });

  test('a job reads only from its own folder down, and saves only to the shelf', async () => {
    fs.mkdirSync(inFolder('job'));
    fs.writeFileSync(inFolder('outside.txt'), 'OUTSIDE');
    fs.writeFileSync(inFolder('job', 'inside.txt'), 'INSIDE');
    fs.writeFileSync(inFolder('job', 'bad.job'), 'machine 9300\nattach reader ../outside.txt');
    fs.writeFileSync(
      inFolder('job', 'good.job'),
      'machine 9300\nattach reader inside.txt\nblanks reader 1\npress reader-feed\npress reader-feed\nsave reader ../out.txt\nattach punch ../out.txt',
    );
    const window = await open();
    host.openPaths([inFolder('job', 'bad.job')]);
    await window.until(() =>
      window.notices.some((text) => text.includes("outside the job's folder")),
    );
    host.openPaths([inFolder('job', 'good.job')]);
    await window.until(() => window.frame.title === 'good');
    await window.demonstrate();
    await window.until(() => window.shelf.length > 0);
    expect([window.shelf[0].name, fs.existsSync(inFolder('out.txt'))]).toEqual([
      '../out.txt',
      false,
    ]);
    expect(texts(await window.read(window.unit('punch', 'input')))).toEqual(['INSIDE']);
  });
});

describe('the shelf', () => {
  test("a new job shelves the last one's output, and media go between machines", async () => {
    const window = await open();
    await window.ask('startLibraryJob', { job: 'reproduce' });
    await window.finish();
    await window.ask('startLibraryJob', { job: 'primes' });
    expect(window.shelf.map(({ name, length }) => [name, length])).toEqual([
      ['Deck reproducer: listing', 14],
      ['Deck reproducer: punch stacker', 12],
    ]);
    await window.ask('carry', {
      from: { shelf: window.shelf[1].id },
      to: { machine: '9200', unit: 'reader' },
    });
    await window.show('9200');
    await window.ask('carry', { from: window.unit('reader', 'input'), to: READER });
    await window.show('9300');
    expect([
      (await window.read(window.unit('reader', 'input'))).cards.length,
      window.shelf.length,
    ]).toEqual([12, 2]);
  });

  test('source carried from the shelf to the reader is offered to the assembler', async () => {
    const window = await open();
    await window.ask('drop', { to: 'shelf', files: [libraryFile('primes.asm')] });
    await window.ask('carry', { from: { shelf: window.shelf[0].id }, to: READER });
    expect(window.receipt.offers[0].id).toBe('source');
    await window.ask('runDropped', { offer: 'source' });
    await window.finish();
    expect(window.frame.status.haltCode).toBe(0x1fff);
  });

  test('what a unit refuses ends on the shelf', async () => {
    const window = await open();
    await expect(
      window.ask('carry', {
        from: window.unit('reader', 'input'),
        to: { machine: '9300', unit: 'tape1' },
      }),
    ).rejects.toThrow('on the shelf instead');
    expect(window.shelf).toMatchObject([{ kind: 'deck' }]);
  });

  test('every kind of medium, with its name and edits, is there after a restart', async () => {
    let window = await open();
    const files = [
      file('deck.txt', 'A\nB'),
      file('reel.aws', fromHex('01000000A00007')),
      file('tape.ptp', fromHex('0080FF')),
      file('paper.asa', '1TOP\n+___'),
    ];
    await window.ask('drop', { to: 'shelf', files });
    const deck = window.shelf.at(-1).id;
    await window.ask('spliceDeck', { shelf: deck, start: 1, remove: 0, insert: textCards('NEW') });
    await window.ask('rename', { shelf: deck, name: '<b>Mine</b>' });
    window = await open();
    const exported = window.shelf.map(({ id }, index) =>
      window.ask('export', { place: { shelf: id }, name: files.at(-1 - index).name, choice: {} }),
    );
    expect((await Promise.all(exported)).map(({ bytes }) => bytes)).toEqual([
      encode('1TOP\n+___\n'),
      files[2].bytes,
      files[1].bytes,
      encode('A\nNEW\nB\n'),
    ]);
    expect(window.shelf.at(-1).name).toBe('<b>Mine</b>');
  });
});

describe('the workspace', () => {
  const outputs = (window) =>
    Promise.all(
      ['printer', 'reader', 'tape1', 'tape2', 'tape3', 'tape4'].map((unit) =>
        window.read(window.unit(unit)),
      ),
    );

  test.each(['SIGKILL', 'SIGTERM'])(
    "a job cut off by %s resumes, and its output equals an unbroken run's",
    async (signal) => {
      const unbroken = await open();
      await unbroken.ask('startLibraryJob', { job: 'tape-sort' });
      await unbroken.finish();

      const serve = () => startServing(['serve', '--workspace', inFolder('other')]);
      let server = await serve();
      let window = await Window.onServer(server.url);
      await window.ask('startLibraryJob', { job: 'tape-sort' });
      await window.demonstrate('10x');
      await window.until(() => window.frame.units.tape3.blockCount > 0);
      await window.ask('setSpeed', { speed: 'true' });
      const manifest = () => fs.readFileSync(inFolder('other', 'workspace.json'), 'utf8');
      for (let saves = 0; saves < 2; saves++) {
        const before = manifest();
        await window.until(() => manifest() !== before);
      }
      await server.stop(signal);

      server = await serve();
      try {
        window = await Window.onServer(server.url);
        expect(window.frame).toMatchObject({ title: 'Tape sort', status: { state: 'running' } });
        expect(window.frame.units.tape3.blockCount).toBeGreaterThan(0);
        await window.finish();
        expect([await outputs(window), window.notices]).toEqual([await outputs(unbroken), []]);
      } finally {
        await server.stop();
      }
    },
  );

  function openStored(archive) {
    fs.mkdirSync(inFolder('workspace', 'objects'), { recursive: true });
    const stored = unzipSync(fs.readFileSync(new URL(`../testing/${archive}`, import.meta.url)));
    for (const [name, bytes] of Object.entries(stored))
      fs.writeFileSync(inFolder('workspace', name), bytes);
    return open();
  }

  test.each([
    ['1005-commercial', '1-families', 'triangle'],
    ['1005-federal', '1-families', 'tape-file'],
    ['1103a', '1-families', 'reverse'],
    ['ss90', '2', 'triangle'],
    ['1107', '2', 'pendulums'],
    ['1100-60', '2', 'mandelbrot'],
    ['cp642b', '2', 'plot'],
    ['csp', '2', 'symbiont'],
    ['uyk20', '2', 'rose'],
  ])(
    'a %s stored in mid-job in format %s prints what a fresh run prints',
    async (model, format, job) => {
      const window = await (await openStored(`workspace-format-${format}.zip`)).show(model);
      // These were stored paused.
      if (format === '2') await window.ask('command', { line: 'go' });
      const finished = async () => {
        await window.finish();
        const { strikes } = await window.read(window.unit('printer'));
        if (!['1100-60', 'csp'].includes(model)) return strikes;
        // These runs began before the executive printed a banner and an account.
        const isAccount = (text) =>
          /^(=+$|SPERRY UNIVAC 1100|RUNID:|DATE:|TIME:|START:)/.test(text);
        return strikes.map(({ text }) => text).filter((text) => !isAccount(text));
      };
      const resumed = await finished();
      await window.ask('startLibraryJob', { job });
      await window.until(() => window.frame.status.state === 'stopped');
      expect([resumed.length > 10, resumed, window.notices]).toEqual([true, await finished(), []]);
    },
  );

  test('a stored workspace of format 2 has its source, and its snapshot opens', async () => {
    const window = await openStored('workspace-format-2.zip');
    const [source, snapshot] = ['Kept source', 'Kept room'].map((wanted) =>
      window.shelf.find(({ name }) => name === wanted),
    );
    expect(await window.ask('readSource', { shelf: source.id })).toBe('1\n9\n');
    await window.show('ss90');
    await window.ask('command', { line: 'go' });
    await window.finish();
    const printed = () => window.read(window.unit('printer'));
    const resumed = await printed();
    await window.ask('openSnapshot', { shelf: snapshot.id });
    await window.until(
      () => window.frame.title === 'Kept room' && window.frame.status.state === 'halted',
    );
    expect([await printed(), window.notices]).toEqual([resumed, []]);
  });

  test('a stored workspace of format 1 opens whole, and its job runs to the end', async () => {
    const window = await openStored('workspace-format-1.zip');
    const exported = window.shelf.map(({ id, name }) =>
      window.ask('export', { place: { shelf: id }, name, choice: {} }),
    );
    expect((await Promise.all(exported)).map(({ bytes }) => bytes)).toEqual([
      encode('1TOP\n+___\n'),
      fromHex('0080FF'),
      fromHex('01000000A00007'),
      encode('A\nB\n'),
    ]);
    await window.finish();
    const names = (await window.read(window.unit('printer'))).strikes
      .filter(({ text }) => text.includes('ELEMENT'))
      .map(({ text }) => text);
    expect([names.length, names, window.notices]).toEqual([54, names.toSorted(), []]);
    expect(window.frame.units.reader.hopper).toBe(1501);
  });

  test('a crashed worker takes only its own machine back to its last save', async () => {
    const window = await open();
    await window.ask('drop', { files: [file('a.txt', 'KEPT')] });
    await host.save();
    const other = host.thread('9200').worker;
    await host.thread('9300').worker.terminate();
    await window.until(() => window.notices.some((text) => text.includes('back as it was')));
    expect([
      texts(await window.read(window.unit('reader', 'input'))),
      host.thread('9200').worker,
    ]).toEqual([['KEPT'], other]);
  });

  test.each([
    ['ENOSPC', 'the disk is full'],
    ['EROFS', 'the disk is read-only'],
  ])('%s is reported, and nothing is discarded', async (code, cause) => {
    let window = await open();
    disk.failure = code;
    await window.ask('drop', { to: 'shelf', files: [file('a.txt', 'KEPT')] });
    await window.until(() => window.trouble?.includes(cause));
    expect(texts(await window.read({ shelf: window.shelf[0].id }))).toEqual(['KEPT']);
    disk.failure = undefined;
    await window.until(() => window.trouble === null);
    window = await open();
    expect(texts(await window.read({ shelf: window.shelf[0].id }))).toEqual(['KEPT']);
  });

  test('a folder that cannot be made is reported, and the machines still work', async () => {
    fs.writeFileSync(inFolder('workspace'), 'a file');
    const window = await open();
    await window.until(() => window.trouble);
    await window.finish();
    expect(fs.readFileSync(inFolder('workspace'), 'utf8')).toBe('a file');
  });

  async function reopenAfter(damage) {
    await open();
    await host.close();
    host = undefined;
    damage(JSON.parse(fs.readFileSync(inFolder('workspace', 'workspace.json'), 'utf8')));
    const window = await open();
    const aside = fs.readdirSync(inFolder('workspace')).find((name) => name.startsWith('damaged-'));
    return {
      window,
      aside: (...names) => fs.readFileSync(inFolder('workspace', aside, ...names), 'utf8'),
    };
  }

  test('a damaged manifest is set aside, not overwritten', async () => {
    const { window, aside } = await reopenAfter(() =>
      fs.writeFileSync(inFolder('workspace', 'workspace.json'), '{"form'),
    );
    expect([window.notices, aside('workspace.json')]).toEqual([
      [expect.stringContaining('was damaged')],
      '{"form',
    ]);
  });

  test("a damaged machine's files are set aside, and it starts afresh", async () => {
    let root;
    const { window, aside } = await reopenAfter(({ machines }) =>
      fs.writeFileSync(inFolder('workspace', 'objects', (root = machines['9300'].root)), 'bad'),
    );
    expect([window.notices, aside('objects', root), window.frame.title]).toEqual([
      [expect.stringContaining('could not be resumed')],
      'bad',
      'Poster',
    ]);
  });

  test("a newer release's workspace is left as it is", async () => {
    const { window } = await reopenAfter(() =>
      fs.writeFileSync(inFolder('workspace', 'workspace.json'), '{"format":99}'),
    );
    expect([await host.save(), window.trouble]).toEqual([
      false,
      expect.stringContaining('a newer release'),
    ]);
    expect(fs.readFileSync(inFolder('workspace', 'workspace.json'), 'utf8')).toBe('{"format":99}');
  });
});
