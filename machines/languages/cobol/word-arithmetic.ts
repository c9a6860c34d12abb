// Arithmetic in the machine's own integers, for where the pictures promise that all will fit a word.
import {
  add,
  binary,
  divide,
  integer,
  load,
  magnitude,
  multiply,
  store,
} from '../intermediate/build.ts';
import { type Expression, LARGEST_INTEGER } from '../intermediate/form.ts';
import type { Code } from './code.ts';
import { describe, type Field, isNumeric, type Operand, wordAddressOf } from './fields.ts';
import type { Formula, Operator, Target } from './formulas.ts';
import { isBinary, WORD_SHAPE } from './pictures.ts';
import { DIGITS_IN_A_WORD } from './runtime-calls.ts';

/** A number as its digits, of which `scale` follow the point. They come to at most `largest`. */
interface Word {
  readonly digits: Expression;
  readonly scale: number;
  readonly largest: number;
}

const OPERATIONS = { '+': 'add', '-': 'subtract', '*': 'multiply' } as const;
const MOST_STEPS = 20;

/** The value of a whole number, or the nearest that a word can hold. Of any other, its digits. */
export function integerOf(code: Code, operand: Operand): Expression {
  if (operand.kind !== 'field') {
    const value = operand.kind === 'number' ? Number(operand.value) : 0;
    return integer(Math.max(-LARGEST_INTEGER, Math.min(LARGEST_INTEGER, value)));
  }
  const { shape } = operand;
  const isWord = isBinary(shape) && shape.digits <= DIGITS_IN_A_WORD && shape.scale >= 0;
  return isWord
    ? load('integer', wordAddressOf(operand))
    : code.call('QINT$', describe(code, operand));
}

/** For a subscript, which has only whole numbers, and +, - and *. */
export function subscriptOf(code: Code, formula: Formula): Expression {
  if (formula.kind !== 'chain') return integerOf(code, formula as Operand);
  return formula.steps.reduce(
    (left, [operator, next]) => binary(OPERATIONS[operator as '+'], left, subscriptOf(code, next)),
    subscriptOf(code, formula.first),
  );
}

function fitting(word: Word): Word | undefined {
  return word.largest <= LARGEST_INTEGER ? word : undefined;
}

/** With more places, or with its last ones cut off. */
function rescaled({ digits, scale, largest }: Word, wanted: number): Word | undefined {
  const power = 10 ** Math.abs(wanted - scale);
  if (power > LARGEST_INTEGER) return undefined;
  if (wanted < scale)
    return { digits: divide(digits, power), scale: wanted, largest: Math.floor(largest / power) };
  return fitting({ digits: multiply(digits, power), scale: wanted, largest: largest * power });
}

/** The two with the same number of places. */
export function aligned(left: Word | undefined, right: Word | undefined): [Word, Word] | undefined {
  if (!left || !right) return undefined;
  const scale = Math.max(left.scale, right.scale);
  const [one, other] = [rescaled(left, scale), rescaled(right, scale)];
  return one && other && [one, other];
}

function combined(
  operator: Operator,
  left: Word | undefined,
  right: Word | undefined,
): Word | undefined {
  if (!left || !right || operator === '/' || operator === '**') return undefined;
  if (operator === '*')
    return fitting({
      digits: multiply(left.digits, right.digits),
      scale: left.scale + right.scale,
      largest: left.largest * right.largest,
    });
  const [one, other] = aligned(left, right) ?? [];
  if (!one || !other) return undefined;
  const digits = binary(OPERATIONS[operator], one.digits, other.digits);
  return fitting({ digits, scale: one.scale, largest: one.largest + other.largest });
}

/** Undefined if it, or any part of it, might not fit. */
export function wordOf(code: Code, formula: Formula): Word | undefined {
  if (formula.kind === 'chain') {
    if (formula.steps.length > MOST_STEPS) return undefined;
    return formula.steps.reduce(
      (left, [operator, next]) => left && combined(operator, left, wordOf(code, next)),
      wordOf(code, formula.first),
    );
  }
  if (formula.kind === 'kept' || formula.kind === 'text' || !isNumeric(formula)) return undefined;
  const digits = integerOf(code, formula);
  if (formula.kind === 'number')
    return fitting({ digits, scale: formula.scale, largest: Math.abs(Number(formula.value)) });
  const { shape } = formula;
  const largest = 10 ** (shape.digits - Math.min(shape.scale, 0)) - 1;
  return fitting({ digits, scale: Math.max(shape.scale, 0), largest });
}

/** With just so many places. Only its last step may be a division. */
function resultOf(code: Code, formula: Formula, places: number): Word | undefined {
  const [operator, last] = formula.kind === 'chain' ? formula.steps.at(-1)! : [];
  if (formula.kind !== 'chain' || operator !== '/') {
    const word = wordOf(code, formula);
    return word && rescaled(word, places);
  }
  const [left, divisor] = [
    wordOf(code, { ...formula, steps: formula.steps.slice(0, -1) }),
    wordOf(code, last!),
  ];
  const dividend = left && divisor && rescaled(left, places + divisor.scale);
  return (
    dividend && { ...dividend, digits: divide(dividend.digits, divisor.digits), scale: places }
  );
}

/** Makes an integer the digits of a field, losing any that it has no room for. */
export function storeWord(code: Code, to: Field, digits: Expression, largest = Infinity): void {
  const { shape } = to;
  if (!isBinary(shape) || shape.digits > DIGITS_IN_A_WORD)
    return code.perform(shape.steps ? 'QEDWD$' : 'QSET$', describe(code, to), code.pass(digits));
  const limit = 10 ** shape.digits;
  const cut =
    largest < limit || shape === WORD_SHAPE ? digits : binary('remainder', digits, integer(limit));
  code.emit(store(wordAddressOf(to), shape.coding === 'binary' ? cut : magnitude(cut)));
}

/** Whether it could be done. */
export function assignInWord(code: Code, { field, isRounded }: Target, formula: Formula): boolean {
  const result = resultOf(code, formula, field.shape.scale + (isRounded ? 1 : 0));
  if (!result || result.largest > LARGEST_INTEGER - 10) return false;
  if (!isRounded) storeWord(code, field, result.digits, result.largest);
  else {
    // A last digit of 5 or more carries when it is doubled, whatever the sign.
    const tenfold = code.held(result.digits);
    storeWord(code, field, divide(add(tenfold, binary('remainder', tenfold, integer(10))), 10));
  }
  return true;
}
