// The application under test, in either shell, and the things a user does to it.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';
import { ROOT, scratchFolder, startServing } from '../main/testing/processes.ts';

const ELECTRON_PACKAGE = join(ROOT, 'node_modules', 'electron');
export const NO_ELECTRON =
  'the Electron program is not downloaded; "npx install-electron" fetches it';
// Asking the package itself would start that download.
export const HAS_ELECTRON = existsSync(join(ELECTRON_PACKAGE, 'path.txt'));

class Workstation {
  constructor(folder, { page, download, catchPrinting, quit }) {
    Object.assign(this, { page, folder, download, catchPrinting, quit });
  }

  get status() {
    return this.page.locator('footer').getByRole('status');
  }

  get paper() {
    return this.page.getByRole('document', { name: 'Printed paper' });
  }

  get receipt() {
    return this.page.getByRole('region', { name: 'Files dropped' });
  }

  button(name, scope = this.page) {
    return scope.getByRole('button', { name, exact: true });
  }

  click(name, scope?) {
    return this.button(name, scope).first().click();
  }

  /** Goes to the room of the model with this id. */
  enter(id) {
    return this.page.getByLabel('Machine', { exact: true }).selectOption(id);
  }

  look(name) {
    return this.click(name, this.page.getByRole('navigation', { name: 'View' }));
  }

  /** Clicks switches of the panel. */
  async work(...names) {
    for (const name of names) {
      const control = this.page.locator(`.control[aria-label="${name}"]`);
      const before = await control.getAttribute('aria-checked');
      await control.click();
      if (before) await expect(control).not.toHaveAttribute('aria-checked', before);
    }
  }

  /** UP-4122, page 55. */
  async initialLoad() {
    await this.look('Panel');
    await this.work(
      'Reader FEED',
      'Punch FEED',
      'Punch FEED',
      'Processor CLEAR',
      'Data entry 1',
      'LOAD',
      'START',
    );
    await expect(this.status).toContainText('The bootstrap is in storage');
    await this.work('LOAD', 'START');
  }

  file(name, contents) {
    const path = join(this.folder, name);
    writeFileSync(path, contents);
    return path;
  }

  /** Drags files in from the desktop: the browser itself makes the events, from real files. */
  async drop(spot, files) {
    const target = this.page.locator(`[data-spot="${spot}"]`);
    await (await target.elementHandle()).waitForElementState('stable');
    const { x, y, width, height } = await target.boundingBox();
    const session = await this.page.context().newCDPSession(this.page);
    const drag = {
      x: x + width / 2,
      y: y + height / 2,
      data: { items: [], files, dragOperationsMask: 1 },
    };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, ...drag });
  }

  async startFromLibrary(title, how = 'Run it for me') {
    await this.click('Library');
    await this.click(how, this.page.getByRole('listitem', { name: title }));
    await expect(this.status).toContainText(title);
  }

  async printedLines() {
    return (await this.paper.locator('.line span').allTextContents()).filter((line) => line.trim());
  }

  async save(format) {
    await this.page.getByLabel('Format to save in').selectOption({ label: format });
    return readFileSync(await this.download(() => this.click('Save…')), 'latin1');
  }
}

async function inChromium({ playwright, launchOptions, viewport }, folder) {
  const server = await startServing(['serve', '--workspace', join(folder, 'workspace')]);
  const browser = await playwright.chromium.launch(launchOptions);
  const page = await browser.newPage({ viewport });
  const download = async (start) =>
    (await Promise.all([page.waitForEvent('download'), start()]))[0].path();
  return {
    page,
    download,
    catchPrinting: () => page.evaluate(() => void (window.print = () => {})),
    quit: () => server.stop(),
    begin: () => page.goto(server.url),
    close: () => Promise.all([browser.close(), server.stop()]),
  };
}

async function inElectron(_tools, folder) {
  const env = { ...process.env, UNIVAC_WORKSPACE: join(folder, 'workspace') };
  const app = await _electron.launch({
    args: [ROOT, `--user-data-dir=${join(folder, 'profile')}`],
    env,
  });
  // Giving the download a path stands in for the native save dialog.
  const download = async (start) => {
    const saved = app.evaluate(
      ({ session }, path) =>
        new Promise((resolve) =>
          session.defaultSession.once('will-download', (_event, item) => {
            item.setSavePath(path);
            item.once('done', () => resolve(path));
          }),
        ),
      join(folder, 'download'),
    );
    await start();
    return saved;
  };
  const catchPrinting = () =>
    app.evaluate(({ BrowserWindow }) => {
      BrowserWindow.getAllWindows()[0].webContents.print = () => {};
    });
  let closing;
  const close = () => (closing ??= app.close());
  return {
    page: await app.firstWindow(),
    download,
    catchPrinting,
    quit: close,
    begin: () => {},
    close,
  };
}

export const test = base.extend({
  app: async ({ playwright, launchOptions, viewport }, use, { project }) => {
    base.skip(project.name === 'electron' && !HAS_ELECTRON, NO_ELECTRON);
    const folder = scratchFolder();
    const shell = await (project.name === 'electron' ? inElectron : inChromium)(
      { playwright, launchOptions, viewport },
      folder.path,
    );
    const errors = [];
    shell.page.on('pageerror', (error) => errors.push(error.message));
    shell.page.on(
      'console',
      (message) => message.type() === 'error' && errors.push(message.text()),
    );
    // Every test also shows that the application asks nothing of the network.
    shell.page.on('request', (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|univac:|blob:|data:)/.test(request.url()))
        errors.push(request.url());
    });
    await shell.begin();
    const app = new Workstation(folder.path, shell);
    await expect(app.status).toContainText('is ready to run');
    await use(app);
    const seen = [...errors];
    await shell.close();
    folder.remove();
    expect(seen).toEqual([]);
  },
});
