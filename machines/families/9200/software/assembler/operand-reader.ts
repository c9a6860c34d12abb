// Reads an operand field from left to right: terms, expressions and punctuation (UP-4092, 2.3).
import { OperandScanner } from '../../../../languages/assembly/9000/operands.ts';
import { precedenceOf, readExpression } from '../../../../languages/precedence.ts';
import type { Statement } from './statement.ts';
import { absolute, type External, isAbsolute, type SymbolTable, type Value } from './symbols.ts';

const LARGEST_DECIMAL = 32767;
const HALFWORD = 0xffff;
const PRECEDENCE = precedenceOf('+ -');

/** The length attribute is the first term's. */
function combined(operator: string, sum: Value, term: Value): Value {
  const sign = operator === '-' ? -1 : 1;
  return {
    value: (sum.value + sign * term.value) & HALFWORD,
    relocation: sum.relocation + sign * term.relocation,
    externals: [...sum.externals, ...term.externals.map(({ esid }): External => ({ esid, sign }))],
    length: sum.length,
  };
}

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
    const isMinus = this.match(/[-+]/) === '-';
    const first = this.term();
    const left = isMinus ? combined('-', absolute(0, first.length), first) : first;
    return readExpression(
      this.grammar(PRECEDENCE, () => this.term(), combined),
      1,
      left,
    );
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
    const isNegated = this.text[start - 1] === '-';
    if (Number(digits) > LARGEST_DECIMAL + Number(isNegated) && Number(digits) <= HALFWORD) {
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
