import type { Cell, Inspector } from '../../../core/machine.ts';
import { Address, BLOCKS } from '../processor/storage.ts';
import type { System } from '../system.ts';

export function inspectorOf({ storage, processor }: System): Inspector {
  const cell = (bits: number, read: () => number, write: (value: number) => unknown): Cell => ({
    bits,
    read: () => read() >>> 0,
    write(value) {
      write(Number(value));
      processor.wake();
    },
  });
  const element = (bits: number, array: Int32Array | Uint8Array, index: number): Cell =>
    cell(
      bits,
      () => array[index]!,
      (value) => (array[index] = value),
    );
  const numbered = (name: string, count: number, bits: number, array: Int32Array | Uint8Array) =>
    Array.from({ length: count }, (_, index) => [`${name}${index}`, element(bits, array, index)]);
  const setAddress = (address: number): number =>
    (processor.psw = (processor.psw & ~Address.Mask) | address);
  return {
    radix: 16,
    addressDigits: 5,
    storageSize: storage.size,
    word: (address) => element(8, storage.bytes, address),
    registers: {
      psw: cell(
        32,
        () => processor.psw,
        (word) => (processor.psw = word),
      ),
      ia: cell(18, () => processor.nextAddress, setAddress),
      ...Object.fromEntries(numbered('r', 16, 32, processor.registers)),
      ...Object.fromEntries(numbered('key', BLOCKS, 3, storage.keys)),
    },
  };
}
