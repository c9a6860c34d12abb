// The value of any expression.
import { fail } from '../faults.ts';
import { choose, FALSE, load, TRUE } from '../intermediate/build.ts';
import { elementAddress } from './arrays.ts';
import { callOf } from './calls.ts';
import { labelValue, switchValue } from './designations.ts';
import { binaryValue, unaryValue } from './operators.ts';
import type { Context, Value } from './program.ts';
import type { Phrase, Reference } from './tree.ts';
import { agreeing, commonType, converted, formOf, numberOf, valueAs } from './values.ts';
import { fetch, misuse } from './variables.ts';

const USES = {
  name: undefined,
  element: { kind: 'array', type: 'real' },
  call: { kind: 'procedure', type: 'real' },
} as const;

export function valueOf(context: Context, phrase: Phrase): Value {
  context.program.faults.spend(phrase.at);
  switch (phrase.kind) {
    case 'number':
      return numberOf(phrase.text, phrase.at);
    case 'truth':
      return { type: 'boolean', code: phrase.value ? TRUE : FALSE };
    case 'string':
      return fail(phrase.at, 'a string has no value; it can only be given for a string parameter');
    case 'parentheses':
      return valueOf(context, phrase.inner);
    case 'unary':
      return unaryValue(context, phrase);
    case 'binary':
      return binaryValue(context, phrase);
    case 'choice':
      return chosenValue(context, phrase);
    default:
      return namedValue(context, phrase);
  }
}

function chosenValue(context: Context, phrase: Phrase & { kind: 'choice' }): Value {
  const condition = valueAs(context, phrase.condition, 'boolean');
  const ifTrue = valueOf(context, phrase.ifTrue);
  const ifFalse = agreeing(context, phrase.ifFalse, ifTrue.type);
  const type = commonType(ifTrue, ifFalse);
  return {
    type,
    code: choose(condition, converted(context, ifTrue, type), converted(context, ifFalse, type)),
  };
}

function namedValue(context: Context, reference: Reference): Value {
  const entity = context.resolve(reference, USES[reference.kind]);
  const type = entity.type!;
  if (reference.kind === 'element') {
    if (entity.is === 'array')
      return { type, code: load(formOf(type), elementAddress(context, entity, reference)) };
    if (entity.kind === 'switch')
      return { type: 'label', code: switchValue(context, entity, reference) };
  } else if (entity.kind === 'procedure') {
    if (!type)
      fail(reference.at, `${reference.written} is a procedure with no type, so it has no value`);
    return { type, code: callOf(context, entity, reference) };
  } else if (entity.kind === 'scalar' && reference.kind === 'name') {
    if (entity.is === 'label') return { type, code: labelValue(context, entity) };
    if (entity.is === 'stored')
      return { type, code: load(formOf(type), context.addressOf(entity.home)) };
    if (entity.is === 'described') return { type, code: fetch(type, context.wordAt(entity.home)) };
  }
  return misuse(reference, entity);
}
