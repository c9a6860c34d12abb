import { join } from 'node:path';
import { BrowserWindow, protocol, type WebContents } from 'electron';
import { Connection } from '../host/connection.ts';
import type { Host } from '../host/host.ts';
import { pageAt } from '../host/pages.ts';
import { DIST } from '../paths.ts';
import { EXHIBIT_CHANNEL, HOST_CHANNEL, PRINT_CHANNEL } from './channels.ts';
import { ExhibitScreen } from './exhibit-screen.ts';

const SCHEME = 'univac';
const HOME = `${SCHEME}://workstation/`;

/** Must be called before the application is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

/** Must be called after it is ready. A scheme of our own lets each page carry its policy header. */
export function servePages(): void {
  protocol.handle(SCHEME, ({ url }) => {
    const page = pageAt(new URL(url).pathname, "'none'");
    return page
      ? new Response(page.body, { headers: page.headers })
      : new Response(null, { status: 404 });
  });
}

/** The system's dialog takes no notice of `@page`, and Electron asks for A4 unless told not to. */
function printLandscape(webContents: WebContents): Promise<string | undefined> {
  return new Promise((resolve) =>
    webContents.print({ landscape: true, usePrinterDefaultPageSize: true }, (isPrinted, reason) =>
      resolve(isPrinted || /cancel/i.test(reason) ? undefined : reason),
    ),
  );
}

function answerPage(window: BrowserWindow, host: Host): void {
  const { webContents } = window;
  const screen = new ExhibitScreen(window);
  let connection: Connection | undefined;
  const forgetPage = (): void => {
    connection?.close();
    connection = undefined;
    screen.release();
  };
  webContents.ipc.on(HOST_CHANNEL, (_event, message: unknown) => {
    connection ??= new Connection(host, (bytes) => {
      if (!webContents.isDestroyed()) webContents.send(HOST_CHANNEL, bytes);
    });
    connection.receive(message);
  });
  webContents.ipc.on(EXHIBIT_CHANNEL, (_event, isOn: unknown) =>
    isOn === true ? screen.take() : screen.release(),
  );
  webContents.ipc.handle(PRINT_CHANNEL, () => printLandscape(webContents));
  // A reloaded page starts a new conversation; the machines never notice.
  webContents.on('did-navigate', forgetPage);
  webContents.on('render-process-gone', (_event, { reason }) => {
    const wasExhibiting = screen.isTaken;
    forgetPage();
    if (reason !== 'crashed' && reason !== 'oom') return;
    // Nobody is there to start the exhibit again.
    if (wasExhibiting) host.menu('exhibit');
    webContents.reload();
  });
  window.on('closed', forgetPage);
}

function confine(webContents: WebContents): void {
  // A file dropped outside a target would otherwise replace the page.
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  const { session } = webContents;
  session.setPermissionRequestHandler((_contents, _permission, allow) => allow(false));
  session.setPermissionCheckHandler(() => false);
  // The spelling checker would otherwise fetch its dictionary from the network.
  session.setSpellCheckerEnabled(false);
}

export function openWindow(host: Host): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 900,
    minHeight: 600,
    backgroundColor: '#1d1a20',
    webPreferences: {
      preload: join(DIST, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      // The exhibit is heard although nobody has clicked.
      autoplayPolicy: 'no-user-gesture-required',
    },
  });
  answerPage(window, host);
  confine(window.webContents);
  void window.loadURL(HOME);
  return window;
}
