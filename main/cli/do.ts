import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { at, InputError, JobFailure, messageOf } from '../../machines/basics/errors.ts';
import { checkSize, SOURCE_LIMIT } from '../../machines/basics/limits.ts';
import { folderOf } from '../../machines/media/file-names.ts';
import type { Command, Placed } from '../../machines/operator/commands.ts';
import { parseCommand, parseJob } from '../../machines/operator/parse.ts';
import { disk, forwardSlashes } from '../files/disk.ts';
import { FileUses } from '../files/file-uses.ts';
import { deferSignals, outlastStandardOutput, reportFailure } from './ending.ts';
import { checkJob, checkSave, isSave, noteInputs, saveUnfinished } from './job-outputs.ts';
import { libraryCommands } from './library.ts';
import { saveEach } from './outputs.ts';
import { Runner, type RunnerOptions } from './runner.ts';
import { warn } from './terminal.ts';

const STANDARD_INPUT = 'standard input';

/** Whoever types a second `save` to a file means it, so only the inputs are guarded. */
async function obey(command: Command, runner: Runner, uses: FileUses): Promise<void> {
  const { files } = runner;
  uses.forgetOutputs();
  if (command.verb === 'save') checkSave(command, runner.station, { files, uses });
  runner.resume();
  await runner.perform([{ place: '', command }]);
  noteInputs(command, files, uses);
}

/** At a prompt a mistake is reported and the operator carries on. */
async function converse(runner: Runner): Promise<void> {
  const uses = new FileUses();
  const lines = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: 'univac> ',
  });
  let isLeaving = false;
  const stop = (signal: NodeJS.Signals): void => {
    runner.interrupt();
    isLeaving ||= signal !== 'SIGINT';
    if (isLeaving) lines.close();
  };
  // A terminal that has hung up can be neither read nor set back.
  process.stdin.on('error', () => {});
  lines.on('SIGINT', runner.interrupt);
  outlastStandardOutput();
  await deferSignals(stop, async () => {
    warn('Operator commands, such as "machine 9300". Ctrl-C stops the machine; Ctrl-D leaves.');
    lines.prompt();
    for await (const line of lines) {
      if (/^\s*(quit|exit)\s*$/i.test(line)) break;
      try {
        const command = parseCommand(line);
        // A `save` that was typed ahead is still wanted.
        if (command && (!isLeaving || command.verb === 'save')) await obey(command, runner, uses);
        else if (command) break;
      } catch (error) {
        if (!(error instanceof InputError || error instanceof JobFailure)) throw error;
        warn(error.message);
      }
      if (!isLeaving) lines.prompt();
    }
  }).finally(() => lines.close());
}

/** A batch ends with a machine, or with a run of saves, so that a file is read only once saved. */
function endOfBatch(commands: readonly Placed[], start: number): number {
  let end = start;
  while (end < commands.length && !isSave(commands[end]!)) {
    if (commands[end++]!.command.verb === 'machine') return end;
  }
  while (end < commands.length && isSave(commands[end]!)) end++;
  return end;
}

function isFailedExpectation(error: unknown, commands: readonly Placed[]): boolean {
  return commands.some(
    ({ place, command }) => command.verb === 'expect' && messageOf(error).startsWith(`${place}: `),
  );
}

/** Gives false if the job ended early, which it has then reported. */
async function workThrough(commands: readonly Placed[], runner: Runner): Promise<boolean> {
  let next = 0;
  let isRejected = false;
  try {
    for (let isSaved = true; isSaved;) {
      const end = endOfBatch(commands, next);
      await runner.work(commands.slice(next, end));
      next = end;
      const savings = runner.takeUnsaved();
      isSaved = (await saveEach(savings)).length === savings.length;
      if (isSaved && next === commands.length) return true;
    }
  } catch (error) {
    reportFailure(error);
    isRejected = isFailedExpectation(error, commands);
  }
  if (runner.hasStation)
    await saveUnfinished(commands.slice(next), runner.station, { files: runner.files, isRejected });
  return false;
}

async function* limitedInput(): AsyncGenerator<Buffer> {
  let total = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    at(STANDARD_INPUT, () => checkSize((total += chunk.length), SOURCE_LIMIT));
    yield chunk;
  }
}

async function readCommands(path: string): Promise<Placed[]> {
  if (path === '-') return parseJob(STANDARD_INPUT, await buffer(limitedInput()));
  return parseJob(
    path,
    at(path, () => disk.read(path, SOURCE_LIMIT)),
  );
}

export async function doJob(
  job: string,
  options: RunnerOptions & { stats: boolean },
): Promise<void> {
  const path = forwardSlashes(job);
  const runner = new Runner(path === '-' ? '' : folderOf(path), options);
  if (path === '-' && process.stdin.isTTY) return converse(runner);
  const commands = libraryCommands(path) ?? (await readCommands(path));
  const uses = new FileUses();
  uses.keeps(path === '-' ? '/dev/stdin' : path, 'job');
  checkJob(commands, runner.files, uses);
  if (commands.some(isSave)) outlastStandardOutput();
  await deferSignals(runner.interrupt, async () => {
    if ((await workThrough(commands, runner)) && options.stats) runner.printStatistics();
  });
}
