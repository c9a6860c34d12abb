// Terms and operators. The manual names *, ++ and =; the rest are those of the 1100's assembler.
import { OperandScanner } from '../../../../languages/assembly/9000/operands.ts';
import type { CardStatement } from '../../../../languages/assembly/9000/statement.ts';
import { precedenceOf, readExpression } from '../../../../languages/precedence.ts';

export interface Value {
  readonly value: number;
  /** The dummy section that it is a place in. Empty for a number or an address in the program. */
  readonly section: string;
}

export const ZERO: Value = { value: 0, section: '' };

export interface Scope {
  readonly here: Value;
  lookUp(name: string, index: number, reader: ExpressionReader): Value;
}

type Operator = (left: number, right: number) => number;

const PRECEDENCE = precedenceOf('= < >', '++ --', '**', '+ -', '* /');
const OPERATORS: Readonly<Record<string, Operator>> = {
  '=': (a, b) => Number(a === b),
  '<': (a, b) => Number(a < b),
  '>': (a, b) => Number(a > b),
  '++': (a, b) => a | b,
  '--': (a, b) => a ^ b,
  '**': (a, b) => a & b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': Math.imul,
  '/': (a, b) => (b === 0 ? 0 : Math.trunc(a / b)),
};
const LARGEST = 0xffffffff;

export class ExpressionReader extends OperandScanner<CardStatement> {
  constructor(
    statement: CardStatement,
    private readonly scope: Scope,
  ) {
    super(statement);
  }

  expression(): Value {
    const combine = (sign: string, left: Value, right: Value, index: number): Value => ({
      value: OPERATORS[sign]!(left.value, right.value) | 0,
      section: this.sectionOf(left, sign, right, index),
    });
    return readExpression(this.grammar(PRECEDENCE, () => this.term(), combine));
  }

  /** `what` names it in messages. */
  number(what: string, lowest: number, highest: number): number {
    const { index } = this;
    const { value } = this.expression();
    if (value >= lowest && value <= highest) return value;
    this.statement.flag('T', index, `${what} is from ${lowest} to ${highest}, not ${value}`);
    return lowest;
  }

  /** A number that shapes the program, so that its symbols must be defined above. */
  settled(what: string, lowest: number, highest: number): number {
    this.isNeededNow = true;
    const value = this.number(what, lowest, highest);
    this.isNeededNow = false;
    return value;
  }

  /** A place in a dummy section may have a number added, and two of them may be subtracted. */
  private sectionOf(left: Value, sign: string, right: Value, index: number): string {
    if (sign === '-' && left.section === right.section) return '';
    if (right.section === '' && (sign === '+' || sign === '-')) return left.section;
    if (left.section === '' && sign === '+') return right.section;
    if (left.section !== '' || right.section !== '') {
      this.statement.flag(
        'R',
        index,
        `a place in a dummy section cannot be used with "${sign}" here`,
      );
    }
    return '';
  }

  private term(): Value {
    const { index } = this;
    if (this.accept('*')) return this.scope.here;
    if (this.match(/[-+(]/)) return this.nested(() => this.after(this.text[index]!));
    const name = /^[XBC]'/.test(this.text.slice(index)) ? undefined : this.match(/[A-Z][A-Z0-9?]*/);
    if (name) return this.scope.lookUp(name, index, this);
    const value = this.selfDefining();
    if (value > LARGEST) this.statement.flag('T', index, 'this term does not fit 32 bits');
    return { value: value | 0, section: '' };
  }

  private after(opening: string): Value {
    const inner = opening === '(' ? this.expression() : this.term();
    if (opening === '(') this.expect(')');
    return opening === '-' ? { value: -inner.value | 0, section: '' } : inner;
  }

  private selfDefining(): number {
    if (this.accept("X'")) return parseInt(this.hexadecimalDigits(), 16);
    if (this.accept("C'")) return this.characters().reduce((sum, byte) => sum * 256 + byte, 0);
    if (!this.accept("B'"))
      return Number(this.match(/\d+/) ?? this.refuse('a number, a symbol or *'));
    const digits = this.match(/[01]+/) ?? this.refuse('a binary digit');
    this.expect("'");
    return parseInt(digits, 2);
  }
}
