// The Federal utilities, against chapter 3, part III, of the Programmers Reference.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findModel } from '../../catalog.ts';
import { Bench } from '../../testing/bench.ts';
import { libraryFolder, runUtility } from '../../testing/library.ts';
import { assembleOn } from '../../testing/sources.ts';
import { cardOfText, GLYPHS, textOfCard } from './processor/characters.ts';

const model = findModel('1005-federal');
const folder = `${libraryFolder(model)}/utilities`;
const run = (name, lines) => runUtility(model, name, lines.map(cardOfText));
const punchedBy = (bench) => bench.punched.map((card) => textOfCard(card).trimEnd());
const printedBy = (bench) => bench.lines.map((line) => line.trimEnd());
const objectOf = (file) =>
  assembleOn(model, readFileSync(file, 'utf8').trimEnd().split('\n').map(cardOfText)).object;

test('read-print-punch lists and copies', () => {
  const bench = run('read-print-punch', ['ONE', GLYPHS]);
  expect([printedBy(bench), punchedBy(bench)]).toEqual(Array(2).fill(['ONE', GLYPHS]));
});

test('number it counts from 001, and takes a new name only from a header', () => {
  const card = (number, name) => `${number.padEnd(61, '.')}${name}.`;
  const header = `${'***'.padStart(13).padEnd(61)}NEWW`;
  const old = [card('777', 'OLDD'), card('   ', 'OLDD')];
  expect(punchedBy(run('number-it', old))).toEqual([card('001', 'OLDD'), card('002', 'OLDD')]);
  expect(punchedBy(run('number-it', [header, ...old]))).toEqual([
    card('001', 'NEWW'),
    card('002', 'NEWW'),
  ]);
});

const WHOLE_CARD = `${GLYPHS.slice(1)}ABCDEFGHIJKLMNOPQ`;
const mapOf = (columns) => {
  const fields = columns.map((column) => String(column || '').padStart(2, column ? '0' : ' '));
  return [fields.slice(0, 40).join(''), fields.slice(40).join('')];
};
const inOrder = Array.from({ length: 80 }, (_, index) => index + 1);

test("duplicate does the manual's example, and stops at a second blank card", () => {
  const map = mapOf([1, 0, 5, 4, 3, ...inOrder.slice(5)]);
  const bench = run('duplicate', ['', ...map, '', 'ABCDEFG', '', 'NOT THIS']);
  expect([printedBy(bench), punchedBy(bench)]).toEqual([['A EDCFG'], ['A EDCFG']]);
});

test('duplicate can take any column, and gang punches', () => {
  const bench = run('duplicate', ['  XY', ...mapOf(inOrder.toReversed()), 'END', WHOLE_CARD]);
  expect(punchedBy(bench)).toEqual([[...WHOLE_CARD].reverse().toSpliced(2, 2, 'XY').join('')]);
});

test('a condensed deck is numbered, is shorter, and loads the same storage', () => {
  const object = objectOf(`${folder}/duplicate.asm3`);
  const bench = runUtility(model, 'condense', object);
  const storageAfter = (cards) => {
    const { machine } = new Bench(model.id).stack(cards).do('boot');
    return Array.from({ length: 3000 }, (_, at) => machine.inspector.word(at + 373).read());
  };
  expect(printedBy(bench)).toEqual(['END OF PROGRAM']);
  expect(bench.punched.length).toBeLessThan(object.length / 3);
  expect(punchedBy(bench).map((card) => Number(card.slice(0, 3)))).toEqual(
    bench.punched.map((_, index) => index + 1),
  );
  expect(storageAfter(bench.punched)).toEqual(storageAfter(object));
});

test("condense gives the manual's two errors", () => {
  const object = objectOf(`${folder}/sample.asm3`).map(textOfCard);
  const first = object.findIndex((card) => card.slice(49, 51) === ']H');
  const misplaced = object.with(first, `${object[first].slice(0, 58)}]${object[first].slice(59)}`);
  expect(printedBy(run('condense', object.slice(2)))).toEqual(['ERROR NO BEG CARD']);
  expect(printedBy(run('condense', misplaced))).toEqual(['ERROR INCORRECT INSTR CODE']);
});

test('the memory dump names 124 rows, and shows what lies in each bank', () => {
  const rows = [466, 1055, 1923, 3535];
  const literals = rows.flatMap((address) => [
    `          ORG ${String(address).padStart(4, '0')}`,
    `          +31 ${GLYPHS.slice(33)}`,
  ]);
  const source = [
    '          BEG',
    ...literals,
    '          STA',
    '      GO  XF   HLT',
    '          END GO',
  ];
  const lines = printedBy(run('memory-dump', source)).slice(-124);
  expect(lines.map((line) => line.slice(34))).toEqual(
    [1, 2, 3, 4].flatMap((bank) =>
      inOrder.slice(0, 31).map((row) => `${String(row).padStart(2, '0')}-${bank}`),
    ),
  );
  expect(rows.map((address) => lines[(address - 1) / 31].slice(0, 31))).toEqual(
    rows.map(() => GLYPHS.slice(33)),
  );
});

test('clear leaves spaces everywhere but in the read area', () => {
  const bench = new Bench(model.id).do('deposit 1-3844 7');
  const { inspector } = bench.begin(['assemble clear.asm3', 'boot'], folder).finish().machine;
  const left = Array.from({ length: 3844 }, (_, at) => at + 1).filter((at) =>
    inspector.word(at).read(),
  );
  expect(Math.max(...left)).toBe(10);
});
