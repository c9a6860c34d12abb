// The descriptions of state admit all that a machine can come to, and nothing that would crash it.
// TRIALS=20 in the environment makes the seeded searches twenty times as long.
import { describe, expect, test } from 'vitest';
import { MODELS } from './catalog.ts';
import { InputError, JobFailure } from './basics/errors.ts';
import { MILLISECOND } from './core/scheduler.ts';
import { Bench } from './testing/bench.ts';
import { beginLibraryJob, libraryJobs } from './testing/library.ts';
import { mutated, pick, seededRandom } from './testing/mutation.ts';

const TRIALS = Number(process.env.TRIALS ?? 1);

function unlessRefused(work) {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof InputError || error instanceof JobFailure) return false;
    throw error;
  }
}

function restored(snapshot) {
  const { station } = new Bench(snapshot.model);
  station.restore(snapshot);
  return station;
}

/** Snapshots of a job, close together at first and then further apart. */
function momentsOf(model, job) {
  const { station } = beginLibraryJob(model, job);
  const moments = [];
  for (let span = MILLISECOND / 10; station.hasJob && moments.length < 22; span *= 1.9) {
    station.advance(Math.ceil(span));
    moments.push(station.snapshot());
  }
  return moments;
}

function workAnyControl(random, { machine }) {
  const control = pick(random, Object.keys(machine.controls.state));
  const { kind, bits = 1 } = machine.controls.describe(control);
  unlessRefused(() =>
    kind === 'button'
      ? machine.controls.press(control)
      : machine.controls.set(control, random(2 ** bits)),
  );
}

/** Puts noise, or words from elsewhere in the program, in the processor's way. */
function scramble(random, { machine }) {
  const { inspector, nextAddress } = machine;
  const from = random(2) ? undefined : nextAddress - random(200);
  for (let offset = 0; offset < 24; offset++)
    unlessRefused(() => {
      const cell = inspector.word((nextAddress + offset) % inspector.storageSize);
      const noise = (BigInt(random(2 ** 24)) << 24n) | BigInt(random(2 ** 24));
      const copied = from >= 0 && inspector.word((from + offset) % inspector.storageSize).read();
      cell.write(BigInt.asUintN(cell.bits, copied === false ? noise : BigInt(copied)));
    });
}

/** All that the room and the debugger would do with it. */
function exercise(station) {
  for (const span of [MILLISECOND, 400 * MILLISECOND]) {
    station.instructionLimit = station.machine.instructionCount + 2000;
    unlessRefused(() => station.advance(span));
    const { machine } = station;
    station.debug.status();
    machine.lamps();
    for (const unit of Object.values(machine.units)) {
      unit.view();
      for (const holder of [unit.input, unit.output]) holder?.contents(0, 10);
    }
    unlessRefused(() => station.examiner.inspect(null, null));
    if (!machine.isRunning) unlessRefused(() => machine.start());
  }
}

describe.each(MODELS)('$id', (model) => {
  let known;
  const moments = () => (known ??= libraryJobs(model).flatMap((job) => momentsOf(model, job)));

  test('every moment of the library’s jobs is admitted', () => {
    expect(moments().length).toBeGreaterThan(10);
    for (const moment of moments()) expect(restored(moment).model).toBe(model);
  });

  test('a new machine is admitted with each of its options', () => {
    const settings = Object.entries(model.options).flatMap(([name, { choices }]) =>
      choices.map((choice) => ({ [name]: choice })),
    );
    for (const options of [{}, ...settings]) {
      let bench;
      if (unlessRefused(() => (bench = new Bench(model.id, options))))
        expect(restored(bench.station.snapshot()).options).toMatchObject(options);
    }
  });

  test('whatever a wild program and a wild operator lead to is admitted', () => {
    for (let seed = 0; seed < 8 * TRIALS; seed++) {
      const random = seededRandom(seed);
      const station = restored(pick(random, moments()));
      const { machine } = station;
      for (let turn = 0; turn < 8; turn++) {
        for (let count = random(4); count > 0; count--) workAnyControl(random, station);
        scramble(random, station);
        if (random(3)) unlessRefused(() => machine.start());
        machine.run(2 ** random(30), machine.instructionCount + 1 + random(300));
        expect(() => restored(station.snapshot()), `seed ${seed}`).not.toThrow();
      }
    }
  });

  test('a damaged snapshot is refused, or else runs', () => {
    const crashes = [];
    let refusals = 0;
    for (let seed = 0; seed < 120 * TRIALS; seed++) {
      const random = seededRandom(seed);
      const [moment, relative] = [pick(random, moments()), pick(random, moments())];
      const inMachine = seed % 4 ? mutated(random, moment.machine, relative.machine, 2) : undefined;
      const { changed, where } = inMachine ?? mutated(random, moment, relative, 1);
      const { station } = new Bench(model.id);
      try {
        if (
          unlessRefused(() =>
            station.restore(inMachine ? { ...moment, machine: changed } : changed),
          )
        )
          exercise(station);
        else refusals++;
      } catch (error) {
        crashes.push(`seed ${seed}, ${where}: ${error.stack.split('\n', 2).join('')}`);
      }
    }
    expect(crashes).toEqual([]);
    expect(refusals).toBeGreaterThan(20);
  });

  test('text in place of any number is refused by name', () => {
    const moment = moments()[5];
    const admitted = Object.entries(moment.machine).flatMap(([part, fields]) =>
      Object.keys(fields)
        .filter((field) => typeof fields[field] === 'number')
        .filter((field) => {
          const machine = model.create(moment.options);
          try {
            machine.restore({ [part]: { [field]: '1' } });
            return true;
          } catch (error) {
            return !error.message.includes(`${part} › ${field}`);
          }
        })
        .map((field) => `${part}.${field}`),
    );
    expect(admitted).toEqual([]);
  });
});
