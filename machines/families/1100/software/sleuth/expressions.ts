// Reads expressions, subfields and line items, evaluating as it goes.
import { MOST_NESTING } from '../../../../basics/limits.ts';
import { readExpression } from '../../../../languages/precedence.ts';
import type { Pass } from './pass.ts';
import type { Label, Subfield } from './scope.ts';
import { NAME, type Statement } from './source.ts';
import { absolute, HIERARCHY, negated, operate, type Value, type Word, ZERO } from './values.ts';
import { dataWords, valueOfWords } from './words.ts';
import { callFunction, parameterOf } from './calls.ts';
import { runaway } from './flags.ts';
import { Cursor } from './cursor.ts';

const NUMBER = /\d+(?:\.\d+)?D?/y;
const STRING = /'[^']*'/y;
/** A name, perhaps with subfields, and then a blank and more: the start of a line of coding. */
const LINE_OF_CODING = /[A-Z][A-Z0-9$]*(?:,[A-Z0-9$]+)* +[^ )]|NOP\)/y;
const DEEPEST_LITERAL = 8;
const SIGNED_TERM = HIERARCHY.get('*')!;

export class Reader extends Cursor {
  /** `operate` assembles from the operation field on, as a line in parentheses needs. */
  constructor(
    pass: Pass,
    statement: Statement,
    readonly operate: (reader: Reader, label?: Label) => void,
  ) {
    super(pass, statement);
  }

  /** Subfields up to the end of the field; `sign` is that of a data word, already read. */
  list(most = Infinity, sign = ''): Subfield[] {
    if (this.isAtFieldEnd) return [];
    const subfields = [this.subfield(sign)];
    while (subfields.length < most && this.accept(',')) {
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

  /** For DO, RES and ON, where outer parentheses can only be meant to group. */
  grouped(): Subfield {
    this.skipBlanks();
    return this.isAtFieldEnd
      ? { value: ZERO, isStarred: false, at: this.index }
      : this.subfield('+');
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
    const { index: at } = this;
    const isStarred = this.accept('*');
    let value = ZERO;
    if (this.next === '(' && sign === '' && /[ ,)]/.test(this.afterParentheses() ?? ''))
      value = this.literal(this.pass.plainPool);
    else if (this.next !== ',' && !this.isAtFieldEnd) value = this.expression(1, sign === '-');
    if (this.next !== ',' && !this.isAtFieldEnd)
      throw this.bad('E', `"${this.next}" cannot follow here; an operator, comma or blank can`);
    return { value, isStarred, at };
  }

  private expression(level: number, isNegated = false): Value {
    const grammar = this.grammar(
      HIERARCHY,
      (least) => this.signed(least, false),
      (operator, left, right, at) =>
        operate(operator, left, right, this.complainAt(at - operator.length)),
    );
    return readExpression(grammar, level, this.signed(level, isNegated));
  }

  private signed(level: number, isNegated: boolean): Value {
    const isMinus = this.accept('-');
    if (!isMinus) this.accept('+');
    if (isMinus === isNegated) return this.item();
    return negated(level < SIGNED_TERM ? this.expression(SIGNED_TERM) : this.item());
  }

  private item(): Value {
    const { index: at } = this;
    if (this.next === '(') {
      const item = this.lineItem();
      return 'terms' in item ? item : valueOfWords(item, this.complainAt(at));
    }
    if (this.next === "'") return this.characters();
    if (this.accept('$')) {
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
    const { index: at } = this;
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
    const fallback = pass.fallbacks.get(full);
    if (fallback) return fallback;
    pass.undefinedAt.set(full, this.place(at));
    return { number: 0n, terms: [{ base: full, sign: 1 }], unsettled: full };
  }

  private literal(counter: number): Value {
    const { pass, index: at } = this;
    if (pass.depth.literals >= DEEPEST_LITERAL)
      throw runaway(this.place(), `literals are nested over ${DEEPEST_LITERAL} deep`);
    const item = pass.deeper('literals', () => this.lineItem());
    const words = 'terms' in item ? dataWords(this, [{ value: item, isStarred: false, at }]) : item;
    return pass.addLiteral(counter, words);
  }

  private lineItem(): Value | readonly Word[] {
    return this.within(() => {
      this.skipBlanks();
      if (this.sees(LINE_OF_CODING) !== undefined)
        return this.pass.capture(() => this.operate(this));
      const subfields = this.list();
      return subfields.length === 1 ? subfields[0]!.value : dataWords(this, subfields);
    });
  }

  private within<Result>(read: () => Result): Result {
    const { pass } = this;
    // Each level of FUNC has a pair of its own, which should not count against the line.
    if (pass.depth.parentheses >= MOST_NESTING + 2 * pass.scope.level)
      throw runaway(this.place(), `parentheses are nested over ${MOST_NESTING} deep`);
    const opening = this.index++;
    this.open++;
    const result = pass.deeper('parentheses', read);
    this.open--;
    this.skipBlanks();
    if (!this.accept(')')) throw this.bad('E', 'this parenthesis is not closed', opening);
    return result;
  }
}
