// What the page asks of the system. In Chromium, a bridge over the socket stands in for Electron's.
import { expect } from '@playwright/test';
import { test } from './workstation.ts';

test.beforeEach(() =>
  test.skip(test.info().project.name === 'electron', "Electron's own bridge cannot be replaced"),
);

function installBridge() {
  const socket = new WebSocket(`ws://${location.host}/${location.search}`);
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  socket.binaryType = 'arraybuffer';
  window.asked = [];
  window.univacHost = {
    send: (message) => opened.then(() => socket.send(message)),
    listen: (receive) =>
      socket.addEventListener('message', ({ data }) => receive(new Uint8Array(data))),
    setExhibiting: (isOn) => window.asked.push(isOn),
    print: async () => {
      window.asked.push(document.getElementById('print-sheets').textContent);
      return 'Invalid printer settings';
    },
  };
  // As when the exhibit begins with nobody there.
  Object.defineProperty(navigator, 'userActivation', { value: {} });
  const { start } = AudioScheduledSourceNode.prototype;
  AudioScheduledSourceNode.prototype.start = function (...times) {
    window.isHeard = true;
    start.apply(this, times);
  };
}

async function reloadWith({ page }, script) {
  await page.addInitScript(script);
  await page.reload();
}

const asked = ({ page }) => page.evaluate(() => window.asked);

async function startExhibit(app) {
  await app.click('Hall');
  await app.click('Start the exhibit');
  await expect(app.page.locator('.placard')).toBeVisible();
}

test('on the desktop the exhibit takes the screen, and sounds with no click', async ({ app }) => {
  await reloadWith(app, installBridge);
  await startExhibit(app);
  await expect.poll(() => app.page.evaluate(() => window.isHeard)).toBe(true);
  await app.page.keyboard.press('x');
  await expect.poll(() => asked(app)).toEqual([true, false]);
});

test('on the desktop the shell prints the listing, and a failure is told', async ({ app }) => {
  await reloadWith(app, installBridge);
  await app.click('Flat out');
  await app.click('Do it for me');
  await expect(app.paper).toContainText('UUU');
  await app.click('Print…');
  await expect(app.page.getByText('not printed: Invalid printer settings')).toBeVisible();
  expect(await asked(app)).toEqual([expect.stringContaining('UUU')]);
  await expect(app.page.locator('#print-sheets')).toHaveText('');
});

test('in a browser the exhibit keeps the display awake until it ends', async ({ app }) => {
  await reloadWith(app, () => {
    window.asked = [];
    navigator.wakeLock.request = async (kind) => {
      window.asked.push(kind);
      return { release: () => window.asked.push('release') };
    };
  });
  await startExhibit(app);
  await app.page.keyboard.press('x');
  await expect.poll(() => asked(app)).toEqual(['screen', 'release']);
});
