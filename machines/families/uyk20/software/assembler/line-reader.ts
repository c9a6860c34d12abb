// One line of source: its label and operation, and the expressions in its operand field.
import { Scanner } from '../../../../languages/assembly/scanner.ts';
import { precedenceOf, readExpression } from '../../../../languages/precedence.ts';
import { wordsOfBytes } from '../../processor/word.ts';

export const COMMENT = /(?:^|\s)\.(?:\s.*)?$/;
const LARGEST = 2 ** 48;
const PRECEDENCE = precedenceOf('+ -', '* /');

/** Gives nothing for a symbol that is not defined, if that can be forgiven for now. */
export type LookUp = (name: string, index: number) => number | undefined;

export class LineReader extends Scanner {
  readonly label: string;
  /** Empty on a line of data, which begins with a sign or an apostrophe, or of only a label. */
  readonly operation: string;
  readonly operationIndex: number;
  /** False once a symbol has been met that a later line defines. */
  isKnown = true;

  constructor(
    text: string,
    private readonly lookUp: LookUp,
  ) {
    super(text);
    this.label = this.isAtComment ? '' : (this.match(/\S+/) ?? '');
    this.skipBlanks();
    this.operationIndex = this.index;
    this.operation = this.isAtComment ? '' : (this.match(/[^-+'\s]\S*/) ?? '');
    this.skipBlanks();
  }

  /** A period and a blank, or the end of the line. */
  get isAtComment(): boolean {
    return /^ *(\.( |$)|$)/.test(this.text.slice(this.index));
  }

  expectComment(): void {
    if (this.isAtComment) return;
    if (!this.isAtEnd && this.text[this.index - 1] !== ' ') this.expectEnd();
    this.skipBlanks();
    this.fail(
      this.index,
      'operands have no blanks, and a comment begins with a period and a blank',
    );
  }

  /** `what` names the field in a message. */
  number(what: string, lowest: number, highest: number): number {
    const { index } = this;
    const value = this.expression();
    if (!this.isKnown || (value >= lowest && value <= highest)) return value;
    this.fail(index, `${what} is from ${lowest} to ${highest}, not ${value}`);
  }

  word(): number {
    return this.number('a word', -0x8000, 0xffff) & 0xffff;
  }

  /** The ASCII up to the closing apostrophe; the opening one has been read. */
  characters(): number[] {
    const start = this.index - 1;
    const quoted =
      this.match(/([^']|'')*'(?!')/) ?? this.fail(start, 'the closing apostrophe is missing');
    const stray = quoted.search(/[^ -~]/);
    if (stray >= 0) this.fail(start + 1 + stray, `"${quoted[stray]}" is not in ASCII`);
    return Array.from(quoted.slice(0, -1).replaceAll("''", "'"), (each) => each.charCodeAt(0));
  }

  expression(): number {
    return readExpression(this.grammar(PRECEDENCE, () => this.term(), this.combine.bind(this)));
  }

  private combine(operator: string, left: number, right: number, index: number): number {
    if (operator === '+' || operator === '-') return operator === '+' ? left + right : left - right;
    if (operator === '/' && right === 0 && this.isKnown) this.fail(index, 'this divides by zero');
    const product = operator === '*' ? left * right : Math.trunc(left / (right || 1));
    if (Math.abs(product) > LARGEST) this.fail(index, 'this product is over 48 bits');
    return product;
  }

  private term(): number {
    const { index } = this;
    const sign = this.match(/[-+]/);
    if (sign) return (sign === '-' ? -1 : 1) * this.nested(() => this.term());
    if (this.accept('(')) {
      const value = this.nested(() => this.expression());
      this.expect(')');
      return value;
    }
    if (this.accept("X'")) return parseInt(this.hexadecimalDigits(), 16);
    if (this.accept("'")) {
      const codes = this.characters();
      if (codes.length === 1 || codes.length === 2)
        return codes[1] ? wordsOfBytes(codes)[0]! : codes[0]!;
      this.fail(index, 'a character term has one character or two');
    }
    const digits = this.match(/\d+/);
    if (digits && /^0.*[89]/.test(digits))
      this.fail(index, `${digits} begins with 0, so it must be octal`);
    if (digits) return parseInt(digits, digits.startsWith('0') ? 8 : 10);
    const name = this.match(/\$|[A-Z][A-Z0-9]*/) ?? this.refuse('a number, a symbol or $');
    const value = this.lookUp(name, index);
    this.isKnown &&= value !== undefined;
    return value ?? 0;
  }
}
