// A statement and its fields. The letter O and the digit 0 are one character, except in text.
import { SourceError } from '../../../../languages/diagnostics.ts';
import type { Field } from '../../../../languages/assembly/source.ts';

export type Warn = (column: number, message: string) => void;

export interface Token extends Field {
  /** The text as it is compared. */
  readonly key: string;
}

export function fold(text: string): string {
  return text.replaceAll('O', '0');
}

export function tokenOf(text: string, column: number): Token {
  return { text, key: fold(text), column };
}

export interface Statement {
  readonly line: number;
  readonly label?: Token | undefined;
  /** From the operator to the end of the line, or on tape to the next tab. */
  readonly rest: Token;
  /** On tape, what follows that tab. */
  readonly remark?: string | undefined;
}

/** These take the rest of the line, blanks and all. */
export function takesText(rest: string): boolean {
  return /^(FD|TYPET)[.*]/.test(rest);
}

/** Up to the first blank. */
export function bodyOf({ rest }: Statement): string {
  return /^\S*/.exec(rest.text)![0];
}

/** The first "." or "*" in a statement is its separator, so files of both kinds can be stacked. */
export function fieldsOf(statement: Statement): Token[] {
  const body = bodyOf(statement);
  let { column } = statement.rest;
  const fields = body.split(/[.*]/.exec(body)?.[0] ?? '.').map((text) => {
    column += text.length + 1;
    return tokenOf(text, column - text.length - 1);
  });
  while (fields.at(-1)?.text === '') fields.pop();
  return fields;
}

/** What follows the first `count` fields and their separators. */
export function textAfter({ rest }: Statement, fields: readonly Token[], count: number): Token {
  const last = fields[count - 1]!;
  const column = last.column + last.text.length + 1;
  return tokenOf(rest.text.slice(column - rest.column).trimEnd(), column);
}

/** The field at `index`, which must be there. */
export function required(fields: readonly Token[], index: number, what: string): Token {
  const field = fields[index];
  if (field?.text) return field;
  const last = fields[Math.min(index, fields.length) - 1]!;
  throw new SourceError(last.column + last.text.length, `${fields[0]!.text} needs ${what}`);
}

export function warnOfExtra(fields: readonly Token[], count: number, warn: Warn): void {
  const extra = fields[count];
  if (extra) warn(extra.column, `"${extra.text}" is one field too many, and is ignored`);
}
