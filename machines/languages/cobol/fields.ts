// Operands, and the descriptors by which the library is told of them. runtime-calls.ts has their form.
import { fail, type Spot } from '../faults.ts';
import {
  add,
  addressOf,
  divide,
  integer,
  numberOf,
  sequence,
  store,
} from '../intermediate/build.ts';
import { type Block, CHARACTERS_IN_A_WORD, type Expression } from '../intermediate/form.ts';
import type { Code } from './code.ts';
import type { Item } from './items.ts';
import { asText, type Literal, type NumberLiteral } from './literals.ts';
import { isBinary, numberShape, type Shape, textShape, WORD_SHAPE } from './pictures.ts';
import { CODINGS, DESCRIPTOR_WORDS, LOW_WORD_DIGITS } from './runtime-calls.ts';

export interface Field {
  readonly kind: 'field';
  readonly at: Spot;
  readonly name: string;
  readonly shape: Shape;
  readonly block: Block;
  /** These two are in characters. */
  readonly offset: Expression;
  readonly length: Expression;
  readonly item?: Item;
}

export type Operand = Field | Literal;

export function wordsFor(characters: number): number {
  return Math.ceil(characters / CHARACTERS_IN_A_WORD);
}

export function fieldIn(block: Block, at: Spot, shape: Shape, offset = 0): Field {
  const [name, length] = [block.name, integer(shape.size)];
  return { kind: 'field', at, name, shape, block, offset: integer(offset), length };
}

export function temporary(code: Code, at: Spot, shape: Shape): Field {
  return fieldIn(code.room(wordsFor(shape.size)), at, shape);
}

export function wordField(block: Block, at: Spot, word = 0): Field {
  return fieldIn(block, at, WORD_SHAPE, CHARACTERS_IN_A_WORD * word);
}

/** Some of a field's characters, whatever they stand for. */
export function partOf(field: Field, skipped: Expression | number, length: Expression): Field {
  const shape = textShape(numberOf(length) ?? field.shape.size);
  const { at, name, block } = field;
  return { kind: 'field', at, name, block, shape, offset: add(field.offset, skipped), length };
}

export function wordAddressOf({ block, offset }: Field): Expression {
  return add(addressOf(block), divide(offset, CHARACTERS_IN_A_WORD));
}

/** Works out its subscripts now, so that what is stored later does not move it. */
export function pinned<Kind extends Operand>(code: Code, operand: Kind): Kind {
  if (operand.kind !== 'field') return operand;
  return { ...operand, offset: code.held(operand.offset), length: code.held(operand.length) };
}

export function isNumeric(operand: Operand): boolean {
  return operand.kind === 'field'
    ? operand.shape.category === 'numeric'
    : operand.kind === 'number';
}

export function isWhole(operand: Operand): boolean {
  const scale = operand.kind === 'field' ? operand.shape.scale : (operand as NumberLiteral).scale;
  return isNumeric(operand) && scale <= 0;
}

export function nameOf(operand: Operand): string {
  return operand.kind === 'field' ? operand.name : 'this literal';
}

export function needNumeric<Kind extends Operand>(operand: Kind): Kind {
  if (isNumeric(operand)) return operand;
  const category = operand.kind === 'field' ? operand.shape.category : 'text';
  const what = category === 'group' ? 'a group' : category;
  fail(operand.at, `a number is needed here, and ${nameOf(operand)} is ${what}`);
}

export function needWhole<Kind extends Operand>(operand: Kind): Kind {
  if (isWhole(needNumeric(operand))) return operand;
  fail(operand.at, `a whole number is needed here, and ${nameOf(operand)} has decimal places`);
}

/** The words that hold a binary number. */
export function binaryWords(value: bigint, { size }: Shape): number[] {
  const base = 10n ** BigInt(LOW_WORD_DIGITS);
  return (size > CHARACTERS_IN_A_WORD ? [value / base, value % base] : [value]).map(Number);
}

/** A block with its own descriptor in front of it, and a zero word behind, as FORTRAN takes text. */
export function describedText(code: Code, size: number, text = ''): Field {
  const block = code.room(DESCRIPTOR_WORDS + wordsFor(size) + 1);
  const character = CHARACTERS_IN_A_WORD * DESCRIPTOR_WORDS;
  block.initial.push(...code.table([addressOf(block, DESCRIPTOR_WORDS), 0, size]).initial, {
    character,
    text: text.padEnd(CHARACTERS_IN_A_WORD * wordsFor(text.length)),
  });
  return fieldIn(block, { line: code.line, column: 1 }, textShape(size), character);
}

export function textDescriptor(code: Code, text: string): Expression & { kind: 'address' } {
  const block = code.share(`text ${text}`, () => describedText(code, text.length, text).block);
  return addressOf(block, DESCRIPTOR_WORDS);
}

function literalBlock(code: Code, { value, scale }: NumberLiteral): Block {
  const shape = numberShape(String(value).replace('-', '').length, scale, 'binary');
  const words = [0, 0, shape.size, CODINGS.indexOf('binary'), shape.digits, scale];
  const block = code.table([...words, ...binaryWords(value, shape)]);
  block.initial[0] = { offset: 0, count: 1, value: addressOf(block, words.length) };
  return block;
}

function descriptorBlock(code: Code, { block, offset, length, shape, name }: Field): Block {
  const { category, coding, digits, scale, steps } = shape;
  const place = [addressOf(block), numberOf(offset) ?? 0, numberOf(length) ?? 0];
  if (category !== 'numeric' && !steps) return code.table(place);
  const stepsBlock = (): Block =>
    code.table(steps!.map((value) => ({ kind: 'text', type: 'integer', value })));
  const more = steps
    ? addressOf(code.share(`steps ${steps.join()}`, stepsBlock))
    : textDescriptor(code, name);
  return code.table([...place, CODINGS.indexOf(coding), digits, scale, more]);
}

const SERIALS = new WeakMap<Block | Shape, number>();
let serials = 0;

function serialOf(key: Block | Shape): number {
  if (!SERIALS.has(key)) SERIALS.set(key, serials++);
  return SERIALS.get(key)!;
}

/** The address to pass it by. A field that moves has a descriptor to itself, which is set each time. */
export function describe(code: Code, operand: Operand): Expression {
  if (operand.kind === 'text') return textDescriptor(code, operand.text);
  if (operand.kind === 'number') {
    const key = `number ${operand.value} ${operand.scale}`;
    return addressOf(
      code.share(key, () => literalBlock(code, operand)),
      DESCRIPTOR_WORDS,
    );
  }
  const [offset, length] = [numberOf(operand.offset), numberOf(operand.length)];
  const make = (): Block => descriptorBlock(code, operand);
  if (offset !== undefined && length !== undefined) {
    const key = `field ${serialOf(operand.block)} ${serialOf(operand.shape)} ${offset} ${length}`;
    return addressOf(code.share(key, make), DESCRIPTOR_WORDS);
  }
  const block = make();
  const settings = [operand.offset, operand.length].flatMap((value, index) =>
    value.kind === 'integer' ? [] : [store(addressOf(block, 1 + index), value)],
  );
  return sequence(settings, addressOf(block, DESCRIPTOR_WORDS));
}

/** As `describe`, with a number taken as the digits that were written. */
export function describeText(code: Code, operand: Operand): Expression {
  return describe(code, operand.kind === 'field' ? operand : asText(operand));
}

export function needCharacters<Kind extends Operand>(operand: Kind): Kind {
  if (operand.kind === 'field' && isBinary(operand.shape))
    fail(operand.at, `characters are needed here, and ${operand.name} is binary`);
  return operand;
}

export function lengthOf(operand: Operand): Expression {
  return operand.kind === 'field' ? operand.length : integer(asText(operand).text.length);
}
