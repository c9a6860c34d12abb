import { counted } from '../basics/words.ts';
import { joinBytes } from './bytes.ts';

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

/** The same in pieces, which may be made only as they are asked for. They can be read once. */
export interface Streamed {
  readonly pieces: Iterable<Uint8Array>;
  readonly losses: readonly string[];
}

export function gathered({ pieces, losses }: Streamed): Written {
  return { bytes: joinBytes([...pieces]), losses };
}
