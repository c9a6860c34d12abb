// The words of a program as they are placed, and what has gone wrong with them.
import type { Diagnostic } from '../../../../core/assembly.ts';
import { attempt, SourceError } from '../../../../languages/diagnostics.ts';
import type { Design } from '../../processor/designs.ts';
import { HALF } from '../../processor/word.ts';
import { octal } from '../../../../basics/words.ts';
import type { Scope } from './operands.ts';
import { Symbols } from './symbols.ts';

/** ORG can go back, so storage alone does not bound the words of a source. */
const MOST_WORDS = 4 * (HALF + 1);

export interface Item {
  readonly line: number;
  readonly address: number;
  readonly length: number;
  /** It is part of what TYPET and TYPE-DEC put behind the program. */
  readonly isAppended: boolean;
  /** Called in the second pass, when every name is known. */
  readonly make: () => readonly number[];
  words: readonly number[];
}

export class Program {
  readonly symbols = new Symbols();
  readonly channels = new Map<string, string>();
  readonly items: Item[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** The line in hand, and in appended statements the column to blame. */
  place: { readonly line: number; readonly column?: number } = { line: 1 };
  private wordCount = 0;

  /** The equipment's usual channels have names, which MEANS can change. */
  constructor(
    readonly design: Design,
    public here: number,
  ) {
    for (const [name, channel] of Object.entries(design.usualCabling))
      this.channels.set(name.toUpperCase().replaceAll('O', '0'), `C${channel.toString(8)}`);
  }

  get scope(): Scope {
    const { design, symbols, channels, here, place } = this;
    return {
      design,
      symbols,
      channels,
      here,
      warn: (...what) => this.report('warning', place, ...what),
    };
  }

  get end(): number {
    return this.items.reduce((end, { address, length }) => Math.max(end, address + length), 0);
  }

  emit(length: number, make: Item['make']): void {
    const { here: address, place } = this;
    if (address + length > HALF + 1)
      throw new SourceError(1, `this would run past ${octal(HALF, 5)}, the end of storage`);
    if ((this.wordCount += length) > MOST_WORDS)
      throw new SourceError(1, `the program is over the limit of ${MOST_WORDS} words`);
    const isAppended = place.column !== undefined;
    const guarded = (): readonly number[] => this.attempt(place, make) ?? [];
    this.items.push({ line: place.line, address, length, isAppended, make: guarded, words: [] });
    this.here += length;
  }

  attempt<Result>(place: Program['place'], work: () => Result): Result | undefined {
    return attempt(
      work,
      ({ column, message }) => void this.report('error', place, column, message),
    );
  }

  report(
    severity: Diagnostic['severity'],
    place: Program['place'],
    column: number,
    message: string,
  ): void {
    this.diagnostics.push({
      severity,
      line: place.line,
      column: place.column ?? Math.max(1, column),
      message,
    });
  }
}
