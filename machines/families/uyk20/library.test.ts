import { fileURLToPath } from 'node:url';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findModel } from '../../catalog.ts';
import { SECOND } from '../../core/scheduler.ts';
import { Bench } from '../../testing/bench.ts';
import { beginLibraryJob, libraryJobs } from '../../testing/library.ts';
import { unevenSpans } from '../../testing/spans.ts';

const model = findModel('uyk20');
const finished = (name) => beginLibraryJob(model, `${name}.job`).finish();
const typed = ({ machine }) =>
  machine.units.typewriter.output.contents().strikes.map(({ text }) => text);

test.each(libraryJobs(model))('%s is the same however its run is cut up', (job) => {
  const uneven = beginLibraryJob(model, job);
  uneven.pace = unevenSpans(20, SECOND / 20);
  expect(uneven.finish().machine.snapshot()).toEqual(
    beginLibraryJob(model, job).finish().machine.snapshot(),
  );
});

test('the waypoints agree with spherical trigonometry', () => {
  const { sin, cos, acos, atan2, PI } = Math;
  const radians = (degrees, minutes) => ((Number(degrees) + minutes / 60) * PI) / 180;
  const [from, to] = [
    [radians(37, 48), -radians(122, 30)],
    [radians(34, 54), radians(139, 48)],
  ];
  const miles = ([a, b], [c, d]) =>
    (acos(sin(a) * sin(c) + cos(a) * cos(c) * cos(d - b)) * 10800) / PI;
  const course = ([a, b], [c, d]) =>
    (atan2(sin(d - b) * cos(c), cos(a) * sin(c) - sin(a) * cos(c) * cos(d - b)) * 180) / PI + 360;
  const rows = finished('great-circle').lines.filter((line) => /^ \d\d /.test(line));
  expect(rows).toHaveLength(40);
  for (const [leg, row] of rows.entries()) {
    const [, north, northMinutes, , east, eastMinutes, side, steer, toGo] = row.trim().split(/ +/);
    const here = [
      radians(north, northMinutes),
      radians(east, eastMinutes) * (side === 'E' ? 1 : -1),
    ];
    const errors = [
      miles(here, to) - (miles(from, to) * (40 - leg)) / 40,
      (miles(from, here) || 0) - (miles(from, to) * leg) / 40,
      miles(here, to) - toGo,
      course(here, to) - steer,
    ];
    expect(Math.max(...errors.map(Math.abs)), row).toBeLessThan(2);
  }
});

test('the rose is as wide as it is tall, with north at the top', () => {
  const { lines } = finished('rose');
  expect([lines.length, lines[4].slice(46, 49), lines[28].trim().length]).toEqual([
    57,
    ':' + '##',
    95,
  ]);
});

test("the shell follows Galileo's parabola, on paper and on tape", () => {
  const bench = finished('shell');
  const four = (value) => String(Math.round(value)).padStart(4, '0');
  const record = Array.from({ length: 12 }, (_, index) => index + 1).map(
    (t) =>
      `${four(t).slice(2)} S  RANGE ${four(180 * t)} M  HEIGHT ${four(62 * t - 4.903325 * t * t)} M`,
  );
  const { frames } = bench.machine.units['paper-punch'].output.contents();
  expect([typed(bench), bench.lines]).toEqual([record, record]);
  expect(String.fromCharCode(...frames)).toBe(record.map((line) => `${line} \r\n`).join(''));
});

test('the plot answers, refuses and ends', () => {
  const bench = finished('plot').do('type "-500 0"', 'type "9 north"', 'type "1 99999"', 'type ""');
  const answers = typed(bench).filter((line) => /^(BEAR|TWO)/.test(line));
  expect(answers.map((line) => line.slice(0, 24))).toEqual([
    'BEARING 143, RANGE 05000',
    'BEARING 270, RANGE 00500',
    'TWO WHOLE NUMBERS UP TO ',
    'TWO WHOLE NUMBERS UP TO ',
  ]);
  expect(bench.halts).toEqual([0o11]);
});

test.each(['loop', 'sieve'])('the %s benchmark checks itself, and then runs on', (name) => {
  const folder = fileURLToPath(new URL('../../../bench/uyk20', import.meta.url));
  const lines = readFileSync(`${folder}/${name}.job`, 'utf8').split('\n');
  const { machine, station } = new Bench('uyk20').begin(lines, folder).finish().begin(['go']);
  station.advance(SECOND);
  expect(machine.status().state).toBe('running');
});
