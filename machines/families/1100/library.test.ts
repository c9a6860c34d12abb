import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { MILLISECOND, SECOND } from '../../core/scheduler.ts';
import { toBytes } from '../../protocol/codec.ts';
import { Bench } from '../../testing/bench.ts';
import { beginLibraryJob, libraryFolder, libraryJobs } from '../../testing/library.ts';
import { unevenSpans } from '../../testing/spans.ts';
import { textOfCard } from './processor/fieldata.ts';
import { imageOf, linesOn, MODELS } from './testing/bench.ts';

const finished = new Map();
function done(id, job) {
  const key = `${id} ${job}`;
  if (!finished.has(key)) finished.set(key, beginLibraryJob(MODELS[id], job).finish());
  return finished.get(key);
}
const fileLines = (name) =>
  readFileSync(`${libraryFolder(MODELS['1107'])}/${name}`, 'utf8')
    .trimEnd()
    .split('\n');
const numbersIn = (lines) =>
  lines.filter((line) => /^[ \d]+$/.test(line)).map((line) => line.match(/\d+/g).map(Number));
const isPrime = (number) => {
  for (let factor = 2; factor * factor <= number; factor++) if (number % factor === 0) return false;
  return number > 1;
};
const primesIn = (from, count) =>
  Array.from({ length: count }, (_, index) => from + index).filter(isPrime).length;
const JOBS = Object.values(MODELS).flatMap((model) =>
  libraryJobs(model).map((job) => [model.id, job]),
);

test.each(JOBS)('%s %s takes under a minute, and ends the same however it is cut up', (id, job) => {
  const cut = beginLibraryJob(MODELS[id], job);
  cut.pace = unevenSpans(7, 40 * MILLISECOND);
  const [whole, pieces] = [done(id, job), cut.finish()].map(({ machine }) =>
    Buffer.from(toBytes(machine.snapshot())),
  );
  expect(whole.equals(pieces)).toBe(true);
  expect(cut.machine.now).toBeLessThan(60 * SECOND);
});

test("the pendulums swing as they do in the host's own arithmetic", () => {
  const rows = done('1107', 'pendulums.job').lines.slice(2);
  const [angles, speeds] = [
    [1, 0],
    [0, 0],
  ];
  expect(rows).toHaveLength(176);
  for (const row of rows) {
    expect(Math.abs(row.indexOf('O') - 29 - 27 * angles[0])).toBeLessThan(0.51);
    expect(Math.abs(row.lastIndexOf('O') - 89 - 27 * angles[1])).toBeLessThan(0.51);
    for (let move = 0; move < 20; move++) {
      const own = move % 2;
      speeds[own] += (0.19 * (angles[1 - own] - angles[own]) - angles[own]) * 0.04;
      angles[own] += speeds[own] * 0.04;
    }
  }
});

test('the tape sort sorts, on four reels', () => {
  const { lines, machine } = done('1107', 'tape-sort.job');
  expect(lines.slice(-54)).toEqual(fileLines('elements.txt').toSorted());
  expect([1, 2, 3, 4].every((number) => machine.units[`tape${number}`].view().cycles > 50)).toBe(
    true,
  );
});

test('the directory finds what is on the drum, and only that', () => {
  const { machine } = done('1107', 'directory.job').do('type "tin"', 'type "gold"');
  expect(linesOn(machine, 'typewriter').slice(2)).toEqual([
    'ELEMENT?    TIN',
    'TIN         SN  50',
    'ELEMENT?    GOLD',
    'NOT ON THE DRUM',
  ]);
});

test('the clock job counts true primes, and punches what it prints', () => {
  const { lines, punched } = done('1107', 'clock.job');
  expect(
    numbersIn(lines).map(([second, count, latest]) => [second, count - primesIn(0, latest + 1)]),
  ).toEqual(Array.from({ length: 12 }, (_, index) => [index + 1, 0]));
  expect(punched.map((card) => textOfCard(card).trimEnd())).toEqual(lines.slice(1));
});

test('the Mandelbrot plot agrees with the host, but for a few points on the edge', () => {
  const { lines } = done('1100-60', 'mandelbrot.job');
  const stays = (real, imaginary) => {
    let [x, y] = [real, imaginary];
    for (let tries = 0; tries < 24; tries++) {
      if (x * x + y * y >= 4) return false;
      [x, y] = [x * x - y * y + real, 2 * x * y + imaginary];
    }
    return true;
  };
  const wrong = lines
    .slice(-59, -4)
    .flatMap((row, down) =>
      [...row.padEnd(120)].filter(
        (mark, across) => (mark === '#') !== stays(-2.15 + across * 0.025, 1.215 - down * 0.045),
      ),
    );
  expect(wrong.length).toBeLessThan(5);
});

test('both processors take blocks, and count them rightly', () => {
  const blocks = numbersIn(done('1100-60', 'two-processors.job').lines)
    .filter((row) => row.length === 3 && row[0] < 3 && row[1] % 500 === 0)
    .slice(-20);
  expect(new Set(blocks.map(([activity]) => activity))).toEqual(new Set([1, 2]));
  expect(blocks.map(([, , count]) => count)).toEqual(blocks.map(([, from]) => primesIn(from, 500)));
});

test('the ledger balances', () => {
  const amounts = fileLines('ledger.run')
    .flatMap((line) => /^.{35}([-+]\d{8})$/.exec(line)?.[1] ?? [])
    .map(Number);
  const balances = amounts.map((_, index) =>
    (amounts.slice(0, index + 1).reduce((sum, each) => sum + each) / 100).toFixed(2),
  );
  expect(
    done('1100-60', 'ledger.job')
      .lines.slice(-16, -4)
      .map((line) => line.slice(42).trim()),
  ).toEqual(balances);
});

test('the square roots are right to twelve places', () => {
  const { machine } = done('1100-60', 'roots.job').do(
    'type "999999"',
    'type "144"',
    'type "0"',
    'expect halt 0',
  );
  expect(
    linesOn(machine, 'console')
      .filter((line) => line.includes('ROOT '))
      .map((line) => line.slice(5).trim()),
  ).toEqual(['1.414213562373', '999.999499999875', '12.000000000000']);
});

test.each(['loop', 'sieve'])('the %s benchmark stops once, and then runs for ever', (name) => {
  const folder = fileURLToPath(new URL('../../../bench/1100', import.meta.url));
  const { machine } = new Bench('1107')
    .begin(readFileSync(`${folder}/${name}.job`, 'utf8').split('\n'), folder)
    .finish();
  machine.start();
  machine.run(2 * SECOND);
  expect(machine.status().state).toBe('running');
});

test('stepping over a call passes its parameter words', () => {
  const returnOf = (lines) => {
    const image = imageOf(` RES 01000-$ | LMJ 11,5 | ${lines} | NOP | NOP | END`);
    return (
      MODELS['1107'].instructionSet.disassemble((address) => image.get(address), 0o1000).returnsTo -
      0o1000
    );
  };
  expect(['J 5', '+1,5', 'J 5 | +5', '+5 | +6'].map(returnOf)).toEqual([1, 2, 3, 3]);
});

describe.each(['1107', '1100-60'])('FORTRAN on the %s', (id) => {
  // The same equations, in the host's arithmetic give 647 and 5.98.
  test('the spacecraft passes behind the Moon and comes home', () => {
    const text = done(id, 'moon.job').lines.join('\n');
    const [, height, days] = /MOON: +(\d+) KM UP.*\n.*AIR AFTER ([\d.]+)/.exec(text).map(Number);
    expect(Math.abs(height - 647)).toBeLessThan(5);
    expect(days).toBeCloseTo(5.98, 1);
  });

  test('the contours are those of the hills on the cards', () => {
    const hills = fileLines('contours.txt').map((line) => line.trim().split(/ +/).map(Number));
    const markAt = (x, y) => {
      const bell = ([across, down, height, width]) =>
        height * Math.exp(-(((x - across) / width) ** 2) - ((y - down) / (0.6 * width)) ** 2);
      const height = hills.reduce((total, hill) => total + bell(hill), 0);
      return '. 1 2 3 4 5 6 7 8 9*'[Math.trunc(height / 50)];
    };
    const rowAt = (y) => Array.from({ length: 100 }, (_, x) => markAt(x + 1, y + 1)).join('');
    expect(done(id, 'contours.job').lines.slice(-48)).toEqual(
      Array.from({ length: 48 }, (_, y) => rowAt(y)),
    );
  });

  test('the calendar has each day of 1964, which began on a Wednesday, in its column', () => {
    const weeks = done(id, 'calendar.job')
      .lines.filter((line) => /^[ \d]+$/.test(line))
      .slice(1);
    let [quarter, count] = [-1, 0];
    for (const week of weeks) {
      if (/^.{0,26} 1\b/.test(week)) quarter++;
      for (const { 0: day, index } of week.matchAll(/\d+/g)) {
        const month = 3 * quarter + Math.floor(index / 31);
        const sinceNewYear =
          [0, 31, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335][month] + +day - 1;
        expect(Math.floor((index % 31) / 4)).toBe((3 + sinceNewYear) % 7);
        count++;
      }
    }
    expect(count).toBe(366);
  });

  test('the lander falls freely as Galileo says', () => {
    const bench = done(id, 'lander.job').do('type "0"', 'type "0"', 'type "0"', 'type "0"');
    const speed = Math.sqrt(50 ** 2 + 2 * 1.62 * 1000).toFixed(1);
    expect(linesOn(bench.machine, id === '1107' ? 'typewriter' : 'console').join()).toContain(
      `DOWN AT  ${speed} METRES`,
    );
  });
});

test('the merge finds the taxicab numbers, on four reels', () => {
  const { lines, machine } = done('1100-60', 'merge.job');
  expect(lines.slice(-2).map((line) => line.replaceAll('**3', '').match(/\d+/g).join())).toEqual([
    '1729,1,12,9,10',
    '4104,2,16,9,15',
  ]);
  expect([1, 2, 3, 4].every((number) => machine.units[`tape${number}`].view().cycles > 50)).toBe(
    true,
  );
});

describe.each(['1107', '1100-60'])('ALGOL on the %s', (id) => {
  test("the knight reaches every square by a knight's moves", () => {
    const squares = numbersIn(done(id, 'knight.job').lines)
      .flatMap((row, down) => row.map((visit, across) => ({ visit, down, across })))
      .toSorted((one, other) => one.visit - other.visit);
    expect(squares.map(({ visit }) => visit)).toEqual(Array.from({ length: 144 }, (_, n) => n + 1));
    const leaps = squares
      .slice(1)
      .map(({ down, across }, n) =>
        Math.abs((down - squares[n].down) * (across - squares[n].across)),
      );
    expect(new Set(leaps)).toEqual(new Set([2]));
  });

  test('the sums and integrals have their known values', () => {
    const results = done(id, 'integrals.job')
      .lines.slice(-7)
      .map((line) => Number(line.split(' ').at(-1)));
    const known = [338_350, 78 ** 2, Math.PI, Math.LN2, 18, (Math.E - 1) ** 2 / 2, 77 / 60];
    results.forEach((result, index) => expect(result / known[index]).toBeCloseTo(1, 5));
  });

  test('the calculator keeps to precedence, and goes on after a mistake', () => {
    const bench = done(id, 'calculator.job').do(
      'type "(1 + (2 / 0) ="',
      'type "2 - (1 + 2) * -3.5 / 2 ="',
    );
    expect(linesOn(bench.machine, id === '1107' ? 'typewriter' : 'console').join()).toMatch(
      /NO ANSWER.*7\.25/,
    );
  });
});

test("the stock update agrees with the host's own arithmetic", () => {
  let seed = 1107;
  const choose = (choices) => (seed = (seed * 75) % 65537) % choices;
  const parts = Array.from({ length: 200 }, () => [choose(400), 5 * (choose(400) + 25)]);
  for (let count = 0; count < 900; count++) (parts[choose(202) - 1] ?? [])[0] += choose(100) - 50;
  const cents = parts.reduce((total, [onHand, price]) => total + onHand * price, 0);
  expect(done('1100-60', 'stock.job').lines.at(-1).replace(/\D/g, '')).toBe(String(cents));
});
