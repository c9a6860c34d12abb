// Expected values are from UP-4122's descriptions, examples and timing tables.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MILLISECOND } from '../../../core/scheduler.ts';
import { hex } from '../../../basics/words.ts';
import { Bench } from '../../../testing/bench.ts';
import { INSTRUCTIONS } from './instructions.ts';

/** Executes one instruction at 0400, with operands at 0500 and 0600 and register 9 set. */
function execute(code, { first = '00', second = '00', r9 = '0', cc = 0, model = '9300' } = {}) {
  const bench = new Bench(model);
  bench.do(
    `deposit 400 ${code}`,
    `deposit 500 ${first}`,
    `deposit 600 ${second}`,
    `deposit R9 ${r9}`,
    `deposit CC ${cc}`,
    'deposit P 400',
    'step',
  );
  const { registers } = bench.machine.inspector;
  return {
    first: bench.read(0x500, first.length / 2),
    r9: hex(registers.r9.read(), 4),
    cc: registers.cc.read(),
    next: registers.p.read(),
    microseconds: bench.machine.now / 1000,
    bench,
  };
}

const CASES = [
  ['STH', '40900500', { r9: '1234', first: '0000' }, { first: '1234', microseconds: 20.4 }],
  ['LH', '48900500', { first: 'FEDC', cc: 2 }, { r9: 'FEDC', cc: 2, microseconds: 20.4 }],
  ['LH', '48909100', { first: '0007', r9: '400' }, { r9: '0007', microseconds: 24 }],
  ['BAL', '45909002', { r9: '700' }, { r9: '0404', next: 0x702, microseconds: 21.6 }],
  ['BC', '47400700', { cc: 1 }, { next: 0x700, microseconds: 18 }],
  ['BC', '47B00700', { cc: 1 }, { next: 0x404, microseconds: 15.6 }],
  ['CH', '49900500', { r9: 'FFFF', first: '0001' }, { cc: 1, microseconds: 20.4 }],
  ['AH', 'AA900500', { r9: '0155', first: 'FEAB' }, { r9: '0000', cc: 0, microseconds: 20.4 }],
  ['AH', 'AA900500', { r9: '7FFF', first: '0001' }, { r9: '8000', cc: 3 }],
  ['SH', 'AB900500', { r9: 'FEAB', first: '0155' }, { r9: 'FD56', cc: 1, microseconds: 20.4 }],
  ['AI', 'A6340500', { first: '0155' }, { first: '0189', cc: 2, microseconds: 19.2 }],
  ['AI', 'A6FF0500', { first: '8000' }, { first: '7FFF', cc: 3 }],
  ['TM', '910F0500', { first: 'F0' }, { cc: 0, microseconds: 16.8 }],
  ['TM', '91180500', { first: 'F0' }, { cc: 1, microseconds: 19.2 }],
  ['TM', '91300500', { first: 'F0' }, { cc: 3, microseconds: 19.2 }],
  ['MVI', '92C10500', {}, { first: 'C1', microseconds: 16.8 }],
  ['NI', '940F0500', { first: 'F0', cc: 2 }, { first: '00', cc: 0, microseconds: 16.8 }],
  ['OI', '960F0500', { first: 'F0' }, { first: 'FF', cc: 1, microseconds: 16.8 }],
  ['CLI', '95010500', { first: 'FF' }, { cc: 2, microseconds: 16.8 }],
  ['SPSC', 'A0200500', { first: 'FFFFFFFF', cc: 2 }, { first: '80000404', microseconds: 24 }],
  ['LPSC', 'A8700500', { first: 'C0000700' }, { next: 0x700, cc: 3, microseconds: 24 }],
  ['LPSC', 'A8300000', {}, { next: 0x404, microseconds: 18 }],
  ['SRC', 'A1080000', {}, { next: 0x404, microseconds: 12 }],
  ['HPR', 'A9001234', {}, { next: 0x404, microseconds: 14.4 }],
  ['XIOF', 'A4010012', {}, { cc: 2, microseconds: 18 }],
  ['XIOF', 'A4070012', {}, { cc: 3, microseconds: 22.8 }],
  ['TIO', 'A5030500', { first: 'FF', cc: 2 }, { first: '00', cc: 0, microseconds: 18 }],
  ['MVC', 'D20205010500', { first: 'AB000000' }, { first: 'ABABABAB', microseconds: 42 }],
  ['MVN', 'D10105000600', { first: 'F1C2', second: '3456' }, { first: 'F4C6', microseconds: 33.6 }],
  [
    'NC',
    'D40105000600',
    { first: 'F0F0', second: '0F1F' },
    { first: '0010', cc: 1, microseconds: 33.6 },
  ],
  ['OC', 'D60105000600', { first: '0000', second: '0000', cc: 2 }, { cc: 0, microseconds: 33.6 }],
  ['CLC', 'D50205000600', { first: '01FF00', second: '0102FF' }, { cc: 2, microseconds: 33.6 }],
  [
    'TR',
    'DC0105000600',
    { first: '0200', second: 'C1C2C3' },
    { first: 'C3C1', microseconds: 45.6 },
  ],
  [
    'MVO',
    'F12105000600',
    { first: '77777C', second: '1234' },
    { first: '01234C', microseconds: 50.4 },
  ],
  [
    'PACK',
    'F22305000600',
    { first: 'FFFFFF', second: 'F1F2F3D4' },
    { first: '01234D', microseconds: 54 },
  ],
  [
    'UNPK',
    'F33105000600',
    { first: '00000000', second: '123D' },
    { first: 'F0F1F2D3', microseconds: 55.2 },
  ],
  [
    'ZAP',
    'F81005000600',
    { first: 'FFFF', second: '0D' },
    { first: '000C', cc: 0, microseconds: 39.6 },
  ],
  ['CP', 'F90005000600', { first: '0D', second: '0C', cc: 2 }, { cc: 0, microseconds: 34.8 }],
  ['AP', 'FA0005000600', { first: '5D', second: '5D' }, { first: '0D', cc: 3, microseconds: 34.8 }],
  [
    'SP',
    'FB1005000600',
    { first: '003F', second: '50' },
    { first: '002D', cc: 1, microseconds: 39.6 },
  ],
  ['MP', 'FC2005000600', { first: '00123C', second: '9D', cc: 2 }, { first: '01107D', cc: 2 }],
  ['DP', 'FD2005000600', { first: '00100D', second: '7C' }, { first: '014D2D' }],
  [
    'ED',
    'DE0605000600',
    { first: '402020214B2020', second: '00005C' },
    { first: '404040404BF0F5', cc: 2 },
  ],
  [
    'ED',
    'DE0505000600',
    { first: '5C202020C3D9', second: '012D' },
    { first: '5C5CF1F2C3D9', cc: 1 },
  ],
  [
    'ED',
    'DE0505000600',
    { first: '5C202020C3D9', second: '012C' },
    { first: '5C5CF1F25C5C', cc: 2 },
  ],
  ['ED', 'DE0405000600', { first: '4020222020', second: '1C00' }, { first: '40F1404040', cc: 0 }],
];

test.each(CASES)('%s %s', (_mnemonic, code, before, after) => {
  expect(execute(code, before)).toMatchObject(after);
});

test('there are 35 instructions, and each has a case above', () => {
  expect(INSTRUCTIONS).toHaveLength(35);
  expect(new Set(CASES.map(([mnemonic, code]) => `${mnemonic} ${code.slice(0, 2)}`))).toEqual(
    new Set(INSTRUCTIONS.map(({ mnemonic, opcode }) => `${mnemonic} ${hex(opcode, 2)}`)),
  );
});

test('the 9200 takes twice as long', () => {
  expect(execute('48900500', { model: '9200' }).microseconds).toBe(40.8);
});

test('ASCII mode gives signs A and B and zone 5', () => {
  const bench = new Bench().do(
    'deposit 400 A8F00000F80005000600F32105020600',
    'deposit 600 1D2C',
    'deposit P 400',
    'step 3',
  );
  expect(bench.read(0x500, 5)).toBe('1B00515DC2');
});

describe('against BigInt', () => {
  const packed = (value, length) =>
    String(value < 0n ? -value : value).padStart(2 * length - 1, '0') + (value < 0n ? 'D' : 'C');
  const fitting = (length) =>
    fc.bigInt(1n - 10n ** BigInt(2 * length - 1), 10n ** BigInt(2 * length - 1) - 1n);
  const lengths = fc
    .tuple(fc.integer({ min: 1, max: 16 }), fc.integer({ min: 1, max: 16 }))
    .map((pair) => pair.toSorted((a, b) => b - a));
  const operands = lengths.chain(([long, short]) =>
    fc.tuple(fc.constant(long), fc.constant(short), fitting(long), fitting(short)),
  );
  const decimal = (opcode, long, short, a, b) =>
    execute(`${opcode}${hex((long - 1) * 16 + short - 1, 2)}05000600`, {
      first: packed(a, long),
      second: packed(b, short),
    });
  const order = (value) => (value === 0n ? 0 : 1 + Number(value > 0n));
  const magnitude = (value) => (value < 0n ? -value : value);
  const signed = (value, length, isMinus) =>
    packed(magnitude(value), length).slice(0, -1) + (isMinus ? 'D' : 'C');

  test('AP, SP and CP', () => {
    fc.assert(
      fc.property(operands, ([long, short, a, b]) => {
        const limit = 10n ** BigInt(2 * long - 1);
        for (const [opcode, sum] of [
          ['FA', a + b],
          ['FB', a - b],
        ]) {
          const cc = magnitude(sum) >= limit ? 3 : order(sum);
          expect(decimal(opcode, long, short, a, b)).toMatchObject({
            first: signed(sum % limit, long, sum < 0n),
            cc,
          });
        }
        expect(decimal('F9', long, short, a, b)).toMatchObject({
          first: packed(a, long),
          cc: order(a - b),
        });
      }),
    );
  });

  test('MP and DP', () => {
    fc.assert(
      fc.property(operands, ([long, short, a, b]) => {
        fc.pre(long > short && b !== 0n);
        const limit = 10n ** BigInt(2 * (long - short) - 1);
        const factor = a % limit;
        expect(decimal('FC', long, short, factor, b).first).toBe(
          signed(factor * b, long, factor < 0n !== b < 0n),
        );
        const dividend = a % (limit * magnitude(b));
        const quotient = signed(dividend / b, long - short, dividend < 0n !== b < 0n);
        expect(decimal('FD', long, short, dividend, b).first).toBe(
          quotient + signed(dividend % b, short, dividend < 0n),
        );
      }),
    );
  });

  test('AH and SH', () => {
    const halfword = fc.bigInt(-32768n, 32767n);
    const digits = (value) => hex(Number(BigInt.asUintN(16, value)), 4);
    fc.assert(
      fc.property(halfword, halfword, (a, b) => {
        for (const [code, sum] of [
          ['AA900500', a + b],
          ['AB900500', a - b],
        ]) {
          const cc = BigInt.asIntN(16, sum) === sum ? order(sum) : 3;
          expect(execute(code, { r9: digits(a), first: digits(b) })).toMatchObject({
            r9: digits(sum),
            cc,
          });
        }
      }),
    );
  });
});

test('NC, OC and CLC take their condition code from the whole field', () => {
  const field = fc.uint8Array({ minLength: 3, maxLength: 3, max: 1 });
  const digits = (value) => hex(value, 6);
  const check = (...fields) => {
    const [a, b] = fields.map((bytes) => Buffer.from(bytes).readUIntBE(0, 3));
    for (const [opcode, result, cc] of [
      ['D4', a & b, Number((a & b) !== 0)],
      ['D6', a | b, Number((a | b) !== 0)],
      ['D5', a, a === b ? 0 : 1 + Number(a > b)],
    ]) {
      const before = { first: digits(a), second: digits(b), cc: 3 };
      expect(execute(`${opcode}0205000600`, before)).toMatchObject({ first: digits(result), cc });
    }
  };
  fc.assert(fc.property(field, field, check), { numRuns: 60 });
});

describe('processor errors', () => {
  test.each([
    ['00000000', {}, '00 is not an operation code'],
    ['48700500', {}, 'no register 7'],
    ['48900501', {}, 'a halfword cannot begin at 0501'],
    ['92004000', { model: '9200' }, 'address 4000 is beyond the 16K'],
    ['FD2005000600', { first: '00100C', second: '0C' }, 'the divisor is zero'],
    ['FD2005000600', { first: '10000C', second: '1C' }, 'the quotient does not fit'],
  ])('%s stops with PROC ABN', (code, before, cause) => {
    expect(() => execute(code, before)).toThrow(cause);
  });

  test('low storage is restricted in processor state', () => {
    expect(() => new Bench().program(' MVI 63,0').do('boot')).toThrow('003F is restricted');
  });

  test('a store into the print area during a scan is an address error', () => {
    expect(() => new Bench().program(" XIOF X'11',3\n MVI 128,0").do('boot')).toThrow(
      'while it was being printed',
    );
  });

  test('random storage never raises anything but the lamp', () => {
    const opcodes = fc.constantFrom(...INSTRUCTIONS.map(({ opcode }) => opcode));
    const instruction = fc.tuple(
      opcodes,
      fc.constantFrom(1, 2, 3, 0x11, 0x90, 0xc0, 0xf0),
      fc.nat(255),
      fc.nat(255),
    );
    fc.assert(
      fc.property(fc.array(instruction, { minLength: 60, maxLength: 60 }), (program) => {
        const { machine } = new Bench().do(
          'blanks reader 5',
          'press reader-feed',
          'press punch-feed',
          'press punch-feed',
        );
        machine.system.storage.bytes.set(program.flat(), 0x20);
        for (let address = 0x20; address < 0x110; address += 4) {
          machine.jump(address);
          machine.start();
          machine.run(5 * MILLISECOND);
          expect(machine.status().reason).not.toMatch(/undefined|NaN/);
        }
      }),
      { numRuns: 60 },
    );
  });
});

describe('program states', () => {
  const WITH_HANDLER = (body, handler) =>
    `BEGN LPSC TRAP,X'60'\n${body}\nINTR ${handler}\nTRAP DC Y(0)\n DC Y(INTR)`;

  test('each state has its own registers, and SRC passes its code', () => {
    const bench = new Bench()
      .program(WITH_HANDLER(" LH 9,TRAP+2\n SRC 0,X'2A'\n HPR 1", 'HPR 2'))
      .do('boot', 'expect halt 2', 'expect IO 1', 'expect 11 2A');
    expect(bench.read(0x22, 2)).toBe('0410');
    expect(bench.read(0x32, 2)).not.toBe('0410');
  });

  test('a device interrupt stores status and address, and LPSC returns', () => {
    const body = ' XIOF 1,3\nIDLE CLI 67,3\n BC 7,IDLE\n HPR 1';
    const bench = new Bench()
      .program(WITH_HANDLER(body, "HPR 2\n LPSC TRAP,X'60'"))
      .do('boot', 'expect 42 0003', 'go');
    expect(bench.halts).toEqual([2, 1]);
  });

  test('an SRC given in I/O state is held until processor state', () => {
    const handler = "SRC 0,2\n HPR 1\n LPSC NEXT,X'60'\nAGIN HPR 2\nNEXT DC Y(0)\n DC Y(AGIN)";
    expect(
      new Bench().program(WITH_HANDLER(' SRC 0,1\n HPR 3', handler)).do('boot', 'go').halts,
    ).toEqual([1, 2]);
  });

  test('operator request interrupts with the data entry switches in location 5', () => {
    const bench = new Bench().program(WITH_HANDLER(" XIOF X'23',X'80'\n HPR 1\n BC 15,*", 'HPR 2'));
    bench.do(
      'boot',
      'set data-entry 5A',
      'press operator-request',
      'go',
      'expect 05 5A',
      'expect 42 0080',
    );
    expect(bench.halts).toEqual([1, 2]);
  });
});

test('counting the turns of a polling loop gives the same state as executing them', () => {
  const run = (...extra) =>
    new Bench()
      .program(" XIOF X'11',3\n TIO 1000,3\n BC 2,*-4\n HPR 1")
      .do(...extra, 'boot')
      .machine.snapshot();
  // Any breakpoint makes the processor execute every instruction.
  expect(run('break 7000')).toEqual(run());
});
