// The original decks, dropped in no particular order, with the reference jobs' own inputs.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { readCardFile, writeCardFile } from '../../machines/media/cards/card-file.ts';
import { needsShared, sharedBytes, sharedText } from '../../machines/testing/shared.ts';
import { scratchFolder, ROOT } from '../testing/processes.ts';
import { Window } from '../testing/window.ts';
import { Host } from './host.ts';

let folder, host, window;
beforeEach(async (context) => {
  folder = scratchFolder();
  host = new Host(folder.path);
  needsShared(context);
  window = await Window.onHost(host);
});
afterEach(async () => {
  await host.close();
  folder.remove();
});

const file = (path) => ({
  name: path.replace(/.*\//, ''),
  bytes: sharedBytes(`decks/9200/${path}`),
});
const cardsOf = (path) => readCardFile(path, file(path).bytes).cards;
const listing = (name) => sharedText(`decks/9200/expected/${name}.lst`).split('\n').slice(0, -1);
const drop = (paths, to?) => window.ask('drop', { to, files: paths.map(file) });
const printed = async () =>
  (await window.read(window.unit('printer'))).strikes.map(({ text }) => text);
const punched = async () => (await window.read(window.unit('punch'))).cards;
const RPG = [6, 2, 4, 1, 5, 3].map((part) => `rpg_compiler_part${part}.h16`);

async function accept(offer) {
  await window.ask('setSpeed', { speed: 'max' });
  await window.ask('runDropped', { offer });
  await window.until(() => window.frame.isDemonstrating);
  await window.until(() => !window.frame.isDemonstrating);
  expect(window.notices.filter((text) => !text.includes('loaded at 0400'))).toEqual([]);
}

test('a deck is known in any format and under any name, and is shelved once', async () => {
  const disguised = {
    name: 'mystery',
    bytes: writeCardFile('a.cbn', cardsOf('9200_16K_assembler_pass1.h16').slice(0, -2)).bytes,
  };
  const { files } = await window.ask('drop', {
    files: [disguised, file('9200_16K_assembler_pass1.h16')],
  });
  expect([
    ...files.flatMap(({ found }) => found.originals),
    ...window.shelf.map(({ name }) => name),
  ]).toEqual(Array(3).fill('UNIVAC 9200 assembler, pass 1'));
  await drop(['9200_16K_assembler_pass2.h16', 'expected/squares.asm']);
  await accept('assemble');
  expect([await printed(), await punched()]).toEqual([
    listing('squares'),
    cardsOf('expected/squares.h16'),
  ]);
});

test('RPG source says what it lacks, and with the compiler and its data gives the report', async () => {
  expect((await drop(['expected/sales.rpg'])).offers[0].missing).toHaveLength(6);
  const archive = zipSync(Object.fromEntries(RPG.map((name) => [name, file(name).bytes])));
  expect(
    (await window.ask('drop', { to: 'shelf', files: [{ name: 'rpg.zip', bytes: archive }] }))
      .offers,
  ).toMatchObject([{ id: 'rpg-compile', missing: [] }]);
  expect((await drop(['expected/sales-data.asc'])).offers[0].id).toBe('rpg-run');
  await accept('rpg-run');
  expect([await printed(), window.frame.status.haltCode]).toEqual([listing('sales-run'), 0x1fff]);
  const kept = await Promise.all(
    window.shelf.slice(0, 2).map(({ id }) => window.read({ shelf: id })),
  );
  expect([kept[0].strikes.map(({ text }) => text), kept[1].cards]).toEqual([
    listing('sales'),
    cardsOf('expected/sales.h16'),
  ]);
});

test('object decks are linked, with or without control cards, and run', async () => {
  await drop(['linker.h16', 'rpg_compiler_part1.h16'], 'shelf');
  await drop(
    ['link-head.asc', 'squares.h16', 'print.h16', 'link-end.asc'].map((name) => `expected/${name}`),
  );
  await accept('link');
  expect(await punched()).toEqual(cardsOf('expected/link.h16'));
  for (const offer of ['link-run', 'object']) {
    await drop(['expected/squares.h16', 'expected/print.h16']);
    await accept(offer);
    expect((await printed()).slice(-13)).toEqual(listing('squares-run'));
  }
});

test('the macro pass gets its library, its blank card and the source', async () => {
  await drop(['expected/macro-calls.asm', 'all_mac.h16', 'macro_prepass.h16']);
  await accept('macro-pass');
  expect(await punched()).toEqual(cardsOf('expected/macro.h16'));
});

test("the dump shows the last program's storage", async () => {
  await window.finish();
  await drop(['memory_dump.h16']);
  window.notices.length = 0;
  await accept('dump');
  // The poster's pattern for the letter A.
  expect((await printed()).join('').replaceAll(' ', '')).toContain('C10E1111');
});

describe('on the commercial 1005', () => {
  const original = (name) => ({ name, bytes: sharedBytes(`decks/1005/1005_${name}.h16`) });
  const text = (name, contents) => ({ name, bytes: new TextEncoder().encode(contents) });
  const offersFor = async (...files) =>
    (await window.ask('drop', { files })).offers.map(({ id }) => id);
  const triangle = text(
    'triangle.asm3',
    readFileSync(`${ROOT}/assets/library/1005/triangle.asm3`, 'utf8'),
  );
  beforeEach(() => window.show('1005-commercial'));

  test('the three passes are run on a dropped source, and give what our assembler gives', async () => {
    await window.ask('drop', { to: 'shelf', files: [original('asm_buff')] });
    await offersFor(triangle);
    await accept('source');
    const ours = await printed();
    expect(await offersFor(triangle)).toEqual(['source', '1005-assembler-run', '1005-assembler']);
    await accept('1005-assembler-run');
    expect([(await printed()).slice(-ours.length), ours.length > 30]).toEqual([ours, true]);
  });

  test('plain data draws no offer of a lister that is absent, and joins the source before it', async () => {
    const data = text('data.txt', 'ONE\nTWO');
    expect(await offersFor(data)).toEqual([]);
    await window.ask('drop', { to: 'shelf', files: [original('list_8080')] });
    await offersFor(triangle);
    expect(await offersFor(data)).toContain('source');
  });

  test('the portrait is offered, and printed', async () => {
    expect(await offersFor(original('jfk_head'))).toEqual(['1005-kennedy']);
    await accept('1005-kennedy');
    const lines = sharedText('decks/1005/expected/jfk.txt').split(/[\n\f]/);
    expect((await printed()).filter(Boolean)).toEqual(lines.filter(Boolean));
  });
});
