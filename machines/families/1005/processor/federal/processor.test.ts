import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textOf } from '../characters.ts';
import { federal, marked } from '../../testing/bench.ts';
import { AR1, AR2 } from './instructions.ts';

const register = (bench, { first, length }) => textOf(bench.system.storage.read(first, length));

/** Runs the instructions with the accumulators as given, and gives F and the accumulators. */
function after({ one = ' ', two = ' ', F = ' ' }, instructions) {
  const loads = `|LA1|ONE,${one.length};|LA2|TWO,${two.length}`;
  const bench = federal({ F, ONE: one, TWO: two }, `${loads};${instructions}`).do('boot');
  return { F: bench.text('F', F.length), one: register(bench, AR1), two: register(bench, AR2) };
}

const jumpsTaken = (before, instructions, jumps) =>
  jumps.filter(
    (jump) => after(before, `${instructions};|${jump}|YES;|J|FIN;YES|SC|AR2,1 Y`).two[0] === 'Y',
  );
const comparison = (before, instruction) =>
  jumpsTaken(before, `|${instruction}`, ['JL', 'JE', 'JG']).join();

describe("the manual's worked examples", () => {
  test.each([
    ['LA1|F,9', { F: 'SUB TOTAL' }, { one: ' SUB TOTAL' }],
    ['LA1|F+4,5', { F: 'SUB TOTAL' }, { one: '     TOTAL' }],
    ['LD1|F,9', { F: 'SUB TOTAL', one: '7924651364' }, { one: 'SUB TOTAL ' }],
    ['LD1|F+4,5', { F: 'SUB TOTAL', one: '7924651364' }, { one: 'TOTAL     ' }],
    ['SD1|F,4', { one: 'SUB TOTAL ', F: '   $10.15' }, { F: 'SUB 10.15' }],
    ['SD1|F+4,5', { one: 'SUB TOTAL ', F: '115      ' }, { F: '115 SUB T' }],
    ['IC|F', { F: '54001' }, { F: '54011' }],
    ['IC|F', { F: '54531' }, { F: '54541' }],
    ['AM1|F,5', { one: '1230004716', F: '52301' }, { F: '57017', one: '1230004716' }],
    ['AR1|F,5', { one: '05623', F: '00253' }, { one: '0000005876' }],
    ['AR2|F,5', { two: '769546', F: '0012P' }, { two: '769419'.padStart(21, '0') }],
    ['SM1|F,5', { one: '1976', F: '39878' }, { F: '37902' }],
    ['SR1|F,5', { one: '957', F: '00653' }, { one: '0000000304' }],
    ['MUL|F,4', { one: '0165', F: '1025' }, { two: '169125'.padStart(21, '0') }],
    ['DIV|F,3', { two: '55316', F: '126' }, { one: '0000000439', two: '015873010000000740000' }],
    ['LWS|F,5', { F: '05015' }, { two: '05015 '.padStart(21) }],
    ['LN1|F,4', { F: 'ABCD' }, { one: '      1234' }],
    ['LN1|F+2,2', { F: 'ABCD' }, { one: '        34' }],
    ['AM1|F,5', { one: '0000056982', F: '55692' }, { F: '12674' }],
    ['LAN|F,1 =', { F: 'J' }, { F: '1' }],
    ["LOR|F,1 '", { F: '3' }, { F: 'L' }],
  ])('%s on %o', (instruction, before, result) => {
    expect(after(before, `|${instruction}`)).toMatchObject(result);
  });

  test.each([
    ['CA1|F,2', { one: '0 ?165BCAB', F: 'ABCD' }, 'JE'],
    ['CA1|F+2,2', { one: '0 ?165BCAB', F: 'ABCD' }, 'JL'],
    ['CN1|F,2', { one: '000000001!', F: '001!' }, 'JL'],
    ['CN1|F+2,2', { one: '000000001!', F: '001!' }, 'JE'],
    ['IC|F', { F: '54001' }, 'JL'],
    ['IC|F', { F: '54531' }, 'JE'],
  ])('%s on %o sets %s', (instruction, before, jump) => {
    expect(comparison(before, instruction)).toBe(jump);
  });

  test('TRL', () => {
    const bench = federal({ F: '%,+=)' }, '|TRL|F,5');
    bench.put(135, 'A').put(132, 'B').put(151, 'C').put(81, 'DE').do('boot');
    expect(bench.text('F', 5)).toBe('ABCDE');
  });

  test('overflow', () => {
    expect(jumpsTaken({ one: '56982', F: '55692' }, '|AM1|F,5', ['JOF'])).toEqual(['JOF']);
    expect(jumpsTaken({ one: '56982', F: '55692' }, '|AM1|F,5;|AM1|F,5', ['JOF'])).toEqual([]);
  });
});

test.each([
  ['SA1|F,12', { one: 'ABCDEFGHIJ', F: 'X'.repeat(12) }, { F: '  ABCDEFGHIJ' }],
  ['SA2|F,3', { two: 'ABCDE', F: 'XXX' }, { F: 'CDE' }],
  ['LA1|F,12', { F: 'ABCDEFGHIJKL' }, { one: 'CDEFGHIJKL' }],
  ['LD2|F,3;|SD2|F+1,4', { F: 'ABCDE' }, { F: 'AABC ' }],
  ['LPR|F,2;|SPR|F+1,4', { F: 'ABCDE' }, { F: 'AAB  ' }],
  ['LN2|F,2', { F: 'AK' }, { two: '12'.padStart(21) }],
  ['CLR|F+1,2', { F: 'ABCD' }, { F: 'A  D' }],
  ['SHL|F,5 002', { F: 'ABCDEF' }, { F: 'CDE  F' }],
  ['SHR|F+26,5 002', { F: `${'.'.repeat(26)}ABCDEF` }, { F: `${'.'.repeat(26)}  ABCF` }],
  ['SHL|F,3 030', { F: 'ABCD' }, { F: '   D' }],
  ['SZS|F,6', { two: '900 0120', F: 'XXXXXX' }, { F: '   120' }],
  ['LWS|ONE,7;|SED|F,11', { one: '123456P', F: 'X'.repeat(11) }, { F: ' 12,345.67-' }],
  ['LWS|ONE,7;|SED|F,11', { one: '0012345', F: 'X'.repeat(11) }, { F: '    123.45 ' }],
  ['LWS|ONE,7;|SED|F,6', { one: '0000007', F: 'X'.repeat(6) }, { F: '  .07 ' }],
  ['DIV|F,1', { one: '1', two: '1', F: '0' }, { one: ' '.repeat(10), two: ' '.repeat(21) }],
  ['SC|F,2 P', { F: 'AB' }, { F: 'AP' }],
  ['SC|F,1', { F: 'AB' }, { F: ' B' }],
  ['BSH|F,1', { F: '$' }, { F: '2' }],
  ['LA1|AR2+19,2', { two: 'ABC' }, { one: '        BC' }],
  ['JR|SUB;|SC|F+1,1 B;|J|FIN;SUB|JX|OUT;|SC|F,1 A;OUT|J|$', { F: '..' }, { F: 'AB' }],
  ['PTE;|PTE;|J|$+10;|SC|F,1 A;|SC|F+1,1 B', { F: '..' }, { F: '.B' }],
])('%s', (instructions, before, result) => {
  expect(after(before, `|${instructions}`)).toMatchObject(result);
});

test.each([
  ['CN2|F,1', { two: '0', F: '!' }, ['JG', 'JN']],
  ['CN2|F,3', { two: ' ', F: '000' }, ['JE', 'JEA', 'JZ']],
  ['CA2|F,1', { two: 'Z', F: 'A' }, ['JL', 'JUA', 'JP']],
  ['CCA|F,1 B', { F: 'B' }, ['JE', 'JEA', 'JZ']],
  ['CCA|F,1', { F: 'B' }, ['JL', 'JUA', 'JP']],
  ['AM2|F,1', { two: '1', F: '1' }, ['JL', 'JUA', 'JP']],
  ['SM2|F,1', { two: '2', F: '1' }, ['JG', 'JN']],
  ['SR2|F,1', { two: '1', F: '1' }, ['JE', 'JEA', 'JZ']],
])('after %s on %o the jumps taken are %o', (instruction, before, jumps) => {
  const all = 'JL JG JE JEA JUA JP JN JZ JS3 JOF JPE JET JC8'.split(' ');
  expect(jumpsTaken(before, `|${instruction}`, all)).toEqual(jumps);
});

test('code runs on from row to row and bank to bank, and tests jump across banks', () => {
  const far =
    '|JS3|FAR;|J|FIN;|ORG|1892;FAR|PTE;|PTE;|PTE;|PTE;|PTE;|PTE;|SC|F,1 A;|JR|SUB;|SC|F+1,1 B;|J|FIN;|ORG|2884;SUB|JX|OUT;OUT|J|$';
  expect(federal({ F: '..' }, far).do('set alt3 on', 'boot').text('F', 2)).toBe('AB');
  expect(federal({ F: '..' }, far).do('boot').text('F', 2)).toBe('..');
});

test("bank 4's row 32 is the accumulators too", () => {
  const bench = federal({ F: 'AB' }, '|LA2|F,2;X|PTE').do('break 662', 'boot');
  expect(register(bench.put(662, '1)%)~').do('go'), AR2).trim()).toBe('');
});

describe('against BigInt', () => {
  const signed = (digits) => fc.bigInt(1n - 10n ** BigInt(digits), 10n ** BigInt(digits) - 1n);
  const operands = fc
    .integer({ min: 1, max: 21 })
    .chain((length) => fc.tuple(fc.constant(length), signed(21), signed(length)));
  const cut = (value, length) => value % 10n ** BigInt(length);

  test.each([
    ['AM2', 1n],
    ['SM2', -1n],
  ])('%s', (name, sign) => {
    fc.assert(
      fc.property(operands, ([length, two, field]) => {
        const { F } = after(
          { two: marked(two, 21), F: marked(field, length) },
          `|${name}|F,${length}`,
        );
        expect(F).toBe(marked(cut(field + sign * cut(two, length), length), length));
      }),
    );
  });

  test.each([
    ['AR2', 1n],
    ['SR2', -1n],
  ])('%s', (name, sign) => {
    fc.assert(
      fc.property(operands, ([length, two, field]) => {
        const result = after(
          { two: marked(two, 21), F: marked(field, length) },
          `|${name}|F,${length}`,
        );
        expect(result.two).toBe(marked(cut(two + sign * field, 21), 21));
      }),
    );
  });

  test('CN', () => {
    fc.assert(
      fc.property(signed(10), signed(10), (one, field) => {
        const jump = ['JL', 'JE', 'JG'][Math.sign(Number(one - field)) + 1];
        expect(comparison({ one: marked(one, 10), F: marked(field, 10) }, 'CN1|F,10')).toBe(jump);
      }),
    );
  });

  test('MUL and DIV', () => {
    fc.assert(
      fc.property(fc.bigInt(0n, 999_999_999n), fc.bigInt(1n, 9_999_999n), (a, b) => {
        const [F, length] = [String(b), String(b).length];
        expect(BigInt(after({ one: String(a), F }, `|MUL|F,${length}`).two)).toBe(a * b);
        const { one, two } = after({ two: String(a), F }, `|DIV|F,${length}`);
        expect(BigInt(one + two.slice(0, 8)) * b + BigInt(two.slice(8, 17))).toBe(a * 10n ** 8n);
        expect(BigInt(two.slice(8, 17))).toBeLessThan(b);
      }),
    );
  });
});
