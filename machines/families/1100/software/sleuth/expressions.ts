// Reads expressions, subfields and line items, evaluating as it goes.
import { MOST_NESTING } from '../../../../basics/limits.ts';
import { BadLine, type Complain, type Flag, Runaway } from './flags.ts';
import type { Pass } from './pass.ts';
import { callFunction, parameterOf } from './procedures.ts';
import type { Subfield } from './scope.ts';
import { Cursor, NAME } from './source.ts';
import { absolute, externalIn, HIERARCHY, isFloating, negated, operate, ZERO } from './values.ts';
import type { Value } from './values.ts';
import { dataWords, valueOfWords, type Word } from './words.ts';

const OPERATOR = /\*[-+/*]?|\/\/?|\+\+?|--?|[=><]/y;
const NUMBER = /\d+(?:\.\d+)?D?/y;
const STRING = /'[^']*'/y;
/** A name, perhaps with subfields, and then a blank and more: the start of a line of coding. */
const LINE_OF_CODING = /[A-Z][A-Z0-9$]*(?:,[A-Z0-9$]+)* +[^ )]|NOP\)/y;
const DEEPEST_LITERAL = 8;
const SIGNED_TERM = HIERARCHY['*']!;

export class Reader extends Cursor {
  constructor(
    readonly pass: Pass,
    statement: Cursor['statement'],
  ) {
    super(statement);
  }

  complainAt(at: number): Complain {
    return (flag, message) => this.pass.report(flag, this.place(at), message);
  }

  bad(flag: Flag, message: string, at = this.at): BadLine {
    return new BadLine(flag, this.place(at), message);
  }

  /** Subfields up to the end of the field; `sign` is that of a data word, already read. */
  list(most = Infinity, sign = ''): Subfield[] {
    if (this.isAtFieldEnd) return [];
    const subfields = [this.subfield(sign)];
    while (subfields.length < most && this.take(',')) {
      this.skipBlanks();
      subfields.push(this.subfield());
    }
    return subfields;
  }

  /** The next field, which may be missing. */
  operands(most = Infinity): Subfield[] {
    this.skipBlanks();
    return this.list(most);
  }

  /** A number that the first pass must know, as the operand of a directive is. */
  known({ value, at }: Subfield, least: number, greatest: number, what: string): number {
    const complain = this.complainAt(at);
    if (!this.isSettled(value, at)) return Math.max(0, least);
    if (isFloating(value)) return complain('E', `${what} must be a whole number`) ?? least;
    if (value.number >= least && value.number <= greatest) return Number(value.number);
    complain('E', `${what} must be from ${least} to ${greatest}, not ${value.number}`);
    return Math.max(0, least);
  }

  /** A FUNC makes no words, so it is free to act on labels that come later. */
  isSettled(value: Value, at: number): boolean {
    const name = externalIn(value) ?? (this.pass.isInFunction ? undefined : value.unsettled);
    if (name) this.complainAt(at)('U', `${name} must be defined before it is used here`);
    return name === undefined;
  }

  /** For DO, RES and ON, where outer parentheses can only be meant to group. */
  grouped(): Subfield {
    this.skipBlanks();
    return this.isAtFieldEnd ? { value: ZERO, isStarred: false, at: this.at } : this.subfield('+');
  }

  /** Subscripts become part of a label's name. */
  subscripted(name: string): string {
    const subscripts = this.parenthesised().map(({ value }) => value.number);
    return subscripts.length > 0 ? `${name}(${subscripts.join(',')})` : name;
  }

  parenthesised(): Subfield[] {
    return this.next === '(' ? this.within(() => this.list()) : [];
  }

  private subfield(sign = ''): Subfield {
    const { at } = this;
    const isStarred = this.take('*');
    let value = ZERO;
    if (this.next === '(' && sign === '' && /[ ,)]/.test(this.afterParentheses() ?? ''))
      value = this.literal(this.pass.plainPool);
    else if (this.next !== ',' && !this.isAtFieldEnd) value = this.expression(1, sign === '-');
    if (this.next !== ',' && !this.isAtFieldEnd)
      throw this.bad('E', `"${this.next}" cannot follow here; an operator, comma or blank can`);
    return { value, isStarred, at };
  }

  private expression(level: number, isNegated = false): Value {
    let left = this.signed(level, isNegated);
    for (;;) {
      const { at } = this;
      const operator = this.sees(OPERATOR);
      if (operator === undefined || HIERARCHY[operator]! < level) return left;
      this.at += operator.length;
      const right = this.expression(HIERARCHY[operator]! + 1);
      left = operate(operator, left, right, this.complainAt(at));
    }
  }

  private signed(level: number, isNegated: boolean): Value {
    const isMinus = this.take('-');
    if (!isMinus) this.take('+');
    if (isMinus === isNegated) return this.item();
    return negated(level < SIGNED_TERM ? this.expression(SIGNED_TERM) : this.item());
  }

  private item(): Value {
    const { at } = this;
    if (this.next === '(') {
      const item = this.lineItem();
      return 'terms' in item ? item : valueOfWords(item, this.complainAt(at));
    }
    if (this.next === "'") return this.characters();
    if (this.take('$')) {
      const [counter] = this.parenthesised();
      return this.pass.location(counter && this.known(counter, 0, 31, 'a location counter'));
    }
    const digits = this.match(NUMBER);
    if (digits !== undefined) return this.number(digits, at);
    const name = this.match(NAME);
    if (name !== undefined) return this.named(name, at);
    const found = this.isAtFieldEnd ? 'the end of the field' : `"${this.next}"`;
    throw this.bad('E', `expected a label, number or string, but found ${found}`);
  }

  private number(text: string, at: number): Value {
    const isDouble = text.endsWith('D');
    const [whole = '', places] = text.replace('D', '').split('.');
    if (places !== undefined) {
      const divisor = 10n ** BigInt(places.length);
      return { number: BigInt(whole + places), divisor, isDouble, terms: [] };
    }
    if (/^0.*[89]/.test(whole))
      throw this.bad('E', `${whole} begins with 0, so it must be octal`, at);
    const number = BigInt(whole.startsWith('0') ? `0o${whole}` : whole);
    const kept = BigInt.asUintN(isDouble ? 72 : 36, number);
    if (kept !== number) this.complainAt(at)('T', `${whole} is too large for a word`);
    return { number: kept, isDouble, terms: [] };
  }

  /** The codes of the characters between the apostrophes here. */
  string(): number[] {
    const text = this.match(STRING);
    if (text === undefined) throw this.bad('E', 'the string has no closing apostrophe');
    return this.pass.codesOf(text.slice(1, -1));
  }

  private characters(): Value {
    const { at } = this;
    const { bits } = this.pass.characterSet;
    const codes = this.string();
    if (codes.length * bits > 36)
      this.complainAt(at)('T', `a string in an expression has at most ${36 / bits} characters`);
    return absolute(codes.slice(-36 / bits).reduce((word, code) => word * 2 ** bits + code, 0));
  }

  private named(name: string, at: number): Value {
    const { pass } = this;
    const { scope } = pass;
    const call = scope.callNamed(name);
    if (call) return parameterOf(call, this.parenthesised());
    const plain = scope.meaning(name);
    if (plain?.kind === 'pool') {
      if (this.next !== '(')
        throw this.bad('E', `${name} names a literal table: write ${name}(...)`);
      return this.literal(plain.counter);
    }
    const operation = plain ? undefined : scope.operation(name);
    if (operation?.kind === 'entry' && operation.sample.kind === 'FUNC')
      return callFunction(this, operation, this.parenthesised());
    const full = this.subscripted(name);
    const meaning = full === name ? plain : scope.meaning(full);
    if (meaning && meaning.kind !== 'pool') return meaning.value;
    pass.noteUndefined(full, this.place(at));
    return { number: 0n, terms: [{ base: full, sign: 1 }], unsettled: full };
  }

  private literal(counter: number): Value {
    const { pass, at } = this;
    if (pass.depth.literals >= DEEPEST_LITERAL)
      throw new Runaway('L', this.place(), `literals are nested over ${DEEPEST_LITERAL} deep`);
    const item = pass.deeper('literals', () => this.lineItem());
    const words = 'terms' in item ? dataWords(this, [{ value: item, isStarred: false, at }]) : item;
    return pass.addLiteral(counter, words);
  }

  private lineItem(): Value | readonly Word[] {
    return this.within(() => {
      this.skipBlanks();
      if (this.sees(LINE_OF_CODING) !== undefined) return this.pass.wordsOfLine(this);
      const subfields = this.list();
      return subfields.length === 1 ? subfields[0]!.value : dataWords(this, subfields);
    });
  }

  private within<Result>(read: () => Result): Result {
    const { pass } = this;
    // Each level of FUNC has a pair of its own, which should not count against the line.
    if (pass.depth.parentheses >= MOST_NESTING + 2 * pass.scope.level)
      throw new Runaway('L', this.place(), `parentheses are nested over ${MOST_NESTING} deep`);
    const opening = this.at++;
    this.open++;
    const result = pass.deeper('parentheses', read);
    this.open--;
    this.skipBlanks();
    if (!this.take(')')) throw this.bad('E', 'this parenthesis is not closed', opening);
    return result;
  }
}
