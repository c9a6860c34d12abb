// An operand gives k, b and y, as in W(TABLE+B3).
import { SourceError } from '../../../../languages/diagnostics.ts';
import type { Design } from '../../processor/designs.ts';
import type { OperandClass } from '../../processor/repertoire.ts';
import { HALF, ONES } from '../../processor/word.ts';
import { octal } from '../../../../basics/words.ts';
import { type Token, tokenOf, type Warn } from './statement.ts';
import type { Symbols } from './symbols.ts';

/** What the words of one statement are made with. */
export interface Scope {
  readonly design: Design;
  readonly symbols: Symbols;
  /** The names that MEANS has given to channels. */
  readonly channels: ReadonlyMap<string, string>;
  readonly here: number;
  readonly warn: Warn;
}

export interface Operand {
  readonly k: number;
  /** b and y, in their places. */
  readonly address: number;
}

/** By k: a name with "(" wraps an address, and "" is a bare one. */
export const OPERAND_FORMS: Readonly<Record<OperandClass, readonly (string | null)[]>> = {
  read: ['', 'L(', 'U(', 'W(', 'X(', 'LX(', 'UX(', 'A'],
  store: ['Q', 'L(', 'U(', 'W(', 'A', 'CPL(', 'CPU(', 'CPW('],
  replace: [null, 'L(', 'U(', 'W(', null, 'LX(', 'UX(', null],
  channel: ['', 'L(', 'U(', 'W('],
};

const WRAPPER = /^(?:[LUWX]|[LU]X|CP[LUW])\(/;
const MINUS_ZERO = /^-0+D?$/;

export function isWrapped({ key }: Token): boolean {
  return WRAPPER.test(key);
}

/** Mends the two slips that surviving programs have: W(T)APOS, and W(T with no end. */
export function mended(fields: readonly Token[], warn: Warn): Token[] {
  return fields.flatMap((field) => {
    const { text, column } = field;
    if (!isWrapped(field)) return [field];
    if (!text.includes(')')) {
      warn(column + text.length, 'a ")" is missing, and is taken as read');
      return [tokenOf(`${text})`, column)];
    }
    const end = text.lastIndexOf(')') + 1;
    if (!/^[A-Z0-9]+$/.test(text.slice(end))) return [field];
    warn(column + end, 'a separator is missing after ")", and is taken as read');
    return [tokenOf(text.slice(0, end), column), tokenOf(text.slice(end), column + end)];
  });
}

/** The address inside any wrapper. */
export function unwrapped(field: Token): Token {
  const { text, key, column } = field;
  const length = WRAPPER.exec(key)?.[0].length;
  if (!length) return key.startsWith('X') ? tokenOf(text.slice(1), column + 1) : field;
  if (!text.endsWith(')'))
    throw new SourceError(column, 'the whole address goes inside the brackets');
  return tokenOf(text.slice(length, -1), column + length);
}

/** A negative number is the ones' complement of its magnitude. */
function fitted(number: number, expression: Token, ones: number): number {
  const size = Math.abs(number) % (ones + 1);
  return number < 0 || MINUS_ZERO.test(expression.key) ? ones - size : size;
}

function halfOf(number: number, expression: Token, { warn }: Scope): number {
  const half = fitted(number, expression, HALF);
  if (Math.abs(number) > HALF)
    warn(
      expression.column,
      `${expression.text} does not fit 15 bits, and is cut to ${octal(half, 5)}`,
    );
  return half;
}

export function halfWord(expression: Token, scope: Scope): number {
  return halfOf(scope.symbols.number(expression, scope.here), expression, scope);
}

export function wordOfNumber(number: number, expression: Token): number {
  if (!(Math.abs(number) <= ONES))
    throw new SourceError(expression.column, `${expression.text} does not fit 30 bits`);
  return fitted(number, expression, ONES);
}

export function operandOf(
  field: Token,
  operandClass: OperandClass,
  scope: Scope,
  ks?: readonly number[],
): Operand {
  const forms = OPERAND_FORMS[operandClass].map((form, k) => (ks && !ks.includes(k) ? null : form));
  const isRegister = field.key === 'A' || field.key === 'Q';
  const bare = field.key.startsWith('X') ? 'X(' : '';
  const k = forms.indexOf(isRegister ? field.key : (WRAPPER.exec(field.key)?.[0] ?? bare));
  if (k < 0) {
    const choices = forms.flatMap((form) => (form === null ? [] : form.replace('(', '(y)') || 'y'));
    throw new SourceError(
      field.column,
      `"${field.text}" cannot be used here; the forms are ${choices.join(', ')}`,
    );
  }
  if (isRegister) return { k, address: 0 };
  const expression = unwrapped(field);
  const { number, b } = scope.symbols.evaluate(expression, scope.here);
  return { k, address: (b << 15) | halfOf(number, expression, scope) };
}
