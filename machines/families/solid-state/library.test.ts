import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { interpret } from '../../media/cards/codes.ts';
import { beginLibraryJob, libraryFolder } from '../../testing/library.ts';
import { unevenSpans } from '../../testing/spans.ts';
import { MODELS_SOLID_STATE } from './models.ts';

const numbersIn = (line) => line.match(/\d+/g)?.map(BigInt) ?? [];

describe.each(MODELS_SOLID_STATE)('$id', (model) => {
  const run = (job) => beginLibraryJob(model, job).finish();

  test("the triangle has a star at each of Pascal's odd entries", () => {
    let row = [1n];
    const expected = Array.from({ length: 64 }, (_, index) => {
      const line = ' '.repeat(64 - index) + row.map((entry) => (entry % 2n ? '*' : ' ')).join(' ');
      row = [1n, ...row.map((entry, place) => entry + (row[place + 1] ?? 0n))];
      return line;
    });
    expect(run('triangle.job').lines).toEqual(expected);
  });

  test('the race is won by the margin that the drum predicts', () => {
    const { lines, machine } = run('race.job');
    const [sequence, optimised] = [lines[10], lines[21]].map((line) => Number(numbersIn(line)[1]));
    const inSequence = machine.drumMeter
      .latencies()
      .filter(({ address }) => address >= 1000 && address <= 1008);
    // Nine instructions in sequence take nine turns; X-6's take one.
    expect([Math.round(optimised / sequence) >= 8, numbersIn(lines[22]).slice(0, 1)]).toEqual([
      true,
      [BigInt(Math.floor(optimised / sequence))],
    ]);
    expect(inSequence.slice(0, 8).map(({ executions }) => executions)).toEqual(
      Array(8).fill(sequence),
    );
  });

  test('the stock is valued, sorted and reordered, alike at any pace', () => {
    const stock = readFileSync(`${libraryFolder(model)}/stock.txt`, 'utf8')
      .trimEnd()
      .split('\n');
    const figures = (line) => [line.slice(20, 30), line.slice(30, 40)].map(BigInt);
    const low = stock.filter((line) => figures(line)[0] < 10n);
    const bench = run(`stock-${model.cardWidth}.job`);
    const texts = (unit) =>
      bench.machine.units[unit].output
        .contents()
        .cards.map((card) => interpret(card).trimEnd())
        .filter(Boolean);
    expect(numbersIn(bench.lines.at(-1))).toEqual([
      stock.map(figures).reduce((sum, [count, price]) => sum + count * price, 0n),
    ]);
    expect([texts('reader-1'), texts('punch')]).toEqual([
      low,
      low.map((line) => line.slice(0, 20).trimEnd()),
    ]);
    const uneven = beginLibraryJob(model, `stock-${model.cardWidth}.job`);
    uneven.pace = unevenSpans(6, 5e7);
    expect(uneven.finish().machine.snapshot()).toEqual(bench.machine.snapshot());
  });
});

test('the factorials agree with BigInt', () => {
  let product = 1n;
  const expected = Array.from({ length: 80 }, (_, index) => [
    BigInt(index + 1),
    (product *= BigInt(index + 1)),
  ]);
  expect(
    beginLibraryJob(MODELS_SOLID_STATE[0], 'factorials.job').finish().lines.map(numbersIn),
  ).toEqual(expected);
});

test("the tape audit gives each block's total and largest number, last block first", () => {
  let seed = 1959;
  const blocks = Array.from({ length: 12 }, () =>
    Array.from({ length: 100 }, () => (seed = (seed * 3141 + 7) % 10_000)),
  );
  const expected = blocks.map((block, index) =>
    [index + 1, block.reduce((sum, each) => sum + each), Math.max(...block)].map(BigInt),
  );
  expect(
    beginLibraryJob(MODELS_SOLID_STATE[2], 'tapes.job').finish().lines.slice(1).map(numbersIn),
  ).toEqual(expected.toReversed());
});
