// What compiled code and the runtime agree on: descriptors, dope vectors and strings.
import {
  add,
  addressOf,
  addressOfCopy,
  binary,
  block,
  branch,
  call,
  integer,
  label,
  load,
  multiply,
  perform,
  place,
  sequence,
} from '../intermediate/build.ts';
import {
  type Address,
  CHARACTERS_IN_A_WORD,
  type Expression,
  type Initial,
  type Label,
  type Statement,
  type Type,
  WORD_BITS,
} from '../intermediate/form.ts';
import { hasEffects } from '../intermediate/walk.ts';
import type { Context } from './program.ts';
import type { Specification } from './tree.ts';

const HALF_BITS = WORD_BITS / 2;
export const HALF_RANGE = 2 ** HALF_BITS;

/** Two addresses in a word. A label's value is its frame and its place, or zero for none. */
export function paired(upper: Expression, lower: Expression): Expression {
  return add(multiply(upper, HALF_RANGE), lower);
}

export function lowerOf(word: Expression): Expression {
  return binary('and', word, integer(HALF_RANGE - 1));
}

export function upperOf(word: Expression): Expression {
  return lowerOf(binary('shift-right', word, integer(HALF_BITS)));
}

/**
 * A parameter called by name is a descriptor: an address paired with that of a shape. For the first
 * two kinds, and for an array or a string, that is the address of the thing itself. For the others
 * it is the frame that the shape's routine is activated with. An element's gives an address.
 */
export const KINDS = {
  variable: 1,
  constant: 2,
  element: 3,
  expression: 4,
  procedure: 5,
  array: 6,
  switch: 7,
  string: 8,
};
const TYPES = { integer: 1, real: 2, boolean: 3, label: 4 };
const SHAPE = { kind: 0, type: 1, routine: 2, parameters: 3 };

export function typeCode(type: Specification['type']): Expression {
  return integer(type ? TYPES[type] : 0);
}

export function fieldOf(descriptor: Expression, field: keyof typeof SHAPE): Expression {
  return load('integer', add(lowerOf(descriptor), SHAPE[field]));
}

/** A block of constants and addresses. */
export function table({ routine }: Context, words: readonly Expression[]): Address {
  const initial = words.map((value, offset) => ({ offset, value, count: 1 }) as Initial);
  return addressOf(block('', words.length, routine.line, initial));
}

export function shapeOf(
  context: Context,
  kind: keyof typeof KINDS,
  type: Specification['type'],
  start?: Label,
  parameters = 0,
): Address {
  const heading = [integer(KINDS[kind]), typeCode(type)];
  if (start) return table(context, [...heading, addressOf(start), integer(parameters)]);
  return shared(context, `shape ${kind} ${type}`, () => table(context, heading));
}

function shared({ program: { constants } }: Context, key: string, make: () => Address): Address {
  if (!constants.has(key)) constants.set(key, make());
  return constants.get(key)!;
}

/**
 * An array is the address of its dope vector. `origin` is where the element whose subscripts are
 * all zero would lie. From `type` on, it is also the model that an array is made from.
 */
export const DOPE = {
  origin: 0,
  first: 1,
  size: 2,
  type: 3,
  rank: 4,
  lower: 5,
  upper: 6,
  stride: 7,
};
export const WORDS_OF_A_DIMENSION = 3;

export function dopeOf(array: Expression, field: keyof typeof DOPE, dimension = 0): Expression {
  return load('integer', add(array, DOPE[field] + WORDS_OF_A_DIMENSION * dimension));
}

/**
 * A string is the address of its length. Then come its characters, a zero word, the positions of
 * the blanks that stand for ends of lines, and another zero.
 */
export function stringOf(context: Context, text: string): Address {
  return shared(context, `string ${text}`, () => {
    const letters = [...text];
    const words = Math.ceil(letters.length / CHARACTERS_IN_A_WORD);
    const breaks = letters.flatMap((letter, index) => (letter === '\n' ? [index + 1] : []));
    const padding = ' '.repeat(words * CHARACTERS_IN_A_WORD - letters.length);
    const initial: Initial[] = [
      { offset: 0, value: integer(letters.length), count: 1 },
      { character: CHARACTERS_IN_A_WORD, text: text.replaceAll('\n', ' ') + padding },
      ...breaks.map((each, index) => ({
        offset: words + 2 + index,
        value: integer(each),
        count: 1,
      })),
    ];
    return addressOf(block('', words + breaks.length + 3, context.routine.line, initial));
  });
}

/** A string as FORTRAN takes a Hollerith argument. */
export function textOf(string: Expression): Expression {
  return add(string, 1);
}

export function faultUnless(context: Context, condition: Expression, cause: string): Statement[] {
  const sound = label();
  return [
    branch(condition, sound),
    perform('FAULT$', [textOf(stringOf(context, cause))]),
    place(sound),
  ];
}

export interface Argument {
  readonly code: Expression;
  /** The code gives the argument's address, and not its value. */
  readonly isAddress?: boolean;
}

/** Calls by FORTRAN's linkage, whose argument words an activation on the way would overwrite. */
export function callOutside(
  context: Context,
  type: Type,
  name: string,
  given: readonly Argument[],
  isPure = false,
): Expression {
  const before: Statement[] = [];
  const last = given.findLastIndex(({ code }) => hasEffects(code));
  const isFirstToVary = given
    .slice(0, last)
    .every(({ code }) => code.kind === 'integer' || code.kind === 'address');
  const addresses = given.map(({ code, isAddress }, index) => {
    const kept = index <= last && !isFirstToVary ? context.keep(code, before) : code;
    return isAddress ? kept : addressOfCopy(kept, context.routine.line);
  });
  return sequence(before, call(type, name, addresses, isPure));
}
