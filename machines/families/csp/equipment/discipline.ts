// A message discipline word: one state of the machine that a line runs, a character at a time.
import { field } from '../processor/storage.ts';

/** The flags of word 0. Their order is ours, since the manual has lost the figure. */
// prettier-ignore
export const enum Mdw {
  Inserts, HasParity, IsEven, BlocksUnmatched, Duplicates, UsesSpecial, AllowsChange, TurnsRound,
}

/** By the M field: which of the six matches are not stored, as a digit for each. */
const BLOCKED = ' 6 1 16 12 56 123 234 345 456 1234 2345 3456 12345 23456 123456'.split(' ');

export interface Jump {
  readonly x: number;
  readonly terminates: boolean;
  readonly interrupts: boolean;
}

export class Discipline {
  private readonly first: number;

  /** Word 0, and then its compare words. */
  constructor(private readonly words: readonly number[]) {
    this.first = words[0]!;
  }

  static compareWordsAfter(first: number): number {
    return field(first, 8, 2);
  }

  get list(): number {
    return field(this.first, 12, 2);
  }

  get insertedCharacter(): number {
    return field(this.first, 16, 8);
  }

  has(flag: Mdw): boolean {
    return field(this.first, flag) === 1;
  }

  /** The number of the first compare character that is this one, from 1; or 0. */
  match(character: number): number {
    const compared = this.words.slice(1).flatMap((word) => [field(word, 0, 8), field(word, 8, 8)]);
    return compared.indexOf(character) + 1;
  }

  blocks(match: number): boolean {
    if (match === 0) return this.has(Mdw.BlocksUnmatched);
    return BLOCKED[field(this.first, 19, 4)]!.includes(String(match));
  }

  /** `isFlagged` is the top bit of an output byte, and `isExhausted` a length that has run out. */
  jump(match: number, isFlagged: boolean, isExhausted: boolean): Jump | undefined {
    const { first, words } = this;
    if (match > 0) {
      const [word, at] = [words[Math.ceil(match / 2)]!, match % 2 === 1 ? 16 : 24];
      const interrupts = match >= 7 - field(first, 16, 3);
      return { x: field(word, at + 1, 7), terminates: field(word, at) === 1, interrupts };
    }
    const isTaken = [isFlagged && words.length === 1, true, isExhausted, true][field(first, 10, 2)];
    if (!isTaken) return undefined;
    const [terminates, interrupts] = [field(first, 24) === 1, field(first, 15) === 1];
    return { x: field(first, 25, 7), terminates, interrupts };
  }
}
