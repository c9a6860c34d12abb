// Opens the workstation: in Electron if that can start, and otherwise in the browser.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { InputError } from '../../machines/core/errors.ts';
import { startServer } from '../browser/server.ts';
import { Host } from '../host/host.ts';
import { PACKAGE_ROOT, usualWorkspace } from '../paths.ts';
import { outlastStandardOutput } from './ending.ts';
import { print, warn } from './terminal.ts';

/** Electron failing later than this had a window, so the browser is no remedy. */
const START_UP_MS = 15_000;

export interface ServeOptions {
  readonly port?: number;
  readonly workspace?: string;
  readonly exhibit?: boolean;
}

/** Gives the address, and goes on serving until the process is told to stop. */
export async function serve(options: ServeOptions, files: readonly string[] = []): Promise<string> {
  const host = new Host(resolve(options.workspace ?? usualWorkspace()), warn);
  const server = await startServer(host, options.port ?? 0).catch(async (error: unknown) => {
    await host.close();
    throw error;
  });
  let isWarned = false;
  let closing: Promise<boolean> | undefined;
  const stop = async (signal: string): Promise<void> => {
    if (signal === 'SIGINT' && !isWarned && !closing && !(await host.save()) && !closing) {
      isWarned = true;
      return warn('Quitting now would lose unsaved work. Press Ctrl-C again to quit anyway.');
    }
    server.close();
    // A hang-up often comes twice, and the second must not cut the first one's save short.
    process.exit((await (closing ??= host.close())) ? 0 : 1);
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  outlastStandardOutput();
  host.openPaths(files);
  if (options.exhibit) host.menu('exhibit');
  print([server.url]);
  return server.url;
}

/** Asking the package for its program downloads it the first time, noisily if that fails. */
function findElectron(): { program: string } | { obstacle: string } {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return { obstacle: 'there is no display' };
  }
  let entry: string;
  try {
    entry = createRequire(import.meta.url).resolve('electron');
  } catch {
    return { obstacle: 'its package is not installed' };
  }
  warn('Starting Electron. The first time, it has to be downloaded.');
  const lookup = ['--print', 'require(process.argv[1])', entry];
  const { stdout } = spawnSync(process.execPath, lookup, { encoding: 'utf8' });
  const program = stdout.trim().split('\n').at(-1) ?? '';
  return existsSync(program) ? { program } : { obstacle: 'its program could not be downloaded' };
}

/** Gives the reason if Electron could not start. */
async function runElectron(words: readonly string[]): Promise<string | undefined> {
  const found = findElectron();
  if ('obstacle' in found) return found.obstacle;
  const started = performance.now();
  const electron = spawn(found.program, [PACKAGE_ROOT, ...words], { stdio: 'inherit' });
  const [status, signal] = await once(electron, 'exit').catch((error: Error) => [error.message]);
  if (status === 0 || signal === 'SIGINT' || signal === 'SIGTERM') return undefined;
  if (performance.now() - started < START_UP_MS) return `it stopped with ${signal ?? status}`;
  process.exitCode = 1;
  return undefined;
}

function openBrowser(url: string): void {
  const usual = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] };
  const system = usual[process.platform as keyof typeof usual] ?? ['xdg-open'];
  const [program = '', ...options] = process.env.BROWSER ? [process.env.BROWSER] : system;
  const browser = spawn(program, [...options, url], { stdio: 'ignore', detached: true });
  browser.on('error', () => warn('No browser could be started. Open the address above in one.'));
  browser.unref();
}

export async function launch(given: readonly string[], exhibit: boolean): Promise<void> {
  const missing = given.find((file) => !existsSync(file));
  if (missing !== undefined) {
    throw new InputError(`${missing}: there is no such file or command; see "univac --help"`);
  }
  const files = given.map((file) => resolve(file));
  const obstacle = await runElectron(exhibit ? ['--exhibit', ...files] : files);
  if (obstacle === undefined) return;
  warn(`Electron cannot start: ${obstacle}. Opening the workstation in your browser instead.`);
  openBrowser(await serve({ exhibit }, files));
}
