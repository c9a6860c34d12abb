// Labels, regions and the expressions made of them.
import { precedenceOf, readExpression } from '../../../../languages/precedence.ts';
import { SourceError } from '../../../../languages/diagnostics.ts';
import { Scanner } from '../../../../languages/assembly/scanner.ts';
import type { Field } from '../../../../languages/assembly/source.ts';
import { A_ADDRESS, Q_ADDRESS } from '../../processor/storage.ts';
import { ADDRESS_MASK, ONES, SIGN } from '../../processor/word.ts';

const MOST_REPEATS = 0o7777;
const PRECEDENCE = precedenceOf('+ -');

export class Symbols {
  readonly values = new Map([
    ['A', A_ADDRESS],
    ['Q', Q_ADDRESS],
  ]);
  readonly regions = new Map<string, number>();

  define({ text, column }: Field, value: number): void {
    if (!/^[A-Z][A-Z0-9]*$/.test(text))
      throw new SourceError(column, `${text} is neither an octal address nor a label`);
    if (this.values.has(text)) throw new SourceError(column, `${text} is already defined`);
    this.values.set(text, value);
  }

  /** The address that a region's letters and an octal offset stand for, as in C12. */
  inRegion(text: string): number | undefined {
    const [, region = '', offset = ''] = /^([A-Z]+)([0-7]+)$/.exec(text) ?? [];
    const origin = this.regions.get(region);
    return origin === undefined ? undefined : origin + parseInt(offset, 8);
  }

  /** Terms joined by + and -. A lone dash is the manual's way of writing an unused field. */
  evaluate({ text, column }: Field, here: number): number {
    if (text === '-') return 0;
    if (!/^[+-]?[^+-]+([+-][^+-]+)*$/.test(text))
      throw new SourceError(column, `"${text}" is no expression`);
    const scanner = new Scanner(text);
    const operand = (): number => {
      const signColumn = column + Math.max(0, scanner.index - 1);
      const term = scanner.match(/[^+-]+/) ?? '0';
      return term === '*' ? here : this.term(term, signColumn);
    };
    return readExpression(
      scanner.grammar(PRECEDENCE, operand, (sign, a, b) => (sign === '-' ? a - b : a + b)),
    );
  }

  /** A 15-bit field, which may be written j,n. */
  address(token: Field, here: number): number {
    const comma = token.text.indexOf(',');
    if (comma < 0) return this.within(token, here, ADDRESS_MASK);
    const j = { ...token, text: token.text.slice(0, comma) };
    const n = { text: token.text.slice(comma + 1) || '0', column: token.column + comma + 1 };
    return (this.within(j, here, 7) << 12) + this.within(n, here, MOST_REPEATS);
  }

  word(token: Field, here: number): number {
    const value = this.evaluate(token, here);
    if (value > ONES || value <= -SIGN)
      throw new SourceError(token.column, `${token.text} does not fit a word`);
    return value < 0 || token.text === '-0' ? ONES + value : value;
  }

  within(token: Field, here: number, most: number): number {
    const value = this.evaluate(token, here);
    if (value >= 0 && value <= most) return value;
    throw new SourceError(token.column, `${token.text} is outside 0 to ${most.toString(8)}`);
  }

  private term(text: string, column: number): number {
    if (/^[0-7]{1,12}$/.test(text)) return parseInt(text, 8);
    if (/^\d{1,11}D$/.test(text)) return parseInt(text, 10);
    if (/^\d/.test(text))
      throw new SourceError(
        column,
        `${text} is no octal number of up to 12 digits; a decimal one ends in D`,
      );
    const value = this.values.get(text) ?? this.inRegion(text);
    if (value === undefined) throw new SourceError(column, `${text} is not defined`);
    return value;
  }
}
