// Splits a snapshot into objects named by their content, so that a save writes only what is new.
import { createHash } from 'node:crypto';
import { fromBytes, toBytes } from '../../machines/protocol/codec.ts';

export interface StoredObject {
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

/** Every object must have its bytes. */
export function unpack({ root, objects }: Packed): unknown {
  const bytesOf = new Map(objects.map(({ hash, bytes }) => [hash, bytes]));
  const load = (hash: string): unknown => fromBytes(bytesOf.get(hash)!);
  return mapTree(load(root), (node) =>
    'stored' in node ? { sealed: load(String(node.stored)) } : undefined,
  );
}
