// Labels, switches, and going to them.
import { fail } from '../faults.ts';
import {
  activate,
  addressOf,
  branch,
  choose,
  compare,
  integer,
  jump,
  label,
  place,
} from '../intermediate/build.ts';
import type { Expression, Statement } from '../intermediate/form.ts';
import { nameOf } from './cursor.ts';
import { NUMBER } from './lexer.ts';
import type { Context, Entity } from './program.ts';
import { fieldOf, lowerOf, paired, upperOf } from './runtime.ts';
import type { Phrase, Reference } from './tree.ts';
import { scalar, valueAs } from './values.ts';

/** Where a label is wanted, a whole number is one. */
function asLabel(phrase: Phrase): Phrase {
  if (phrase.kind === 'parentheses') return asLabel(phrase.inner);
  if (phrase.kind !== 'number' || !/^[\d ]+$/.test(phrase.text)) return phrase;
  const name = nameOf({ ...phrase, kind: NUMBER });
  return { kind: 'name', ...name, written: `label ${name.name}` };
}

export function designation(context: Context, given: Phrase): Expression {
  const phrase = asLabel(given);
  if (phrase.kind === 'element') context.resolve(phrase, { kind: 'switch', type: undefined });
  if (phrase.kind !== 'choice') return valueAs(context, phrase, 'label');
  const condition = valueAs(context, phrase.condition, 'boolean');
  return choose(
    condition,
    designation(context, phrase.ifTrue),
    designation(context, phrase.ifFalse),
  );
}

export function labelValue(
  context: Context,
  { owner, start }: Entity & { is: 'label' | 'switch' },
): Expression {
  return paired(context.frameOf(owner), addressOf(start));
}

export function switchValue(
  context: Context,
  entity: Entity,
  { subscripts, at, written }: Reference & { kind: 'element' },
): Expression {
  if (subscripts.length !== 1) fail(at, `${written} is a switch, which takes 1 subscript`);
  const index = valueAs(context, subscripts[0]!, 'integer');
  if (!('home' in entity))
    return activate('integer', addressOf(entity.start), [context.frameOf(entity.owner), index]);
  const descriptor = context.wordAt(entity.home);
  return activate('integer', fieldOf(descriptor, 'routine'), [upperOf(descriptor), index]);
}

/** A switch that has no such entry makes it a dummy statement. */
export function goTo(context: Context, given: Phrase): Statement[] {
  const phrase = asLabel(given);
  const entity = phrase.kind === 'name' ? context.resolve(phrase, scalar('label')) : undefined;
  if (entity?.is === 'label') {
    if (entity.owner === context.routine) return [jump(entity.start)];
    return [{ kind: 'unwind', to: addressOf(entity.start), frame: context.frameOf(entity.owner) }];
  }
  const [statements, none]: [Statement[], ReturnType<typeof label>] = [[], label()];
  const value = context.keep(designation(context, phrase), statements);
  return [
    ...statements,
    branch(compare('=', value, integer(0)), none),
    { kind: 'unwind', to: lowerOf(value), frame: upperOf(value) },
    place(none),
  ];
}
