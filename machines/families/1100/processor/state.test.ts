import { expect, test } from 'vitest';
import { seededRandom } from '../../../testing/mutation.ts';
import { TARGET_1100_60 } from './1100-60/design.ts';
import { Linked } from '../software/linker/linker.ts';
import { create, ONES, put, step } from '../testing/bench.ts';

const TRIALS = Number(process.env.TRIALS ?? 1);

test.each([
  ['1107', {}],
  ['1100-60', { model: 'H2', storage: '262K' }],
])('every function code of the %s leaves 18 bits in each half word', (id, options) => {
  const machine = create(id, options);
  const random = seededRandom(36);
  const half = () => [0, 1, 0o377777, 0o400000, 0o777777, random(2 ** 18)][random(6)];
  const word = () => [0, ONES, half() * 2 ** 18 + half(), half() * 2 ** 18 + half()][random(4)];
  const { storage } = machine.system;
  for (let trial = 0; trial < 1024 * TRIALS; trial++) {
    for (let address = 0; address < 0o40; address++) put(machine, address.toString(8), word());
    for (const name of ['M', 'N', 'O']) put(machine, name, word());
    put(machine, 'r1', random(3));
    const instruction =
      (trial % 1024) * 2 ** 26 + random(16) * 2 ** 22 + [0o2000, random(128)][random(2)];
    put(machine, '1000', instruction);
    machine.jump(0o1000);
    step(machine);
    const strays = storage.cells.subarray(0, 3000).filter((cell) => cell >>> 18 !== 0);
    expect(strays.length, instruction.toString(8)).toBe(0);
    if (trial % 256 === 255) machine.restore(machine.snapshot());
  }
});

const bank = (changes) => ({ first: 0, end: 512, base: 0, isReadOnly: false, ...changes });

test.each([
  ['1107', 'storage', { pages: [] }, 'pages is not a list of 64'],
  ['1107', 'storage', { registers: new Int32Array(512).fill(2 ** 18) }, 'storage › registers › 0'],
  ['1107', 'processor', { p: 2 ** 16 }, 'too many bits'],
  ['1107', 'clock', { now: 2 ** 50 }, 'ticks disagree with the clock'],
  ['1107', 'drum control', { phase: 'constructor' }, 'no such phase'],
  ['1107', 'card control', { phase: 'deliver', following: '' }, 'no such phase'],
  ['1100-60', 'banks', { descriptors: [bank()] }, 'a main bank is missing'],
  ['1100-60', 'banks', { descriptors: [bank(), bank({ base: 2 ** 20 })] }, 'outside storage'],
  ['1100-60', 'site', { printed: 1 }, 'more is printed than was spooled'],
])('the %s refuses an impossible %s', (id, part, fields, cause) => {
  const machine = create(id);
  const saved = machine.snapshot();
  expect(() => machine.restore({ ...saved, [part]: { ...saved[part], ...fields } })).toThrow(cause);
});

test.each([
  [{ first: 2 }, 'ends before it begins'],
  [
    {
      words: [
        { offset: 0, bits: 0, relocations: [{ lowest: 30, width: 7, addend: 0, terms: [] }] },
      ],
    },
    'outside its word',
  ],
])('an element that would leave storage or a bank impossible is refused', (changes, cause) => {
  const section = { counter: 1, group: 'bank 1', commonName: '', first: 0, end: 1, words: [] };
  const element = { sections: [{ ...section, ...changes }], definitions: [], start: undefined };
  expect(new Linked([element], TARGET_1100_60).errors.join()).toContain(cause);
});
