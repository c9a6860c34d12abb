// Saving and restoring the parts of a machine. Nothing is restored unchecked.
import { at } from '../basics/errors.ts';
import { Log, type LogSnapshot } from '../basics/log.ts';
import { checked, isRecord, type NumberArray, tested } from '../basics/shape.ts';
import { type Described, descriptionOf } from './state.ts';

/** The `state` of each part, by name. */
export type PartStates = Readonly<Record<string, Described>>;

/** Plain data. Part and field names are stored in workspaces, so renaming one needs a migration. */
export type Snapshot = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** Only its outline: `restoreParts` checks the fields. */
export const SNAPSHOT = tested<Snapshot>(
  {},
  (value) => isRecord(value) && Object.values(value).every(isRecord),
  'a table of parts',
);

function isNumberArray(value: unknown): value is NumberArray {
  return ArrayBuffer.isView(value);
}

function copyOf(value: unknown): unknown {
  if (value instanceof Log) return value.snapshot();
  return isNumberArray(value) ? value.slice() : value;
}

function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  convert: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]));
}

export function snapshotOf(parts: PartStates): Snapshot {
  return mapValues(parts, (state) => mapValues(state as object as Record<string, unknown>, copyOf));
}

function restoreField(part: object, field: string, saved: unknown): void {
  const state = part as Record<string, unknown>;
  const current = state[field];
  if (current instanceof Log) current.restore(saved as LogSnapshot<unknown>);
  else if (isNumberArray(current)) current.set(saved as NumberArray);
  else state[field] = saved;
}

/**
 * Parts and fields that an older snapshot lacks keep the values they have. A refusal, by InputError,
 * leaves the parts unfit for use, so an untrusted snapshot goes into a new machine.
 */
export function restoreParts(parts: PartStates, snapshot: Snapshot): void {
  for (const [name, part] of Object.entries(parts)) {
    const saved = snapshot[name] ?? {};
    for (const [field, shape] of descriptionOf(part).shapes) {
      if (!Object.hasOwn(saved, field)) continue;
      const value = checked(shape, saved[field], `${name} › ${field}`);
      // An array that comes and goes may be a tape's own block, and must not be written over.
      if (shape.initial === null) Object.assign(part, { [field]: value });
      else restoreField(part, field, value);
    }
  }
  for (const [name, part] of Object.entries(parts))
    at(name, () => descriptionOf(part).afterRestoring?.());
}
