// What a move means between each kind of operand and each kind of field.
import { fail } from '../faults.ts';
import { integer, numberOf } from '../intermediate/build.ts';
import type { Code } from './code.ts';
import {
  describe,
  describeText,
  type Field,
  nameOf,
  type Operand,
  partOf,
  temporary,
  textDescriptor,
} from './fields.ts';
import { assign, storeAccumulator } from './accumulator.ts';
import { asText, type Literal, numberLiteral } from './literals.ts';
import { isBinary, numberShape } from './pictures.ts';
import type { Program } from './program.ts';
import { MOST_DIGITS } from './runtime-calls.ts';

function moveCharacters(code: Code, from: Operand, to: Field): void {
  const [source, target] = [describeText(code, from), describe(code, to)];
  const isFill = from.kind !== 'field' && from.isRepeated && from.text !== ' ';
  if (isFill) code.perform('QFILL$', target, source);
  else if (to.shape.isJustified) code.perform('QRITE$', target, source, textDescriptor(code, ' '));
  else code.perform('CMOVE$', target, source);
}

/** A numeric field as text: its digits without a sign, and a zero for each P behind them. */
export function digitsOf(code: Code, field: Field): Field {
  const { shape, at } = field;
  const { coding, digits, scale } = shape;
  if (shape.category !== 'numeric') return field;
  if (scale >= 0 && (coding === 'unsigned' || coding.startsWith('separate')))
    return partOf(field, coding === 'separate-leading' ? 1 : 0, integer(digits));
  const plain = temporary(
    code,
    at,
    numberShape(digits - Math.min(scale, 0), Math.max(scale, 0), 'unsigned'),
  );
  assign(code, [{ field: plain }], field);
  return plain;
}

function moveToText(code: Code, from: Operand, to: Field): void {
  const isFraction =
    from.kind === 'field'
      ? from.shape.category === 'numeric' && from.shape.scale > 0
      : from.kind === 'number' && from.scale > 0;
  if (isFraction)
    fail(
      from.at,
      `${nameOf(from)} has decimal places, so it can be moved only to a number or an edited number`,
    );
  const text = from.kind === 'field' ? digitsOf(code, from) : asText(from);
  if (!to.shape.steps) return moveCharacters(code, text, to);
  const whole =
    text.kind === 'text' && text.isRepeated
      ? { ...text, text: ''.padEnd(to.shape.size, text.text) }
      : text;
  code.perform('QTEDT$', describe(code, to), describe(code, whole));
}

/** Text that is no number, such as SPACES, is put into the field as it is. */
function moveTextToNumber(code: Code, from: Literal, to: Field): void {
  const { at, isRepeated } = from;
  const text = isRepeated ? ''.padEnd(to.shape.digits, from.text) : from.text;
  if (/^\d+$/.test(text))
    return assign(code, [{ field: to }], numberLiteral(at, text.slice(-MOST_DIGITS)));
  if (isBinary(to.shape)) fail(at, `${to.name} is binary, and this is not a number`);
  moveCharacters(code, from, to);
}

function moveToNumber(code: Code, from: Operand, to: Field): void {
  if (from.kind === 'text') return moveTextToNumber(code, from, to);
  const { shape } = to;
  const isPlain = shape.category === 'numeric' && shape.coding === 'unsigned';
  if (from.kind === 'number') {
    if (!isPlain || shape.scale < from.scale) return assign(code, [{ field: to }], from);
    const digits = asText(from).text + '0'.repeat(shape.scale - from.scale);
    return moveCharacters(
      code,
      {
        ...asText(from),
        isRepeated: false,
        text: digits.padStart(shape.size, '0').slice(-shape.size),
      },
      to,
    );
  }
  if (from.shape.category === 'numeric-edited') {
    code.perform('QDEED$', describe(code, from));
    return storeAccumulator(code, { field: to });
  }
  // Digits that need no work are copied unchecked, so that the copy can be tested with NUMERIC.
  if (isPlain && from.shape.coding === 'unsigned' && from.shape.scale === shape.scale)
    return code.perform(
      'QRITE$',
      describe(code, to),
      describe(code, from),
      textDescriptor(code, '0'),
    );
  const digits = Math.min(MOST_DIGITS, numberOf(from.length) ?? MOST_DIGITS);
  const number =
    from.shape.category === 'numeric'
      ? from
      : { ...from, shape: numberShape(digits, 0, 'unsigned') };
  assign(code, [{ field: to }], number);
}

export function move({ code }: Program, from: Operand, to: Field): void {
  const { category } = to.shape;
  if (category === 'group' || (from.kind === 'field' && from.shape.category === 'group'))
    moveCharacters(code, from, to);
  else if (category.startsWith('numeric')) moveToNumber(code, from, to);
  else moveToText(code, from, to);
}
