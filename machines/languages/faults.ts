// Where a mistake is, and the collection of those found in one source.
import type { Diagnostic } from '../core/assembly.ts';
import { attempt, errorAt, type Place, SourceError, warningAt } from './diagnostics.ts';

export interface Spot extends Place {
  /** Added to a message: an included line's own place, or what is odd about the card. */
  readonly note?: string;
  /** The line and column are those of the INCLUDE statement. */
  readonly isIncluded?: boolean;
}

function noted(at: Spot, message: string): string {
  return at.note ? `${message} (${at.note})` : message;
}

export function fail(at: Spot, message: string): never {
  throw new SourceError(at.column, noted(at, message), 'E', at.line);
}

/** Gives up on a statement because of a mistake that has been reported already. */
export function abandon(): never {
  throw new SourceError(1, '');
}

const MOST_OF_A_SEVERITY = 100;
/** Steps of expansion, by INCLUDE, DATA and statement functions, beyond the source's own size. */
const SPARE_STEPS = 400_000;

export class Faults {
  readonly diagnostics: Diagnostic[] = [];
  readonly #counts = { error: 0, warning: 0 };
  #steps: number;

  constructor(characters = 0) {
    this.#steps = SPARE_STEPS + characters;
  }

  get hasErrors(): boolean {
    return this.#counts.error > 0;
  }

  /** There is no use in going on. */
  get isHopeless(): boolean {
    return this.#counts.error > MOST_OF_A_SEVERITY || this.#steps < 0;
  }

  error(at: Spot, message: string): void {
    this.#add(errorAt(at.line, at.column, noted(at, message)));
  }

  warn(at: Spot, message: string): void {
    this.#add(warningAt(at.line, at.column, noted(at, message)));
  }

  /** Whether the work was done without a mistake. */
  guard(work: () => void): boolean {
    if (this.isHopeless) return false;
    return attempt(
      () => (work(), true),
      ({ line = 1, column, message }) => {
        if (message) this.#add(errorAt(line, column, message));
        return false;
      },
    );
  }

  /** Any more messages would only follow from the last. */
  giveUp(): void {
    this.#steps = -1;
  }

  spend(at: Spot, steps = 1): void {
    this.#steps -= steps;
    if (this.#steps < 0) fail(at, 'the program expands here to far more than storage could hold');
  }

  #add(diagnostic: Diagnostic): void {
    const count = ++this.#counts[diagnostic.severity];
    if (count <= MOST_OF_A_SEVERITY) this.diagnostics.push(diagnostic);
    else if (count === MOST_OF_A_SEVERITY + 1) {
      const message = `there are over ${MOST_OF_A_SEVERITY} ${diagnostic.severity}s; no more are shown`;
      this.diagnostics.push({ ...diagnostic, message });
    }
  }
}
