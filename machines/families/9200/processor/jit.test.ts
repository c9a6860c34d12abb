import { testJit } from '../../../testing/jit.ts';
import { testBenchmarks } from '../../../testing/workbench.ts';
import { Opcode } from './instructions.ts';
import { MODEL_9300 } from '../models.ts';

const NAMES = 'BC BAL LH STH CH AH SH AI CLI TM MVI NI OI MVC CLC'.split(' ');

testJit(MODEL_9300, ({ system: { storage, processor } }, below, pick) => {
  const edge = () => pick([below(0x110), 0x7ff0 + below(16), 0x400 + below(200)]);
  const operand = () =>
    below(25) ? pick([0x800, 0x8000 + (below(4) << 12)]) + 2 * below(32) : edge();
  for (let at = 0x800; at < 0x900; at++)
    storage.bytes[at] = pick([0, 0x7f, 0x80, 0xff, below(256)]);
  for (let at = 0x20; at < 0x40; at += 2) storage.setHalfword(at, 0x800 + 2 * below(16));
  for (let at = 0x400; at < 0x500;) {
    const name = pick(NAMES);
    const hasRegister = /H$|BAL/.test(name) && below(30) > 0;
    const isLong = name.endsWith('C') && name !== 'BC';
    storage.bytes.set([Opcode[name], hasRegister ? 0xc0 + below(64) : below(256)], at);
    storage.setHalfword(at + 2, name.startsWith('B') ? pick([at + 4, at + 4, 0x400]) : operand());
    storage.setHalfword(at + 4, operand());
    at += isLong ? 6 : 4;
  }
  storage.state.isPrintScanning = below(2) === 0;
  processor.selectState(below(2) === 0);
  return 0x400;
});

testBenchmarks(MODEL_9300);
