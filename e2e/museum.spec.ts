import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { MODELS } from '../machines/catalog.ts';
import { test } from './workstation.ts';

async function seriousFindings({ page }, place) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${place}: ${id} at ${nodes[0].html.slice(0, 160)}`);
}

test('the hall has every model in the order of years, and lights those that run', async ({
  app,
}) => {
  const { page } = app;
  for (const id of ['ss80', 'ss90']) {
    await app.enter(id);
    if (id === 'ss80') await app.click('Workbench');
    // A cleared drum is a jump to itself.
    await app.click('Go');
    await expect(app.status).toContainText('Running');
  }
  await app.click('Hall');
  const bays = page.getByRole('list', { name: 'Machines' }).getByRole('listitem');
  await expect(bays).toHaveCount(15);
  const years = (await bays.locator('time').allTextContents()).map((date) =>
    Number(date.slice(-4)),
  );
  expect([years[0], years.at(-1), years]).toEqual([1956, 1979, years.toSorted()]);
  await expect(bays.filter({ hasText: 'Running' }).locator('b')).toHaveText([
    /State (80|90)$/,
    /State (80|90)$/,
  ]);
  await expect
    .poll(() =>
      bays.locator('img').evaluateAll((all) => all.every((each) => each.naturalWidth > 0)),
    )
    .toBe(true);
  expect(await seriousFindings(app, 'hall')).toEqual([]);
  await app.click('UNIVAC 9300');
  await expect(app.status).toContainText('Poster');
});

test("the exhibit runs by itself until a key is pressed, and leaves the user's room and shelf alone", async ({
  app,
}) => {
  const { page } = app;
  await page.clock.install();
  await app.click('Hall');
  await app.click('Start the exhibit');
  const placard = page.locator('.placard');
  await expect(placard).toContainText('1103A');
  await expect(page.locator('univac-1103a-tape-punch')).toBeAttached();
  await expect(page.getByRole('banner')).toBeHidden();
  for (const wait of ['01:01', '00:07']) await page.clock.fastForward(wait);
  await expect(placard).toContainText('Solid-State');
  await page.keyboard.press('x');
  await expect(app.status).toContainText('Poster is ready to run');
  await expect(app.button('Shelf', page.getByRole('banner'))).toBeVisible();
});

test('a reloaded window comes back to the same room, with its job still going', async ({ app }) => {
  await app.enter('ss90');
  await app.click('10×');
  await app.click('Do it for me');
  await expect(app.status).toContainText('Running');
  await app.page.reload();
  await expect(app.status).toContainText("Pascal's odd entries. Stop 8888");
  await app.click('Flat out');
  await expect(app.page.getByLabel('Machine', { exact: true })).toHaveValue('ss90');
});

test('in every room each control has a name and can be reached, and axe finds nothing serious', async ({
  app,
}) => {
  const findings = [];
  for (const { id } of MODELS.filter(
    (model, index) =>
      MODELS[index + 1]?.family !== model.family || /^(1107|490|cp642b)$/.test(model.id),
  )) {
    await app.enter(id);
    await expect(app.page.locator('.control').first()).toBeAttached();
    const faults = await app.page.locator('.control').evaluateAll((controls) =>
      // A typewriter's keys are typed on, in its pane.
      controls
        .filter(
          (each) =>
            !each.ariaLabel ||
            (!each.hasAttribute('tabindex') && !each.ariaLabel.startsWith('Key ')),
        )
        .map((each) => each.outerHTML.slice(0, 120)),
    );
    findings.push(...faults.map((fault) => `${id}: ${fault}`), ...(await seriousFindings(app, id)));
  }
  expect(findings).toEqual([]);
});

test('axe finds nothing serious in the panes', async ({ app }) => {
  await app.enter('ss90');
  await app.click('Flat out');
  await app.click('Do it for me');
  await expect(app.paper).toBeVisible();
  const findings = await seriousFindings(app, 'listing');
  for (const name of [
    'Library',
    'Help',
    'Drum',
    'Keypunch',
    'Workbench',
    'Debugger',
    'Trace',
    'Profile',
    'Shelf 1',
  ]) {
    await app.click(name);
    await expect(
      app.page.locator('aside .scroller:visible, aside .cm-content:visible').first(),
    ).toBeVisible();
    findings.push(...(await seriousFindings(app, name)));
  }
  expect(findings).toEqual([]);
});

test('with reduced motion the camera cuts, and nothing beckons', async ({ app }) => {
  await app.page.emulateMedia({ reducedMotion: 'reduce' });
  await app.look('Panel');
  await expect(app.page.locator('.control.next')).toBeVisible();
  expect(await app.page.evaluate(() => document.getAnimations().length)).toBe(0);
});
