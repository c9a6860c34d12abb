// What the host costs: keeping true time, a very long job, and the original RPG compile.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { copyOriginal, lackOf } from '../machines/testing/originals.ts';
import { DIST, PACKAGE_ROOT } from '../main/paths.ts';
import { BenchWindow } from './bench-window.ts';
import { benchJob } from './cores.ts';
import { type Measure, measure } from './measure.ts';

const MINUTE_MS = 60_000;
const MEGABYTE = 1024 * 1024;
const RPG_SOURCE = join(PACKAGE_ROOT, 'machines', 'testing', 'reference-jobs', 'sales.rpg');

/** The worker's processor time is the whole process's, less the time that the host's thread was active. */
export async function trueSpeed(machine: string): Promise<Measure[]> {
  const window = new BenchWindow();
  await window.runJob(machine, benchJob(machine, 'sieve'));
  await window.ask('setSpeed', { machine, speed: 'true' });
  await window.ask('command', { machine, line: 'go' });
  await window.sample(2000);
  const [before, hostBefore] = [process.cpuUsage(), performance.eventLoopUtilization()];
  const { emulatedSeconds, seconds } = await window.sample(MINUTE_MS);
  const { user, system } = process.cpuUsage(before);
  const host = performance.eventLoopUtilization(hostBefore).active * 1000;
  await window.close();
  return [
    measure(
      `${machine} at true speed: error over a minute`,
      100 * Math.abs(emulatedSeconds / seconds - 1),
      '%',
      { under: 1 },
    ),
    measure(
      `${machine} at true speed: the worker`,
      (user + system - host) / seconds / 1e4,
      '% of a core',
      { under: 10 },
    ),
  ];
}

/** In one buffer, so that making them adds little to the memory that is measured. */
function cardLines(count: number): Buffer {
  const line = `${'X'.repeat(80)}\n`;
  const lines = Buffer.alloc(count * line.length, line);
  for (let index = 0; index < count; index++) lines.write(`CARD ${index} `, index * line.length);
  return lines;
}

/** Gives the job's files, the job first, in a new folder. */
export function writeListingJob(count: number): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'univac-bench-'));
  const files = {
    'list.job': 'machine 9300\nassemble list.asm\nattach reader cards.txt\nblanks reader 1\nboot\n',
    'list.asm': readFileSync(join(PACKAGE_ROOT, 'bench', 'list.asm')),
    'cards.txt': cardLines(count),
  };
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  return Object.keys(files).map((name) => join(folder, name));
}

async function listCards(count: number): Promise<number> {
  const [job = ''] = writeListingJob(count);
  const window = new BenchWindow();
  const started = performance.now();
  await window.startJob('9300', job);
  await window.until(
    ({ units: { printer } }) => printer?.kind === 'printer' && printer.strikeCount >= count - 1,
  );
  const seconds = (performance.now() - started) / 1000;
  await window.close();
  rmSync(dirname(job), { recursive: true });
  return seconds;
}

/** Memory is the process's peak, so this must come first. */
export async function longJob(): Promise<Measure[]> {
  const long = await listCards(100_000);
  const peak = (process.resourceUsage().maxRSS * 1024) / MEGABYTE;
  const short = await listCards(10_000);
  return [
    measure('100,000 cards listed', long, 's'),
    measure('The same, against 10,000', long / short, 'times as long', { under: 11 }),
    measure('The same: peak memory of the host', peak, 'MB', { under: 300 }),
  ];
}

export function rpgCompile(): Measure[] {
  const parts = [1, 2, 3, 4, 5, 6].map((part) => `rpg_compiler_part${part}.h16`);
  if (lackOf(...parts)) return [];
  const folder = mkdtempSync(join(tmpdir(), 'univac-bench-'));
  const list = join(folder, 'compile.ccl');
  const files = ['HFC', 'I', 'O', '', '', ''].flatMap((types, part) => [
    parts[part],
    ...(types ? [`sales.rpg,${types}`] : []),
  ]);
  for (const part of parts) copyOriginal(part, folder);
  cpSync(RPG_SOURCE, join(folder, 'sales.rpg'));
  writeFileSync(list, `${files.map((file) => `/FILE RDR,${file}\n`).join('')}/BLANKS RDR,2\n`);
  const times = [1, 2, 3].map(() => {
    const started = performance.now();
    const { status, stderr } = spawnSync(
      process.execPath,
      [join(DIST, 'cli.js'), 'run', '9300', list],
      { encoding: 'utf8' },
    );
    if (status !== 0 || !stderr.includes('41EF')) throw new Error(stderr);
    return (performance.now() - started) / 1000;
  });
  rmSync(folder, { recursive: true });
  return [
    measure('The original RPG compile, whole process', Math.min(...times), 's', { under: 1 }),
  ];
}
