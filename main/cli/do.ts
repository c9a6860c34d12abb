import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { at, InputError, JobFailure } from '../../machines/core/errors.ts';
import { checkSize, SOURCE_LIMIT } from '../../machines/core/limits.ts';
import { folderOf } from '../../machines/media/file-names.ts';
import { parseCommand, parseJob } from '../../machines/operator/parse.ts';
import { disk, forwardSlashes } from '../files/disk.ts';
import { Runner, type RunnerOptions } from './runner.ts';
import { warn } from './terminal.ts';

const STANDARD_INPUT = 'standard input';

/** At a prompt a mistake is reported and the operator carries on. */
async function converse(runner: Runner): Promise<void> {
  const lines = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: 'univac> ',
  });
  lines.on('SIGINT', runner.interrupt);
  warn('Operator commands, such as "machine 9300". Ctrl-C stops the machine; Ctrl-D leaves.');
  lines.prompt();
  for await (const line of lines) {
    if (/^\s*(quit|exit)\s*$/i.test(line)) break;
    try {
      const command = parseCommand(line);
      if (command) await runner.perform([{ place: '', command }]);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof JobFailure)) throw error;
      warn(error.message);
    }
    lines.prompt();
  }
  lines.close();
}

async function* limitedInput(): AsyncGenerator<Buffer> {
  let total = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    at(STANDARD_INPUT, () => checkSize((total += chunk.length), SOURCE_LIMIT));
    yield chunk;
  }
}

export async function doJob(
  job: string,
  options: RunnerOptions & { stats: boolean },
): Promise<void> {
  const path = forwardSlashes(job);
  const runner = new Runner(path === '-' ? '' : folderOf(path), options);
  if (path === '-' && process.stdin.isTTY) return converse(runner);
  const commands =
    path === '-'
      ? parseJob(STANDARD_INPUT, await buffer(limitedInput()))
      : parseJob(
          path,
          at(path, () => disk.read(path, SOURCE_LIMIT)),
        );
  await runner.perform(commands);
  if (options.stats) runner.printStatistics();
}
