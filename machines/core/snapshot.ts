import { Log, type LogSnapshot } from './log.ts';

/**
 * Each part of a machine keeps all that changes in one flat `state` object. A field is a typed
 * array, a Log, or an immutable value that is replaced whole; "nothing" is null, never undefined.
 */
export type PartStates = Readonly<Record<string, object>>;

/** Plain data. Part and field names are stored in workspaces, so renaming one needs a migration. */
export type Snapshot = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

type Storage = Uint8Array | Uint16Array | Int32Array | Float64Array;

function isStorage(value: unknown): value is Storage {
  return ArrayBuffer.isView(value);
}

function copyOf(value: unknown): unknown {
  if (value instanceof Log) return value.snapshot();
  return isStorage(value) ? value.slice() : value;
}

function mapValues<From, To>(
  object: Readonly<Record<string, From>>,
  convert: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, convert(value)]));
}

export function snapshotOf(parts: PartStates): Snapshot {
  return mapValues(parts, (state) => mapValues(state as Record<string, unknown>, copyOf));
}

/** Parts and fields that an older snapshot lacks keep the values they have. */
export function restoreParts(parts: PartStates, snapshot: Snapshot): void {
  for (const [name, part] of Object.entries(parts)) {
    const state = part as Record<string, unknown>;
    for (const [field, saved] of Object.entries(snapshot[name] ?? {})) {
      const current = state[field];
      if (current instanceof Log) current.restore(saved as LogSnapshot<unknown>);
      else if (isStorage(current)) current.set(saved as Storage);
      else if (field in state) state[field] = saved;
    }
  }
}
