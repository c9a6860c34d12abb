// Calls of subroutines and functions, and the check that they agree with their definitions.
import { counted } from '../../basics/words.ts';
import { addressOfCopy, call, external, isConstant, load } from '../intermediate/build.ts';
import type { Expression } from '../intermediate/form.ts';
import { describe, temporaryPiece, textArgument } from './characters.ts';
import type { Code } from './code.ts';
import { INTRINSICS } from './intrinsics.ts';
import type { Declared, Entity } from './scope.ts';
import type { Named } from './tree.ts';
import type { Program, Signature, Unit } from './unit.ts';
import { type DataType, machineType, TYPE_NAMES, type Value, word } from './values.ts';

/** The callee may store into its argument, so anything but a variable is copied. */
export function addressOfValue(code: Code, value: Value): Expression {
  if (value.type === 'character') return textArgument(code, value);
  if (value.address) return value.address;
  const { expression } = value;
  return isConstant(expression) ? addressOfCopy(expression, code.line) : code.copy(expression);
}

export function entryOf({ name, parameter }: Entity): Expression {
  return parameter ? load('integer', parameter) : external(name);
}

/** The address of the routine that a call names. `type` is absent for a subroutine. */
export function calledEntry(
  unit: Unit,
  named: Named,
  type: DataType | undefined,
  count: number,
): Expression {
  const { scope, program } = unit;
  const { name, at } = named;
  if (scope.entity(named).isEntry)
    scope.blame(named, `${name} cannot call itself: FORTRAN has no recursion`);
  const known = scope.entity(named);
  if (known.parameter && !known.dimensions) known.role = 'routine';
  const entity = scope.claim(named, 'routine');
  if (!entity.parameter && !scope.isDoubtful(name)) program.calls.push({ name, at, type, count });
  return entryOf(entity);
}

/** FORTRAN 66 names DSQRT and its like in EXTERNAL without giving them a type. */
function resultOf({ scope, program }: Unit, named: Named): Declared {
  const { declared, parameter } = scope.entity(named);
  const isOwn = declared || parameter || program.routines.has(named.name);
  const type = isOwn ? undefined : INTRINSICS.get(named.name)?.result;
  return type ? { type } : scope.typeOf(named);
}

/** A CHARACTER function fills the text that it is given before its other arguments. */
export function callFunction(unit: Unit, named: Named, addresses: readonly Expression[]): Value {
  const { code, scope } = unit;
  const { at, name } = named;
  const { type, length } = resultOf(unit, named);
  const entry = calledEntry(unit, named, type, addresses.length);
  if (type !== 'character') return word(at, call(machineType(type), entry, addresses), type);
  const room = temporaryPiece(code, length ?? scope.blame(named, `${name} needs a length here`));
  const argument = describe(code, room);
  code.emit({ kind: 'evaluate', value: call('integer', entry, [argument, ...addresses]) });
  return { at, type, pieces: [{ ...room, argument }] };
}

function checkCall({ faults }: Program, use: Signature, definition: Signature): void {
  const { name, at, type, count } = use;
  const where = `on line ${definition.at.line}`;
  const kindOf = (kind: DataType | undefined): string =>
    kind ? `a function of type ${TYPE_NAMES[kind]}` : 'a subroutine';
  if (count !== definition.count) {
    const expected = counted(definition.count, 'argument');
    faults.warn(at, `${name} has ${expected} ${where}, but is given ${count} here`);
  }
  if (type === definition.type) return;
  const message = `${name} is ${kindOf(definition.type)} ${where}, but ${kindOf(type)} here`;
  if (type === 'character' || definition.type === 'character') faults.error(at, message);
  else if (type) faults.warn(at, message);
}

/** Period compilers saw one routine at a time, so working decks have calls that disagree. */
export function checkCalls(program: Program): void {
  const definitions = new Map<string, Signature>();
  for (const definition of program.definitions) {
    const { name, at } = definition;
    const earlier = definitions.get(name);
    if (earlier) program.faults.error(at, `${name} is defined already, on line ${earlier.at.line}`);
    else definitions.set(name, definition);
  }
  for (const use of program.calls) {
    const definition = definitions.get(use.name);
    if (definition) checkCall(program, use, definition);
  }
}
