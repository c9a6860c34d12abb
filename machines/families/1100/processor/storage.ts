// Registers and storage in one array. A word is a "cell": its upper half, then its lower half.
import {
  arrayLike,
  bits,
  checked,
  listOf,
  record,
  sealed,
  type Shape,
  type ValueOf,
} from '../../../basics/shape.ts';
import { insist } from '../../../core/state.ts';
import { StoreWatch } from '../../../core/store-watch.ts';
import { HALF_BITS, lowerOf, REGISTER_COUNT, upperOf, wordOf } from './word.ts';

/** The number of the set of registers after those of two processors, which the demand run uses. */
export const DEMAND_REGISTERS = 2;
const FIRST_DEMAND_CELL = 2 * REGISTER_COUNT * DEMAND_REGISTERS;
/** Takes the stores that are refused. It is no part of the state. */
export const SPARE_CELL = FIRST_DEMAND_CELL + 2 * REGISTER_COUNT;
export const FIRST_CORE_CELL = SPARE_CELL + 2;

const CELLS_IN_A_PAGE = 2048;
const MOST_PAGES = 1024;
const PAGE = sealed(cellsOf(CELLS_IN_A_PAGE));

/** The shape of a run of half words. */
export function cellsOf(count: number): Shape<Int32Array> {
  return arrayLike<Int32Array>(new Int32Array(count), bits(HALF_BITS));
}

const SAVED = record({
  registers: cellsOf(FIRST_DEMAND_CELL),
  demandRegisters: cellsOf(2 * REGISTER_COUNT).optional(),
  /** Null is a page of zeros. */
  pages: listOf(PAGE.orNull(), MOST_PAGES),
});
type StorageSnapshot = ValueOf<typeof SAVED>;

export function coreCell(address: number): number {
  return FIRST_CORE_CELL + 2 * address;
}

export class Storage {
  readonly cells: Int32Array;
  readonly watch = new StoreWatch();
  private lastPages: StorageSnapshot['pages'] = [];

  constructor(readonly size: number) {
    this.cells = new Int32Array(coreCell(size));
  }

  get(cell: number): number {
    return wordOf(this.cells[cell]!, this.cells[cell + 1]!);
  }

  set(cell: number, word: number): void {
    this.cells[cell] = upperOf(word);
    this.cells[cell + 1] = lowerOf(word);
  }

  read(address: number): number {
    return this.get(coreCell(address));
  }

  /** For channels and the executive, which pass no limit checks. */
  write(address: number, word: number): void {
    if (this.watch.isArmed) this.watch.note(address);
    this.set(coreCell(address), word);
  }

  clear(first: number, count: number): void {
    if (this.watch.isArmed) this.watch.note(first, count);
    this.cells.fill(0, coreCell(first), coreCell(first + count));
  }

  /** Storage is large and mostly still, so a page is shared with the last snapshot if it can be. */
  snapshot(): StorageSnapshot {
    this.lastPages = Array.from({ length: this.pageCount }, (_, number) => {
      const start = FIRST_CORE_CELL + number * CELLS_IN_A_PAGE;
      const last = this.lastPages[number];
      if (this.holds(start, ZEROS)) return null;
      if (last && this.holds(start, last.sealed)) return last;
      return { sealed: this.cells.slice(start, start + CELLS_IN_A_PAGE) };
    });
    return {
      registers: this.cells.slice(0, FIRST_DEMAND_CELL),
      demandRegisters: this.cells.slice(FIRST_DEMAND_CELL, SPARE_CELL),
      pages: this.lastPages,
    };
  }

  restore(saved: unknown): void {
    const { registers, demandRegisters = [], pages } = checked(SAVED, saved, 'storage');
    insist(pages.length === this.pageCount, `storage › pages is not a list of ${this.pageCount}`);
    this.cells.fill(0).set(registers);
    this.cells.set(demandRegisters, FIRST_DEMAND_CELL);
    pages.forEach((page, number) => {
      if (page) this.cells.set(page.sealed, FIRST_CORE_CELL + number * CELLS_IN_A_PAGE);
    });
    this.lastPages = pages;
  }

  private get pageCount(): number {
    return (2 * this.size) / CELLS_IN_A_PAGE;
  }

  private holds(start: number, page: Int32Array): boolean {
    const { cells } = this;
    for (let index = 0; index < CELLS_IN_A_PAGE; index++)
      if (cells[start + index] !== page[index]) return false;
    return true;
  }
}

const ZEROS = new Int32Array(CELLS_IN_A_PAGE);
