// How a translator gives up on a statement, and the diagnostics that all of them make.
import type { Diagnostic } from '../core/assembly.ts';

export type Place = Pick<Diagnostic, 'line' | 'column'>;

/** A mistake that ends the work on one statement. */
export class SourceError extends Error {
  constructor(
    /** From 1. */
    readonly column: number,
    message: string,
    /** Its mark in the listing. */
    readonly flag = 'E',
    /** Given only where the statement in hand does not tell it. */
    readonly line?: number,
  ) {
    super(message);
  }
}

/** Gives what `work` gives, or else what `recover` makes of its SourceError. */
export function attempt<Result, Otherwise>(
  work: () => Result,
  recover: (error: SourceError) => Otherwise,
): Result | Otherwise {
  try {
    return work();
  } catch (error) {
    if (error instanceof SourceError) return recover(error);
    throw error;
  }
}

export function errorAt(line: number, column: number, message: string): Diagnostic {
  return { line: Math.max(1, line), column, severity: 'error', message };
}

export function warningAt(line: number, column: number, message: string): Diagnostic {
  return { ...errorAt(line, column, message), severity: 'warning' };
}

export function followsEnd(line: number, noun: 'card' | 'line'): Diagnostic {
  return warningAt(line, 1, `this ${noun} and the rest follow END, and are not assembled`);
}

/** A loop or a generator would otherwise repeat its errors. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [JSON.stringify(each), each])).values()];
}

export function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((one, other) => one.line - other.line || one.column - other.column);
}
