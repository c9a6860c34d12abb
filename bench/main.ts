// The benchmarks. docs/performance.md has the method and the figures.
import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { Argument, Command } from 'commander';
import { compilerMeasures } from './compilers.ts';
import { type CoreResult, CORES, describeCore, measureCore } from './cores.ts';
import { largeTapes, largeTexts } from './files.ts';
import { longJob, rpgCompile, trueSpeed, writeListingJob } from './host.ts';
import { describeMeasure, type Measure } from './measure.ts';
import { processMeasures } from './processes.ts';
import { describeProgram, measureProgram, PROGRAMS } from './programs.ts';

function show(measures: readonly Measure[]): void {
  for (const each of measures) console.log(describeMeasure(each));
}

async function cores(machines: string[], { json }: { json?: boolean }): Promise<void> {
  const results: CoreResult[] = [];
  const stranger = machines.find((machine) => !Object.hasOwn(CORES, machine));
  if (stranger)
    program.error(`${stranger} is not measured; the choices are ${Object.keys(CORES).join(', ')}`);
  for (const machine of machines.length > 0 ? machines : Object.keys(CORES)) {
    for (const workload of CORES[machine]!.workloads) {
      results.push(await measureCore(machine, workload));
      if (!json) console.log(describeCore(results.at(-1)!));
    }
  }
  if (json) console.log(JSON.stringify(results));
}

async function files(kind?: string): Promise<void> {
  if (kind !== 'tapes') for await (const each of largeTexts()) show([each]);
  if (kind !== 'texts') for await (const each of largeTapes()) show([each]);
}

async function host(machines: string[]): Promise<void> {
  show(await longJob());
  show(rpgCompile());
  await files();
  for (const machine of machines.length > 0 ? machines : ['9300', '1107', 'uyk20'])
    show(await trueSpeed(machine));
}

async function rooms(): Promise<void> {
  const job = writeListingJob(100_000);
  for await (const measures of (await import('./rooms.ts')).roomMeasures(job)) show(measures);
  rmSync(dirname(job[0]!), { recursive: true });
}

const program: Command = new Command('npm run bench --');
program
  .command('cores [machines...]', { isDefault: true })
  .description('each family beside SIMH')
  .option('--json')
  .action(cores);
program
  .command('programs')
  .description('whole programs, with their warming up, and whole processes')
  .action(() => {
    for (const each of PROGRAMS) console.log(describeProgram(measureProgram(each)));
    show(processMeasures());
  });
program
  .command('host [machines...]')
  .description('a long job, the RPG compile, large files, and a minute at true speed')
  .action(host);
program
  .command('files')
  .addArgument(new Argument('[kind]').choices(['texts', 'tapes']))
  .description('the large files alone')
  .action(files);
program
  .command('compilers')
  .description('compiling small and large programs')
  .action(() => show(compilerMeasures()));
program
  .command('pictures [count] [first-seed]')
  .description('a 12-megapixel picture, and 500 synthetic photographs of cards unless told')
  .action(async (count = '500', first = '1001') => {
    const { largePicture, photographTrial } = await import('./pictures.ts');
    show(await largePicture());
    if (Number(count) > 0) show(await photographTrial(Number(count), Number(first), console.error));
  });
program.command('rooms').description('loading, drawing and idling, in Chromium').action(rooms);
program
  .command('soak [minutes]')
  .description('memory during the exhibit, for 30 minutes unless told')
  .action(async (minutes = '30') =>
    show(await (await import('./soak.ts')).soak(Number(minutes), console.error)),
  );
await program.parseAsync();
