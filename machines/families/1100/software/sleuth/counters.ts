// The 32 location counters, the words made under each, and their tables of literals.
import type { Group, PlacedWord, Section } from '../linker/element.ts';
import type { Word } from './values.ts';

export class Counter {
  offset = 0;
  /** The lowest and one beyond the highest location that it has taken up. */
  first = Infinity;
  end = 0;
  group: Group | undefined;
  commonName = '';
  hasLitLine = false;
  readonly words: PlacedWord[] = [];
  readonly literals: Word[] = [];
  private readonly literalIndex = new Map<string, number>();

  constructor(readonly number: number) {}

  advance(count: number): void {
    if (count > 0) this.first = Math.min(this.first, this.offset);
    this.offset += count;
    this.end = Math.max(this.end, this.offset);
  }

  /** Moves without taking up the words between, and fixes the counter's origin at address 0. */
  position(offset: number): void {
    this.group = 'absolute';
    this.offset = offset;
    this.end = Math.max(this.end, offset);
  }

  /** Gives the literal's place in the table, which holds each only once. */
  addLiteral(words: readonly Word[]): number {
    const key = JSON.stringify(words.map(({ bits, relocations }) => [bits, relocations]));
    if (!this.literalIndex.has(key)) {
      this.literalIndex.set(key, this.literals.length);
      this.literals.push(...words);
    }
    return this.literalIndex.get(key)!;
  }

  section(): Section {
    const { number, end, literals } = this;
    const pool = literals.map(({ bits, relocations }, index) => ({
      offset: end + index,
      bits,
      relocations,
    }));
    return {
      counter: number,
      group: this.group ?? (number % 2 === 1 ? 'bank 1' : 'bank 2'),
      commonName: this.commonName,
      first: Math.min(this.first, end),
      end: end + literals.length,
      words: [...this.words, ...pool],
    };
  }
}

export class Counters {
  current = new Counter(0);
  private readonly all = new Map([[0, this.current]]);
  /** The counters that INFO lines have named, in their order. */
  private readonly named = new Set<number>();

  get(number: number): Counter {
    if (!this.all.has(number)) this.all.set(number, new Counter(number));
    return this.all.get(number)!;
  }

  select(number: number): void {
    this.current = this.get(number);
  }

  assign(number: number, group: Group, commonName: string): void {
    Object.assign(this.get(number), { group, commonName });
    this.named.add(number);
  }

  inOrder(): Counter[] {
    const numbers = [...this.all.keys()].toSorted((one, other) => one - other);
    return [...new Set([...this.named, ...numbers])].map((number) => this.get(number));
  }
}
