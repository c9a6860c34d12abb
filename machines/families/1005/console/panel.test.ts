import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SECOND } from '../../../core/scheduler.ts';
import { CELLS } from '../processor/addresses.ts';
import { Bench1005, commercial, federal } from '../testing/bench.ts';

const steps = (list) =>
  list.map(({ control, value }) => (value === undefined ? control : `${control}=${value}`));
const lit = (bench, mask) => {
  bench.do(`press mask${mask}`);
  const lamps = Object.entries(bench.machine.lamps()).filter(
    ([name, level]) => name.startsWith('display') && level > 0,
  );
  return lamps.map(([name]) => Number(name.split('.')[1]));
};

describe('loading', () => {
  test('commercial: START, CLEAR, FEED, RUN', () => {
    const bench = commercial({}, '');
    expect(steps(bench.machine.status().remedy)).toEqual(['start', 'clear', 'feed', 'run']);
    expect(lit(bench.do('press start', 'press clear'), 4)).toEqual([2]);
    expect(lit(bench.do('press feed'), 4)).toEqual([]);
    expect(bench.do('press run').machine.status().reason).toContain('The last card has been read');
    expect(lit(bench, 4)).toEqual([1, 2]);
    expect(bench.do('press run').halts).toEqual([3]);
  });

  test('Federal: load mode halts on END, and FEED loses no data card', () => {
    const bench = federal({ F: 'A' }, '|XF| REA').cards('reader', 'ONE', 'TWO');
    expect(steps(bench.machine.status().remedy)).toEqual([
      'start',
      'clear',
      'alt1=1',
      'feed',
      'run',
    ]);
    bench.do('press start', 'press clear', 'set alt1 on', 'press feed', 'press run');
    expect([lit(bench, 4), steps(bench.machine.status().remedy)]).toEqual([
      [9],
      ['alt1=0', 'clear', 'feed', 'run'],
    ]);
    bench.do('set alt1 off', 'press start', 'press clear', 'press feed', 'press run');
    expect([bench.halts, bench.text(1, 3)]).toEqual([[0], 'ONE']);
  });

  test('a second Federal program loads behind the blank card of the first', () => {
    const bench = federal({ F: 'A' }, '').do('blanks reader 1', 'boot');
    bench.stack(federal({ F: 'B' }, '').machine.units.reader.input.contents().cards).do('boot');
    expect([bench.halts, bench.text(621, 1)]).toEqual([[0, 0], 'B']);
  });

  test.each([
    ['commercial', 'Stopped at 0001: "H" is no operation'],
    ['federal', 'ran out before the END card'],
  ])('%s: a deck that is no program fails', (set, message) => {
    expect(() => new Bench1005(set).cards('reader', 'HELLO').do('boot')).toThrow(message);
  });

  test.each(['commercial', 'federal'])('%s: an empty hopper fails', (set) => {
    expect(() => new Bench1005(set).do('boot')).toThrow('The load failed');
  });

  test('a program that waits for typing gives way to a new deck', () => {
    const bench = federal({ F: 'A' }, '|XF| RCD;|PTE').do('boot');
    bench.stack(federal({ F: 'B' }, '').machine.units.reader.input.contents().cards);
    expect(steps(bench.machine.status().remedy)).toEqual(['clear', 'alt1=1', 'feed', 'run']);
    expect(bench.do('boot').halts).toEqual([0]);
  });

  test('nothing works without power or motors, and storage survives', () => {
    const bench = commercial({ B: 'KEPT' }, '').do(
      'boot',
      'set power off',
      'press start',
      'press run',
    );
    expect([bench.machine.status().reason, bench.machine.lamps().power]).toEqual([
      'The power is off.',
      undefined,
    ]);
    expect([bench.do('set power on', 'press run').halts, bench.text('B', 4)]).toEqual([
      [3],
      'KEPT',
    ]);
  });
});

describe('testing a Federal program', () => {
  // PTE at 0652, then these from 0657.
  const start = () =>
    federal({ F: '12' }, '|LA2|F,2;|CN2|F,2;|JE|FIN;|XF| PUN').do('break 657', 'boot', 'nobreak');

  test('single instruction mode shows each on the masks before it is executed', () => {
    const bench = start().do('set alt1 on', 'set alt2 on', 'go', 'expect ar2 0', 'expect pak 657');
    // LA2 0621-0622: rows 21 are 33 in octal, and columns 1 and 2 are 00 and 01.
    expect([4, 6, 8, 9].map((mask) => lit(bench, mask))).toEqual([
      [1, 2, 9],
      [1],
      [1, 2, 4, 5, 11, 12, 14, 15, 20],
      [17],
    ]);
    bench.do('go', 'expect ar2 12', 'go');
    expect([lit(bench, 6), lit(bench, 9)]).toEqual([[16], [2]]);
  });

  test('trace prints the instruction register and PAK', () => {
    const { lines, halts } = start().do('set alt1 on', 'set alt4 on', 'go');
    expect([lines.length, halts]).toEqual([4, [0]]);
    // The next instruction ends at 0666: row 22, column 15.
    expect(lines[0]).toBe(`${' '.repeat(90)}'H H] CB`);
  });

  test('the test switches stop on an operation', () => {
    const bench = start().do('set test-switches 11', 'go');
    expect([lit(bench, 6), bench.do('go').halts]).toEqual([[16], [0]]);
  });

  test('ALT 1 with ALT 3 is reserved', () => {
    expect(() => start().do('set alt1 on', 'set alt3 on', 'go')).toThrow('reserved mode');
  });

  test('step, deposit and go to an address', () => {
    const bench = start().do(
      'step 2',
      'expect pak 667',
      'deposit 622 12',
      'go 657',
      'expect ar2 19',
    );
    expect(bench.halts).toEqual([0]);
    expect(() => bench.do('examine 0')).toThrow('storage runs from 0001 to 3844');
  });
});

test.each(['commercial', 'federal'])('%s: random storage never throws a host exception', (set) => {
  const storage = fc.uint8Array({ minLength: CELLS, maxLength: CELLS, max: 63 });
  fc.assert(
    fc.property(
      storage,
      fc.array(fc.integer({ min: 1, max: 3844 }), { minLength: 30, maxLength: 30 }),
      (cells, starts) => {
        const { machine, system } = new Bench1005(set).do(
          'blanks reader 50',
          'press start',
          'press feed',
        );
        system.storage.cells.set(cells);
        for (const address of starts) {
          machine.stop();
          machine.jump(address);
          machine.start();
          machine.run(SECOND, machine.instructionCount + 100);
          expect(machine.status().reason).not.toMatch(/undefined|NaN/);
          expect(
            Object.values(machine.lamps()).every((level) => level >= 0 && level <= 1.001),
          ).toBe(true);
        }
        expect([Number.isFinite(machine.now), Math.max(...system.storage.cells) < 64]).toEqual([
          true,
          true,
        ]);
      },
    ),
  );
});
