// Either machine with a few lines of SLEUTH II in it.
import { completeOptions } from '../../../core/model.ts';
import { SECOND } from '../../../core/scheduler.ts';
import { deckOf } from '../../../media/medium.ts';
import { assembleToLoad } from '../../../operator/sources.ts';
import { Bench } from '../../../testing/bench.ts';
import { cardOfText } from '../processor/fieldata.ts';
import { MODEL_1100_60, MODEL_1107 } from '../models.ts';
import { assembleOn } from '../../../testing/sources.ts';

export const MODELS = { '1107': MODEL_1107, '1100-60': MODEL_1100_60 };
export const ONES = 2 ** 36 - 1;

/** " | " parts lines, as a line break does. */
export const cards = (text) => text.split(/\n| \|(?= |[A-Z$@*])/).map(cardOfText);
export const octal = (word) => word.toString(8).padStart(12, '0');
export const assemble = (text, id = '1107') => assembleOn(MODELS[id], cards(text));
export const create = (id, options = {}) => MODELS[id].create(completeOptions(MODELS[id], options));

export function imageOf(text, id = '1107') {
  const { diagnostics, object } = assemble(text, id);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(JSON.stringify(errors));
  return MODELS[id].instructionSet.readObject(deckOf(object));
}

/** Puts lines at 1000 without a loader, ready to run. M is 2000, N 2001 and T 3000. */
export function keyIn(id, lines, options = {}, machine = create(id, options)) {
  const heading = ' AXR$\nM EQU 02000\nN EQU 02001\nT EQU 03000\n RES 01000-$\n';
  for (const [address, word] of imageOf(`${heading}${lines}\n END 01000`, id))
    machine.inspector.word(address).write(BigInt(word));
  machine.jump(0o1000);
  return machine;
}

function cellOf({ inspector }, name) {
  const address = { M: 0o2000, N: 0o2001, O: 0o2002, T: 0o3000 }[name] ?? parseInt(name, 8);
  return inspector.registers[name.toLowerCase()] ?? inspector.word(address);
}

export const get = (machine, name) => cellOf(machine, name).read();
export const put = (machine, name, word) => cellOf(machine, name).write(BigInt(word));

export function step(machine, count = 1) {
  machine.start();
  machine.run(100 * SECOND, machine.instructionCount + count);
  machine.stop();
  return machine;
}

export function runOut(machine) {
  machine.start();
  machine.run(1000 * SECOND, machine.instructionCount + 5_000_000);
  return machine;
}

export const linesOn = (machine, unit) =>
  machine.units[unit].output.contents().strikes.map(({ text }) => text);

/** A program in the reader behind its loader, and data behind that. */
export function stacked(id, source, data = '', options = {}) {
  const program = assembleToLoad(MODELS[id], [{ name: 'test', cards: cards(source) }], () => {});
  const bench = new Bench(id, options).do(program);
  return data ? bench.stack(cards(data)) : bench;
}

/** Boots, and gives the status instead of throwing on a fault. */
export function boot(bench, unit = '') {
  try {
    bench.do(`boot ${unit}`);
  } catch (error) {
    if (!error.message.includes(bench.machine.status().reason)) throw error;
  }
  return bench.machine.status();
}
