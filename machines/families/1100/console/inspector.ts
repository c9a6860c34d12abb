// Storage and registers as the operator names them. Addresses below 200 are control memory.
import type { Cell, Inspector } from '../../../core/machine.ts';
import type { Processor } from '../processor/processor.ts';
import { coreCell, type Storage } from '../processor/storage.ts';
import { FIRST_A, FIRST_R, REGISTER_COUNT } from '../processor/word.ts';

export type Registers = Record<string, Cell>;

export function cellOf(bits: number, read: () => number, write: (value: number) => unknown): Cell {
  return { bits, read, write: (value) => void write(Number(value)) };
}

function wordCell(storage: Storage, cell: number): Cell {
  return cellOf(
    36,
    () => storage.get(cell),
    (word) => storage.set(cell, word),
  );
}

export function registersOf(processor: Processor, jump: (address: number) => void): Registers {
  const { state, storage, design } = processor;
  const registers: Registers = {
    p: cellOf(Math.log2(design.addressMask + 1), () => state.p, jump),
  };
  for (const [letter, first] of Object.entries({ a: FIRST_A, x: 0, r: FIRST_R }))
    for (let number = 0; number < 16; number++)
      registers[letter + number] = wordCell(storage, processor.registers + 2 * (first + number));
  for (const name of ['carry', 'overflow'] as const)
    registers[name] = cellOf(
      1,
      () => state[name],
      (bit) => (state[name] = bit),
    );
  return registers;
}

export function inspectorOf(
  storage: Storage,
  storageSize: number,
  registers: Registers,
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
