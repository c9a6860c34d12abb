// An AN/UYK-20 on the bench. Lines of source are separated by semicolons, and begin at 002000.
import { assembleToLoad } from '../../../operator/sources.ts';
import { Bench, textCards } from '../../../testing/bench.ts';
import { assembleText } from '../software/assembler/assembler.ts';

export const signedOf = (value, bits = 16) => Number(BigInt.asIntN(bits, BigInt(value)));
export const hexWords = (words) =>
  words.map((word) => word.toString(16).toUpperCase().padStart(4, '0')).join(' ');

export class Navy extends Bench {
  constructor(options = {}) {
    super('uyk20', options);
    this.set({ sr1: 0x1000 });
  }

  get typed() {
    return this.machine.units.typewriter.output.contents().strikes.map(({ text }) => text);
  }

  get reason() {
    return this.machine.status().reason;
  }

  /** Carry, overflow and the condition code, as in "C-<". */
  get flags() {
    const status = this.get('sr1');
    return `${status & 0x800 ? 'C' : '-'}${status & 0x400 ? 'V' : '-'}${'=>?<'[(status >> 8) & 3]}`;
  }

  /** A register by name, a symbol of the last source, or an address. */
  cell(where, offset = 0) {
    const { inspector } = this.machine;
    const register = /^r(\d+)$/.exec(where);
    if (register) return inspector.registers[`r${(Number(register[1]) + offset) % 16}`];
    const address = this.symbols?.get(where) ?? Number(where);
    return inspector.registers[where] ?? inspector.word(address + offset);
  }

  get(where) {
    return this.cell(where).read();
  }

  words(where, count) {
    return Array.from({ length: count }, (_, offset) => this.cell(where, offset).read());
  }

  /** An array, or a string of hexadecimal words, fills consecutive places. */
  set(values) {
    for (const [where, value] of Object.entries(values)) {
      const words = typeof value === 'string' ? value.split(' ').map((each) => `0x${each}`) : value;
      [words].flat().forEach((word, offset) => {
        const cell = this.cell(where, offset);
        cell.write(BigInt.asUintN(cell.bits, BigInt(word)));
      });
    }
    return this;
  }

  put(source) {
    const { image, symbols } = assembleText(`${source.replaceAll(';', '\n')}\n END`);
    this.symbols = symbols;
    return this.set(Object.fromEntries(image));
  }

  /** A fault, or a wait that never ends, is left in the status for the test to look at. */
  try(...commands) {
    try {
      return this.do(...commands);
    } catch (error) {
      if (!/FAULT|waits|out of/.test(error.message)) throw error;
      return this;
    }
  }

  run(source, values = {}) {
    return this.put(source).set(values).try('go 2000');
  }

  /** Executes the one instruction at 002000. */
  once(values = {}) {
    const { machine } = this.set({ p: 0o2000, ...values });
    machine.start();
    machine.run(1e9, machine.instructionCount + 1);
    machine.stop();
    return this;
  }

  thread(source) {
    const cards = textCards(`${source.replaceAll(';', '\n')}\n END`);
    return this.do(assembleToLoad(this.station.model, [{ name: 'test', cards }], () => {}));
  }
}
