import { testJit } from '../../../testing/jit.ts';
import { findModel } from '../../../catalog.ts';
import { Op, Shape, SHAPES } from './instructions.ts';

const NAMES = 'LR L LH LA IC ST STH STC MVI AR A AH SR S SH CR C CH CLI BC BC BCT NR'.split(' ');

testJit(findModel('csp'), ({ system: { storage, processor } }, below, pick) => {
  const value = () => pick([0, 1, -1, 2 ** 31 - 1, -(2 ** 31), 0x7fff, below(2 ** 30)]);
  for (let at = 0x800; at < 0x840; at += 4) storage.setWord(at, value());
  processor.registers.set([value(), value(), value(), value(), 2, 0x10, storage.size - 0x810]);
  const starts = [];
  for (let at = 0x400; at < 0x4c0;) {
    const code = Op[pick(NAMES)];
    const isBranch = code === Op.BC || code === Op.BCT;
    const isLong = SHAPES[code] & Shape.IsLong;
    starts.push(at);
    const second = isLong ? pick([0, 0, isBranch ? 0 : 4]) : below(4);
    const base = isBranch ? 0 : pick([0, 0, 0, 4, 5, below(20) ? 0 : 6]);
    const address = isBranch ? pick([at + 4, pick(starts)]) : 0x800 + below(24);
    const first = below(code === Op.BC ? 16 : 4);
    storage.setWord(at, (code << 24) | (first << 20) | (second << 16) | (base << 12) | address);
    at += isLong ? 4 : 2;
  }
  return 0x400;
});
