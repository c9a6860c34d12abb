import { findModel } from '../../../catalog.ts';
import { testJit } from '../../../testing/jit.ts';
import { wordOf } from '../testing/bench.ts';
import { ONES, SIGN } from './word.ts';

const CODES = [0o04, 0o10, 0o11, 0o12, 0o14, 0o15, 0o16, 0o20, 0o21, 0o61, 0o65, 0o71, 0o72];
const RARER = [
  1, 2, 3, 5, 6, 7, 0o22, 0o23, 0o26, 0o27, 0o30, 0o31, 0o40, 0o41, 0o42, 0o43, 0o50, 0o51, 0o52,
  0o53,
];
const JUMPS = [0o61, 0o65, 0o72];
const [PROGRAM, DATA, LENGTH] = [0o1000, 0o2000, 12];

for (const id of ['490', 'cp642b', 'cp823u']) {
  testJit(findModel(id), ({ system: { storage, processor } }, below, pick) => {
    const value = () => pick([0, 1, 2, SIGN, ONES, ONES - 1, below(ONES)]);
    for (let offset = 0; offset < 8; offset++) storage.write(DATA + offset, value());
    for (let b = 1; b < 8; b++) storage.setIndex(b, pick([0, 1, 2, 0o77776]));
    Object.assign(processor.state, { accumulator: value(), q: value() });
    for (let offset = 0; offset < LENGTH; offset++) {
      const code = pick(below(3) ? CODES : RARER);
      const isJump = JUMPS.includes(code);
      const j = code === 0o61 || code === 0o65 ? 0 : below(8);
      const k = isJump ? 0 : pick([0, 1, 2, 3, 3, 3, 3, 5, 7]);
      const y = isJump
        ? PROGRAM + below(LENGTH)
        : pick([DATA, DATA + 1, DATA + 2, 0o77776, 0o160, 0o540]);
      storage.write(PROGRAM + offset, wordOf(code, j, k, pick([0, 0, 1]), y));
    }
    for (const offset of [0, 1, 2, 3])
      storage.write(PROGRAM + LENGTH + offset, wordOf(0o61, 0, 0, 0, PROGRAM));
    return PROGRAM;
  });
}
