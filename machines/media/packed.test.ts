import fc from 'fast-check';
import { gzipSync, zipSync, zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '../basics/errors.ts';
import { findModel } from '../catalog.ts';
import { readSource } from '../operator/sources.ts';
import { encode, fromHex, textCards } from '../testing/bench.ts';
import { joinBytes } from './bytes.ts';
import { bzip2Blocks } from './bzip2.ts';
import { memoryTree } from './file-tree.ts';
import { guessKind, readMedium } from './medium-file.ts';
import { readUnpacked } from './packed.ts';
import { readTapeFile, writeTapeFile } from './tape/tape-file.ts';

const PLAIN = joinBytes([
  encode('ABRACADABRA '.repeat(3) + 'Z'.repeat(300)),
  fromHex('00FFFFFFFF'),
]);
/** As libbz2 compresses it. */
const BZIP2 = fromHex(`425a6839314159265359e5aaa54b0000065600c00040203c0010100008a0003100d34d03
  6a8d193ca4ae0d8cbc5432d21a3097b4a1ef8bb9229c284872d552a580`);

const treeOf = (name, bytes) => memoryTree([{ name, bytes }]);

test('bzip2 is undone, stream after stream, and no damage passes', () => {
  expect(joinBytes([...bzip2Blocks(joinBytes([BZIP2, BZIP2]))])).toEqual(joinBytes([PLAIN, PLAIN]));
  for (let bit = 0; bit < 8 * BZIP2.length; bit++) {
    const damaged = BZIP2.map((byte, index) =>
      index === bit >> 3 ? byte ^ (1 << (bit % 8)) : byte,
    );
    let result;
    try {
      result = joinBytes([...bzip2Blocks(damaged)]);
    } catch (error) {
      result = error instanceof InputError ? PLAIN : error;
    }
    expect(result).toEqual(PLAIN);
  }
});

describe.each([
  ['gz', (name, bytes) => [`${name}.gz`, gzipSync(bytes)]],
  [
    'zip',
    (name, bytes) => ['all.zip', zipSync({ 'README.md': encode('?'), [`in/${name}`]: bytes })],
  ],
])('in a %s file', (_kind, pack) => {
  test.each([
    [
      'a.tpc',
      { kind: 'reel', blocks: [{ data: PLAIN }] },
      writeTapeFile('a.tpc', [{ data: PLAIN }]).bytes,
    ],
    ['a.ptp', { kind: 'paper-tape', frames: PLAIN }, PLAIN],
    ['a.txt', { kind: 'deck', cards: textCards('HELLO') }, encode('HELLO')],
  ])('%s is known and read', (name, medium, bytes) => {
    const [path, packed] = pack(name, bytes);
    const tree = treeOf(path, packed);
    expect(readMedium(tree, path, guessKind(tree, path)).medium).toMatchObject(medium);
  });

  test('a source keeps its own extension', () => {
    const [path, packed] = pack('a.asm', encode(' END'));
    const files = { tree: treeOf(path, packed), folder: '', warn: expect.unreachable };
    const { name, cards } = readSource(findModel('9300'), path, files);
    expect([name.slice(-5), cards]).toEqual(['a.asm', textCards(' END')]);
  });
});

test.each([
  ['a.zip', zipSync({ 'a.asm': PLAIN, 'b.asm': PLAIN }), 'a.zip: holds 2 files (a.asm, b.asm)'],
  ['a.gz', gzipSync(PLAIN).slice(0, -12), 'a.gz: its gzip data is damaged'],
  ['a.gz', gzipSync(PLAIN, { level: 0 }).with(40, 0), 'the check sum is wrong'],
  ['a.gz', gzipSync(new Uint8Array(2 ** 20 + 1)), 'a.gz: is over the limit of 1 MB'],
])('%s is refused (%#)', (name, bytes, message) => {
  const limit = { bytes: 2 ** 20, what: 'a test' };
  expect(() => readUnpacked(treeOf(name, bytes), name, limit)).toThrow(message);
});

describe('HET records, as hetlib reads them', () => {
  const chunk = (data, flags) =>
    joinBytes([Uint8Array.of(data.length, data.length >> 8, 0, 0), fromHex(flags), data]);
  const LONGEST = new Uint8Array(2 ** 21).fill(7);

  test.each([
    ['bzip2', BZIP2, 'A200', PLAIN],
    ["Bus-Tech's zlib", zlibSync(PLAIN), 'A080', PLAIN],
    ['2 MB in zlib', zlibSync(LONGEST), 'A100', LONGEST],
  ])('%s', (_name, packed, flags, data) => {
    const { blocks, format } = readTapeFile('a', chunk(packed, flags));
    expect([format.name, blocks.length, Buffer.compare(blocks[0].data, data)]).toEqual([
      'het',
      1,
      0,
    ]);
  });

  test.each([
    [zlibSync(new Uint8Array(2 ** 21 + 1)), 'A100', 'limit of 2 MB'],
    [zlibSync(PLAIN), 'A180', 'two kinds of compression'],
  ])('is refused (%#)', (packed, flags, message) => {
    expect(() => readTapeFile('a.het', chunk(packed, flags))).toThrow(message);
  });
});

test('SIMH objects of every class but 0 and 8 are passed over, and each is noted', () => {
  const word = (kind, value) => Uint8Array.of(value, 0, 0, kind << 4);
  const framed = (kind, length) =>
    kind === 7 || kind === 15
      ? word(kind, length)
      : joinBytes([word(kind, length), new Uint8Array(length + (length % 2)), word(kind, length)]);
  const object = fc.tuple(fc.nat(15), fc.integer({ min: 1, max: 9 }));
  fc.assert(
    fc.property(fc.array(object, { maxLength: 12 }), (objects) => {
      const image = joinBytes([framed(0, 3), ...objects.map((each) => framed(...each))]);
      const { blocks, notes, damage } = readTapeFile('a.tap', image);
      const kept = objects.filter(([kind]) => kind % 8 === 0);
      expect(blocks.slice(1).map(({ damaged, data }) => [damaged ? 8 : 0, data.length])).toEqual(
        kept,
      );
      expect([notes.length, damage]).toEqual([objects.length - kept.length, undefined]);
    }),
  );
  expect(readTapeFile('a.tap', framed(8, 0)).blocks).toMatchObject([{ damaged: true }]);
});
