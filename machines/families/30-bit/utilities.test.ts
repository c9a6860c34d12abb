// The 490's dumps and floating point (General Description, "Automatic Programming").
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findModel } from '../../catalog.ts';
import { readCardFile } from '../../media/cards/card-file.ts';
import { encode } from '../../testing/bench.ts';
import { runUtility } from '../../testing/library.ts';

const model = findModel('490');
const rowsOf = (bench) => bench.lines.map((line) => line.trim().split(/ +/));
const octal = (number, bits) => (number < 0 ? 2 ** bits - 1 + number : number).toString(8);
const valueOf = ([mantissa, characteristic]) => mantissa * 2 ** (characteristic - 28);

/** Each call is a function and its two operands. Gives what is typed, and the results as numbers. */
function called(calls) {
  const words = ([mantissa, characteristic]) => [octal(characteristic, 15), octal(mantissa, 30)];
  const source = [
    'TEST PROGRAM',
    ' ORG.1000',
    ...calls.flatMap(([code], index) => [
      ...[4, 5, 6].map((register) => ` ENT.B${register}.DATA+${6 * index + 2 * register - 8}D`),
      ` ENT.B7.${code}`,
      ' RJP.FLOATING',
    ]),
    ' JP.$.STOP',
    'DATA RESERVE.0',
    ...calls.flatMap(([, a, b = [0, 0]]) =>
      [...words(a), ...words(b), 0, 0].map((word) => ` ${word}`),
    ),
    ' ENDIT',
  ];
  const { cards } = readCardFile('test.asm', encode(source.join('\n')), {
    usualCode: model.cardCode,
  });
  const { machine } = runUtility(model, 'floating-point', cards);
  const signed = (address, bits) => {
    const word = Number(machine.inspector.word(address).read()) % 2 ** bits;
    return word < 2 ** (bits - 1) ? word : word - 2 ** bits + 1;
  };
  const first = 0o1000 + 5 * calls.length + 1 + 4;
  return {
    typed: machine.units.typewriter.output.contents().strikes.map(({ text }) => text),
    wholes: calls.map((_, index) => signed(first + 6 * index, 30)),
    results: calls.map((_, index) =>
      valueOf([signed(first + 6 * index + 1, 30), signed(first + 6 * index, 15)]),
    ),
  };
}

test('the four operations and the four functions agree with plain arithmetic', () => {
  const anyNumber = fc
    .tuple(
      fc.constantFrom(1, -1),
      fc.integer({ min: 2 ** 27, max: 2 ** 28 - 1 }),
      fc.integer({ min: -4, max: 3 }),
    )
    .map(([sign, size, characteristic]) => [sign * size, characteristic]);
  const functions = {
    0: (a, b) => a + b,
    1: (a, b) => a - b,
    2: (a, b) => a * b,
    3: (a, b) => a / b,
    7: Math.sqrt,
    10: Math.exp,
    11: Math.log,
    12: Math.sin,
  };
  const calls = Object.keys(functions).flatMap((code) =>
    fc
      .sample(fc.noBias(fc.tuple(anyNumber, anyNumber)), 12)
      .map(([a, b]) => [code, ['7', '11'].includes(code) ? [Math.abs(a[0]), a[1]] : a, b]),
  );
  called(calls).results.forEach((result, index) => {
    const [code, a, b] = calls[index];
    const exact = functions[code](valueOf(a), valueOf(b));
    expect(
      Math.abs(result - exact) / Math.max(1, Math.abs(exact)),
      `function ${code}`,
    ).toBeLessThan(1e-6);
  });
});

test('numbers are converted both ways', () => {
  const minusThreeAndAHalf = [-7 * 2 ** 25, 2];
  const { typed, wholes, results } = called([
    [5, minusThreeAndAHalf],
    [4, [0, 1000]],
    [13, [0, 125], [0, 3]],
    [6, minusThreeAndAHalf],
    [6, [0, 0]],
    [6, [2 ** 27, -9]],
  ]);
  expect([wholes[0], results[1], results[2]]).toEqual([-3, 1000, 125_000]);
  expect(typed).toEqual(['-3.500000E0', '0.000000E0', '9.765625E-4']);
});

test('division by zero stops with a message', () => {
  expect(called([[3, [2 ** 27, 1]]]).typed).toEqual(['FLOATING POINT ERROR']);
});

test('the dumps follow a program that multiplies 3, 2 and 1', () => {
  const registers = rowsOf(runUtility(model, 'register-dump')).filter(([first]) => first !== 'P');
  expect(registers.map(([, , q, b1]) => [Number(q), Number(b1)])).toEqual([
    [3, 2],
    [6, 1],
    [6, 0],
  ]);
  expect(rowsOf(runUtility(model, 'post-mortem')).at(-1)).toEqual(['01007', '0000000006']);
});
