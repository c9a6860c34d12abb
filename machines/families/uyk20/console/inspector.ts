import type { Cell, Inspector } from '../../../core/machine.ts';
import { PAGES } from '../processor/storage.ts';
import type { System } from '../system.ts';

/** Addresses are physical. Where NDRO answers, it is what is read; a deposit goes beneath it. */
export function inspectorOf({ storage, processor }: System): Inspector {
  const { state, registers, clocks } = processor;
  const cell = (read: () => number, write: (word: number) => unknown, bits = 16): Cell => ({
    bits,
    read,
    write(value) {
      write(Number(value));
      processor.wake();
    },
  });
  const field = <Name extends string>(part: Record<Name, number>, name: Name, bits = 16): Cell =>
    cell(
      () => part[name],
      (word) => (part[name] = word),
      bits,
    );
  const numbered = (
    name: string,
    words: Uint16Array,
    count: number,
    write: (at: number, word: number) => unknown,
  ) =>
    Array.from({ length: count }, (_, at) => [
      `${name}${at}`,
      cell(
        () => words[at]!,
        (word) => write(at, word),
      ),
    ]);
  return {
    radix: 8,
    addressDigits: 6,
    storageSize: storage.words.length,
    word: (address) =>
      cell(
        () => storage.overlay(address) ?? storage.words[address]!,
        (word) => (storage.words[address] = word),
      ),
    registers: {
      p: field(state, 'p'),
      sr1: field(processor, 'status1'),
      sr2: field(state, 'status2'),
      ...Object.fromEntries(numbered('r', registers, 16, (at, word) => (registers[at] = word))),
      rtc: field(clocks.state, 'realTime', 32),
      mon: field(clocks.state, 'monitor'),
      ...Object.fromEntries(
        numbered('ar', storage.pages, PAGES, (at, word) => storage.setPage(at, word)),
      ),
    },
  };
}
