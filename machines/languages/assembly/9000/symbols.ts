import type { CardStatement } from './statement.ts';

const LENGTH_NAMES = { 4: 'four', 6: 'six' } as const;

interface Definition<Value> {
  readonly value: Value;
  readonly statement: CardStatement;
  readonly spelling: string;
  /** The line of a second definition. */
  repeatedAt?: number;
}

export class Symbols<Value extends { readonly value: number }> {
  private readonly definitions = new Map<string, Definition<Value>>();

  constructor(
    /** How many characters of a symbol count. */
    private readonly length: 4 | 6,
    /** What stands in for a symbol that cannot be used. */
    private readonly zero: Value,
  ) {}

  /** Both passes call this; the first definition of a name stands. */
  define(spelling: string, index: number, value: Value, statement: CardStatement): void {
    if (!/^[A-Z][A-Z0-9?]*$/.test(spelling)) {
      const rule = 'a label is a letter followed by letters or digits';
      return statement.flag('E', index, `"${spelling}" cannot be a label: ${rule}`);
    }
    const name = spelling.slice(0, this.length);
    if (name !== spelling)
      statement.warn(index, `only ${LENGTH_NAMES[this.length]} characters of ${spelling} count`);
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
  use(spelling: string, index: number, statement: CardStatement, isNeededNow: boolean): Value {
    const name = spelling.slice(0, this.length);
    const definition = this.definitions.get(name);
    if (!definition) {
      statement.flag('U', index, `${spelling} is not defined`);
      return this.zero;
    }
    if (isNeededNow && definition.statement.line >= statement.line) {
      statement.flag(
        'O',
        index,
        `${spelling} must be defined before ${statement.operation} uses it`,
      );
      return this.zero;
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
