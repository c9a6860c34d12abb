// The expressions of DO and SET: 16-bit unsigned numbers, and strings that can only be compared.
import { MOST_NESTING } from '../../../../basics/limits.ts';
import { CODE_029 } from '../../../../media/cards/codes.ts';
import { EBCDIC_OF_HOLES } from '../../../../media/cards/ebcdic.ts';
import { precedenceOf, readExpression } from '../../../../languages/precedence.ts';
import { macroProblem } from './macro.ts';

type Value = number | string;

const HALFWORD = 0xffff;

/** From the loosest binding to the tightest. `++` is OR and `**` is AND. */
const PRECEDENCE = precedenceOf('< = >', '++', '**', '+ -', '*');

function valueOfText(text: string): Value {
  if (/^\d+$/.test(text)) return Number(text) & HALFWORD;
  if (/^X'[0-9A-F]+'$/.test(text)) return parseInt(text.slice(2), 16) & HALFWORD;
  return /^'.*'$/.test(text) ? text.slice(1, -1) : text;
}

function bytesOf(text: string): number[] {
  return Array.from(text, (letter) => EBCDIC_OF_HOLES.get(CODE_029.holesOf.get(letter) ?? 0)!);
}

/** In arithmetic a string stands for its first two bytes. */
function numberOf(value: Value): number {
  if (typeof value === 'number') return value;
  return bytesOf(value.slice(0, 2)).reduce((sum, byte) => sum * 256 + byte, 0);
}

/** As in the original, any number is above any string, and a longer string above a shorter. */
function compare(left: Value, right: Value): number {
  if (typeof left === 'number') return typeof right === 'number' ? left - right : 1;
  if (typeof right === 'number') return -1;
  const rightBytes = bytesOf(right);
  const differences = bytesOf(left).map((byte, index) => byte - rightBytes[index]!);
  return left.length - right.length || (differences.find(Boolean) ?? 0);
}

const OPERATIONS: Readonly<Record<string, (left: Value, right: Value) => number>> = {
  '<': (left, right) => Number(compare(left, right) < 0),
  '=': (left, right) => Number(compare(left, right) === 0),
  '>': (left, right) => Number(compare(left, right) > 0),
  '++': (left, right) => numberOf(left) | numberOf(right),
  '**': (left, right) => numberOf(left) & numberOf(right),
  '+': (left, right) => numberOf(left) + numberOf(right),
  '-': (left, right) => numberOf(left) - numberOf(right),
  '*': (left, right) => numberOf(left) * numberOf(right),
};

/** Each item is a term, with its parameters already put in, and the operator after it. */
export function evaluate(items: readonly { text: string; after: string }[]): number {
  let index = 0;
  const operator = (): string => items[index]?.after ?? '';
  const primary = (depth: number): Value => {
    const text = items[index]?.text ?? '';
    if (text !== '' || operator() === '-') return text === '' ? 0 : valueOfText(text);
    if (operator() !== '(') throw macroProblem('a term is missing from an expression');
    if (depth >= MOST_NESTING) throw macroProblem(`parentheses nest over ${MOST_NESTING} deep`);
    index++;
    const inner = binary(depth + 1);
    if (operator() !== ')') throw macroProblem('a closing parenthesis is missing');
    index++;
    return inner;
  };
  const binary = (depth: number): Value =>
    readExpression<Value>({
      precedence: PRECEDENCE,
      peek: operator,
      take: () => index++,
      operand: () => primary(depth),
      combine: (sign, left, right) => OPERATIONS[sign]!(left, right) & HALFWORD,
    });
  const result = numberOf(binary(0));
  if (operator() !== '' && operator() !== ',') {
    throw macroProblem(`"${operator()}" cannot stand there in an expression`);
  }
  return result;
}
