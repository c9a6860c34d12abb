import type { Statement } from './statement.ts';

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

interface Definition {
  readonly value: Value;
  readonly statement: Statement;
  readonly spelling: string;
  /** The line of a second definition. */
  repeatedAt?: number;
}

/** Only the first four characters of a symbol count. */
export function symbolName(spelling: string): string {
  return spelling.slice(0, SYMBOL_LENGTH);
}

export class SymbolTable {
  private readonly definitions = new Map<string, Definition>();

  /** Both passes call this; the first definition of a name stands. */
  define(spelling: string, index: number, value: Value, statement: Statement): void {
    if (!/^[A-Z][A-Z0-9?]*$/.test(spelling)) {
      const rule = 'a label is a letter followed by letters or digits';
      return statement.flag('E', index, `"${spelling}" cannot be a label: ${rule}`);
    }
    const name = symbolName(spelling);
    if (name !== spelling) statement.warn(index, `only four characters of ${spelling} count`);
    const first = this.definitions.get(name);
    if (!first) this.definitions.set(name, { value, statement, spelling });
    else if (first.statement !== statement) {
      first.repeatedAt ??= statement.sourceLine;
      statement.flag(
        'O',
        index,
        `${name} is already defined on line ${first.statement.sourceLine}`,
      );
    } else if (first.repeatedAt) {
      statement.flag('D', index, `${name} is defined again on line ${first.repeatedAt}`);
    }
  }

  /** With `isNeededNow` the value shapes storage, so it must have been defined above. */
  use(spelling: string, index: number, statement: Statement, isNeededNow: boolean): Value {
    const name = symbolName(spelling);
    const definition = this.definitions.get(name);
    if (!definition) {
      statement.flag('U', index, `${spelling} is not defined`);
      return absolute(0);
    }
    if (isNeededNow && definition.statement.line >= statement.line) {
      statement.flag(
        'O',
        index,
        `${spelling} must be defined before ${statement.operation} uses it`,
      );
      return absolute(0);
    }
    if (definition.repeatedAt) statement.flag('D', index, `${name} is defined more than once`);
    if (spelling !== definition.spelling) {
      statement.warn(index, `${spelling} is taken as ${definition.spelling}`);
    }
    return definition.value;
  }

  values(): Map<string, number> {
    return new Map([...this.definitions].map(([name, { value }]) => [name, value.value]));
  }
}
