import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { MILLISECOND, SECOND } from '../../core/scheduler.ts';
import { fromBytes, toBytes } from '../../protocol/codec.ts';
import { Bench } from '../../testing/bench.ts';
import { unevenSpans } from '../../testing/spans.ts';
import { textOf } from './processor/characters.ts';
import { cardTexts } from './testing/bench.ts';

const FOLDER = fileURLToPath(new URL('../../../assets/library/1005', import.meta.url));
const linesOf = (file) => readFileSync(`${FOLDER}/${file}`, 'utf8').trimEnd().split('\n');
const JOBS = linesOf('index.txt').map((file) => file.replace('.job', ''));
const cents = (text) => Number(text.replace(/[.,*]/g, ''));

function begin(name, ...more) {
  const lines = linesOf(`${name}.job`);
  const commands = [...lines.filter((line) => !line.startsWith('machine')), ...more];
  return new Bench(lines[2].split(' ')[2]).begin(commands, FOLDER);
}

test.each(JOBS)('%s is the same at any pace, and when saved and restored as it runs', (name) => {
  const moves = name === 'nim' ? ['type "1"', 'type "2"'] : [];
  const whole = begin(name, ...moves)
    .finish()
    .machine.snapshot();
  const uneven = Object.assign(begin(name, ...moves), { pace: unevenSpans(5, 30 * MILLISECOND) });
  expect(uneven.finish().machine.snapshot()).toEqual(whole);
  let bench = begin(name, ...moves);
  while (bench.station.hasJob) {
    bench.station.advance(0.37 * SECOND);
    const saved = toBytes(bench.station.snapshot());
    bench = new Bench('9200');
    bench.station.restore(fromBytes(saved));
  }
  expect(bench.machine.snapshot()).toEqual(whole);
});

test('the triangle marks the odd binomial coefficients', () => {
  const row = (n) => Array.from({ length: n + 1 }, (_, k) => ((n & k) === k ? '#' : ' ')).join(' ');
  const rows = Array.from({ length: 64 }, (_, n) => ' '.repeat(65 - n) + row(n));
  expect(begin('triangle').finish().lines.slice(1)).toEqual(rows);
});

test('the loan tables agree with plain arithmetic', () => {
  const table = linesOf('loan.xs3').map((card) => {
    const [rate, payment] = [Number(card.slice(30, 34)), Number(card.slice(34, 40))];
    const rows = [];
    for (let balance = Number(card.slice(24, 30)); balance > 0;) {
      const interest = Math.round((balance * rate) / 10_000);
      const paid = Math.min(payment, balance + interest);
      balance += interest - paid;
      rows.push([rows.length + 1, paid, interest, balance]);
    }
    return rows;
  });
  const { lines, punched } = begin('loan').finish();
  expect(
    lines.filter((line) => /^ +\d/.test(line)).map((line) => line.trim().split(/ +/).map(cents)),
  ).toEqual(table.flat());
  expect(cardTexts(punched).map((card) => Number(card.slice(40)))).toEqual(
    table.map((rows) => rows.reduce((sum, row) => sum + row[2], 0)),
  );
});

test('the wave follows a cosine', () => {
  const { lines } = begin('wave').finish();
  const step = Math.acos(1 - 0.04 / 2);
  const errors = lines.map(
    (line, index) => line.indexOf('.') - (22 + 21 * Math.cos((index + 0.5) * step)),
  );
  expect(lines).toHaveLength(96);
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1.5);
});

test('the stock report totals each depot', () => {
  const totals = new Map();
  for (const card of linesOf('stock-report.xs3')) {
    totals.set(card.slice(0, 2), (totals.get(card.slice(0, 2)) ?? 0) + Number(card.slice(29)));
  }
  const { lines, punched } = begin('stock-report').finish();
  const sums = [...totals.values()];
  expect(lines.filter((line) => line.endsWith('*')).map((line) => cents(line.slice(74)))).toEqual([
    ...sums,
    sums.reduce((a, b) => a + b),
  ]);
  expect(cardTexts(punched).map((card) => [card.slice(0, 2), Number(card.slice(29))])).toEqual([
    ...totals,
  ]);
});

test('the tape file comes out grouped, on paper, tape 2 and paper tape', () => {
  const grouped = linesOf('tape-file.xs3').toSorted((a, b) => a[0] - b[0]);
  const { lines, machine } = begin('tape-file').finish();
  expect(lines.slice(1).map((line) => line.trim())).toEqual(grouped.map((card) => card.slice(2)));
  expect(
    machine.units.tape2.output.contents().blocks.map(({ data }) => textOf(data).trim()),
  ).toEqual([...grouped, '']);
  const frames = machine.units['paper-punch'].output.contents().frames.map((frame) => frame & 0o77);
  expect(textOf(frames)).toBe(grouped.map((card) => card.padEnd(40)).join(''));
});

test.each([
  ['1 3 3 3 3 3', 'YOU WIN!'],
  ['2 3 3 3 3', 'I WIN.'],
  ['4 12 X', 'PLEASE TAKE FROM 1 TO 3'],
])('Nim, played %s', (moves, result) => {
  const bench = begin('nim', ...moves.split(' ').map((move) => `type "${move}"`)).finish();
  const typed = bench.machine.units.terminal.output
    .contents()
    .strikes.map(({ text }) => text)
    .join('\n');
  expect(typed.match(/YOU WIN!|I WIN\.|PLEASE TAKE FROM 1 TO 3/)[0]).toBe(result);
});
