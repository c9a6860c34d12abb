import fc from 'fast-check';
import { expect, test } from 'vitest';
import { code, evaluate, join, NOTHING, truth } from './code.ts';

const valueOf = (expression, scope = {}) => evaluate(code`return ${expression};`, scope);
const integer = fc.oneof(fc.integer(), fc.maxSafeInteger());

/** Every way in which a value can reach generated text. */
const ENTRANCES = [
  (value) => code`${value}`,
  (value) => join([value]),
  (value) => join([1, 2], value ?? null),
  (value) => evaluate(value, {}),
];

function expectRefused(value) {
  for (const enter of ENTRANCES) expect(() => enter(value)).toThrow(/only fragments and integers/);
}

test('an integer keeps its value, even straight after a sign', () => {
  fc.assert(
    fc.property(integer, integer, (first, second) => {
      expect(valueOf(code`${first}`)).toBe(first);
      expect(valueOf(code`${first}-${second}`)).toBe(first - second);
      expect(valueOf(code`${first}+${code`${second}`}`)).toBe(first + second);
      expect(valueOf(join([first, second], code`-`))).toBe(first - second);
    }),
  );
});

test('fragments nest and join', () => {
  fc.assert(
    fc.property(fc.array(integer), fc.boolean(), (numbers, flag) => {
      const list = code`[${join(numbers, code`, `)}]${NOTHING}`;
      const found = valueOf(code`[${list}, ${truth(flag)}, scope.flag]`, { flag });
      expect(found).toEqual([numbers, flag, flag]);
    }),
  );
});

test('nothing else is admitted', () => {
  const anything = fc.anything({ withBigInt: true, withBoxedValues: true, withTypedArray: true });
  const others = fc.oneof(anything, fc.double(), integer.map(String));
  fc.assert(
    fc.property(
      others.filter((value) => !Number.isSafeInteger(value)),
      expectRefused,
    ),
  );
  [NaN, Infinity, 0.5, 2 ** 53, true, [1], [code`1`], undefined].forEach(expectRefused);
});

test('a look-alike is no fragment', () => {
  const real = code`1`;
  expectRefused({ text: '1', '#text': '1', toString: () => '1', valueOf: () => 1 });
  expectRefused(Object.create(real));
  expectRefused(Object.create(Object.getPrototypeOf(real)));
  expectRefused(structuredClone(real));
  expectRefused(new Proxy(real, {}));
  expect(() => new real.constructor(Symbol('maker'), '1')).toThrow(/only a `code` template/);
});

test('text cannot pass for a template', () => {
  fc.assert(
    fc.property(fc.string(), (text) => {
      const withRaw = () => Object.assign([text], { raw: Object.freeze([text]) });
      const forgeries = [text, [text], Object.freeze([text]), withRaw(), Object.freeze(withRaw())];
      forgeries.push({ 0: text, length: 1, raw: [text] });
      for (const forgery of forgeries) expect(() => code(forgery)).toThrow(/only for tagging/);
    }),
  );
});

test('generated code is strict', () => {
  expect(() => evaluate(code`undeclared = 1;`, {})).toThrow(ReferenceError);
});
