// Rewinding, for every model in the catalog, on the library jobs that move its cards and tapes.
import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { MODELS } from '../catalog.ts';
import { toBytes } from '../protocol/codec.ts';
import { beginLibraryJob, libraryJobs } from '../testing/library.ts';

const stateOf = (machine) => createHash('sha1').update(toBytes(machine.snapshot())).digest('hex');
const cyclesOf = ({ units }) =>
  Object.values(units)
    .map((unit) => unit.view())
    .map(({ kind, cycles = 0 }) => ({ kind, cycles }));

function jobsOf(model) {
  const jobs = libraryJobs(model);
  const busy = [/tape|reverse|ledger/, /stock|reproduce/].flatMap(
    (name) => jobs.find((job) => name.test(job)) ?? [],
  );
  return busy.length > 0 ? busy : jobs.slice(0, 1);
}

/** The states of a run that is never stopped, noted as it passes each count. */
function unbrokenStates(model, job, counts) {
  const bench = beginLibraryJob(model, job);
  bench.station.advance(0);
  const { machine } = bench;
  const run = machine.run.bind(machine);
  const states = [];
  machine.run = (span, limit = Infinity) => {
    const wanted = counts[states.length] ?? Infinity;
    run(span, Math.min(limit, wanted));
    if (machine.instructionCount === wanted) states.push(stateOf(machine));
  };
  bench.finish();
  return states;
}

const kindsUndone = new Set();

describe.each(MODELS)('$id', (model) => {
  test.each(jobsOf(model))('%s: n steps back and n forward restore the same state', (job) => {
    const bench = beginLibraryJob(model, job).finish();
    const { machine, station } = bench;
    const [end, endCycles] = [stateOf(machine), cyclesOf(machine)];
    const [first, last] = station.debug.history.span;
    bench.do(`back ${last - first}`);
    const undone = cyclesOf(machine).filter(({ cycles }, unit) => cycles < endCycles[unit].cycles);
    for (const { kind } of undone) kindsUndone.add(kind);
    // These fall between checkpoints, so each has to be reached by running again.
    const counts = [0.137, 0.421, 0.733, 0.911].map(
      (share) => first + Math.floor((last - first) * share),
    );
    const forward = counts.map((count) =>
      stateOf(bench.do(`step ${count - machine.instructionCount}`).machine),
    );
    expect(stateOf(bench.do(`step ${last - machine.instructionCount}`).machine)).toBe(end);
    const backward = counts
      .toReversed()
      .map((count) => stateOf(bench.do(`back ${machine.instructionCount - count}`).machine));
    const unbroken = unbrokenStates(model, job, counts);
    expect([undone.length > 0, forward, backward.toReversed()]).toEqual([true, unbroken, unbroken]);
  });
});

test('those jobs took back card, print and tape operations', () => {
  expect([...kindsUndone]).toEqual(
    expect.arrayContaining(['reader', 'punch', 'printer', 'tape', 'paper-reader']),
  );
});
