// The listing's error flags (the guide's appendix B), and the diagnostics that explain them.
import { type Place, SourceError } from '../../../../languages/diagnostics.ts';

/** Duplicate, expression, instruction, levels, relocation, truncation, undefined, indexing. */
export type Flag = 'D' | 'E' | 'I' | 'L' | 'R' | 'T' | 'U' | 'X';

/** Flags the place that was being read. It gives nothing, so that `??` can supply a stand-in. */
export type Complain = (flag: Flag, message: string) => undefined;

/** A limit has been passed, and the whole statement is given up. */
export function runaway({ line, column }: Place, message: string): SourceError {
  return new SourceError(column, message, 'L', line);
}
