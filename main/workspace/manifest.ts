// workspace.json: the one file whose replacement commits a save. docs/workspace.md describes it.
import { z } from 'zod';
import { FIRST_MODEL } from '../../machines/catalog.ts';

const WORKSPACE_FORMAT = 2;
export const OBJECT_NAME = /^[0-9a-f]{64}$/;

const hash = z.string().regex(OBJECT_NAME);

const MANIFEST = z.object({
  // Format 2 only adds sources and snapshots to the shelf, so format 1 needs no more than its number.
  format: z.literal([1, WORKSPACE_FORMAT]).transform(() => WORKSPACE_FORMAT),
  preferences: z.object({ machine: z.string(), isMuted: z.boolean() }),
  shelf: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      kind: z.enum(['deck', 'reel', 'paper-tape', 'listing', 'source', 'snapshot']),
      model: z.string().optional(),
      job: z.string().optional(),
      length: z.number(),
      object: hash,
    }),
  ),
  machines: z.record(z.string(), z.object({ root: hash, objects: z.array(hash) })),
});

export type Manifest = z.infer<typeof MANIFEST>;

export function emptyManifest(): Manifest {
  const preferences = { machine: FIRST_MODEL.id, isMuted: false };
  return { format: WORKSPACE_FORMAT, preferences, shelf: [], machines: {} };
}

export function parseManifest(text: string): Manifest | 'newer' | 'damaged' {
  try {
    const data: unknown = JSON.parse(text);
    const { format } = z.object({ format: z.number() }).parse(data);
    return format > WORKSPACE_FORMAT ? 'newer' : MANIFEST.parse(data);
  } catch {
    return 'damaged';
  }
}

export function objectsNamedBy({ shelf, machines }: Manifest): Set<string> {
  const ofMachines = Object.values(machines).flatMap(({ objects }) => objects);
  return new Set([...shelf.map(({ object }) => object), ...ofMachines]);
}
