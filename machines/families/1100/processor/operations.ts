// The instructions that the interpreter leaves to others, as far as both machines have them.
import { andWords, lowerOf, SEARCH_MASK, upperOf, xorWords } from './word.ts';
import type { Operations, Processor } from './processor.ts';
import { FIXED_POINT } from './fixed-point.ts';
import { FLOATING_POINT } from './floating-point.ts';
import { isWithin, REPEATS } from './repeats.ts';
import { SHIFTS } from './shifts.ts';
import { SINGLE_FLOATING } from './single-floating.ts';

function testParity(processor: Processor, wanted: number): void {
  const product = andWords(processor.part(), processor.register(processor.a));
  let parity = 0;
  for (let bits = upperOf(product) ^ lowerOf(product); bits !== 0; bits &= bits - 1) parity ^= 1;
  processor.skipIf(parity === wanted);
}

function testWithin(processor: Processor, isWanted: boolean): void {
  const { a } = processor;
  const isSo = isWithin(processor.part(), processor.register(a), processor.register(a + 1));
  processor.skipIf(isSo === isWanted);
}

function maskedLoad(processor: Processor): void {
  const operand = processor.part();
  const kept = processor.register(processor.a);
  const changes = andWords(xorWords(operand, kept), processor.register(SEARCH_MASK));
  processor.setRegister(processor.a + 1, xorWords(kept, changes));
}

function testModifier(processor: Processor): void {
  processor.skipIf(lowerOf(processor.part()) <= lowerOf(processor.register(processor.a)));
  processor.stepIndex(processor.a);
}

function storeLocationAndJump(processor: Processor): void {
  const { state, u } = processor;
  processor.cells[processor.cellToWrite(u) + 1] = state.p;
  if (!processor.trap) state.p = (u + 1) & processor.design.addressMask;
}

function execute(processor: Processor): void {
  processor.remote = processor.u & processor.design.addressMask;
}

export const COMMON_OPERATIONS: Operations = {
  ...FIXED_POINT,
  ...FLOATING_POINT,
  ...REPEATS,
  ...SHIFTS,
  ...SINGLE_FLOATING,
  MLU: maskedLoad,
  TEP: (processor) => testParity(processor, 0),
  TOP: (processor) => testParity(processor, 1),
  TLEM: testModifier,
  TW: (processor) => testWithin(processor, true),
  TNW: (processor) => testWithin(processor, false),
  SLJ: storeLocationAndJump,
  EX: execute,
  NOP: (processor) => processor.jumpIf(false),
  JO: (processor) => processor.jumpIf(processor.state.overflow === 1),
  JNO: (processor) => processor.jumpIf(processor.state.overflow === 0),
  JC: (processor) => processor.jumpIf(processor.state.carry === 1),
  JNC: (processor) => processor.jumpIf(processor.state.carry === 0),
};
