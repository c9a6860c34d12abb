// What each instruction does, step for step as in PX 18's "Sequential Presentation". The order of
// the steps matters whenever u or v is A or Q.
import type { Operation, Processor } from './processor.ts';
import { isA } from './storage.ts';
import { and, exclusiveOr, field, magnitude, ONES, rotated, SIGN } from './word.ts';

const SHIFT_MASK = 0o177;
/** Bits of v beyond the shift count find their way into the next address that is used. */
const STRAY_MASK = 0o77600;
const LEVEL_7 = 0o100;
const F2 = 1;

function jOf(u: number): number {
  return u >> 12;
}

function shiftCount(processor: Processor, address: number): number {
  processor.spend(address & SHIFT_MASK);
  return address & SHIFT_MASK;
}

/** With u = A, all 72 bits stay; zero is still added, which turns -0 into +0. */
function loadUnlessA(processor: Processor, u: number): void {
  const { arithmetic } = processor;
  if (isA(u)) arithmetic.addDouble((arithmetic.state.x = 0));
  else arithmetic.load(processor.read(u));
}

function split(sign: 1 | -1, isEntry: boolean): Operation {
  return (processor, u, v) => {
    const { arithmetic } = processor;
    const word = processor.read(u);
    if (isEntry) arithmetic.clear();
    if (sign === 1) arithmetic.addSplit(word);
    else arithmetic.subtract(0, word);
    arithmetic.rotate(shiftCount(processor, v));
    processor.state.strayBits = v & STRAY_MASK;
  };
}

function replace(sign: 1 | -1): Operation {
  return (processor, u, v) => {
    processor.arithmetic.load(processor.read(u));
    const word = processor.read(v);
    processor.arithmetic.addDouble(sign === 1 ? word : ONES - word);
    processor.storeRight(u);
  };
}

function addMasked(processor: Processor, address: number, mask: number, isEntry: boolean): void {
  const word = and(processor.read(address), mask);
  if (isEntry) processor.arithmetic.clear();
  processor.arithmetic.addSplit(word);
}

function multiply(processor: Processor): void {
  const { q } = processor.arithmetic.state;
  const ones = processor.arithmetic.multiply();
  processor.spend(4 * ones - 2 * (q % 2) + (q >= SIGN ? 7 : 0));
}

/** Subtracts one and adds it back. Only +0 borrows. */
function isPlusZero({ arithmetic }: Processor): boolean {
  const isBorrowed = arithmetic.subtract(0, 1);
  arithmetic.addDouble(1);
  return isBorrowed;
}

function comparison(isMet: (processor: Processor) => boolean): Operation {
  return (processor, u, v) => {
    const word = processor.read(u);
    processor.arithmetic.subtractDouble(word);
    const isTaken = isMet(processor);
    processor.arithmetic.addDouble(word);
    if (isTaken) processor.jumpWithCount(v);
  };
}

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  TP: (processor, u, v) => processor.transmit(v, processor.read(u)),
  TM: (processor, u, v) => processor.transmit(v, magnitude(processor.read(u))),
  TN: (processor, u, v) => processor.transmit(v, ONES - processor.read(u)),
  TU: (processor, u, v) => processor.storeAddress(v, 15, field(processor.read(u), 15, 15)),
  TV: (processor, u, v) => processor.storeAddress(v, 0, field(processor.read(u), 0, 15)),
  RA: replace(1),
  RS: replace(-1),
  SP: split(1, true),
  SA: split(1, false),
  SN: split(-1, true),
  SS: split(-1, false),
  TJ: comparison(({ arithmetic }) => arithmetic.isNegative),
  EJ: comparison(isPlusZero),
  SJ: (processor, u, v) => processor.jump(processor.arithmetic.isNegative ? u : v),
  ZJ: (processor, u, v) => processor.jump(isPlusZero(processor) ? v : u),
  RP: (processor, u, v) => processor.repeat(u, v),
  PS: (processor) => processor.halt('final'),
  PR: (processor, _u, v) => processor.equipment.typewriter.send(processor.read(v) % 64),
  EF: (processor, _u, v) => processor.equipment.command(processor.read(v)),
  EW: (processor, u, v) => processor.equipment.write(jOf(u), processor.read(v)),
  ER: (processor, u, v) => processor.transmit(v, processor.equipment.read(jOf(u))),
  PU(processor, u, v) {
    processor.equipment.paperPunch.send((processor.read(v) % 64) + (jOf(u) & 1) * LEVEL_7);
  },
  IP(processor) {
    processor.storeAddress(processor.f1, 0, processor.state.pak);
    processor.jump(F2);
  },
  RJ(processor, u, v) {
    processor.storeAddress(u, 0, processor.state.pak);
    processor.jump(v);
  },
  LT(processor, u, v) {
    const { arithmetic } = processor;
    arithmetic.rotate(shiftCount(processor, u));
    processor.transmit(v, jOf(u) & 1 ? arithmetic.state.ar : arithmetic.state.al);
  },
  CC(processor, u, v) {
    const { state } = processor.arithmetic;
    state.ar = processor.read(u);
    state.ar = exclusiveOr(state.ar, processor.read(v));
    processor.storeRight(u);
  },
  AT(processor, u, v) {
    processor.arithmetic.addDouble(processor.read(u));
    processor.storeRight(v);
  },
  ST(processor, u, v) {
    processor.arithmetic.subtractDouble(processor.read(u));
    processor.storeRight(v);
  },
  IJ(processor, u, v) {
    loadUnlessA(processor, u);
    processor.arithmetic.subtract(0, 1);
    if (processor.arithmetic.isNegative) return;
    processor.storeRight(u);
    processor.jump(v);
  },
  QJ(processor, u, v) {
    const { state } = processor.arithmetic;
    processor.jump(state.q >= SIGN ? u : v);
    state.q = rotated(state.q, 1);
  },
  MJ(processor, u, v) {
    if (processor.isSelected('jumps', jOf(u))) processor.jump(v);
  },
  MS(processor, u, v) {
    processor.jump(v);
    if (processor.isSelected('stops', jOf(u))) processor.halt(jOf(u) & 3);
  },
  QT(processor, u, v) {
    addMasked(processor, u, processor.arithmetic.state.q, true);
    processor.storeRight(v);
  },
  QA(processor, u, v) {
    addMasked(processor, u, processor.arithmetic.state.q, false);
    processor.storeRight(v);
  },
  QS(processor, u, v) {
    const { state } = processor.arithmetic;
    addMasked(processor, u, state.q, true);
    // Q itself is complemented meanwhile, which shows when v is Q.
    state.q = ONES - state.q;
    addMasked(processor, v, state.q, false);
    state.q = ONES - state.q;
    processor.storeRight(v);
  },
  LA(processor, u, v) {
    loadUnlessA(processor, u);
    processor.arithmetic.rotate(shiftCount(processor, v));
    processor.storeRight(u | (v & STRAY_MASK));
  },
  LQ(processor, u, v) {
    const { state } = processor.arithmetic;
    state.q = rotated(processor.read(u), shiftCount(processor, v));
    processor.transmit(u | (v & STRAY_MASK), state.q);
  },
  MP(processor, u, v) {
    processor.arithmetic.state.q = processor.read(u);
    processor.arithmetic.clear();
    processor.read(v);
    multiply(processor);
  },
  MA(processor, u, v) {
    const { arithmetic } = processor;
    arithmetic.state.q = processor.read(u);
    arithmetic.rotate(36);
    processor.read(v);
    if (arithmetic.isNormalised)
      processor.fault({ lamp: 'overflow', cause: 'A was too large for Multiply Add' });
    multiply(processor);
  },
  DV(processor, u, v) {
    const { arithmetic } = processor;
    processor.read(u);
    arithmetic.state.q = 0;
    if (arithmetic.divide()) processor.transmit(v, arithmetic.state.q);
    else processor.fault({ lamp: 'divide', cause: 'the quotient would not fit Q' });
  },
  SF(processor, u, v) {
    loadUnlessA(processor, u);
    const places = processor.arithmetic.normalise();
    processor.spend(places);
    processor.storeAddress(v, 0, (36 - places + 72) % 72);
  },
};
