// The registers by their names in the manuals, for the panel and the operator language.
import { cellAt, cellOf, type NumberCell, numberedCells, waking } from '../../../core/cells.ts';
import type { Inspector } from '../../../core/machine.ts';
import { MINUTES_IN_A_DAY } from '../processor/clocks.ts';
import type { System } from '../system.ts';
import { HALF } from '../processor/word.ts';

export function registersOf(system: System): Record<string, NumberCell> {
  const { processor, storage, channels, design } = system;
  const { state } = processor;
  const index = (b: number): NumberCell =>
    cellOf(
      15,
      () => storage.index(b),
      (value) => storage.setIndex(b, value),
    );
  // An instruction put in U by hand is the next to be executed, and leaves P alone.
  const setInstruction = (word: number): void => {
    Object.assign(state, { instruction: word | 0, origin: state.program, isFetched: true });
    state.repeatsLeft = 0;
  };
  return {
    a: cellAt(30, state, 'accumulator'),
    q: cellAt(30, state, 'q'),
    p: cellOf(
      15,
      () => state.program,
      (value) => processor.jump(value & HALF),
    ),
    u: cellOf(30, () => state.instruction, setInstruction),
    s: cellAt(15, state, 'address'),
    ...numberedCells('b', 1, 7, index),
    ...(!design.isMilitary && {
      c0: cellAt(30, channels.state, 'c0'),
      c1: cellAt(30, channels.state, 'c1'),
    }),
  };
}

export function inspectorOf(system: System): Inspector {
  const { storage, clocks, waitWatch } = system;
  const wake = (): void => waitWatch.reset();
  const day = cellOf(
    11,
    () => clocks.state.minutes,
    (value) => (clocks.state.minutes = value % MINUTES_IN_A_DAY),
  );
  return waking(wake, {
    radix: 8,
    addressDigits: storage.size > HALF + 1 ? 6 : 5,
    storageSize: storage.size,
    word: (address) =>
      cellOf(
        30,
        () => storage.read(address),
        (word) => storage.write(address, word),
      ),
    registers: { ...registersOf(system), ...(system.cabling.clock !== undefined && { day }) },
  });
}
