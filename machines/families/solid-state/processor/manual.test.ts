// The worked examples of the three manuals, with word times worked out from their timing rules.
import { beforeEach, describe, expect, test } from 'vitest';
import { manualLines, needs } from '../../../testing/originals.ts';
import { parseWord } from './word.ts';
import { bench } from '../testing/bench.ts';

const CODES = 'ss90-instruction-codes.txt';
const X6 = 'ss90-x6-assembly-system.txt';

/** The routine printed on these lines of the SS90 Instruction Codes, with K, Y and T renamed. */
function routine(from, to, repairs = {}) {
  const rows = manualLines(CODES)
    .slice(from - 1, to)
    .map((line) =>
      line
        .replace(/<[^>]*>|Solution:|[[\]]/g, '')
        .split('|')
        .map((cell) => cell.trim())
        .filter(Boolean),
    )
    .filter(([address, code]) => /^\d{4}$/.test(address) && /^\d\d$/.test(code));
  const words = rows.map(([address, code, m, c]) => [
    address,
    code + m + (/^\w{4}$/.test(c ?? '') ? c : '0000'),
  ]);
  const renamed = words.map(([address, word]) => [
    address,
    word.replaceAll('K', 'F').replaceAll('Y', 'B').replaceAll('T', 'H'),
  ]);
  return bench('ss90').put(Object.fromEntries(renamed)).put(repairs);
}

describe('UNIVAC Solid-State 90 Instruction Codes (1959)', () => {
  test('page 4: register addresses', () => {
    const machine = bench('ss90')
      .put({ 1301: '25 4511 1313', 1313: '05 000F 1317', 1317: '30 000H 1321' })
      .put({ 4511: 12345 });
    expect([machine.time(1301, 1321), machine.get('ra', 'rx', 'rl')]).toEqual([
      20,
      Array(3).fill('0000012345'),
    ]);
  });

  test('pages 4-5: a sum, in the example that misses a turn', () => {
    const machine = bench('ss90')
      .put({ 9: '25 1511 0013', 13: '70 4115 0018', 18: '60 4441 0043' })
      .put({ 1511: 123, 4115: -23 });
    expect([machine.time(9, 43), machine.get(4441)]).toEqual([204 + 5 + 25, ['0000000100']]);
  });

  test.each([
    [12, '0000000001', '4814814680', 281],
    [9999999999, '1234567889', '8765432110', 481],
  ])('pages 4-6: multiplication by %d', (multiplier, high, low, wordTimes) => {
    const machine = bench('ss90')
      .put({ 191: '30 4391 0193', 193: '85 4100 0253', 253: '60 4720 0272', 272: '65 4730 0000' })
      .put({ 4391: 1234567890, 4100: multiplier });
    expect([machine.time(191, 272), machine.get(4720, 'rx')]).toEqual([wordTimes, [high, low]]);
  });

  test.each([
    [6000000000, ['3000000000', '0000000001'], 295],
    [1000000000, ['8000000000', '0000000000'], 95],
  ])('page 6: overflow, adding %d', (addend, stored, wordTimes) => {
    const machine = bench('ss90')
      .put({ 176: '25 3178 0180', 180: '70 3182 0185', 185: '60 3210 0271' })
      .put({ 186: '05 0188 0190', 188: 1, 190: '65 3200 0185' })
      .put({ 3178: 7000000000, 3182: addend });
    expect([machine.time(176, 271), machine.get(3210, 3200)]).toEqual([wordTimes, stored]);
  });

  test('page 18: editing an overcapacity punch', (context) => {
    needs(CODES)(context);
    const repairs = {
      36: '06 0039 0000',
      43: '20 000H 0047',
      55: '20 000H 0059',
      69: '20 000H 0073',
      86: '20 000H 0090',
      90: '35 0092 0094',
      92: 'H000000000',
    };
    const machine = routine(618, 643, repairs).put({ 4221: 1011 });
    expect([machine.time(19, 94), machine.get('ra')]).toEqual([75, ['8000000000']]);
  });

  test('Table 1: what 12 makes of each character', () => {
    // The unprimed digit, the primed digit and the result.
    const table =
      `100, 201, 222, 403, 424, 505, 526, 017, 038, 029, 728, 706, 117, F08, A03, 238, 517,
    418, 908, G08, 92F, 129, 605, 626, B03, B18, 918, 218, 718, 43H, 617, A24, A18, 138,
    B2B, 538, 000, B3H, F2F, H2H, F18, 818, 301, 806, G3H, 93H, 738, G2H, H18, C3H, 638,
    G18`.split(/,\s+/);
    const machine = bench('ss90');
    const translated = table.map(([unprimed, primed]) => {
      machine.put({ ra: unprimed, rx: primed }).execute('12 0000 0203');
      return unprimed + primed + machine.get('ra')[0].at(-1);
    });
    expect(translated).toEqual(table);
  });
});

test.each([
  ['0103050709', '20', '0020406080', '0123456789'],
  ['1234567896', '35', '00HHH000HH', '0034500096'],
  ['4', '20', '1', '000000000A'],
  ['8', '20', '2', '0000000008'],
])('%s with %s of %s', (ra, code, operand, result) => {
  const machine = bench('ss90').put({ ra, 202: operand });
  machine.execute(`${code} 0202 0204`);
  expect(machine.get('ra')).toEqual([result]);
});

test('a right shift turns rA and rX together', () => {
  const machine = bench('ss90').put({ ra: 200, rx: 10003 });
  machine.execute('32 0300 0206');
  expect(machine.get('ra', 'rx')).toEqual(['0030000000', '2000000010']);
});

test.each([
  [98, '25 7952', 2902],
  [198, '25 7952', 2802],
  [77, '60 6101', 1101],
  [329, '60 6101', 1151],
  [10, '25 9160', 4160],
])('at %d, %s uses %d', (start, instruction, used) => {
  const machine = bench('ss90').put({ [start]: `${instruction} 3000` });
  machine.time(start, 3000);
  expect(machine.machine.drumMeter.path().steps.at(-1).operand).toBe(used);
});

test.each([
  [136, '25 4088 1740', 4],
  [1198, '81 4200 1001', 203],
  [1286, '32 0400 0293', 7],
])('at %d, %s is in minimum latency', (start, word, wordTimes) => {
  expect(
    bench('ss90')
      .put({ [start]: word })
      .time(start, Number(word.slice(-4))),
  ).toBe(wordTimes);
});

test('the card 90 prints card code', () => {
  const machine = bench('ss90').put({ 1000: 'B176400000', 1005: '1222300000' });
  machine.execute('11 1001 0300');
  expect(machine.settle().lines).toEqual(['PLANT']);
});

test('a sentinel shortens a multiplication', () => {
  const machine = bench().put({ rl: 456, 202: '000000A123' });
  machine.execute('85 0202 0214');
  expect([machine.get('ra', 'rx'), machine.wordTimes]).toEqual([['0000000056', '0880000000'], 14]);
});

test('one third', () => {
  const machine = bench('ss80').put({ rl: 3, 202: 1 });
  machine.execute('55 0202 0270');
  expect([machine.get('ra', 'rx'), machine.wordTimes]).toEqual([['3333333333', '0000000001'], 70]);
});

describe('the FICA sample of the X-6 manual', () => {
  beforeEach(needs(X6));

  const rows = () =>
    manualLines(X6)
      .slice(2186, 2208)
      .map((line) => line.replace(/ ?<\/?b>/g, '').split('\t'));
  /** The scan has merged cards 11 and 12. */
  const object = () => ({
    ...Object.fromEntries(
      rows()
        .filter((cells) => /^\d{4}$/.test(cells[3]))
        .map((cells) => [cells[3], cells.slice(4, 7).join('').padEnd(10, '0')]),
    ),
    '0972': '25 4010 0812',
    '0812': '70 000C 0619',
  });
  const CASES = [
    [1440000, '0000000000', '0001440000', 52],
    [500000, '0000030000', '0000530000', 752],
  ];

  test.each(CASES)('runs as printed, from %d', (before, deduction, after, wordTimes) => {
    const machine = bench().put({
      ...object(),
      4206: 1440000,
      4021: 3,
      4017: 10000,
      4010: before,
      rl: 6700000000,
    });
    expect([machine.time(600, 4202), machine.get(4020, 4010)]).toEqual([
      wordTimes,
      [deduction, after],
    ]);
  });

  test.each([...CASES, [1430000, '0000010000', '0001440000']])(
    'runs when assembled again, from %d',
    (before, deduction, after) => {
      const tidy = (...cells) =>
        cells.join('').replaceAll(' ', '').replace('ĸ', 'K').replace(/з/i, '3').toUpperCase();
      const source = rows()
        .filter((cells) => /^\d{4}$/.test(cells[3]))
        .flatMap((cells) => {
          const line = [
            tidy(cells[8]),
            '',
            cells[10].replace('SIX', 'STX'),
            tidy(cells[11], cells[12]),
            tidy(cells[13]),
          ];
          return cells[3] === '0972' ? ['||LDA|W31|', '||ADD|RX|'] : [line.join('|')];
        });
      const data = [
        'K25|||1440000',
        'K26|||3',
        'W30|||10000',
        `W31|||${before}`,
        'BEG1N||LDL||FIC1N',
        '||STP|1|BEG1N',
      ];
      const deck = [
        '1',
        '3         W   0 4998W  31 4999',
        '7 FIC',
        ...source,
        '9',
        '7 KKK',
        ...data,
        '9',
        'END||JMP|BEG1N',
      ];
      expect(bench().load(deck).do('boot', 'expect halt 1').get(4998, 4999)).toEqual([
        deduction,
        after,
      ]);
    },
  );
});

test("the 90's letters for the registers may be deposited", () => {
  expect(parseWord('25000Y0KKT')).toBe(0x2800060ddf);
});
