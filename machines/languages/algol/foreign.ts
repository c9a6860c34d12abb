// Calls of routines in FORTRAN or assembler, which take the address of each argument.
import { fail } from '../faults.ts';
import {
  add,
  branch,
  compare,
  FRAME,
  integer,
  label,
  load,
  place,
  sequence,
  store,
  both,
  binary,
} from '../intermediate/build.ts';
import type { Expression, Statement } from '../intermediate/form.ts';
import { wholeActual } from './actuals.ts';
import { adapterOf } from './calls.ts';
import type { Context, Parameter, ProcedureEntity } from './program.ts';
import { type Argument, callOutside, dopeOf, fieldOf, KINDS, textOf } from './runtime.ts';
import { described, type Phrase, type ProcedureDeclaration } from './tree.ts';
import { agreeing, converted, formOf, valueAs } from './values.ts';
import { assignment, isVariable, type Target, targetOf } from './variables.ts';

const BODIES = ['code', 'external', 'fortran'];
const LONGEST_NAME = 12;

/** Its body is one of those words, which the program has not declared. */
export function isForeign(context: Context, { body, formals }: ProcedureDeclaration): boolean {
  if (body.kind !== 'procedure' || body.call.kind !== 'name') return false;
  const { name } = body.call;
  return (
    BODIES.includes(name.toLowerCase()) &&
    !context.find(name) &&
    !formals.some((each) => each.name === name)
  );
}

export function checkForeign({ name, written, at, formals }: ProcedureDeclaration): void {
  if (name.length > LONGEST_NAME)
    fail(
      at,
      `the name of a routine in another language may have at most ${LONGEST_NAME} characters`,
    );
  for (const formal of formals) {
    const { specification } = formal;
    if (!specification)
      fail(
        formal.at,
        `${formal.written} must be specified, since ${written} is in another language`,
      );
    const isUnfit =
      ['procedure', 'switch'].includes(specification.kind) || specification.type === 'label';
    if (isUnfit)
      fail(
        formal.at,
        `${described(specification)} cannot be passed to a routine in another language`,
      );
    if (specification.kind === 'array' && formal.isValue)
      fail(formal.at, 'an array cannot be passed by value to a routine in another language');
  }
}

export function foreignCall(
  { name, type }: ProcedureDeclaration,
  parameters: readonly Parameter[],
): NonNullable<ProcedureEntity['foreign']> {
  return (context, actuals) => {
    const after: Statement[] = [];
    const given = actuals.map((actual, index) =>
      argumentOf(context, actual, parameters[index]!, after),
    );
    const call = callOutside(context, formOf(type), name.toUpperCase(), given);
    // FORTRAN's truth is its lowest bit alone.
    const value = type === 'boolean' ? binary('and', call, integer(1)) : call;
    if (after.length === 0) return value;
    const before: Statement[] = [];
    const kept = context.keep(value, before);
    return sequence([...before, ...after], kept);
  };
}

/** Adds to `after` whatever must be copied back. */
function argumentOf(
  context: Context,
  phrase: Phrase,
  parameter: Parameter,
  after: Statement[],
): Argument {
  const { kind, isValue } = parameter;
  if (kind !== 'scalar') {
    const whole = wholeActual(context, phrase, parameter, adapterOf);
    return { code: kind === 'array' ? dopeOf(whole, 'first') : textOf(whole), isAddress: true };
  }
  const type = parameter.type!;
  if (isValue || !isVariable(context, phrase)) return { code: valueAs(context, phrase, type) };
  const value = agreeing(context, phrase, type);
  if (value.type === type && value.code.kind === 'load')
    return { code: value.code.address, isAddress: true };
  const copy = add(FRAME, context.routine.take());
  const target = targetOf(context, phrase);
  after.push(
    ...ifAssignable(
      target,
      assignment(context, [target], { type, code: load(formOf(type), copy) }),
    ),
  );
  return { code: sequence([store(copy, converted(context, value, type))], copy), isAddress: true };
}

function ifAssignable({ descriptor }: Target, statements: Statement[]): Statement[] {
  if (!descriptor) return statements;
  const skip = label();
  const isNot = (kind: number): Expression =>
    compare('/=', fieldOf(descriptor, 'kind'), integer(kind));
  return [
    branch(both(isNot(KINDS.variable), isNot(KINDS.element)), skip),
    ...statements,
    place(skip),
  ];
}
