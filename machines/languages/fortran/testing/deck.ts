// Lets a test write FORTRAN without counting columns.
import { compileFortran } from '../compiler.ts';

/** Statements stand between semicolons or on lines of their own. A leading `&` continues one. */
export function deck(text: string): string[] {
  return text
    .trim()
    .split(/\s*(?:\n|; )\s*/)
    .map((statement) => {
      if (statement.startsWith('&')) return `     ${statement}`;
      const [, label, rest] = /^(?:(\d+) )?(.*)/.exec(statement);
      return `${(label ?? '').padStart(5)} ${rest}`;
    });
}

/** Each diagnostic as `line:column message`, a warning's with `?` before its message. */
export function complaints(lines: readonly string[], options = {}): string[] {
  return compileFortran(lines, { standard: 77, ...options }).diagnostics.map(
    ({ line, column, severity, message }) =>
      `${line}:${column} ${severity === 'warning' ? '?' : ''}${message}`,
  );
}
