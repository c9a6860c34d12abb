import type { Card } from '../media/cards/card.ts';
import type { PaperTape } from '../media/medium.ts';
import type { Listing } from '../media/paper/listing.ts';
import type { Scope } from './variables.ts';

export interface Diagnostic {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export interface Assembly {
  readonly diagnostics: readonly Diagnostic[];
  readonly listing: Listing;
  /** What the machine's own assembler would punch. */
  readonly object: readonly Card[];
  /** In place of cards, on a machine that loads from paper tape. It needs no loader in front. */
  readonly tape?: PaperTape;
  readonly symbols: ReadonlyMap<string, number>;
  /** The source line, from 1, of each instruction or constant, by its loaded address. */
  readonly lines?: ReadonlyMap<number, number>;
  /** The procedures that a compiler has made. */
  readonly scopes?: readonly Scope[];
}

export function errorsOf({ diagnostics }: Pick<Assembly, 'diagnostics'>): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

export function formatDiagnostic(file: string, diagnostic: Diagnostic): string {
  const { line, column, severity, message } = diagnostic;
  return `${file}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${message}`;
}
