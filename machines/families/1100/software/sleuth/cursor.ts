// A place in a statement, and the means to flag what is wrong there.
import { type Place, SourceError } from '../../../../languages/diagnostics.ts';
import { placeIn } from '../../../../languages/assembly/source.ts';
import { Scanner } from '../../../../languages/assembly/scanner.ts';
import { externalIn, isFloating, type Value } from './values.ts';
import type { Pass } from './pass.ts';
import type { Complain, Flag } from './flags.ts';
import type { Subfield } from './scope.ts';
import type { Statement } from './source.ts';

export class Cursor extends Scanner {
  /** The parentheses that it is inside. */
  protected open = 0;

  constructor(
    readonly pass: Pass,
    readonly statement: Statement,
  ) {
    super(statement.text);
  }

  get isAtLineEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** A closing parenthesis ends the fields of a line that stands in a literal. */
  get isAtFieldEnd(): boolean {
    return this.isAtEnd || (this.next === ')' && this.open > 0);
  }

  /** The character after the parenthesis that closes the one here, or undefined if none does. */
  afterParentheses(): string | undefined {
    const { text } = this;
    let depth = 0;
    let isQuoted = false;
    for (let index = this.index; index < text.length; index++) {
      if (text[index] === "'") isQuoted = !isQuoted;
      else if (!isQuoted && text[index] === '(') depth++;
      else if (!isQuoted && text[index] === ')' && --depth === 0) return text[index + 1] ?? ' ';
    }
    return undefined;
  }

  place(at = this.index): Place {
    return placeIn(this.statement, at);
  }

  complainAt(at: number): Complain {
    return (flag, message) => this.pass.report(flag, this.place(at), message);
  }

  /** A comment may follow the last subfield that is needed, but only after a blank. */
  warnOfRest(): void {
    const rest = this.isAtFieldEnd ? undefined : this.sees(/\S+/y);
    if (rest) this.warn(this.index, `"${rest}" is more than the operation takes, and is ignored`);
  }

  warn(at: number, message: string): void {
    this.pass.report('E', this.place(at), message, 'warning');
  }

  bad(flag: Flag, message: string, at = this.index): SourceError {
    const { line, column } = this.place(at);
    return new SourceError(column, message, flag, line);
  }

  /** A number that the first pass must know, as the operand of a directive is. */
  known({ value, at }: Subfield, least: number, greatest: number, what: string): number {
    const complain = this.complainAt(at);
    if (!this.isSettled(value, at)) return Math.max(0, least);
    if (isFloating(value)) return complain('E', `${what} must be a whole number`) ?? least;
    if (value.number >= least && value.number <= greatest) return Number(value.number);
    complain('E', `${what} must be from ${least} to ${greatest}, not ${value.number}`);
    return Math.max(0, least);
  }

  /** A FUNC makes no words, so it is free to act on labels that come later. */
  isSettled(value: Value, at: number): boolean {
    const name = externalIn(value) ?? (this.pass.isInFunction ? undefined : value.unsettled);
    if (name) this.complainAt(at)('U', `${name} must be defined before it is used here`);
    return name === undefined;
  }
}
