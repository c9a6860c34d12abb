// Source cards, as both assemblers and the report generator see them.
import type { Diagnostic } from '../../../core/assembly.ts';
import { type Card, describePunches } from '../../../media/cards/card.ts';
import { CARD_COLUMNS, firstBadColumn, textOfCard } from '../processor/characters.ts';

/** Of source and of generated cards alike. SARGE's own numbering ends here. */
export const MOST_STATEMENTS = 5000;
const CARDS_TO_JUDGE_BY = 200;

/** A mistake that ends the work on one card. */
export class SourceError extends Error {
  constructor(
    readonly column: number,
    message: string,
    /** Its mark in the listing. */
    readonly flag = 'E',
  ) {
    super(message);
  }
}

export class SourceCard {
  readonly text: string;
  readonly flags = new Set<string>();

  /** A generated card has the `line` of the card that it came from. */
  constructor(
    readonly line: number,
    text: string,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.text = text.padEnd(CARD_COLUMNS);
  }

  get isBlank(): boolean {
    return this.text.trim() === '';
  }

  /** Without trailing blanks. Columns count from 1. */
  columns(first: number, last: number): string {
    return this.text.slice(first - 1, last).trimEnd();
  }

  report(severity: Diagnostic['severity'], { column, message, flag }: SourceError): void {
    this.flags.add(flag);
    this.diagnostics.push({ line: this.line, column, severity, message });
  }

  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      return void this.report('error', error);
    }
  }

  /** Text that is one column out would otherwise be read as something else, or not at all. */
  requireBlank(columns: readonly number[], layout: string): void {
    const column = columns.find((each) => this.text[each - 1] !== ' ');
    if (column) throw new SourceError(column, `column ${column} must be blank: ${layout}`, 'O');
  }

  derive(text: string): SourceCard {
    return new SourceCard(this.line, text, this.diagnostics);
  }
}

export function tooManyStatements(): SourceError {
  return new SourceError(1, `the program is over the limit of ${MOST_STATEMENTS} cards`);
}

/** The cards up to END, without the blank ones. */
export function readSource(
  deck: readonly Card[],
  isEnd: (card: SourceCard) => boolean,
  diagnostics: Diagnostic[],
): SourceCard[] {
  const read = (card: Card, index: number): SourceCard =>
    new SourceCard(index + 1, textOfCard(card), diagnostics);
  const all = deck.slice(0, MOST_STATEMENTS + 1).map(read);
  const end = all.slice(0, MOST_STATEMENTS).findIndex(isEnd);
  if (end < 0 && all.length > MOST_STATEMENTS) {
    all.at(-1)!.report('error', tooManyStatements());
    return [];
  }
  const cards = end < 0 ? all : all.slice(0, end + 1);
  cards.forEach((card, index) => {
    const column = firstBadColumn(deck[index]!);
    if (column < 0) return;
    const holes = describePunches(deck[index]!.charCodeAt(column));
    card.report('error', new SourceError(column + 1, `the ${holes} punch is not in the XS-3 code`));
  });
  const last = all.at(-1) ?? new SourceCard(1, '', diagnostics);
  if (end < 0) last.report('error', new SourceError(1, 'the source has no END card'));
  const stray = all.slice(cards.length).find((card) => !card.isBlank);
  stray?.report(
    'warning',
    new SourceError(1, 'this card and the rest follow END, and are not assembled'),
  );
  return cards.filter((card) => !card.isBlank);
}

export function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((each) => [JSON.stringify(each), each]));
  return [...distinct.values()].toSorted((a, b) => a.line - b.line || a.column - b.column);
}

/** True if most of the opening cards pass the test. */
export function isMostly(
  deck: readonly Card[],
  isStatement: (card: SourceCard) => boolean,
): boolean {
  const opening = deck
    .slice(0, CARDS_TO_JUDGE_BY)
    .map((card) => new SourceCard(0, textOfCard(card), []));
  const end = opening.findIndex((card) => /^.{5,10}END /.test(card.text));
  const cards = opening.slice(0, end < 0 ? undefined : end + 1).filter((card) => !card.isBlank);
  const known = cards.filter(isStatement).length;
  return known >= 2 && 2 * known > cards.length;
}

export function decimalIn(
  text: string,
  [lowest, highest]: readonly [number, number],
  column: number,
  what: string,
): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= lowest && value <= highest) return value;
  const found = text === '' ? 'and is missing' : `not "${text}"`;
  throw new SourceError(column, `${what} is a number from ${lowest} to ${highest}, ${found}`);
}
