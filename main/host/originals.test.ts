// The original decks, dropped in no particular order, with the reference jobs' own inputs.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { objectCards } from '../../machines/families/9200/testing/reference-inputs.ts';
import { writeCardFile } from '../../machines/media/cards/card-file.ts';
import {
  ALL_1005,
  ALL_9200,
  needs,
  originalBytes,
  originalDeck,
} from '../../machines/testing/originals.ts';
import {
  digestOf,
  REFERENCE_1005,
  REFERENCE_9200 as REFERENCE,
  referenceInput,
} from '../../machines/testing/references.ts';
import { scratchFolder, ROOT } from '../testing/processes.ts';
import { Window } from '../testing/window.ts';
import { Host } from './host.ts';

let folder, host, window;
beforeEach(async () => {
  folder = scratchFolder();
  host = new Host(folder.path);
  window = await Window.onHost(host);
});
afterEach(async () => {
  await host.close();
  folder.remove();
});

/** An original deck, one of our inputs, or the object deck of one. */
function bytesOf(name) {
  if (ALL_9200.includes(name)) return originalBytes(name);
  if (name.endsWith('.h16')) return writeCardFile(name, objectCards(name.slice(0, -4))).bytes;
  return new Uint8Array(readFileSync(referenceInput(name)));
}

const file = (name) => ({ name, bytes: bytesOf(name) });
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

describe('on the 9300', () => {
  beforeEach(needs(...ALL_9200));

  test('a deck is known in any format and under any name, and is shelved once', async () => {
    const disguised = {
      name: 'mystery',
      bytes: writeCardFile('a.cbn', originalDeck('9200_16K_assembler_pass1.h16').slice(0, -2))
        .bytes,
    };
    const { files } = await window.ask('drop', {
      files: [disguised, file('9200_16K_assembler_pass1.h16')],
    });
    expect([
      ...files.flatMap(({ found }) => found.originals),
      ...window.shelf.map(({ name }) => name),
    ]).toEqual(Array(3).fill('UNIVAC 9200 assembler, pass 1'));
    await drop(['9200_16K_assembler_pass2.h16', 'squares.asm']);
    await accept('assemble');
    expect([await printed(), await punched()].map(digestOf)).toEqual([
      REFERENCE['squares printed'],
      REFERENCE['squares punched'],
    ]);
  });

  test('RPG source says what it lacks, and with the compiler and its data gives the report', async () => {
    expect((await drop(['sales.rpg'])).offers[0].missing).toHaveLength(6);
    const archive = zipSync(Object.fromEntries(RPG.map((name) => [name, file(name).bytes])));
    expect(
      (await window.ask('drop', { to: 'shelf', files: [{ name: 'rpg.zip', bytes: archive }] }))
        .offers,
    ).toMatchObject([{ id: 'rpg-compile', missing: [] }]);
    expect((await drop(['sales-data.asc'])).offers[0].id).toBe('rpg-run');
    await accept('rpg-run');
    expect([digestOf(await printed()), window.frame.status.haltCode]).toEqual([
      REFERENCE['sales-run printed'],
      0x1fff,
    ]);
    const kept = await Promise.all(
      window.shelf.slice(0, 2).map(({ id }) => window.read({ shelf: id })),
    );
    expect([kept[0].strikes.map(({ text }) => text), kept[1].cards].map(digestOf)).toEqual([
      REFERENCE['sales printed'],
      REFERENCE['sales punched'],
    ]);
  });

  test("a failed RPG compile shows the compiler's own diagnostic", async () => {
    const text = new TextDecoder().decode(bytesOf('sales.rpg')).replaceAll('ADD ', 'AXD ');
    await drop(RPG, 'shelf');
    await window.ask('drop', {
      files: [{ name: 'wrong.rpg', bytes: new TextEncoder().encode(text) }],
    });
    await window.ask('setSpeed', { speed: 'max' });
    await window.ask('runDropped', { offer: 'rpg-compile' });
    await window.until(() => window.notices.length > 0);
    expect(window.notices[0]).toContain('fatal errors.\nOPERATION CODE INVALID. CARD NUMBER 4 5');
  });

  test('object decks are linked, with or without control cards, and run', async () => {
    await drop(['linker.h16', 'rpg_compiler_part1.h16'], 'shelf');
    await drop(['link-head.asc', 'squares.h16', 'print.h16', 'link-end.asc']);
    await accept('link');
    expect(digestOf(await punched())).toEqual(REFERENCE['link punched']);
    for (const offer of ['link-run', 'object']) {
      await drop(['squares.h16', 'print.h16']);
      await accept(offer);
      expect(digestOf((await printed()).slice(-13))).toEqual(REFERENCE['squares-run printed']);
    }
  });

  test('the macro pass gets its library, its blank card and the source', async () => {
    await drop(['macro-calls.asm', 'all_mac.h16', 'macro_prepass.h16']);
    await accept('macro-pass');
    expect(digestOf(await punched())).toEqual(REFERENCE['macro punched']);
  });

  test("the dump shows the last program's storage", async () => {
    await window.finish();
    await drop(['memory_dump.h16']);
    window.notices.length = 0;
    await accept('dump');
    // The poster's pattern for the letter A.
    expect((await printed()).join('').replaceAll(' ', '')).toContain('C10E1111');
  });
});

describe('on the commercial 1005', () => {
  const original = (name) => ({ name, bytes: originalBytes(`1005_${name}.h16`) });
  const text = (name, contents) => ({ name, bytes: new TextEncoder().encode(contents) });
  const offersFor = async (...files) =>
    (await window.ask('drop', { files })).offers.map(({ id }) => id);
  const triangle = text(
    'triangle.asm3',
    readFileSync(`${ROOT}/assets/library/1005/triangle.asm3`, 'utf8'),
  );
  beforeEach(needs(...ALL_1005));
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
    expect((await offersFor(data)).filter((id) => !id.startsWith('library-'))).toEqual([]);
    await window.ask('drop', { to: 'shelf', files: [original('list_8080')] });
    await offersFor(triangle);
    expect(await offersFor(data)).toContain('source');
  });

  test('the portrait is offered, and printed', async () => {
    expect(await offersFor(original('jfk_head'))).toEqual(['1005-kennedy']);
    await accept('1005-kennedy');
    expect(digestOf((await printed()).filter(Boolean))).toBe(
      REFERENCE_1005['portrait, less empty lines'],
    );
  });
});
