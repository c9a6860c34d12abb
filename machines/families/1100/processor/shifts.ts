// Shifts of one word or two, done on their halves.
import { HALF_BITS, HALF_MASK, HALF_SIGN } from './word.ts';
import type { Operations, Processor } from './processor.ts';

type Fill = 'rotate' | 'zeros' | 'sign';

const COUNT_MASK = 0o177;
const before = new Int32Array(4);

function halfAt(index: number, halves: number, fill: Fill): number {
  if (fill === 'rotate') return before[((index % halves) + halves) % halves]!;
  if (index >= 0 && index < halves) return before[index]!;
  return fill === 'sign' && before[0]! & HALF_SIGN ? HALF_MASK : 0;
}

/** Shifts A, or A and the next register, right; or left, if `places` is negative. */
function shift(processor: Processor, words: number, places: number, fill: Fill): void {
  const { cells } = processor;
  const first = processor.registers + 2 * processor.a;
  const halves = 2 * words;
  const whole = Math.floor(places / HALF_BITS);
  const bits = places - whole * HALF_BITS;
  for (let index = 0; index < halves; index++) before[index] = cells[first + index]!;
  for (let index = 0; index < halves; index++) {
    const fromLeft = halfAt(index - whole - 1, halves, fill) << (HALF_BITS - bits);
    cells[first + index] = (fromLeft | (halfAt(index - whole, halves, fill) >> bits)) & HALF_MASK;
  }
}

function shifter(words: number, direction: 1 | -1, fill: Fill): Operations[string] {
  return (processor) => shift(processor, words, direction * (processor.u & COUNT_MASK), fill);
}

/** `most` is the count for a zero, which never comes to be scaled. */
export function loadAndScale(processor: Processor, words: number, most = 36 * words - 1): void {
  const operand = [processor.whole(), words === 2 ? processor.whole(1) : 0];
  for (let index = 0; index < words; index++)
    processor.setRegister(processor.a + index, operand[index]!);
  const top = processor.registers + 2 * processor.a;
  const isScaled = (): boolean => [1, 2].includes(processor.cells[top]! >> (HALF_BITS - 2));
  let count = 0;
  for (; count < most && !isScaled(); count++) shift(processor, words, -1, 'rotate');
  processor.setRegister(processor.a + words, count);
}

function jumpAndRotate(processor: Processor, sign: number): void {
  const upper = processor.cells[processor.registers + 2 * processor.a]!;
  processor.jumpIf((upper & HALF_SIGN) === sign, processor.design.skipTime);
  shift(processor, 1, -1, 'rotate');
}

export const SHIFTS: Operations = {
  SSC: shifter(1, 1, 'rotate'),
  DSC: shifter(2, 1, 'rotate'),
  SSL: shifter(1, 1, 'zeros'),
  DSL: shifter(2, 1, 'zeros'),
  SSA: shifter(1, 1, 'sign'),
  DSA: shifter(2, 1, 'sign'),
  LSSC: shifter(1, -1, 'rotate'),
  LDSC: shifter(2, -1, 'rotate'),
  LSSL: shifter(1, -1, 'zeros'),
  LDSL: shifter(2, -1, 'zeros'),
  LSC: (processor) => loadAndScale(processor, 1),
  DLSC: (processor) => loadAndScale(processor, 2),
  JPS: (processor) => jumpAndRotate(processor, 0),
  JNS: (processor) => jumpAndRotate(processor, HALF_SIGN),
};
