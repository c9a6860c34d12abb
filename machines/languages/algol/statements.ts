// Translates a statement. A mistake ends the work on the smallest statement around it.
import { fail } from '../faults.ts';
import { branch, jump, label, not, place } from '../intermediate/build.ts';
import { resetTop, translateBlock } from './blocks.ts';
import { callOf } from './calls.ts';
import { goTo } from './designations.ts';
import { translateFor } from './loops.ts';
import type { Context } from './program.ts';
import { type Clause, described, type Reference } from './tree.ts';
import { agreeing, scalar, valueAs } from './values.ts';
import { assignment, targetOf } from './variables.ts';

export function translateClause(context: Context, clause: Clause): void {
  const { routine, program } = context;
  const { used } = routine;
  context.emit({ kind: 'line', line: clause.at.line });
  program.faults.guard(() => translate(context, clause));
  routine.used = used;
}

function translate(context: Context, clause: Clause): void {
  switch (clause.kind) {
    case 'block':
      return translateBlock(context, clause);
    case 'for':
      return translateFor(context, clause);
    case 'if':
      return translateIf(context, clause);
    case 'assignment':
      return translateAssignment(context, clause);
    case 'procedure':
      return translateCall(context, clause.call);
    case 'goto':
      return context.emit(...goTo(context, clause.to));
    case 'labelled': {
      const entity = context.resolve(clause.label);
      if (entity.is === 'label') context.emit(place(entity.start));
      resetTop(context);
      return translateClause(context, clause.body);
    }
    case 'dummy':
  }
}

function translateIf(
  context: Context,
  { condition, ifTrue, ifFalse }: Clause & { kind: 'if' },
): void {
  const [otherwise, done] = [label(), label()];
  context.program.faults.guard(() =>
    context.emit(branch(not(valueAs(context, condition, 'boolean')), otherwise)),
  );
  translateClause(context, ifTrue);
  if (!ifFalse) return context.emit(place(otherwise));
  context.emit(jump(done), place(otherwise));
  translateClause(context, ifFalse);
  context.emit(place(done));
}

function translateAssignment(context: Context, clause: Clause & { kind: 'assignment' }): void {
  const targets = clause.targets.map((each) => targetOf(context, each));
  const { type } = targets[0]!;
  const odd = targets.findIndex((each) => each.type !== type);
  if (odd >= 0)
    fail(
      clause.targets[odd]!.at,
      `the variables of one assignment must have one type, and the first takes ${described(scalar(type))}`,
    );
  for (const statement of assignment(context, targets, agreeing(context, clause.value, type)))
    context.emit(statement);
}

function translateCall(context: Context, reference: Reference): void {
  const entity = context.resolve(reference, { kind: 'procedure', type: undefined });
  if (entity.kind !== 'procedure')
    fail(reference.at, `${reference.written} is not a procedure, so it is no statement by itself`);
  context.emit({ kind: 'evaluate', value: callOf(context, entity, reference) });
}
