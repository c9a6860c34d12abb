// Opens the workstation: in Electron if that can start, and otherwise in the browser.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../machines/basics/errors.ts';
import { startServer } from '../browser/server.ts';
import { Host } from '../host/host.ts';
import { usualWorkspace } from '../paths.ts';
import { runElectron } from './electron-process.ts';
import { outlastStandardOutput } from './ending.ts';
import { print, warn } from './terminal.ts';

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
    // A hang-up often comes twice, and the second must not cut the first one's save short.
    closing ??= server.close().then(() => host.close());
    process.exit((await closing) ? 0 : 1);
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  outlastStandardOutput();
  host.openPaths(files);
  if (options.exhibit) host.menu('exhibit');
  print([server.url]);
  return server.url;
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
  const failure = await runElectron(exhibit ? ['--exhibit', ...files] : files);
  if (!failure) return;
  const { obstacle, remedy = [] } = failure;
  warn(`Electron cannot start: ${obstacle}. Opening the workstation in your browser instead.`);
  for (const line of remedy) warn(line);
  openBrowser(await serve({ exhibit }, files));
}
