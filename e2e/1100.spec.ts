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
    await selector.press('ArrowDown');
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
  await expect(app.page.locator('univac-keyboard[unit=console]')).toContainText('MINE FIN');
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
  const display = app.page.locator('univac-keyboard[unit=console]');
  await expect(display).toContainText('1.414213562373');
  await app.look('Console');
  for (const key of ['9', 'XMIT']) await app.click(`Key ${key}`, display);
  await expect(display).toContainText('3.000000000000');
});

test('1100/60: a user logs in, and writes and runs FORTRAN while a batch job prints', async ({
  app,
}) => {
  const { page } = app;
  const screen = page.getByRole('log', { name: 'Typed paper' });
  const type = async (...lines) => {
    for (const line of lines) {
      await page.getByLabel('Line to type').fill(line);
      await page.getByLabel('Line to type').press('Enter');
    }
  };
  const linesPrinted = async () => {
    await app.look('Printer');
    return parseInt(await page.locator('univac-unit-bar span').textContent(), 10);
  };
  const report = '      DO 1 I = 1, 30000\n    1 PRINT *, I\n      END';
  await app.enter('1100-60');
  await expect(app.status).toContainText('Mandelbrot set');
  await app.drop('reader', [
    app.file('report.run', `@RUN REPORT\n@FTN,I P\n${report}\n@XQT\n@FIN\n`),
  ]);
  await app.click('Close', app.receipt);
  await app.look('Panel');
  await app.work('LOAD');
  await app.look('Terminal');
  await expect(screen).toContainText('TYPE @RUN AND YOUR NAME');
  await type('@run ada', '@cat mine', '@ed mine.square');
  await type(
    '      read *, n',
    '      print *, n * n',
    '      end',
    '',
    'exit',
    '@ftn mine.square',
  );
  await expect(screen).toContainText('END FTN. 3 CARDS, 0 ERRORS.');
  const before = await linesPrinted();
  await app.look('Terminal');
  await type('@xqt', '111');
  await expect(screen).toContainText('12321');
  await expect.poll(linesPrinted).toBeGreaterThan(before);
  await expect(app.status).toContainText('Running, for the reader and the terminal');
});

test('1100/60: the disk takes a dropped file, shows it and saves it', async ({ app }) => {
  await enter(app, '1100-60', 'Mandelbrot set');
  await app.drop('disk', [app.file('rates.txt', '3.5\n4.25\n')]);
  await app.click('Close', app.receipt);
  await app.look('Disk');
  await app.click('Open', app.page.getByRole('listitem', { name: 'RATES.' }));
  await expect(app.page.locator('aside h2')).toContainText('2 cards');
  expect(await app.save('text')).toBe('3.5\n4.25\n');
});

test('1107: a dropped deck of control cards is done run after run', async ({ app }) => {
  const run = (name) => `@ RUN ${name}\n@N ASM MAIN\n${FOR_THE_1107}@ XQT\n`;
  await enter(app, '1107', 'Coupled pendulums');
  await app.drop('reader', [app.file('two.run', run('ONE') + run('TWO'))]);
  await app.click('Do these runs');
  const answers = async () => (await app.printedLines()).filter((line) => line.startsWith('6 X 7'));
  await expect.poll(answers).toHaveLength(2);
});
