import { absentCell } from '../../../core/cells.ts';
import { InputError } from '../../../basics/errors.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import { cellOf, LAST_ADDRESS } from '../processor/addresses.ts';
import { digitsOf, magnitudeOf } from '../processor/decimal.ts';
import { AR1, AR2, type Register } from '../processor/federal/instructions.ts';
import type { System } from '../system.ts';

function noAddress(address: number): string {
  return `there is no address ${address}; storage runs from 0001 to ${LAST_ADDRESS}`;
}

export function checkedCell(address: number): number {
  if (address >= 1 && address <= LAST_ADDRESS) return cellOf(address);
  throw new InputError(noAddress(address));
}

/** Storage by the character, the program counter, and the magnitudes in the accumulators. */
export function inspectorOf({ storage, processor, federal }: System): Inspector {
  const accumulator = ({ last, length }: Register): Cell => ({
    bits: Math.ceil(length * Math.log2(10)),
    read: () => magnitudeOf(storage.gather(last, length, new Uint8Array(length)), length),
    write(value: bigint): void {
      if (String(value).length > length) throw new InputError(`${value} has over ${length} digits`);
      storage.scatter(last, length, digitsOf(value, length));
    },
  });
  const counter: Cell = {
    bits: 12,
    read: () => processor.programAddress,
    write: (address) => processor.jump(checkedCell(Number(address))),
  };
  return {
    radix: 10,
    addressDigits: 4,
    storageSize: LAST_ADDRESS + 1,
    word(address: number): Cell {
      if (address === 0) return absentCell(noAddress(address));
      const cell = checkedCell(address);
      return {
        bits: 6,
        read: () => storage.cells[cell]!,
        write: (code) => (storage.cells[cell] = Number(code)),
      };
    },
    registers: federal
      ? { pak: counter, ar1: accumulator(AR1), ar2: accumulator(AR2) }
      : { cc: counter },
  };
}
