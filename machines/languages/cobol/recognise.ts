// Tells COBOL from other sources and from data, and finds the data behind a program.
const HEADING = /^.{0,6}\s*(?:(?:IDENTIFICATION|ID)\s+DIVISION|PROGRAM-ID)\s*(?:\.|$)/i;
const END_OF_PROGRAM = /^(?:.{6} )?\s*END\s+PROGRAM\b/i;
const COMMENT = /^.{6}[*/]|^\s*\*>/;
const LINES_SAMPLED = 500;
const WIDEST = 200;

function isHeading(line: string): boolean {
  return !COMMENT.test(line) && !/^[C*]/i.test(line) && HEADING.test(line.slice(0, WIDEST));
}

export function isCobol(lines: readonly string[]): boolean {
  return lines.slice(0, LINES_SAMPLED).some(isHeading);
}

/** The number of lines that are source. What follows END PROGRAM is data, unless it is more COBOL. */
export function sourceLength(lines: readonly string[]): number {
  const end = lines.findIndex((line) => END_OF_PROGRAM.test(line.slice(0, WIDEST))) + 1;
  const rest = lines.slice(end);
  const isData =
    end > 0 && !isCobol(rest) && rest.some((line) => line.trim() !== '' && !COMMENT.test(line));
  return isData ? end : lines.length;
}
