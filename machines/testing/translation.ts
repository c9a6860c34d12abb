// Compares translated instructions with interpreted ones.
import { expect, test } from 'vitest';
import { isDeepStrictEqual } from 'node:util';
import { MILLISECOND, SECOND } from '../core/scheduler.ts';
import { TRANSLATING, Translator } from '../core/translator.ts';
import { Bench } from './bench.ts';

const USUAL = { ...TRANSLATING };
export const AT_ONCE = { visits: 0, shortestLife: 0 };
export const NEVER = { visits: Infinity };

/** Gives the action's result, and the number of instructions that it ran from translations. */
export function translating(settings, action) {
  const { run } = Translator.prototype;
  let translated = 0;
  Translator.prototype.run = function (...parameters) {
    const hasRun = run.apply(this, parameters);
    if (hasRun) translated += this.progress.count;
    return hasRun;
  };
  Object.assign(TRANSLATING, settings);
  try {
    return { result: action(), translated };
  } finally {
    Object.assign(TRANSLATING, USUAL);
    Translator.prototype.run = run;
  }
}

/**
 * `scramble` fills storage with a program and gives the address to start at, using a seeded source
 * of whole numbers below a bound, and a chooser.
 */
export function testTranslation({ id }, scramble, options = {}) {
  test(`translated instructions of the ${id} agree with interpreted ones`, () => {
    const [quick, careful] = [0, 1].map(() => new Bench(id, options).machine);
    const fresh = quick.snapshot();
    let seed = 1;
    const below = (bound) => (seed = (seed * 48271) % 0x7fffffff) % bound;
    const pick = (choices) => choices[below(choices.length)];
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
