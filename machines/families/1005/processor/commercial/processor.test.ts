import fc from 'fast-check';
import { classify } from '../../../../core/sources.ts';
import { describe, expect, test } from 'vitest';
import { cellAt } from '../addresses.ts';
import { textOf } from '../characters.ts';
import { MODEL_1005_COMMERCIAL as MODEL } from '../../models.ts';
import { Bench1005, cardTexts, commercial, commercialCards, marked } from '../../testing/bench.ts';
import { LOAD_CARD } from '../../software/commercial/loader.ts';
import { assembleOn } from '../../../../testing/sources.ts';

const after = (constants, instructions, label = 'B') =>
  commercial(constants, instructions).do('boot').text(label, constants[label].length);

/** Which of the labels YES and ALT the instructions jumped to, if either. */
const path = (constants, instructions, ...commands) =>
  commercial({ ...constants, B: '-' }, `${instructions};|J|FIN;YES|TK|YY|B;|J|FIN;ALT|TK|AA|B`)
    .do(...commands, 'boot')
    .text('B', 1);

test.each([
  ['TD|A|B', 'ABCDE', 'XYZ', 'ABC'],
  ['TA|+A|B', 'ABCDE', 'XYZ', 'CDE'],
  ['TD|B|B    +1', '.', 'XYZ', 'XXX'],
  ['TN|+A|B', 'AJS', 'XYZ', '112'],
  ['TK|AB|B', '.', 'XXXX', '  AB'],
  ['TK|AB|B', '.', 'X', 'B'],
  ['AD|+A|B', '00123', '00877', '01000'],
  ['SU|+A|B', '00123', '00100', '!002L'],
  ['SU|+A|B', '00123', '00123', '?0000'],
  ['AM|+A|B', '0012L', '0020!', '00323'],
  ['SM|+A|B', '0012L', '0020!', '00077'],
  ['AK|-01|B', '.', '010', '009'],
  ['CC|05|B', '.', '&E', ' M'],
  ['CC|-05|B', '.', ' M', '&E'],
  ['EL|=$|B|+B', '.', 'J1', '1L'],
  ['EE|=|B', '.', 'J', '1'],
  ["ES|'|B", '.', '3', 'L'],
])('%s with %s and %s gives %s', (instruction, A, B, result) => {
  expect(after({ A, B }, `|${instruction}`)).toBe(result);
});

test('TC blanks its source', () => {
  const bench = commercial({ A: 'ABC', B: 'XY' }, '|TC|+A|B').do('boot');
  expect([bench.text('A', 3), bench.text('B', 2)]).toEqual(['A  ', 'BC']);
});

test('fields cross banks in both directions', () => {
  const bench = commercial({ A: 'ABCDEF' }, '|TA|+A|{0959|{0964;|TD|{0959|{1920|{1925').do('boot');
  expect([bench.text(959, 6), bench.text(1920, 6)]).toEqual(['ABCDEF', 'ABCDEF']);
});

test('either operand may be indirect', () => {
  expect(after({ A: 'ABC', B: 'XYZ' }, '|TD|*P|*Q;P|DI|A;Q|DI|B|+B')).toBe('ABC');
});

test.each([
  ['^{,{{{.{{~', '   123.45'],
  ['\\{,{{{.{{~', '***123.45'],
])('ED under the mask %s', (M, result) => {
  expect(after({ M, A: '0012345', B: 'X'.repeat(9) }, '|TD|M|$XR|$XR  +9;|ED|A|B')).toBe(result);
});

test('TX loads the edit register from the right', () => {
  expect(after({ A: 'ABC', B: 'XXXXX' }, '|TX|+A|A;|TA|+$XR|B')).toBe('  ABC');
});

test('TR looks characters up by position, with the two odd codes first', () => {
  const bench = commercial(
    { PAD: 'X'.repeat(39), TOP: 'X'.repeat(39), LOW: 'X'.repeat(39), B: "=) ]'" },
    '|TR||B',
  );
  bench.do('break 618', 'boot').put(3750, 'ABCD').put(3783, 'E').do('go');
  expect(bench.text('B', 5)).toBe('ABCDE');
});

test.each([
  ['CA|+A|C', 'AB', 'AB', 'Y'],
  ['CA|+A|C', 'ZB', 'AB', 'A'],
  ['CK|AB|C', '.', 'AB', 'Y'],
  ['CK|AB|C', '.', 'XAB', 'A'],
  ['CN|+A|C', '1K', '03', 'A'],
  ['CN|+A|C', '12', '03', '-'],
  ['CM|+A|C', '1K', '03', '-'],
  ['CM|+A|C', '1K', '12', 'Y'],
])('%s of %s and %s, then JT', (instruction, A, C, result) => {
  expect(path({ A, C }, `|${instruction};|JT|YES|ALT`)).toBe(result);
});

test.each([
  ['|J|YES', 'Y'],
  ['|JI|P;P|DI|ALT', 'A'],
  ['|JK|1|YES|A', 'Y'],
  ['|JK|2|YES|A', '-'],
  ['|AK|01|A;|JC|#AP|YES', 'Y'],
  ['|AK|-98|A;|JC|#AZ|YES', 'Y'],
  ['|AK|-99|A;|JC|#AZ|ALT;|JC|#AM|YES', 'Y'],
  ['|JC|#AF|ALT;|AK|02|A;|JC|#AF|YES', 'Y'],
  ['|AK|02|A;|JC|#ET|YES', '-'],
  ['|SC|#+1;|JC|#+2|ALT;|JC|#+1|YES', 'Y'],
  ['|SC|#1400;|SC|#-1;|JC|#+1|ALT;|JC|#+2|YES', 'Y'],
  ['|JC|#-1|ALT;|JC|#-2|YES', 'Y'],
  ['L|GC4;|JC|#FF|M;|J|L;M|JC|#FF|ALT;|J|YES', 'Y'],
])('%s', (instructions, result) => {
  expect(path({ A: '98' }, instructions, 'set alt2 on')).toBe(result);
});

test('JL makes one more pass than its count, and JR plants a return', () => {
  expect(after({ B: '00' }, 'L|JR|SUB|+OUT;|JL|06|L;|J|FIN;SUB|AK|01|B;OUT|J|$')).toBe('07');
});

test('a halt shows its indicators, and RUN goes on', () => {
  const bench = commercial({}, '|STOP|#H2').do('boot');
  expect(bench.machine.lamps()).toMatchObject({ 'display.9': 1, 'display.10': 0, 'display.11': 1 });
  expect(bench.do('go').halts).toEqual([2, 3]);
});

test('V boots the next card', () => {
  const bench = new Bench1005('commercial').cards('reader', 'V', '{   -').do('boot');
  expect(bench.halts).toEqual([2]);
});

test.each(['RT', 'WT', 'RD', 'SD', 'RF', 'SF'])(
  '%s stops, and says that it is not emulated',
  (name) => {
    expect(() => commercial({ A: 'X' }, `|${name}|A|A|A`).do('boot')).toThrow(
      `0618: ${name} is not emulated`,
    );
  },
);

describe('GC', () => {
  test('selections wait for an execute, and a short line leaves the rest of the print area', () => {
    const bench = commercial({}, '|GC|#1000;|TK|AB|$PR  +89|$PR  +90;|GC|#0500|#0001').do('boot');
    expect([bench.lines, bench.text(250, 2)]).toEqual([['A'.padStart(90)], ' B']);
  });

  test('spacing and skipping', () => {
    const { strikes } = commercial({}, '|GC4;|GC|#1500|#0002;|GC|#1100|#0034;|GC4').do('boot');
    expect(strikes.map(({ line }) => line)).toEqual([1, 2, 4, 67]);
  });

  test('punching clears the area unless it is kept, and may select', () => {
    const bench = commercial({}, '|TK|AB|$P1|$P1  +1;|GC|||#0030;|GC2;|GC2').do('boot');
    expect([cardTexts(bench.output('punch-select').cards), cardTexts(bench.punched)]).toEqual([
      ['AB'],
      ['AB', ''],
    ]);
  });

  test('code image in and out, reading to a sentinel, and reading at the punch', () => {
    const bench = commercial({}, '|GC|#0301;|TD|$RC|$PC|$P2;|GC|||#0005;|GC|#0300|#4000;|GC|#0102');
    bench.cards('reader', 'A', 'XY)Z').cards('punch', '', '', 'Q', 'IN').do('boot');
    expect([cardTexts(bench.punched)[0], bench.text(1, 4), bench.text(293, 2)]).toEqual([
      'A',
      'XY  ',
      'IN',
    ]);
  });
});

describe('against BigInt', () => {
  const signed = (digits) => fc.bigInt(1n - 10n ** BigInt(digits), 10n ** BigInt(digits) - 1n);
  const digitsOf = (value, length) => String(value).padStart(length, '0');
  const unsigned = (digits) => fc.bigInt(0n, 10n ** BigInt(digits) - 1n);
  const abs = (value) => (value < 0n ? -value : value);

  test.each([
    ['AD', (a, b) => b + a],
    ['SU', (a, b) => b - a],
    ['AM', (a, b) => abs(b) + abs(a)],
    ['SM', (a, b) => abs(b) - abs(a)],
  ])('%s', (name, model) => {
    const operands = fc
      .integer({ min: 1, max: 30 })
      .chain((length) => fc.tuple(fc.constant(length), signed(length), signed(length)));
    fc.assert(
      fc.property(operands, ([length, a, b]) => {
        const result = after({ A: marked(a, length), B: marked(b, length) }, `|${name}|+A|B`);
        expect(result).toBe(marked(model(a, b) % 10n ** BigInt(length), length));
      }),
    );
  });

  test.each([
    ['MU', 4, 6],
    ['ML', 9, 11],
  ])('%s', (name, first, second) => {
    fc.assert(
      fc.property(unsigned(first), unsigned(second), (a, c) => {
        const fields = {
          A: digitsOf(a, first),
          C: digitsOf(c, second),
          B: 'X'.repeat(first + second),
        };
        expect(after(fields, `|${name}|+A|C|+B`)).toBe(digitsOf(a * c, first + second));
      }),
    );
  });

  test('DV', () => {
    fc.assert(
      fc.property(unsigned(6), unsigned(8), (a, c) => {
        const bench = commercial(
          { A: digitsOf(a, 6), C: digitsOf(c, 8), B: 'X'.repeat(8) },
          '|DV|+A|C|+B',
        ).do('boot');
        const found = bench.text('B', 8) + textOf(bench.system.storage.read(cellAt(1, 32, 18), 6));
        expect(found).toBe(a === 0n ? ' '.repeat(14) : digitsOf(c / a, 8) + digitsOf(c % a, 6));
      }),
      {
        examples: [
          [126n, 55316n],
          [0n, 1n],
        ],
      },
    );
  });
});

describe('the assembler', () => {
  test.each([
    ['|XX|A', '2:6: "XX" is no operation'],
    ['|J|NOW', '2:12: "NOW" is not defined'],
    ['|J|GO+1', '2:12: the sign of an offset goes in column 17'],
    ['|JT|GO', '2:22: field 2 needs an address'],
    ['|AK|-1|$P1', '2:12: this count has two digits'],
    ['|TK|ABC|$P1', '2:12: "ABC" is no constant'],
    ['|TD|GO|$P1|$PR', '2:22: the field runs backward'],
    ['|J|*GO', '2:11: J cannot be indirect'],
    ['GO|GC1', '2:1: "GO" is already defined'],
    ['TOTAL|GC1;TOTS|GC1', '3:1: "TOTS" is already defined as "TOTAL"'],
    ['|DA|999;|DA|999;|DA|999;|DA|999', '5:6: storage is full'],
    ['|J|GO   -5', '2:17: an offset cannot be negative'],
    ['|DL|{0050;|GC1', '3:6: addresses up to 0092 belong to the loader'],
    ['A|-|3|2', '2:6: a subfield follows its DA card'],
  ])('refuses %s', (lines, message) => {
    expect(() =>
      new Bench1005('commercial').source(commercialCards(`GO|GC1;${lines};|END|GO`)),
    ).toThrow(`test:${message}`);
  });

  test('tells source, object and bootable decks apart', () => {
    const source = commercialCards('GO|GC1;|J|GO;|END|GO');
    const { object } = assembleOn(MODEL, source);
    expect(
      [source, object, [LOAD_CARD, ...object], commercialCards('HELLO')].map((cards) =>
        classify(MODEL, cards),
      ),
    ).toEqual(['source', 'object', 'bootable', 'other']);
  });
});
