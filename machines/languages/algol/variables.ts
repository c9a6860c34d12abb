// The variables that values are fetched from and assigned to.
import { fail } from '../faults.ts';
import { activate, choose, compare, reinterpret, store } from '../intermediate/build.ts';
import type { Expression, Statement } from '../intermediate/form.ts';
import { hasEffects } from '../intermediate/walk.ts';
import { elementAddress } from './arrays.ts';
import type { Context, Entity, Routine, Value, ValueType } from './program.ts';
import { fieldOf, typeCode } from './runtime.ts';
import { type DeclaredType, described, isReference, type Phrase, type Reference } from './tree.ts';
import { converted, formOf, isArithmetic } from './values.ts';

const FETCHES: Readonly<Record<string, string>> = { integer: 'AGETI$', real: 'AGETR$' };

export interface Target {
  readonly type: DeclaredType;
  readonly address: Expression;
  /** That of a parameter called by name, whose actual may be of the other arithmetic type. */
  readonly descriptor?: Expression;
}

export function fetch(type: ValueType, descriptor: Expression): Expression {
  return activate(formOf(type), FETCHES[type] ?? 'AGET$', [descriptor]);
}

export function misuse({ at, written, kind }: Reference, entity: Entity): never {
  const what =
    entity.kind === 'scalar' && entity.type !== 'label' ? 'a simple variable' : described(entity);
  const isCalled = kind === 'call' && entity.kind === 'array';
  if (isCalled || kind === 'name')
    fail(
      at,
      `${written} is ${what}, and needs ${entity.kind === 'string' ? 'a procedure to take it' : 'subscripts in square brackets'}`,
    );
  fail(at, `${written} is ${what}, and takes no ${kind === 'call' ? 'parameters' : 'subscripts'}`);
}

function isWithin(routine: Routine | undefined, outer: Routine): boolean {
  return routine !== undefined && (routine === outer || isWithin(routine.parent, outer));
}

/** Whether the phrase names storage, as a function's name and a label do not. */
export function isVariable(context: Context, phrase: Phrase): phrase is Reference {
  if (phrase.kind !== 'name' && phrase.kind !== 'element') return false;
  const { kind, type } = context.resolve(phrase);
  return kind === (phrase.kind === 'name' ? 'scalar' : 'array') && type !== 'label';
}

export function targetOf(context: Context, phrase: Phrase): Target {
  if (!isReference(phrase)) fail(phrase.at, 'only a variable can be assigned to');
  const entity = context.resolve(
    phrase,
    phrase.kind === 'element' ? { kind: 'array', type: 'real' } : undefined,
  );
  const type = entity.type as DeclaredType;
  if (phrase.kind === 'element' && entity.is === 'array')
    return { type, address: elementAddress(context, entity, phrase) };
  const cannot = `${phrase.written} is ${described(entity)}, and cannot be assigned to`;
  if (entity.kind === 'array' || (entity.kind === 'scalar' && phrase.kind !== 'name'))
    misuse(phrase, entity);
  if (entity.is === 'procedure' && type && phrase.kind === 'name') {
    const { result } = entity;
    if (!result || !isWithin(context.routine, result.routine))
      fail(phrase.at, `${cannot} outside its own body`);
    return { type, address: context.addressOf(result) };
  }
  if (entity.kind !== 'scalar' || entity.type === 'label' || !('home' in entity))
    fail(phrase.at, cannot);
  if (entity.is === 'stored') return { type, address: context.addressOf(entity.home) };
  const descriptor = context.wordAt(entity.home);
  return { type, address: activate('integer', 'APLAC$', [descriptor]), descriptor };
}

/** As the Report has it, every subscript on the left is worked out before the value. */
export function assignment(
  context: Context,
  targets: readonly Target[],
  value: Value,
): Statement[] {
  const { type } = targets[0]!;
  const statements: Statement[] = [];
  let code = converted(context, value, type);
  const isPlain = targets.length === 1 && !targets[0]!.descriptor;
  if (isPlain && !hasEffects(code)) return [store(targets[0]!.address, code)];
  const addresses = targets.map(({ address }) =>
    isFixed(address) ? address : context.keep(address, statements),
  );
  if (!isPlain) code = context.keep(code, statements);
  targets.forEach(({ descriptor }, index) =>
    statements.push(
      store(addresses[index]!, descriptor ? fitted(context, { type, code }, descriptor) : code),
    ),
  );
  return statements;
}

function isFixed(address: Expression): boolean {
  if (address.kind !== 'binary') return address.kind === 'address';
  return address.left.kind === 'frame' && address.right.kind === 'integer';
}

export function otherType(type: ValueType): 'integer' | 'real' {
  return type === 'real' ? 'integer' : 'real';
}

export function isOfType(descriptor: Expression, type: DeclaredType): Expression {
  return compare('=', fieldOf(descriptor, 'type'), typeCode(type));
}

/** A value as the actual variable holds it. */
function fitted(
  context: Context,
  value: Value & { type: DeclaredType },
  descriptor: Expression,
): Expression {
  const { type, code } = value;
  if (!isArithmetic(type)) return code;
  return choose(
    isOfType(descriptor, type),
    code,
    reinterpret(code.type, converted(context, value, otherType(type))),
  );
}
