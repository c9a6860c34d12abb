// One line of source: a location, an operation, its operands, and a comment.

export interface Token {
  readonly text: string;
  /** From 1. */
  readonly column: number;
}

export class SourceError extends Error {
  constructor(
    readonly column: number,
    message: string,
  ) {
    super(message);
  }
}

export class Statement {
  readonly location: Token | undefined;
  readonly operation: Token | undefined;
  /** The operands, and after them the words of the comment. */
  private readonly rest: readonly Token[];

  /** An asterisk in column 1, or a period standing alone, makes the rest of the line a comment. */
  constructor(
    readonly line: number,
    readonly text: string,
  ) {
    const found = text.startsWith('*') ? [] : [...text.matchAll(/'[^']*'|\S+/g)];
    const end = found.findIndex(([word]) => word === '.');
    const tokens = found
      .slice(0, end < 0 ? undefined : end)
      .map((match) => ({ text: match[0], column: match.index + 1 }));
    this.location = tokens[0]?.column === 1 ? tokens.shift() : undefined;
    this.operation = tokens.shift();
    this.rest = tokens;
  }

  get hasOperands(): boolean {
    return this.rest.length > 0;
  }

  operand(index: number, what: string): Token {
    const token = this.rest[index];
    if (token) return token;
    throw new SourceError(this.text.length + 1, `${this.operation?.text} needs ${what}`);
  }
}
