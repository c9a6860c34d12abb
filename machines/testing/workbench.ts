// Checks of what the workbench asks of a model, for a family's own tests to call.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { MINUTE, SECOND } from '../core/scheduler.ts';
import { readCardFile } from '../media/cards/card-file.ts';
import { deckOf } from '../media/medium.ts';
import { Bench, encode } from './bench.ts';
import { beginLibraryJob, libraryJobs } from './library.ts';
import { assembleOn } from './sources.ts';

/** Assembles lines without an error, and gives what they load. */
export function imageOf(model, lines) {
  const { cards } = readCardFile('test.asm', encode(lines.join('\n')), {
    usualCode: model.cardCode,
  });
  const assembly = assembleOn(model, cards);
  expect([lines, assembly.diagnostics]).toEqual([lines, []]);
  return model.instructionSet.readObject(assembly.tape ?? deckOf(assembly.object));
}

/** Assembles one line, disassembles it, and checks that the result assembles to the same. */
export function roundTrip(model, line, address = model.instructionSet.usualOrigin) {
  const { instructionSet } = model;
  const image = imageOf(model, instructionSet.sourceAround(line, address));
  const found = instructionSet.disassemble((each) => image.get(each) ?? 0, address);
  expect(imageOf(model, instructionSet.sourceAround(found.text, address))).toEqual(image);
  return found;
}

const areAlike = (first, second) => isDeepStrictEqual(first.snapshot(), second.snapshot());

function look(machine) {
  const views = Object.values(machine.units).map((unit) => unit.view());
  return [machine.status(), machine.isBusy, machine.nextAddress, machine.lamps(), views];
}

/** Runs the opening of a library job, keeping a snapshot at the start of each of several stretches. */
function stretchesOf(model, job) {
  const { station } = beginLibraryJob(model, job);
  const snapshots = [];
  for (let span = SECOND; station.hasJob && span < MINUTE; span *= 1.7) {
    station.advance(Math.round(span));
    if (station.machine.isRunning) snapshots.push(station.machine.snapshot());
  }
  return {
    machine: station.machine,
    options: station.options,
    snapshots,
  };
}

/** `firstWatched` leaves out storage that the processor keeps its own registers in. */
export function testRewinding(model, firstWatched = 0) {
  const span = SECOND / 2;
  test.each(libraryJobs(model))(`${model.id} rewinds, unchanged by looking, in %s`, (job) => {
    const { machine, options, snapshots } = stretchesOf(model, job);
    const { inspector, storeWatch } = machine;
    const addresses = Array.from({ length: 3500 }, (_, offset) => firstWatched + offset);
    const storage = () => addresses.map((address) => inspector.word(address).read());
    expect(snapshots.length).toBeGreaterThan(0);
    for (const snapshot of snapshots.slice(-2).toReversed()) {
      const fresh = model.create(options);
      fresh.restore(snapshot);
      fresh.run(span);
      machine.restore(snapshot);
      const before = storage();
      const end = machine.now + span;
      for (let steps = 1; steps < 2000 && machine.now < end; steps *= 3) {
        machine.run(end - machine.now, machine.instructionCount + steps);
        look(machine);
      }
      if (machine.now < end) machine.run(end - machine.now);
      expect(areAlike(machine, fresh)).toBe(true);

      const after = storage();
      const changed = addresses.filter((_, index) => before[index] !== after[index]);
      for (const address of [...changed.slice(0, 1), ...changed.slice(-1)]) {
        machine.restore(snapshot);
        storeWatch.watch([address]);
        machine.run(span);
        expect([storeWatch.hit, areAlike(machine, fresh)]).toEqual([address, true]);
      }
      storeWatch.watch([]);
    }
  });
}

/** Each job checks its own result. */
export function testBenchmarks({ id, family }) {
  const folder = fileURLToPath(new URL(`../../bench/${family}`, import.meta.url));
  test.each(['loop', 'sieve'])('the %s benchmark is right, and then runs on', (name) => {
    const lines = readFileSync(`${folder}/${name}.job`, 'utf8').split('\n');
    const { station } = new Bench(id).begin(lines, folder).finish();
    const onePass = station.machine.instructionCount;
    station.machine.start();
    station.machine.run(60 * MINUTE, 3 * onePass);
    expect([station.machine.isRunning, station.machine.instructionCount]).toEqual([
      true,
      3 * onePass,
    ]);
  });
}
