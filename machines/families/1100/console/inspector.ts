// Storage and registers as the operator names them. Addresses below 200 are control memory.
import { cellAt, cellOf, numberedCells } from '../../../core/cells.ts';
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
  processor: Processor,
  jump: (address: number) => unknown,
): Record<string, Cell> {
  const { state, storage, design } = processor;
  const row = (letter: string, first: number): Record<string, Cell> =>
    numberedCells(letter, 0, 15, (number) =>
      wordCell(storage, processor.registers + 2 * (first + number)),
    );
  return {
    p: cellOf(Math.log2(design.addressMask + 1), () => state.p, jump),
    ...row('a', FIRST_A),
    ...row('x', 0),
    ...row('r', FIRST_R),
    carry: cellAt(1, state, 'carry'),
    overflow: cellAt(1, state, 'overflow'),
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
  const registers = registersOf(system.processor, (address) => system.jump(address));
  registers.lockout = cellOf(
    6,
    () => system.state.lockout,
    (bits) => system.setLockout(bits),
  );
  return inspectorOf(system.storage, CORE_ADDRESSES, registers, system.core.wrap);
}

export function inspectorOf1100Sixty(system: System1100Sixty): Inspector {
  const [first, second] = system.activities.seats.map(({ processor }) => processor);
  const registers = registersOf(first!, (address) => system.jump(address));
  const others = second ? registersOf(second, (address) => (second.state.p = address)) : {};
  for (const [name, cell] of Object.entries(others)) registers[`cp1-${name}`] = cell;
  return inspectorOf(system.storage, system.storage.size, registers);
}
