// The location counters, the literal pools, and what has been put where.
import type { CardStatement } from '../../../../languages/assembly/9000/statement.ts';
import { Fixed } from '../../processor/storage.ts';
import { type Constant, MOST_STORAGE } from './constants.ts';
import type { Value } from './expressions.ts';

export const USUAL_ORIGIN = 0x400;

export class Layout {
  /** Empty in the program itself. */
  section = '';
  location = USUAL_ORIGIN;
  readonly image = new Map<number, number>();
  readonly lines = new Map<number, number>();
  private readonly counters = new Map<string, number>();
  private pool = new Map<string, Constant>();
  private poolNumber = 0;

  /** The first pass fills `literals` in, and the second reads it. */
  constructor(private readonly literals: Map<string, number>) {}

  get here(): Value {
    return { value: this.location, section: this.section };
  }

  enter(section: string): void {
    this.counters.set(this.section, this.location);
    this.section = section;
    this.location = this.counters.get(section) ?? 0;
  }

  align(alignment: number): void {
    this.location = Math.ceil(this.location / alignment) * alignment;
  }

  /** Moves on by `size`, loading the bytes unless this is a dummy section. */
  place(statement: CardStatement, size: number, bytes: readonly number[]): void {
    const { location } = this;
    this.location += size;
    if (this.location > MOST_STORAGE) {
      if (location <= MOST_STORAGE && size > 0)
        statement.flag('L', statement.operationIndex, 'the program runs past 128K');
      return;
    }
    if (this.section !== '' || bytes.length === 0) return;
    if (location < Fixed.CAW + 4 && this.location > Fixed.CAW) {
      statement.flag('L', statement.operationIndex, 'the loader needs the CAW, at 2C');
    }
    bytes.forEach((byte, offset) => this.image.set(location + offset, byte));
    this.lines.set(location, statement.sourceLine);
  }

  /** Literals that are written alike share a place, unless they depend on where they stand. */
  addressOfLiteral(spelling: string, constant: Constant): number {
    // One such as X'12345678' may well be loaded as a word.
    const alignment = Math.max(constant.alignment, 2 - (constant.size % 2));
    this.pool.set(spelling, { ...constant, alignment });
    return this.literals.get(`${this.poolNumber} ${spelling}`) ?? 0;
  }

  /** The most strictly aligned come first, so that there are no gaps. */
  placeLiterals(statement: CardStatement): void {
    const sorted = [...this.pool].toSorted(([, a], [, b]) => b.alignment - a.alignment);
    for (const [spelling, { alignment, size, bytes }] of sorted) {
      this.align(alignment);
      this.literals.set(`${this.poolNumber} ${spelling}`, this.location);
      this.place(statement, size, bytes);
    }
    this.pool = new Map();
    this.poolNumber++;
  }
}
