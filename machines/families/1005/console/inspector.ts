import { absentCell, cellAt, cellOf } from '../../../core/cells.ts';
import { InputError } from '../../../basics/errors.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import { checkedCell, LAST_ADDRESS, noAddress } from '../processor/addresses.ts';
import { digitsOf, magnitudeOf } from '../processor/decimal.ts';
import { AR1, AR2, type Register } from '../processor/federal/instructions.ts';
import type { System } from '../system.ts';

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
  const counter = cellOf(
    12,
    () => processor.nextAddress,
    (address) => processor.jump(checkedCell(address)),
  );
  return {
    radix: 10,
    addressDigits: 4,
    storageSize: LAST_ADDRESS + 1,
    word: (address) =>
      address === 0
        ? absentCell(noAddress(address))
        : cellAt(6, storage.cells, checkedCell(address)),
    registers: federal
      ? { pak: counter, ar1: accumulator(AR1), ar2: accumulator(AR2) }
      : { cc: counter },
  };
}
