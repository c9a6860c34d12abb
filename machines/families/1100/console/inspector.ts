// Storage and registers as the operator names them. Addresses below 200 are control memory.
import { cellOf, numberedCells } from '../../../core/cells.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import type { Processor } from '../processor/processor.ts';
import { coreCell, type Storage } from '../processor/storage.ts';
import { FIRST_A, FIRST_R, REGISTER_COUNT } from '../processor/word.ts';
import { CORE_ADDRESSES } from '../processor/1107/core.ts';
import type { System1100Sixty } from '../system-1100-60.ts';
import type { System1107 } from '../system-1107.ts';

function wordCell(storage: Storage, cell: number): Cell {
  return cellOf(
    36,
    () => storage.get(cell),
    (word) => storage.set(cell, word),
  );
}

function registersOf(
  current: () => Processor,
  jump: (address: number) => unknown,
): Record<string, Cell> {
  const { storage, design } = current();
  const flag = (name: 'carry' | 'overflow'): Cell =>
    cellOf(
      1,
      () => current().state[name],
      (bit) => (current().state[name] = bit),
    );
  const row = (letter: string, first: number): Record<string, Cell> =>
    numberedCells(letter, 0, 15, (number) =>
      cellOf(
        36,
        () => storage.get(current().registers + 2 * (first + number)),
        (word) => storage.set(current().registers + 2 * (first + number), word),
      ),
    );
  return {
    p: cellOf(Math.log2(design.addressMask + 1), () => current().state.p, jump),
    ...row('a', FIRST_A),
    ...row('x', 0),
    ...row('r', FIRST_R),
    carry: flag('carry'),
    overflow: flag('overflow'),
  };
}

function inspectorOf(
  storage: Storage,
  storageSize: number,
  registers: Record<string, Cell>,
  wrap = (address: number): number => address,
): Inspector {
  return {
    radix: 8,
    addressDigits: (storageSize - 1).toString(8).length,
    storageSize,
    registers,
    word: (address) =>
      wordCell(storage, address < REGISTER_COUNT ? 2 * address : coreCell(wrap(address))),
  };
}

export function inspectorOf1107(system: System1107): Inspector {
  const registers = registersOf(
    () => system.processor,
    (address) => system.jump(address),
  );
  registers.lockout = cellOf(
    6,
    () => system.state.lockout,
    (bits) => system.setLockout(bits),
  );
  return inspectorOf(system.storage, CORE_ADDRESSES, registers, system.core.wrap);
}

export function inspectorOf1100Sixty(system: System1100Sixty): Inspector {
  const second = system.batch.activities.seats[1]?.processor;
  const registers = registersOf(
    () => system.firstSeat.processor,
    (address) => system.jump(address),
  );
  const others = second
    ? registersOf(
        () => second,
        (address) => (second.state.p = address),
      )
    : {};
  for (const [name, cell] of Object.entries(others)) registers[`cp1-${name}`] = cell;
  return inspectorOf(system.storage, system.storage.size, registers);
}
