// The statements that say what names are. They are all read before any other of their unit.
import { folded } from './constants.ts';
import { readDataValues } from './data.ts';
import { constantInteger, evaluate, typedAs } from './expressions.ts';
import { fail, type Spot } from '../faults.ts';
import { INTRINSICS } from './intrinsics.ts';
import { type DECLARATIONS, TYPE_KEYWORDS } from './keywords.ts';
import type { Scanner } from './scanner.ts';
import type { Declared, Dimension, Entity } from './scope.ts';
import { type Named, readNamed, readNode, readReference } from './tree.ts';
import type { Unit } from './unit.ts';
import { type DataType, literalOf, TYPE_NAMES, type Value, word } from './values.ts';

type TypeKeyword = (typeof TYPE_KEYWORDS)[number];
type Declaration = (unit: Unit, scanner: Scanner) => void;

const MOST_DIMENSIONS = 7;
const LONGEST_TEXT = 32_767;
const NO_DOUBLE_COMPLEX = 'there is no double precision COMPLEX type on this machine';

/** What the byte counts of other makers' compilers mean here. */
const SIZES: Readonly<Partial<Record<DataType, Readonly<Record<number, DataType>>>>> = {
  integer: { 1: 'integer', 2: 'integer', 4: 'integer', 8: 'integer' },
  logical: { 1: 'logical', 2: 'logical', 4: 'logical', 8: 'logical' },
  real: { 4: 'real', 8: 'double', 16: 'double' },
  complex: { 8: 'complex' },
};

function readLength(unit: Unit, scanner: Scanner): number | undefined {
  if (scanner.accept('(*)')) return undefined;
  if (!scanner.sees('(')) return Number(scanner.digits() ?? scanner.missing('a length'));
  return constantInteger(
    unit,
    scanner.parenthesised(() => readNode(scanner)),
    'a length',
  );
}

/** The type as any `*8` or `*(*)` that comes next alters it. */
export function readSize(unit: Unit, scanner: Scanner, declared: Declared): Declared {
  const { at } = scanner;
  if (!scanner.accept('*')) return declared;
  const length = readLength(unit, scanner);
  if (declared.type === 'character') {
    if (length !== undefined && (length < 1 || length > LONGEST_TEXT))
      fail(at, `a CHARACTER length is from 1 to ${LONGEST_TEXT}`);
    return { type: 'character', length };
  }
  if (declared.type === 'complex' && length === 16) fail(at, NO_DOUBLE_COMPLEX);
  const type = SIZES[declared.type === 'double' ? 'real' : declared.type]?.[length ?? 0];
  return { type: type ?? fail(at, `${TYPE_NAMES[declared.type]} cannot have this size`) };
}

function plainType(keyword: TypeKeyword, at: Spot): Declared {
  if (keyword === 'DOUBLE COMPLEX') fail(at, NO_DOUBLE_COMPLEX);
  if (keyword === 'CHARACTER') return { type: 'character', length: 1 };
  return { type: keyword.split(' ')[0]!.toLowerCase() as DataType };
}

export function readType(unit: Unit, scanner: Scanner): Declared | undefined {
  const { at } = scanner;
  const keyword = TYPE_KEYWORDS.find((each) => scanner.accept(each.replace(' ', '')));
  return keyword && readSize(unit, scanner, plainType(keyword, at));
}

function readDimension(scanner: Scanner): Dimension {
  const readBound = (): Dimension['upper'] => (scanner.accept('*') ? undefined : readNode(scanner));
  const first = readBound();
  if (first && scanner.accept(':')) return { lower: first, upper: readBound() };
  return { lower: undefined, upper: first };
}

function readAnyDimensions({ scope }: Unit, scanner: Scanner, named: Named): void {
  if (!scanner.sees('(')) return;
  const dimensions = scanner.parenthesised(() => scanner.list(() => readDimension(scanner)));
  const entity = scope.claim(named, 'variable');
  if (entity.dimensions) fail(named.at, `${named.name} has been given dimensions already`);
  if (entity.isResult) fail(named.at, `the function ${named.name} cannot be an array`);
  if (dimensions.length > MOST_DIMENSIONS)
    fail(named.at, `an array has at most ${MOST_DIMENSIONS} dimensions`);
  entity.dimensions = dimensions;
}

function setType({ scope, faults }: Unit, named: Named, declared: Declared): void {
  const entity = scope.entity(named);
  const earlier = entity.declared;
  if (earlier) {
    const message = `${named.name} has been declared ${TYPE_NAMES[earlier.type]} already`;
    if (earlier.type !== declared.type || earlier.length !== declared.length)
      fail(named.at, message);
    faults.warn(named.at, message);
  }
  entity.declared = declared;
  if (entity.value && entity.value.type !== declared.type)
    fail(named.at, `the type of ${named.name} must be given before its PARAMETER statement`);
}

function declareType(keyword: TypeKeyword): Declaration {
  return (unit, scanner) => {
    const common = readSize(unit, scanner, plainType(keyword, scanner.spotAt(0)));
    scanner.accept(',');
    scanner.list(() => {
      const named = readNamed(scanner);
      const sized = readSize(unit, scanner, common);
      readAnyDimensions(unit, scanner, named);
      setType(unit, named, readSize(unit, scanner, sized));
      if (!scanner.sees('/')) return;
      const values = readDataValues(scanner);
      unit.dataSets.push({ items: [{ kind: 'reference', ...named }], values });
    });
  };
}

function declareDimensions(unit: Unit, scanner: Scanner): void {
  scanner.list(() => {
    const named = readNamed(scanner, "an array's name");
    if (!scanner.sees('(')) scanner.missing(`"(" and the size of ${named.name}`);
    readAnyDimensions(unit, scanner, named);
  });
}

/** A variable that is to lie in storage that other names reach. */
export function sharedVariable({ scope }: Unit, named: Named, statement: string): Entity {
  const entity = scope.claim(named, 'variable');
  if (entity.parameter)
    scope.blame(named, `${named.name} is a dummy argument, and cannot be in ${statement}`);
  entity.isAliased = true;
  return entity;
}

/** `/A/ X, Y /B/ Z`: calls `read` for each member, with the name between the slashes before it. */
function readGroups(scanner: Scanner, read: (group: Named) => void): void {
  let group: Named = { name: '', at: scanner.at };
  do {
    if (scanner.accept('/')) {
      group = { at: scanner.at, name: scanner.optionalName() ?? '' };
      scanner.expect('/');
    }
    read(group);
  } while (scanner.accept(',') || scanner.sees('/'));
}

function declareCommon(unit: Unit, scanner: Scanner): void {
  readGroups(scanner, ({ name, at }) => {
    const named = readNamed(scanner);
    const entity = sharedVariable(unit, named, 'COMMON');
    readAnyDimensions(unit, scanner, named);
    if (entity.common !== undefined) fail(named.at, `${named.name} is in COMMON already`);
    if (entity.isResult) fail(named.at, `the function ${named.name} cannot be in COMMON`);
    entity.common = name;
    if (!unit.commons.has(name)) unit.commons.set(name, { at, members: [] });
    unit.commons.get(name)!.members.push(entity);
  });
}

function declareNamelist(unit: Unit, scanner: Scanner): void {
  readGroups(scanner, (group) => {
    if (!group.name) fail(group.at, 'a NAMELIST group needs a name between slashes');
    const member = readNamed(scanner);
    unit.scope.claim(member, 'variable').isAliased = true;
    (unit.scope.claim(group, 'group').members ??= []).push(member);
  });
}

function declareEquivalence(unit: Unit, scanner: Scanner): void {
  scanner.list(() => {
    const members = scanner.parenthesised(() => scanner.list(() => readReference(scanner)));
    for (const member of members) sharedVariable(unit, member, 'EQUIVALENCE');
    unit.equivalences.push(members);
  });
}

const LETTERS = /([A-Z])(?:-([A-Z]))?|\$/y;

function declareImplicit(unit: Unit, scanner: Scanner): void {
  const { scope } = unit;
  if (scanner.accept('NONE')) return void (scope.isImplicitNone = true);
  scanner.list(() => {
    const declared = readType(unit, scanner) ?? scanner.missing('a type, or NONE,');
    const readRange = (): void => {
      const { at } = scanner;
      const [, first = '$', last = first] = scanner.match(LETTERS) ?? scanner.missing('a letter');
      if (last < first) fail(at, `the letters ${first}-${last} are not in alphabetical order`);
      for (let letter = first.charCodeAt(0); letter <= last.charCodeAt(0); letter++)
        scope.implicit.set(String.fromCharCode(letter), declared);
    };
    scanner.parenthesised(() => scanner.list(readRange));
  });
}

/** In FORTRAN V's form, without parentheses, a name of no declared type takes its value's. */
function defineConstant(unit: Unit, scanner: Scanner, isTyped: boolean): void {
  const named = readNamed(scanner);
  scanner.expect('=');
  const node = readNode(scanner);
  const entity = unit.scope.claim(named, 'constant');
  if (entity.value) fail(named.at, `${named.name} has been given a value already`);
  let value!: Value;
  unit.code.collect(() => {
    value = evaluate(unit, node);
    if (isTyped || entity.declared) value = typedAs(unit, named, value);
  });
  const message = `the value of ${named.name} must be a constant that its type can hold`;
  if (value.type !== 'character')
    value = word(node.at, folded(value.expression) ?? fail(node.at, message), value.type);
  else if (literalOf(value) === undefined) fail(node.at, message);
  entity.value = value;
}

function declareConstants(unit: Unit, scanner: Scanner): void {
  const isStandard = scanner.sees('(');
  const readAll = (): unknown => scanner.list(() => defineConstant(unit, scanner, isStandard));
  if (isStandard) scanner.parenthesised(readAll);
  else readAll();
}

function declareIntrinsics({ scope }: Unit, scanner: Scanner): void {
  scanner.list(() => {
    const named = readNamed(scanner);
    if (!INTRINSICS.has(named.name)) fail(named.at, `${named.name} is not an intrinsic function`);
    scope.claim(named, 'intrinsic');
  });
}

function declareDefinitions({ scope }: Unit, scanner: Scanner): void {
  if (scanner.peek(/FILE\d/y))
    fail(scanner.spotAt(0), "DEFINE FILE is not known here; use OPEN with ACCESS='DIRECT'");
  scanner.list(() => {
    const named = readNamed(scanner);
    const readDummies = (): Named[] => scanner.list(() => readNamed(scanner));
    const dummies = scanner.sees('(') ? scanner.parenthesised(readDummies) : [];
    scanner.expect('=');
    const entity = scope.claim(named, 'formula');
    if (entity.formula) fail(named.at, `${named.name} is defined already`);
    entity.formula = { dummies, body: readNode(scanner), isDefine: true };
  });
}

const SAVED = /\/[A-Z][\w$]*\/|[A-Z][\w$]*/y;

/** SAVE and ABNORMAL ask for what always holds: values last, and any function may have effects. */
function skipNames(_: Unit, scanner: Scanner): void {
  if (!scanner.isAtEnd) scanner.list(() => scanner.match(SAVED) ?? scanner.missing('a name'));
}

export const DECLARE: Readonly<Record<(typeof DECLARATIONS)[number], Declaration>> = {
  ...(Object.fromEntries(TYPE_KEYWORDS.map((keyword) => [keyword, declareType(keyword)])) as Record<
    TypeKeyword,
    Declaration
  >),
  DIMENSION: declareDimensions,
  COMMON: declareCommon,
  EQUIVALENCE: declareEquivalence,
  IMPLICIT: declareImplicit,
  PARAMETER: declareConstants,
  EXTERNAL: ({ scope }, scanner) => scanner.list(() => scope.claim(readNamed(scanner), 'routine')),
  INTRINSIC: declareIntrinsics,
  NAMELIST: declareNamelist,
  DEFINE: declareDefinitions,
  SAVE: skipNames,
  ABNORMAL: skipNames,
};
