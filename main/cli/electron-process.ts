// Runs Electron, and explains a start that fails.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { finished } from 'node:stream/promises';
import { PACKAGE_ROOT } from '../paths.ts';
import { obtainElectron } from './electron-download.ts';
import { warn } from './terminal.ts';

/** Electron failing later than this had a window, so the browser is no remedy. */
const START_UP_MS = 15_000;
/** Its helpers may hold its standard error open after it has gone. */
const LAST_WORDS_MS = 500;
const MOST_CHARACTERS_KEPT = 20_000;
const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

export interface Failure {
  readonly obstacle: string;
  readonly remedy?: readonly string[];
}

async function findElectron(): Promise<{ program: string } | Failure> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return { obstacle: 'there is no display' };
  }
  let entry: string;
  try {
    entry = createRequire(import.meta.url).resolve('electron');
  } catch {
    return { obstacle: 'its package is not installed' };
  }
  return obtainElectron(dirname(entry), warn);
}

/**
 * Ubuntu 24.04 denies Chromium the user namespaces that its sandbox uses (electron/electron#42510).
 * Only Chromium's own complaint tells for certain, since an AppArmor profile may allow them.
 */
function sandboxFailure(program: string, complaints: string): Failure | undefined {
  if (complaints.includes('Running as root without --no-sandbox')) {
    return { obstacle: 'its sandbox does not run as root' };
  }
  if (!/SUID sandbox helper binary|No usable sandbox/.test(complaints)) return undefined;
  const helper = `'${join(dirname(program), 'chrome-sandbox').replaceAll("'", "'\\''")}'`;
  return {
    obstacle: 'this system does not allow its sandbox',
    remedy: [
      "To allow it, give the sandbox's helper to root, and start the workstation again:",
      `  sudo chown root:root ${helper}`,
      `  sudo chmod 4755 ${helper}`,
    ],
  };
}

/** Signals are passed on, and the launcher stays until Electron has saved and gone. */
async function watch(
  program: string,
  words: readonly string[],
): Promise<{ ending: string | undefined; complaints: string }> {
  // On Windows `kill` would give no time to save, and the console tells Electron itself.
  const passOn = (signal: NodeJS.Signals): unknown =>
    process.platform !== 'win32' && electron.kill(signal);
  for (const signal of SIGNALS) process.on(signal, passOn);
  // An editor's terminal may set this, and it would turn Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const electron = spawn(program, words, { env, stdio: ['inherit', 'inherit', 'pipe'] });
  let complaints = '';
  electron.stderr.on('data', (bytes: Buffer) => {
    if (complaints.length < MOST_CHARACTERS_KEPT) complaints += bytes;
    process.stderr.write(bytes);
  });
  const [status, signal] = await once(electron, 'exit').catch((error: Error) => [error.message]);
  for (const each of SIGNALS) process.off(each, passOn);
  await finished(electron.stderr, { signal: AbortSignal.timeout(LAST_WORDS_MS) }).catch(() => {});
  electron.stderr.destroy();
  const isWanted = status === 0 || SIGNALS.includes(signal);
  return { ending: isWanted ? undefined : String(signal ?? status), complaints };
}

/** Gives the reason if Electron could not start. */
export async function runElectron(words: readonly string[]): Promise<Failure | undefined> {
  const found = await findElectron();
  if ('obstacle' in found) return found;
  const started = performance.now();
  const { ending, complaints } = await watch(found.program, [PACKAGE_ROOT, ...words]);
  if (ending === undefined) return undefined;
  const failure = sandboxFailure(found.program, complaints);
  if (failure) return failure;
  if (performance.now() - started < START_UP_MS) return { obstacle: `it stopped with ${ending}` };
  process.exitCode = 1;
  return undefined;
}
