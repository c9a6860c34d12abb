import { Symbols } from '../../../../languages/assembly/9000/symbols.ts';

const SYMBOL_LENGTH = 4;

export interface External {
  /** The external symbol identification; the element's own is 1. */
  readonly esid: number;
  readonly sign: 1 | -1;
}

export interface Value {
  readonly value: number;
  /** Relocatable terms added, less those subtracted: 0 is absolute and 1 relocatable. */
  readonly relocation: number;
  readonly externals: readonly External[];
  readonly length: number;
}

export function absolute(value: number, length = 1): Value {
  return { value, relocation: 0, externals: [], length };
}

export function isAbsolute({ relocation, externals }: Value): boolean {
  return relocation === 0 && externals.length === 0;
}

/** Only the first four characters of a symbol count. */
export function symbolName(spelling: string): string {
  return spelling.slice(0, SYMBOL_LENGTH);
}

export type SymbolTable = Symbols<Value>;

export function newSymbolTable(): SymbolTable {
  return new Symbols(SYMBOL_LENGTH, absolute(0));
}
