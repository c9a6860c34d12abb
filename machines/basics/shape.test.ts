import { expect, test } from 'vitest';
import {
  arrayLike,
  bits,
  checked,
  FLAG,
  listOf,
  oneOf,
  record,
  sealed,
  text,
  TIME,
  variants,
} from './shape.ts';
import { restoreParts, snapshotOf } from '../core/snapshot.ts';
import { insist, logOf, stateOf } from '../core/state.ts';

const ORDER = variants(
  'verb',
  record({ verb: oneOf('read'), count: bits(4) }),
  record({ verb: oneOf('say'), words: text(3).optional() }),
);

test.each([
  [bits(4), [0, 15], [16, -1, 0.5, '1', NaN, null]],
  [TIME, [0, 0.5, 2 ** 53], [-1, NaN, Infinity, '0']],
  [FLAG.orNull(), [true, null], [0, undefined]],
  [listOf(bits(1), 2), [[], [1, 0]], [[0, 0, 0], [2], { length: 0 }, new Uint8Array()]],
  [
    arrayLike(new Int32Array(2), bits(6)),
    [Int32Array.of(0, 63)],
    [Int32Array.of(0), Int32Array.of(0, 64), Uint8Array.of(0, 0), [0, 0]],
  ],
  [
    ORDER,
    [{ verb: 'say' }, { verb: 'read', count: 1 }],
    [{ verb: 'read' }, { verb: 'say', count: 1 }, [], {}],
  ],
  [sealed(text(1)), [{ sealed: 'a' }], ['a', { sealed: 'ab' }, null]],
])('shape %# admits just what it describes', (shape, fitting, others) => {
  const fits = (value) => shape.inspect(value) === undefined;
  expect([shape.initial, ...fitting].filter((value) => !fits(value))).toEqual([]);
  expect(others.filter(fits)).toEqual([]);
});

test('a refusal leads down to the value', () => {
  expect(() =>
    checked(listOf(ORDER, 5), [{ verb: 'say' }, { verb: 'read', count: 16 }], 'orders'),
  ).toThrow('orders › 1 › count is not a whole number from 0 to 15');
});

const newPart = () =>
  stateOf({ next: bits(12), lines: logOf(text(5), 4096) }, ({ next, lines }) =>
    insist(next <= lines.length, 'it points past its lines'),
  );

test('a part comes back with its log, and keeps a field that an older snapshot lacks', () => {
  const [part, copy] = [newPart(), newPart()];
  part.lines.pushAll(Array.from({ length: 1500 }, (_, line) => String(line)));
  copy.next = 7;
  restoreParts({ part: copy }, { part: { lines: snapshotOf({ part }).part.lines } });
  expect([copy.next, copy.lines.length, copy.lines.at(1499)]).toEqual([7, 1500, '1499']);
});

test.each([
  [{ next: 1 }, 'part: it points past its lines'],
  [
    { lines: { chunks: [{ sealed: ['short'] }], tail: [] } },
    'part › lines › chunks › 0 is not a list of 1024',
  ],
])('%j is refused', (part, message) => {
  expect(() => restoreParts({ part: newPart() }, { part })).toThrow(message);
});
