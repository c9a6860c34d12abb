// Conversions both ways, against exact fractions.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decimalRatio } from '../../../../../languages/intermediate/ratio.ts';
import { DOUBLE, pack, SINGLE, unpack } from '../../../processor/floating.ts';
import { fixedForm, runSources } from '../../../testing/compiled.ts';

/** Each card has a number to read, the bits of one to print, and the digits to print it to. */
const programFor = (type, octalDigits) =>
  fixedForm(`${type} X, Y
    CHARACTER*20 FORM
    10 READ (5, '(E50.0,O24,I2)', END = 20) X, Y, N
    WRITE (FORM, '(A,I2,A)') '(O${octalDigits + 1},E50.', N, 'E3)'
    PRINT FORM, X, Y
    GO TO 10
    20 END`);

const powerOf = (base, power) =>
  power < 0
    ? { numerator: 1n, denominator: base ** BigInt(-power) }
    : { numerator: base ** BigInt(power), denominator: 1n };

/** The nearest whole number of units, with a half going up. */
const unitsIn = (value, unit) =>
  (2n * value.numerator * unit.denominator + value.denominator * unit.numerator) /
  (2n * value.denominator * unit.numerator);

function casesFor(format, widest) {
  const top = 1n << BigInt(format.fractionBits - 1);
  const characteristics = fc.oneof(
    fc.integer({ min: format.bias - 30, max: format.bias + 30 }),
    fc.integer({ min: 0, max: 2 * format.bias - 1 }),
  );
  const one = fc.record({
    digits: fc.oneof(fc.stringMatching(/^[1-9]\d{0,24}$/), fc.stringMatching(/^9{8,24}$/)),
    exponent: fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -widest, max: widest })),
    isMinus: fc.boolean(),
    characteristic: characteristics,
    fraction: fc.oneof(fc.bigInt(top, 2n * top - 1n), fc.constantFrom(top, 2n * top - 1n)),
    kept: fc.integer({ min: 1, max: 30 }),
  });
  return fc.sample(fc.noBias(one), 60);
}

it.each([
  ['REAL', SINGLE, 38, ['1100-60', '1107']],
  ['DOUBLE PRECISION', DOUBLE, 307, ['1100-60']],
])('%s is read and written correctly rounded', (type, format, widest, models) => {
  const cases = casesFor(format, widest);
  const cards = cases.map(
    (each) =>
      `${each.isMinus ? '-' : ''}.${each.digits}E${each.exponent}`.padStart(50) +
      pack(each, format).toString(8).padStart(24) +
      each.kept,
  );
  const [lines, ...others] = models.map(
    (id) => runSources(id, programFor(type, 12 * format.words), { data: cards.join('\n') }).lines,
  );
  for (const other of others) expect(other).toEqual(lines);
  expect(lines).toHaveLength(cases.length);
  const lastPlace = ({ characteristic }) =>
    powerOf(2n, characteristic - format.bias - format.fractionBits);
  cases.forEach((given, index) => {
    const [, bits, sign, digits, exponent] = /^(\d+) +(-?)0\.([1-9]\d*)E(.*)$/.exec(lines[index]);
    const read = unpack(BigInt(`0o${bits}`), format);
    const wanted = decimalRatio(`.${given.digits}`, given.exponent);
    expect(read.fraction, cards[index]).toBe(unitsIn(wanted, lastPlace(read)));
    expect(read.fraction.toString(2)).toHaveLength(format.fractionBits);
    const unit = lastPlace(given);
    const held = { ...unit, numerator: unit.numerator * given.fraction };
    const lastDigit = powerOf(10n, Number(exponent) - given.kept);
    expect(BigInt(digits), cards[index]).toBe(unitsIn(held, lastDigit));
    expect([read.isMinus, sign === '-']).toEqual([given.isMinus, given.isMinus]);
  });
});

it('the ends of the range are read, and what is too small is zero', () => {
  const data = ['1.70141182E38', '1.4693680E-39', '1.4E-39', '-0.', '134217729'];
  const source = fixedForm(`10 READ (5, *, END = 20) X\nPRINT '(O13)', X\nGO TO 10\n20 END`);
  expect(runSources('1100-60', source, { data: data.join('\n') }).lines).toEqual([
    '377777777777',
    '000400000003',
    '000000000000',
    '000000000000',
    '234400000001',
  ]);
});
