// Names, and the expressions that use them.
import { MOST_NESTING } from '../../../../basics/limits.ts';
import { SourceError, type Token, tokenOf } from './statement.ts';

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

const TERMS = /[A-Z0-9$]+|./gs;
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

  /** Terms joined by + and -. A product is written (a)(b), and a quotient a/b. */
  evaluate(expression: Token, here: number): Value {
    const terms = [...expression.text.matchAll(TERMS)].map((match) =>
      tokenOf(match[0], expression.column + match.index),
    );
    const end = tokenOf('', expression.column + expression.text.length);
    const reader = { terms: [end, ...terms.toReversed()], here };
    const value = this.sum(reader);
    const left = reader.terms.at(-1)!;
    if (left !== end) throw new SourceError(left.column, `"${left.text}" is out of place`);
    return value;
  }

  number(expression: Token, here: number): number {
    const { number, b } = this.evaluate(expression, here);
    if (b !== 0) throw new SourceError(expression.column, 'an index register cannot be used here');
    return number;
  }

  private sum(reader: Reader): Value {
    let total: Value = { number: 0, b: 0 };
    let sign = takeIf(reader, '-') ?? takeIf(reader, '+') ?? '+';
    for (; sign; sign = takeIf(reader, '-') ?? takeIf(reader, '+') ?? '') {
      const { column } = reader.terms.at(-1)!;
      const { number, b } = this.product(reader);
      if (b !== 0 && (sign === '-' || total.b !== 0))
        throw new SourceError(column, 'one index register can be added, and none subtracted');
      total = { number: total.number + (sign === '-' ? -number : number), b: total.b || b };
    }
    return total;
  }

  private product(reader: Reader): Value {
    let value = this.factor(reader);
    for (;;) {
      const isQuotient = takeIf(reader, '/') !== undefined;
      const { key, column } = reader.terms.at(-1)!;
      if (!isQuotient && key !== '(') return value;
      const { number, b } = this.factor(reader);
      if (b + value.b !== 0) throw new SourceError(column, 'an index register can only be added');
      if (isQuotient && number === 0) throw new SourceError(column, 'this divides by zero');
      value = { number: isQuotient ? Math.trunc(value.number / number) : value.number * number, b };
    }
  }

  private factor(reader: Reader): Value {
    const term = reader.terms.at(-1)!;
    if (!/^[A-Z0-9$(]/.test(term.key))
      throw new SourceError(term.column, 'a number or a name is missing');
    reader.terms.pop();
    if (term.key === '$') return { number: reader.here, b: 0 };
    if (INDEX_REGISTER.test(term.key)) return { number: 0, b: Number(term.key[1]) };
    if (/^\d/.test(term.key)) return { number: numberOf(term), b: 0 };
    if (term.key !== '(') return this.valueOf(term);
    const value = this.nested(term, () => this.sum(reader));
    if (!takeIf(reader, ')')) throw new SourceError(term.column, 'this "(" is never closed');
    return value;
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

/** The terms yet to be read, last first, down to an empty one that marks the end. */
interface Reader {
  readonly terms: Token[];
  readonly here: number;
}

function takeIf({ terms }: Reader, key: string): string | undefined {
  return terms.at(-1)!.key === key ? terms.pop()!.key : undefined;
}
