// The intrinsic functions. As in FORTRAN V, any name of a family serves for the wider types too.
import { counted } from '../../basics/words.ts';
import {
  binary,
  call,
  choose,
  compare,
  convert,
  imaginary,
  integer,
  load,
  magnitude,
  multiply,
  negate,
  numberOf,
  subtract,
} from '../intermediate/build.ts';
import type { Binary, Expression, Relation, Type } from '../intermediate/form.ts';
import {
  describe,
  lengthOf,
  literalText,
  orderOf,
  temporaryPiece,
  textArgument,
} from './characters.ts';
import type { Code } from './code.ts';
import { fail, type Spot } from '../faults.ts';
import { fieldOf, inverted } from './fields.ts';
import { libraryCall } from './operators.ts';
import type { Named } from './tree.ts';
import {
  converted,
  literalOf,
  textOf,
  TYPE_NAMES,
  type Value,
  wholeNumber,
  widestType,
  word,
  type WordType,
} from './values.ts';

export interface Intrinsic {
  /** The fewest and most arguments. */
  readonly counts: readonly [number, number];
  readonly expand: (code: Code, named: Named, values: readonly Value[]) => Value;
  /** Present if the library has a routine of this name, which can be an argument. */
  readonly result?: Type;
  /** A function of this name in the same source is meant instead, even without EXTERNAL. */
  readonly givesWay?: boolean;
  /** The library's routine of this name is written in terms of the expansion. */
  readonly isInLine?: boolean;
}

const table = new Map<string, Intrinsic>();
export const INTRINSICS: ReadonlyMap<string, Intrinsic> = table;

const TYPES: readonly Type[] = ['integer', 'real', 'double', 'complex'];
const MANY = Infinity;

/** The operands have one type. `library` calls the family's routine for that type. */
type Rule = (
  operands: Expression[],
  code: Code,
  library: (type?: Type) => Expression,
) => Expression;

function refuse({ name, at }: Named, type: Type): never {
  fail(at, `${name} cannot take an argument that is ${TYPE_NAMES[type]}`);
}

/**
 * `names` are for INTEGER, REAL, DOUBLE PRECISION and COMPLEX arguments, with `-` where there is
 * none, and then any that are only generic. `gives` is the result's type, if not the arguments'.
 */
function family(names: string, count: number, rule?: Rule, gives?: (type: Type) => Type): void {
  const all = names.split(' ');
  const specific = (type: Type): string => all[TYPES.indexOf(type)] ?? '-';
  const narrowest = TYPES.find((type) => specific(type) !== '-')!;
  all.forEach((name, index) => {
    if (name === '-') return;
    const own = TYPES[index];
    const isGeneric = own === undefined || all.indexOf(name) < index;
    const expand: Intrinsic['expand'] = (code, named, values) => {
      const type = widestType(values, isGeneric ? narrowest : own);
      if (specific(type) === '-' || (own === 'integer' && type !== own)) refuse(named, type);
      const operands = values.map((value) => converted(type, value));
      const library = (): Expression =>
        libraryCall(code, gives?.(type) ?? type, specific(type), operands);
      return word(named.at, rule ? rule(operands, code, library) : library());
    };
    const isCallable = own !== undefined && count !== MANY;
    const result = isCallable ? (gives?.(own) ?? own) : table.get(name)?.result;
    table.set(name, { counts: [Math.min(count, 2), count], expand, result });
  });
}

function define(
  names: string,
  counts: Intrinsic['counts'],
  expand: (values: readonly Value[], code: Code, at: Spot) => Value,
  result?: Type,
): void {
  for (const name of names.split(' '))
    table.set(name, { counts, result, expand: (code, { at }, values) => expand(values, code, at) });
}

/** A function whose result has one type, whatever its arguments are. */
function giving(
  type: WordType,
  names: string,
  counts: Intrinsic['counts'],
  rule: (values: readonly Value[], code: Code) => Expression,
  result?: Type,
): void {
  define(names, counts, (values, code, at) => word(at, rule(values, code), type), result);
}

const zeroOf = ({ type }: Expression): Expression => convert(type, integer(0));

/** Halves the list, so that a long one makes no deep expression. */
function across(operator: Binary['operator'], operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0]!;
  const half = Math.ceil(operands.length / 2);
  const [left, right] = [operands.slice(0, half), operands.slice(half)];
  return binary(operator, across(operator, left), across(operator, right));
}

for (const name of ['SQRT', 'EXP', 'SIN', 'COS']) family(`- ${name} D${name} C${name}`, 1);
for (const name of 'TAN ASIN ACOS ATAN SINH COSH TANH CBRT'.split(' '))
  family(`- ${name} D${name}`, 1);
family('- ALOG DLOG CLOG LOG', 1);
family('- ALOG10 DLOG10 - LOG10', 1);
family('- ATAN2 DATAN2', 2);
family('- COTAN', 1);
family('- AINT DINT', 1);
family('- ANINT DNINT', 1);
family('- NINT IDNINT', 1, undefined, () => 'integer');
family(
  'IABS ABS DABS CABS ABS',
  1,
  ([value], _, library) => (value!.type === 'complex' ? library() : magnitude(value!)),
  (type) => (type === 'complex' ? 'real' : type),
);
family('MOD AMOD DMOD - MOD', 2, ([left, right], _, library) =>
  left!.type === 'integer' ? binary('remainder', left!, right!) : library(),
);
family('ISIGN SIGN DSIGN - SIGN', 2, ([value, sign], code) => {
  const size = magnitude(code.hold(value!));
  return choose(compare('<', sign!, zeroOf(sign!)), negate(size), size);
});
family('IDIM DIM DDIM - DIM', 2, (operands, code) => {
  const [left, right] = operands.map((operand) => code.hold(operand));
  return choose(compare('>', left!, right!), subtract(left!, right!), zeroOf(left!));
});
family(
  '- - - AIMAG',
  1,
  ([value]) => imaginary(value!),
  () => 'real',
);
family('- - - CONJG', 1, ([value], code) => {
  const held = code.hold(value!);
  return binary('pair', convert('real', held), negate(imaginary(held)));
});

for (const [name, operator] of [
  ['MAX', 'greatest'],
  ['MIN', 'least'],
] as const) {
  const extreme = (operands: Expression[]): Expression => across(operator, operands);
  family(`${name}0 A${name}1 D${name}1 - ${name}`, MANY, extreme);
  family(`A${name}0`, MANY, (operands) => convert('real', extreme(operands)));
  family(`- ${name}1`, MANY, (operands) => convert('integer', extreme(operands)));
}

/** A typeless argument is an integer here, so that FLOAT(FLD(...)) gives the field's value. */
const numeric = (type: Type, value: Value): Expression =>
  convert(type, converted(widestType([value]), value));

giving('integer', 'INT IFIX IDINT', [1, 1], ([value]) => numeric('integer', value!));
giving('real', 'REAL FLOAT SNGL', [1, 1], ([value]) => numeric('real', value!));
giving('double', 'DBLE DFLOAT', [1, 1], ([value]) => numeric('double', value!));
giving('complex', 'CMPLX', [1, 2], ([first, second]) =>
  second
    ? binary('pair', numeric('real', first!), numeric('real', second))
    : numeric('complex', first!),
);
giving(
  'double',
  'DPROD',
  [2, 2],
  ([left, right]) => multiply(numeric('double', left!), numeric('double', right!)),
  'double',
);

giving('integer', 'LEN', [1, 1], ([text]) => lengthOf(textOf(text!)), 'integer');
giving(
  'integer',
  'INDEX',
  [2, 2],
  (values, code) =>
    call(
      'integer',
      'CFIND$',
      values.map((text) => textArgument(code, textOf(text))),
    ),
  'integer',
);
giving('integer', 'ICHAR', [1, 1], ([text], code) => {
  const literal = literalOf(text!) ?? '';
  if (/^[ -_]/.test(literal)) return integer(literal.charCodeAt(0));
  return call('integer', 'CCODE$', [textArgument(code, textOf(text!))]);
});
define('CHAR', [1, 1], ([value], code, at) => {
  const number = wholeNumber(value!);
  const character = String.fromCharCode(Math.min(numberOf(number) ?? 0, 0x7f));
  if (/[ -_]/.test(character)) return literalText(code, at, character);
  const room = temporaryPiece(code, 1);
  const argument = describe(code, room);
  code.call('CCHAR$', argument, code.lend(number));
  return { at, type: 'character', pieces: [{ ...room, argument }] };
});
for (const [name, relation] of Object.entries<Relation>({
  LLT: '<',
  LLE: '<=',
  LGE: '>=',
  LGT: '>',
}))
  giving('logical', name, [2, 2], ([left, right], code) =>
    compare(relation, orderOf(code, textOf(left!), textOf(right!)), integer(0)),
  );

const bitsOf = (value: Value): Expression => converted('typeless', value);

for (const [name, other] of [
  ['and', 'IAND'],
  ['or', 'IOR'],
  ['xor', 'IEOR'],
] as const) {
  const rule = (values: readonly Value[]): Expression => across(name, values.map(bitsOf));
  giving('typeless', name.toUpperCase(), [2, MANY], rule);
  giving('integer', other, [2, 2], rule);
}
giving('typeless', 'COMPL', [1, 1], ([value]) => inverted(bitsOf(value!)));
giving('integer', 'NOT', [1, 1], ([value]) => inverted(bitsOf(value!)));
giving('typeless', 'BOOL', [1, 1], ([value]) => bitsOf(value!));
giving('integer', 'ISHFT', [2, 2], ([value, count], code) => {
  const [bits, places] = [code.hold(bitsOf(value!)), code.hold(wholeNumber(count!))];
  const shifted = (way: Binary['operator']): Expression => binary(way, bits, magnitude(places));
  return choose(compare('<', places, integer(0)), shifted('shift-right'), shifted('shift-left'));
});
define('FLD', [3, 3], (values, _, at) => fieldOf(at, values));
/** The caller gives it the address, not the value, of its argument. */
define('LOC', [1, 1], ([address]) => address!);
define('WORD$', [1, 1], ([value], _, at) => {
  const address = wholeNumber(value!);
  return { ...word(at, load('integer', address)), address };
});

function mark(names: string, traits: Partial<Intrinsic>): void {
  for (const name of names.split(' ')) table.set(name, { ...table.get(name)!, ...traits });
}

// Those outside FORTRAN 77, and those for its characters, whose names older decks use freely.
mark('CBRT DCBRT COTAN DFLOAT AND OR XOR IAND IOR IEOR COMPL NOT BOOL ISHFT', { givesWay: true });
mark('FLD LOC LEN INDEX CHAR ICHAR LLT LLE LGE LGT', { givesWay: true });
mark('IABS ABS DABS MOD ISIGN SIGN DSIGN IDIM DIM DDIM DPROD', { isInLine: true });
mark('AIMAG CONJG LEN INDEX', { isInLine: true });

export function takes({ counts: [fewest, most] }: Intrinsic, count: number): boolean {
  return count >= fewest && count <= most;
}

export function applyIntrinsic(code: Code, named: Named, values: readonly Value[]): Value {
  const intrinsic = INTRINSICS.get(named.name)!;
  if (takes(intrinsic, values.length)) return intrinsic.expand(code, named, values);
  const [fewest, most] = intrinsic.counts;
  const range = { [fewest]: '', [MANY]: ' or more' }[most] ?? ` or ${most}`;
  fail(
    named.at,
    `${named.name} takes ${counted(fewest, 'argument')}${range}, not ${values.length}`,
  );
}
