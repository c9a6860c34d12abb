import { expect, test } from 'vitest';
import { seededRandom } from '../../../../testing/mutation.ts';
import { BOTH_MODELS, runSources } from '../../testing/compiled.ts';
import { randomProgram } from '../../testing/random-fortran.ts';

/** More can be asked for, as in UNIVAC_RANDOM_PROGRAMS=100. Each has 20 routines. */
const PROGRAMS = Number(process.env.UNIVAC_RANDOM_PROGRAMS ?? 2);
const CASES = BOTH_MODELS.flatMap((id) => [true, false].map((isOptimised) => [id, isOptimised]));

test.each(CASES)(
  'random programs agree with a model on the %s, optimised: %s',
  (id, isOptimised) => {
    for (let seed = 1; seed <= PROGRAMS; seed++) {
      const { source, expected } = randomProgram(seededRandom(seed), 20);
      const { lines, status } = runSources(id, source, { isOptimised });
      expect([seed, status.state, lines.map(Number)]).toEqual([seed, 'halted', expected]);
    }
  },
  60_000 * PROGRAMS,
);
