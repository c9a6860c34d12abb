// Reads through the tokens. A phrase is words between blanks, and "|" parts alternatives.
import { abandon, fail } from '../faults.ts';
import type { Token } from './tokens.ts';
import { absenceOf, isReserved } from './words.ts';

const DEEPEST = 200;
const PHRASES = new Map<string, string[][]>();

function wordsOf(phrase: string): string[][] {
  if (!PHRASES.has(phrase))
    PHRASES.set(
      phrase,
      phrase.split(' ').map((word) => word.split('|')),
    );
  return PHRASES.get(phrase)!;
}

export function isWord({ kind, text }: Token, word: string): boolean {
  return text === word && (kind === 'word' || kind === 'sign');
}

export function isName({ kind, text }: Token): boolean {
  return kind === 'word' && !isReserved(text);
}

export function described({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the program';
  if (kind === 'sign' && text === '.') return 'a period';
  return kind === 'word' || kind === 'number' ? text : `"${text.slice(0, 30)}"`;
}

export class Cursor {
  position = 0;
  private depth = 0;

  constructor(public tokens: readonly Token[]) {}

  get next(): Token {
    return this.peek(0);
  }

  get isAtEnd(): boolean {
    return this.next.kind === 'end';
  }

  peek(ahead: number): Token {
    return this.tokens[Math.max(0, Math.min(this.position + ahead, this.tokens.length - 1))]!;
  }

  take(): Token {
    const token = this.next;
    if (!this.isAtEnd) this.position++;
    return token;
  }

  sees(phrase: string, ahead = 0): boolean {
    return wordsOf(phrase).every((choices, index) =>
      choices.some((word) => isWord(this.peek(ahead + index), word)),
    );
  }

  /** Takes the phrase if it comes next, and gives its last word. */
  accept(phrase: string): string | undefined {
    if (!this.sees(phrase)) return undefined;
    this.position += wordsOf(phrase).length;
    return this.peek(-1).text;
  }

  /** Takes each of these words that is there. */
  skip(words: string): void {
    for (const word of words.split(' ')) this.accept(word);
  }

  expect(phrase: string): string {
    return (
      this.accept(phrase) ??
      this.refuse(phrase === '.' ? 'a period' : phrase.replaceAll('|', ' or '))
    );
  }

  /** Gives up, since what is `wanted` does not come next. */
  refuse(wanted: string): never {
    const { next } = this;
    if (next.kind === 'faulty') abandon();
    const absence = next.kind === 'word' && absenceOf(next.text);
    fail(next, absence || `${wanted} should come here, and not ${described(next)}`);
  }

  name(wanted: string): Token {
    const { next } = this;
    if (next.kind === 'word' && !isName(next) && !next.beginsLine)
      fail(next, `${wanted} should come here, and ${next.text} is a reserved word`);
    return isName(next) ? this.take() : this.refuse(wanted);
  }

  get seesCount(): boolean {
    return this.next.kind === 'number' && /^\+?\d+$/.test(this.next.text);
  }

  count(): number {
    return this.seesCount ? Number(this.take().text) : this.refuse('a whole number');
  }

  /** One, and more while `hasMore`. */
  list<Each>(read: () => Each, hasMore: () => unknown): Each[] {
    const all = [read()];
    while (hasMore()) all.push(read());
    return all;
  }

  skipUntil(isThere: () => boolean): void {
    while (!this.isAtEnd && !isThere()) this.take();
  }

  nested<Result>(read: () => Result): Result {
    if (this.depth >= DEEPEST) fail(this.next, `this is nested over ${DEEPEST} deep`);
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }
}
