import { expect } from '@playwright/test';
import { test } from './workstation.ts';

const FIRST_JOBS = { 490: 'Calendar', cp642b: 'Air plot', cp823u: 'Sound field' };

async function enter(app, id) {
  await app.enter(id);
  await expect(app.status).toContainText(`${FIRST_JOBS[id]} is ready to run`);
  await app.click('Flat out');
}

async function say(app, line, answer) {
  await app.page.getByLabel('Line to type').fill(line);
  await app.page.keyboard.press('Enter');
  await expect(app.page.getByRole('log')).toContainText(answer);
}

for (const id of Object.keys(FIRST_JOBS))
  test(`the ${id} boots a game, which answers at the typewriter`, async ({ app }) => {
    await enter(app, id);
    await app.startFromLibrary('Submarine hunt');
    await expect(app.status).toContainText('waiting for the typewriter');
    await app.look('Typewriter');
    await say(app, 'Z9', 'A LETTER FROM A TO J');
    await say(app, 'c7', /C7\s+(RANGE \d+\.\d|CONTACT)/);
  });

test('the 490 is loaded by hand, and prints a calendar', async ({ app }) => {
  await enter(app, '490');
  await app.look('Panel');
  await app.work('MASTER CLEAR', 'BOOTSTRAP');
  await expect(app.status).toContainText('end of job');
  await expect(app.page.getByRole('img', { name: 'STOP 4 lamp, lit' })).toBeAttached();
  await app.click('Listing');
  await expect(app.paper).toContainText('DECEMBER');
});

test("seats are sold at the agent's terminal", async ({ app }) => {
  await enter(app, '490');
  await app.startFromLibrary('Seat reservations');
  await expect(app.status).toContainText('waiting for the terminal');
  await app.look("Agent's terminal");
  await say(app, 'SELL 101 5', 'SOLD.  NEW YORK-MIAMI 35 LEFT');
});

test('an instruction set by hand is stepped through its sequences', async ({ app }) => {
  const lit = (name) =>
    expect(app.page.getByRole('img', { name: `${name} lamp, lit`, exact: true }));
  await enter(app, 'cp823u');
  await app.look('Panel');
  // 11 0 0 1 00004 is ENT.A.4+B1.
  await app.work('MASTER CLEAR', 'B1 bit 0', 'U bit 27', 'U bit 24', 'U bit 15', 'U bit 2');
  for (const sequence of ['A', 'Ab', 'C']) {
    await app.work('SEQUENCE STEP');
    await lit(sequence).toBeAttached();
  }
  await expect(app.page.getByRole('img', { name: /^Registers: U \d+, A 5,/ })).toBeAttached();
});

test('a tape-format source with a long line is dropped in the room and runs', async ({ app }) => {
  const text = `${'ALL HANDS '.repeat(8)}ON DECK`;
  const source = `#0RG*1000\r\n#TYPET*${text}|CR|\r\nST0P#JP*STOP*ST0P\r\n`;
  await enter(app, 'cp642b');
  await app.drop('reader', [app.file('hands.spurt', source)]);
  await app.click('Assemble and run');
  await expect(app.status).toContainText('end of job');
  await expect(app.page.locator('univac-keyboard')).toContainText('ON DECK');
});
