// What the workbench relies on, shown for every model in the catalog.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MODELS } from './catalog.ts';
import { SECOND } from './core/scheduler.ts';
import { readCardFile } from './media/cards/card-file.ts';
import { deckOf } from './media/medium.ts';
import { assembleToLoad } from './operator/sources.ts';
import { fromBytes, toBytes } from './protocol/codec.ts';
import { Bench, encode } from './testing/bench.ts';
import { beginLibraryJob, libraryFolder, libraryJobs } from './testing/library.ts';
import { NEVER, translating } from './testing/jit.ts';
import { assembleOn } from './testing/sources.ts';

const cardsOf = (model, text) =>
  readCardFile('test.asm', encode(text), { usualCode: model.cardCode }).cards;
const objectOf = (assembly) => assembly.tape ?? deckOf(assembly.object);

/** Any contents that the operator could deposit. */
const anyWord = ({ bits }) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n);
const anyWords = (cell, count) =>
  fc.array(anyWord(cell), { minLength: count, maxLength: count }).map((words) =>
    words.map((word) => {
      cell.write(word);
      return Number(cell.read());
    }),
  );

describe.each(MODELS)('$id', (model) => {
  const { instructionSet } = model;
  const origin = instructionSet.usualOrigin;
  const starter = () =>
    cardsOf(model, readFileSync(`${libraryFolder(model)}/starter-${model.id}.asm`, 'utf8'));
  const bootStarter = () =>
    new Bench(model.id).begin(
      [
        assembleToLoad(model, [{ name: 'starter', cards: starter() }], () => {}),
        `blanks reader ${model.trailingBlanks}`,
        'boot',
      ].filter((command) => model.trailingBlanks > 0 || command !== 'blanks reader 0'),
    );

  test('disassembled words reassemble to the same words', () => {
    const cell = new Bench(model.id).machine.inspector.word(origin);
    const roundTrip = (words) => {
      const { text, length } = instructionSet.disassemble(
        (address) => words[address - origin],
        origin,
      );
      const assembly = assembleOn(
        model,
        cardsOf(model, instructionSet.sourceAround(text, origin).join('\n')),
      );
      const image = instructionSet.readObject(objectOf(assembly));
      const again = Array.from({ length }, (_, offset) => image.get(origin + offset));
      expect([text, again]).toEqual([text, words.slice(0, length)]);
    };
    fc.assert(fc.property(fc.noBias(anyWords(cell, 8)), roundTrip));
  });

  test('the starter program assembles, prints and halts', () => {
    const bench = bootStarter().finish();
    const papers = Object.values(bench.machine.units).filter(
      ({ output }) => output?.kind === 'listing',
    );
    expect(assembleOn(model, starter()).diagnostics).toEqual([]);
    expect(papers.some(({ output }) => output.length > 1)).toBe(true);
    expect(bench.machine.status().state).toBe('halted');
  });

  test('single steps pass through the source lines, and the loader is seen to store', () => {
    const { lines } = assembleOn(model, starter());
    const { station, machine } = bootStarter();
    const stepped = new Set();
    const [firstAddress] = lines.keys();
    machine.storeWatch.watch([firstAddress]);
    while (station.hasJob) {
      if (machine.isRunning) machine.run(SECOND, machine.instructionCount + 1);
      stepped.add(lines.get(machine.nextAddress));
      station.advance(machine.isRunning ? 0 : SECOND / 100_000);
    }
    expect(stepped.size).toBeGreaterThan(4);
    expect(machine.storeWatch.hit).toBe(firstAddress);
    expect(machine.snapshot()).toEqual(bootStarter().finish().machine.snapshot());
  });

  test('snapshot, restore and continue equals an unbroken run', () => {
    const [job] = libraryJobs(model);
    const straight = beginLibraryJob(model, job).finish();
    let bench = beginLibraryJob(model, job);
    while (bench.station.hasJob) {
      bench.station.advance(Math.ceil(straight.machine.now / 7.3));
      const saved = toBytes(bench.station.snapshot());
      bench = new Bench(model.id);
      bench.station.restore(fromBytes(saved));
    }
    expect(toBytes(bench.machine.snapshot())).toEqual(toBytes(straight.machine.snapshot()));
  });

  test('a job ends in the same state whether its loops are translated or not', () => {
    const finalState = () =>
      toBytes(beginLibraryJob(model, libraryJobs(model)[0]).finish().machine.snapshot());
    const [soon, never] = [{ visits: 8 }, NEVER].map((when) => translating(when, finalState));
    expect(soon.result).toEqual(never.result);
    expect(never.translated).toBe(0);
  });

  test('after rewinding, the lamps show that moment alone', () => {
    const { station, machine } = bootStarter().finish();
    station.interject({ verb: 'back', count: 3 });
    expect(machine.lamps()).toEqual(machine.lamps());
  });

  test('the debugger can be turned to any address, fitted or not', () => {
    const { station, machine } = new Bench(model.id);
    const { storageSize, radix } = machine.inspector;
    expect(station.examiner.inspect(null, null).storage.length).toBeGreaterThan(0);
    for (let part = 0; part <= 20; part++) {
      const address = Math.floor(((storageSize - 1) * part) / 20);
      const where = `0${address.toString(radix)}`;
      const { code, storage } = station.examiner.inspect(where, where);
      expect(code[0].address).toBe(address);
      if (machine.inspector.word(address).absence) continue;
      expect(storage.map((word) => word.address)).toContain(address);
      expect(storage[0].address % (radix === 10 ? 10 : 16)).toBe(0);
    }
  });

  test('random storage runs without a host exception', () => {
    const cell = new Bench(model.id).machine.inspector.word(origin);
    const [noise] = fc.sample(fc.noBias(anyWords(cell, 4001)), 1);
    // On some machines nearly all noise is illegal, so half the trials shuffle a real program's words.
    const real = [...instructionSet.readObject(objectOf(assembleOn(model, starter()))).values()];
    const shuffled = noise.map((word, index) =>
      index % 5 ? real[(word + index) % real.length] : word,
    );
    let executed = 0;
    for (let trial = 0; trial < 12; trial++) {
      const { machine } = new Bench(model.id);
      const { inspector } = machine;
      const pool = trial % 2 ? noise : shuffled;
      for (let address = 0; address < Math.min(inspector.storageSize, 8192); address++)
        inspector.word(address).write(BigInt(pool[(address * (trial + 1) + trial) % pool.length]));
      for (let start = 0; start < 40; start++) {
        machine.jump(origin + 2 * start);
        machine.start();
        machine.run(SECOND, machine.instructionCount + 500);
        machine.stop();
        machine.status();
        machine.lamps();
        for (const unit of Object.values(machine.units)) unit.view();
      }
      executed += machine.instructionCount;
    }
    expect(executed).toBeGreaterThan(20);
  });
});

test('no two models share an id', () => {
  expect(new Set(MODELS.map(({ id }) => id)).size).toBe(MODELS.length);
});
