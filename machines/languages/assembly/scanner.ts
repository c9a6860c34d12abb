/** Reads a statement's operands from left to right. They end at a blank. */
export abstract class Scanner {
  constructor(
    protected readonly text: string,
    public index: number,
  ) {}

  /** Abandons the statement. */
  abstract fail(index: number, message: string): never;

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

  /** Takes what `pattern` matches here, if anything. */
  match(pattern: RegExp): string | undefined {
    const found = pattern.exec(this.text.slice(this.index));
    if (found?.index !== 0) return undefined;
    this.index += found[0].length;
    return found[0];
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
