// Core, the 64 page address registers, and the read-only NDRO memory that can overlay page 0.
import { arrayLike, FLAG } from '../../../basics/shape.ts';
import { type Described, stateOf } from '../../../core/state.ts';
import { StoreWatch } from '../../../core/store-watch.ts';
import { CAUSES } from './causes.ts';

export const PAGES = 64;
/** An enumeration, so that it is compiled into the instruction path as a number. */
export const enum Page {
  Bits = 10,
  Mask = 0x3ff,
}
export const PAGE_WORDS = 1 << Page.Bits;

/** The card has lost a page register's layout; this one is ours. */
const PHYSICAL_PAGE = 0x00ff;
const WRITE_LOCKOUT = 0x4000;
const MODIFIED = 0x8000;
/** An offset that makes any address negative, which sends the reference the slow way. */
const SPECIAL = -0x20000;

export class Storage {
  readonly watch = new StoreWatch();
  readonly words: Uint16Array;
  readonly pages = new Uint16Array(PAGES);
  readonly state: { words: Uint16Array; pages: Uint16Array; isNdroOn: boolean } & Described;
  /** What to add to an address in each page. The extra entry catches a P that runs off the end. */
  readonly readOffsets = new Int32Array(PAGES + 1).fill(SPECIAL);
  readonly writeOffsets = new Int32Array(PAGES);

  constructor(
    size: number,
    private readonly ndro: ReadonlyMap<number, number>,
  ) {
    this.words = new Uint16Array(size);
    this.state = stateOf(
      {
        words: arrayLike(this.words),
        pages: arrayLike(this.pages),
        isNdroOn: FLAG.startingAt(true),
      },
      () => this.remap(),
    );
    this.clearPages();
  }

  read(address: number): number {
    const physical = address + this.readOffsets[address >> Page.Bits]!;
    return physical >= 0 ? this.words[physical]! : this.readSlowly(address);
  }

  write(address: number, word: number): void {
    const physical = address + this.writeOffsets[address >> Page.Bits]!;
    if (physical >= 0 && !this.watch.isArmed) this.words[physical] = word;
    else this.writeSlowly(address, word);
  }

  /** A byte's address is twice its word's, plus 1 for the lower byte. */
  readByte(address: number): number {
    const word = this.read(address >> 1);
    return address & 1 ? word & 0xff : word >> 8;
  }

  writeByte(address: number, byte: number): void {
    const word = this.read(address >> 1);
    const merged = address & 1 ? (word & 0xff00) | (byte & 0xff) : (byte << 8) | (word & 0xff);
    this.write(address >> 1, merged);
  }

  /** For the assigned cells, which are not paged. */
  writePhysical(physical: number, word: number): void {
    this.words[physical] = word;
    if (this.watch.isArmed) this.watch.note(physical);
  }

  physical(address: number): number {
    return (
      ((this.pages[address >> Page.Bits]! & PHYSICAL_PAGE) << Page.Bits) | (address & Page.Mask)
    );
  }

  /** The NDRO word that answers at this physical address, if one does. */
  overlay(physical: number): number | undefined {
    return this.state.isNdroOn ? this.ndro.get(physical) : undefined;
  }

  setPage(page: number, word: number): void {
    this.pages[page] = word;
    this.mapPage(page);
  }

  setNdro(isOn: boolean): void {
    if (isOn === this.state.isNdroOn) return;
    this.state.isNdroOn = isOn;
    this.remap();
  }

  clearPages(): void {
    for (let page = 0; page < PAGES; page++) this.setPage(page, page);
  }

  private remap(): void {
    for (let page = 0; page < PAGES; page++) this.mapPage(page);
  }

  private mapPage(page: number): void {
    const first = page << Page.Bits;
    const physical = this.physical(first);
    const offset = physical < this.words.length ? physical - first : SPECIAL;
    const isPlain = (this.pages[page]! & (WRITE_LOCKOUT | MODIFIED)) === MODIFIED;
    this.readOffsets[page] = physical === 0 && this.state.isNdroOn ? SPECIAL : offset;
    this.writeOffsets[page] = isPlain ? offset : SPECIAL;
  }

  private fitted(address: number): number {
    const physical = this.physical(address);
    if (physical >= this.words.length) throw CAUSES.resume;
    return physical;
  }

  private readSlowly(address: number): number {
    const physical = this.fitted(address);
    return this.overlay(physical) ?? this.words[physical]!;
  }

  private writeSlowly(address: number, word: number): void {
    const physical = this.fitted(address);
    const page = address >> Page.Bits;
    if (this.pages[page]! & WRITE_LOCKOUT) throw CAUSES.lockout;
    this.setPage(page, this.pages[page]! | MODIFIED);
    this.writePhysical(physical, word);
  }
}
