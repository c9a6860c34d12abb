// Reading a file a line at a time, in memory that does not depend on what the lines hold.
import { expandTabs, LINE_END, TAB_STOP } from './text.ts';

/**
 * One line, in parts. A file may be all one line, and every operation on a string of that length
 * would copy it.
 */
export type LineParts = readonly string[];

/** The length that the line would have with its tabs expanded. */
export function expandedLength(line: LineParts): number {
  let column = 0;
  for (const part of line) {
    for (let index = 0; index < part.length; index++)
      column += part[index] === '\t' ? TAB_STOP - (column % TAB_STOP) : 1;
  }
  return column;
}

export function expandedText(line: LineParts): string {
  return line.reduce((text, part) => text + expandTabs(part, text.length), '');
}

export function withoutTrailingBlanks(line: LineParts): LineParts {
  const last = line.findLastIndex((part) => part.trimEnd() !== '');
  return last < 0 ? [] : [...line.slice(0, last), line[last]!.trimEnd()];
}

export function startOf(line: LineParts, length: number): string {
  return line.reduce((start, part) => start + part.slice(0, length - start.length), '');
}

/**
 * Each line of the pieces, and what ended it. The last has no ending, and may be empty.
 * `lineEnd` must have no groups.
 */
export function* endedLines(
  pieces: Iterable<string>,
  lineEnd: RegExp,
): Generator<[line: LineParts, ending: string]> {
  const endings = new RegExp(lineEnd, 'g');
  let line: string[] = [];
  for (const piece of pieces) {
    let start = 0;
    for (const { 0: ending, index } of piece.matchAll(endings)) {
      if (index > start) line.push(piece.slice(start, index));
      yield [line, ending];
      line = [];
      start = index + ending.length;
    }
    if (start < piece.length) line.push(piece.slice(start));
  }
  yield [line, ''];
}

/** As `splitLines`, a line at a time. */
export function* linesOf(pieces: Iterable<string>): Generator<LineParts> {
  for (const [line, ending] of endedLines(pieces, LINE_END))
    if (ending || line.length > 0) yield line;
}
