// The desktop shell: one window over the host, and the system's ways of opening files.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, BrowserWindow, dialog } from 'electron';
import { messageOf } from '../../machines/basics/errors.ts';
import { Host } from '../host/host.ts';
import { usualWorkspace } from '../paths.ts';
import { installMenu } from './menu.ts';
import { Quitting } from './quitting.ts';
import { openWindow, registerScheme, servePages } from './window.ts';

/** What a launch, or the system, asks the workstation to show. */
interface Wish {
  readonly files?: readonly string[];
  readonly exhibit?: boolean;
}

let running: { readonly host: Host; readonly quitting: Quitting } | undefined;
/** macOS sends `open-file` before the application is ready. */
const earlyWishes: Wish[] = [];

/** A Linux file manager may name a file by its URL. */
function pathOf(word: string): string {
  try {
    return fileURLToPath(word);
  } catch {
    return resolve(word);
  }
}

/** Run from a checkout, the first argument that is no switch is the application's own folder. */
function wishOnCommandLine(): Wish {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  const paths = words.slice(process.defaultApp ? 1 : 0).map(pathOf);
  return { files: paths.filter(existsSync), exhibit: process.argv.includes('--exhibit') };
}

function show(wish: Wish = {}): void {
  if (!running) return void earlyWishes.push(wish);
  const { host, quitting } = running;
  if (quitting.isFinal) return;
  const window = BrowserWindow.getAllWindows()[0] ?? openWindow(host);
  if (window.isMinimized()) window.restore();
  window.focus();
  host.openPaths(wish.files ?? []);
  if (wish.exhibit) host.menu('exhibit');
}

function start(): void {
  let host: Host;
  try {
    host = new Host(usualWorkspace(), console.error);
  } catch (error) {
    dialog.showErrorBox('The workstation cannot open', messageOf(error));
    return app.quit();
  }
  running = { host, quitting: new Quitting(host, show) };
  servePages();
  installMenu(host, (files) => show({ files }));
  for (const wish of [wishOnCommandLine(), ...earlyWishes]) show(wish);
}

// Chromium rewrites a second launch's arguments, so its wish travels as data of its own.
if (app.requestSingleInstanceLock({ ...wishOnCommandLine() })) {
  registerScheme();
  app.on('second-instance', (_event, _arguments, _folder, wish) => show((wish ?? {}) as Wish));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show({ files: [path] });
  });
  app.on('activate', () => show());
  app.on('window-all-closed', () => process.platform !== 'darwin' && app.quit());
  // Not awaited: `ready` does not come until this module has finished loading.
  void app.whenReady().then(start);
} else {
  app.quit();
}
