// The registers by their names in the manuals, for the panel and the operator language.
import type { Cell, Inspector } from '../../../core/machine.ts';
import { MINUTES_IN_A_DAY } from '../processor/clocks.ts';
import type { System } from '../system.ts';
import { HALF } from '../processor/word.ts';

export interface Register {
  readonly bits: number;
  read(): number;
  write(value: number): void;
}

function field<Key extends string>(bits: number, state: Record<Key, number>, key: Key): Register {
  return { bits, read: () => state[key], write: (value) => void (state[key] = value | 0) };
}

export function registersOf({
  processor,
  storage,
  channels,
  design,
}: System): Record<string, Register> {
  const { state } = processor;
  const indexes = [1, 2, 3, 4, 5, 6, 7].map((b): [string, Register] => [
    `b${b}`,
    { bits: 15, read: () => storage.index(b), write: (value) => storage.setIndex(b, value) },
  ]);
  // An instruction put in U by hand is the next to be executed, and leaves P alone.
  const setInstruction = (word: number): void => {
    Object.assign(state, { instruction: word | 0, origin: state.program, isFetched: true });
    state.repeatsLeft = 0;
  };
  return {
    a: field(30, state, 'accumulator'),
    q: field(30, state, 'q'),
    p: { bits: 15, read: () => state.program, write: (value) => processor.jump(value & HALF) },
    u: { bits: 30, read: () => state.instruction, write: setInstruction },
    s: field(15, state, 'address'),
    ...Object.fromEntries(indexes),
    ...(!design.isMilitary && {
      c0: field(30, channels.state, 'c0'),
      c1: field(30, channels.state, 'c1'),
    }),
  };
}

export function inspectorOf(system: System): Inspector {
  const { storage, clocks, waitWatch } = system;
  const cellOf = ({ bits, read, write }: Register): Cell => ({
    bits,
    read,
    write(value) {
      write(Number(value));
      waitWatch.reset();
    },
  });
  const day: Register = {
    ...field(11, clocks.state, 'minutes'),
    write: (value) => void (clocks.state.minutes = value % MINUTES_IN_A_DAY),
  };
  const registers = { ...registersOf(system), ...(system.cabling.clock !== undefined && { day }) };
  return {
    radix: 8,
    addressDigits: storage.size > HALF + 1 ? 6 : 5,
    storageSize: storage.size,
    word: (address) =>
      cellOf({
        bits: 30,
        read: () => storage.read(address),
        write: (word) => storage.write(address, word),
      }),
    registers: Object.fromEntries(
      Object.entries(registers).map(([name, each]) => [name, cellOf(each)]),
    ),
  };
}
