// Splits a snapshot into objects named by their content, so that a save writes only what is new.
import { createHash } from 'node:crypto';
import { InputError } from '../../machines/basics/errors.ts';
import { SNAPSHOT_MEMORY } from '../../machines/basics/limits.ts';
import { Allowance, decodeWithin } from '../../machines/protocol/bounded-decoder.ts';
import { toBytes } from '../../machines/protocol/codec.ts';

interface StoredObject {
  readonly hash: string;
  /** Absent if the previous save had this object too. */
  readonly bytes?: Uint8Array | undefined;
}

export interface Packed {
  readonly root: string;
  readonly objects: readonly StoredObject[];
}

export function hashOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex');
}

/** Copies a tree of plain data, letting `replace` stand something else in for any object. */
function mapTree(value: unknown, replace: (node: object) => object | undefined): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map((item) => mapTree(item, replace));
  const entries = (): [string, unknown][] =>
    Object.entries(value).map(([key, item]) => [key, mapTree(item, replace)]);
  return replace(value) ?? Object.fromEntries(entries());
}

export class Packer {
  private readonly hashes = new WeakMap<object, string>();
  private previous = new Set<string>();

  pack(snapshot: unknown): Packed {
    const objects = new Map<string, Uint8Array | undefined>();
    const store = (value: unknown): string => {
      const bytes = toBytes(value);
      const hash = hashOf(bytes);
      objects.set(hash, bytes);
      return hash;
    };
    const tree = mapTree(snapshot, (node) => {
      if (!('sealed' in node)) return undefined;
      const known = this.hashes.get(node);
      const hash = known !== undefined && this.previous.has(known) ? known : store(node.sealed);
      if (!objects.has(hash)) objects.set(hash, undefined);
      this.hashes.set(node, hash);
      return { stored: hash };
    });
    const root = store(tree);
    this.previous = new Set(objects.keys());
    return { root, objects: [...objects].map(([hash, bytes]) => ({ hash, bytes })) };
  }
}

/** Large objects earn room in proportion, so that whatever a room could hold comes back. */
function allowanceFor(bytes: number): Allowance {
  return new Allowance(SNAPSHOT_MEMORY + 4 * bytes);
}

export function decodeObject(bytes: Uint8Array): unknown {
  return decodeWithin(allowanceFor(bytes.length), bytes);
}

/** Gives a value that nothing is known of. An object that is named many times is decoded once. */
export function unpack({ root, objects }: Packed): unknown {
  const bytesOf = new Map(objects.map(({ hash, bytes }) => [hash, bytes]));
  const allowance = allowanceFor(
    [...bytesOf.values()].reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0),
  );
  const load = (hash: unknown): unknown => {
    const bytes = bytesOf.get(hash as string);
    if (!bytes) throw new InputError('one of its files is not listed');
    return decodeWithin(allowance, bytes);
  };
  const loaded = new Map<unknown, object>();
  return mapTree(load(root), (node) => {
    if (!('stored' in node)) return undefined;
    if (!loaded.has(node.stored)) loaded.set(node.stored, { sealed: load(node.stored) });
    return loaded.get(node.stored);
  });
}
