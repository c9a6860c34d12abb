import type { Cell, Inspector } from '../../../core/machine.ts';
import type { System } from '../system.ts';

/** Storage by the byte, and the live set of registers: R8 to R15, P, CC and the state. */
export function inspectorOf({ storage, processor }: System): Inspector {
  const cell = (bits: number, read: () => number, write: (value: number) => void): Cell => ({
    bits,
    read,
    write: (value) => write(Number(value)),
  });
  const register = (number: number): Cell =>
    cell(
      16,
      () => storage.halfword(processor.register(number)),
      (value) => storage.setHalfword(processor.register(number), value),
    );
  const numbers = [8, 9, 10, 11, 12, 13, 14, 15];
  return {
    radix: 16,
    addressDigits: 4,
    storageSize: storage.size,
    word: (address) =>
      cell(
        8,
        () => storage.bytes[address]!,
        (value) => (storage.bytes[address] = value),
      ),
    registers: {
      ...Object.fromEntries(numbers.map((number) => [`r${number}`, register(number)])),
      p: cell(
        15,
        () => processor.programAddress,
        (address) => processor.jump(address),
      ),
      cc: cell(
        2,
        () => processor.conditionCode,
        (code) => (processor.conditionCode = code),
      ),
      io: cell(
        1,
        () => Number(processor.state.isInIoState),
        (value) => processor.selectState(value === 1),
      ),
    },
  };
}
