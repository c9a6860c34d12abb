// A model's instruction set, and the languages that its programs can be written in.
import type { Card } from '../media/cards/card.ts';
import type { Medium } from '../media/medium.ts';
import type { Assembly } from './assembly.ts';
import type { StoredVariable } from './variables.ts';

/** A part of the coding form. Columns count from 1. */
export interface FormField {
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

export interface OperationHelp {
  readonly mnemonic: string;
  /** In the machine's own radix or characters. Empty for a directive. */
  readonly code: string;
  /** As they are written, such as "a,u,b,j". */
  readonly operands: string;
  readonly summary: string;
}

export function directiveHelp(
  rows: readonly (readonly [mnemonic: string, operands: string, summary: string])[],
): OperationHelp[] {
  return rows.map(([mnemonic, operands, summary]) => ({ mnemonic, code: '', operands, summary }));
}

/** Rows of "mnemonic | operands | summary". */
export function helpTable(table: string, codeOf = (_name: string): string => ''): OperationHelp[] {
  return table
    .trim()
    .split('\n')
    .map((row) => {
      const [mnemonic = '', operands = '', summary = ''] = row
        .split('|')
        .map((cell) => cell.trim());
      return { mnemonic, code: codeOf(mnemonic), operands, summary };
    });
}

/** Plain data, so that it can be sent to the window. */
export interface Syntax {
  readonly name: string;
  /** The usual columns, where the language is free form. */
  readonly form: readonly FormField[];
  /** The source of a regular expression that matches a line's comment. */
  readonly comment: string;
  /**
   * For a language that has no columns, and whose `form` is empty: the source of a regular
   * expression, for either case, whose groups are named comment, text, number and name. A match may
   * run over several lines. Its operations' `operands` are whole examples.
   */
  readonly freeTokens?: string;
  /** Made from the family's instruction table. */
  readonly instructions: readonly OperationHelp[];
  readonly directives: readonly OperationHelp[];
}

export interface Disassembled {
  /** A whole source line, with no label. What is no instruction becomes a constant. */
  readonly text: string;
  /** In addresses. */
  readonly length: number;
  /** It enters a subroutine, which comes back to this address. */
  readonly returnsTo?: number;
}

/** What an object program puts in storage. Words are as `Inspector.word` reads them. */
export type StorageImage = ReadonlyMap<number, number>;

/** How compiled programs use a machine's storage. */
export interface CompiledCode {
  readonly charactersInAWord: number;
  /** A card or a typed line that the runtime takes as the end of the data. */
  readonly endOfData: string;
  /**
   * Where each of the user's active procedures stands, the innermost first, with P at `address`.
   * The first one's `frame` is what its formulas mean by that.
   */
  callersOf(
    read: (address: number) => number,
    address: number,
  ): { address: number; frame: number }[];
  integerOf(word: number): number;
  wordOf(integer: number): number;
  /** It is given two words, whatever the type. */
  valueText(type: StoredVariable['type'], words: readonly number[]): string;
}

export interface InstructionSet {
  /** The notation that it disassembles into. */
  readonly syntax: Syntax;
  /** An address at which a few instructions can be assembled, and hundreds after it. */
  readonly usualOrigin: number;
  disassemble(read: (address: number) => number, address: number): Disassembled;
  /** The lines of a whole source, which assembles one disassembled line at `address`. */
  sourceAround(text: string, address: number): string[];
  /** Reads an object deck or tape, with or without its loader. Throws InputError if it is none. */
  readObject(object: Medium): StorageImage;
  /** A word in the machine's character code. */
  characters(word: number): string;
  readonly compiledCode?: CompiledCode;
}

export interface Source {
  readonly name: string;
  readonly cards: readonly Card[];
  /** The lines of a text file as they were typed, with what no card can hold. */
  readonly text?: readonly string[];
  /** The id of its language, if the user has named one. */
  readonly language?: string;
  /** The card code that it is punched in, if the user has named one. */
  readonly code?: string;
  /** The lines of another source, for a language that can include one. */
  readonly include?: (name: string) => readonly string[] | undefined;
}

export interface TranslationOptions {
  /** Subscripts are checked as the program runs. */
  readonly isChecked?: boolean;
  /** The program reads the keyboard in place of cards, and answers there. */
  readonly isAtTerminal?: boolean;
  /** On unless it is given as false. */
  readonly isOptimised?: boolean;
}

export interface SourceLanguage {
  /** What `--language` takes. */
  readonly id: string;
  /** An assembler takes its files as one stack of cards. A compiler takes each alone, as text. */
  readonly kind: 'assembler' | 'compiler';
  /** Sources are saved with the first, which also names the starter in the library. */
  readonly extensions: readonly string[];
  readonly syntax: Syntax;
  recognises(source: Source): boolean;
  /** The source's text, if it is not just what the model's card code makes of its cards. */
  linesOf?(source: Source): readonly string[];
  /** Whether a typed line may be one that it does not read, and whose characters need no punch. */
  mayPassOver?(line: string): boolean;
  translate(source: Source, options: TranslationOptions): Assembly;
}

export function assembler(
  id: string,
  syntax: Syntax,
  isSource: (cards: readonly Card[]) => boolean,
  assemble: (cards: readonly Card[], source: Source) => Assembly,
): SourceLanguage {
  return {
    id,
    kind: 'assembler',
    extensions: ['asm', 's'],
    syntax,
    recognises: ({ cards }) => isSource(cards),
    translate: (source) => assemble(source.cards, source),
  };
}
