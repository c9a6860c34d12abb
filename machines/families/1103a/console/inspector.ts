// The registers that have lamps on the console, and the operator's view of them and of storage.
import { absentCell, cellAt, type NumberCell } from '../../../core/cells.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import { ADDRESSES, isA, isQ } from '../processor/storage.ts';
import type { System } from '../system.ts';
import { octal } from '../../../basics/words.ts';

/** Each has a set button for every bit, and a clear button. */
export function registersOf({
  processor,
  equipment,
}: System): Readonly<Record<string, NumberCell>> {
  const arithmetic = processor.arithmetic.state;
  const control = processor.state;
  return {
    al: cellAt(36, arithmetic, 'al'),
    ar: cellAt(36, arithmetic, 'ar'),
    q: cellAt(36, arithmetic, 'q'),
    x: cellAt(36, arithmetic, 'x'),
    mcr: cellAt(6, control, 'mcr'),
    uak: cellAt(15, control, 'uak'),
    vak: cellAt(15, control, 'vak'),
    pak: cellAt(15, control, 'pak'),
    sar: cellAt(15, control, 'sar'),
    mpd: cellAt(3, control, 'mpd'),
    ioa: cellAt(8, equipment.ioa.state, 'value'),
    iob: cellAt(36, equipment.iob.state, 'value'),
    twr: cellAt(6, equipment.typewriter.state, 'twr'),
    hpr: cellAt(7, equipment.paperPunch.state, 'hpr'),
  };
}

export function inspectorOf(system: System): Inspector {
  const registers = registersOf(system);
  const { al, ar, q } = registers as Record<'al' | 'ar' | 'q', NumberCell>;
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
      return cellAt(36, words, address);
    },
  };
}
