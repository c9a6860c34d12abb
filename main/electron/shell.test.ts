import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { Desktop } from '../testing/desktop.ts';
import { scratchFolder } from '../testing/processes.ts';

const HAS_SIGNALS = process.platform !== 'win32';
let folder, launched;

beforeEach(() => {
  folder = scratchFolder();
  launched = [];
});

afterEach(async () => {
  for (const desktop of launched) desktop.process.kill('SIGKILL');
  await Promise.all(launched.map(({ exited }) => exited));
  folder.remove();
});

const inFolder = (...names) => join(folder.path, ...names);

function launch(words?, system?) {
  launched.push(new Desktop(folder.path, words, system));
  return launched.at(-1);
}

function deck(name) {
  writeFileSync(inFolder(name), 'A CARD\n');
  return inFolder(name);
}

const opened = (page, name) =>
  page.until(() => page.receipt?.files.some((file) => file.name.endsWith(name)));

describe('starting', () => {
  test('one sandboxed window opens on the page, and a job prints through the preload', async () => {
    const desktop = launch();
    const page = await desktop.page();
    await page.finish();
    expect((await page.read(page.unit('printer'))).kind).toBe('listing');
    expect(page.frame.units.printer.strikeCount).toBeGreaterThan(0);
    expect(desktop.calls('window')).toMatchObject([
      [{ sandbox: true, contextIsolation: true, nodeIntegration: false }],
    ]);
    const [policy, html] = await desktop.called('page');
    expect(policy).toContain("connect-src 'none'");
    expect(html).toContain('app.js');
    expect([page.receipt, desktop.errors]).toEqual([undefined, '']);
  });

  test.each([
    ['a checkout', () => launch([deck('one.txt')])],
    ['an installation', () => launch(['--no-sandbox', deck('one.txt')], { isPackaged: true })],
    ['a file manager', () => launch([pathToFileURL(deck('one.txt')).href])],
    ["macOS's early open-file", () => launch([], { earlyFile: deck('one.txt') })],
  ])('a file from %s is opened', async (_, start) => {
    const page = await start().page();
    await opened(page, 'one.txt');
    expect(page.notices).toEqual([]);
  });

  test('open-file is taken while running', async () => {
    const desktop = launch();
    const page = await desktop.page();
    expect(await desktop.order('app', 'open-file', deck('late.txt'))).toBe(true);
    await opened(page, 'late.txt');
  });

  test('a second launch hands over its files and its wish for the exhibit, and leaves', async () => {
    const first = launch();
    const page = await first.page();
    await first.order('minimize');
    deck('two.txt');
    const second = launch(['--exhibit', 'two.txt'], { isSecond: true, cwd: folder.path });
    expect([await second.exited, second.calls('window')]).toEqual([0, []]);
    await first.order('app', 'second-instance', [], folder.path, ...second.calls('lock')[0]);
    await opened(page, 'two.txt');
    expect(first.commands).toEqual(['exhibit']);
    expect([first.calls('window').length, first.calls('restore').length]).toEqual([1, 1]);
  });

  test('a workspace that is open elsewhere is refused in a dialog, and stays locked', async () => {
    await launch().page();
    const other = launch();
    expect([await other.exited, other.calls('window')]).toEqual([0, []]);
    expect(other.calls('errorBox')[0][1]).toContain('already open');
    expect(existsSync(inFolder('workspace.lock'))).toBe(true);
  });
});

describe('the window', () => {
  test('the exhibit fills the screen and keeps it awake, until it ends', async () => {
    const desktop = launch();
    await desktop.page();
    await desktop.order('menu', 'Exhibit');
    expect(desktop.commands).toEqual(['exhibit']);
    for (const isOn of [true, true, false]) await desktop.order('page', 'setExhibiting', isOn);
    expect(desktop.calls('fullScreen').flat()).toEqual([true, true, false]);
    expect(desktop.calls('block')).toEqual([['prevent-display-sleep']]);
    expect(desktop.calls('unblock')).toEqual([[0]]);
  });

  test('an exhibit begun by the command line comes back after its page crashes', async () => {
    const desktop = launch(['--exhibit']);
    await desktop.page();
    await desktop.order('page', 'setExhibiting', true);
    await desktop.order('crash');
    await desktop.page(2);
    expect(desktop.commands).toEqual(['exhibit', 'exhibit']);
  });

  test.each([
    [true, '', undefined],
    [false, 'Print job canceled', undefined],
    [false, 'Invalid printer settings', 'Invalid printer settings'],
  ])('printing is in landscape; an outcome of %s "%s" gives %s', async (isDone, reason, told) => {
    const desktop = launch();
    await desktop.called('loaded');
    const printing = desktop.order('page', 'print');
    expect(await desktop.called('print')).toMatchObject([{ landscape: true }]);
    await desktop.order('finishPrinting', isDone, reason);
    expect(await printing).toBe(told);
  });
});

describe('quitting', () => {
  const TEXT = 'TYPED AT THE LAST MOMENT';
  const edit = (page) => page.ask('saveSource', { shelf: 'draft', name: 'Draft', text: TEXT });
  const signalling =
    (...signals) =>
    (desktop) =>
      signals.forEach((each) => desktop.process.kill(each));
  const delayed = (order, event) => async (desktop) =>
    expect(await desktop.order(order, event)).toBe(true);

  async function expectCleanEnd(desktop) {
    expect([await desktop.exited, desktop.errors]).toEqual([0, '']);
    const { shelf, machines } = JSON.parse(readFileSync(inFolder('workspace.json'), 'utf8'));
    expect(readFileSync(inFolder('objects', shelf[0].object), 'utf8')).toBe(TEXT);
    expect(Object.keys(machines)).toEqual(['9300']);
    expect(existsSync(inFolder('workspace.lock'))).toBe(false);
  }

  test.each([
    ['the menu', 'linux', (desktop) => void desktop.order('menu', 'quit')],
    ['the menu, twice', 'linux', (desktop) => [1, 2].forEach(() => desktop.order('menu', 'quit'))],
    ['closing the window', 'win32', (desktop) => void desktop.order('closeWindow')],
    ["Windows' query-session-end", 'win32', delayed('window', 'query-session-end')],
    ["Windows' session-end", 'win32', (desktop) => void desktop.order('window', 'session-end')],
    ["the system's shutdown", 'darwin', delayed('power', 'shutdown')],
    ...(HAS_SIGNALS
      ? [
          ['Ctrl-C, which comes twice', 'linux', signalling('SIGINT', 'SIGINT')],
          ['SIGTERM', 'linux', signalling('SIGTERM')],
          ['SIGHUP', 'linux', signalling('SIGHUP')],
        ]
      : []),
  ])('%s saves the last edit and unlocks', async (_, platform, quit) => {
    const desktop = launch([], { platform });
    await edit(await desktop.page());
    await quit(desktop);
    await expectCleanEnd(desktop);
  });

  test('on macOS the application outlives its window, and the Dock opens another', async () => {
    const desktop = launch([], { platform: 'darwin' });
    await edit(await desktop.page());
    await desktop.order('closeWindow');
    await desktop.order('app', 'activate');
    expect((await desktop.page(2)).shelf).toMatchObject([{ name: 'Draft' }]);
    void desktop.order('app', 'before-quit');
    await expectCleanEnd(desktop);
  });

  describe('when the workspace cannot be saved', () => {
    async function askedToQuit() {
      writeFileSync(inFolder('objects'), 'a file where the folder should be');
      const desktop = launch([], { platform: 'linux' });
      await edit(await desktop.page());
      await desktop.order('closeWindow');
      expect(await desktop.called('question')).toEqual(['The workspace could not be saved.']);
      return desktop;
    }

    test('the user can go back to the work, or give it up', async () => {
      const desktop = await askedToQuit();
      await desktop.order('answer', 'Go Back');
      const page = await desktop.page(2);
      expect(await page.ask('readSource', { shelf: 'draft' })).toBe(TEXT);
      await desktop.order('menu', 'quit');
      await desktop.called('question', 2);
      void desktop.order('answer', 'Quit and Lose Changes');
      expect(await desktop.exited).toBe(0);
    });

    test.skipIf(!HAS_SIGNALS)('SIGTERM does not wait for an answer', async () => {
      const desktop = await askedToQuit();
      desktop.process.kill('SIGTERM');
      expect([await desktop.exited, desktop.calls('window').length]).toEqual([0, 1]);
    });
  });
});
