// Lets a test write FORTRAN without counting columns.
import { compileFortran } from '../compiler.ts';

/** Statements stand between semicolons or on lines of their own. A leading `&` continues one, as a long one is. */
export function deck(text: string): string[] {
  return text
    .trim()
    .split(/\s*(?:\n|; )\s*/)
    .flatMap((statement) => {
      if (statement.startsWith('&')) return `     ${statement}`;
      const [, label, rest] = /^(?:(\d+) )?(.*)/.exec(statement);
      return (rest.match(/.{1,66}/g) ?? ['']).map(
        (field, index) => (index ? '     &' : `${(label ?? '').padStart(5)} `) + field,
      );
    });
}

/** Each diagnostic as `line:column message`, a warning's with `?` before its message. */
export function complaints(lines: readonly string[], options = {}): string[] {
  return compileFortran(lines, { standard: 77, ...options }).diagnostics.map(
    ({ line, column, severity, message }) =>
      `${line}:${column} ${severity === 'warning' ? '?' : ''}${message}`,
  );
}
