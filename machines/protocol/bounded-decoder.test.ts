import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../basics/errors.ts';
import { BLANK_CARD, cardOf } from '../media/cards/card.ts';
import { fromHex } from '../testing/bench.ts';
import { Allowance, BoundedDecoder, decodeWithin } from './bounded-decoder.ts';
import { fromBytes, toBytes } from './codec.ts';

const MEGABYTE = 1024 * 1024;
const decode = (bytes) => decodeWithin(new Allowance(MEGABYTE), bytes);

const { value: anyValue } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, false, Infinity, '\ufeffmark', 'é'.repeat(40_000)),
    fc.maxSafeInteger(),
    fc.integer({ min: -300, max: 70_000 }),
    fc.double(),
    fc.string({ unit: 'grapheme', maxLength: 60 }),
    fc.uint8Array({ maxLength: 300, size: 'max' }),
    fc.uint16Array(),
    fc.int32Array(),
    fc.float64Array(),
    fc.array(tie('value'), { maxLength: 20 }),
    fc.dictionary(fc.stringMatching(/^[a-z]{0,5}$/), tie('value'), { maxKeys: 20 }),
  ),
}));

test('it agrees with the MessagePack library, however the data is cut into pieces', () => {
  fc.assert(
    fc.property(anyValue, fc.integer({ min: 1, max: 400 }), (value, size) => {
      const bytes = toBytes(value);
      const decoder = new BoundedDecoder(new Allowance(100 * MEGABYTE));
      for (let at = 0; at < bytes.length; at += size) decoder.feed(bytes.subarray(at, at + size));
      expect(Buffer.compare(toBytes(decoder.finish()), bytes)).toBe(0);
    }),
  );
});

test('any bytes give what the library gives, or a refusal', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1, maxLength: 6 }), (bytes) => {
      let value;
      try {
        value = decode(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        return;
      }
      if (!JSON.stringify(value).includes('\ufffd')) expect(value).toEqual(fromBytes(bytes));
    }),
    { numRuns: 3000 },
  );
});

test.each([
  ['a list that claims four thousand million items', 'DD FFFFFFFF', 'over the limit of 1 MB'],
  ['a run of bytes that claims as many', 'C6 FFFFFFFF', 'over the limit of 1 MB'],
  ['many empty records', `DC FFFF ${'80'.repeat(0xffff)}`, 'over the limit of 1 MB'],
  ['deep nesting', '91'.repeat(100), 'nested more than 32 deep'],
  ['a member called __proto__', '81 A9 5F5F70726F746F5F5F 80', 'not well formed'],
  ['half an element of an array', 'D4 01 00', 'not well formed'],
  ['a second value', '01 02', 'not well formed'],
  ['a list cut short', '92 01', 'ends too soon'],
])('%s is refused', (_what, hex, cause) => {
  expect(() => decode(fromHex(hex))).toThrow(cause);
});

test('a sketch keeps the lengths of tapes and long decks, and is not charged for their contents', () => {
  const cards = Array(8192).fill(cardOf([1, 2, 3]));
  const bytes = toBytes({
    cards,
    block: { data: new Uint8Array(3 * MEGABYTE).fill(7) },
    few: cards.slice(0, 1),
  });
  const decoder = new BoundedDecoder(new Allowance(MEGABYTE), true);
  for (let at = 0; at < bytes.length; at += 5000) decoder.feed(bytes.subarray(at, at + 5000));
  const sketch = decoder.finish();
  expect([sketch.cards, sketch.few]).toEqual([Array(8192).fill(BLANK_CARD), [cards[0]]]);
  expect(sketch.block.data.length).toBe(3 * MEGABYTE);
  expect(() => decode(bytes)).toThrow('over the limit');
});

test('a sketch is charged for the buffer of each run of bytes that it copies', () => {
  const bytes = toBytes(Array(7000).fill(new Uint8Array()));
  const sketch = () => new BoundedDecoder(new Allowance(MEGABYTE), true).feed(bytes);
  expect(decode(bytes)).toHaveLength(7000);
  expect(sketch).toThrow('over the limit of 1 MB');
});
