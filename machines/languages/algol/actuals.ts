// What is handed to a procedure for each actual parameter.
import { fail } from '../faults.ts';
import { FRAME, isConstant } from '../intermediate/build.ts';
import type { Expression, Label } from '../intermediate/form.ts';
import { designation } from './designations.ts';
import type { Context, Entity, Parameter, ProcedureEntity, Value } from './program.ts';
import { paired, shapeOf, stringOf, table } from './runtime.ts';
import { described, type Phrase, type Specification } from './tree.ts';
import { agree, agreeing, converted, scalar, valueAs } from './values.ts';
import { isVariable, targetOf } from './variables.ts';

/** Gives where a procedure begins when it is called through a formal parameter. */
export type Adapting = (context: Context, procedure: ProcedureEntity, line: number) => Label;

const STRING: Specification = { kind: 'string', type: undefined };

/** The array, switch, string or procedure that the phrase names. */
function wholeOf(context: Context, phrase: Phrase, wanted?: Specification): Entity | undefined {
  const entity = phrase.kind === 'name' ? context.resolve(phrase, wanted) : undefined;
  return entity?.kind === 'scalar' ? undefined : entity;
}

function fits(given: Specification, { kind, type, isValue }: Parameter): boolean {
  if (given.kind !== kind) return false;
  return kind === 'array' && !isValue ? given.type === type : !type || agree(given.type, type);
}

/** The address of a string or of an array's dope vector, or another's descriptor. */
export function wholeActual(
  context: Context,
  phrase: Phrase,
  parameter: Parameter,
  adapt: Adapting,
): Expression {
  const entity = wholeOf(context, phrase, parameter);
  const given = phrase.kind === 'string' ? STRING : (entity ?? scalar(context.value(phrase).type));
  if (!fits(given, parameter))
    fail(phrase.at, `expected ${described(parameter)}, but this is ${described(given)}`);
  if (phrase.kind === 'string') return stringOf(context, phrase.text);
  return 'home' in entity!
    ? context.wordAt(entity.home)
    : describeWhole(context, entity!, phrase, adapt);
}

/** For a procedure whose heading is known. */
export function actualFor(
  context: Context,
  phrase: Phrase,
  parameter: Parameter,
  adapt: Adapting,
): Expression {
  const { kind, type, isValue, unspecified } = parameter;
  if (unspecified) noteActual(context, phrase, parameter);
  if (kind !== 'scalar') return wholeActual(context, phrase, parameter, adapt);
  if (!isValue) return describeScalar(context, phrase, parameter);
  return type === 'label' ? designation(context, phrase) : valueAs(context, phrase, type!);
}

/** For one that is called through a formal parameter, and checks for itself what it is given. */
export function descriptorFor(context: Context, phrase: Phrase, adapt: Adapting): Expression {
  if (phrase.kind === 'string')
    return paired(stringOf(context, phrase.text), shapeOf(context, 'string', undefined));
  const entity = wholeOf(context, phrase);
  return entity ? describeWhole(context, entity, phrase, adapt) : describeScalar(context, phrase);
}

/** A scalar is noted when its value has been translated. A function alone may be either. */
function noteActual(context: Context, phrase: Phrase, { unspecified, kind }: Parameter): void {
  const entity = wholeOf(context, phrase);
  const isValue =
    entity?.is === 'procedure' &&
    entity.type &&
    entity.parameters.length === 0 &&
    kind === 'scalar';
  const given = phrase.kind === 'string' ? STRING : entity;
  if (given && !isValue) context.program.guess(unspecified!, given, 'actual');
}

function describeWhole(
  context: Context,
  entity: Entity,
  { at }: Phrase,
  adapt: Adapting,
): Expression {
  if (entity.is === 'described') return context.wordAt(entity.home);
  if ('home' in entity)
    return paired(
      context.wordAt(entity.home),
      shapeOf(context, entity.kind as 'array' | 'string', entity.type),
    );
  const shape =
    entity.is === 'procedure'
      ? shapeOf(
          context,
          'procedure',
          entity.type,
          adapt(context, entity, at.line),
          entity.parameters.length,
        )
      : shapeOf(context, 'switch', undefined, entity.start);
  return paired(context.frameOf(entity.owner), shape);
}

/** What is more than a name or a constant becomes a routine, which is activated at each use. */
function describeScalar(context: Context, phrase: Phrase, parameter?: Parameter): Expression {
  const { program } = context;
  const inner = context.inner(context.routine.name, phrase.at.line);
  const count = program.routines.length;
  const isElement = phrase.kind === 'element' && isVariable(context, phrase);
  const value = scalarValue(inner, phrase, parameter);
  const type = value.type === 'either' ? (parameter?.type ?? 'real') : value.type;
  const direct = describeDirectly(context, phrase, value);
  if (direct) {
    program.routines.splice(count - 1, 1);
    return direct;
  }
  const { code } = value;
  inner.emit({
    kind: 'return',
    value: isElement && code.kind === 'load' ? code.address : converted(inner, value, type),
  });
  return paired(
    FRAME,
    shapeOf(context, isElement ? 'element' : 'expression', type, inner.routine.start),
  );
}

function scalarValue(context: Context, phrase: Phrase, parameter?: Parameter): Value {
  const formal = parameter?.unspecified;
  const source = phrase.kind === 'name' ? context.resolve(phrase).unspecified : undefined;
  if (formal && !(source && !context.program.guessed(source)) && parameter.type !== 'label') {
    const value = context.value(phrase);
    context.program.guess(formal, scalar(value.type), 'actual');
    if (agree(value.type, parameter.type)) return value;
  }
  if (parameter?.type === 'label') return { type: 'label', code: designation(context, phrase) };
  return parameter ? agreeing(context, phrase, parameter.type!) : context.value(phrase);
}

function describeDirectly(
  context: Context,
  phrase: Phrase,
  { type, code }: Value,
): Expression | undefined {
  if (type === 'either') return undefined;
  if (isConstant(code)) return paired(table(context, [code]), shapeOf(context, 'constant', type));
  const entity = phrase.kind === 'name' ? context.resolve(phrase) : undefined;
  if (entity?.kind === 'scalar' && entity.is === 'described') return context.wordAt(entity.home);
  if (entity?.is === 'procedure' && !entity.foreign)
    return paired(context.frameOf(entity.owner), shapeOf(context, 'procedure', type, entity.start));
  if (entity?.is !== 'stored' || type === 'label') return undefined;
  return paired(targetOf(context, phrase).address, shapeOf(context, 'variable', type));
}
