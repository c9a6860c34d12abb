// Reading and reaching: the keyboard, the tips, the camera and small windows.
import { expect } from '@playwright/test';
import { MODELS } from '../machines/catalog.ts';
import { tipFor } from '../renderer/consoles/tips.ts';
import { test } from './workstation.ts';

const MOST_KEYS = 10;

/** From the top of the window, presses Tab as far as the target's group and then its initial. */
async function keysToWork(page, target) {
  await page.locator('header button').first().focus();
  const element = await target.elementHandle();
  for (let keys = 1; keys < MOST_KEYS; keys++) {
    const key = await element.evaluate((wanted) => {
      if (wanted === document.activeElement) return null;
      const isInGroup = wanted.closest('[data-arrows]')?.contains(document.activeElement);
      return isInGroup ? wanted.textContent.trim()[0] : 'Tab';
    });
    if (key === null) return keys + 1;
    await page.keyboard.press(key);
  }
  return Infinity;
}

function transformOf(page) {
  return page.locator('.world').evaluate(({ style }) => {
    const { a: scale, e: x } = new DOMMatrix(style.transform);
    return { scale, x };
  });
}

test('in every room each control has a tip, and the next step is within ten keys', async ({
  app,
}) => {
  const { page } = app;
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const model of MODELS) {
    await app.enter(model.id);
    await expect(page.locator('.control[aria-current]').first()).toBeAttached();
    expect(await keysToWork(page, app.button('Do it for me')), model.id).toBeLessThanOrEqual(
      MOST_KEYS,
    );
    // The way there led through the panel, at its lit control.
    await expect(app.button('Panel')).toHaveAttribute('aria-pressed', 'true');
    const controls = await page
      .locator('.control')
      .evaluateAll((all) => all.map(({ dataset }) => dataset.control));
    expect(
      controls.filter((control) => !control || !tipFor(model, control)),
      model.id,
    ).toEqual([]);
  }
});

test('the focus goes into a pane, to the lit control, along with the light, and back', async ({
  app,
}) => {
  const { page } = app;
  const control = (name) => page.locator(`.control[aria-label="${name}"]`);
  for (const name of ['Help', 'Shelf', 'Workbench', 'Library'])
    expect(await keysToWork(page, app.button(name).first())).toBeLessThanOrEqual(MOST_KEYS);
  await page.keyboard.press('Enter');
  await expect(app.button('Run it for me').first()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(app.button('Library')).toBeFocused();

  await app.button('Show me the panel').press('Enter');
  await expect(control('Reader FEED')).toBeFocused();
  await expect(page.getByRole('tooltip')).toContainText('Moves the cards in the reader');
  await page.keyboard.press('ArrowRight');
  await expect(control('Reader CONT')).toBeFocused();
  await page.keyboard.press('Home');
  await page.keyboard.press('Enter');
  await expect(control('Punch FEED')).toBeFocused();
});

test('the wheel and a pinch zoom the room, and a drag pans it without clicking', async ({
  app,
}) => {
  const { page } = app;
  const whole = await transformOf(page);
  await page.mouse.move(700, 500);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await transformOf(page)).scale).toBeGreaterThan(whole.scale * 1.2);
  const zoomed = await transformOf(page);
  await page.mouse.down();
  await page.mouse.move(600, 500, { steps: 2 });
  await page.mouse.up();
  expect((await transformOf(page)).x).toBeCloseTo(zoomed.x - 100, 1);

  const session = await page.context().newCDPSession(page);
  const fingers = (apart) => [-apart, apart].map((x, id) => ({ x: 700 + x, y: 700, id }));
  const touch = (type, touchPoints) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', fingers(50));
  await touch('touchMove', fingers(100));
  await touch('touchEnd', []);
  await expect.poll(async () => (await transformOf(page)).scale).toBeCloseTo(zoomed.scale * 2, 2);
  await page.keyboard.press('Escape');
  await expect.poll(() => transformOf(page)).toEqual(whole);
});

test('a narrow listing is in larger type, and the debugger fits small windows', async ({ app }) => {
  const { page } = app;
  const typeSize = () =>
    app.paper
      .locator('.form')
      .first()
      .evaluate((form) => parseFloat(getComputedStyle(form).fontSize));
  const overflowOf = (locator) => locator.evaluate((box) => box.scrollWidth - box.clientWidth);
  await app.click('Flat out');
  await app.click('Workbench');
  await app.click('Assemble and run');
  await expect(app.status).toContainText('Halted');
  await app.click('Listing');
  await expect(app.paper.locator('.line span').first()).toBeVisible();
  // Ten characters to an inch of 96 pixels; 132 columns would have to be in type of 9 pixels.
  expect(await typeSize()).toBeCloseTo(16, 0);

  await app.click('Workbench');
  await app.click('Debugger');
  const storage = page.getByRole('region', { name: 'Storage' });
  await page.getByLabel('Storage at').fill('1003');
  await page.keyboard.press('Enter');
  await storage.getByTitle('1003').click();
  await page.keyboard.type('C1\n');
  await expect(storage.getByRole('row').first()).toHaveText(/1000\s+(00){3}C1(00){12}\s+···A·{12}/);
  await expect(page.getByRole('region', { name: 'Code' })).toContainText('HPR');
  expect(await page.locator('.source code').allTextContents()).toContainEqual(
    expect.stringMatching(/^.{9}HPR {3}X/),
  );

  for (const [width, height] of [
    [1024, 640],
    [768, 1024],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(page.getByLabel('Command', { exact: true })).toBeInViewport({ ratio: 1 });
    await expect(storage.getByRole('row').nth(3)).toBeInViewport();
    for (const box of [page.locator('html'), page.locator('univac-workbench'), storage])
      expect(await overflowOf(box)).toBe(0);
  }

  await app.look('Keypunch');
  await expect(app.button('Space')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.keyboard :is(.function, .toggle button)[title=""]')).toHaveCount(0);
});
