// Tells FORTRAN from other text, and a program from the data cards behind it.
import { cleaned, isComment, isControlCard, statementsOf } from './cards.ts';
import { Faults } from '../faults.ts';
import { classify, HEADINGS, isAmong, type Kind } from './keywords.ts';
import { Scanner } from './scanner.ts';

/** So many lines that are not comments are enough to tell by. */
const SAMPLE = 300;
const LEFT_STATEMENT =
  /^ {0,4}(?:(?:program|subroutine|function|implicit|integer|real|logical|print|write|read|if|else|end|stop|return)\b|[a-z]\w* *=)/i;
const ONLY_IN_FORTRAN_90 =
  /^\s*(?:(?:integer|real|logical|character|complex|double|type)\b[^'"!]*::|(?:module|use) +[a-z]\w*\s*(?:$|,|!)|contains\s*$)|^[^!'"]{0,71}[,(=+*/-] *&\s*$/i;

/** The line, from 1, that shows a source to be in Fortran 90's free form, if it is. */
export function firstFreeFormLine(lines: readonly string[]): number | undefined {
  const texts = lines.map((line) => cleaned(line).slice(0, 132));
  const isCode = (text: string): boolean => !/^(?:[Cc*](?![a-z])|\s*!|\s*$)/i.test(text);
  const sure = texts.findIndex((text) => isCode(text) && ONLY_IN_FORTRAN_90.test(text));
  if (sure >= 0) return sure + 1;
  const left = texts.filter((text) => LEFT_STATEMENT.test(text)).length;
  const fixed = texts.filter((text) => /^(?:[ \d]{5} |\t)\s*\S/.test(text)).length;
  return left >= 2 && left * 2 > fixed
    ? texts.findIndex((text) => LEFT_STATEMENT.test(text)) + 1
    : undefined;
}

interface Glimpse {
  readonly kind: Kind;
  /** From 0. */
  readonly first: number;
  readonly last: number;
  readonly text: string;
}

function glimpsesOf(lines: readonly string[]): Glimpse[] {
  return statementsOf(lines, new Faults()).map((source) => {
    const scanner = new Scanner(source);
    const { line, column } = source.cards[0]!;
    const isAligned = column === 7 || lines[line - 1]!.includes('\t');
    const kind = isAligned ? classify(scanner, true) : 'unknown';
    return { kind, first: line - 1, last: source.cards.at(-1)!.line - 1, text: scanner.text };
  });
}

/** Shapes that no assembler, ALGOL or COBOL program has. */
const TELLING =
  /^(?:PROGRAM[A-Z][\w$]*(?:$|\()|SUBROUTINE[A-Z]|BLOCKDATA|[A-Z*\d]*FUNCTION[A-Z][\w$]*\(|FORMAT\(|(?:WRITE|READ)\([\w*]+[,)]|PRINT[*\d']|DIMENSION[A-Z].*\)$|COMMON\/|IMPLICIT|DO\d+,?[A-Z][\w$]*=|CONTINUE$|CALL[A-Z][\w$]*(?:$|\()|GOTO[\w(]|(?:INTEGER|REAL|LOGICAL|CHARACTER)[*A-Z]|DATA[A-Z].*\/$|IF\(|STOP\d*$|[A-Z][\w$(),]*=[^=;]+$)/;

function sampleOf(lines: readonly string[]): readonly string[] {
  let seen = 0;
  const end = lines.findIndex((line) => !isComment(line) && ++seen > SAMPLE);
  return end < 0 ? lines : lines.slice(0, end);
}

/** Free-form Fortran counts too, so that the compiler can say what is wrong with it. */
export function isFortran(lines: readonly string[]): boolean {
  const sample = sampleOf(lines);
  if (/^@[A-Z]/i.test(sample.find((line) => line.trim() !== '') ?? '')) return false;
  const isHeading = (line: string): boolean =>
    /^\s*(?:program|module|subroutine) +[a-z]\w*\s*(?:$|[(!])/i.test(line.slice(0, 132));
  const hasEnd = lines.some((line) =>
    /^\s*end(?: +(?:program|module|subroutine)\b.*)?\s*$/i.test(line.slice(0, 132)),
  );
  if (hasEnd && sample.some(isHeading) && firstFreeFormLine(sample)) return true;
  const glimpses = glimpsesOf(sample.slice(0, splitData(sample).source));
  const known = glimpses.filter(({ kind }) => kind !== 'unknown');
  const telling = known.filter(({ text }) => TELLING.test(text.slice(0, 200)));
  const isProgram =
    known.some(({ kind }) => kind === 'END') || telling.some(({ kind }) => kind !== 'assignment');
  return (
    isProgram &&
    known.length >= glimpses.length / 2 &&
    telling.length >= Math.max(1, 0.15 * glimpses.length)
  );
}

/** Cards that stood between a program and its data, under one system or another. */
const SEPARATOR =
  /^(?:[$*] *(?:DATA|ENTRY|GO|RUN|EXECUTE|EOR|XEQ)\s*$|\$(?:DATA|ENTRY)\b|@XQT\b|\/\*|\/\/\S*SYSIN\b)/i;

/** Whether the statements from `start` on are another program unit. */
function beginsUnit(glimpses: readonly Glimpse[], start: number): boolean {
  const { kind } = glimpses[start]!;
  if (isAmong(HEADINGS, kind) && kind !== 'PROGRAM') return true;
  let known = 0;
  for (let index = start; index < glimpses.length; index++) {
    if (glimpses[index]!.kind === 'END') return known >= (index - start) / 2;
    if (glimpses[index]!.kind !== 'unknown') known++;
  }
  return kind === 'PROGRAM' && known >= 0.9 * (glimpses.length - start) && known > 1;
}

export interface Split {
  /** The program is the lines before this index. */
  readonly source: number;
  /** Its data are the lines from this index on. Between the two are only separator cards. */
  readonly data: number;
}

/** What follows the last END is data, unless it is all comments. */
export function splitData(lines: readonly string[]): Split {
  const glimpses = glimpsesOf(lines);
  const isSeparator = (line: string): boolean => SEPARATOR.test(cleaned(line).slice(0, 72));
  const whole = { source: lines.length, data: lines.length };
  for (const [index, glimpse] of glimpses.entries()) {
    const source = endOf(lines, glimpse);
    if (source === undefined) continue;
    const next = glimpses[index + 1];
    const between = lines.slice(source, source <= glimpse.last ? source : next?.first);
    const separator = between.findIndex(isSeparator);
    const isFollowed = next && source > glimpse.last && beginsUnit(glimpses, index + 1);
    if (isFollowed && separator < 0) continue;
    if (separator < 0) return next || source <= glimpse.last ? { source, data: source } : whole;
    if (isFollowed && isAmong(HEADINGS, next.kind)) continue;
    let data = source + separator + 1;
    while (data < lines.length && (isSeparator(lines[data]!) || isControlCard(lines[data]!)))
      data++;
    return { source: source + separator, data };
  }
  return whole;
}

/** The index after an END card. A data card with something in column 6 does not continue it. */
function endOf(lines: readonly string[], { kind, first, last }: Glimpse): number | undefined {
  if (kind === 'END') return last + 1;
  const isEnd = first < last && /^[ \d]{6}\s*END\s*$/i.test(cleaned(lines[first]!).slice(0, 72));
  return isEnd && !/^.{6}\s*(?:IF|DO|FILE)/i.test(lines[first + 1]!) ? first + 1 : undefined;
}
