import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { SECOND } from '../../core/scheduler.ts';
import { interpret } from '../../media/cards/codes.ts';
import { fromBytes, toBytes } from '../../protocol/codec.ts';
import { Bench } from '../../testing/bench.ts';

const FOLDER = fileURLToPath(new URL('../../../assets/library/9200', import.meta.url));
const linesOf = (file) => readFileSync(`${FOLDER}/${file}`, 'utf8').trimEnd().split('\n');
const dataOf = (name) => linesOf(`${name}.txt`).slice(0, -1);
const begin = (name, model = '9300') =>
  new Bench(model).begin(
    linesOf(`${name}.job`).filter((line) => !line.startsWith('machine')),
    FOLDER,
  );
const JOBS = linesOf('index.txt').map((file) => file.replace('.job', ''));

test.each(JOBS)('%s runs on each model that it names', (name) => {
  const models = linesOf(`${name}.job`)[2].split(' ').slice(2);
  expect(models.map((model) => begin(name, model).finish().halts)).toEqual(
    models.map(() => [0x1fff]),
  );
});

test.each(JOBS)('%s gives the same result when saved and restored every second', (name) => {
  let bench = begin(name);
  while (bench.station.hasJob) {
    bench.station.advance(0.97 * SECOND);
    const saved = toBytes(bench.station.snapshot());
    bench = new Bench('9200');
    bench.station.restore(fromBytes(saved));
  }
  expect(bench.machine.snapshot()).toEqual(begin(name).finish().machine.snapshot());
});

test('primes are the primes', () => {
  const numbers = Array.from({ length: 4998 }, (_, index) => index + 2);
  const primes = numbers.filter((number) =>
    numbers.every((factor) => factor >= number || number % factor !== 0),
  );
  expect(
    begin('primes').finish().lines.slice(1, -1).join(' ').trim().split(/ +/).map(Number),
  ).toEqual(primes);
});

test('the stock valuation agrees with plain arithmetic, and reorders what is short', () => {
  const field = (card, first, last) => Number(card.slice(first - 1, last));
  const cards = dataOf('stock');
  const cents = cards.map((card) => field(card, 33, 36) * field(card, 43, 47));
  const bench = begin('stock').finish();
  expect(bench.lines.slice(1).map((line) => Number(line.slice(41, 56).replace(/\D/g, '')))).toEqual(
    [...cents, cents.reduce((sum, each) => sum + each)],
  );
  expect(bench.punched.map((card) => interpret(card).trimEnd())).toEqual(
    cards.filter((card) => field(card, 33, 36) < field(card, 38, 41)),
  );
});

test('payroll agrees with plain arithmetic', () => {
  const pay = dataOf('payroll').map((card) => {
    const [tenths, rate] = [Number(card.slice(29, 32)), Number(card.slice(33, 36))];
    const gross = Math.round(((tenths * 10 + Math.max(0, tenths - 400) * 5) * rate) / 100);
    const tax = Math.round((gross * 14) / 100);
    return [gross, tax, gross - tax];
  });
  const cents = (line) => line.slice(71, 107).replace(/[.,]/g, '').trim().split(/ +/).map(Number);
  const { lines } = begin('payroll').finish();
  expect(lines.filter((line) => /^ +\d\d +\d{4} /.test(line)).map(cents)).toEqual(pay);
  expect(cents(lines.at(-1))).toEqual(
    [0, 1, 2].map((column) => pay.reduce((sum, row) => sum + row[column], 0)),
  );
});

test('the reproducer punches numbered copies', () => {
  const numbered = dataOf('reproduce').map(
    (line, index) => line.padEnd(76) + String(index + 1).padStart(4, '0'),
  );
  expect(
    begin('reproduce')
      .finish()
      .punched.map((card) => interpret(card)),
  ).toEqual(numbered);
});

test('the tape sort prints its cards in order, having used all four reels', () => {
  const bench = begin('tape-sort').finish();
  expect(bench.lines.filter((line) => line.includes('ELEMENT')).map((line) => line.trim())).toEqual(
    dataOf('tape-sort').toSorted(),
  );
  expect([1, 2, 3, 4].map((unit) => bench.machine.units[`tape${unit}`].output.isWritten)).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test('the poster strikes each line of its letters twice', () => {
  const [first, second] = begin('poster').finish().strikes;
  expect(second).toEqual({ line: first.line, text: first.text.replace(/\S/g, '#') });
});

test("a second deck loaded after the first runs, past the first one's blanks", () => {
  const bench = begin('payroll').finish();
  const printed = bench.lines.length;
  bench.begin(['assemble primes.asm', 'boot'], FOLDER).finish();
  expect(bench.lines.slice(printed)).toEqual(begin('primes').finish().lines);
});
