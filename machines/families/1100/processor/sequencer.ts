// Runs a processor for a slice of time: the interpreter, and whatever that leaves undone.
import { LONGEST_INTERPRETED, Jit } from '../../../jit/jit.ts';
import { magnitudeOf, signedWord } from './word.ts';
import { jitRulesOf } from './jit.ts';
import { interpret } from './interpreter.ts';
import { cellIn } from './page-map.ts';
import { Exit, Step } from './plan.ts';
import { LONGEST_CHAIN, type Processor } from './processor.ts';

/** Keeps a slice's time and count in small integers. */
const LONGEST_SLICE = 100_000_000;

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

/** A store of a partial word, or one that is watched or may be refused. */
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

/** Gives true if that has spent the slice. */
function runTranslated(processor: Processor, jit: Jit): boolean {
  const { state, storage, budget, elapsed, countLeft, pages } = processor;
  if (storage.watch.isArmed || processor.trapsOverflow) return false;
  if (!jit.run(state.p, budget - elapsed, countLeft)) return false;
  processor.elapsed += jit.progress.time;
  processor.countLeft -= jit.progress.count;
  return isSpent(processor) || cellIn(pages.fetchable, state.p) < 0;
}

/**
 * Runs from P, or executes the word at an interrupt's `entry`, until `budget` nanoseconds or `most`
 * instructions are spent. The time used is left in `elapsed`.
 */
export function runSlice(processor: Processor, budget: number, most: number, entry = -1): void {
  const { state, design, pages } = processor;
  const jit = (processor.jit ??= new Jit(jitRulesOf(processor), design.addressMask + 1));
  const count = Math.min(most, LONGEST_SLICE) | 0;
  processor.begin(Math.min(budget, LONGEST_SLICE) | 0, count);
  let chain = 0;
  let formed = -1;
  for (let source = entry; ; source = processor.remote) {
    processor.remote = -1;
    if (source >= 0) state.origin = source;
    else if (formed < 0) {
      if (runTranslated(processor, jit)) break;
      state.origin = state.p;
      state.p = (state.p + 1) & design.addressMask;
    }
    const { countLeft } = processor;
    const heldBack = Math.max(0, countLeft - LONGEST_INTERPRETED);
    processor.countLeft -= heldBack;
    const exit = interpret(processor, formed);
    processor.countLeft += heldBack;
    if (exit === Exit.Spent) jit.credit(state.p, countLeft - processor.countLeft);
    if (processor.countLeft !== countLeft) chain = 0;
    formed = finish(processor, exit);
    // An EX and the word that it executes are one instruction.
    const isRemote = processor.remote >= 0;
    chain = isRemote ? chain + 1 : 0;
    if (chain > LONGEST_CHAIN) processor.raise('endless chain');
    if (processor.trap) break;
    if (isRemote) processor.countLeft++;
    if (isRemote || formed >= 0) continue;
    if (isSpent(processor) || processor.mustPause || cellIn(pages.fetchable, state.p) < 0) break;
  }
  state.instructionCount += count - processor.countLeft;
}
