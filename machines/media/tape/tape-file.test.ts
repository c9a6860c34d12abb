import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../basics/errors.ts';
import { encode, fromHex } from '../../testing/bench.ts';
import { needs, originalBytes } from '../../testing/originals.ts';
import { previewRecord } from './preview.ts';
import { readTapeFile, TAPE_FORMATS, writeTapeFile } from './tape-file.ts';

const shape = ({ blocks }) => blocks.map((block) => (block === 'mark' ? block : block.data.length));
const RECORD = { data: fromHex('010203') };
const CONSTRUCTED = [
  ['simh', '03000000 01020300 03000000 00000000', RECORD],
  ['simh', '03000080 01020300 03000080 00000000', { ...RECORD, damaged: true }],
  ['e11', '03000000 010203 03000000 00000000', RECORD],
  ['tpc', '0300 01020300 0000', RECORD],
  ['p7b', '81 02 43 8F', RECORD],
  ['aws', '03000000A000 010203 000003004000', RECORD],
];

describe('the sample files', () => {
  const sample = (name) => readTapeFile('tape', originalBytes(name));

  test('bos360-work.tap', (context) => {
    needs('bos360-work.tap')(context);
    const tape = sample('bos360-work.tap');
    expect([tape.format.name, shape(tape), tape.damage]).toEqual([
      'simh',
      ['mark', 1018, 1021, 478, 170],
      undefined,
    ]);
    expect(tape.blocks.slice(1, 4).map(({ data }) => data.subarray(0, 4))).toEqual(
      ['D210390A', 'C0104008', 'C0104D08'].map(fromHex),
    );
    expect(readTapeFile('tape', originalBytes('bos360-work.tap'), 'e11').damage).toContain(
      'record 3',
    );
  });

  test.for(['aws', 'het'])('labels.%s', (format, context) => {
    needs('labels.aws', `labels.${format}`)(context);
    const tape = sample(`labels.${format}`);
    expect([tape.format.name, shape(tape)]).toEqual([format, [80, 80, 'mark']]);
    expect(tape.blocks.slice(0, 2).map(previewRecord)).toEqual([
      'VOL1000000',
      'HDR1'.padEnd(60, '0'),
    ]);
    expect(writeTapeFile('out.aws', tape.blocks).bytes).toEqual(originalBytes('labels.aws'));
  });
});

test.each(CONSTRUCTED)(
  'a record and a mark are detected in and written as %s',
  (format, bytes, record) => {
    expect(readTapeFile('tape', fromHex(bytes))).toMatchObject({
      format: { name: format },
      blocks: [record, 'mark'],
    });
    expect(writeTapeFile('out', [record, 'mark'], format).bytes).toEqual(fromHex(bytes));
  },
);

test("one tape's format does not stick to the next", () => {
  for (const [forced, first] of CONSTRUCTED) {
    readTapeFile('first.tap', fromHex(first), forced);
    expect(
      CONSTRUCTED.map(([, bytes]) => readTapeFile('next.tap', fromHex(bytes)).format.name),
    ).toEqual(CONSTRUCTED.map(([format]) => format));
  }
});

test('SIMH gaps are skipped and end of medium ends the tape', () => {
  expect(
    shape(
      readTapeFile('tape', fromHex('FEFFFFFF FFFF FEFFFFFF 0100000007FF01000000 FFFFFFFF 1234')),
    ),
  ).toEqual([1]);
});

test.each(TAPE_FORMATS)('$name round-trips records of any length', ({ name, flagsErrors }) => {
  const data = fc.uint8Array({
    minLength: 1,
    maxLength: 99,
    size: 'max',
    max: name === 'p7b' ? 63 : 255,
  });
  const record = fc
    .tuple(data, fc.boolean())
    .map(([bytes, isBad]) => ({ data: bytes, ...(isBad && flagsErrors && { damaged: true }) }));
  const repetitive = fc
    .integer({ min: 1, max: 999 })
    .map((length) => ({ data: new Uint8Array(length).fill(7) }));
  fc.assert(
    fc.property(fc.array(fc.oneof(record, repetitive, fc.constant('mark'))), (blocks) => {
      const { bytes, losses } = writeTapeFile(`out.${name === 'simh' ? 'tap' : name}`, blocks);
      expect([readTapeFile('in', bytes, name).blocks, losses]).toEqual([blocks, []]);
      expect(readTapeFile(`in.${name === 'simh' ? 'tap' : name}`, bytes).blocks).toEqual(blocks);
    }),
  );
});

test('a long record is chunked in AWS, and what a format cannot hold is reported', () => {
  const long = [{ data: new Uint8Array(150_000).fill(200), damaged: true }];
  expect(shape(readTapeFile('in', writeTapeFile('out.aws', long).bytes))).toEqual([150_000]);
  expect(writeTapeFile('out.tpc', long).losses).toEqual([
    'record 1: TPC cannot hold its error flag',
    'record 1: TPC cannot hold bytes past 65534',
  ]);
  expect(writeTapeFile('out.p7b', long).losses[1]).toContain('top two bits');
});

test('damage is named by record and offset, and what comes before it is kept', () => {
  const tape = readTapeFile('cut.tap', fromHex('02000000 0102 02000000 50000000 0102'));
  expect([shape(tape), tape.damage]).toEqual([
    [2],
    expect.stringContaining('cut.tap: record 2, offset 10: the file is cut short'),
  ]);
  expect(() => readTapeFile('cut.tap', fromHex('50000000 010203'))).toThrow('record 1, offset 0');
  expect(() => readTapeFile('a.het', fromHex('03000000A200 010203'))).toThrow('bzip2');
  expect(() => readTapeFile('a.tap', encode('THESE ARE CARDS\n'))).toThrow('is text');
  expect(() => readTapeFile('a.tap', new Uint8Array(4_100_000))).toThrow('limit of 1000000');
  expect(readTapeFile('blank.tap', new Uint8Array()).blocks).toEqual([]);
});

test('random and mutated input gives blocks or an InputError', () => {
  const blocks = [{ data: new Uint8Array(41).fill(9) }, 'mark', RECORD];
  const sound = TAPE_FORMATS.map(({ name }) => writeTapeFile('out', blocks, name).bytes);
  const mutated = fc
    .tuple(fc.constantFrom(...sound), fc.nat(80), fc.nat(80), fc.nat(255))
    .map(([bytes, length, index, value]) => {
      const copy = bytes.slice(0, length + 1);
      return copy.with(index % copy.length, value);
    });
  const format = fc.option(fc.constantFrom(...TAPE_FORMATS.map(({ name }) => name)), {
    nil: undefined,
    freq: 2,
  });
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array({ maxLength: 200 }), mutated), format, (bytes, forced) => {
      let outcome;
      try {
        outcome = !shape(readTapeFile('tape', bytes, forced)).includes(0);
      } catch (error) {
        outcome = error instanceof InputError && error.message.startsWith('tape: ');
      }
      expect(outcome).toBe(true);
    }),
    { numRuns: 3000 },
  );
});
