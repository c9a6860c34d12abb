// The routines printed in Univac Scientific Programming (PX 18), read from the manual and run.
import { beforeEach, describe, expect, test } from 'vitest';
import { textCards } from '../../../testing/bench.ts';
import { manualLines, needs } from '../../../testing/originals.ts';
import { assemble } from '../software/assembler/assembler.ts';
import { Scientific } from '../testing/bench.ts';

const MANUAL = '1103a-programming.txt';
const SQUARES = { 100: [1, 4, 9, 16, 25, 36, 49, 64, 81], 0: '57 00000 00000' };

beforeEach(needs(MANUAL));

function cleaned(cell) {
  const plain = cell.replace(/\\mathbf|<\/?u>|[\s$_{}[\]·\\]/g, '').normalize('NFKC');
  return plain
    .replace(/[АΑ]/g, 'A')
    .replace('М', 'M')
    .replace(/(?<=^[a-zE])l$/, '1')
    .toUpperCase();
}

/** The routine on these lines of the scan, cleaned up and its parameters filled in. */
function manualRoutine(first, last, substitutions = {}) {
  const lines = manualLines(MANUAL).slice(first - 1, last);
  const rows = lines.map((line) => line.split('\t').slice(0, 4).map(cleaned));
  const complete = rows.filter((cells) => cells.length === 4 && cells[0] && cells[2]);
  return complete
    .map((cells) => cells.map((cell) => substitutions[cell] ?? cell).join(' '))
    .join(';');
}

test('PX 40, 2b: backward differences', () => {
  const bench = new Scientific().put(manualRoutine(3338, 3343)).set(SQUARES).do('go 10');
  expect([bench.numbers('100', 9), bench.octal('10'), bench.reason]).toEqual([
    [1, 3, 5, 7, 9, 11, 13, 15, 17],
    '230010000077',
    'Final stop at 00000: end of job.',
  ]);
});

test('PX 40, 2c: the same by IJ, which makes one pass too few', () => {
  expect(
    new Scientific().put(manualRoutine(3363, 3372)).set(SQUARES).do('go 6').numbers('100', 9),
  ).toEqual([1, 4, 5, 7, 9, 11, 13, 15, 17]);
});

test('PX 40, 2d: adding vectors', () => {
  const source = manualRoutine(3400, 3415, {
    '': 'IJ',
    XI: '0',
    YI: '0',
    ZI: '0',
    X1: '200',
    Y1: '210',
    Z1: '220',
    'N-1': '2',
  });
  const bench = new Scientific()
    .put(`${source};0 PS`)
    .set({ 200: [1, -2, 3], 210: [10, 2, -7] })
    .do('go 100');
  expect([bench.numbers('220', 3), bench.octal('221')]).toEqual([[11, 0, -4], '0']);
});

test('PX 40, 2d: the square root', () => {
  const root = (a) =>
    new Scientific().put(`${manualRoutine(3553, 3568)};76002 MS 0 0`).run(' RJ 1001 1002', { a });
  expect([2 ** 34, 2 ** 32, 2 ** 33, 0, 2 ** 35 - 1].map((a) => root(a).octal('ar'))).toEqual([
    '200000000000',
    '100000000000',
    '132404746317',
    '0',
    '377777777777',
  ]);
  expect([-1, 2 ** 35].map((a) => root(a).reason)).toEqual(
    Array(2).fill('Selective stop 0 at 76002.'),
  );
});

test('PX 40, 2e: (5y - 2) / (y + 7), in regions', () => {
  const source = `C REGION 77;E REGION 200;F REGION 300;${manualRoutine(3673, 3686)}`;
  const [three, thirty, minusOne, minusSeven] = [3, 30, -1, -7].map((y) =>
    new Scientific().put(source).set({ 301: y }).try('go 100'),
  );
  expect(
    [three, thirty, minusOne].map((bench) => [bench.number('303'), bench.number('a')]),
  ).toEqual([
    [1n, 3n],
    [4n, 0n],
    [-2n, 5n],
  ]);
  expect(minusSeven.reason).toMatch(/^DIVIDE fault/);
});

describe('PX 40, 2h: the loader', () => {
  const TAPE =
    '0 0 100  0 0 100 0 10 100  12 34 56 70 12 134  57 0 0 0 0 100  0 0 0 100 10 102  0 0';
  const loaded = (frames) =>
    new Scientific().put(manualRoutine(3883, 3915)).thread(frames).try('go 0');
  const framesOf = (text) => text.split(/ +/).map((frame) => parseInt(frame, 8));

  test('loads, and waits for more', () => {
    const bench = loaded(framesOf(TAPE));
    expect([
      bench.octal('1000'),
      bench.octal('1001'),
      bench.octal('3'),
      bench.octal('mcr'),
      bench.machine.status().state,
    ]).toEqual(['123456701234', '570000000000', '110003501002', '76', 'waiting']);
  });

  test('stops on a wrong check address', () => {
    // Without the two closing frames, which would overrun IOA once it has stopped.
    expect(loaded(framesOf(TAPE.replace('102  0 0', '101'))).reason).toMatch(
      /^Final stop at 00026/,
    );
  });

  test("takes our assembler's tape, onto the drum too", () => {
    const bench = loaded(
      assemble(textCards('1000 WORD 5\n WORD -6\n50000 WORD 7\n WORD 10')).tape.frames,
    );
    expect([bench.numbers('1000', 2), bench.numbers('50000', 2)]).toEqual([
      [5, -6],
      [7, 8],
    ]);
  });
});

test('PX 40, 2h: core is saved on the drum, and restored', () => {
  const names = {
    'LN+5': 'BACK',
    'LN+6': 'COPY',
    'LN+7': 'LAST',
    'LN+10': 'STOP',
    '3N': '3,2',
    LX: '1',
  };
  const source = `41000;${manualRoutine(3934, 3939, names)}; MJ 0 BACK;${manualRoutine(3943, 3946, names)}`;
  const bench = new Scientific()
    .put(source)
    .set({ 0: '45 00000 01234', 1: [11, 12], 7777: 13 })
    .do('go 41000');
  expect([
    bench.octal('0'),
    bench.numbers('1', 2),
    bench.numbers('70001', 2),
    bench.numbers('77777', 1),
    bench.octal('pak'),
  ]).toEqual(['450000001234', [11, 12], [11, 12], [13], '41000']);
});

test('PX 40, 3c: a normalised product', () => {
  const source = `C REGION 77;T REGION 200;V REGION 300;${manualRoutine(4127, 4138)}; PS`;
  const product = (x, y) =>
    new Scientific()
      .put(source)
      .set({ 203: [37, 72], 301: [x, y] })
      .do('go 100');
  expect(
    [product(3, 5), product(2 ** 34, 2 ** 34)].map((bench) => [
      bench.number('201'),
      bench.octal('202'),
      bench.number('303'),
    ]),
  ).toEqual([
    [41n, '360000000000', 31n],
    [34n, '200000000000', -34n],
  ]);
});

test('PX 40, 4: typing a word in octal', () => {
  const source = `C REGION 77;D REGION 200;E REGION 300;${manualRoutine(4525, 4530, { EI: '0' })}; PS;${manualRoutine(4538, 4550)}`;
  const bench = new Scientific().put(source).set({ 201: '01 23456 70123' }).do('go 100');
  expect([bench.machine.units.typewriter.output.contents().strikes, bench.octal('201')]).toEqual([
    [{ line: 1, text: '012345670123' }],
    '12345670123',
  ]);
});
