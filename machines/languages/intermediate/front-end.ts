// What every compiler's front end gives to a code generator.
import type { Diagnostic } from '../../core/assembly.ts';
import type { Procedure } from './form.ts';

export interface FrontEndOptions {
  /** Subscripts are checked as the program runs. */
  readonly isChecked?: boolean;
  /** The lines of another source, for a language that can include one. */
  readonly include?: (name: string) => readonly string[] | undefined;
}

export interface Module {
  /** Not fit to be generated if any diagnostic is an error. */
  readonly procedures: readonly Procedure[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Takes the text of each card. It never throws, whatever the source. */
export type FrontEnd = (lines: readonly string[], options: FrontEndOptions) => Module;
