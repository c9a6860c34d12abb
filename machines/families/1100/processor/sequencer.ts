// Runs a processor for a slice of time: the interpreter, and whatever that leaves undone.
import { Jit } from '../../../jit/jit.ts';
import { magnitudeOf, signedWord } from './word.ts';
import { jitRulesOf } from './jit.ts';
import { interpret } from './interpreter.ts';
import { cellIn } from './page-map.ts';
import { Exit, Step } from './plan.ts';
import { LONGEST_CHAIN, type Processor } from './processor.ts';

/** Keeps a slice's time and count in small integers. */
const LONGEST_SLICE = 100_000_000;
/** As a count of visits. */
const NEVER = 2 ** 31 - 1;

function takeUp(processor: Processor): void {
  processor.takeUp(cellIn(processor.pages.readable, processor.state.origin));
}

function isSpent({ elapsed, budget, countLeft }: Processor): boolean {
  return elapsed >= budget || countLeft <= 0;
}

function charge(processor: Processor): void {
  processor.elapsed += processor.steps[processor.code >> 4]! >> Step.TimeShift;
  processor.countLeft--;
}

/** A store that is watched or may be refused. */
function store(processor: Processor): void {
  const step = processor.steps[processor.code >> 4]!;
  const word = step & Step.Variant ? 0 : processor.register(processor.a);
  const plain = step & Step.Magnitude ? magnitudeOf(word) : word;
  processor.storePartAt(processor.target, signedWord(plain, (step & Step.Negate) !== 0));
}

/** Gives the U of an indirect instruction that is yet to be executed, and otherwise -1. */
function finish(processor: Processor, exit: Exit): number {
  switch (exit) {
    case Exit.Other: {
      takeUp(processor);
      charge(processor);
      processor.perform();
      break;
    }
    case Exit.Indirect: {
      takeUp(processor);
      const { u } = processor;
      if (!processor.trap) return u;
      charge(processor);
      break;
    }
    case Exit.Store:
      takeUp(processor);
      store(processor);
      break;
    case Exit.Read:
      processor.refuse('read', processor.target);
      break;
    case Exit.Fetch:
      processor.refuse('fetch', processor.state.origin);
      break;
    case Exit.Overflow:
      processor.raise('fixed overflow');
  }
  return -1;
}

function isAtEnd(processor: Processor): boolean {
  return isSpent(processor) || cellIn(processor.pages.fetchable, processor.state.p) < 0;
}

/** Goes from one translation to the next for as long as it can. Gives true if that ends the slice. */
function runTranslated(processor: Processor, jit: Jit): boolean {
  const { state, budget } = processor;
  while (jit.run(state.p, budget - processor.elapsed, processor.countLeft)) {
    processor.elapsed += jit.progress.time;
    processor.countLeft -= jit.progress.count;
    if (isAtEnd(processor)) return true;
  }
  return false;
}

/**
 * Runs from P, or executes the word at an interrupt's `entry`, until `budget` nanoseconds or `most`
 * instructions are spent. The time used is left in `elapsed`.
 */
export function runSlice(processor: Processor, budget: number, most: number, entry = -1): void {
  const { state, design } = processor;
  const jit = (processor.jit ??= new Jit(jitRulesOf(processor), design.addressMask + 1, true));
  const mayTranslate = !processor.storage.watch.isArmed && !processor.trapsOverflow;
  const threshold = Math.min(NEVER, mayTranslate ? jit.threshold : NEVER) | 0;
  const count = Math.min(most, LONGEST_SLICE) | 0;
  processor.begin(Math.min(budget, LONGEST_SLICE) | 0, count);
  let chain = 0;
  let formed = -1;
  for (let source = entry; ; source = processor.remote) {
    processor.remote = -1;
    if (source >= 0) state.origin = source;
    else if (formed < 0) {
      if (threshold < NEVER && runTranslated(processor, jit)) break;
      state.origin = state.p;
      state.p = (state.p + 1) & design.addressMask;
    }
    const { countLeft } = processor;
    const exit = interpret(processor, formed, jit.visits, threshold);
    if (processor.countLeft !== countLeft) chain = 0;
    formed = finish(processor, exit);
    // An EX and the word that it executes are one instruction.
    const isRemote = processor.remote >= 0;
    chain = isRemote ? chain + 1 : 0;
    if (chain > LONGEST_CHAIN) processor.raise('endless chain');
    if (processor.trap) break;
    if (isRemote) processor.countLeft++;
    if (isRemote || formed >= 0) continue;
    if (processor.mustPause || isAtEnd(processor)) break;
  }
  state.instructionCount += count - processor.countLeft;
}
