// What the workbench is told about a machine. Numbers that are shown come as text in its radix.
import type { Diagnostic } from '../core/assembly.ts';
import type { Latency } from '../core/drum-meter.ts';
import type { SourceLanguage, Syntax } from '../core/language.ts';

/** An address, and what the program's source says of it. */
export interface Site {
  readonly address: number;
  readonly label: string;
  readonly symbol: string | null;
  readonly line: number | null;
  /** The line as it was written, and without its padding. */
  readonly source: string | null;
  readonly statement: string | null;
}

export interface CodeRow extends Site {
  readonly words: string;
  readonly text: string;
}

export interface StorageWord extends Pick<Site, 'address' | 'label' | 'symbol'> {
  readonly value: string;
  readonly characters: string;
}

/** The stretch of storage that the dump shows. It begins at a round address. */
export interface StoragePage {
  readonly asked: number;
  readonly isDecimal: boolean;
  /** Addresses of the pages on either side, as the operator would type them. */
  readonly earlier: string | null;
  readonly later: string | null;
}

export interface TraceRow extends CodeRow {
  /** The instructions done before this one. */
  readonly count: number;
  /** The mechanisms that began a motion, as "printer prints". */
  readonly operations: readonly string[];
}

export interface ProfileRow extends CodeRow {
  readonly executions: number;
  /** Nanoseconds. */
  readonly time: number;
}

export interface Profile {
  /** How many of the latest instructions it covers. */
  readonly instructions: number;
  readonly time: number;
  /** The longest first. */
  readonly rows: readonly ProfileRow[];
}

export interface LatencyRow extends Latency {
  readonly code: CodeRow;
}

export interface VariableRow {
  readonly name: string;
  /** An array's bounds, in their brackets. */
  readonly shape: string;
  readonly type: string;
  /** A scalar has one. */
  readonly elements: readonly (readonly [name: string, value: string])[];
  readonly hasMore: boolean;
}

/** The innermost of the user's compiled procedures that is active. */
export interface ProcedureView {
  readonly name: string;
  /** Its statement in hand and then those of its callers, each as "file:line: text". */
  readonly places: readonly string[];
  readonly variables: readonly VariableRow[];
}

export interface Inspection {
  /** The program can be stepped by statement. */
  readonly isCompiled: boolean;
  readonly procedure: ProcedureView | null;
  readonly registers: readonly (readonly [name: string, value: string])[];
  readonly code: readonly CodeRow[];
  readonly storage: readonly StorageWord[];
  readonly storagePage: StoragePage;
  readonly next: Site;
  readonly breakpoints: readonly Site[];
  readonly watchpoints: readonly Site[];
  readonly programName: string | null;
  readonly symbols: readonly string[];
}

export interface SourceCheck {
  /** The id of the language that it was taken to be in. */
  readonly language: string;
  readonly diagnostics: readonly Diagnostic[];
  /** The first address of each line that has one. */
  readonly addresses: readonly (readonly [line: number, address: string])[];
  readonly symbols: readonly string[];
}

/** Where the machine is in its history, in instructions. */
export interface Timeline {
  readonly first: number;
  readonly count: number;
  readonly last: number;
  readonly isPaused: boolean;
}

export interface LanguageHelp extends Pick<
  SourceLanguage,
  'id' | 'kind' | 'extensions' | 'syntax'
> {
  readonly starter: string;
}

export interface Help {
  /** Markdown from docs/, the machine's own page first. */
  readonly pages: readonly { readonly file: string; readonly text: string }[];
  readonly languages: readonly LanguageHelp[];
  /** These two are the first language's. */
  readonly syntax: Syntax;
  readonly starter: string;
  /** The form of each operator command. */
  readonly usages: readonly string[];
}
