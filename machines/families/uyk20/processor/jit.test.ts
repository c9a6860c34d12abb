import { findModel } from '../../../catalog.ts';
import { testJit } from '../../../testing/jit.ts';
import { ARITHMETIC } from './arithmetic.ts';
import { INSTRUCTIONS } from './repertoire.ts';
import { Status } from './word.ts';

const COMMON = /^(load|store|storeZero|add|subtract|compare|and|or|exclusiveOr)$/;
const JUMPING = /^(indexJump|linkRegister|jump.*)$/;
const [PLAIN, JUMPS] = [COMMON, JUMPING].map((actions) =>
  INSTRUCTIONS.filter(({ action }) => actions.test(action)),
);
const CALLED = INSTRUCTIONS.filter(({ action }) => action in ARITHMETIC);
/** The program crosses from one page to the next. */
const START = 0o3770;

testJit(
  findModel('uyk20'),
  ({ system: { storage, processor } }, below, pick) => {
    processor.status1 = Status.MainMemory;
    processor.state.status2 = pick([0, 0, 0xaa00]);
    for (let register = 0; register < 16; register++)
      processor.registers[register] = pick([0, 1, 0x7fff, 0x8000, 0xffff, START, below(0x10000)]);
    for (let at = START - 130; at < START + 200; at++) {
      const { word, mask } = pick(pick([PLAIN, PLAIN, PLAIN, CALLED, JUMPS]));
      storage.write(at, word | (pick([below(256), below(16) << 4]) & ~mask));
    }
    return START;
  },
  { memory: '64K' },
);
