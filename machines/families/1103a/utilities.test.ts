// The service routines of PX 18's chapter on debugging, and its interpretive floating point.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findModel } from '../../catalog.ts';
import { loadCommand } from '../../operator/loading.ts';
import { assembleToLoad } from '../../operator/sources.ts';
import { Bench, textCards } from '../../testing/bench.ts';
import { libraryFolder, runUtility } from '../../testing/library.ts';

const model = findModel('1103a');
const run = (name, source?) => runUtility(model, name, ...(source ? [textCards(source)] : []));
const rowsOf = (bench) => bench.lines.map((line) => line.trim().split(' '));
const wordAt = (bench, address) => bench.machine.inspector.word(address).read();
const typedBy = ({ machine }) =>
  machine.units.typewriter.output.contents().strikes.map(({ text }) => text);

test('the dump and the post-mortem show 3 + 2 + 1', () => {
  expect(rowsOf(run('memory-dump')).slice(1)).toEqual([
    ['00100', '210010500104'],
    ['00101', '230010400106'],
    ['00102', '470010000103'],
    ['00103', '570000000000'],
    ['00105', '000000000006'],
    ['00106', '000000000001'],
  ]);
  expect(rowsOf(run('post-mortem'))).toEqual([
    ['00104', '000000000003', '000000000000'],
    ['00105', '000000000000', '000000000006'],
  ]);
});

test('the trace follows the loop, with A and the operands', () => {
  const rows = rowsOf(run('trace')).map((row) => row.map((field) => parseInt(field, 8)));
  expect(rows.map(([address]) => address - 0o100)).toEqual([0, 1, 2, 0, 1, 2, 0, 1, 2, 3]);
  expect(rows[3]).toEqual([0o100, 0o210010500104, 0, 5, 0, 5, 2]);
});

test('a traced program with repeats and subroutines leaves what it leaves untraced', () => {
  const source = `BEGIN  RP 3,3 *+2
       TP LIST COPY
       TP =5 A
       RP 2,3 BEGIN
       EJ LIST FOUND
FOUND  TP Q COPY+3
       RJ EXIT SQUARE
       QJ *+1 *+2
       RA COPY =1
       PS
SQUARE MP LIST+2 LIST+2
       LT 0 COPY+4
EXIT   MJ 0 0
LIST   WORD 4
       WORD 5
       WORD -123456701234
COPY   RESERVE 5
       END BEGIN`;
  const load = assembleToLoad(model, [{ name: 'test', cards: textCards(source) }], () => {});
  const storageOf = (bench) => Array.from({ length: 0o130 }, (_, at) => wordAt(bench, at));
  expect(storageOf(run('trace', source))).toEqual(storageOf(new Bench('1103a').do(load, 'boot')));
});

test('the punched tape loads and runs', () => {
  const starter = readFileSync(`${libraryFolder(model)}/starter-1103a.asm`, 'utf8');
  const tape = run('bioctal-punch', starter).machine.units['paper-punch'].output.contents();
  const again = new Bench('1103a').do(loadCommand('paper-reader', 'tape', tape), 'boot');
  expect(typedBy(again).at(-1).trim()).toBe('009 081');
});

test('factorials are typed to seven digits', () => {
  const typed = typedBy(run('floating-point'));
  expect([typed[0], typed[9], typed[24]]).toEqual(['1.000000e00', '3.628800e06', '1.551121e25']);
});

test('floating results are within a unit of the last place', () => {
  const anyNumber = fc.tuple(
    fc.constantFrom(1, -1),
    fc.integer({ min: 110, max: 150 }),
    fc.integer({ min: 2 ** 26, max: 2 ** 27 - 1 }),
  );
  const operations = {
    21: (a, b) => a + b,
    23: (a, b) => a - b,
    71: (a, b) => a * b,
    73: (a, b) => a / b,
  };
  const cases = fc.sample(
    fc.noBias(fc.tuple(fc.constantFrom(...Object.keys(operations)), anyNumber, anyNumber)),
    60,
  );
  const valueOf = ([sign, exponent, fraction]) => sign * fraction * 2 ** (exponent - 155);
  const line = ([sign, exponent, fraction]) =>
    ` WORD ${(sign * (exponent * 2 ** 27 + fraction)).toString(8)}`;
  const at = (index) => 0o1000 + 2 * index;
  const source = [
    ...cases.map(
      ([code], index) => ` WORD 14${code}${at(index).toString(8)}${(at(index) + 1).toString(8)}`,
    ),
    ' PS',
    `1000${cases.flatMap(([, a, b]) => [line(a), line(b)]).join('\n')}`,
    ' END',
  ];
  const bench = run('floating-point', source.join('\n'));
  cases.forEach(([code, a, b], index) => {
    const word = Number(wordAt(bench, at(index)));
    const size = word < 2 ** 35 ? word : 2 ** 36 - 1 - word;
    const got = valueOf([size === word ? 1 : -1, Math.floor(size / 2 ** 27), size % 2 ** 27]);
    expect(Math.abs(got / operations[code](valueOf(a), valueOf(b)) - 1)).toBeLessThan(2 ** -26);
  });
});
