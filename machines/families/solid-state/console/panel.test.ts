import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deckOf } from '../../../media/medium.ts';
import { bench } from '../testing/bench.ts';
import { formatWord } from '../processor/word.ts';

const keys = (word) =>
  ['ready', ...word.slice(0, 10), word.endsWith('-') ? 'minus' : 'plus'].map(
    (key) => `press key-${key}`,
  );
const lit = ({ machine }) =>
  Object.keys(machine.lamps()).filter((name) => /^(digit|plus|minus)/.test(name));
const STOPS = ['1', '7', 'RUN1N||STP|7|RUN1N', '9', 'END||JMP|RUN1N'];

test.each([
  ['ss90', '9640004001'],
  ['ss80', '9640004003'],
])("%s loads by the operator's bootstrap", (model, unload) => {
  const machine = bench(model).load(STOPS);
  machine.do(
    'press general-clear',
    'press one-instruction',
    'press select-c',
    ...keys('720000000F'),
    'press select-a',
    ...keys(unload),
    'press continuous',
    'press run',
  );
  expect(machine.halts).toEqual([7]);
});

test('the advice leads through the bootstrap a key at a time, even after a wrong key', () => {
  const { machine } = bench().load(STOPS);
  let presses = 0;
  for (; !machine.isRunning && presses < 50; presses++)
    machine.controls.press(presses === 5 ? 'key-3' : machine.status().remedy[0].control);
  machine.run(1e12);
  expect([machine.status().haltCode, presses]).toEqual([7, 29 + 5]);
});

test('the lamps show the selected register in 5-4-2-1 code', () => {
  const machine = bench().do('press select-x', ...keys('70000000A9-'));
  expect([machine.get('rx'), lit(machine)]).toEqual([
    ['-70000000A9'],
    ['minus', 'digit-1-5', 'digit-1-2', 'digit-9-4', 'digit-9-1', 'digit-10-5', 'digit-10-4'],
  ]);
});

test('ONE INSTRUCTION does one, and M or C chooses the way on from a stop', () => {
  const machine = bench().put({ 0: '67 0300 0400', 300: '67 0001 0000', 400: '67 0002 0000' });
  machine.do('press one-instruction', 'press run');
  expect([machine.machine.instructionCount, machine.get('rc')]).toEqual([1, ['6703000400']]);
  machine.do('go', 'go', 'go', 'press next-m', 'go');
  expect(machine.halts).toEqual([300, 2, 300, 1]);
});

test('the drum keeps its words without power, and the registers do not', () => {
  const machine = bench().put({ 200: 5, ra: 6 }).do('set dc off', 'press run');
  expect([
    machine.get(200, 'ra'),
    machine.machine.instructionCount,
    machine.machine.lamps(),
  ]).toEqual([['0000000005', '0000000000'], 0, {}]);
});

test.each(['ss80', 'ss90', 'ss90-tape'])(
  'the loader of the %s loads any words anywhere, and leaves the data behind it',
  (model) => {
    const words = fc.uniqueArray(
      fc.tuple(
        fc.integer({ min: 200, max: 4999 }),
        fc.noBias(fc.integer({ min: 0, max: 2 ** 41 - 1 })),
      ),
      { selector: ([address]) => address, maxLength: 30 },
    );
    const loads = (loaded) => {
      const machine = bench(model);
      const { loader } = machine.machine.system;
      const deck = loader.inFrontOf([
        ...loader.punch({ words: loaded, first: 0x9a00000000 }),
        ...machine.cards(['DATA']),
      ]);
      machine.machine.units.reader.input.load(deckOf(deck), 'deck');
      expect(machine.do('boot').get(...loaded.map(([address]) => address))).toEqual(
        loaded.map(([, word]) => formatWord(word)),
      );
      expect([machine.halts, machine.machine.units.reader.input.length]).toEqual([[0], 1]);
    };
    fc.assert(fc.property(words, loads), { numRuns: 10 });
  },
);

test('a deck that has lost its end says so', () => {
  const machine = bench().load(STOPS);
  const { input } = machine.machine.units.reader;
  const cut = input.contents(0, input.length - 1);
  input.clear();
  input.load(cut, 'deck');
  expect(() => machine.do('boot')).toThrow('ran out before the loader found an end card');
});
