// What each of the 1100's languages makes of a source, before the parts are collected.
import type { Assembly, Diagnostic } from '../../../core/assembly.ts';
import type { Scope } from '../../../core/variables.ts';
import type { Block } from '../../../languages/intermediate/form.ts';
import type { Address, Element } from './linker/element.ts';

export interface Relocatable {
  readonly element: Element;
  readonly labels: ReadonlyMap<string, Address>;
  readonly lines: readonly {
    readonly counter: number;
    readonly offset: number;
    readonly line: number;
  }[];
  /** Only a compiler gives these two. */
  readonly blocks?: readonly Block[];
  scope?(loaded: (address: Address) => number): Scope[];
}

/** A name that the part leaves to others, and what to say if none supplies it. */
export interface Want {
  readonly name: string;
  readonly diagnostic: Diagnostic;
}

/** Its `object` has only the data that goes behind the program. */
export interface Part extends Assembly {
  readonly relocatables: readonly Relocatable[];
  readonly wants: readonly Want[];
}

/** For the foot of a listing. */
export function notesOf(diagnostics: readonly Diagnostic[]): string[] {
  const notes = diagnostics.map(
    ({ line, column, message }) => `LINE ${line}, COLUMN ${column}: ${message.toUpperCase()}`,
  );
  return notes.length > 0 ? ['', ...notes] : [];
}
