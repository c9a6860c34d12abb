import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The original decks and sample media are not ours to ship; they lie beside the checkout. */
export const SHARED = fileURLToPath(new URL('../../../shared', import.meta.url));
export const HAS_SHARED = existsSync(join(SHARED, 'decks'));
export const NO_SHARED = 'the reference material in ../shared is absent';

export const sharedPath = (path: string) => join(SHARED, path);
export const sharedBytes = (path: string) => new Uint8Array(readFileSync(sharedPath(path)));
export const sharedText = (path: string) => readFileSync(sharedPath(path), 'utf8');

/** For `beforeEach`: skips, with the reason, where the reference material is missing. */
export function needsShared({ skip }) {
  skip(!HAS_SHARED, NO_SHARED);
}
