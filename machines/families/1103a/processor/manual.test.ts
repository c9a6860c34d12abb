// The worked examples of Univac Scientific Programming (PX 18, 1956), by its parts and sections.
import { describe, expect, test } from 'vitest';
import { drumSlot } from './storage.ts';
import { Scientific } from '../testing/bench.ts';

const run = (source, values?) => new Scientific().run(source, values);
const ONES = '77 77777 77777';
const MINUS_ZERO = { a: ONES + ONES };
const jumps = (source, values) => run(`${source};SKIP PS;YES MS 0 0`, values).halts[0] === 0;

describe('arithmetic', () => {
  test('PX 34, 6b: add and subtract, double and split', () => {
    const result = (instruction) => run(` ${instruction}`, { a: 6, 200: -3 }).number('a');
    // In four bits the pattern of -3 is 12; here it is 2^36 - 4.
    expect(['AT 200 A', 'SA 200 0', 'ST 200 A', 'SS 200 0'].map(result)).toEqual([
      3n,
      6n + (2n ** 36n - 4n),
      9n,
      6n - (2n ** 36n - 4n),
    ]);
  });

  test('PX 34, 6c: multiply', () => {
    expect(
      [5, -5].map((multiplier) => run(' MP 200 201', { 200: [multiplier, 3] }).number('a')),
    ).toEqual([15n, -15n]);
  });

  test('PX 34, 6d: divide', () => {
    const divided = (a, divisor) => run(' DV 200 201', { a, 200: divisor });
    expect(
      [divided(14, 4), divided(14, -3)].map((bench) => [bench.number('201'), bench.number('a')]),
    ).toEqual([
      [3n, 2n],
      [-4n, 2n],
    ]);
    expect(divided(-(3n * 2n ** 35n - 2n), -3).reason).toMatch(/^DIVIDE fault at 00100/);
  });

  test('PX 40, 3b: decimal to binary and back', () => {
    const there = run(' RS A A; RP 3,4 *+2; MA 200 210', {
      a: 99,
      200: [1, 10, 100, 1000],
      210: [2, 9, 4, 1],
    });
    const back = run(' RP 3,4 *+2; DV 200 210', { a: 1492, 200: [1000, 100, 10, 1] });
    expect([there.octal('a'), back.numbers('210', 4), back.octal('a')]).toEqual([
      '2724',
      [1, 4, 9, 2],
      '0',
    ]);
  });

  test('PX 40, 3c: scale factor', () => {
    const scaled = [3, -3, 0].map((value) => run(' SF 200 201', { 200: value }));
    expect(scaled.map((bench) => [bench.octal('ar'), bench.number('201')])).toEqual([
      ['300000000000', 39n],
      ['477777777777', 39n],
      ['0', 37n],
    ]);
  });

  test('PX 40, 4c: scaling down, and rounding', () => {
    const scaled = (step) =>
      run(` MP 200 201; ${step} 103; TP A A`, { 200: [7, 8, 16] }).number('a');
    expect([scaled('LA A'), scaled('SA 202')]).toEqual([1n, 2n]);
  });

  test('PX 40, 4d: EJ A finds an overflow', () => {
    expect([2 ** 35, 5].map((a) => jumps(' EJ A YES', { a }))).toEqual([false, true]);
  });

  test('PX 40, 4e: rounded division', () => {
    const rounded = [14, -14].map((dividend) =>
      run(' TM 200 A; LA A 107; RA A 201; DV 200 Q', { 200: [5, dividend] }),
    );
    expect(rounded.map((bench) => [bench.number('q'), bench.number('a')])).toEqual([
      [3n, 1n],
      [-3n, 3n],
    ]);
  });

  test('PX 40, 4e: a scaled division', () => {
    const bench = run(' LA 200 32043; DV 201 Q', { 200: [2 ** 34, 3 * 2 ** 33] });
    expect([bench.octal('q'), bench.number('a')]).toEqual(['252525252525', 2n ** 33n]);
  });
});

describe('negative zero', () => {
  test('PX 40, 4a: only CC makes it', () => {
    const steps = [' RA 200 201', ' RS A 202', ' SS 202 0', ' CC A 202', ' LA A 5'];
    const after = (_, index) =>
      run(steps.slice(0, index + 1).join(';'), { 200: [-1, 1, ONES] }).octal('a');
    expect(steps.map(after)).toEqual([
      '0',
      '0',
      '7'.repeat(12) + '0'.repeat(12),
      '7'.repeat(24),
      '0',
    ]);
  });

  test.each([
    ['EJ 200 YES', true],
    ['EJ 201 YES', false],
    ['TJ 200 YES', false],
    ['TJ 201 YES', true],
    ['ZJ YES SKIP', true],
  ])('PX 40, 4a: %s', (instruction, isTaken) => {
    const bench = run(` ${instruction};SKIP PS;YES MS 0 0`, { ...MINUS_ZERO, 200: [ONES, 0] });
    expect([bench.halts[0] === 0, bench.octal('a')]).toEqual([isTaken, '0']);
  });

  test('PX 40, 4a: SP does not extend the sign', () => {
    const sign = { 200: '40 00000 00000' };
    expect([jumps(' SP 200 0; EJ 200 YES', sign), jumps(' TP 200 A; EJ 200 YES', sign)]).toEqual([
      false,
      true,
    ]);
  });
});

test('PX 34, 3b: interlace 8', () => {
  expect([0o40001, 0o40777, 0o41000, 0o47001].map((address) => drumSlot(address, 8))).toEqual([
    0o10, 0o7770, 1, 0o17,
  ]);
});

test('PX 38, 4: typing', () => {
  expect([
    run(' PR 0 =47; PR 0 =7').typed,
    run(' PR 0 200', { 200: '71 00010 31052' }).typed,
  ]).toEqual([['M'], ['1']]);
});

test.each([
  ['LA 01000 32002', { a: 4n }],
  ['LQ 01100 32005', { a: 32n, q: 32n }],
  ['LA 00200 31005', { a: 32n, q: 32n }],
  ['LA 41234 32011', { 73234: 512n }],
])('PX 40, 4b: %s leaves its source alone', (instruction, results) => {
  const source = instruction.split(' ')[1];
  const bench = run(` ${instruction}`, { [source]: 1 });
  expect([source, ...Object.keys(results)].map((where) => bench.number(where))).toEqual([
    1n,
    ...Object.values(results),
  ]);
});

test('PX 40, 4b: a shift that would store at 30xxx', () => {
  expect(run(' LA 00200 30001').reason).toBe('SCC fault at 00100: there is no address 30200.');
});

describe('repeat', () => {
  test('PX 40, 4f: a search leaves j and n - r in Q', () => {
    const bench = run(' RP 20005 *+2; EJ 200 *+2; PS; MS 0 0', { a: 3, 200: [1, 2, 3, 4, 5] });
    expect([bench.halts, bench.octal('q')]).toEqual([[0], '20002']);
  });

  test('PX 40, 4f: block transfers that overwrite F1, and w', () => {
    const first = run(' RP 30400 300; TP 50000 07600', { 50200: '56 00000 01234' });
    const second = run(' RP 30200 00303; TP 45000 00200', { 45103: '56 00000 04321' });
    expect([first.octal('0'), first.octal('pak'), second.octal('pak')]).toEqual([
      '560000001234',
      '1234',
      '4321',
    ]);
  });
});

describe('PX 39, 4: at the console', () => {
  const key = (name, digits) => {
    const value = BigInt(`0o${digits}`);
    const bits = Array.from({ length: 36 }, (_, bit) => bit).filter(
      (bit) => (value >> BigInt(bit)) & 1n,
    );
    return [`press ${name}-clear`, ...bits.map((bit) => `press ${name}-${bit}`)];
  };
  const pcr = (mcr, u, v) => [...key('mcr', mcr), ...key('uak', u), ...key('vak', v)];
  const repeating = (jn, w = '0') => [
    'press master-clear',
    'press manual-operation',
    'press mpd-clear',
    ...pcr('75', jn, w),
    'press start',
    'press step',
  ];

  test("PX 40's quick corrections, from MPD 3", () => {
    const bench = new Scientific().do(
      'press master-clear',
      'press manual-operation',
      ...key('mpd', '3'),
      ...pcr('75', '70000', '0'),
      ...key('x', '113100000200'),
      'press start',
      'press step',
      ...['123', '456'].flatMap((word) => [...key('q', word), 'press step']),
    );
    expect(['200', '201'].map((where) => bench.octal(where))).toEqual(['123', '456']);
  });

  test('a job may expect a fault, and go on after CLEAR A FAULT', () => {
    const divide = [
      'deposit 100 730020100202',
      'deposit 101 570000000000',
      'deposit PAK 100',
      'press start',
    ];
    const recover = ['press clear-a-fault', 'press start', 'expect halt 57'];
    expect(new Scientific().do(...divide, 'expect fault divide', ...recover).halts).toEqual([0o57]);
    expect(() => new Scientific().do(...divide, ...recover)).toThrow('DIVIDE');
    expect(() => new Scientific().do(...divide, 'expect fault print')).toThrow('expected a fault');
    expect(() => new Scientific().do('expect fault')).toThrow('expected a fault');
  });

  test('writing from Q', () => {
    const words = ['123456701234', '7', '400000000000'].flatMap((word) => [
      ...key('q', word),
      'press step',
    ]);
    const bench = new Scientific().do(
      ...repeating('50000'),
      ...pcr('11', '31000', '500'),
      ...words,
    );
    expect(['500', '501', '502', '503'].map((where) => bench.octal(where))).toEqual([
      '123456701234',
      '7',
      '400000000000',
      '0',
    ]);
  });

  test('reading to Q, and a correction on the way', () => {
    const bench = new Scientific()
      .set({ 45000: [5, 6, 7] })
      .do(...repeating('60000'), ...pcr('11', '45000', '31000'));
    bench.do('press step', 'expect Q 5', 'press step', 'expect Q 6');
    bench.do(
      'press force-stop',
      ...pcr('11', '31000', '45001'),
      ...key('q', '77'),
      'press start',
      'press step',
    );
    bench.do(...pcr('11', '45002', '31000'), 'press step', 'expect Q 7');
    expect(bench.numbers('45000', 3)).toEqual([5, 0o77, 7]);
  });

  test('a block transfer', () => {
    const bench = new Scientific().set({ 45000: [5, 6, 7, 8], 300: '56 00000 00000' });
    bench.do(
      ...repeating('30003', '300'),
      'press force-stop',
      'press rate-release',
      ...pcr('11', '45000', '600'),
      'press start',
    );
    expect([bench.numbers('600', 4), bench.reason]).toEqual([
      [5, 6, 7, 0],
      'Selective stop 0 at 00300.',
    ]);
  });
});

test('PX 38, 6c: 27 printer commands feed one form of 66 lines', () => {
  const board = ['0 1 0', '1 3 1', '1 3 1', '0 3 0', '1 3 1'].flatMap((settings, index) =>
    ['control', 'space', 'multiply'].map(
      (row, at) => `set format${index + 1}-${row} ${settings.split(' ')[at]}`,
    ),
  );
  const lines = (count) =>
    ` TP =${count - 1}D 300; EF 0 200; RP 33D *+2; EW 1, =0; IJ 300 *-3; EF 0 201`;
  const bench = new Scientific().do(...board);
  const top = bench.machine.units.printer.view().line;
  bench.run(`${lines(18)};${lines(7)}`, { 200: ['20 00000 02000', '20 00000 11000'] });
  expect([
    bench.strikes.length,
    bench.machine.units.printer.view().line - top,
    bench.machine.lamps()['format-1'],
  ]).toEqual([25, 66, 1]);
});

test.each([
  [128, 1, 0, 66.25],
  [128, 1, 0.1, 71.25],
  [128, 1, 1, 116.25],
  [128, 2.4, 0, 80.25],
  [128, 2.4, 0.1, 85.25],
  [128, 2.4, 1, 130.25],
  [50, 1, 0, 154],
  [50, 1, 0.1, 159],
  [50, 1, 1, 204],
  [50, 2.4, 0, 168],
  [50, 2.4, 0.1, 173],
  [50, 2.4, 1, 218],
])(
  'PX 38, table 7: at %d lines an inch, with spaces of %d and %d inches, a block takes %d ms',
  (density, blockSpace, blocketteSpace, period) => {
    const u =
      (density === 50 ? 0o16 : 6) +
      (blockSpace === 1 ? 0 : 0o100) +
      { 0: 0, 0.1: 0o20, 1: 0o40 }[blocketteSpace];
    const time = (blocks) =>
      run(` EF 0 200; RP ${120 * blocks}D *+2; EW 1, 0; EF 0 201`, {
        200: [`02 ${u.toString(8).padStart(5, '0')} 10000`, '02 00600 00000'],
      }).machine.now;
    expect((time(3) - time(2)) / 1e6).toBe(period);
  },
);
