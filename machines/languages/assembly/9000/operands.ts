// What the operand fields of the 9000 Series' and the C/SP's assemblers have in common.
import { EBCDIC_BLANK } from '../../../media/cards/ebcdic.ts';
import { Scanner } from '../scanner.ts';
import { type CardStatement, flagged } from './statement.ts';

export function filler(count: number, byte: number): number[] {
  return Array.from({ length: Math.max(0, count) }, () => byte);
}

export class OperandScanner<Statement extends CardStatement> extends Scanner {
  /** Set by directives whose symbols must already be defined. */
  isNeededNow = false;

  constructor(readonly statement: Statement) {
    super(statement.text.slice(0, statement.width), statement.operandIndex);
  }

  symbol(): string {
    return this.match(/[A-Z][A-Z0-9?]*/) ?? this.refuse('a symbol');
  }

  /** The bytes up to the closing apostrophe; the opening one has been read. */
  characters(): number[] {
    const start = this.index - 1;
    const bytes: number[] = [];
    for (; this.index < this.text.length; this.index++) {
      const character = this.next;
      const isSpecial = character === "'" || character === '&';
      if (isSpecial && this.text[this.index + 1] === character) this.index++;
      else if (this.accept("'")) return bytes;
      else if (isSpecial) this.statement.flag('I', this.index, 'an ampersand is written twice');
      bytes.push(this.statement.byteAt(this.index));
    }
    throw flagged('E', start, 'the closing apostrophe is missing by column 71');
  }

  /** A length modifier, such as L80, if there is one. */
  length(longest: number): number | undefined {
    const { index } = this;
    const digits = this.match(/L\d+/)?.slice(1);
    if (digits === undefined) return undefined;
    if (Number(digits) < 1 || Number(digits) > longest) {
      throw flagged('I', index, `the length here is from 1 to ${longest}, not ${digits}`);
    }
    return Number(digits);
  }

  /** A C or X constant. Characters are padded and cut on the right; digits on the left. */
  string(type: string, length: number | undefined, longest: number): number[] {
    const { index, statement } = this;
    this.expect("'");
    const digits = type === 'X' ? this.hexadecimalDigits() : '';
    const pairs = (digits.length % 2 === 1 ? `0${digits}` : digits).match(/../g) ?? [];
    const bytes = type === 'X' ? pairs.map((pair) => parseInt(pair, 16)) : this.characters();
    const size = length ?? Math.min(bytes.length, longest);
    if (bytes.length > size) {
      statement.flag('T', index, `this constant of ${bytes.length} bytes is cut to ${size}`);
    }
    if (type === 'X') return [...filler(size - bytes.length, 0), ...bytes].slice(-size);
    return [...bytes, ...filler(size - bytes.length, EBCDIC_BLANK)].slice(0, size);
  }
}
