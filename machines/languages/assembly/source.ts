// Source cards as every assembler reads them: by column, joined to their continuations, and
// carrying what is wrong with them.
import type { Diagnostic } from '../../core/assembly.ts';
import type { Card } from '../../media/cards/card.ts';
import { interpret } from '../../media/cards/codes.ts';
import { expandTabs } from '../../media/text.ts';
import { attempt, type Place } from '../diagnostics.ts';

export const CARDS_TO_JUDGE_BY = 200;

/** Some text of a line. `column` counts from 1. */
export interface Field {
  readonly text: string;
  readonly column: number;
}

export class SourceLine {
  /** Its marks in the listing, in the order that they were raised. */
  readonly flags = new Set<string>();

  /** Lines may share one list of `diagnostics`. */
  constructor(
    readonly line: number,
    readonly text: string,
    readonly diagnostics: Diagnostic[] = [],
  ) {}

  get isBlank(): boolean {
    return this.text.trim() === '';
  }

  /** Without trailing blanks. */
  columns(first: number, last: number): string {
    return this.text.slice(first - 1, last).trimEnd();
  }

  report(
    severity: Diagnostic['severity'],
    column: number,
    message: string,
    flag?: string,
  ): undefined {
    if (flag) this.flags.add(flag);
    this.diagnostics.push({ line: this.line, column, severity, message });
  }

  attempt<Result>(work: () => Result): Result | undefined {
    return attempt(work, ({ column, message, flag }) =>
      this.report('error', column, message, flag),
    );
  }
}

/** A statement that may take several cards. */
export interface Joined {
  readonly text: string;
  /** The number of its first card, from 1, and each of its cards whole. */
  readonly number: number;
  readonly cards: readonly string[];
  /** For each card: where its part begins in `text`, and on the card. */
  readonly starts: readonly (readonly [offset: number, index: number])[];
}

/** Says what a card adds to its statement. `order` is 0 for the first card. */
export type Continuation = (
  card: string,
  order: number,
) => readonly [from: number, to: number, isContinued: boolean];

export function joinContinued(deck: readonly string[], partOf: Continuation): Joined[] {
  const statements: Joined[] = [];
  for (let next = 0; next < deck.length;) {
    const first = next;
    const starts: [number, number][] = [];
    let text = '';
    for (let isOpen = true; isOpen && next < deck.length; next++) {
      const [from, to, isContinued] = partOf(deck[next]!, next - first);
      starts.push([text.length, from]);
      text += deck[next]!.slice(from, to);
      isOpen = isContinued;
    }
    statements.push({ text, number: first + 1, cards: deck.slice(first, next), starts });
  }
  return statements;
}

/** The card and column of an index into a joined statement's text. */
export function placeIn({ starts, number }: Joined, index: number): Place {
  const card = starts.findLastIndex(([offset]) => offset <= index);
  const [offset, from] = starts[card]!;
  return { line: number + card, column: from + index - offset + 1 };
}

/** How a source is told from data: two statements at least, and most of all, are known. */
export function isMostly<Each>(
  statements: readonly Each[],
  isKnown: (each: Each) => boolean,
): boolean {
  const known = statements.filter(isKnown).length;
  return known >= 2 && 2 * known > statements.length;
}

const DISPUTED = /[[\]!|~`]/;
const SEQUENCE_COLUMN = 73;
/** From column 72, which parts the statement from it. */
const SEQUENCE_NUMBER = /^ [A-Z0-9 ]{0,7}\d$/;

/** For a free-form language. A card's last columns count as its number if a neighbour has one too. */
export function withoutSequenceNumbers(cards: readonly string[]): string[] {
  const isNumbered = cards.map((card) => SEQUENCE_NUMBER.test(card.slice(SEQUENCE_COLUMN - 2)));
  return cards.map((card, index) =>
    isNumbered[index] && (isNumbered[index - 1] || isNumbered[index + 1])
      ? card.slice(0, SEQUENCE_COLUMN - 1).trimEnd()
      : card,
  );
}

/** In code 029, but with the signs that the codes disagree on as they were typed, if they were. */
export function freeFormLines(cards: readonly Card[], typed: readonly string[] = []): string[] {
  const lines = cards.map((card, index) => {
    const text = expandTabs(typed[index] ?? '');
    const asTyped = (sign: string, at: number): string =>
      DISPUTED.test(text[at] ?? '') ? text[at]! : sign;
    return interpret(card)
      .trimEnd()
      .replace(/[^\w ]/g, asTyped);
  });
  return withoutSequenceNumbers(lines);
}
