import { cellAt, cellOf, numberedCells } from '../../../core/cells.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import type { System } from '../system.ts';

/** Storage by the byte, and the live set of registers: R8 to R15, P, CC and the state. */
export function inspectorOf({ storage, processor }: System): Inspector {
  const register = (number: number): Cell =>
    cellOf(
      16,
      () => storage.halfword(processor.register(number)),
      (value) => storage.setHalfword(processor.register(number), value),
    );
  return {
    radix: 16,
    addressDigits: 4,
    storageSize: storage.size,
    word: (address) => cellAt(8, storage.bytes, address),
    registers: {
      ...numberedCells('r', 8, 15, register),
      p: cellOf(
        15,
        () => processor.programAddress,
        (address) => processor.jump(address),
      ),
      cc: cellAt(2, processor, 'conditionCode'),
      io: cellOf(
        1,
        () => Number(processor.state.isInIoState),
        (value) => processor.selectState(value === 1),
      ),
    },
  };
}
