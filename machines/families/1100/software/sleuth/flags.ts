// The listing's error flags (the guide's appendix B), and the diagnostics that explain them.
import type { Diagnostic } from '../../../../core/assembly.ts';
import type { Place } from './source.ts';

/** Duplicate, expression, instruction, levels, relocation, truncation, undefined, indexing. */
export type Flag = 'D' | 'E' | 'I' | 'L' | 'R' | 'T' | 'U' | 'X';

/** Flags the place that was being read. It gives nothing, so that `??` can supply a stand-in. */
export type Complain = (flag: Flag, message: string) => undefined;

/** The rest of the line cannot be read. */
export class BadLine extends Error {
  constructor(
    readonly flag: Flag,
    readonly place: Place,
    message: string,
  ) {
    super(message);
  }
}

/** A limit has been passed, and the whole statement is given up. */
export class Runaway extends BadLine {}

export interface Finding extends Diagnostic {
  /** The label, if this says no more than that it is not defined in this element. */
  readonly external?: string;
}
