import { MOST_NESTING } from '../../basics/limits.ts';
import type { Grammar, Precedence } from '../precedence.ts';
import { SourceError } from '../diagnostics.ts';

/** Reads a statement's operands from left to right. They end at a blank. */
export class Scanner {
  private depth = 0;

  constructor(
    protected readonly text: string,
    public index = 0,
  ) {}

  /** Abandons the statement. */
  fail(index: number, message: string): never {
    throw new SourceError(index + 1, message);
  }

  get next(): string {
    return this.text[this.index] ?? ' ';
  }

  get isAtEnd(): boolean {
    return this.next === ' ';
  }

  accept(text: string): boolean {
    if (!this.text.startsWith(text, this.index)) return false;
    this.index += text.length;
    return true;
  }

  /** What `pattern` matches here, if anything. */
  sees(pattern: RegExp): string | undefined {
    pattern.lastIndex = 0;
    const found = pattern.exec(this.text.slice(this.index));
    return found?.index === 0 ? found[0] : undefined;
  }

  match(pattern: RegExp): string | undefined {
    const found = this.sees(pattern);
    this.index += found?.length ?? 0;
    return found;
  }

  skipBlanks(): void {
    while (this.text[this.index] === ' ') this.index++;
  }

  /** Operators are one character or two, and the place to blame is that of the right operand. */
  grammar<Value>(
    precedence: Precedence,
    operand: Grammar<Value>['operand'],
    combine: Grammar<Value>['combine'],
  ): Grammar<Value> {
    const peek = (): string | undefined =>
      [this.text.slice(this.index, this.index + 2), this.next].find((each) => precedence.has(each));
    return { precedence, operand, combine, peek, take: ({ length }) => (this.index += length) };
  }

  nested<Value>(read: () => Value): Value {
    if (++this.depth > MOST_NESTING)
      this.fail(this.index, `this is over the limit of ${MOST_NESTING} levels`);
    const value = read();
    this.depth--;
    return value;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.refuse(`"${text}"`);
  }

  expectEnd(): void {
    if (!this.isAtEnd) this.refuse('the end of the operand');
  }

  refuse(expected: string): never {
    const found = this.isAtEnd ? 'the operand ends' : `found "${this.next}"`;
    this.fail(this.index, `expected ${expected}, but ${found}`);
  }

  /** The digits up to the closing apostrophe; the opening one has been read. */
  hexadecimalDigits(): string {
    const digits = this.match(/[0-9A-F]+/) ?? this.refuse('a hexadecimal digit');
    if (!this.accept("'")) this.refuse('a hexadecimal digit or an apostrophe');
    return digits;
  }
}
