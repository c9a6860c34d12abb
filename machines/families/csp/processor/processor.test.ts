import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MILLISECOND } from '../../../core/scheduler.ts';
import { fromHex } from '../../../testing/bench.ts';
import { cardOfBytes } from './ebcdic.ts';
import { INSTRUCTIONS } from './instructions.ts';
import { Front } from '../testing/bench.ts';

const tested = new Set();
const SUMMING = '1B11 41200064 1A12 46200106 50100200 99000123';

/** Runs one statement. `after` has registers, "cc", and bytes by address. */
function check(statement, before, after) {
  tested.add(statement.split(' ')[0]);
  const bench = new Front().put(` ${statement}`).once(before);
  const found = Object.entries(after).map(([where, wanted]) => {
    if (typeof wanted === 'string')
      return [where, bench.read(parseInt(where, 16), wanted.length / 2)];
    return [where, where === 'cc' ? bench.condition : bench.register(where)];
  });
  expect([statement, Object.fromEntries(found)]).toEqual([statement, after]);
}

describe('against plain arithmetic', () => {
  const signed = (value) => BigInt.asIntN(32, value);
  const unsigned = (value) => BigInt.asUintN(32, value);
  const order = (a, b) => (a === b ? 0 : Number(a > b) + 1);
  const sum = (value) => [value, signed(value) === value ? order(value, 0n) : 3];
  const logical = (value) => [value, Number(value !== 0n)];
  const word = fc.bigInt(-(2n ** 31n), 2n ** 31n - 1n);

  test.each([
    ['LR L LH', (a, b) => [b, 0]],
    ['AR A AH', (a, b) => sum(a + b)],
    ['SR S SH', (a, b) => sum(a - b)],
    ['CR C CH', (a, b) => [a, order(a, b)]],
    ['CLR CL -', (a, b) => [a, order(unsigned(a), unsigned(b))]],
    ['NR N -', (a, b) => logical(a & b)],
    ['OR O -', (a, b) => logical(a | b)],
    ['XR X -', (a, b) => logical(a ^ b)],
    ['- - MH', (a, b) => [a * b, 0]],
    [
      '- - DH',
      (a, b) =>
        b === 0n || BigInt.asIntN(16, a / b) !== a / b
          ? [a, 3]
          : [((a % b) << 16n) | BigInt.asUintN(16, a / b), order(a / b, 0n)],
    ],
  ])('%s', (mnemonics, model) => {
    for (const [form, mnemonic] of mnemonics.split(' ').entries()) {
      if (mnemonic === '-') continue;
      tested.add(mnemonic);
      const bench = new Front().put(form === 0 ? ` ${mnemonic} 1,2` : ` ${mnemonic} 1,8(3,4)`);
      const property = (a, b) => {
        bench.machine.system.storage.setWord(0x808, Number(b));
        bench.once({ psw: 0x400, r1: a, r2: b, r3: 0x300, r4: 0x500 });
        const [result, condition] = model(a, form === 2 ? b >> 16n : b);
        expect([BigInt(bench.register('r1')), bench.condition]).toEqual([
          unsigned(result),
          condition,
        ]);
      };
      fc.assert(fc.property(word, word, property));
    }
  });

  test.each([
    ['SRL', (a, n) => [unsigned(a) >> n, 0]],
    ['SLL', (a, n) => [a << n, 0]],
    ['SRA', (a, n) => sum(a >> n)],
    ['SLA', (a, n) => [(a & (1n << 31n)) | BigInt.asUintN(31, a << n), sum(a << n)[1]]],
  ])('%s', (mnemonic, model) => {
    tested.add(mnemonic);
    const bench = new Front().put(` ${mnemonic} 1,64(2)`);
    const property = (a, count) => {
      bench.once({ psw: 0x400, r1: a, r2: count });
      const [result, condition] = model(a, count);
      expect([BigInt(bench.register('r1')), bench.condition]).toEqual([
        unsigned(result),
        condition,
      ]);
    };
    fc.assert(fc.property(word, fc.bigInt(0n, 63n), property));
  });
});

test('bytes, stores and addresses', () => {
  const given = { r1: 0x11223344, r2: 0x800, 800: '05F0A1B2' };
  check('ST 1,0(,2)', given, { 800: '11223344' });
  check('STH 1,3(2)', given, { 800: '05F03344' });
  check('STC 1,1(2)', given, { 800: '0544A1B2' });
  check('IC 1,1(2)', given, { r1: 0x112233f0 });
  check('LA 1,1(1,2)', given, { r1: 0x23b45 });
  check('LA 1,5(0,0)', { r0: 9 }, { r1: 5 });
  check("MVI 0(2),C'A'", given, { 800: 'C1' });
  check("NI 0(2),X'F0'", given, { 800: '00', cc: 0 });
  check("OI 0(2),X'F1'", given, { 800: 'F5', cc: 1 });
  check("XI 0(2),X'F1'", given, { 800: 'F4', cc: 1 });
  check("CLI 1(2),X'05'", given, { cc: 2 });
  check("TM 0(2),X'0F'", given, { cc: 1 });
  check("TM 0(2),X'05'", given, { cc: 3 });
  check("TM 0(2),X'F0'", given, { cc: 0 });
  check('DH 1,0(2)', { ...given, r1: 100000, 800: '0007' }, { r1: 0x000537cd });
});

test('the quotient of DH runs from -32768 to 32767', () => {
  const divide = (r1, after) => check("DH 1,X'800'", { r1: r1 >>> 0, 800: '0003' }, after);
  divide(-32768 * 3 - 2, { r1: 0xfffe8000, cc: 1 });
  divide(-32769 * 3, { r1: (-32769 * 3) >>> 0, cc: 3 });
  divide(32767 * 3 + 2, { r1: 0x00027fff, cc: 2 });
  divide(32768 * 3, { r1: 32768 * 3, cc: 3 });
});

test('branches', () => {
  const given = { psw: 0x00400400, r2: 0x800 };
  check('BC 2,4(2)', given, { ia: 0x804 });
  check('BC 13,4(2)', given, { ia: 0x404 });
  check('BCR 2,2', given, { ia: 0x800 });
  check('BCR 15,0', given, { ia: 0x402 });
  check('BAL 2,4(2)', given, { ia: 0x804, r2: 0x00400404 });
  check('BALR 2,2', given, { ia: 0x800, r2: 0x00400402 });
  check('BALR 3,0', given, { ia: 0x402, r3: 0x00400402 });
  check('BCT 2,0(2)', given, { ia: 0x800, r2: 0x7ff });
  check('BCTR 3,2', { ...given, r3: 1 }, { ia: 0x402, r3: 0 });
  check('BXH 1,4,0(2)', { ...given, r1: 8, r4: 2, r5: 9 }, { ia: 0x800, r1: 10 });
  check('BXLE 1,4,0(2)', { ...given, r1: 8, r4: 2, r5: 9 }, { ia: 0x404 });
  check('BXLE 5,4,0(2)', { ...given, r4: 2, r5: 9 }, { ia: 0x404, r5: 11 });
});

test('privileged instructions and the supervisor call', () => {
  check("LPSW X'800'", { 800: 'FFCC1234' }, { psw: 0xffcc1234, cc: 2, ia: 0x1234 });
  check("SSM X'800'", { 800: 'A5' }, { psw: 0xa5000404 });
  check('SSK 1,2', { r1: 0xfb, r2: 0xa000 }, { key20: 3 });
  check("SIO X'400'", {}, { cc: 3 });
  check("SVC X'2A'", { '1C': '00000900' }, { 58: '0000002A00000402', ia: 0x900 });
  check('HPR 5', {}, { ia: 0x404 });
});

test('DP gives the usual CRC-16 check value', () => {
  tested.add('DP');
  const source = " LA 4,1; LA 5,T+8; LA 2,T;L DP 1,3,0(2); BXLE 2,4,L; HPR 0;T DC CA'123456789'";
  expect(new Front().run(source, { r3: 0xa001 }).register('r1')).toBe(0xbb3d);
});

test('all 52 have been tried above, and the other 204 codes are invalid', () => {
  expect(INSTRUCTIONS.filter(({ mnemonic }) => tested.has(mnemonic))).toHaveLength(52);
  const isInvalid = (code) =>
    new Front()
      .once({ 400: `${code.toString(16).padStart(2, '0')}000000` })
      .reason.includes('invalid operation');
  expect(Array.from({ length: 256 }, (_, code) => code).filter(isInvalid)).toHaveLength(204);
});

test('the summing loop, keyed in and booted', () => {
  const keyed = new Front().set({ 100: SUMMING }).do('go 100');
  const card = (text) => cardOfBytes([...fromHex(text.replaceAll(' ', '').padEnd(160, '0'))]);
  const first = `${'47F00030'.padEnd(88, '0')}50000100 9C000602 9C000640 47200034 47F00100`;
  const booted = new Front().stack([card(first), card(SUMMING)]).do('boot');
  expect(keyed.machine.instructionCount).toBe(204);
  for (const bench of [keyed, booted]) {
    const found = [bench.read(0x200, 4), bench.halts, bench.condition, bench.register('ia')];
    expect(found).toEqual(['000013BA', [0x123], 2, 0x114]);
  }
});

describe('program and machine checks', () => {
  const HANDLER = { 24: '00000900', 900: '99000009' };

  test.each([
    ['an invalid operation', " DC H'0'", {}, '0004 00000400'],
    ['a privileged one', ' HPR 0', { psw: 0x00800400 }, '0005 00800400'],
    [
      'a read under the wrong key',
      " L 1,X'800'",
      { psw: 0x00080400, key0: 2, key1: 3 },
      '0006 00080400',
    ],
    ['a word across two keys', " ST 1,X'7FE'", { psw: 0x00080400, key0: 2 }, '0006 00080400'],
    ['an address beyond storage', ' L 1,0(2)', { r2: 0xfffe }, '0007 00000400'],
    ['a branch beyond storage', ' LR 1,1; BR 2', { r2: 0x10000 }, '0007 00000402'],
    ['running off the end', ' BR 2', { r2: 0xfffe, FFFE: '1811' }, '0007 00010000'],
  ])('%s returns to the instruction itself', (_, source, values, stored) => {
    const bench = new Front().run(source, { ...HANDLER, ...values });
    expect([bench.read(0x62, 6), bench.halts]).toEqual([stored.replace(' ', ''), [9]]);
  });

  test('a second check before LPSW is fatal until SYSTEM CLEAR', () => {
    const bench = new Front().run(" DC H'0'", { 24: '00000900' });
    expect([bench.machine.lamps().abnormal, bench.reason]).toEqual([
      1,
      expect.stringMatching(/^ABNORMAL/),
    ]);
    bench.machine.controls.press('run');
    expect([
      bench.machine.isRunning,
      bench.do('press system-clear').machine.lamps().abnormal,
    ]).toEqual([false, 0]);
  });

  test('STOP ON ERROR stops in front of the handler', () => {
    const bench = new Front().do('set stop-on-error 1').run(" DC H'0'", HANDLER);
    expect([bench.register('ia'), bench.do('go').halts]).toEqual([0x900, [9]]);
  });

  test.each([
    ['force-pmc', '0008'],
    ['monitor', '0009'],
  ])('%s', (control, code) => {
    const bench = new Front().run(' B *', HANDLER).do(`press ${control}`);
    expect([bench.read(0x62, 2), bench.halts]).toEqual([code, [9]]);
  });

  test('the watchdog stops a program that neglects channel 7', () => {
    const { reason, machine } = new Front().run(" SIO X'700'; B *");
    expect([reason, Math.round(machine.now / MILLISECOND)]).toEqual([
      expect.stringContaining('channel 7'),
      1250,
    ]);
  });
});

describe('the interval timer', () => {
  const values = { 28: '00000303', 14: '00000900', 900: '99000001', psw: 0x01000400 };

  test('three ticks make one request, at 18 ms', () => {
    const bench = new Front().run(' B *', values);
    expect([bench.read(0x28, 4), Math.round(bench.machine.now / MILLISECOND)]).toEqual([
      '00010303',
      18,
    ]);
  });

  test('it can be disabled', () => {
    expect(new Front().do('set timer-disable 1').run(' B *', values).read(0x28, 4)).toBe(
      '00000303',
    );
  });

  test('waiting requests are taken timer first, so the channel is served first', () => {
    const source = " LH 1,=H'30000'; BCT 1,*; SSM =X'03'; B *";
    const bench = new Front().do('press console-interrupt');
    bench.run(source, { ...values, psw: 0x400, 14: '02000900', C: '00000A00', A00: '99000002' });
    expect([bench.halts, bench.read(0x48, 8), bench.read(0x54, 4)]).toEqual([
      [2],
      '8000160002000900',
      '0300040C',
    ]);
  });
});

test('a channel that never ends does not keep a halted job from ending', () => {
  const bench = new Front().run(
    " LA 1,C; ST 1,X'2C'; SIO X'2B0'; HPR 1;C CCW 3,0,X'40',1; CCW 8,C,0,0",
  );
  expect([bench.halts, bench.do('press system-clear').machine.isBusy]).toEqual([[1], false]);
});

test('the panel stores, displays, steps and traces', () => {
  const bench = new Front().do('set show-storage 1');
  for (const [address, data] of [
    ['400', '4110'],
    ['402', '1001'],
    ['404', '47F0'],
    ['406', '0400'],
  ])
    bench.do(`set address ${address}`, `set data ${data}`, 'press store');
  bench.do('set address 400', 'press set-address', 'set one-instruction 1', 'press run');
  expect([bench.register('r1'), bench.register('ia')]).toEqual([1, 0x404]);
  bench.do('set trace-stop 1', 'go', 'go', 'set show-storage 0', 'set address 1');
  const lit = Object.entries(bench.machine.lamps()).filter(
    ([name, on]) => on && name.startsWith('data'),
  );
  expect([lit, bench.reason]).toEqual([[['data-1', 1]], 'At a breakpoint, at 00400.']);
  expect(bench.do('press store').register('r1')).toBe(0x00020400);
});

test('each mnemonic has its code in the C/SP Hardware System manual, Summary of Processor Instructions', () => {
  const listed = `A 5A, AH 4A, AR 1A, C 59, CH 49, CR 19, DH 53, L 58, LH 48, LR 18, MH 52,
    SLA 8B, SRA 8A, S 5B, SH 4B, SR 1B, ST 50, STH 40, BAL 45, BALR 05, BC 47, BCR 07,
    BCT 46, BCTR 06, BXH 86, BXLE 87, HPR 99, LPSW 82, SSK 08, SSM 80, SVC 0A, SIO 9C, N 54,
    NI 94, NR 14, CL 55, CLI 95, CLR 15, DP 81, X 57, XI 97, XR 17, IC 43, LA 41,
    MVI 92, O 56, OI 96, OR 16, SLL 89, SRL 88, STC 42, TM 91`;
  const ours = INSTRUCTIONS.map(
    ({ mnemonic, code }) => `${mnemonic} ${code.toString(16).toUpperCase().padStart(2, '0')}`,
  );
  expect(ours.toSorted()).toEqual(listed.split(/,\s+/).toSorted());
});
