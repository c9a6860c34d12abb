// What an expression comes to, and the conversions between FORTRAN's types.
import { convert, reinterpret } from '../intermediate/build.ts';
import type { Expression, Type } from '../intermediate/form.ts';
import { fail, type Spot } from '../faults.ts';

export type DataType = Type | 'logical' | 'character';
/** A typeless word, as AND and FLD give, takes the type of whatever it meets. */
export type WordType = Type | 'logical' | 'typeless';

interface Datum {
  readonly at: Spot;
  /** Present if this is the first element of an array that was named whole. */
  readonly whole?: { readonly name: string; readonly elements: Expression | undefined };
}

export interface Word extends Datum {
  readonly type: WordType;
  readonly expression: Expression;
  /** Present if it can be given a value. */
  readonly address?: Expression;
  /** Present if it is some bits of a word that can be given a value. */
  readonly field?: { readonly address: Expression; first: Expression; width: Expression };
}

/** Characters that lie together in storage. */
export interface Piece {
  readonly word: Expression;
  /** How many characters past that word's first it begins. */
  readonly offset: Expression;
  readonly length: Expression;
  /** The greatest that the length can be, if that is known. */
  readonly most: number | undefined;
  /** The address to pass it by, if it has a descriptor already. */
  readonly argument?: Expression;
  readonly literal?: string;
}

export interface Text extends Datum {
  readonly type: 'character';
  /** More than one for a concatenation, which is not copied until it must be. */
  readonly pieces: readonly Piece[];
  readonly isVariable?: boolean;
}

export type Value = Word | Text;

export const TYPE_NAMES: Readonly<Record<Value['type'], string>> = {
  integer: 'INTEGER',
  real: 'REAL',
  double: 'DOUBLE PRECISION',
  complex: 'COMPLEX',
  logical: 'LOGICAL',
  character: 'CHARACTER',
  typeless: 'typeless',
};

export function machineType(type: WordType): Type {
  return type === 'logical' || type === 'typeless' ? 'integer' : type;
}

export function word(at: Spot, expression: Expression, type: WordType = expression.type): Word {
  return { at, type, expression };
}

export function literalOf(value: Value): string | undefined {
  return value.type === 'character' && value.pieces.length === 1
    ? value.pieces[0]!.literal
    : undefined;
}

export function mismatch(value: Value, needed: string): never {
  fail(value.at, `${needed} is needed here, but this is ${TYPE_NAMES[value.type]}`);
}

/** Quoted and Hollerith constants are typeless among numbers. */
export function isTypeless(value: Value): boolean {
  return value.type === 'typeless' || literalOf(value) !== undefined;
}

const WIDENING: readonly Type[] = ['integer', 'real', 'double', 'complex'];

/** The type in which numbers of mixed modes are combined. */
export function widestType(values: readonly Value[], least: Type = 'integer'): Type {
  let rank = WIDENING.indexOf(least);
  for (const value of values) {
    if (isTypeless(value)) continue;
    if (value.type === 'logical' || value.type === 'character') mismatch(value, 'a number');
    rank = Math.max(rank, WIDENING.indexOf(value.type as Type));
  }
  return WIDENING[rank]!;
}

/** The value as a datum of that type would hold it. */
export function converted(type: WordType, value: Value): Expression {
  const held = machineType(type);
  const needed = type === 'logical' ? 'a LOGICAL value' : 'a number';
  if (value.type === 'character')
    return { kind: 'text', type: held, value: literalOf(value) ?? mismatch(value, needed) };
  if (type === 'typeless') return reinterpret('integer', value.expression);
  if (value.type === 'typeless')
    return convert(held, reinterpret(held === 'integer' ? held : 'real', value.expression));
  if ((type === 'logical') !== (value.type === 'logical')) mismatch(value, needed);
  return convert(held, value.expression);
}

/** A subscript or a count. A fraction is dropped. */
export function wholeNumber(value: Value): Expression {
  if (value.type === 'character' || value.type === 'complex') mismatch(value, 'an INTEGER');
  return converted('integer', value);
}

export function truthOf(value: Value): Expression {
  if (value.type === 'character') mismatch(value, 'a LOGICAL value');
  return converted('logical', value);
}

export function textOf(value: Value): Text {
  return value.type === 'character' ? value : mismatch(value, 'CHARACTER text');
}
