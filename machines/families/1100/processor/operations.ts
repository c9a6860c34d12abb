// The instructions that the interpreter leaves to others, as far as both machines have them.
import { andWords, HALF_SIGN, lowerOf, SEARCH_MASK, xorWords } from './word.ts';
import type { Operations, Processor } from './processor.ts';
import { REPEATS } from './repeats.ts';
import { rotateLeft } from './shifts.ts';

function jumpAndRotate(processor: Processor, sign: number): void {
  const a = processor.registers + 2 * processor.a;
  processor.jumpIf((processor.cells[a]! & HALF_SIGN) === sign, processor.design.skipTime);
  rotateLeft(processor.cells, a, 1);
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
  ...REPEATS,
  JPS: (processor) => jumpAndRotate(processor, 0),
  JNS: (processor) => jumpAndRotate(processor, HALF_SIGN),
  MLU: maskedLoad,
  TLEM: testModifier,
  SLJ: storeLocationAndJump,
  EX: execute,
  NOP: (processor) => processor.jumpIf(false),
  JO: (processor) => processor.jumpIf(processor.state.overflow === 1),
  JNO: (processor) => processor.jumpIf(processor.state.overflow === 0),
  JC: (processor) => processor.jumpIf(processor.state.carry === 1),
  JNC: (processor) => processor.jumpIf(processor.state.carry === 0),
};
