// Names, and the expressions that use them.
import { MOST_NESTING } from '../../../../basics/limits.ts';
import { Scanner } from '../../../../languages/assembly/scanner.ts';
import { precedenceOf, readExpression } from '../../../../languages/precedence.ts';
import { SourceError } from '../../../../languages/diagnostics.ts';
import { type Token, tokenOf } from './statement.ts';

/** A number, and the index register that is to be added to it. */
export interface Value {
  readonly number: number;
  readonly b: number;
}

interface Definition {
  readonly text: string;
  readonly line: number;
  /** An EQUALS is worked out when it is first wanted, so it may use names that come later. */
  value: Value | { readonly expression: Token; readonly here: number };
}

/** A product is written (a)(b), with nothing for its operator. */
const PRECEDENCE = precedenceOf('+ -', '/ ');
const OPERATOR = /[-+/]|(?=\()/;
const INDEX_REGISTER = /^B[0-7]$/;
const RESERVED = /^([AQ]|B[0-7]|C1?[0-7])$/;

export function checkName({ text, key, column }: Token): void {
  const refuse = (cause: string): never => {
    throw new SourceError(column, `"${text}" cannot be a name: ${cause}`);
  };
  if (!/^[A-Z0-9$]+$/.test(key)) refuse('a name has only letters, digits and $');
  if (/^[0-9X]/.test(key)) refuse('a name may not begin with a digit, O or X');
  if (RESERVED.test(key) || key === '$')
    refuse('it stands for a register, a channel or an address');
}

function numberOf(term: Token): number {
  const { key, text, column } = term;
  if (/^\d+D$/.test(key)) return Number(key.slice(0, -1));
  if (/^[0-7]+$/.test(key)) return parseInt(key, 8);
  const hint = /^\d+$/.test(key) ? `; write ${text}D for decimal` : '';
  throw new SourceError(column, `"${text}" is not an octal number${hint}`);
}

function combined(operator: string, left: Value, { number, b }: Value, index: number): Value {
  const refuse = (message: string): SourceError => new SourceError(index + 1, message);
  if (operator === '+' || operator === '-') {
    if (b !== 0 && (operator === '-' || left.b !== 0))
      throw refuse('one index register can be added, and none subtracted');
    return { number: left.number + (operator === '-' ? -number : number), b: left.b || b };
  }
  if (b + left.b !== 0) throw refuse('an index register can only be added');
  if (operator === '/' && number === 0) throw refuse('this divides by zero');
  return { number: operator === '/' ? Math.trunc(left.number / number) : left.number * number, b };
}

export class Symbols {
  private readonly definitions = new Map<string, Definition>();
  private depth = 0;

  define(name: Token, line: number, value: Definition['value']): void {
    checkName(name);
    const earlier = this.definitions.get(name.key);
    if (earlier) {
      const spelling = earlier.text === name.text ? '' : ` as ${earlier.text}`;
      throw new SourceError(
        name.column,
        `${name.text} is already defined${spelling}, on line ${earlier.line}`,
      );
    }
    this.definitions.set(name.key, { text: name.text, line, value });
  }

  has(key: string): boolean {
    return this.definitions.has(key);
  }

  /** The names that have a value, as they were spelt where they were defined. */
  values(): Map<string, number> {
    const known = [...this.definitions.values()].flatMap(({ text, value }): [string, number][] =>
      'number' in value ? [[text, value.number]] : [],
    );
    return new Map(known);
  }

  evaluate({ text, column }: Token, here: number): Value {
    const scanner = new Scanner(
      ' '.repeat(Math.max(0, column - 1)) + text,
      Math.max(0, column - 1),
    );
    const value = this.sum(scanner, here);
    const left = scanner.sees(/[A-Z0-9$]+|./s);
    return left ? scanner.fail(scanner.index, `"${left}" is out of place`) : value;
  }

  number(expression: Token, here: number): number {
    const { number, b } = this.evaluate(expression, here);
    if (b !== 0) throw new SourceError(expression.column, 'an index register cannot be used here');
    return number;
  }

  /** A sign in front is an operator, with 0 to its left. */
  private sum(scanner: Scanner, here: number): Value {
    const factor = (least: number): Value =>
      least === 1 && scanner.sees(/[-+]/) ? { number: 0, b: 0 } : this.factor(scanner, here);
    const grammar = scanner.grammar(PRECEDENCE, factor, combined);
    return readExpression({ ...grammar, peek: () => scanner.sees(OPERATOR) });
  }

  private factor(scanner: Scanner, here: number): Value {
    const { index } = scanner;
    const text =
      scanner.match(/[A-Z0-9$]+|\(/) ?? scanner.fail(index, 'a number or a name is missing');
    const term = tokenOf(text, index + 1);
    if (term.key === '$') return { number: here, b: 0 };
    if (INDEX_REGISTER.test(term.key)) return { number: 0, b: Number(term.key[1]) };
    if (/^\d/.test(term.key)) return { number: numberOf(term), b: 0 };
    if (term.key !== '(') return this.valueOf(term);
    const value = this.nested(term, () => this.sum(scanner, here));
    return scanner.accept(')') ? value : scanner.fail(index, 'this "(" is never closed');
  }

  private valueOf(name: Token): Value {
    const definition = this.definitions.get(name.key);
    if (!definition) throw new SourceError(name.column, `${name.text} is not defined`);
    const { value } = definition;
    if ('number' in value) return value;
    try {
      return (definition.value = this.nested(name, () =>
        this.evaluate(value.expression, value.here),
      ));
    } catch (error) {
      throw error instanceof SourceError ? new SourceError(name.column, error.message) : error;
    }
  }

  private nested(at: Token, work: () => Value): Value {
    if (this.depth >= MOST_NESTING) {
      const cause = `is over the limit of ${MOST_NESTING} levels; is a name defined by itself?`;
      throw new SourceError(at.column, `this ${cause}`);
    }
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}
