import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SECOND } from '../../../core/scheduler.ts';
import { REPERTOIRE } from './repertoire.ts';
import { decoded, encoded, Scientific } from '../testing/bench.ts';

const run = (source, values?, options?) => new Scientific(options).run(source, values);

describe('against BigInt', () => {
  const [WORD, DOUBLE] = [2n ** 36n, 2n ** 72n];
  const pattern = (bits) =>
    fc.oneof(
      fc.bigInt(0n, 2n ** bits - 1n),
      fc.bigInt(-9n, 9n).map((small) => encoded(small, bits)),
      fc.constantFrom(2n ** bits - 1n, 2n ** (bits - 1n), 2n ** (bits - 1n) - 1n),
    );
  /** Numbers modulo 2^72 - 1, of which +0 is the only zero. */
  const reduced = (value) => ((value % (DOUBLE - 1n)) + DOUBLE - 1n) % (DOUBLE - 1n);
  const turned = (value, places, bits) =>
    ((value << (places % bits)) | (value >> (bits - (places % bits)))) % 2n ** bits;
  const storing = (a, where) => ({ a, [where]: a % WORD });
  const bench = new Scientific();
  const cells = { a: 'a', q: 'q', u: '200', v: '201' };

  /** Each gives what changes. A is never -0 here; the manual's own checks cover that. */
  const MODELS = {
    'TN 200 A': ({ u }) => ({ a: reduced(-decoded(u)) }),
    'TM 200 201': ({ u }) => ({ v: decoded(u) < 0n ? -decoded(u) : decoded(u) }),
    'RA 200 201': ({ u, v }) => storing(reduced(decoded(u) + decoded(v)), 'u'),
    'RS 200 201': ({ u, v }) => storing(reduced(decoded(u) - decoded(v)), 'u'),
    'AT 200 201': ({ a, u }) => storing(reduced(a + decoded(u)), 'v'),
    'ST 200 201': ({ a, u }) => storing(reduced(a - decoded(u)), 'v'),
    'CC 200 201': ({ a, u, v }) => storing(a - (a % WORD) + (u ^ v), 'u'),
    'SP 200 K': ({ u, k }) => ({ a: turned(u, k, 72n) }),
    'SA 200 K': ({ a, u, k }) => ({ a: turned(reduced(a + u), k, 72n) }),
    'SN 200 K': ({ u, k }) => ({ a: turned(reduced(-u), k, 72n) }),
    'SS 200 K': ({ a, u, k }) => ({ a: turned(reduced(a - u), k, 72n) }),
    'LA 200 K': ({ u, k }) => storing(turned(reduced(decoded(u)), k, 72n), 'u'),
    'LQ 200 K': ({ u, k }) => ({ q: turned(u, k, 36n), u: turned(u, k, 36n) }),
    'LT K 201': ({ a, k }) => ({ a: turned(a, k, 72n), v: turned(a, k, 72n) / WORD }),
    'LT 1,K 201': ({ a, k }) => storing(turned(a, k, 72n), 'v'),
    'QT 200 201': ({ q, u }) => storing(q & u, 'v'),
    'QA 200 201': ({ a, q, u }) => storing(reduced(a + (q & u)), 'v'),
    'QS 200 201': ({ q, u, v }) => storing((q & u) | (~q & v), 'v'),
    'TU 200 201': ({ u, v }) => ({ v: (v & ~0o7777700000n) | (u & 0o7777700000n) }),
    'TV 200 201': ({ u, v }) => ({ v: (v & ~0o77777n) | (u & 0o77777n) }),
    'MP 200 201': ({ u, v }) => ({ a: reduced(decoded(u) * decoded(v)), q: u }),
    'MA 200 201': ({ a, u, v }) => ({
      a: reduced(a + decoded(u) * decoded(v)),
      q: u,
      fault: [1n, 2n].includes(a >> 70n),
    }),
    'DV 200 201'({ a, u }) {
      const [dividend, divisor] = [decoded(a, 72n), decoded(u)];
      if (divisor === 0n) return { q: 0n, fault: true };
      const size = divisor < 0n ? -divisor : divisor;
      const remainder = ((dividend % size) + size) % size;
      const quotient = (dividend - remainder) / divisor;
      return quotient ** 2n >= 2n ** 70n
        ? { q: 0n, fault: true }
        : { a: remainder, q: encoded(quotient), v: encoded(quotient) };
    },
    'IJ 200 102': ({ u }) => ({
      a: reduced(decoded(u) - 1n),
      ...(decoded(u) > 0n && { u: decoded(u) - 1n, pak: 0o102 }),
    }),
    'TJ 200 102': ({ a, u }) => (reduced(a - decoded(u)) >> 71n ? { pak: 0o102 } : {}),
    'EJ 200 102': ({ a, u }) => (decoded(a, 72n) === decoded(u) ? { pak: 0o102 } : {}),
    'SJ 102 101': ({ a }) => (a >> 71n ? { pak: 0o102 } : {}),
    'ZJ 102 101': ({ a }) => (a === 0n ? {} : { pak: 0o102 }),
    'QJ 102 101': ({ q }) => ({ q: turned(q, 1n, 36n), ...(q >> 35n && { pak: 0o102 }) }),
  };

  test.each(Object.keys(MODELS))('%s', (instruction) => {
    const a = fc.oneof(pattern(72n), fc.bigInt(-(2n ** 68n), 2n ** 68n)).map(reduced);
    fc.assert(
      fc.property(
        fc.record({ a, q: pattern(36n), u: pattern(36n), v: pattern(36n), k: fc.bigInt(0n, 127n) }),
        ({ k, ...before }) => {
          bench.put(` ${instruction.replace('K', k.toString(8))}`);
          for (const [name, where] of Object.entries(cells)) bench.cell(where).write(before[name]);
          bench.machine.jump(0o100);
          bench.try('step');
          const after = Object.fromEntries(
            Object.entries(cells).map(([name, where]) => [name, BigInt(bench.cell(where).read())]),
          );
          const fault = bench.machine.status().state === 'fault';
          expect({ ...after, fault, pak: bench.cell('pak').read() }).toEqual({
            ...before,
            fault: false,
            pak: 0o101,
            ...MODELS[instruction]({ ...before, k }),
          });
        },
      ),
      { numRuns: 2 * fc.readConfigureGlobal().numRuns },
    );
  });

  test('SF normalises, and says how to shift back', () => {
    fc.assert(
      fc.property(pattern(72n).map(reduced).filter(Boolean), (a) => {
        bench.cell('a').write(a);
        bench.run(' SF A 201', { 201: 0 });
        const [after, k] = [bench.cell('a').read(), bench.number('201')];
        expect([turned(after, k, 72n), [1n, 2n].includes((after % WORD) >> 34n)]).toEqual([
          a,
          true,
        ]);
      }),
    );
  });
});

test('there are 41 instructions, and any other code is an MCT fault', () => {
  const others = Array.from({ length: 64 }, (_, code) => code).filter(
    (code) => !REPERTOIRE.some((each) => each.code === code),
  );
  expect(others.map((code) => run(` ${code.toString(8)} 0 0`).reason.slice(0, 9))).toEqual(
    Array(64 - 41).fill('MCT fault'),
  );
});

test.each([
  ['RA 200 A', 14n],
  ['RS A A', 0n],
  ['MP 200 A', 0n],
  ['MP 200 Q', 49n],
  ['AT 200 A', 2n ** 40n + 7n],
  ['IJ A 101', 2n ** 40n - 1n],
  ['TP A A', 0n],
])('with A and Q as addresses, %s', (instruction, a) => {
  expect(run(` ${instruction}`, { a: 2 ** 40, 200: 7 }).number('a')).toBe(a);
});

test.each(['TU 0 A', 'TV 0 Q', 'RJ Q 101', 'SF 0 A', 'MJ 0 A', 'TP 10000 A', 'TP A 30000'])(
  '%s is an SCC fault, which recurs',
  (instruction) => {
    const bench = run(` ${instruction}`);
    expect([bench.reason, bench.try('go').reason]).toEqual(
      Array(2).fill(expect.stringMatching(/^SCC fault/)),
    );
  },
);

test('an instruction can be executed from Q, and IP calls F2', () => {
  expect(run(' MJ 0 Q', { q: '56 00000 01234' }).octal('pak')).toBe('1234');
  expect(run(' IP', { 1: '57 00000 00000' }).octal('0')).toBe('450000000101');
});

test('stray bits after a split shift fetch one word from elsewhere', () => {
  const bench = run(' SP 300 200; PS; MS 0 0', { 301: '21 00400 00401', 401: 5 });
  expect([bench.number('400'), bench.reason]).toEqual([5n, 'Selective stop 0 at 00102.']);
});

test('addresses wrap within a bank, and within the drum', () => {
  const bench = run(' RP 1,2 *+2; TP =5 17777; RP 1,2 *+2; TP =6 77777', {}, { banks: '3' });
  expect(['10000', '20000', '40000'].map((where) => bench.number(where))).toEqual([5n, 0n, 6n]);
});

test.each([
  ['0', '40000'],
  ['1', '70000'],
  ['2', '60000'],
  ['3', '50000'],
])('a repeat with j = %s and no jump in F1 goes on at %s', (j, address) => {
  expect(
    run(` RP ${j},2 0; TP 200 200`, { 0: '11 00200 00200', [address]: '57 00000 00000' }).reason,
  ).toContain(address);
});

test('a repeat of none does nothing, and F1 can be on the drum', () => {
  const bench = new Scientific().do('set f1-drum on').run(' RP 1,0 *+2; TP =5 200');
  expect([bench.number('200'), bench.octal('0'), bench.octal('40001')]).toEqual([
    0n,
    '450000000000',
    '450000000102',
  ]);
});

describe('time', () => {
  const clocks = (source, values?, options?) =>
    (run(source, values, options).machine.now - run(' ').machine.now) / 2000;

  test("the manual's surviving figures", () => {
    // 5 is 101: two clocks for bit 0, and four for each other one.
    const times = [' QA 200 201', ' QA A Q', ' LT 7 200', ' MP 200 201', ' MA 200 201'].map(
      (source) => clocks(source, { 200: 5 }),
    );
    expect(times).toEqual([23, 17, 23, 64, 100]);
    expect(clocks(' RP 3,10D *+2; QA 200 300') - clocks(' MJ 0 *+1')).toBe(27 + 16 * 10 + 1);
  });

  test('the drum gives a word each 32 microseconds at interlace 4, and one word each turn', () => {
    const copying = (j, words, interlace = '4') =>
      2 * clocks(` RP ${j},${words}D *+2; TP 50000 1000`, {}, { interlace });
    expect([
      copying(3, 600) - copying(3, 100),
      copying(3, 30, '64') - copying(3, 20, '64'),
      copying(1, 3) - copying(1, 2),
    ]).toEqual([500 * 32, 10 * 512, 34_048]);
  });
});

describe('the console', () => {
  test('jumps change only while stopped, and stops at any time', () => {
    const bench = new Scientific().put(' MJ 2, 103; MS 3, 100; MJ 0 100; PS');
    bench.machine.jump(0o100);
    for (const control of ['start', 'select-jump-2']) bench.machine.controls.press(control);
    bench.machine.run(SECOND / 100);
    expect(bench.machine.isRunning).toBe(true);
    bench.machine.controls.press('select-stop-3');
    expect(bench.do('go').do('press select-jump-2', 'go').halts).toEqual([3, 0o57]);
  });

  test('a final stop and a B fault need MASTER CLEAR, which spares X', () => {
    const bench = run(' TP =7 Q').do('press start');
    expect(bench.reason).toMatch(/^Final stop at 00101/);
    bench.do(
      'press master-clear',
      'expect PAK 40000',
      'expect MPD 6',
      'expect Q 0',
      'expect X 570000000000',
    );
    expect(run(' 0 0 0').try('press clear-a-fault', 'press start').reason).toMatch(/^MCT/);
  });

  test.each([' DV =0 200', ' PR 0 =0'])('after an A fault in%s the program goes on', (source) => {
    const bench = run(source);
    expect([bench.machine.status().state, bench.do('go').halts]).toEqual(['fault', [0o57]]);
  });

  test('the interrupt needs its enable, waits out a repeat, and saves the return', () => {
    const bench = new Scientific().put(
      '2 RJ 200 201;100 RP 1000D *+2; AT =1 A; MJ 0 *;200 MJ 0 0; PS',
    );
    const { machine } = bench;
    const press = (...names) => names.forEach((name) => machine.controls.press(name));
    machine.jump(0o100);
    press('interrupt-initiate', 'start');
    machine.run(SECOND / 1000);
    press('interrupt-enable', 'interrupt-initiate');
    machine.run(SECOND);
    expect([bench.number('a'), bench.octal('200'), bench.reason]).toEqual([
      1000n,
      '450000000102',
      'Final stop at 00201: end of job.',
    ]);
  });

  test('register buttons are dead while it operates, except in test mode', () => {
    const { machine } = new Scientific().put(' MJ 0 *');
    const q = () => (machine.controls.press('q-3'), machine.inspector.registers.q.read());
    machine.jump(0o100);
    machine.start();
    expect([q(), machine.controls.set('test', 1), q()]).toEqual([0, undefined, 8]);
  });

  test('automatic steps come twice a second, and lamps glow by their duty', () => {
    const { machine } = new Scientific().put(' CC Q =1; MJ 0 100');
    machine.jump(0o100);
    for (const control of ['automatic-operation', 'start']) machine.controls.press(control);
    machine.run(5.2 * SECOND);
    expect(machine.instructionCount).toBe(9);
    for (const control of ['force-stop', 'rate-release', 'start']) machine.controls.press(control);
    machine.lamps();
    machine.run(SECOND / 30);
    const { glow } = machine.units.scope.view();
    expect([Math.abs(machine.lamps()['q-0'] - 0.5) < 0.15, glow[0o100] > 250, glow[0o200]]).toEqual(
      [true, true, 0],
    );
  });

  test("MD ABNORMAL reaches the drum's reserve words", () => {
    const bench = new Scientific().do('set drum-abnormal on').run(' TP =5 50000; TP 50000 200');
    expect([bench.number('200'), bench.number('50000'), bench.run(' TP 50240 A').reason]).toEqual([
      5n,
      0n,
      expect.stringMatching(/^SCC/),
    ]);
  });
});

test('random programs never throw, and do not depend on how the run is cut up', () => {
  const address = fc.oneof(
    fc.integer({ min: 0o100, max: 0o130 }),
    fc.constantFrom(0o31000, 0o32000, 0o10000, 0o40100, 0o20002),
  );
  const word = fc
    .tuple(fc.constantFrom(...REPERTOIRE.map(({ code }) => code)), address, address)
    .map(([code, u, v]) => (code * 2 ** 30 + u * 2 ** 15 + v).toString(8));
  const command = fc
    .tuple(fc.constantFrom(40, 20, 10, 2), fc.nat(0o777), fc.nat(0o37777))
    .map(
      ([unit, u, v]) =>
        `${unit}${[u, v].map((each) => each.toString(8).padStart(5, '0')).join('')}`,
    );
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 20, maxLength: 20 }),
      fc.array(command, { minLength: 2, maxLength: 2 }),
      (words, commands) => {
        const after = (slices) => {
          const { machine } = new Scientific({ banks: '2' })
            .do('blanks reader 9', 'blanks paper-reader 50')
            .set({ 76: ['17 00000 00200', '17 00000 00201', ...words], 200: commands });
          machine.jump(0o76);
          machine.start();
          for (let slice = 1; slice <= slices && machine.isBusy; slice++)
            machine.run((slice * 2 * SECOND) / slices - machine.now);
          machine.run(0);
          const { storage, ...rest } = machine.snapshot();
          return [rest, storage.words.slice(0, 0o300)];
        };
        expect(after(125)).toEqual(after(1));
      },
    ),
    { numRuns: 60 },
  );
});
