// Tells an ALGOL program by its first symbols, and parts it from its data.
import { Faults } from '../faults.ts';
import { tokensOf } from './lexer.ts';
import { spellingOf } from './spellings.ts';

const LINES_SAMPLED = 400;
const STATEMENT_COLUMNS = 72;
const SEQUENCED = /^.{72}[A-Z\d ]{0,7}\d *$/;
const SEPARATOR = /^\s*(?:[;.]|@\w+.*)?\s*$/;

/** Cards whose last eight columns are numbered all through. */
export function withoutSequence(lines: readonly string[]): readonly string[] {
  const [first, second] = lines.filter((line) => line.trim());
  if (![first, second].every((line) => SEQUENCED.test(line ?? ''))) return lines;
  return lines.map((line) => (SEQUENCED.test(line) ? line.slice(0, STATEMENT_COLUMNS) : line));
}

/** An assembler's first label may be BEGIN, but its source has no statement of ALGOL's. */
export function isAlgol(lines: readonly string[]): boolean {
  const sample = withoutSequence(lines.slice(0, LINES_SAMPLED)).map((line) => line.slice(0, 1000));
  const kinds = tokensOf(sample, new Faults()).tokens.map(({ kind }) => kind);
  if (kinds[kinds[1] === ':' ? 2 : 0] !== 'begin') return false;
  const text = sample.join('\n');
  const isMarked = spellingOf(text).name !== 'reserved';
  const hasCall = /^\W*begin\s+[a-z]\w* ?\(/i.test(text);
  // A period and a blank begin an assembler's remark.
  return isMarked || hasCall || kinds.includes(':=') || text.replace(/\. .*/g, '').includes(';');
}

/** The index of the first line of data, behind a program of so many lines. */
export function dataStart(lines: readonly string[], lineCount: number): number {
  let first = lineCount;
  while (first < lines.length && SEPARATOR.test(lines[first]!)) first++;
  return first;
}

/** An end too many would otherwise turn the rest of a program into data. */
export function looksLikeProgram(lines: readonly string[], rest: readonly string[]): boolean {
  const end = spellingOf(lines.join('\n')).patternOf('end');
  const text = rest.join('\n');
  return (
    new RegExp(end, 'i').test(text) &&
    (/:=|;/.test(text) || new RegExp(`^(?:${end})\\W*$`, 'i').test(text.trim()))
  );
}
