import { testJit } from '../../../testing/jit.ts';
import { testBenchmarks } from '../../../testing/workbench.ts';
import { MODEL_1103A } from '../models.ts';
import { CODES } from './repertoire.ts';
import { A_ADDRESS, Q_ADDRESS } from './storage.ts';
import { ONES, SIGN, wordOf } from './word.ts';

const NAMES = 'TP TP TN TU TV AT ST RA RS RJ IJ TJ EJ MJ SJ ZJ SP'.split(' ');

testJit(MODEL_1103A, ({ system: { storage, processor } }, below, pick) => {
  const value = () =>
    pick([0, 1, 2, ONES, ONES - 1, SIGN, SIGN - 1, below(2 ** 30) * 64 + below(64)]);
  const operand = () => (below(3) ? 0o200 + below(8) : pick([A_ADDRESS, A_ADDRESS, Q_ADDRESS]));
  // The program runs off the end of the bank, and so round to its start.
  const place = (index) => (0o7770 + index) & 0o7777;
  const { words } = storage.state;
  for (let index = 0; index < 8; index++) words[0o200 + index] = value();
  for (let index = 0; index < 64; index++) {
    const name = pick(NAMES);
    const target = () => place(below(64));
    const u = { SJ: target(), ZJ: target(), MJ: below(2) << 12 }[name] ?? operand();
    const v = name.endsWith('J') ? target() : operand();
    words[place(index)] = wordOf(CODES.get(name), u, name === 'SP' ? below(3) : v);
  }
  const ar = value();
  Object.assign(processor.arithmetic.state, { al: ar >= SIGN ? ONES : 0, ar });
  return place(0);
});

testBenchmarks(MODEL_1103A);
