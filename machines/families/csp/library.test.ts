import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findModel } from '../../catalog.ts';
import { SECOND } from '../../core/scheduler.ts';
import { deckOf } from '../../media/medium.ts';
import { loadCommand } from '../../operator/loading.ts';
import { Bench, textCards } from '../../testing/bench.ts';
import { beginLibraryJob, libraryFolder, libraryJobs } from '../../testing/library.ts';
import { unevenSpans } from '../../testing/spans.ts';

const model = findModel('csp');
const FOLDER = libraryFolder(model);
const finished = (name) => beginLibraryJob(model, `${name}.job`).finish();
const printed = ({ strikes }) => strikes.filter(({ text }) => text !== '');
const symbiont = (text) =>
  new Bench('csp')
    .begin(
      ['assemble symbiont.asm', loadCommand('reader', 'runs', deckOf(textCards(text))), 'boot'],
      FOLDER,
    )
    .finish();

test.each(libraryJobs(model))('%s is the same at any pace', (job) => {
  const uneven = beginLibraryJob(model, job);
  uneven.pace = unevenSpans(11, SECOND / 20);
  expect(uneven.finish().machine.snapshot()).toEqual(
    beginLibraryJob(model, job).finish().machine.snapshot(),
  );
});

test("the symbiont prints what the 1100/60's own printer would, line for line", () => {
  const direct = new Bench('1100-60').begin(['attach reader pascal.run', 'boot'], FOLDER).finish();
  const linked = finished('symbiont');
  const choose = (n, k) => (k === 0n ? 1n : (choose(n - 1n, k - 1n) * n) / k);
  const row = (n) =>
    Array.from({ length: n + 1 }, (_, k) => ' *'[choose(BigInt(n), BigInt(k)) % 2n]).join(' ');
  expect(printed(linked)).toEqual(printed(direct));
  expect(linked.lines.filter((line) => line.includes('*')).map((line) => line.trim())).toEqual(
    Array.from({ length: 32 }, (_, n) => row(n)),
  );
  expect(linked.machine.units.host.view().recent.join()).toContain('PASCAL FIN');
});

test('the symbiont takes one run after another, the last with no @FIN', () => {
  const { lines, halts } = symbiont('@RUN ONE\n@FIN\n@RUN TWO\n@FIN\n@RUN THREE');
  expect([lines.filter((line) => line.startsWith('@RUN')), halts]).toEqual([
    ['@RUN ONE', '@RUN TWO', '@RUN THREE'],
    [1],
  ]);
});

test('the switch passes a line each way', () => {
  const { units } = finished('switch').machine;
  expect(units.terminal2.output.contents(1).strikes.map(({ text }) => text)).toEqual([
    'FROM 1: ROSEVILLE CALLING. DO YOU READ ME?',
    'LOUD AND CLEAR.',
  ]);
});

test('the switch wakes for a break, and carries on', () => {
  const bench = finished('switch');
  const before = bench.machine.instructionCount;
  expect(bench.do('press terminal1-break').machine.instructionCount).toBeGreaterThan(before);
  bench.do('type "again"', 'expect output "FROM 1: AGAIN"');
});

test('the programs that share time are interleaved, and each is right', () => {
  const lines = finished('sharing').lines.slice(1);
  const column = (index) =>
    lines.map((line) => line.slice(22 * index, 22 * index + 22).trim()).filter(Boolean);
  const isPrime = (n) =>
    Array.from({ length: 45 }, (_, index) => index + 2).every((factor) => n % factor !== 0);
  const fibonacci = [1, 1];
  while (fibonacci.length < 18) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  expect(column(0).map(Number)).toEqual(
    Array.from({ length: 112 }, (_, index) => 2000 + index).filter(isPrime),
  );
  expect([column(1).map(Number), column(2)]).toEqual([
    fibonacci,
    ['1', '2', '3', '4', '5', 'STRAYED: CANCELLED'],
  ]);
  expect(lines.findIndex((line) => line.includes('2003'))).toBeLessThan(
    lines.findIndex((line) => line.includes('2584')),
  );
});

test('the deck comes back reversed', () => {
  const { lines, punched } = finished('reverse');
  const reversed = readFileSync(`${FOLDER}/reverse.txt`, 'utf8').trimEnd().split('\n').toReversed();
  expect([lines.map((line) => line.slice(0, 76).trimEnd()), punched.length]).toEqual([reversed, 5]);
});

test.each(['loop', 'sieve'])('the %s benchmark checks itself, and then runs on', (name) => {
  const folder = `${FOLDER}/../../../bench/csp`;
  const lines = readFileSync(`${folder}/${name}.job`, 'utf8').split('\n');
  const { machine, station } = new Bench('csp').begin(lines, folder).finish().begin(['go']);
  station.advance(SECOND);
  expect(machine.status().state).toBe('running');
});
