// A station as it is stored, and the checks that a stored one must pass.
import { findModel } from '../catalog.ts';
import type { Machine } from '../core/machine.ts';
import { completeOptions, type Model, type Options } from '../core/model.ts';
import { checked, COUNT, FLAG, listOf, record, type ValueOf } from '../basics/shape.ts';
import { restoreParts, SNAPSHOT } from '../core/snapshot.ts';
import { PROGRAM } from './program.ts';
import { OPTIONS, WORDS } from './commands.ts';
import { jobState } from './job.ts';

const ADDRESSES = listOf(COUNT, 2 ** 20);

export const STATION_SNAPSHOT = record({
  model: WORDS,
  options: OPTIONS,
  machine: SNAPSHOT,
  breakpoints: ADDRESSES,
  job: SNAPSHOT,
  /** Absent from what the first release stored. */
  workbench: record({
    watchpoints: ADDRESSES,
    isPaused: FLAG,
    program: PROGRAM.orNull(),
  }).optional(),
});

export type StationSnapshot = ValueOf<typeof STATION_SNAPSHOT>;

export interface Rebuilt {
  readonly snapshot: StationSnapshot;
  readonly model: Model;
  readonly options: Options;
  readonly machine: Machine;
  readonly job: ReturnType<typeof jobState>;
}

/** Makes a new machine and job from a value that nothing is known of, or throws an InputError. */
export function rebuild(stored: unknown): Rebuilt {
  const snapshot = checked(STATION_SNAPSHOT, stored, 'the room');
  const model = findModel(snapshot.model);
  const options = completeOptions(model, snapshot.options);
  const machine = model.create(options);
  machine.restore(snapshot.machine);
  for (const address of snapshot.breakpoints) machine.breakpoints.add(address);
  const job = jobState();
  restoreParts({ job }, snapshot.job);
  return { snapshot, model, options, machine, job };
}
