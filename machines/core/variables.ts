// What the debugger knows of a compiled program's variables. It is stored in workspaces.
import { FLAG, listOf, oneOf, pairOf, record, text, type ValueOf, whole } from '../basics/shape.ts';
import { MOST_STORED_ITEMS } from '../media/shapes.ts';

const NUMBER = whole(-(2 ** 36), 2 ** 36);
const NAME = text(1000);
const OPERATORS = [
  'frame',
  'load',
  'negate',
  'add',
  'subtract',
  'multiply',
  'divide',
  'greatest',
] as const;

/** Integer arithmetic on storage, with each operator after its operands. */
const FORMULA = listOf(NUMBER.or(oneOf(...OPERATORS)), 10_000);
export type Formula = ValueOf<typeof FORMULA>;

export function isOperator(name: string): name is (typeof OPERATORS)[number] {
  return OPERATORS.some((each) => each === name);
}

/** Characters of a record, as COBOL describes them. */
const FIELD = record({
  picture: NAME,
  /** The characters from one element to the next, for each subscript. The last varies fastest. */
  strides: listOf(NUMBER, 100),
  /** A number with so many digits after its point, in characters or in words. */
  decimal: record({ scale: whole(-100, 100), isBinary: FLAG }).optional(),
});
export type FieldDescription = ValueOf<typeof FIELD>;

const VARIABLE = record({
  name: NAME,
  type: oneOf('integer', 'real', 'double', 'complex', 'logical', 'boolean', 'character'),
  /** In characters, where there is a `length`. */
  address: FORMULA,
  length: FORMULA.optional(),
  /** The first subscript varies fastest. An upper bound that is not known is empty. */
  bounds: listOf(pairOf(FORMULA, FORMULA), 100),
  hasBrackets: FLAG.optional(),
  field: FIELD.optional(),
  /** The name means this only from one address up to another, and hides those before it. */
  extent: pairOf(NUMBER, NUMBER).optional(),
  /** While this is not zero, the variable cannot be read. */
  unless: FORMULA.optional(),
  /** From `first` up to `end` the optimiser has it elsewhere, and `value` gives its word. */
  displaced: listOf(record({ first: NUMBER, end: NUMBER, value: FORMULA }), MOST_STORED_ITEMS),
});
export type StoredVariable = ValueOf<typeof VARIABLE>;

/** A procedure, whose code is from `first` up to `end`. */
export const SCOPE = record({
  name: NAME,
  first: NUMBER,
  end: NUMBER,
  variables: listOf(VARIABLE, MOST_STORED_ITEMS),
  /** It also has the variables of the procedure around it, as they are known `at` an address. */
  outer: record({ at: NUMBER, frame: FORMULA }).optional(),
});
export type Scope = ValueOf<typeof SCOPE>;
