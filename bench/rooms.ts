// What the window costs: loading, drawing a busy room, answering a control, and standing idle.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { MODELS } from '../machines/catalog.ts';
import { Visit } from './browser.ts';
import { type Measure, measure } from './measure.ts';
import { undisturbed } from './undisturbed.ts';

const SAMPLE_MS = 4000;
const IDLE_TARGET = 2;
const TICKS_A_SECOND = 100;

type BusyRoom = readonly [model: string, title: string, seconds: number];

/** A job that prints or moves tape in each room, and the seconds until it is doing so. */
const BUSY_ROOMS: readonly BusyRoom[] = [
  ['9300', 'Tape sort', 16],
  ['1107', 'Tape sort', 12],
  ['ss90-tape', 'Tape audit', 16],
  ['1005-federal', 'Standing wave', 8],
  ['1103a', 'A figure on the scope', 8],
];

function framesASecond({ page }: Visit, eachFrame = ''): Promise<number> {
  return page.evaluate(`new Promise((resolve) => {
    const started = performance.now();
    let frames = 0;
    const count = (now) => {
      ${eachFrame};
      if (now - started < ${SAMPLE_MS}) requestAnimationFrame(count), frames++;
      else resolve((1000 * frames) / (now - started));
    };
    requestAnimationFrame(count);
  })`);
}

/** Of the browser's processes and the host together. The host's is read from /proc, so on Linux only. */
async function processorSeconds({ browser, hostProcess }: Visit): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const fields = readFileSync(`/proc/${hostProcess}/stat`, 'utf8').split(') ')[1]!.split(' ');
  return processInfo.reduce(
    (sum, { cpuTime }) => sum + cpuTime,
    (Number(fields[11]) + Number(fields[12])) / TICKS_A_SECOND,
  );
}

async function loadTime({ page, url }: Visit): Promise<number> {
  await page.goto('about:blank');
  const started = performance.now();
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('.spot').first().waitFor({ state: 'attached' });
  await page.evaluate(
    'new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))',
  );
  return (performance.now() - started) / 1000;
}

/** From a click on a speed to the frame that shows the machine has taken it. */
function answerTime({ page }: Visit): Promise<number> {
  return page.evaluate(`(async () => {
    const [, slower, flatOut] = document.querySelectorAll('[aria-label=Speed] button');
    const press = (button) => new Promise((resolve) => {
      const started = performance.now();
      new MutationObserver(() => resolve(performance.now() - started)).observe(button, { attributes: true });
      button.click();
    });
    const times = [];
    await press(slower);
    for (let trial = 0; trial < 9; trial++) {
      await press(flatOut);
      await new Promise((resolve) => setTimeout(resolve, 150));
      times.push(await press(slower));
    }
    return times.sort((a, b) => a - b)[4];
  })()`);
}

/** In hundredths of a core. Garbage is collected once after loading, so a high sample is retaken. */
async function idleShare(visit: Visit, tries = 3): Promise<number> {
  const before = await processorSeconds(visit);
  await setTimeout(SAMPLE_MS);
  const share = (100_000 * ((await processorSeconds(visit)) - before)) / SAMPLE_MS;
  return share < IDLE_TARGET || tries === 1 ? share : idleShare(visit, tries - 1);
}

async function everyRoomAtRest(visit: Visit): Promise<Measure[]> {
  let [slowestLoad, busiest] = [0, 0];
  for (const { id } of MODELS) {
    await visit.enter(id);
    slowestLoad = Math.max(slowestLoad, await undisturbed(() => loadTime(visit)));
    // The next control beckons for five seconds, and then rests.
    await setTimeout(6000);
    busiest = Math.max(busiest, await idleShare(visit));
  }
  return [
    measure('Page load to a drawn room, slowest of all', slowestLoad, 's', { under: 1.5 }),
    measure('A stopped room, browser and host, busiest of all', busiest, '% of a core', {
      under: IDLE_TARGET,
    }),
  ];
}

async function busyRoom(visit: Visit, [model, title, seconds]: BusyRoom): Promise<Measure> {
  const getBusy = async (): Promise<void> => {
    await visit.enter(model);
    await visit.click('True speed');
    await visit.run(model, title);
    await setTimeout(seconds * 1000 - 2000);
    await visit.look('Room');
    await setTimeout(2000);
  };
  const rate = await undisturbed(() => framesASecond(visit), getBusy);
  await visit.click('Flat out');
  await visit.page.locator('footer .state:not(.running)').waitFor();
  return measure(`${model} room, ${title}`, rate, 'frames a second', { over: 59 });
}

async function longListing(visit: Visit, job: readonly string[]): Promise<Measure[]> {
  const { page } = visit;
  await visit.enter('9300');
  await visit.click('Flat out');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    visit.click('Open files…'),
  ]);
  await chooser.setFiles([...job]);
  await visit.click('Do it for me');
  await page.locator('footer .state.running').waitFor();
  await visit.look('Room');
  const answer = await answerTime(visit);
  await visit.click('Flat out');
  const printing = await framesASecond(visit);
  await page.locator('footer .state:not(.running)').waitFor();
  await page.locator('univac-listing .scroller').waitFor();
  const scrolling = await undisturbed(() =>
    framesASecond(visit, "document.querySelector('univac-listing .scroller').scrollTop += 90"),
  );
  return [
    measure('A control answers, while printing flat out', answer, 'ms', { under: 50 }),
    measure('9300 room, printing flat out', printing, 'frames a second'),
    measure('Scrolling 100,000 lines', scrolling, 'frames a second', { over: 55 }),
  ];
}

export async function* roomMeasures(listingJob: readonly string[]): AsyncGenerator<Measure[]> {
  const visit = await Visit.begin(1280, 720);
  try {
    yield await everyRoomAtRest(visit);
    for (const room of BUSY_ROOMS) yield [await busyRoom(visit, room)];
    yield await longListing(visit, listingJob);
  } finally {
    await visit.close();
  }
}
