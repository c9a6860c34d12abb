// Where a program's addresses lie in storage. The 1107's wrap-around and lockout, and the
// 1100/60's banks and limits, all come down to these tables. They are derived, and never saved.
import { coreCell } from './storage.ts';

const PAGE_SHIFT = 9;
export const PAGE_WORDS = 1 << PAGE_SHIFT;
const PAGE_COUNT = 512;
/** On the 1107, the address bit that selects the core bank. */
export const BANK_BIT = 0o100000;

const NOWHERE = -(1 << 24);

/** Where each table begins. One array holds them all, which spares the interpreter some checks. */
export enum Table {
  Fetchable = 0,
  Readable = 512,
  Writable = 1024,
  Nowhere = 1536,
}

/** A page's entry, plus twice an address in it, is that word's cell; negative if there is none. */
export class PageMap {
  readonly tables = new Int32Array(4 * PAGE_COUNT).fill(NOWHERE);
  readonly fetchable = this.tables.subarray(Table.Fetchable, Table.Readable);
  readonly readable = this.tables.subarray(Table.Readable, Table.Writable);
  readonly writable = this.tables.subarray(Table.Writable, Table.Nowhere);

  clear(): void {
    this.tables.fill(NOWHERE);
  }

  /** `base` is added to the page's addresses. */
  set(page: number, base: number, isFetchable: boolean, isWritable: boolean): void {
    this.readable[page] = coreCell(base);
    this.fetchable[page] = isFetchable ? coreCell(base) : NOWHERE;
    this.writable[page] = isWritable ? coreCell(base) : NOWHERE;
  }
}

export function cellIn(table: Int32Array, address: number): number {
  return table[address >> PAGE_SHIFT]! + 2 * address;
}
