// What items hold when the program starts: their VALUE, or else blanks or zeros. Long runs and
// tables are filled in as it starts, which is far quicker than loading them from cards.
import { fail } from '../faults.ts';
import { integer } from '../intermediate/build.ts';
import { CHARACTERS_IN_A_WORD } from '../intermediate/form.ts';
import { binaryWords, describe, type Field, partOf } from './fields.ts';
import type { Item } from './items.ts';
import { titleOf } from './layout.ts';
import {
  asText,
  type Literal,
  type NumberLiteral,
  numberLiteral,
  textLiteral,
} from './literals.ts';
import { move } from './moving.ts';
import { isBinary, type Shape } from './pictures.ts';
import type { Program } from './program.ts';
import { firstFieldOf } from './references.ts';
import { OVERPUNCHED } from './runtime-calls.ts';

const LONGEST_LOADED = 72;

function scaledValue(item: Item, { value, scale, at, text }: NumberLiteral): bigint {
  const { digits, scale: wanted, coding } = item.shape;
  const power = 10n ** BigInt(Math.abs(wanted - scale));
  const scaled = wanted >= scale ? value * power : value / power;
  const isCut = wanted < scale && value % power !== 0n;
  if (isCut || String(scaled).replace('-', '').length > digits)
    fail(at, `${text} does not fit the PICTURE of ${titleOf(item)}`);
  if (value < 0n && coding.startsWith('unsigned'))
    fail(at, `${titleOf(item)} cannot be negative, since its PICTURE has no S`);
  return scaled;
}

function charactersOf(value: bigint, { digits, coding }: Shape): string {
  const [text, sign] = [
    String(value).replace('-', '').padStart(digits, '0'),
    value < 0n ? '-' : '+',
  ];
  if (coding === 'separate-leading') return sign + text;
  if (coding === 'separate-trailing') return text + sign;
  if (value >= 0n) return text;
  return text.replace(coding === 'leading' ? /^./ : /.$/, (digit) => OVERPUNCHED[Number(digit)]!);
}

function setValue(program: Program, item: Item, value: Literal): void {
  const { shape, offset: character } = item;
  const [{ initial }, field] = [item.block!, firstFieldOf(item)];
  if (shape.category === 'numeric' && value.kind === 'number') {
    const scaled = scaledValue(item, value);
    if (!isBinary(shape))
      return void initial.push({ character, text: charactersOf(scaled, shape) });
    for (const [word, part] of binaryWords(scaled, shape).entries())
      initial.push({
        offset: character / CHARACTERS_IN_A_WORD + word,
        count: 1,
        value: integer(part),
      });
    return;
  }
  if (shape.category === 'numeric' && (!value.isRepeated || isBinary(shape)))
    fail(value.at, `${titleOf(item)} is numeric, so its VALUE must be a number`);
  if (shape.category === 'numeric-edited' && value.kind === 'number')
    return move(program, value, field);
  const literal = asText(value);
  const { text, isRepeated } = literal;
  if (text.length > shape.size && !isRepeated)
    program.faults.warn(
      value.at,
      `this VALUE has ${text.length} characters, and ${titleOf(item)} holds only ${shape.size}`,
    );
  if (shape.size - text.length > LONGEST_LOADED)
    return move(program, literal, partOf(field, 0, field.length));
  initial.push({
    character,
    text: text.padEnd(shape.size, isRepeated ? text : ' ').slice(0, shape.size),
  });
}

/** Copies the first element of a table, which is at `first`, to the others. */
export function spread({ code }: Program, first: Field, count: number): void {
  const whole = partOf(first, 0, integer(first.shape.size * count));
  code.perform('QFILL$', describe(code, whole), describe(code, partOf(first, 0, first.length)));
}

function hasValue({ value, children }: Item): boolean {
  return value !== undefined || children.some(hasValue);
}

/** `isOverlaid` where the storage has had its first value under another name. */
export function setFirstValues(program: Program, item: Item, isOverlaid = false): void {
  const { at, value, shape, children, occurs } = item;
  const isSecond = isOverlaid || item.redefines !== undefined || item.file !== undefined;
  if (item.isFaulty || (isSecond && !hasValue(item))) return;
  const isZero = shape.category === 'numeric';
  const usual = isZero
    ? numberLiteral(at, item.level === 0 ? '1' : '0')
    : textLiteral(at, ' ', true);
  if (value || children.length === 0)
    program.faults.guard(() => setValue(program, item, value ?? usual));
  for (const child of children) setFirstValues(program, child, isSecond || value !== undefined);
  if (occurs) spread(program, firstFieldOf(item), occurs.most);
}
