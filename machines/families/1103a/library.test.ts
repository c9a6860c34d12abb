import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { SECOND } from '../../core/scheduler.ts';
import { interpret } from '../../media/cards/codes.ts';
import { fromBytes, toBytes } from '../../protocol/codec.ts';
import { Scientific } from './testing/bench.ts';

const FOLDER = fileURLToPath(new URL('../../../assets/library/1103a', import.meta.url));
const linesOf = (file) => readFileSync(`${FOLDER}/${file}`, 'utf8').trimEnd().split('\n');
const begin = (name) => new Scientific().begin(linesOf(`${name}.job`), FOLDER);

test.each(linesOf('index.txt').map((file) => file.replace('.job', '')))(
  '%s boots from paper tape, and is the same when saved and restored as it runs',
  (name) => {
    let bench = begin(name);
    while (bench.station.hasJob) {
      bench.station.advance(0.97 * SECOND);
      const saved = toBytes(bench.station.snapshot());
      bench = new Scientific();
      bench.station.restore(fromBytes(saved));
    }
    const straight = begin(name).finish();
    expect(bench.machine.snapshot()).toEqual(straight.machine.snapshot());
    expect([straight.halts, straight.machine.units['paper-reader'].view().position > 200]).toEqual([
      [0o57],
      true,
    ]);
  },
);

test('e agrees with its series in BigInt', () => {
  let sum = 0n;
  for (let term = 10n ** 520n, n = 1n; term > 0n; term /= n++) sum += term;
  expect(begin('e').finish().typed.slice(1).join('').replace(/\D/g, '')).toBe(
    String(sum).slice(0, 501),
  );
});

test('each root is the greatest whose square is not too large', () => {
  const rows = begin('roots')
    .finish()
    .lines.slice(1)
    .map((line) => line.replaceAll('.', '').trim().split(/ +/).map(BigInt));
  const isRight = ([n, root, reciprocal]) =>
    root ** 2n <= n * 10n ** 16n &&
    (root + 1n) ** 2n > n * 10n ** 16n &&
    reciprocal === 10n ** 8n / n;
  expect(rows.filter(isRight).map(([n]) => Number(n))).toEqual(
    Array.from({ length: 49 }, (_, index) => index + 2),
  );
});

test('the deck comes back reversed, from the tape to the punch and the printer', () => {
  const reversed = linesOf('reverse.txt').slice(0, -1).toReversed();
  const bench = begin('reverse').finish();
  expect([
    bench.lines,
    bench.punched.slice(0, 16).map((card) => interpret(card).trimEnd()),
    bench.machine.units.tape1.output.length,
  ]).toEqual([reversed, reversed, 16]);
});

test('the figure fills the middle of the scope', () => {
  const bench = begin('figure');
  while (bench.machine.now < 10 * SECOND) bench.station.advance(SECOND);
  const lit = [...bench.machine.units.scope.view().glow.entries()].filter(
    ([address, glow]) => address > 0 && glow > 100,
  );
  const columns = lit.map(([address]) => address % 64);
  // The amplitude is 22,000,000 / 2^20, about 21, either side of column 32.
  expect([lit.length > 250, Math.min(...columns), Math.max(...columns)]).toEqual([true, 11, 52]);
});

test('the banner begins with a U', () => {
  const { frames } = begin('banner').finish().machine.units['paper-punch'].output.contents();
  const row = (bit) =>
    Array.from(frames.slice(20, 25), (frame) => ((frame >> bit) & 1 ? '#' : ' ')).join('');
  expect([0, 5, 6].map(row)).toEqual(['#   #', '#   #', ' ### ']);
});
