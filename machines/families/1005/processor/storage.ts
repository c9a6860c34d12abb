import { arrayLike, bits } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { StoreWatch } from '../../../core/store-watch.ts';
import {
  addressOf,
  CELLS,
  cellOf,
  isAddressed,
  NEXT,
  POSITION_BITS,
  positionOf,
  PREVIOUS,
  ROW_LENGTH,
} from './addresses.ts';
import { ALL_BITS, BLANK, X_BIT } from './characters.ts';

/** Core, which keeps its contents through CLEAR and power off. Fields are given by cell. */
export class Storage {
  readonly cells = new Uint8Array(CELLS);
  readonly state = stateOf({ cells: arrayLike(this.cells, bits(6)) });
  readonly watch = new StoreWatch();

  set(cell: number, code: number): void {
    this.cells[cell] = code;
    if (this.watch.isArmed) this.note(cell, 1, NEXT);
  }

  read(first: number, length: number): number[] {
    const codes: number[] = [];
    for (let cell = first; codes.length < length; cell = NEXT[cell]!) codes.push(this.cells[cell]!);
    return codes;
  }

  write(first: number, codes: Iterable<number>): void {
    let cell = first;
    for (const code of codes) {
      this.set(cell, code);
      cell = NEXT[cell]!;
    }
  }

  clear(first: number, length: number): void {
    this.move(first, 0, first, length, NEXT);
  }

  /** Moves a character at a time, so overlapping fields propagate. A short source is blank-filled. */
  move(
    from: number,
    fromLength: number,
    to: number,
    toLength: number,
    steps: Uint16Array,
    mask = ALL_BITS,
  ): void {
    const { cells } = this;
    let source = from;
    let target = to;
    for (let index = 0; index < toLength; index++) {
      cells[target] = index < fromLength ? cells[source]! & mask : BLANK;
      source = steps[source]!;
      target = steps[target]!;
    }
    if (this.watch.isArmed) this.note(to, toLength, steps);
  }

  /** Copies a field into `into`, least significant character first, blank-filled to `width`. */
  gather(last: number, length: number, into: Uint8Array, width = length): Uint8Array {
    let cell = last;
    for (let index = 0; index < width; index++) {
      into[index] = index < length ? this.cells[cell]! : BLANK;
      cell = PREVIOUS[cell]!;
    }
    return into;
  }

  /** The reverse of `gather`. */
  scatter(last: number, length: number, from: ArrayLike<number>): void {
    let cell = last;
    for (let index = 0; index < length; index++) {
      this.cells[cell] = from[index] ?? BLANK;
      cell = PREVIOUS[cell]!;
    }
    if (this.watch.isArmed) this.note(last, length, PREVIOUS);
  }

  /**
   * Looks each character up as if it were a column code (Programmers Reference, figure 1 of
   * "Translate"). The two codes for column 32 have their entries apart, at `oddPair`.
   */
  translate(first: number, length: number, oddPair: number, table: number): void {
    let cell = first;
    for (let index = 0; index < length; index++) {
      const code = this.cells[cell]!;
      const half = code & X_BIT ? 1 : 0;
      const isOdd = (code & POSITION_BITS) === POSITION_BITS;
      const entry = isOdd ? oddPair + half : table + half * ROW_LENGTH + positionOf(code) - 1;
      this.set(cell, this.cells[cellOf(entry)]!);
      cell = NEXT[cell]!;
    }
  }

  private note(start: number, length: number, steps: Uint16Array): void {
    if (!isAddressed(start)) return;
    for (let index = 0, cell = start; index < length; index++, cell = steps[cell]!)
      this.watch.note(addressOf(cell));
  }
}
