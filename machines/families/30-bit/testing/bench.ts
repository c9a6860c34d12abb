// A 30-bit computer on the bench. Statements are separated by semicolons, and begin at 01000.
import { findModel } from '../../../catalog.ts';
import { JobFailure } from '../../../basics/errors.ts';
import { readCardFile } from '../../../media/cards/card-file.ts';
import { loadCommand } from '../../../operator/loading.ts';
import { Bench, encode } from '../../../testing/bench.ts';
import { assembleOn } from '../../../testing/sources.ts';

export const MODELS = ['490', 'cp642b', 'cp823u'];
export const MILITARY = ['cp642b', 'cp823u'];
export const ONES = 0o7777777777;

/** Ones' complement, by plain arithmetic. */
export const encoded = (value) => (value < 0 ? ONES + value : value);
export const wordOf = (f, j, k, b, y) => f * 2 ** 24 + j * 2 ** 21 + k * 2 ** 18 + b * 2 ** 15 + y;

export const cardsOf = (text) =>
  readCardFile('test.asm', encode(text), { usualCode: 'fieldata' }).cards;
export const assembleText = (text, id = 'cp642b') => assembleOn(findModel(id), cardsOf(text));

/** A statement has a label if it begins "NAME: ". */
export function sourceOf(statements) {
  const lines = statements.split(';').map((each) => /^\s*(?:(\S+): )?(.*)$/s.exec(each));
  return [
    '\tORG.1000',
    ...lines.map(([, label = '', rest]) => `${label}\t${rest}`),
    '\tENDIT',
  ].join('\n');
}

export function imageOf(assembly, id = 'cp642b') {
  return findModel(id).instructionSet.readObject({ kind: 'deck', cards: assembly.object });
}

export class Computer extends Bench {
  constructor(id = 'cp642b', options = {}) {
    super(id, options);
  }

  get reason() {
    return this.machine.status().reason;
  }

  /** The finished lines on a typewriter. */
  typed(unit = 'typewriter') {
    return this.machine.units[unit].output.contents().strikes.map(({ text }) => text);
  }

  /** A register by its name, or storage by its address or a label. */
  cell(where) {
    const { inspector } = this.machine;
    return inspector.registers[where] ?? inspector.word(this.symbols?.get(where) ?? Number(where));
  }

  get(where) {
    return this.cell(where).read();
  }

  words(first, count) {
    const start = this.symbols?.get(first) ?? first;
    return Array.from({ length: count }, (_, offset) => this.get(start + offset));
  }

  /** An array fills consecutive addresses. */
  set(values) {
    for (const [where, value] of Object.entries(values)) {
      const first = this.symbols?.get(where) ?? Number(where);
      if (Array.isArray(value))
        value.forEach((each, offset) => this.set({ [first + offset]: each }));
      else this.cell(where).write(BigInt(encoded(value)));
    }
    return this;
  }

  assemble(statements) {
    const assembly = assembleText(sourceOf(statements), this.station.model.id);
    const error = assembly.diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new Error(`line ${error.line}: ${error.message}`);
    this.symbols = assembly.symbols;
    return assembly;
  }

  put(statements) {
    return this.set(Object.fromEntries(imageOf(this.assemble(statements))));
  }

  /** A fault is left in the status for the test to look at. */
  try(...commands) {
    try {
      return this.do(...commands);
    } catch (error) {
      if (error instanceof JobFailure && this.machine.status().reason === error.message)
        return this;
      throw error;
    }
  }

  run(statements, values = {}) {
    return this.put(statements).set(values).try('go 1000');
  }

  /** Executes one word at 01000, and gives the microseconds that it took. */
  execute(word, values = {}) {
    const { machine } = this;
    const before = machine.now;
    this.set({ [0o1000]: word, ...values });
    machine.jump(0o1000);
    machine.start();
    machine.run(1e9, machine.instructionCount + 1);
    machine.stop();
    return (machine.now - before) / 1000;
  }

  load(unit, medium) {
    return this.do(loadCommand(unit, 'test', medium));
  }
}
