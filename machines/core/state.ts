// Each part of a machine keeps all that changes in one flat `state` object, and describes it once:
//
//   readonly state = stateOf({ p: bits(15), stop: oneOf('halt', 'fault').orNull() });
//
// The description gives each field its type and first value, and is what a snapshot is checked
// against. A field is a typed array, a Log, or an immutable value that is replaced whole; "nothing"
// is null, never undefined.
import { InputError } from '../basics/errors.ts';
import { CHUNK_LENGTH, Log } from '../basics/log.ts';
import { listOf, record, rowOf, sealed, type Shape, type SomeShape } from '../basics/shape.ts';

/** A field that holds a Log. `saved` describes the Log's snapshot. */
class LogField<Item> {
  constructor(readonly saved: SomeShape) {}

  get initial(): Log<Item> {
    return new Log();
  }
}

type Field = SomeShape | LogField<unknown>;
type Fields = Readonly<Record<string, Field>>;

export type Values<Of extends Fields> = { -readonly [Name in keyof Of]: Of[Name]['initial'] };

declare const IS_DESCRIBED: unique symbol;
/** Only `stateOf` makes one. */
export interface Described {
  readonly [IS_DESCRIBED]: true;
}

export type State<Of extends Fields> = Values<Of> & Described;

interface Description {
  /** The shape of each field in a snapshot. */
  readonly shapes: Map<string, SomeShape>;
  readonly afterRestoring: (() => void) | undefined;
}

const DESCRIPTIONS = new WeakMap<object, Description>();

export function logOf<Item>(item: Shape<Item>, longest: number): LogField<Item> {
  const chunks = listOf(sealed(rowOf(item, CHUNK_LENGTH)), Math.floor(longest / CHUNK_LENGTH));
  return new LogField(record({ chunks, tail: listOf(item, Math.min(longest, CHUNK_LENGTH - 1)) }));
}

/** What the fields hold at first, as for `Object.assign` to clear them with. */
export function initialValues<Of extends Fields>(fields: Of): Values<Of> {
  const values = Object.entries(fields).map(([name, { initial }]) => [name, initial]);
  return Object.fromEntries(values) as Values<Of>;
}

/**
 * `afterRestoring` is called once every part has been restored. It works out whatever is not saved,
 * and uses `insist` for what must hold between fields.
 */
export function stateOf<Of extends Fields>(
  fields: Of,
  afterRestoring?: (state: Values<Of>) => void,
): State<Of> {
  // V8 keeps the fields of a parsed object inside it, as it does a literal's. Added one by one, they
  // would go to a table outside, which the processors would pay for at every instruction.
  const blank = JSON.stringify(Object.fromEntries(Object.keys(fields).map((name) => [name, 0])));
  const state = JSON.parse(blank) as State<Of>;
  DESCRIPTIONS.set(state, {
    shapes: new Map(),
    afterRestoring: afterRestoring && (() => afterRestoring(state)),
  });
  for (const [name, field] of Object.entries(fields)) addField(state, name, field);
  return state;
}

/** For a part whose fields are not all known when it is made. */
export function addField(state: Described, name: string, field: Field): void {
  descriptionOf(state).shapes.set(name, field instanceof LogField ? field.saved : field);
  Object.assign(state, { [name]: field.initial });
}

export function descriptionOf(state: Described): Description {
  const description = DESCRIPTIONS.get(state);
  if (!description) throw new Error('a state was copied, and so lost its description');
  return description;
}

/** Refuses a snapshot whose fields are each possible, but not together. */
export function insist(holds: boolean, cause: string): asserts holds {
  if (!holds) throw new InputError(cause);
}
