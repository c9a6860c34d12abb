import { expect } from '@playwright/test';
import { test } from './workstation.ts';

const sourceWith = (call) => ` AXR$
F FORM 12,6,18
GO LA,U A0,6
 MSI,U A0,7
 LA A1,A0
 SZ A0
 DI,U A0,10
 AA,U A0,'0'
 AA,U A1,'0'
 SA,S5 A0,TEXT+1
 SA,S6 A1,TEXT+1
${call}
TEXT '6 X 7 IS    '
 END GO
`;
const FOR_THE_1107 = sourceWith(' LMJ 11,PRINT$\n F 1,2,TEXT\n J MEXIT$');
const FOR_THE_1100_60 = sourceWith(' LA A0,(F 1,2,TEXT)\n ER PRINT$\n ER EXIT$');

async function enter(app, id, title) {
  await app.enter(id);
  await expect(app.status).toContainText(`${title} is ready to run`);
  await app.click('Flat out');
}

test('1107: a dropped source deck is assembled, loaded and printed', async ({ app }) => {
  await enter(app, '1107', 'Coupled pendulums');
  await app.drop('reader', [app.file('product.asm', FOR_THE_1107)]);
  await app.click('Assemble and run');
  await expect.poll(() => app.printedLines()).toEqual(['6 X 7 IS  42']);
  await expect(app.page.getByRole('img', { name: 'Program address 000313' })).toBeAttached();
});

test('1107: the console loads from the channel that it is turned to', async ({ app }) => {
  await enter(app, '1107', 'Coupled pendulums');
  await app.look('Panel');
  const selector = app.page.getByRole('slider', { name: 'LOAD CHANNEL' });
  await selector.getByText('6', { exact: true }).click();
  await expect(selector).toHaveAttribute('aria-valuenow', '6');
  await app.work('JUMP 3', 'BOOTSTRAP');
  await expect(app.page.getByRole('img', { name: 'INITIAL LOAD FAULT lamp, lit' })).toBeVisible();
  for (const channel of ['5', '4']) {
    await selector.press('ArrowLeft');
    await expect(selector).toHaveAttribute('aria-valuenow', channel);
  }
  await app.work('MASTER CLEAR', 'BOOTSTRAP');
  await expect(app.status).toContainText('End of job');
});

test('1100/60: a dropped batch deck is run from the keypad, and logged on the display', async ({
  app,
}) => {
  await enter(app, '1100-60', 'Mandelbrot set');
  await app.drop('reader', [
    app.file('product.run', `@RUN MINE\n@ASM,N\n${FOR_THE_1100_60}@XQT\n@FIN\n`),
  ]);
  await app.click('Close', app.receipt);
  await app.look('Panel');
  await app.work('LOAD');
  await expect(app.page.locator('univac-keyboard')).toContainText('MINE FIN');
  await app.click('Listing');
  await expect.poll(() => app.printedLines()).toContain('6 X 7 IS  42');
});

test('1100/60: a dropped source deck is assembled and printed', async ({ app }) => {
  await enter(app, '1100-60', 'Mandelbrot set');
  await app.drop('reader', [app.file('product.asm', FOR_THE_1100_60)]);
  await app.click('Assemble and run');
  await expect.poll(() => app.printedLines()).toEqual(['6 X 7 IS  42']);
});

test("1100/60: the display's keys answer a program", async ({ app }) => {
  await enter(app, '1100-60', 'Mandelbrot set');
  await app.startFromLibrary('Square roots');
  const display = app.page.locator('univac-keyboard');
  await expect(display).toContainText('1.414213562373');
  await app.look('Console');
  for (const key of ['9', 'XMIT']) await app.click(`Key ${key}`, display);
  await expect(display).toContainText('3.000000000000');
});
