// Making arrays, and finding their elements.
import { fail } from '../faults.ts';
import {
  add,
  both,
  branch,
  call,
  compare,
  FRAME,
  integer,
  label,
  load,
  multiply,
  perform,
  place,
  sequence,
  store,
} from '../intermediate/build.ts';
import { type Expression, FRAME_TOP, type Statement, type Variable } from '../intermediate/form.ts';
import { hasEffects } from '../intermediate/walk.ts';
import type { ArrayEntity, Context } from './program.ts';
import { callOutside, dopeOf, faultUnless, stringOf, table, textOf, typeCode } from './runtime.ts';
import type { ArraySegment, DeclaredType, Reference } from './tree.ts';
import { valueAs } from './values.ts';

export const TOP = add(FRAME, FRAME_TOP);

/** The bounds are worked out once for all the arrays that share them. */
export function makeArrays(context: Context, { type, isOwn, names, bounds }: ArraySegment): void {
  const limits = bounds.map((pair) =>
    pair.map((each) => valueAs(context.forBounds, each, 'integer')),
  );
  const words = [
    typeCode(type),
    integer(bounds.length),
    ...limits.flatMap((pair) => [...pair, integer(0)]),
  ];
  const isFixed = words.every(({ kind }) => kind === 'integer');
  const model = isFixed ? table(context, words) : add(FRAME, context.routine.take(words.length));
  if (!isFixed) context.emit(...words.map((word, offset) => store(add(model, offset), word)));
  for (const { name } of names) {
    const array = context.addressOf((context.scope.find(name) as ArrayEntity).home);
    context.emit(
      isOwn
        ? perform('AOWN$', [array, model, TOP])
        : store(array, call('integer', 'AMAKE$', [model, TOP])),
    );
  }
}

/** An array called by value gives way to a copy, of the formal's type. */
export function copyArray(context: Context, { home, type }: ArrayEntity): void {
  const given = [
    { code: context.wordAt(home), isAddress: true },
    { code: typeCode(type) },
    { code: TOP, isAddress: true },
  ];
  context.emit(store(context.addressOf(home), callOutside(context, 'integer', 'ACOPY$', given)));
}

export function subscriptsText(count: number): string {
  return count === 1 ? '1 subscript' : `${count} subscripts`;
}

export function elementAddress(
  context: Context,
  entity: ArrayEntity,
  reference: Reference & { kind: 'element' },
): Expression {
  const { written, at } = reference;
  const rank = reference.subscripts.length;
  entity.rank ??= rank;
  if (rank !== entity.rank && !entity.isFormal)
    fail(at, `${written} takes ${subscriptsText(entity.rank)}, not ${rank}`);
  const array = context.wordAt(entity.home);
  const before: Statement[] = [];
  let subscripts = reference.subscripts.map((each) => valueAs(context, each, 'integer'));
  const { isChecked } = context.program;
  if (isChecked || (rank > 1 && subscripts.some(hasEffects)))
    subscripts = subscripts.map((each) => context.keep(each, before));
  if (isChecked && entity.isFormal) {
    const cause = `${written} is given an array that does not take ${subscriptsText(rank)}`;
    before.push(...faultUnless(context, compare('=', dopeOf(array, 'rank'), integer(rank)), cause));
  }
  if (isChecked)
    before.push(
      ...subscripts.flatMap((each, dimension) => check(context, array, written, each, dimension)),
    );
  const offset = subscripts.reduce((total, each, dimension) =>
    add(total, multiply(each, dopeOf(array, 'stride', dimension))),
  );
  return sequence(before, add(offset, dopeOf(array, 'origin')));
}

function check(
  context: Context,
  array: Expression,
  name: string,
  subscript: Expression,
  dimension: number,
): Statement[] {
  const inside = label();
  const isInside = both(
    compare('>=', subscript, dopeOf(array, 'lower', dimension)),
    compare('<=', subscript, dopeOf(array, 'upper', dimension)),
  );
  const given = [{ code: textOf(stringOf(context, name)), isAddress: true }, { code: subscript }];
  return [
    branch(isInside, inside),
    { kind: 'evaluate', value: callOutside(context, 'integer', 'RANGE$', given) },
    place(inside),
  ];
}

/** For the debugger. A formal that is never subscripted is shown as a row. */
export function arrayVariable(
  context: Context,
  name: string,
  { home, type, rank }: ArrayEntity,
): Variable {
  const array = load('integer', context.addressOf(home));
  const bounds = Array.from({ length: rank ?? 0 }, (_, dimension) => ({
    lower: dopeOf(array, 'lower', dimension),
    upper: dopeOf(array, 'upper', dimension),
  }));
  const row = { lower: integer(1), upper: dopeOf(array, 'size') };
  return {
    name,
    type: type as DeclaredType,
    address: dopeOf(array, 'first'),
    bounds: rank ? bounds : [row],
    hasBrackets: true,
  };
}
