import { cellAt, cellOf, numberedCells, waking } from '../../../core/cells.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import { BLOCKS } from '../processor/storage.ts';
import type { System } from '../system.ts';

export function inspectorOf(system: System): Inspector {
  const { storage, processor } = system;
  const { registers } = processor;
  const wake = (): void => processor.wake();
  const register = (number: number): Cell =>
    cellOf(
      32,
      () => registers[number]! >>> 0,
      (word) => (registers[number] = word),
    );
  return waking(wake, {
    radix: 16,
    addressDigits: 5,
    storageSize: storage.size,
    word: (address) => cellAt(8, storage.bytes, address),
    registers: {
      psw: cellOf(
        32,
        () => processor.psw >>> 0,
        (word) => (processor.psw = word),
      ),
      ia: cellOf(
        18,
        () => processor.nextAddress,
        (address) => system.jump(address),
      ),
      ...numberedCells('r', 0, 15, register),
      ...numberedCells('key', 0, BLOCKS - 1, (block) => cellAt(3, storage.keys, block)),
    },
  });
}
