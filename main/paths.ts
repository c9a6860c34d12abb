// Every bundle lies directly in dist/, so the installed layout can be found from any of them.
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGE_ROOT = fileURLToPath(new URL('..', import.meta.url));
export const DIST = join(PACKAGE_ROOT, 'dist');
export const RENDERER = join(DIST, 'renderer');
export const LIBRARY = join(PACKAGE_ROOT, 'assets', 'library');
export const DOCS = join(PACKAGE_ROOT, 'docs');
export const PRINTER_FONT = join(DIST, 'printer-font.woff');
/** A worker thread cannot start from inside Electron's archive. */
const UNPACKED = DIST.replace(/app\.asar(?=[\\/])/, 'app.asar.unpacked');
export const WORKER = join(UNPACKED, 'worker.mjs');
export const PICTURE_WORKER = join(UNPACKED, 'picture-worker.mjs');

/** Both shells use the same workspace, so that a fallback to the browser loses nothing. */
export function usualWorkspace(): string {
  const { UNIVAC_WORKSPACE, APPDATA, XDG_DATA_HOME } = process.env;
  if (UNIVAC_WORKSPACE) return UNIVAC_WORKSPACE;
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'univac-workspace');
  if (process.platform === 'darwin') {
    return join(homedir(), 'Library', 'Application Support', 'univac-workspace');
  }
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'univac-workspace');
}
