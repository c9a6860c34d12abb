// Core storage, with the wired bootstrap memory and the index registers.
import { arrayLike, bits, oneOf } from '../../../basics/shape.ts';
import { type Described, stateOf } from '../../../core/state.ts';
import { StoreWatch } from '../../../core/store-watch.ts';
import { type Design, INDEX_WORDS } from './designs.ts';
import { HALF } from './word.ts';

const INDEX_REGISTERS = 8;

export class Storage {
  readonly watch = new StoreWatch();
  readonly words: Int32Array;
  /** An address beyond storage loses its high bits. */
  readonly mask: number;
  /** B1 is the word after this. The 490's registers lie beyond the end of its storage. */
  readonly indexWords: number;
  readonly state: Described & {
    readonly words: Int32Array;
    /** The core that lies behind the wired memory while that is switched in. */
    readonly hidden: Int32Array;
    readOnlyFrom: number;
    readOnlyTo: number;
  };

  constructor(
    private readonly design: Design,
    readonly size: number,
  ) {
    this.words = new Int32Array(size + INDEX_REGISTERS);
    this.mask = size - 1;
    this.indexWords = design.isMilitary ? INDEX_WORDS : size;
    const { wiredFirst, wiredLength } = design;
    this.state = stateOf({
      words: arrayLike(this.words, bits(30)),
      hidden: arrayLike<Int32Array>(new Int32Array(wiredLength), bits(30)),
      readOnlyFrom: oneOf(wiredFirst),
      readOnlyTo: oneOf(0, wiredFirst + wiredLength),
    });
  }

  get isWiredIn(): boolean {
    return this.state.readOnlyTo > 0;
  }

  read(address: number): number {
    return this.words[address & this.mask]!;
  }

  write(address: number, word: number): void {
    const at = address & this.mask;
    if (at < this.state.readOnlyTo && at >= this.state.readOnlyFrom) return;
    this.words[at] = word;
    if (this.watch.isArmed) this.watch.note(at);
  }

  /** B0 reads as zero. */
  index(b: number): number {
    return b === 0 ? 0 : this.words[this.indexWords + b]! & HALF;
  }

  setIndex(b: number, value: number): void {
    if (b === 0) return;
    this.words[this.indexWords + b] = value & HALF;
    if (this.watch.isArmed) this.watch.note(this.indexWords + b);
  }

  /** Puts a wired program in place of the core at the same addresses. */
  wireIn(program: readonly number[]): void {
    const { wiredFirst: first, wiredLength: length } = this.design;
    if (!this.isWiredIn) this.state.hidden.set(this.words.subarray(first, first + length));
    this.words.fill(0, first, first + length).set(program, first);
    this.state.readOnlyTo = first + length;
  }

  wireOut(): void {
    if (this.isWiredIn) this.words.set(this.state.hidden, this.design.wiredFirst);
    this.state.readOnlyTo = 0;
  }
}
