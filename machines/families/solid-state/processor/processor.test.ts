import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bench } from '../testing/bench.ts';

const TEN = 10n ** 10n;
const sizeOf = (value) => (value < 0n ? -value : value);
const text = (size, isMinus) => (isMinus ? '-' : '') + String(size).padStart(10, '0');
const number = fc.oneof(
  fc.noBias(fc.bigInt(1n - TEN, TEN - 1n)),
  fc.bigInt(-1000n, 1000n),
  fc.constantFrom(TEN - 1n, 1n - TEN, 99999n),
);
const digitSum = (digits) => [...digits].reduce((sum, digit) => sum + Number(digit), 0);

describe('arithmetic agrees with BigInt', () => {
  const machine = bench();

  test.each([
    ['70', 1n],
    ['75', -1n],
  ])('%s', (code, sign) => {
    fc.assert(
      fc.property(number, number, (ra, operand) => {
        const next = machine.put({ ra, 202: operand }).execute(`${code} 0202 0399`);
        const sum = ra + sign * operand;
        expect([machine.get('ra'), next]).toEqual([
          [text(sizeOf(sum) % TEN, sum < 0n)],
          sizeOf(sum) >= TEN ? 200 : 399,
        ]);
      }),
    );
  });

  test('85', () => {
    fc.assert(
      fc.property(number, number, (rl, operand) => {
        machine.put({ rl, 202: operand }).execute('85 0202 0300');
        const [product, isMinus] = [sizeOf(rl * operand), rl < 0n !== operand < 0n];
        expect([machine.get('ra', 'rx'), machine.wordTimes]).toEqual([
          [text(product / TEN, isMinus), text(product % TEN, isMinus)],
          15 + digitSum(String(sizeOf(operand))),
        ]);
      }),
    );
  });

  test('55, with and without a sentinel', () => {
    fc.assert(
      fc.property(number, number, fc.constantFrom(2, 4, 6, 8, 10), (rl, dividend, digits) => {
        const rx = `${'0'.repeat(digits)}A`.padEnd(10, '0').slice(0, 10);
        const next = machine.put({ ra: 7, rl, rx, 202: dividend }).execute('55 0202 0300');
        if (sizeOf(rl) <= sizeOf(dividend))
          return void expect([next, machine.get('ra', 'rx')]).toEqual([301, ['0000000007', rx]]);
        const scaled = sizeOf(dividend) * 10n ** BigInt(digits);
        expect([next, machine.get('ra', 'rx')]).toEqual([
          300,
          [
            text(scaled / sizeOf(rl), rl < 0n !== dividend < 0n),
            text(scaled % sizeOf(rl), dividend < 0n),
          ],
        ]);
      }),
    );
  });

  test('82 and 87', () => {
    fc.assert(
      fc.property(number, number, fc.boolean(), (ra, other, isSame) => {
        const rl = isSame ? ra : other;
        machine.put({ ra, rl });
        expect(['82', '87'].map((code) => machine.execute(`${code} 0403 0203`))).toEqual([
          ra === rl ? 403 : 203,
          ra > rl ? 403 : 203,
        ]);
      }),
    );
  });

  test('shifts move any digits, and leave the signs', () => {
    const digits = fc.stringMatching(/^[0-9ABCFGH]{10}$/);
    fc.assert(
      fc.property(digits, digits, fc.integer({ min: 0, max: 10 }), (ra, rx, places) => {
        const count = `0${'0123456789F'[places]}00`;
        machine.put({ ra: `-${ra}`, rx }).execute(`32 ${count} 0300`);
        const turned = (ra + rx + ra + rx).slice(20 - places, 40 - places);
        expect([machine.get('ra', 'rx'), machine.wordTimes]).toEqual([
          [`-${turned.slice(0, 10)}`, turned.slice(10)],
          3 + places,
        ]);
        machine.put({ ra: `-${ra}` }).execute(`37 ${count} 0300`);
        expect(machine.get('ra')).toEqual([`-${ra.slice(places).padEnd(10, '0')}`]);
      }),
    );
  });
});

const [A, X, L] = ['-0000000001', '0000000002', '-0000000003'];
const [ZERO, NINE] = ['0000000000', '0000000009'];

test.each([
  ['ss90', '25 0202 0300', [NINE, X, L, NINE], 300, 4],
  ['ss90', '05 0202 0300', [A, NINE, L, NINE], 300, 4],
  ['ss90', '30 0202 0300', [A, X, NINE, NINE], 300, 4],
  ['ss90', '60 0202 0300', [A, X, L, A], 300, 4],
  ['ss90', '65 0202 0300', [A, X, L, X], 300, 4],
  ['ss90', '50 0202 0300', [A, X, L, L], 300, 4],
  ['ss90', '-25 0202 0300', [NINE, X, L, NINE], 300, 4],
  ['ss90', '20 0202 0300', [`-${ZERO.slice(1)}F`, X, L, NINE], 300, 4],
  ['ss90', '35 0202 0300', [`-${ZERO}`, X, L, NINE], 300, 4],
  ['ss90', '77 0000 0300', [A, X, A, NINE], 300, 3],
  ['ss90', '26 0400 0300', [ZERO, X, L, NINE], 400, 3],
  ['ss90', '06 0400 0300', [A, ZERO, L, NINE], 400, 3],
  ['ss90', '31 0400 0300', [A, X, ZERO, NINE], 400, 3],
  ['ss90', '36 0400 0300', [`-${ZERO}`, X, L, NINE], 400, 3],
  ['ss90', '86 0400 0300', [`-${ZERO}`, `-${ZERO}`, L, NINE], 300, 14],
  ['ss80', '86 0400 0300', [`-${ZERO}`, `-${ZERO}`, L, NINE], 400, 14],
  ['ss90', '23 0400 0300', ['2304000300', X, L, NINE], 400, 2],
  ['ss80', '23 0400 0300', ['2304000300', X, L, NINE], 400, 3],
  ['ss90', '00 0400 0300', [A, X, L, NINE], 400, 2],
  ['ss90', '27 0400 0300', ['2704000300', X, L, NINE], 400, 4],
  ['ss90', '42 0400 0300', [A, X, L, NINE], 300, 3],
  ['ss90', '22 0400 0300', [A, X, L, NINE], 300, 3],
  ['ss90-tape', 'C2 0400 0300', ['C204000300', X, L, NINE], 400, 4],
  ['ss90-tape', 'C7 0400 0300', [A, X, L, NINE], 400, 5],
])('%s: %s', (model, word, after, next, wordTimes) => {
  const machine = bench(model).put({ ra: A, rx: X, rl: L, 202: NINE });
  expect([machine.execute(word), machine.get('ra', 'rx', 'rl', 202), machine.wordTimes]).toEqual([
    next,
    after,
    wordTimes,
  ]);
});

test.each([
  ['A', 5],
  ['B', 2],
  ['C', 3],
  ['G', 7],
  ['H', 8],
])('a shift of %s is %d places', (digit, places) => {
  const machine = bench().put({ ra: 1 });
  machine.execute(`37 0${digit}00 0300`);
  expect(Number(machine.get('ra')[0])).toBe(10 ** places);
});

describe('index registers', () => {
  test.each([
    ['rb1', '0B', '0G', '29'],
    ['rb2', '-02', '-07', '-25'],
    ['rb3', '-0B', '-0G', '-29'],
  ])('%s', (name, load, increment, loadA) => {
    const machine = bench('ss80').put({ 1002: 42 });
    machine.execute(`${load} 0010 0300`);
    machine.execute(`${increment} 0005 0300`);
    expect([machine.get(name, 'ra'), machine.wordTimes]).toEqual([['0015', '0000150000'], 4]);
    machine.execute(`${loadA} 1187 0300`);
    expect([machine.get('ra'), machine.wordTimes]).toEqual([['0000000042'], 5]);
  });

  test("a sum follows the manual's two-of-three rule", () => {
    const machine = bench('ss80');
    fc.assert(
      fc.property(fc.nat(9999), fc.nat(9999), (index, m) => {
        machine.put({ rb1: index }).execute(`0G ${String(m).padStart(4, '0')} 0300`);
        const conditions =
          (Math.floor(index / 100) % 2) +
          (Math.floor(m / 100) % 2) +
          Number((index % 100) + (m % 100) > 99);
        expect(Number(machine.get('rb1')[0])).toBe(
          (index + m - (conditions >= 2 ? 200 : 0)) % 10_000,
        );
      }),
    );
  });
});

describe('translation', () => {
  test('the 80 translates the three parts of its columns, there and back', () => {
    // A is 12-1, 5 is 5, and a comma is 0-3-8.
    const machine = bench('ss80').put({ ra: '-602', rl: '-014', rx: '002' });
    machine.execute('12 0000 0300');
    expect(machine.get('ra', 'rx')).toEqual(['-BBBBBBB15A', '0000000103']);
    machine.execute('17 0000 0300');
    expect(machine.get('ra', 'rl', 'rx')).toEqual(['0000000602', '-0000000014', '0000000002']);
  });

  test('the card 90 punches digits, and makes letters of the others', () => {
    const machine = bench('ss90').put({ ra: '-0129ABCFGH' });
    machine.execute('17 0000 0300');
    expect(machine.get('ra', 'rx')).toEqual(['1220BB4000', '0022222233']);
  });

  test.each([
    ['ss80', { ra: '000A010A00', rx: '0003000300' }, ['BBBBB10A00', '0000000300']],
    ['ss90', { ra: '11F1211F11', rx: '0020000200' }, ['0000211F11', '0000000200']],
  ])('%s suppresses leading zeros and commas', (model, before, after) => {
    const machine = bench(model).put(before);
    machine.execute('62 0000 0300');
    expect(machine.get('ra', 'rx')).toEqual(after);
  });

  test('XS-3 digits are three more, in binary', () => {
    const machine = bench().put({ ra: '-0123456789' });
    machine.execute('C1 0000 0300');
    expect(machine.get('ra')).toEqual(['-34ABC56789']);
    machine.execute('C3 0000 0300');
    expect(machine.get('ra')).toEqual(['-0123456789']);
  });
});

test('overflow with a register as c still goes there, a word time later', () => {
  const machine = bench().put({ ra: 9999999999, rl: '00 0208 0000', 200: '70 0202 000B', 202: 1 });
  expect(machine.time(200, 208)).toBe(5 + 1 + 2);
});

test.each([
  ['ss90', '29 0202 0300', '29 is no instruction on this model'],
  ['ss80', 'G2 0100 0300', 'G2 is no instruction'],
  ['ss80', '60 000A 0300', 'a register cannot be stored into'],
  ['ss80', '25 0A00 0300', '0A00 is no address'],
  ['ss80', '70 0200 000A', 'arithmetic on 700200000A'],
  ['ss80', '02 0001 0300', 'names no index register'],
  ['ss80', '47 0300 0300', '0300 is no m for this instruction'],
])('%s stops at %s', (model, word, cause) => {
  expect(() => bench(model).put({ 200: word }).do('go 200')).toThrow(cause);
});

test('the waits and the work add up to the time that has passed', () => {
  const machine = bench().put({ 200: '25 0250 0201', 201: '70 4000 0300' });
  const passed = machine.time(200, 300);
  expect([passed, machine.machine.drumMeter.latencies()]).toEqual([
    300,
    [
      {
        address: 200,
        executions: 1,
        working: 4,
        awaitingOperand: 48,
        awaitingNext: 149,
        awaitingUnit: 0,
      },
      {
        address: 201,
        executions: 1,
        working: 5,
        awaitingOperand: 47,
        awaitingNext: 47,
        awaitingUnit: 0,
      },
    ],
  ]);
});
