// The checks in PX 18, by the lines of its text. Its longer routines are read from it.
import { beforeEach, describe, expect, test } from 'vitest';
import { needsShared, sharedText } from '../../../testing/shared.ts';
import { textCards } from '../../../testing/bench.ts';
import { assemble } from '../software/assembler/assembler.ts';
import { drumSlot } from './storage.ts';
import { manualRoutine, Scientific } from '../testing/bench.ts';

const run = (source, values?) => new Scientific().run(source, values);
const ONES = '77 77777 77777';
const MINUS_ZERO = { a: ONES + ONES };
const jumps = (source, values) => run(`${source};SKIP PS;YES MS 0 0`, values).halts[0] === 0;

describe('arithmetic', () => {
  test('446-449: add and subtract, double and split', () => {
    const result = (instruction) => run(` ${instruction}`, { a: 6, 200: -3 }).number('a');
    // In four bits the pattern of -3 is 12; here it is 2^36 - 4.
    expect(['AT 200 A', 'SA 200 0', 'ST 200 A', 'SS 200 0'].map(result)).toEqual([
      3n,
      6n + (2n ** 36n - 4n),
      9n,
      6n - (2n ** 36n - 4n),
    ]);
  });

  test('470-500: multiply', () => {
    expect(
      [5, -5].map((multiplier) => run(' MP 200 201', { 200: [multiplier, 3] }).number('a')),
    ).toEqual([15n, -15n]);
  });

  test('530-611: divide', () => {
    const divided = (a, divisor) => run(' DV 200 201', { a, 200: divisor });
    expect(
      [divided(14, 4), divided(14, -3)].map((bench) => [bench.number('201'), bench.number('a')]),
    ).toEqual([
      [3n, 2n],
      [-4n, 2n],
    ]);
    expect(divided(-(3n * 2n ** 35n - 2n), -3).reason).toMatch(/^DIVIDE fault at 00100/);
  });

  test('3989-4017: decimal to binary and back', () => {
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

  test('4110-4112: scale factor', () => {
    const scaled = [3, -3, 0].map((value) => run(' SF 200 201', { 200: value }));
    expect(scaled.map((bench) => [bench.octal('ar'), bench.number('201')])).toEqual([
      ['300000000000', 39n],
      ['477777777777', 39n],
      ['0', 37n],
    ]);
  });

  test('4360-4374: scaling down, and rounding', () => {
    const scaled = (step) =>
      run(` MP 200 201; ${step} 103; TP A A`, { 200: [7, 8, 16] }).number('a');
    expect([scaled('LA A'), scaled('SA 202')]).toEqual([1n, 2n]);
  });

  test('4380: EJ A finds an overflow', () => {
    expect([2 ** 35, 5].map((a) => jumps(' EJ A YES', { a }))).toEqual([false, true]);
  });

  test('4400-4403: rounded division', () => {
    const rounded = [14, -14].map((dividend) =>
      run(' TM 200 A; LA A 107; RA A 201; DV 200 Q', { 200: [5, dividend] }),
    );
    expect(rounded.map((bench) => [bench.number('q'), bench.number('a')])).toEqual([
      [3n, 1n],
      [-3n, 3n],
    ]);
  });

  test('4425-4426: a scaled division', () => {
    const bench = run(' LA 200 32043; DV 201 Q', { 200: [2 ** 34, 3 * 2 ** 33] });
    expect([bench.octal('q'), bench.number('a')]).toEqual(['252525252525', 2n ** 33n]);
  });
});

describe('negative zero', () => {
  test('4208-4254: only CC makes it', () => {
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
  ])('4258-4270: %s', (instruction, isTaken) => {
    const bench = run(` ${instruction};SKIP PS;YES MS 0 0`, { ...MINUS_ZERO, 200: [ONES, 0] });
    expect([bench.halts[0] === 0, bench.octal('a')]).toEqual([isTaken, '0']);
  });

  test('4274-4290: SP does not extend the sign', () => {
    const sign = { 200: '40 00000 00000' };
    expect([jumps(' SP 200 0; EJ 200 YES', sign), jumps(' TP 200 A; EJ 200 YES', sign)]).toEqual([
      false,
      true,
    ]);
  });
});

test('319-330: interlace 8', () => {
  expect([0o40001, 0o40777, 0o41000, 0o47001].map((address) => drumSlot(address, 8))).toEqual([
    0o10, 0o7770, 1, 0o17,
  ]);
});

test('2038 and 4516-4519: typing', () => {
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
])('4314-4356: %s leaves its source alone', (instruction, results) => {
  const source = instruction.split(' ')[1];
  const bench = run(` ${instruction}`, { [source]: 1 });
  expect([source, ...Object.keys(results)].map((where) => bench.number(where))).toEqual([
    1n,
    ...Object.values(results),
  ]);
});

test('4350: a shift that would store at 30xxx', () => {
  expect(run(' LA 00200 30001').reason).toBe('SCC fault at 00100: there is no address 30200.');
});

describe('repeat', () => {
  test('4458: a search leaves j and n - r in Q', () => {
    const bench = run(' RP 20005 *+2; EJ 200 *+2; PS; MS 0 0', { a: 3, 200: [1, 2, 3, 4, 5] });
    expect([bench.halts, bench.octal('q')]).toEqual([[0], '20002']);
  });

  test('4481-4504: block transfers that overwrite F1, and w', () => {
    const first = run(' RP 30400 300; TP 50000 07600', { 50200: '56 00000 01234' });
    const second = run(' RP 30200 00303; TP 45000 00200', { 45103: '56 00000 04321' });
    expect([first.octal('0'), first.octal('pak'), second.octal('pak')]).toEqual([
      '560000001234',
      '1234',
      '4321',
    ]);
  });
});

describe('3168-3226: at the console', () => {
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

test('2428-2443: 27 printer commands feed one form of 66 lines', () => {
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

describe("the manual's own text", () => {
  beforeEach(needsShared);
  const SQUARES = { 100: [1, 4, 9, 16, 25, 36, 49, 64, 81], 0: '57 00000 00000' };

  test('2523-2535: the block period of each tape format', () => {
    const rows = sharedText('manuals/1103a-programming.txt')
      .split('\n')
      .slice(2523, 2535)
      .map((line) => line.split('\t'));
    const periods = rows.map(([density, gap, blockette]) => {
      const u =
        (density === '50' ? 0o16 : 6) +
        (gap === '1' ? 0 : 0o100) +
        { none: 0, 0.1: 0o20, '1.0': 0o40 }[blockette];
      const time = (blocks) =>
        run(` EF 0 200; RP ${120 * blocks}D *+2; EW 1, 0; EF 0 201`, {
          200: [`02 ${u.toString(8).padStart(5, '0')} 10000`, '02 00600 00000'],
        }).machine.now;
      return (time(3) - time(2)) / 1e6;
    });
    expect([periods, periods.length]).toEqual([rows.map((row) => Number(row[4])), 12]);
  });

  test('3338-3343: backward differences', () => {
    const bench = new Scientific().put(manualRoutine(3338, 3343)).set(SQUARES).do('go 10');
    expect([bench.numbers('100', 9), bench.octal('10'), bench.reason]).toEqual([
      [1, 3, 5, 7, 9, 11, 13, 15, 17],
      '230010000077',
      'Final stop at 00000: end of job.',
    ]);
  });

  test('3363-3372: the same by IJ, which makes one pass too few', () => {
    expect(
      new Scientific().put(manualRoutine(3363, 3372)).set(SQUARES).do('go 6').numbers('100', 9),
    ).toEqual([1, 4, 5, 7, 9, 11, 13, 15, 17]);
  });

  test('3400-3415: adding vectors', () => {
    const source = manualRoutine(3400, 3415, {
      '': 'IJ',
      XI: '0',
      YI: '0',
      ZI: '0',
      X1: '200',
      Y1: '210',
      Z1: '220',
      'N-1': '2',
    });
    const bench = new Scientific()
      .put(`${source};0 PS`)
      .set({ 200: [1, -2, 3], 210: [10, 2, -7] })
      .do('go 100');
    expect([bench.numbers('220', 3), bench.octal('221')]).toEqual([[11, 0, -4], '0']);
  });

  test('3553-3568: the square root', () => {
    const root = (a) =>
      new Scientific().put(`${manualRoutine(3553, 3568)};76002 MS 0 0`).run(' RJ 1001 1002', { a });
    expect([2 ** 34, 2 ** 32, 2 ** 33, 0, 2 ** 35 - 1].map((a) => root(a).octal('ar'))).toEqual([
      '200000000000',
      '100000000000',
      '132404746317',
      '0',
      '377777777777',
    ]);
    expect([-1, 2 ** 35].map((a) => root(a).reason)).toEqual(
      Array(2).fill('Selective stop 0 at 76002.'),
    );
  });

  test('3673-3686: (5y - 2) / (y + 7), in regions', () => {
    const source = `C REGION 77;E REGION 200;F REGION 300;${manualRoutine(3673, 3686)}`;
    const [three, thirty, minusOne, minusSeven] = [3, 30, -1, -7].map((y) =>
      new Scientific().put(source).set({ 301: y }).try('go 100'),
    );
    expect(
      [three, thirty, minusOne].map((bench) => [bench.number('303'), bench.number('a')]),
    ).toEqual([
      [1n, 3n],
      [4n, 0n],
      [-2n, 5n],
    ]);
    expect(minusSeven.reason).toMatch(/^DIVIDE fault/);
  });

  describe('3883-3915: the loader', () => {
    const TAPE =
      '0 0 100  0 0 100 0 10 100  12 34 56 70 12 134  57 0 0 0 0 100  0 0 0 100 10 102  0 0';
    const loaded = (frames) =>
      new Scientific().put(manualRoutine(3883, 3915)).thread(frames).try('go 0');
    const framesOf = (text) => text.split(/ +/).map((frame) => parseInt(frame, 8));

    test('loads, and waits for more', () => {
      const bench = loaded(framesOf(TAPE));
      expect([
        bench.octal('1000'),
        bench.octal('1001'),
        bench.octal('3'),
        bench.octal('mcr'),
        bench.machine.status().state,
      ]).toEqual(['123456701234', '570000000000', '110003501002', '76', 'waiting']);
    });

    test('stops on a wrong check address', () => {
      // Without the two closing frames, which would overrun IOA once it has stopped.
      expect(loaded(framesOf(TAPE.replace('102  0 0', '101'))).reason).toMatch(
        /^Final stop at 00026/,
      );
    });

    test("takes our assembler's tape, onto the drum too", () => {
      const bench = loaded(
        assemble(textCards('1000 WORD 5\n WORD -6\n50000 WORD 7\n WORD 10')).tape.frames,
      );
      expect([bench.numbers('1000', 2), bench.numbers('50000', 2)]).toEqual([
        [5, -6],
        [7, 8],
      ]);
    });
  });

  test('3934-3946: core is saved on the drum, and restored', () => {
    const names = {
      'LN+5': 'BACK',
      'LN+6': 'COPY',
      'LN+7': 'LAST',
      'LN+10': 'STOP',
      '3N': '3,2',
      LX: '1',
    };
    const source = `41000;${manualRoutine(3934, 3939, names)}; MJ 0 BACK;${manualRoutine(3943, 3946, names)}`;
    const bench = new Scientific()
      .put(source)
      .set({ 0: '45 00000 01234', 1: [11, 12], 7777: 13 })
      .do('go 41000');
    expect([
      bench.octal('0'),
      bench.numbers('1', 2),
      bench.numbers('70001', 2),
      bench.numbers('77777', 1),
      bench.octal('pak'),
    ]).toEqual(['450000001234', [11, 12], [11, 12], [13], '41000']);
  });

  test('4127-4146: a normalised product', () => {
    const source = `C REGION 77;T REGION 200;V REGION 300;${manualRoutine(4127, 4138)}; PS`;
    const product = (x, y) =>
      new Scientific()
        .put(source)
        .set({ 203: [37, 72], 301: [x, y] })
        .do('go 100');
    expect(
      [product(3, 5), product(2 ** 34, 2 ** 34)].map((bench) => [
        bench.number('201'),
        bench.octal('202'),
        bench.number('303'),
      ]),
    ).toEqual([
      [41n, '360000000000', 31n],
      [34n, '200000000000', -34n],
    ]);
  });

  test('4525-4550: typing a word in octal', () => {
    const source = `C REGION 77;D REGION 200;E REGION 300;${manualRoutine(4525, 4530, { EI: '0' })}; PS;${manualRoutine(4538, 4550)}`;
    const bench = new Scientific().put(source).set({ 201: '01 23456 70123' }).do('go 100');
    expect([bench.machine.units.typewriter.output.contents().strikes, bench.octal('201')]).toEqual([
      [{ line: 1, text: '012345670123' }],
      '12345670123',
    ]);
  });
});
