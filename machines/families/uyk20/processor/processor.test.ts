import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INSTRUCTIONS } from './repertoire.ts';
import { hexWords, Navy, signedOf } from '../testing/bench.ts';

const Y = 0x3000;
const START = 0o2000;
const tested = new Set();

/** Runs one line, and compares the places named in `after` as hexadecimal words. */
function check(line, before, after) {
  tested.add(line.split(' ')[0]);
  const bench = new Navy().put(` ${line}`).once(before);
  const found = Object.entries(after).map(([where, wanted]) => {
    if (where === 'flags') return [where, bench.flags];
    if (typeof wanted === 'number') return [where, bench.get(where)];
    return [where, hexWords(bench.words(where, wanted.split(' ').length))];
  });
  expect([line, Object.fromEntries(found)]).toEqual([line, after]);
}

/** The same operand by RR, RI, RK and RX, for as many of them as are named. */
function everyFormat(mnemonics, operand, before, after) {
  const [rr, ri, rk, rx] = mnemonics.split(' ');
  if (rr !== '-') check(`${rr} 2,8`, { ...before, r8: operand }, after);
  if (ri !== '-') check(`${ri} 2,8`, { ...before, r8: Y, [Y]: operand }, after);
  if (rk !== '-') check(`${rk} 2,X'${operand}'-1,8`, { ...before, r8: 1 }, after);
  if (rx !== '-') check(`${rx} 2,${Y - 5},8`, { ...before, r8: 5, [Y]: operand }, after);
}

test.each([
  ['LR LI LK L', '8001', '0000', '8001', '--<'],
  ['AR AI AK A', 'FFFF', '0001', '0000', 'C-='],
  ['SUR SUI SUK SU', '0001', '8000', '7FFF', 'CV>'],
  ['CR CI CK C', '0001', '8000', '8000', 'CV<'],
  ['MR MI MK M', '03E8', '1111 FFFD', 'FFFF F448', '--<'],
  ['DR DI DK D', '0007', '0001 86A0', '0005 37CD', '-->'],
  ['ANDR ANDI ANDK AND', '0FF0', '00FF', '00F0', '-->'],
  ['ORR ORI ORK OR', '0FF0', '80FF', '8FFF', '--<'],
  ['XORR XORI XORK XOR', '0FF0', '00FF', '0F0F', '-->'],
  ['MSR MSI MSK MS', 'ABCD', '1234 0FF0', '1BC4 0FF0', '-->'],
  ['CMR CMI CMK CM', 'A23D', '1234 0FF0', '1234 0FF0', '--='],
  ['- LDI - LD', '0000 8000', '1111 1111', '0000 8000', '-->'],
  ['ADR ADI - AD', '0000 0001', '7FFF FFFF', '8000 0000', '-V<'],
  ['SUDR SUDI - SUD', '0000 0001', '0001 0000', '0000 FFFF', 'C->'],
  ['CDR CDI - CD', '0001 0001', '0001 0000', '0001 0000', '--<'],
  ['MDR MDI - MD', '0001 86A0', '0001 86A0', '0000 0002 540B E400', '-->'],
  ['DDR DDI - DD', '0001 86A0', '0000 0002 540B E403', '0000 0003 0001 86A0', '-->'],
  ['FAR FAI - FA', '4080 0000', '4110 0000', '4118 0000', '-->'],
  ['FSUR FSUI - FSU', '4138 0000', '4110 0000', 'C128 0000', '--<'],
  ['FMR FMI - FM', '4264 0000', '4080 0000', '4232 0000', '-->'],
  ['FDR FDI - FD', '4130 0000', '4110 0000', '4055 5555', '-->'],
  ['LRSR - LRS -', '0044', '8420', '0842', '-->'],
  ['ARSR - ARS -', '0004', '8420', 'F842', '--<'],
  ['ALSR - ALS -', '0004', '0842', '8420', '-V<'],
  ['CLSR - CLS -', '0014', '8421', '4218', '-->'],
  ['LRDR - LRD -', '0014', '8420 1234', '0000 0842', '-->'],
  ['ARDR - ARD -', '0028', '8420 1234', 'FFFF FFFF', '--<'],
  ['ALDR - ALD -', '0004', 'F842 1234', '8421 2340', '--<'],
  ['CLDR - CLD -', '0024', '8420 1234', '4201 2348', '-->'],
])('%s', (mnemonics, operand, before, after, flags) => {
  everyFormat(mnemonics, operand, { r2: before }, { r2: after, flags });
});

test.each([
  ['PR 2', 'FFFB', '0005', '-->'],
  ['PR 2', '8000', '8000', '-V<'],
  ['NR 2', '0005', 'FFFB', '--<'],
  ['RR 2', '0005 8000', '0006 8000', '-->'],
  ['TCR 2', '0000', '0000', 'C-='],
  ['TCDR 2', '0001 0000', 'FFFF 0000', '--<'],
  ['OCR 2', '00FF', 'FF00', '--<'],
  ['IROR 2', '7FFF', '8000', '-V<'],
  ['DROR 2', '0001', '0000', 'C-='],
  ['IRTR 2', 'FFFF', '0001', 'C->'],
  ['DRTR 2', '0001', 'FFFF', '--<'],
  ['SQR 2', '000F 4245', '0005 03E8', '-->'],
  ['SQR 2', '8000 0000', '8000 0000', '-V='],
  ['RVR 2', '1234', '2C48', '-->'],
  ['CNT 2', 'F0F1', 'F0F1 0009', '--='],
  ['SFR 2', '0000 0003', '6000 0000 001D', '--='],
  ['SFR 2', 'FFFF FFFF', '8000 0000 001F', '--='],
  ['SBR 2,15', '0001', '8001', '--<'],
  ['ZBR 2,0', '0001', '0000', '--='],
  ['CBR 2,4', '0010', '0010', '-->'],
  ['LLRS 2,4', '8420', '0842', '-->'],
  ['LARS 2,4', '8420', 'F842', '--<'],
  ['LLRD 2,4', '8421 0000', '0842 1000', '-->'],
  ['LARD 2,4', '8421 0000', 'F842 1000', '--<'],
  ['LALS 2,2', '4000', '0000', '-V='],
  ['LCLS 2,4', '8421', '4218', '-->'],
  ['LALD 2,4', '0001 8000', '0018 0000', '-->'],
  ['LCLD 2,4', '8001 8000', '0018 0008', '-->'],
  ['LSU 2,3', '0002', 'FFFF', '--<'],
  ['LSUD 2,3', '0001 0002', '0000 FFFF', 'C->'],
  ['LA 2,1', '7FFF', '8000', '-V<'],
  ['LAD 2,3', '0000 FFFF', '0001 0002', '-->'],
  ['LL 2,15', '1234', '000F', '-->'],
  ['LC 2,5', '0005', '0005', 'C-='],
  ['LMUL 2,3', '1111 FFFE', 'FFFF FFFA', '--<'],
  ['LDIV 2,7', '0001 86A0', '0005 37CD', '-->'],
  ['LDIV 2,0', '0001 86A0', '0001 86A0', '-V='],
  ['VFP 2', '0BB8 0FA0 0000', '0000 1388 1A38', '--='],
  ['VF 2', '0BB8 0FA0 0000', '0000 202A 1A38', '--='],
  ['RFP 2', '0000 4000 2000', '2D41 2D41 0000', '--='],
  ['RF 2', '0000 4DBA 2000', '5A82 5A82 0000', '--='],
  ['VHP 2', '1000 3000 0000', '0000 2D41 2C5D', '--='],
  ['RHP 2', '2000 2000 4000', '34C2 34C2 0000', '--='],
  // 11585.2 and 13506.3, over the card's K1 of 1.2075.
  ['VH 2', '1000 3000 0000', '0000 257A 2C5D', '--='],
  ['RH 2', '2000 2000 4000', '2BB1 2BB1 0000', '--='],
  ['VH 2', '3000 1000 0000', '3000 1000 0000', '-V='],
])('%s on %s', (line, before, after, flags) => check(line, { r2: before }, { r2: after, flags }));

test.each([
  ['LDIV 2,3', 'FFFE 8000', '0000 8000', '--<'],
  ['LDIV 2,3', 'FFFE 7FFD', 'FFFE 7FFD', '-V='],
  ['LDIV 2,3', '0001 7FFF', '0002 7FFF', '-->'],
  ['LDIV 2,3', '0001 8000', '0001 8000', '-V='],
  ['LALS 2,1', 'C000', '8000', '--<'],
  ['LALS 2,1', 'BFFF', '7FFE', '-V>'],
  ['LALS 2,1', '3FFF', '7FFE', '-->'],
  ['LALS 2,1', '4000', '8000', '-V<'],
  ['LALD 2,1', 'C000 0000', '8000 0000', '--<'],
  ['LALD 2,1', '4000 0000', '8000 0000', '-V<'],
])('at the edge of overflow, %s on %s', (line, before, after, flags) =>
  check(line, { r2: before }, { r2: after, flags }),
);

test('bytes, stores and indexing', () => {
  const text = { r2: '1122 3344', r8: 3, [Y]: 'A1B2 C3D4' };
  const pointing = { ...text, r8: Y };
  check(`BL 2,${Y}`, text, { r2: '00A1' });
  check(`BLX 2,${Y},8`, text, { r2: '00D4', r8: 4 });
  check(`BS 2,${Y},8`, text, { [Y]: 'A1B2 C322' });
  check(`BSX 2,${Y},8`, { ...text, r8: 2 }, { [Y]: 'A1B2 22D4', r8: 3 });
  check(`BA 2,${Y},8`, text, { r2: '11F6' });
  check(`BSU 2,${Y},8`, text, { r2: '104E' });
  check(`BC 2,${Y},8`, { ...text, r2: 0xd4 }, { flags: 'C-=' });
  check(`BCX 2,${Y},8`, text, { flags: 'C->', r8: 4 });
  check('LXI 2,8', pointing, { r2: 'A1B2', r8: Y + 1 });
  check('LXI 8,8', pointing, { r8: 'A1B2' });
  check(`LX 2,${Y - 2},8`, text, { r2: 'C3D4', r8: 4 });
  check(`LX 2,${Y}`, text, { r2: 'A1B2', r0: 0 });
  check('LDXI 2,8', pointing, { r2: 'A1B2 C3D4', r8: Y + 2 });
  check(`LDX 7,${Y - 3},8`, text, { r7: 'A1B2 C3D4' });
  for (const [indirect, indexed, stored, step] of [
    ['SI 2,', 'S 2,', '1122 C3D4', 0],
    ['SXI 2,', 'SX 2,', '1122 C3D4', 1],
    ['SDI 2,', 'SD 2,', '1122 3344', 0],
    ['SDXI 2,', 'SDX 2,', '1122 3344', 2],
    ['SZI ', 'SZ ', '0000 C3D4', 0],
    ['BFI ', 'BF ', 'E1B2 C3D4', 0],
  ]) {
    check(`${indirect}8`, pointing, { [Y]: stored, r8: Y + step });
    check(`${indexed}${Y - 3},8`, text, { [Y]: stored, r8: 3 + step });
  }
  check(`LM 15,${Y},0`, text, { r15: 'A1B2 C3D4 0000' });
  check(`SM 2,${Y},3`, text, { [Y]: '1122 3344 0000' });
});

test('jumps go to Rm, to Y, or to the word at Y', () => {
  const jump = (name, a, before, isTaken, register = `${name}R`) => {
    const given = { ...before, r8: 0x2222, [Y]: 0x3333 };
    check(`${register} ${a}8`, given, { p: isTaken ? 0x2222 : START + 1 });
    check(`${name} ${a}1,8`, given, { p: isTaken ? 0x2223 : START + 2 });
    check(`${name} ${a}*${Y}`, given, { p: isTaken ? 0x3333 : START + 2 });
  };
  for (const [name, taken, passed] of [
    ['JE', 0x000, 0x100],
    ['JNE', 0x300, 0x000],
    ['JGE', 0x100, 0x300],
    ['JLS', 0x300, 0x100],
    ['JO', 0x400, 0x800],
    ['JC', 0x800, 0x400],
  ]) {
    jump(name, '', { sr1: 0x1000 | taken }, true);
    jump(name, '', { sr1: 0x1000 | passed }, false);
    if (name === 'JO' || name === 'JC') continue;
    check(`L${name} $-7`, { sr1: 0x1000 | taken }, { p: START - 7 });
    check(`L${name} $-7`, { sr1: 0x1000 | passed }, { p: START + 1 });
  }
  for (const [name, taken, passed] of [
    ['JZ', 0, 1],
    ['JNZ', 1, 0],
    ['JP', 0, -1],
    ['JN', -1, 0],
    ['XJ', 1, 0],
  ]) {
    jump(name, '2,', { r2: taken }, true);
    jump(name, '2,', { r2: passed }, false);
  }
  for (const name of ['J', 'JS']) jump(name, '', {}, true);
  for (const name of ['JPT', 'JB']) jump(name, '', {}, false);
  jump('JKS', '2,', {}, true);
  jump('JLR', '2,', {}, true);
  check(`XJ 2,${Y}`, { r2: 5 }, { r2: 4 });
  check('JLRR 2,2', { r2: Y }, { r2: START + 1, p: Y });
  check('LJ $+127', {}, { p: START + 127 });
  check('LJI $+2', { [START + 2]: Y }, { p: Y });
  check('LJLM $+5', {}, { [START + 5]: START + 1, p: START + 6 });
  check(`JLM ${Y}`, {}, { [Y]: START + 2, p: Y + 1 });
  check(`JLM *${Y}`, { [Y]: 0x600 }, { 0x600: START + 2, p: 0x601 });
  check('LPR 2', { r2: Y }, { p: Y });
});

test('status, clocks and page registers', () => {
  check('SSOR 2', { sr1: 0x1f40 }, { r2: '1F40' });
  check('LSOR 2', { r2: '1340' }, { sr1: '1340' });
  check('SSTR 2', { sr2: 0x55 }, { r2: '0055' });
  check('LSTR 2', { r2: '0055' }, { sr2: '0055' });
  check('SCR 2', { rtc: 0x12345678 }, { r2: '5678' });
  check('SCRD 2', { rtc: 0x12345678 }, { r2: '1234 5678' });
  check('LCR 2', { rtc: 0x92345678, r2: 1 }, { rtc: 0x92340001 });
  check('LCRD 2', { r2: '9234 0001' }, { rtc: 0x92340001 });
  check('LEM 2', { r2: 9 }, { mon: 9 });
  check(`LP ${Y}`, { [Y]: '0500 1100 0003' }, { p: 0x500, sr1: 0x1100, sr2: 3 });
  check('LPI 8', { r8: Y, [Y]: '0500 1100 0003' }, { p: 0x500, sr1: 0x1100, sr2: 3 });
  check('ER 2', {}, { r2: START + 1, p: START + 1 });
  check('LARR 2,8', { r2: 3, r8: 0x21 }, { ar3: 0x21 });
  check('LARI 2,8', { r2: 3, r8: Y, [Y]: 0x21 }, { ar3: 0x21 });
  check(`LARM 2,${Y}`, { r2: 0x0103, [Y]: '0021 0022 0023' }, { ar3: 0x21, ar4: 0x22, ar5: 5 });
  check('SARR 2,8', { r2: 3 }, { r8: 3 });
  check('SARI 2,8', { r2: 3, r8: Y }, { [Y]: 3 });
  check(`SARM 2,${Y}`, { r2: 0x0103 }, { [Y]: '0003 0004 0000' });
  check(`REX ${Y}`, { [Y]: '0620 1234' }, { r2: 0x1234, p: START + 2 });
  check(`REX ${Y}`, { [Y]: '8828', r8: 0x700 }, { r2: START + 2, p: 0x700 });
  check('IOCR 0', { 0o140: 'EB03 3000' }, { 0o140: '2B03' });
});

test('the clocks start, stop and interrupt as they are told', () => {
  const after = (orders) => {
    const handlers = ' ORIG 0124; +HANDLE,010000,0; ORIG 03000;HANDLE RES 8; JS $; JS $';
    const source = ` LK 0,-3; LCR 0; LL 0,5; ${orders}; LK 1,5000; XJ 1,$; JS $;${handlers}`;
    for (const order of orders.split('; ')) tested.add(order.split(' ')[0]);
    const bench = new Navy().run(source, { sr1: 0x1004 });
    return [bench.get('rtc'), bench.get('p') >= 0o3000 ? bench.get('p') - 0o3000 : 'none'];
  };
  // The delay is 5,001 jumps of 1.5 microseconds: seven ticks.
  expect(after('ECR')).toEqual([0x10000, 0o10]);
  expect(after('ECR; DCIR')).toEqual([0x10004, 'none']);
  expect(after('ECR; DCIR; ECIR')).toEqual([0x10000, 0o10]);
  expect(after('ECR; DCR')).toEqual([0xfffd, 'none']);
  expect(after('LEM 0')).toEqual([0xfffd, 0o12]);
  // The real-time clock sees the monitor clock interrupt on the fifth tick of five.
  expect(after('ECR; DCIR; LEM 0')).toEqual([0x10002, 0o12]);
  expect(after('LEM 0; DM')).toEqual([0xfffd, 'none']);
});

test.each([' UM1 0,0', ' UM2 0,0', ' UMK 0,0', ' +0', " +X'7800'", " +X'7C08'", ' HCR', ' REX $'])(
  '%s is an instruction fault',
  (line) => {
    tested.add(line.split(' ')[1]);
    expect(new Navy().run(line).reason).toContain('PROGRAM FAULT at 002000: instruction fault');
  },
);

test('every mnemonic in the table has been tried above', () => {
  expect(INSTRUCTIONS.map(({ mnemonic }) => mnemonic).filter((name) => !tested.has(name))).toEqual(
    [],
  );
});

test('the Math Pac is an option', () => {
  expect(new Navy({ 'math-pac': 'no' }).run(' VFP 0').reason).toContain('instruction fault');
});

test.each([
  ['CC10 0620 000A CA17', 0x46, 34],
  ['CC10 0620 0064 4812', 0x13ba, 304],
])('the summing loop %s', (opening, sum, count) => {
  const bench = new Navy().set({ 0x280: `${opening} C821 95FE 2710 0300 9100` });
  bench.do('deposit p 1200', `step ${count - 1}`);
  expect([bench.get(0x300), bench.get('p'), bench.do('step').get('p')]).toEqual([
    sum,
    0x288,
    0x288,
  ]);
});

describe('against plain arithmetic', () => {
  const integers = (bits) => fc.bigInt(-(2n ** BigInt(bits - 1)), 2n ** BigInt(bits - 1) - 1n);
  const split = (value, count) =>
    Array.from({ length: count }, (_, at) => value >> BigInt(16 * (count - 1 - at)));
  const joined = (words) =>
    signedBig(
      words.reduce((sum, each) => (sum << 16n) | BigInt(each), 0n),
      words.length,
    );
  const signedBig = (value, count) => BigInt.asIntN(16 * count, value);
  const order = (value) => '<=>'[Number(value > 0n) - Number(value < 0n) + 1];

  test.each([
    ['AR', 1, 1n],
    ['SUR', 1, -1n],
    ['ADR', 2, 1n],
    ['SUDR', 2, -1n],
  ])('%s', (mnemonic, size, sign) => {
    const bench = new Navy().put(` ${mnemonic} 2,8`);
    const unsigned = (value) => BigInt.asUintN(16 * size, value);
    const property = (a, b) => {
      bench.once({ r2: split(a, size), r8: split(b, size) });
      const wrapped = signedBig(a + sign * b, size);
      const carries = sign > 0n ? unsigned(wrapped) < unsigned(a) : unsigned(a) >= unsigned(b);
      const flags = `${carries ? 'C' : '-'}${wrapped === a + sign * b ? '-' : 'V'}${order(wrapped)}`;
      expect([joined(bench.words('r2', size)), bench.flags]).toEqual([wrapped, flags]);
    };
    fc.assert(fc.property(integers(16 * size), integers(16 * size), property));
  });

  test.each([
    ['CR', 1],
    ['CDR', 2],
  ])('%s', (mnemonic, size) => {
    const bench = new Navy().put(` ${mnemonic} 2,8`);
    const property = (a, b) =>
      bench.once({ r2: split(a, size), r8: split(b, size) }).flags[2] === order(a - b);
    fc.assert(fc.property(integers(16 * size), integers(16 * size), property));
  });

  test.each([
    ['DR', 1],
    ['DDR', 2],
  ])('%s', (mnemonic, size) => {
    const bench = new Navy().put(` ${mnemonic} 2,8`);
    const property = (a, b) => {
      bench.once({ r2: split(a, 2 * size), r8: split(b, size) });
      const fits = b !== 0n && signedBig(a / b, size) === a / b;
      const found = [joined(bench.words('r2', size)), joined(bench.words(`r${2 + size}`, size))];
      if (fits) expect(found).toEqual([a % b, a / b]);
      else expect([joined(bench.words('r2', 2 * size)), bench.flags[1]]).toEqual([a, 'V']);
    };
    fc.assert(fc.property(integers(32 * size), integers(16 * size), property));
  });

  test('left shifts overflow when the product does not fit', () => {
    const bench = new Navy().put(' ALDR 2,8');
    const property = (a, count) => {
      bench.once({ r2: split(a, 2), r8: count });
      const wrapped = signedBig(a << BigInt(count), 2);
      const found = [joined(bench.words('r2', 2)), bench.flags[1] === 'V'];
      expect(found).toEqual([wrapped, wrapped !== a << BigInt(count)]);
    };
    fc.assert(fc.property(integers(32), fc.nat(63), property));
  });

  test.each([
    ['FAR', (a, b) => a + b],
    ['FSUR', (a, b) => a - b],
    ['FMR', (a, b) => a * b],
    ['FDR', (a, b) => a / b],
  ])('%s truncates the true result', (mnemonic, operate) => {
    const bench = new Navy().put(` ${mnemonic} 2,8`);
    const valueOf = ([high, low]) =>
      (high >> 15 ? -1 : 1) * ((high & 255) * 65536 + low) * 16 ** (((high >> 8) & 127) - 70);
    const number = fc
      .tuple(
        fc.boolean(),
        fc.integer({ min: 62, max: 66 }),
        fc.integer({ min: 2 ** 20, max: 2 ** 24 - 1 }),
      )
      .map(([sign, power, fraction]) => [
        (sign << 15) | (power << 8) | (fraction >> 16),
        fraction & 65535,
      ]);
    const property = (a, b) => {
      bench.once({ r2: a, r8: b, sr1: 0x1040 });
      const [result, residue] = ['r2', 'r4'].map((name) => valueOf(bench.words(name, 2)));
      const exact = operate(valueOf(a), valueOf(b));
      const left = mnemonic === 'FDR' ? residue / valueOf(b) : residue;
      expect(Math.abs(result)).toBeLessThanOrEqual(Math.abs(exact));
      expect(Math.abs(exact - result)).toBeLessThanOrEqual(Math.abs(exact) * 2 ** -20);
      expect(Math.abs(exact - result - left)).toBeLessThanOrEqual(Math.abs(exact) * 2 ** -39);
    };
    fc.assert(fc.property(number, number, property));
  });
});

describe('CORDIC is within one unit of ordinary trigonometry', () => {
  const [K, K1] = [0o46672 / 2 ** 15, 0o115217 / 2 ** 15];
  const part = fc.integer({ min: -11000, max: 11000 });
  const angle = fc.integer({ min: -32768, max: 32767 });
  const circular = (y, x, w) => {
    const [sine, cosine] = [Math.sin, Math.cos].map((f) => f((w * Math.PI) / 32768));
    return [y * cosine + x * sine, x * cosine - y * sine, 0];
  };
  const hyperbolic = (y, x, w) => {
    const [sinh, cosh] = [Math.sinh, Math.cosh].map((f) => f(w / 32768));
    return [y * cosh + x * sinh, x * cosh + y * sinh, 0];
  };
  const vector = (y, x, w) => [0, Math.hypot(x, y), w + (Math.atan2(y, x) * 32768) / Math.PI];
  const hyperbolicVector = (y, x, w) => [
    0,
    Math.sqrt(x * x - y * y),
    w + Math.atanh(y / x) * 32768,
  ];

  test.each([
    ['VF', vector, K],
    ['RF', circular, K],
    ['VFP', vector, 1],
    ['RFP', circular, 1],
    ['VH', hyperbolicVector, K1],
    ['RH', hyperbolic, K1],
    ['VHP', hyperbolicVector, 1],
    ['RHP', hyperbolic, 1],
  ])('%s', (mnemonic, formula, gain) => {
    const bench = new Navy().put(` ${mnemonic} 2`);
    const property = (first, second, w) => {
      const x = formula === hyperbolicVector ? Math.abs(second) + 1 : second;
      const y = formula === hyperbolicVector ? Math.trunc((x * first) / 14500) : first;
      const [wantedY, wantedX, wantedW] = formula(y, x, w);
      const found = bench.once({ r2: [y, x, w] }).words('r2', 3);
      const errors = [wantedY / gain, wantedX / gain, wantedW].map((wanted, at) =>
        Math.abs(signedOf(found[at] - Math.round(wanted))),
      );
      expect(Math.max(...errors)).toBeLessThanOrEqual(1);
    };
    fc.assert(fc.property(part, part, angle, property));
  });
});

test('every legible row of the AN/UYK-20 repertoire card has its octal o and f in the table', () => {
  const onCard = `BL 00 3, LR 01 0, LI 01 1, LK 01 2, L 01 3, PR 02 0, NR 02 0, RR 02 0,
    TCR 02 0, TCDR 02 0, OCR 02 0, IROR 02 0, DROR 02 0, IRTR 02 0, DRTR 02 0, LDI 02 1,
    LD 02 3, ER 03 0, SSOR 03 0, SSTR 03 0, SCR 03 0, LPR 03 0, LSOR 03 0, LSTR 03 0,
    LCR 03 0, ECR 03 0, DCR 03 0, LEM 03 0, DM 03 0, LCRD 03 0, SCRD 03 0, ECIR 03 0,
    DCIR 03 0, LM 03 3, SQR 04 0, RVR 04 0, CNT 04 0, SFR 04 0, BLX 04 3, SBR 05 0,
    LXI 05 1, LX 05 3, ZBR 06 0, LDXI 06 1, LDX 06 3, CBR 07 0, LPI 07 1, LP 07 3,
    LRSR 10 0, LRS 10 2, BS 10 3, ARSR 11 0, SI 11 1, ARS 11 2, S 11 3, LRDR 12 0,
    SDI 12 1, LRD 12 2, SD 12 3, JLRR 42 0, JLR 42 2, JLR 42 3, LJLM 43 1, JLM 43 2,
    JLM 43 3, JZR 44 0, LJE 44 1, JZ 44 2, JZ 44 3, JNZR 45 0, LJNE 45 1, JNZ 45 2,
    JNZ 45 3, JPR 46 0, LJGE 46 1, JP 46 2, JP 46 3, JNR 47 0, LJLS 47 1, JN 47 2,
    JN 47 3, FSUR 50 0, FSUI 50 1, FSU 50 3, FAR 51 0, FAI 51 1, FA 51 3, FMR 52 0,
    FMI 52 1, FM 52 3, FDR 53 0, FDI 53 1, FD 53 3, LARR 54 0, LARI 54 1, LARM 54 3,
    SARR 55 0, SARI 55 1, SARM 55 3, MDR 56 0, MDI 56 1, MD 56 3, DDR 57 0, DDI 57 1,
    DD 57 3, LLRS 60 0, LARS 60 1, LLRD 60 2, LARD 60 3, LALS 61 0, LCLS 61 1, LALD 61 2,
    LCLD 61 3, LSU 62 0, LSUD 62 1, LA 62 2, LAD 62 3, LL 63 0, LC 63 1, LMUL 63 2,
    LDIV 63 3, BSU 64 3, BA 65 3, BC 66 3, UM1 67 0, UM2 67 1, UMK 67 2, BCX 67 3`;
  const ours = INSTRUCTIONS.map(
    ({ mnemonic, word }) =>
      `${mnemonic} ${(word >> 10).toString(8).padStart(2, '0')} ${(word >> 8) & 3}`,
  );
  expect(onCard.split(/,\s+/).filter((row) => !ours.includes(row))).toEqual([]);
});
