// As much of Electron's API as the shell uses, behaving as Electron's documentation says. Run as a
// child process, it loads the built shell and preload, reports what they do, and takes orders.
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { runInNewContext } from 'node:vm';

const { platform, isPackaged, isSecond, earlyFile } = JSON.parse(process.env.STAND_IN);
const windows = [];
let becomeReady;
const ready = new Promise((resolve) => (becomeReady = resolve));
let isReady = false;
let menuItems, answerQuestion, answerPrint, servePage;
let blockers = 0;

function report(call, ...details) {
  process.send({ call, details });
}

function needReady(what) {
  if (!isReady) throw new Error(`${what} was used before the application was ready`);
}

/** Gives true if a listener prevented the default. */
function isPrevented(emitter, name, ...details) {
  let prevented = false;
  emitter.emit(name, { preventDefault: () => (prevented = true) }, ...details);
  return prevented;
}

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => ready,
  requestSingleInstanceLock: (data) => (report('lock', data), !isSecond),
  quit() {
    if (isPrevented(app, 'before-quit')) return;
    process.send({ call: 'exit', details: [] }, () => process.exit(0));
  },
});

class WebContents extends EventEmitter {
  #handlers = new Map();
  #renderer = new EventEmitter();
  ipc = Object.assign(new EventEmitter(), { handle: (name, run) => this.#handlers.set(name, run) });
  session = {
    setPermissionRequestHandler() {},
    setPermissionCheckHandler() {},
    setSpellCheckerEnabled() {},
  };

  constructor(window, preload) {
    super();
    this.isDestroyed = () => window.isDestroyed();
    this.preload = preload;
  }

  /** A sandboxed preload is a script that may require only Electron. */
  reload() {
    this.#renderer = Object.assign(new EventEmitter(), {
      send: (name, ...details) => this.ipc.emit(name, {}, ...details),
      invoke: async (name) => this.#handlers.get(name)({}),
    });
    const contextBridge = { exposeInMainWorld: (name, api) => (this.page = { [name]: api }) };
    const modules = { electron: { contextBridge, ipcRenderer: this.#renderer } };
    runInNewContext(readFileSync(this.preload, 'utf8'), { require: (name) => modules[name] });
    this.emit('did-navigate');
    this.page.univacHost.listen((bytes) => report('message', bytes));
    report('loaded');
  }

  send(name, message) {
    if (this.isDestroyed()) throw new Error('Object has been destroyed');
    this.#renderer.emit(name, {}, message);
  }

  print(options, done) {
    answerPrint = done;
    report('print', options);
  }

  setWindowOpenHandler() {}
}

export class BrowserWindow extends EventEmitter {
  static getAllWindows = () => [...windows];
  #isFullScreen = false;
  minimized = false;
  isDestroyed = () => !windows.includes(this);
  isMinimized = () => this.minimized;
  isFullScreen = () => this.#isFullScreen;
  restore = () => report('restore');
  focus = () => report('focus');

  constructor({ webPreferences }) {
    super();
    needReady('BrowserWindow');
    this.webContents = new WebContents(this, webPreferences.preload);
    windows.push(this);
    report('window', webPreferences);
    app.emit('browser-window-created', {}, this);
  }

  async loadURL(url) {
    const response = await servePage({ url });
    report('page', response.headers.get('Content-Security-Policy'), await response.text());
    if (!this.isDestroyed()) this.webContents.reload();
  }

  setFullScreen(isOn) {
    if (this.isDestroyed()) throw new Error('Object has been destroyed');
    report('fullScreen', (this.#isFullScreen = isOn));
  }

  destroy() {
    windows.splice(windows.indexOf(this), 1);
    this.emit('closed');
    report('closed');
    if (windows.length === 0) app.emit('window-all-closed');
  }
}

export const protocol = {
  registerSchemesAsPrivileged() {
    if (isReady) throw new Error('schemes must be registered before the application is ready');
  },
  handle: (_scheme, serve) => (needReady('protocol.handle'), (servePage = serve)),
};

export const dialog = {
  showErrorBox: (...texts) => report('errorBox', ...texts),
  showMessageBox: ({ message, buttons, cancelId, signal }) =>
    new Promise((resolve) => {
      answerQuestion = (button) => resolve({ response: buttons.indexOf(button) });
      signal?.addEventListener('abort', () => resolve({ response: cancelId }));
      report('question', message);
    }),
};

export const Menu = {
  buildFromTemplate: (template) => template.flatMap(({ submenu = [] }) => submenu),
  setApplicationMenu: (items) => (menuItems = items),
};

export const powerMonitor = new EventEmitter().on('newListener', () => needReady('powerMonitor'));

export const powerSaveBlocker = {
  start: (kind) => (report('block', kind), blockers++),
  stop: (id) => report('unblock', id),
};

const ORDERS = {
  page: (name, ...details) => windows[0]?.webContents.page.univacHost[name](...details),
  app: (name, ...details) => isPrevented(app, name, ...details),
  window: (name) => isPrevented(windows[0], name),
  power: (name) => isPrevented(powerMonitor, name),
  crash: () => windows[0].webContents.emit('render-process-gone', {}, { reason: 'crashed' }),
  minimize: () => (windows[0].minimized = true),
  closeWindow: () => windows[0].destroy(),
  answer: (button) => answerQuestion(button),
  finishPrinting: (...outcome) => answerPrint(...outcome),
  menu(name) {
    const item = menuItems.find(({ label, role }) => (label ?? role) === name);
    return item.role === 'quit' ? app.quit() : item.click();
  },
};

process.on('message', async ({ id, order, details }) => {
  process.send({ id, result: await ORDERS[order](...details) });
});
process.on('disconnect', () => process.exit(1));

const hook = `export const resolve = (name, context, next) =>
  next(name === 'electron' ? ${JSON.stringify(import.meta.url)} : name, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);
Object.defineProperty(process, 'platform', { value: platform ?? process.platform });
process.defaultApp = !isPackaged;
process.argv.splice(1, 1, ...(isPackaged ? [] : ['.']));

// As in Electron, the application is not ready until its entry has finished loading.
void import('../../dist/electron.js').then(() => {
  if (earlyFile) isPrevented(app, 'open-file', earlyFile);
  isReady = true;
  becomeReady();
});
