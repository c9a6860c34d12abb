// One line of source: a location, an operation, its operands, and a comment.
import { SourceError } from '../../../../languages/diagnostics.ts';
import type { Diagnostic } from '../../../../core/assembly.ts';
import { type Field, SourceLine } from '../../../../languages/assembly/source.ts';

/** The manual puts brackets round what a program alters. Punched, they read as ¢ and !. */
function withoutBrackets({ text, column }: Field): Field {
  const inner = text.replace(/^[[¢]/, '');
  return { text: inner.replace(/[\]!]$/, ''), column: column + text.length - inner.length };
}

export class Statement extends SourceLine {
  readonly location: Field | undefined;
  readonly operation: Field | undefined;
  /** The operands, and after them the words of the comment. */
  private readonly rest: readonly Field[];

  /** An asterisk in column 1, or a period standing alone, makes the rest of the line a comment. */
  constructor(line: number, text: string, diagnostics?: Diagnostic[]) {
    super(line, text, diagnostics);
    const found = text.startsWith('*') ? [] : [...text.matchAll(/'[^']*'\S*|\S+/g)];
    const end = found.findIndex(([word]) => word === '.');
    const tokens = found
      .slice(0, end < 0 ? undefined : end)
      .map((match) => withoutBrackets({ text: match[0], column: match.index + 1 }));
    this.location = tokens[0]?.column === 1 ? tokens.shift() : undefined;
    this.operation = tokens.shift();
    this.rest = tokens;
  }

  get hasOperands(): boolean {
    return this.rest.length > 0;
  }

  operand(index: number, what: string): Field {
    const token = this.rest[index];
    if (token) return token;
    throw new SourceError(this.text.length + 1, `${this.operation?.text} needs ${what}`);
  }
}
