// Compares translated instructions with interpreted ones, and tries to get text into them.
import { expect, test, vi } from 'vitest';
import { isDeepStrictEqual } from 'node:util';
import { MILLISECOND, SECOND } from '../core/scheduler.ts';
import { JIT_THRESHOLDS, Jit } from '../jit/jit.ts';
import { Bench } from './bench.ts';

const USUAL = { ...JIT_THRESHOLDS };
const AT_ONCE = { visits: 0, shortestLife: 0 };
export const NEVER = { visits: Infinity };

/** Gives the action's result, the number of instructions that it ran from translations, and who was asked. */
export function translating(settings, action) {
  const { run } = Jit.prototype;
  let translated = 0;
  const jits = new Set();
  Jit.prototype.run = function (...parameters) {
    const hasRun = run.apply(this, parameters);
    if (hasRun) translated += this.progress.count;
    jits.add(this);
    return hasRun;
  };
  Object.assign(JIT_THRESHOLDS, settings);
  try {
    return { result: action(), translated, jits };
  } finally {
    Object.assign(JIT_THRESHOLDS, USUAL);
    Jit.prototype.run = run;
  }
}

function seeded() {
  let seed = 1;
  const below = (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
  return { below, pick: (choices) => choices[below(choices.length)] };
}

/** As good as a number wherever generated code has one. */
const HOSTILE = '(globalThis.wasInjected = 1)';
/** The second passes every test of range, and shows its text only when it is written out. */
const DISGUISES = [() => HOSTILE, (number) => ({ valueOf: () => number, toString: () => HOSTILE })];

function repeatedly(action) {
  for (let visit = 0; visit < 3; visit++) {
    try {
      action();
    } catch {
      // A machine with text for a number may fail in any way, so long as the text is not obeyed.
    }
  }
}

/** The numbers in `holder`, and in its parts down to `depth`, as pairs of an object and a key. */
function numbersIn(holder, depth) {
  if (typeof holder !== 'object' || !holder || ArrayBuffer.isView(holder)) return [];
  if (Array.isArray(holder) || Object.isFrozen(holder)) return [];
  return Object.entries(holder).flatMap(([key, value]) => {
    if (typeof value === 'number') return [[holder, key]];
    return depth > 0 ? numbersIn(value, depth - 1) : [];
  });
}

/** Gives the text of every function that the action makes. */
function sourcesMadeBy(action) {
  const sources = [];
  const construct = (target, texts) => {
    sources.push(texts.join('\n'));
    return Reflect.construct(target, texts);
  };
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  try {
    action();
  } finally {
    vi.unstubAllGlobals();
  }
  return sources;
}

function testHostileState(id, scramble, options) {
  test(`text in the state of the ${id} never becomes code`, () => {
    const { machine } = new Bench(id, options);
    const { inspector } = machine;
    const fresh = machine.snapshot();
    const { below, pick } = seeded();
    const begin = () => {
      machine.restore(fresh);
      const start = scramble(machine, below, pick);
      // Text counts as 0 once it is masked, so there must be an instruction to translate there.
      inspector.word(0).write(inspector.word(start).read());
      machine.jump(start);
      machine.start();
      return start;
    };
    const run = () =>
      translating(AT_ONCE, () => machine.run(MILLISECOND, machine.instructionCount + 20));
    const sources = sourcesMadeBy(() => {
      const start = begin();
      const [jit] = run().jits;
      for (const disguise of DISGUISES) {
        const address = disguise(start);
        translating(AT_ONCE, () => repeatedly(() => jit.run(address, 1, 1)));
        for (const [holder, key] of numbersIn(jit.rules.scope, 2)) {
          begin();
          const before = holder[key];
          const hostile = disguise(before);
          repeatedly(() => {
            holder[key] = hostile;
            run();
          });
          holder[key] = before;
        }
      }
    });
    expect(sources[0]).toMatch(/\/\/# sourceURL=univac-jit\/[\w-]+\/\d+-\d+\.js$/);
    expect(sources.filter((source) => source.includes('wasInjected')).length).toBe(0);
    expect(globalThis.wasInjected).toBeUndefined();
  });
}

/**
 * `scramble` fills storage with a program and gives the address to start at, using a seeded source
 * of whole numbers below a bound, and a chooser.
 */
export function testJit({ id }, scramble, options = {}) {
  testHostileState(id, scramble, options);
  test(`translated instructions of the ${id} agree with interpreted ones`, () => {
    const [quick, careful] = [0, 1].map(() => new Bench(id, options).machine);
    const fresh = quick.snapshot();
    const { below, pick } = seeded();
    let translated = 0;
    for (let trial = 0; trial < 400; trial++) {
      quick.restore(fresh);
      quick.jump(scramble(quick, below, pick));
      quick.start();
      careful.restore(quick.snapshot());
      for (const span of [1 + below(pick([MILLISECOND / 50, MILLISECOND])), SECOND]) {
        const limit = quick.instructionCount + 1 + below(60);
        translated += translating(AT_ONCE, () => quick.run(span, limit)).translated;
        translating(NEVER, () => careful.run(span, limit));
        const [first, second] = [quick.snapshot(), careful.snapshot()];
        if (!isDeepStrictEqual(first, second)) expect(first).toEqual(second);
      }
    }
    expect(translated).toBeGreaterThan(3000);
  });
}
