// A C/SP on the bench. Statements are separated by semicolons, and begin at 400.
import { formatDiagnostic } from '../../../core/assembly.ts';
import { deckOf } from '../../../media/medium.ts';
import { Bench, textCards } from '../../../testing/bench.ts';
import { assemble } from '../software/assembler/assembler.ts';
import { readObject } from '../software/object-deck.ts';

export const assembled = (source) => assemble(textCards(`${source.replaceAll(';', '\n')}\n END`));

/** Starts the channel program at a label, waits, and leaves the CSW at 700. */
export const start = (device, label, key = 0) =>
  ` L 1,=A(${key << 24}+${label}); ST 1,X'2C'; SIO X'${device}'; LA 1,X'700'; ST 1,X'2C'
 SIO X'${device}'-X'80'; BC 2,*-4;`;

export class Front extends Bench {
  constructor(options = {}) {
    super('csp', options);
    // A test that goes astray fails, where it would otherwise run for ever.
    this.station.instructionLimit = 1e6;
  }

  get reason() {
    return this.machine.status().reason;
  }

  get condition() {
    return (this.register('psw') >> 21) & 3;
  }

  register(name) {
    return this.machine.inspector.registers[name].read();
  }

  typed(unit) {
    return this.machine.units[unit].output.contents().strikes.map(({ text }) => text);
  }

  /** Storage from a label of the last source. */
  at(label, length) {
    return this.read(this.symbols.get(label), length);
  }

  /** Registers take numbers. Hexadecimal addresses take strings of hexadecimal bytes. */
  set(values) {
    const { inspector } = this.machine;
    for (const [where, value] of Object.entries(values)) {
      if (typeof value === 'string') this.do(`deposit 0${where} ${value.replaceAll(' ', '')}`);
      else inspector.registers[where].write(BigInt.asUintN(32, BigInt(value)));
    }
    return this;
  }

  put(source) {
    const { diagnostics, object, symbols } = assembled(source);
    if (diagnostics.length > 0) throw new Error(formatDiagnostic('test', diagnostics[0]));
    this.symbols = symbols;
    for (const [address, byte] of readObject(deckOf(object)))
      this.machine.inspector.word(address).write(BigInt(byte));
    return this;
  }

  /** A fault, or a wait that never ends, is left in the status for the test to look at. */
  try(...commands) {
    try {
      return this.do(...commands);
    } catch (error) {
      if (!/Check|Interrupt|ABNORMAL|waits|out of|loader/.test(error.message)) throw error;
      return this;
    }
  }

  run(source, values = {}) {
    return this.put(source).set(values).try('go 400');
  }

  once(values = {}) {
    const { machine } = this.set({ ia: 0x400, ...values });
    machine.start();
    machine.run(1e9, machine.instructionCount + 1);
    machine.stop();
    return this;
  }
}
