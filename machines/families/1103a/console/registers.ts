// The registers that have lamps on the console, and the operator's view of them and of storage.
import { absentCell } from '../../../core/cells.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import { ADDRESSES, isA, isQ } from '../processor/storage.ts';
import type { System } from '../system.ts';
import { octal } from '../processor/word.ts';

export interface Register extends Cell {
  read(): number;
}

function registerIn<Key extends string>(
  state: Record<Key, number>,
  key: Key,
  bits: number,
): Register {
  return { bits, read: () => state[key], write: (value) => void (state[key] = Number(value)) };
}

/** Each has a set button for every bit, and a clear button. */
export function registersOf({ processor, equipment }: System): Readonly<Record<string, Register>> {
  const arithmetic = processor.arithmetic.state;
  const control = processor.state;
  return {
    al: registerIn(arithmetic, 'al', 36),
    ar: registerIn(arithmetic, 'ar', 36),
    q: registerIn(arithmetic, 'q', 36),
    x: registerIn(arithmetic, 'x', 36),
    mcr: registerIn(control, 'mcr', 6),
    uak: registerIn(control, 'uak', 15),
    vak: registerIn(control, 'vak', 15),
    pak: registerIn(control, 'pak', 15),
    sar: registerIn(control, 'sar', 15),
    mpd: registerIn(control, 'mpd', 3),
    ioa: registerIn(equipment.ioa.state, 'value', 8),
    iob: registerIn(equipment.iob.state, 'value', 36),
    twr: registerIn(equipment.typewriter.state, 'twr', 6),
    hpr: registerIn(equipment.paperPunch.state, 'hpr', 7),
  };
}

export function inspectorOf(system: System): Inspector {
  const registers = registersOf(system);
  const { al, ar, q } = registers as Record<'al' | 'ar' | 'q', Register>;
  const { words } = system.storage.state;
  const a: Cell = {
    bits: 72,
    read: () => (BigInt(al.read()) << 36n) | BigInt(ar.read()),
    write(value) {
      al.write(value >> 36n);
      ar.write(BigInt.asUintN(36, value));
    },
  };
  return {
    radix: 8,
    addressDigits: 5,
    storageSize: ADDRESSES,
    registers: { a, ...registers },
    word(address) {
      if (isA(address) || isQ(address)) return isA(address) ? ar : q;
      if (!system.storage.has(address))
        return absentCell(`this machine has no address ${octal(address, 5)}`);
      return {
        bits: 36,
        read: () => words[address]!,
        write: (value) => void (words[address] = Number(value)),
      };
    },
  };
}
