// What an Inspector is made of.
import type { Cell, Inspector } from './machine.ts';

/** A cell that is no wider than a number can be. */
export interface NumberCell extends Cell {
  read(): number;
}

export function cellOf(
  bits: number,
  read: () => number,
  write: (value: number) => unknown,
): NumberCell {
  return { bits, read, write: (value) => void write(Number(value)) };
}

/** A field of a part's state, or an element of an array. */
export function cellAt<Key extends string | number>(
  bits: number,
  holder: Record<NoInfer<Key>, number>,
  key: Key,
): NumberCell {
  return cellOf(
    bits,
    () => holder[key],
    (value) => (holder[key] = value),
  );
}

/** Registers such as r0 to r15. */
export function numberedCells<Each>(
  name: string,
  first: number,
  last: number,
  cellFor: (number: number) => Each,
): Record<string, Each> {
  const numbers = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return Object.fromEntries(numbers.map((number) => [name + number, cellFor(number)]));
}

/** An address with no storage behind it. A sweep of storage passes over it; the operator is refused. */
export function absentCell(absence: string): Cell {
  return { absence, bits: 0, read: () => 0, write() {} };
}

/** For a machine that skips its wait loops: a deposit may be what the program was waiting for. */
export function waking(wake: () => void, inspector: Inspector): Inspector {
  const wakingCell = (cell: Cell): Cell => ({
    ...cell,
    write(value) {
      cell.write(value);
      wake();
    },
  });
  const registers = Object.entries(inspector.registers).map(([name, cell]) => [
    name,
    wakingCell(cell),
  ]);
  return {
    ...inspector,
    word: (address) => wakingCell(inspector.word(address)),
    registers: Object.fromEntries(registers),
  };
}
