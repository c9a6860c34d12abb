// Calls the routines of runtime/maths on either machine, one at a time.
import { SECOND } from '../../../core/scheduler.ts';
import { textOfWords } from '../processor/fieldata.ts';
import { DIALECT_1107 } from '../software/dialects.ts';
import { Linked } from '../software/linker/linker.ts';
import { libraryOf } from '../software/runtime/library.ts';
import { assembleElements } from '../software/sleuth/assembler.ts';
import { cards, create } from './bench.ts';

const UNDERFLOW_ENTRY = 0o305;
const NO_OPERATION = 0o743000000000n;
const KEPT = [
  ...Array.from({ length: 10 }, (_, index) => `x${index + 1}`),
  ...Array.from({ length: 10 }, (_, index) => `a${index + 6}`),
  ...Array.from({ length: 12 }, (_, index) => `r${index + 4}`),
];

/** A call by each linkage. */
const callerOf = (name) => `
          AXR$
$(1),ONE* LMJ       X11,${name}
          +         FIRST
          +         0
          J         DONE
TWO*      LMJ       X11,${name}
          +         FIRST
          +         SECOND
          +         0
          J         DONE
SHORT*    LA        A0,FIRST
          LA        A1,FIRST+1
          LA,U      A2,SECOND
          LMJ       X11,${name}
DONE*     J         DONE
FAULA$*   J         FAULA$
$(0)
FIRST*    RES       2
SECOND*   RES       2
          END       DONE`;

function link(name, library) {
  const { elements } = assembleElements(cards(callerOf(name)), DIALECT_1107, () => true);
  const linked = new Linked([elements[0].element], {
    dataOrigin: 0o100000,
    limit: 0o200000,
    constants: new Map(),
    reserved: [],
    library,
  });
  if (linked.errors.length > 0) throw new Error(linked.errors.join('; '));
  return linked;
}

export class MathsBench {
  programs = new Map();

  constructor(id) {
    this.library = libraryOf(id);
    this.machine = create(id);
    this.registers = this.machine.inspector.registers;
    this.word(UNDERFLOW_ENTRY).write(NO_OPERATION);
    this.machine.jump(0o1000);
    KEPT.forEach((name, index) => this.registers[name].write(0o123456000100n + BigInt(index)));
  }

  load(name) {
    if (!this.programs.has(name)) this.programs.set(name, link(name, this.library));
    const { banks, symbols } = this.programs.get(name);
    for (const { words } of banks)
      for (const [address, word] of words) this.word(address).write(BigInt(word));
    for (const stop of ['DONE', 'FAULA$']) this.machine.breakpoints.add(symbols.get(stop));
    Object.assign(this, { loaded: name, symbols });
  }

  word(address) {
    return this.machine.inspector.word(address);
  }

  /** By the standard linkage. Each argument is a list of words; so is the result, A0 and A1. */
  call(name, ...given) {
    return this.run(given.length === 1 ? 'ONE' : 'TWO', name, given);
  }

  /** By the short linkage of the code generator's helpers. */
  help(name, ...given) {
    return this.run('SHORT', name, given);
  }

  /** The registers that a routine must keep, and has not. */
  get spoiled() {
    return KEPT.filter((name, index) => this.read(name) !== 0o123456000100n + BigInt(index));
  }

  read(name) {
    return BigInt(this.registers[name].read());
  }

  /** Throws the text of a fault. */
  run(entry, name, given) {
    if (this.loaded !== name) this.load(name);
    const { machine, symbols } = this;
    given.forEach((words, index) => {
      const first = symbols.get(index === 0 ? 'FIRST' : 'SECOND');
      words.forEach((word, offset) => this.word(first + offset).write(word));
    });
    const before = machine.instructionCount;
    machine.jump(symbols.get(entry));
    machine.start();
    machine.run(10 * SECOND, before + 100_000);
    this.executed = machine.instructionCount - before - (entry === 'SHORT' ? 4 : 2);
    if (machine.nextAddress === symbols.get('DONE')) return [this.read('a0'), this.read('a1')];
    if (machine.nextAddress !== symbols.get('FAULA$'))
      throw new Error(`${name} did not return: ${machine.status().reason}`);
    const expected = symbols.get(entry) + (entry === 'SHORT' ? 4 : 1);
    if (this.read('x11') % 2n ** 18n !== BigInt(expected)) throw new Error(`${name} lost X11`);
    throw new Error(this.textAt(Number(this.read('a0'))));
  }

  textAt(address) {
    const words = [];
    while (Number(this.word(address).read()) !== 0) words.push(Number(this.word(address++).read()));
    return textOfWords(words).trimEnd();
  }
}
