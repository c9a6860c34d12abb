// Descriptions of stored values: their types, ranges and lengths. Whatever comes from a snapshot or
// a workspace is checked against one before it is used. A shape also gives the value's type.
import { InputError } from './errors.ts';
import type { Sealed } from './log.ts';

/** What is wrong with a value, and the names and indexes that lead down to it. */
interface Misfit {
  readonly path: readonly (string | number)[];
  readonly cause: string;
}

type Inspection = (value: unknown) => Misfit | undefined;

export class Shape<in out Value> {
  constructor(
    /** What a field of this shape holds in a new machine. */
    readonly initial: Value,
    readonly inspect: Inspection,
  ) {}

  startingAt(initial: Value): Shape<Value> {
    return new Shape(initial, this.inspect);
  }

  /** It starts as `other` does. */
  or<Other>(other: Shape<Other>): Shape<Value | Other> {
    return new Shape<Value | Other>(
      other.initial,
      (value) => other.inspect(value) && this.inspect(value),
    );
  }

  /** It starts as null. */
  orNull(): Shape<Value | null> {
    return this.or(oneOf(null));
  }

  /** For a member of a `record` that may be left out. */
  optional(): Shape<Value | undefined> {
    return this.or(oneOf(undefined));
  }

  /** Adds a condition. `cause` says what is wrong with a value that fails it. */
  where(holds: (value: Value) => boolean, cause: string): Shape<Value> {
    return new Shape(
      this.initial,
      (value) => this.inspect(value) ?? (holds(value as Value) ? undefined : misfit(cause)),
    );
  }
}

/** A shape of whatever type. */
export type SomeShape = Pick<Shape<unknown>, 'initial' | 'inspect'>;
export type ValueOf<Described extends SomeShape> = Described['initial'];

/** Gives the value back with its type, or throws an InputError that calls it `name`. */
export function checked<Of extends SomeShape>(
  shape: Of,
  value: unknown,
  name: string,
): ValueOf<Of> {
  const found = shape.inspect(value);
  if (found) throw new InputError(`${[name, ...found.path].join(' › ')} ${found.cause}`);
  return value;
}

function misfit(cause: string): Misfit {
  return { path: [], cause };
}

function within(key: string | number, found: Misfit | undefined): Misfit | undefined {
  return found && { path: [key, ...found.path], cause: found.cause };
}

/** For a value that has a test of its own. `wanted` reads after "is not". */
export function tested<Value>(
  initial: Value,
  fits: (value: unknown) => boolean,
  wanted: string,
): Shape<Value> {
  return new Shape(initial, (value) => (fits(value) ? undefined : misfit(`is not ${wanted}`)));
}

type Literal = string | number | boolean | null | undefined;

/** It starts as the first choice. */
export function oneOf<const Choice extends Literal>(...choices: readonly Choice[]): Shape<Choice> {
  const wanted = `one of ${choices.map(String).join(', ')}`;
  return tested(choices[0] as Choice, (value) => choices.includes(value as Choice), wanted);
}

/** The names in a table. */
export function keyOf<Key extends string>(table: Readonly<Record<Key, unknown>>): Shape<Key> {
  return oneOf(...(Object.keys(table) as Key[]));
}

/** Like `whole`, it starts as near to 0 as it can. */
export function real(least: number, most: number): Shape<number> {
  const fits = (value: unknown): boolean =>
    typeof value === 'number' && value >= least && value <= most;
  return tested(Math.max(least, Math.min(most, 0)), fits, `a number from ${least} to ${most}`);
}

export function whole(least: number, most: number): Shape<number> {
  const fits = (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
  const wanted = `a whole number from ${least} to ${most}`;
  return tested(Math.max(least, Math.min(most, 0)), fits, wanted);
}

/** An unsigned register. */
export function bits(width: number): Shape<number> {
  return whole(0, 2 ** width - 1);
}

/** An index into something of this length. */
export function below(length: number): Shape<number> {
  return whole(0, length - 1);
}

export function text(longest: number): Shape<string> {
  const fits = (value: unknown): boolean => typeof value === 'string' && value.length <= longest;
  return tested('', fits, `text of at most ${longest} characters`);
}

export const FLAG: Shape<boolean> = oneOf(false, true);
/** A counter that only grows, with room left to go on growing. */
export const COUNT = bits(52);
/** Emulated nanoseconds, up to 36 years. Much beyond that, adding an instruction's time does nothing. */
export const TIME = real(0, 2 ** 60);
/** For a time or count that has not been set. Use as in `COUNT.or(NEVER)`. */
export const NEVER: Shape<number> = oneOf(Infinity);
/** A sentence for the operator, which may quote a file's name or a card. */
export const MESSAGE = text(100_000);

function inspectItems(items: ArrayLike<unknown>, { inspect }: SomeShape): Misfit | undefined {
  for (let index = 0; index < items.length; index++) {
    const found = inspect(items[index]);
    if (found) return within(index, found);
  }
  return undefined;
}

/** It starts empty. */
export function listOf<Item>(item: Shape<Item>, longest: number): Shape<readonly Item[]> {
  return new Shape<readonly Item[]>([], (value) =>
    Array.isArray(value) && value.length <= longest
      ? inspectItems(value, item)
      : misfit(`is not a list of at most ${longest}`),
  );
}

/** A list that always has this length. */
export function rowOf<Item>(item: Shape<Item>, length: number): Shape<readonly Item[]> {
  return listOf(item, length)
    .where((items) => items.length === length, `is not a list of ${length}`)
    .startingAt(Array.from({ length }, () => item.initial));
}

export function pairOf<First, Second>(
  first: Shape<First>,
  second: Shape<Second>,
): Shape<readonly [First, Second]> {
  return new Shape<readonly [First, Second]>([first.initial, second.initial], (value) =>
    Array.isArray(value) && value.length === 2
      ? (within(0, first.inspect(value[0])) ?? within(1, second.inspect(value[1])))
      : misfit('is not a pair'),
  );
}

export type NumberArray = Uint8Array | Uint16Array | Int32Array | Float64Array;

/** A typed array of the same kind and length as `model`, which it starts as. */
export function arrayLike<Kind extends NumberArray>(
  model: Kind,
  element?: Shape<number>,
): Shape<Kind> {
  return new Shape(model, (value) => {
    if (!(value instanceof model.constructor) || (value as Kind).length !== model.length)
      return misfit(`is not a ${model.constructor.name} of ${model.length}`);
    return element && inspectItems(value as Kind, element);
  });
}

export function bytes(longest: number): Shape<Uint8Array> {
  const fits = (value: unknown): boolean => value instanceof Uint8Array && value.length <= longest;
  return tested<Uint8Array>(new Uint8Array(), fits, `a run of at most ${longest} bytes`);
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value?.constructor === Object;
}

type Members = Readonly<Record<string, SomeShape>>;
type OptionalNames<Of extends Members> = {
  [Name in keyof Of]: undefined extends ValueOf<Of[Name]> ? Name : never;
}[keyof Of];
type Flattened<Value> = { [Name in keyof Value]: Value[Name] };
type RecordOf<Of extends Members> = Flattened<
  { readonly [Name in Exclude<keyof Of, OptionalNames<Of>>]: ValueOf<Of[Name]> } & {
    readonly [Name in OptionalNames<Of>]?: ValueOf<Of[Name]>;
  }
>;

/** An object with these members and no others. */
export function record<Of extends Members>(members: Of): Shape<RecordOf<Of>> {
  const entries = Object.entries(members);
  const initial = entries.flatMap(([name, { initial }]) =>
    initial === undefined ? [] : [[name, initial]],
  );
  return new Shape(Object.fromEntries(initial) as RecordOf<Of>, (value) => {
    if (!isRecord(value)) return misfit('is not a record');
    for (const name in value)
      if (!Object.hasOwn(members, name)) return misfit('has a member that it should not');
    for (const [name, member] of entries) {
      const found = member.inspect(value[name]);
      if (found) return within(name, found);
    }
    return undefined;
  });
}

/** Any of several records, told apart by the member named `tag`. It starts as the first. */
export function variants<const Each extends readonly [SomeShape, ...SomeShape[]]>(
  tag: string,
  ...choices: Each
): Shape<ValueOf<Each[number]>> {
  return new Shape<ValueOf<Each[number]>>(choices[0].initial, (value) => {
    let cause = misfit(`has no ${tag} that is known`);
    for (const choice of choices) {
      const found = choice.inspect(value);
      if (!found) return undefined;
      if (found.path.length > 0 && found.path[0] !== tag) cause = found;
    }
    return cause;
  });
}

/** Values under names that are not known beforehand. */
export function tableOf<Item>(
  item: Shape<Item>,
  mostNames: number,
): Shape<Readonly<Record<string, Item>>> {
  return new Shape<Readonly<Record<string, Item>>>({}, (value) =>
    isRecord(value) && Object.keys(value).length <= mostNames
      ? inspectItems(Object.values(value), item)
      : misfit(`is not a table of at most ${mostNames}`),
  );
}

/** Sealed data never changes and is shared between snapshots, so it is inspected only once. */
export function sealed<Value>(contents: Shape<Value>): Shape<Sealed<Value>> {
  const wrapper = record({ sealed: contents });
  const passed = new WeakSet<object>();
  return new Shape<Sealed<Value>>({ sealed: contents.initial }, (value) => {
    if (passed.has(value as object)) return undefined;
    const found = wrapper.inspect(value);
    if (!found) passed.add(value as object);
    return found && { ...found, path: found.path.slice(1) };
  });
}
