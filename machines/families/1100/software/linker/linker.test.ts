import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deckOf } from '../../../../media/medium.ts';
import { overpunch } from '../../../../media/cards/card.ts';
import { Bench } from '../../../../testing/bench.ts';
import { assemble, boot, cards, imageOf, MODELS } from '../../testing/bench.ts';
import { elementCards, readElements } from './element-cards.ts';
import { GROUPS } from './element.ts';
import { classify } from '../../../../core/sources.ts';

const model = MODELS['1107'];
const objectOf = (...sources) => sources.flatMap((source) => assemble(source).object);
const link = (...sources) => model.tools.link(objectOf(...sources));
const MAIN = '$(1),GO LMJ 11,TWICE | SA 12,ANSWER+1 | HJ 5 | END GO';
const TWICE = '$(1),TWICE* LA 12,(21) | AA 12,12 | J 0,11 |$(0),ANSWER* RES 2 | END';

test('elements assembled apart are linked, loaded and run', () => {
  const { object, symbols, diagnostics, listing } = link(MAIN, TWICE);
  expect([diagnostics, [...symbols]]).toEqual([
    [],
    [
      ['TWICE', 0o1003],
      ['ANSWER', 0o100000],
    ],
  ]);
  expect(listing.strikes.map(({ text }) => text)).toContain(
    '2              1  001003-001005  BANK 1',
  );
  expect(classify(model, object)).toBe('object');
  const bench = new Bench('1107').stack(model.withLoader(object).cards);
  bench.do('deposit 100000 7', 'boot', 'expect halt 5', 'expect 100001 52', 'expect 100000 0');
  expect(
    model.instructionSet.readObject(deckOf(model.withLoader(object).cards)).get(0o100002),
  ).toBe(21);
});

test('INFO orders counters, and places them in a bank, in common or on the drum', () => {
  const first =
    ' INFO 1 4,2 | INFO 3 6 |C INFO 4 8 |$(2),A +B |$(4),B +A |$(6) RES 5 |D RES 1 |$(8),X RES 1 |$(0) +D,X | END';
  const second = 'C INFO 4 1 |$(1) RES 2 |Y RES 1 |$(0) +Y | END';
  expect(new Map(imageOf(`${first}\n${second}`))).toEqual(
    new Map([
      [0o1000, 0o1001],
      [0o1001, 0o1000],
      [0o100000, 5 * 2 ** 18 + 0o100002],
      [0o100001, 0o100004],
    ]),
  );
});

test('relocatable counters keep clear of absolute ones, and big data follows the code', () => {
  expect(assemble('$(2) RES 01000-$ | RES 10 |$(1),A +1 | END').symbols.get('A')).toBe(0o1012);
  expect(assemble('$(1) +1 |$(0),B RES 50000 | END').symbols.get('B')).toBe(0o2000);
});

test.each([
  [[MAIN], 'TWICE is not defined by any element'],
  [[MAIN, TWICE, TWICE], 'TWICE is defined by more than one element'],
  [['A RES 70000 | +1 | END A'], 'the program ends at'],
  [[' RES 0100-$ |A +1 | END A'], 'a word at 000100 would lie in the registers'],
  [[' RES 0350-$ |A +1 | END A'], "would lie in the loader's card buffer"],
  [[' RES 0500-$ |A +1 | END A', ' RES 0500-$ | +2 | END'], 'two counters both load 000500'],
  [['A +A,A,A | END A'], 'has an address too large for 12 bits'],
  [[' INFO 3 0 |A +1 | END A'], 'is on the drum'],
])('%j is refused', (sources, message) => {
  expect(link(...sources).diagnostics[0]).toMatchObject({
    severity: 'error',
    message: expect.stringContaining(message),
  });
  expect(() => model.withLoader(objectOf(...sources))).toThrow(message);
});

test('a damaged, shuffled or short deck is refused at its card', () => {
  const deck = objectOf('I DO 30 , +I | END');
  const problem = (input) =>
    model.tools.link(input).diagnostics.map(({ line, message }) => `${line}: ${message}`)[0];
  expect(problem(deck.with(1, overpunch(deck[1], [0, 0, 0, 0, 0, 0, 0, 0, 0, 0o4000])))).toBe(
    '2: the check word is wrong, so the card is damaged',
  );
  expect(problem([deck[0], deck[2], deck[1]])).toBe('2: card 2 of an element should come here');
  expect(problem(deck.slice(0, 2))).toBe('2: the rest of this element is missing');
  expect(problem(cards(MAIN))).toContain('not a relocatable element');
});

test('the loader stops at a damaged card, and says when the deck is short', () => {
  const deck = model.withLoader(objectOf(MAIN, TWICE)).cards;
  const damaged = deck.with(8, overpunch(deck[8], [0, 0, 0, 0o4000]));
  expect(boot(new Bench('1107').stack(damaged)).reason).toContain('The loader cannot check card 9');
  expect(boot(new Bench('1107').stack(deck.slice(0, -1))).reason).toBe(
    'The deck ends before its start card.',
  );
});

test('any element survives being punched and read', () => {
  const name = fc.stringMatching(/^[A-Z][A-Z0-9$]{0,11}$/);
  const term = fc.record({ base: fc.oneof(fc.nat(31), name), sign: fc.constantFrom(1, -1) });
  const address = { addend: fc.integer(), terms: fc.array(term, { maxLength: 2 }) };
  const relocation = fc.record({
    lowest: fc.nat(35),
    width: fc.integer({ min: 1, max: 36 }),
    ...address,
  });
  const word = fc.record({
    offset: fc.nat(2 ** 20),
    bits: fc.maxSafeNat().map((n) => n % 2 ** 36),
    relocations: fc.array(relocation, { maxLength: 2 }),
  });
  const section = fc.record({
    counter: fc.nat(31),
    group: fc.constantFrom(...GROUPS),
    commonName: name,
    first: fc.nat(),
    end: fc.nat(),
    words: fc.array(word, { maxLength: 4 }),
  });
  const element = fc.record({
    sections: fc.array(section, { maxLength: 3 }),
    definitions: fc.array(fc.record({ name, ...address }), { maxLength: 3 }),
    start: fc.option(fc.record(address), { nil: undefined }),
  });
  fc.assert(
    fc.property(
      element,
      (each) => void expect(readElements(elementCards(each)).elements).toEqual([each]),
    ),
    { numRuns: 60 },
  );
});
