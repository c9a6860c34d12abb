// Fixed form: gathers cards into statements. Columns 1-5 hold a label, column 6 marks a
// continuation, and columns 7-72 hold the statement.
import type { Faults, Spot } from '../faults.ts';

export const FIELD_WIDTH = 66;
const LAST_COLUMN = 72;
const MOST_CARDS_IN_A_STATEMENT = 1000;

export interface SourceStatement {
  readonly label: number | undefined;
  /** Where each card's field begins. */
  readonly cards: Spot[];
  /** The fields of its cards, each filled to `FIELD_WIDTH`. */
  fields: string;
}

interface Card {
  readonly label: string;
  readonly mark: string;
  /** With whatever lies past column 72. */
  readonly field: string;
  readonly column: number;
}

/** Without what editors and file transfers add. */
export function cleaned(line: string): string {
  if (!/[^ -~]/.test(line)) return line;
  return line
    .replace(/^[\ufeff\f]+|\p{Cc}(?<!\t)$/gu, '')
    .replace(/[\u00a0\r\f]/g, ' ')
    .replace(/[\u2018\u2019]/g, "'")
    .replace(/[\u{10000}-\u{10ffff}]/gu, '\ufffd');
}

/** A D in column 1 marks a debugging line, which is left out. */
export function isComment(line: string): boolean {
  return /^(?:[CcDd*]|(?! {5}!)\s*!|\s*$)/.test(line.slice(0, LAST_COLUMN));
}

const MISPLACED = /^(?:(?:CALL|DIMENSION) +\w+\(|DO +\d+ +\w+ *=|DATA +\w+ *\/|CHARACTER\*)/i;

/** A card meant for some operating system, such as `$JOB` or `//GO.SYSIN DD *`. */
export function isControlCard(line: string): boolean {
  return /^(?:[$@][A-Z]{2}|\/[/*&])/i.test(line);
}

function cardOf(line: string): Card {
  const tabbed = /^([ \d]{0,5})\t([1-9]?)/.exec(line);
  if (!tabbed)
    return { label: line.slice(0, 5), mark: line[5] ?? ' ', field: line.slice(6), column: 7 };
  const [{ length }, label = '', mark] = tabbed;
  return { label, mark: mark || ' ', field: line.slice(length), column: length + 1 };
}

/** Reads a statement that starts too far left as it was meant, so that it is blamed only once. */
function realigned(line: string): Card {
  const label = /^[ \d]*/.exec(line)![0];
  const field = line.slice(label.length, label.length + FIELD_WIDTH);
  return { label, mark: ' ', field, column: label.length + 1 };
}

/** Text past column 72 that is no sequence number or comment. */
function isCut({ field }: Card): boolean {
  if (field.length <= FIELD_WIDTH || field.includes('!')) return false;
  const rest = field.slice(FIELD_WIDTH).trimEnd();
  return /[(),=+*']/.test(rest) || (rest.length < 4 && /^\S/.test(rest)) || rest.length > 18;
}

function noteOn(card: Card): string | undefined {
  if (isCut(card)) return 'this line runs past column 72, where a statement ends';
  if (/[A-Z]/i.test(card.mark) && /^[A-Z]{2}/i.test(card.field))
    return 'the letter in column 6 makes this line a continuation of the one before';
  return undefined;
}

const FROM_026: Readonly<Record<string, string>> = {
  '%': '(',
  '¤': ')',
  '⌑': ')',
  '◊': ')',
  '<': ')',
  '#': '=',
  '@': "'",
  '&': '+',
};

/** The 026 keypunch's commercial characters have the holes of FORTRAN's ( ) = ' and +. */
function repunch026(statements: readonly SourceStatement[]): void {
  const isPlain = ({ fields }: SourceStatement): boolean => /[(=']/.test(fields);
  const isSure = ({ fields }: SourceStatement): boolean =>
    /[%#]/.test(fields) && !/^\s*DATA|!/i.test(fields);
  const doubtful = statements.filter((statement) => !isPlain(statement));
  const sure = doubtful.filter(isSure);
  const isWholeDeck = sure.length > 0 && doubtful.length === statements.length;
  for (const statement of isWholeDeck ? statements : sure)
    statement.fields = statement.fields.replace(/[%¤⌑◊<#@&]/g, (each) => FROM_026[each]!);
}

/** `locate` gives the spot to blame for a column of a line. */
export function statementsOf(
  lines: readonly string[],
  faults: Faults,
  locate: (at: Spot) => Spot = (at) => at,
): SourceStatement[] {
  const statements: SourceStatement[] = [];
  lines.forEach((raw, index) => {
    const text = cleaned(raw);

    const at = (column: number, note?: string): Spot => locate({ line: index + 1, column, note });
    if (MISPLACED.test(text)) faults.warn(at(1), `the ${text[0]} in column 1 makes this a comment`);
    if (isComment(text)) return;
    if (isControlCard(text)) return faults.warn(at(1), 'this control card is ignored');
    let card = cardOf(text);
    if (/[^ \d]/.test(card.label)) {
      card = realigned(text);
      faults.error(at(card.column), 'a statement starts in column 7; columns 1-5 are for a label');
    }
    if (isCut(card))
      faults.warn(at(card.column + FIELD_WIDTH), 'what lies past column 72 is ignored');
    const digits = card.label.replaceAll(' ', '');
    const isContinued = card.mark !== ' ' && card.mark !== '0';
    if (isContinued && statements.length === 0)
      faults.error(at(6), 'column 6 marks a continuation, but no statement comes before it');
    if (!isContinued || statements.length === 0)
      statements.push({ label: digits ? Number(digits) : undefined, cards: [], fields: '' });
    const statement = statements.at(-1)!;
    if (statement.cards.push(at(card.column, noteOn(card))) === MOST_CARDS_IN_A_STATEMENT + 1)
      faults.error(at(6), `a statement may have at most ${MOST_CARDS_IN_A_STATEMENT} lines`);
    if (statement.cards.length <= MOST_CARDS_IN_A_STATEMENT)
      statement.fields += card.field
        .slice(0, FIELD_WIDTH)
        .replaceAll('\t', ' ')
        .padEnd(FIELD_WIDTH);
  });
  repunch026(statements);
  return statements;
}

/** The place of a character of the statement's fields. */
export function spotOf({ cards }: SourceStatement, index: number): Spot {
  const number = Math.min(Math.floor(index / FIELD_WIDTH), cards.length - 1);
  const { line, column, note, isIncluded } = cards[number]!;
  return { line, column: isIncluded ? column : column + index - number * FIELD_WIDTH, note };
}
