import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { findModel } from '../../catalog.ts';
import { MINUTE, SECOND } from '../../core/scheduler.ts';
import { deckOf } from '../../media/medium.ts';
import { loadCommand } from '../../operator/loading.ts';
import { Bench } from '../../testing/bench.ts';
import { beginLibraryJob, libraryFolder, libraryJobs } from '../../testing/library.ts';
import { unevenSpans } from '../../testing/spans.ts';
import { cardsOf, MODELS } from './testing/bench.ts';

const finished = (id, job) => beginLibraryJob(findModel(id), job).finish();
const typed = ({ machine }, unit = 'typewriter') =>
  machine.units[unit].output.contents().strikes.map(({ text }) => text);

describe.each(MODELS)('the library of the %s', (id) => {
  const jobs = libraryJobs(findModel(id));

  test.each(jobs)('%s ends alike however its run is cut up', (job) => {
    const uneven = beginLibraryJob(findModel(id), job);
    uneven.pace = unevenSpans(7, SECOND / 5);
    const { machine } = finished(id, job);
    const [first, second] = [machine, uneven.finish().machine].map((each) => {
      const { storage, drum, ...rest } = each.snapshot();
      return [rest, storage.words.join(), drum.open.join()];
    });
    expect(first).toEqual(second);
    if (job === jobs[0])
      expect([machine.status().state, machine.now < MINUTE]).toEqual(['halted', true]);
  });

  test('the submarine can be found from its ranges', () => {
    const bench = finished(id, 'hunt.job');
    let squares = Array.from({ length: 100 }, (_, index) => [Math.floor(index / 10), index % 10]);
    bench.do('type "K4"');
    expect(typed(bench).at(-1)).toContain('A LETTER FROM A TO J');
    while (!typed(bench).at(-1).includes('CONTACT')) {
      const [east, north] = squares[0];
      bench.do({ verb: 'type', text: `${'ABCDEFGHIJ'[east]}X\b${north}` });
      const tenths = ([x, y]) => Math.floor(Math.sqrt(100 * ((x - east) ** 2 + (y - north) ** 2)));
      squares = squares.filter(
        (square) => typed(bench).at(-1) === `  RANGE ${(tenths(square) / 10).toFixed(1)}`,
      );
    }
    expect([typed(bench.do('type "N"')).at(-1), bench.halts]).toEqual(['GOOD HUNTING.', [4]]);
  });
});

test.each([1962, 1900, 2000, 2024])('the calendar for %i agrees with the Gregorian', (year) => {
  const bench = new Bench('490');
  const card = loadCommand('reader', 'year', deckOf(cardsOf(String(year))));
  bench
    .begin(['assemble calendar.asm print-line.asm', card, 'boot'], libraryFolder(findModel('490')))
    .finish();
  for (let month = 0; month < 12; month++) {
    const weeks = bench.lines.slice(8 + 8 * Math.floor(month / 4)).slice(0, 6);
    const cells = weeks.flatMap((line) =>
      line
        .padEnd(132)
        .slice(2 + 32 * (month % 4))
        .match(/.{4}/g)
        .slice(0, 7)
        .map(Number),
    );
    const { Date: Day } = globalThis;
    const first = new Day(Day.UTC(year, month, 1)).getUTCDay();
    const length = new Day(Day.UTC(year, month + 1, 0)).getUTCDate();
    expect(cells).toEqual(
      cells.map((_, cell) => (cell >= first && cell < first + length ? cell - first + 1 : 0)),
    );
  }
});

test('the air plot has the ranges and closest approaches of plane geometry', () => {
  const { lines } = finished('cp642b', 'plot.job');
  const [x, y, east, north] = [-90, 60, 6, -3];
  const wanted = [
    Math.hypot(x, y),
    60 * Math.hypot(east, north),
    Math.abs(x * north - y * east) / Math.hypot(east, north),
  ];
  expect(lines.at(-5).trim().split(/ +/)).toEqual([
    'A',
    ...wanted.map((each) => String(Math.floor(each))),
  ]);
  expect(lines[2 + 24 - y / 5][22 + 40 + x / 3]).toBe('A');
});

test('the sound field is the same either side of its middle', () => {
  const rows = finished('cp823u', 'ripples.job')
    .lines.slice(2)
    .map((line) => line.padEnd(125).slice(4));
  expect(rows).toEqual(rows.toReversed().map((row) => [...row].toReversed().join('')));
  expect(new Set(rows.join('')).size).toBe(6);
});

test('the cards come back from tape in the opposite order', () => {
  const { machine, punched } = finished('490', 'reverse.job');
  const given = cardsOf(readFileSync(`${libraryFolder(findModel('490'))}/reverse.txt`, 'utf8'));
  expect([punched, machine.units.tape1.output.length]).toEqual([given.toReversed(), 9]);
});

test('seats are sold from the drum while the fares are being printed', () => {
  const bench = finished('490', 'seats.job');
  const sold = bench.lines.slice(1).map((line) => line.split(/ +/).at(-1));
  expect([sold.length, sold[0], sold.at(-1)]).toEqual([16 * 15, '0', '2']);
  for (const request of ['CANCEL 101 1', 'SELL 103', 'CANCEL 104 20', 'ASK 999', 'END'])
    bench.do(`type terminal "${request}"`);
  expect(
    typed(bench, 'terminal')
      .slice(-10)
      .filter((_, index) => index % 2),
  ).toEqual([
    '  CANCELLED.  NEW YORK-MIAMI 41 LEFT',
    '  SOLD.  BOSTON-ATLANTA 2 LEFT',
    '  CANNOT.  CHICAGO-TAMPA 58 LEFT',
    '  NO SUCH FLIGHT',
    '  OFFICE CLOSED',
  ]);
  expect([bench.machine.units.drum.read(6), bench.halts]).toEqual([41, [4]]);
});

test.each(['loop', 'sieve'])('the %s benchmark checks itself, and then runs on', (name) => {
  const folder = fileURLToPath(new URL('../../../bench/30-bit', import.meta.url));
  const bench = new Bench('cp642b')
    .begin(readFileSync(`${folder}/${name}.job`, 'utf8').split('\n'), folder)
    .finish();
  const before = bench.machine.instructionCount;
  expect(bench.do('step 500000').machine.instructionCount).toBe(before + 500_000);
});
