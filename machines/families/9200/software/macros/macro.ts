// A macro as the pass runs it, whether it came as source or from a compressed library.
import { SourceError } from '../../../../languages/diagnostics.ts';

/** Plain text, or something that the call supplies. */
export type Term =
  | string
  /** Parameter 0 is the operand of the NAME that was called. */
  | { readonly parameter: number }
  | { readonly variable: number }
  /** The turn that a DO loop is on. */
  | { readonly counter: number }
  | { readonly callLabel: true };

/** A term and the punctuation or operator after it. An operand is a list of these. */
export interface Token {
  readonly term: Term;
  readonly after: string;
}

export type Step =
  | {
      readonly kind: 'statement';
      readonly label: Term | undefined;
      readonly operation: string;
      readonly operand: readonly Token[];
      /** Where the operand begins on the card, from 0. */
      readonly operandIndex: number;
    }
  | { readonly kind: 'comment'; readonly text: string }
  | { readonly kind: 'set'; readonly variable: number; readonly value: readonly Token[] }
  /** Repeats the steps up to `end`, so many times. */
  | { readonly kind: 'do'; readonly counter: number; readonly times: readonly Token[]; end: number }
  | { readonly kind: 'goto'; target: number }
  | { readonly kind: 'error'; readonly message: string };

export interface Macro {
  /** Each name that calls it, with its parameter 0. */
  readonly names: ReadonlyMap<string, number>;
  readonly positionalCount: number;
  readonly keywords: readonly string[];
  /** If not, a call's label goes on the first statement generated. */
  readonly placesLabel: boolean;
  readonly steps: readonly Step[];
}

/** Set variables from this number up are global; those below start each call at 0. */
export const FIRST_GLOBAL = 50;
export const USUAL_OPERAND_INDEX = 12;

/** A fault in a macro or a call. `card` counts from 0 in the input. */
export function macroProblem(message: string, card?: number): SourceError {
  return new SourceError(1, message, 'E', card === undefined ? undefined : card + 1);
}
