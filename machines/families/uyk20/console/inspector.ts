import { cellAt, cellOf, numberedCells, waking } from '../../../core/cells.ts';
import type { Cell, Inspector } from '../../../core/machine.ts';
import { PAGES } from '../processor/storage.ts';
import type { System } from '../system.ts';

/** Addresses are physical. Where NDRO answers, it is what is read; a deposit goes beneath it. */
export function inspectorOf({ storage, processor }: System): Inspector {
  const { state, registers, clocks } = processor;
  const pageRegister = (page: number): Cell =>
    cellOf(
      16,
      () => storage.pages[page]!,
      (word) => storage.setPage(page, word),
    );
  const wake = (): void => processor.wake();
  return waking(wake, {
    radix: 8,
    addressDigits: 6,
    storageSize: storage.words.length,
    word: (address) =>
      cellOf(
        16,
        () => storage.overlay(address) ?? storage.words[address]!,
        (word) => (storage.words[address] = word),
      ),
    registers: {
      p: cellAt(16, state, 'p'),
      sr1: cellAt(16, processor, 'status1'),
      sr2: cellAt(16, state, 'status2'),
      ...numberedCells('r', 0, 15, (number) => cellAt(16, registers, number)),
      rtc: cellAt(32, clocks.state, 'realTime'),
      mon: cellAt(16, clocks.state, 'monitor'),
      ...numberedCells('ar', 0, PAGES - 1, pageRegister),
    },
  });
}
