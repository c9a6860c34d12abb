// Reads an operand field from left to right: terms, expressions and punctuation (UP-4092, 2.3).
import { OperandScanner } from '../../../../languages/assembly/9000/operands.ts';
import type { Statement } from './statement.ts';
import { absolute, type External, isAbsolute, type SymbolTable, type Value } from './symbols.ts';

const LARGEST_DECIMAL = 32767;
const HALFWORD = 0xffff;

export class OperandReader extends OperandScanner<Statement> {
  /** The value and length attribute of `*`. */
  here: Value = absolute(0);

  constructor(
    statement: Statement,
    private readonly symbols: SymbolTable,
  ) {
    super(statement);
  }

  expression(): Value {
    let sum: Value | undefined;
    let sign = this.sign() ?? 1;
    for (;;) {
      const term = this.term();
      const externals = term.externals.map(({ esid }): External => ({ esid, sign }));
      sum = {
        value: ((sum?.value ?? 0) + sign * term.value) & HALFWORD,
        relocation: (sum?.relocation ?? 0) + sign * term.relocation,
        externals: [...(sum?.externals ?? []), ...externals],
        length: (sum ?? term).length,
      };
      const following = this.sign();
      if (following === undefined) return sum;
      sign = following;
    }
  }

  /** An expression that must be absolute and within a range; `what` names it in messages. */
  number(what: string, lowest: number, highest: number): number {
    const start = this.index;
    const value = this.expression();
    if (!isAbsolute(value)) this.statement.flag('R', start, `${what} cannot be relocatable`);
    else if (value.value < lowest || value.value > highest) {
      const found = (value.value << 16) >> 16;
      this.statement.flag('T', start, `${what} is from ${lowest} to ${highest}, not ${found}`);
    }
    return value.value;
  }

  private sign(): 1 | -1 | undefined {
    if (this.accept('+')) return 1;
    return this.accept('-') ? -1 : undefined;
  }

  private term(): Value {
    const { statement, index: start } = this;
    if (this.accept('*')) return this.here;
    if (this.accept("X'")) return this.fitted(parseInt(this.hexadecimalDigits(), 16), start);
    if (this.accept("C'")) {
      const bytes = this.characters();
      if (bytes.length !== 1) statement.flag('T', start, 'a character term is one character');
      return absolute(bytes[0] ?? 0);
    }
    const digits = this.match(/\d+/);
    if (digits === undefined) {
      const spelling = this.match(/[A-Z][A-Z0-9?]*/) ?? this.refuse('a number, a symbol or *');
      return this.symbols.use(spelling, start, statement, this.isNeededNow);
    }
    if (Number(digits) > LARGEST_DECIMAL && Number(digits) <= HALFWORD) {
      statement.warn(
        start,
        `${digits} is over ${LARGEST_DECIMAL}, so as a halfword it is negative`,
      );
    }
    return this.fitted(Number(digits), start);
  }

  private fitted(value: number, start: number): Value {
    if (value > HALFWORD) this.statement.flag('T', start, 'this number does not fit 16 bits');
    return absolute(value % (HALFWORD + 1));
  }
}
