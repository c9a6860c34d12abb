// Calls of procedures, by their own names and through formal parameters.
import { fail } from '../faults.ts';
import {
  activate,
  addressOf,
  choose,
  compare,
  integer,
  reinterpret,
  sequence,
  store,
} from '../intermediate/build.ts';
import type { Expression, Label } from '../intermediate/form.ts';
import { actualFor, descriptorFor } from './actuals.ts';
import { MOST_PARAMETERS } from './parse-declarations.ts';
import type { Context, Entity, Home, Parameter, ProcedureEntity } from './program.ts';
import {
  callOutside,
  faultUnless,
  fieldOf,
  KINDS,
  stringOf,
  textOf,
  typeCode,
  upperOf,
} from './runtime.ts';
import type { DeclaredType, Phrase, Reference } from './tree.ts';
import { converted, formOf, isArithmetic } from './values.ts';
import { isOfType, otherType } from './variables.ts';

function parametersText(count: number): string {
  return count === 1 ? '1 parameter' : `${count || 'no'} parameters`;
}

/** The entity must be a procedure of either sort. */
export function callOf(context: Context, entity: Entity, reference: Reference): Expression {
  const { at, written } = reference;
  const actuals = reference.kind === 'call' ? reference.actuals : [];
  if (entity.is !== 'procedure')
    return formalCall(context, entity as Entity & { home: Home }, reference, actuals);
  const { parameters, foreign, type, start, owner } = entity;
  if (actuals.length !== parameters.length)
    fail(at, `${written} takes ${parametersText(parameters.length)}, not ${actuals.length}`);
  if (foreign) return foreign(context, actuals, at);
  const values = actuals.map((actual, index) =>
    actualFor(context, actual, parameters[index]!, adapterOf),
  );
  return activate(formOf(type), addressOf(start), [context.frameOf(owner), ...values]);
}

function formalCall(
  context: Context,
  { home, type }: Entity & { home: Home },
  { at, written }: Reference,
  actuals: readonly Phrase[],
): Expression {
  if (actuals.length > MOST_PARAMETERS)
    fail(at, `a procedure may have at most ${MOST_PARAMETERS} parameters`);
  const descriptor = context.wordAt(home);
  const before = faultUnless(
    context,
    compare('=', fieldOf(descriptor, 'parameters'), integer(actuals.length)),
    `the procedure given for ${written} does not take ${parametersText(actuals.length).replace('no', '0')}`,
  );
  const values = [
    upperOf(descriptor),
    ...actuals.map((actual) => descriptorFor(context, actual, adapterOf)),
  ];
  const result = activate(formOf(type), fieldOf(descriptor, 'routine'), values);
  if (!isArithmetic(type)) return sequence(before, result);
  const [own, other] = [type as DeclaredType, otherType(type!)];
  const kept = context.keep(result, before);
  const otherwise = converted(context, { type: other, code: reinterpret(other, kept) }, own);
  return sequence(before, choose(isOfType(descriptor, own), kept, otherwise));
}

/** A formal parameter, once it is in its routine's frame. */
export function formalEntity(home: Home, { kind, type, isValue, unspecified }: Parameter): Entity {
  if (kind === 'array')
    return { is: 'array', kind, type, home, isFormal: true, rank: undefined, unspecified };
  return {
    is: isValue || kind === 'string' ? 'stored' : 'described',
    kind,
    type,
    home,
    unspecified,
  };
}

/** Takes a descriptor for each parameter, checks them, and calls the procedure as any caller does. */
export function adapterOf(context: Context, procedure: ProcedureEntity, line: number): Label {
  const { name, parameters, owner, foreign, type } = procedure;
  if (parameters.length === 0 && !foreign) return procedure.start;
  if (procedure.adapter) return procedure.adapter;
  const inner = context.inner(name, line, undefined, owner);
  const { routine, scope } = inner;
  const at = { line: routine.line, column: 1 };
  procedure.adapter = routine.start;
  routine.isHidden = true;
  const actuals = parameters.map((parameter, index): Phrase => {
    const home = { routine, offset: routine.take() };
    const written = `parameter ${index + 1} of ${name}`;
    checkActual(inner, home, parameter, written);
    scope.names.set(written, formalEntity(home, { ...parameter, isValue: false }));
    return { kind: 'name', name: written, written, at };
  });
  const value = callOf(inner, procedure, { kind: 'call', name, written: name, at, actuals });
  inner.emit(
    type ? { kind: 'return', value } : { kind: 'evaluate', value },
    ...(type ? [] : [{ kind: 'return' } as const]),
  );
  return routine.start;
}

/** An array or a string is then known by its address, as in any other frame. */
function checkActual(
  context: Context,
  home: Home,
  { kind, type, isValue }: Parameter,
  written: string,
): void {
  const descriptor = context.wordAt(home);
  const given = [
    { code: descriptor },
    { code: integer(KINDS[kind === 'scalar' ? 'expression' : kind]) },
    { code: typeCode(type) },
    { code: integer(Number(kind === 'array' && !isValue)) },
    { code: textOf(stringOf(context, `${written} is of the wrong kind or type`)), isAddress: true },
  ];
  context.emit({ kind: 'evaluate', value: callOutside(context, 'integer', 'ACHEK$', given) });
  if (kind === 'array' || kind === 'string')
    context.emit(store(context.addressOf(home), upperOf(descriptor)));
}
