import { counted } from '../core/words.ts';

const MOST_LISTED = 20;

/** Collects what could not be carried over, listing the first few and counting the rest. */
export class Problems {
  private readonly listed: string[] = [];
  count = 0;

  add(problem: string): void {
    if (this.count++ < MOST_LISTED) this.listed.push(problem);
  }

  list(): string[] {
    const unlisted = this.count - this.listed.length;
    if (unlisted === 0) return [...this.listed];
    return [...this.listed, `and ${counted(unlisted, 'more problem')}, ${this.count} in all`];
  }
}

/** A file ready to be written, and whatever its format could not hold. */
export interface Written {
  readonly bytes: Uint8Array;
  readonly losses: readonly string[];
}
