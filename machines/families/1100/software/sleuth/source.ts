// Source cards as statements: comments cut off, continuations joined, and a cursor to read them by.
import type { Card } from '../../../../media/cards/card.ts';
import { textOfCard } from '../../processor/fieldata.ts';

export interface Statement {
  /** The information content. */
  readonly text: string;
  /** The number of its first card, from 1, and each of its cards as punched. */
  readonly number: number;
  readonly cards: readonly string[];
  /** For each card: where its part begins in `text`, and on the card. */
  readonly starts: readonly (readonly [offset: number, column: number])[];
  /** Read without evaluating anything, as is needed to find the end of a PROC. */
  readonly label: string;
  readonly operation: string;
}

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Up to a period and blank, or a semicolon, outside apostrophes. */
const CONTENT = /^(?:'[^']*'?|[^.;']|\.(?! |$))*/;
const HEAD = /^((?:[^ ,]|, *)*) *([A-Z][A-Z0-9$]*(?= |,|$))?/;

export function statementsOf(deck: readonly Card[]): Statement[] {
  const statements: Statement[] = [];
  for (let next = 0; next < deck.length;) {
    const number = next + 1;
    const cards: string[] = [];
    const starts: [number, number][] = [];
    let text = '';
    for (let isContinued = true; isContinued && next < deck.length;) {
      const card = textOfCard(deck[next++]!).trimEnd();
      const rest = cards.length === 0 ? card : card.trimStart();
      const content = /^[./]/.test(card) ? '' : CONTENT.exec(rest)![0];
      starts.push([text.length, card.length - rest.length]);
      cards.push(card);
      text += content;
      isContinued = rest[content.length] === ';';
    }
    const [, label = '', operation = ''] = HEAD.exec(text)!;
    statements.push({ text: text.trimEnd(), number, cards, starts, label, operation });
  }
  return statements;
}

export const NAME = /[A-Z][A-Z0-9$]*/y;

export class Cursor {
  at = 0;
  /** The parentheses that it is inside. */
  protected open = 0;

  constructor(readonly statement: Statement) {}

  get next(): string {
    return this.statement.text[this.at] ?? '';
  }

  /** A closing parenthesis ends the fields of a line that stands in a literal. */
  get isAtFieldEnd(): boolean {
    return this.next === '' || this.next === ' ' || (this.next === ')' && this.open > 0);
  }

  /** `pattern` must be sticky. */
  sees(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.statement.text)?.[0];
  }

  match(pattern: RegExp): string | undefined {
    const found = this.sees(pattern);
    this.at += found?.length ?? 0;
    return found;
  }

  take(character: string): boolean {
    if (this.next !== character) return false;
    this.at++;
    return true;
  }

  skipBlanks(): void {
    while (this.next === ' ') this.at++;
  }

  /** The character after the parenthesis that closes the one here, or undefined if none does. */
  afterParentheses(): string | undefined {
    const { text } = this.statement;
    let depth = 0;
    let isQuoted = false;
    for (let index = this.at; index < text.length; index++) {
      if (text[index] === "'") isQuoted = !isQuoted;
      else if (!isQuoted && text[index] === '(') depth++;
      else if (!isQuoted && text[index] === ')' && --depth === 0) return text[index + 1] ?? ' ';
    }
    return undefined;
  }

  place(at = this.at): Place {
    const { starts, number } = this.statement;
    const card = starts.findLastIndex(([offset]) => offset <= at);
    const [offset, column] = starts[card]!;
    return { line: number + card, column: column + at - offset + 1 };
  }
}
