// The library at the command line: `library`, `do MODEL/NAME` and `run --program`.
import { existsSync } from 'node:fs';
import { findModel, MODELS } from '../../machines/catalog.ts';
import type { Model } from '../../machines/core/model.ts';
import type { Placed } from '../../machines/operator/commands.ts';
import { readData } from '../../machines/operator/library-job.ts';
import type { JobFiles } from '../../machines/operator/loading.ts';
import { forwardSlashes } from '../files/disk.ts';
import type { FileUses } from '../files/file-uses.ts';
import { commandsOf, entryOf, findProgram, programsOf } from '../host/library.ts';
import type { RunOptions } from './run-outputs.ts';
import { print, warn } from './terminal.ts';

export function listLibrary(id: string | undefined, { json }: { json?: boolean }): void {
  const entries = (id === undefined ? MODELS : [findModel(id)]).flatMap((model) =>
    programsOf(model).map((program) => {
      const { id: _inTheWindow, ...rest } = entryOf(program);
      return { model: model.id, name: program.id, ...rest };
    }),
  );
  if (json) return print([JSON.stringify(entries)]);
  const names = entries.map(({ model, name }) => `${model}/${name}`);
  const width = Math.max(...names.map(({ length }) => length)) + 2;
  print(
    entries.flatMap(({ title, about, data }, index) => {
      const details = id === undefined ? [] : [about, ...(data ? [`Data: ${data}`] : [])];
      return [
        names[index]!.padEnd(width) + title,
        ...details.map((line) => ' '.repeat(width) + line),
      ];
    }),
  );
}

/** The job that MODEL/NAME stands for, unless there is a file of that name. */
export function libraryCommands(path: string): readonly Placed[] | undefined {
  const [, id, name] = /^([^/]+)\/([^/.]+)$/.exec(path) ?? [];
  const model = MODELS.find((each) => each.id === id?.toLowerCase());
  return model && !existsSync(path) ? commandsOf(findProgram(model, name!), [], warn) : undefined;
}

/** A library job on the user's files, without its notes, which are meant for the room. */
export function programCommands(
  model: Model,
  paths: readonly string[],
  options: RunOptions & { program: string },
  { files, uses }: { files: JobFiles; uses: FileUses },
): Placed[] {
  const program = findProgram(model, options.program);
  const choice = { format: options.from, code: options.code, usualCode: model.cardCode };
  const own = paths.map(forwardSlashes).map((path) => {
    const data = readData(model, path, files, choice);
    uses.reads(path, 'deck', choice);
    uses.keeps(path, 'deck');
    return data;
  });
  return commandsOf(program, own, warn).filter(({ command }) => command.verb !== 'echo');
}
