// An 1103A on the bench. Lines of source are separated by semicolons, and begin at 00100.
import { loadCommand } from '../../../operator/loading.ts';
import { Bench } from '../../../testing/bench.ts';
import { assembleWords } from '../software/assembler/assembler.ts';

const ONES = 2n ** 36n - 1n;

/** Ones' complement, by plain arithmetic. */
export const encoded = (value, bits = 36n) =>
  BigInt(value) < 0n ? 2n ** bits - 1n + BigInt(value) : BigInt(value);
export const decoded = (word, bits = 36n) =>
  word >> (bits - 1n) ? word - (2n ** bits - 1n) : word;

export class Scientific extends Bench {
  constructor(options = {}) {
    super('1103a', options);
    this.put(' ;0 MJ 0 0');
  }

  get typed() {
    return this.machine.units.typewriter.output.contents().strikes.map(({ text }) => text);
  }

  get reason() {
    return this.machine.status().reason;
  }

  /** A register by name, or storage by octal address. */
  cell(where) {
    const { inspector } = this.machine;
    return inspector.registers[where] ?? inspector.word(parseInt(where, 8));
  }

  octal(where) {
    return this.cell(where).read().toString(8);
  }

  number(where) {
    const cell = this.cell(where);
    return decoded(BigInt(cell.read()), BigInt(cell.bits));
  }

  numbers(first, count) {
    return Array.from({ length: count }, (_, index) =>
      Number(this.number((parseInt(first, 8) + index).toString(8))),
    );
  }

  /** Numbers are signed; strings are octal bit patterns. An array fills consecutive addresses. */
  set(values) {
    for (const [where, value] of Object.entries(values)) {
      if (Array.isArray(value))
        value.forEach((each, index) =>
          this.set({ [(parseInt(where, 8) + index).toString(8)]: each }),
        );
      else
        this.cell(where).write(
          typeof value === 'string'
            ? BigInt(`0o${value.replaceAll(' ', '')}`)
            : encoded(value, BigInt(this.cell(where).bits)),
        );
    }
    return this;
  }

  put(source) {
    for (const { address, word } of assembleWords(source.replaceAll(';', '\n')))
      this.machine.inspector.word(address).write(BigInt(word) & ONES);
    return this;
  }

  /** A fault, or a wait that never ends, is left in the status for the test to look at. */
  try(...commands) {
    try {
      return this.do(...commands);
    } catch (error) {
      if (!/fault|loader|waits|off|interlock|STANDBY/.test(error.message)) throw error;
      return this;
    }
  }

  run(source, values = {}) {
    return this.put(`${source}; PS`).set(values).try('go 100');
  }

  thread(frames) {
    return this.do(
      loadCommand('paper-reader', 'tape', { kind: 'paper-tape', frames: Uint8Array.from(frames) }),
    );
  }
}
