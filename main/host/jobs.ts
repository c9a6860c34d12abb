// Jobs for the room: the library's, and users' own. All their files are read before they begin.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findModel } from '../../machines/catalog.ts';
import { at, InputError } from '../../machines/basics/errors.ts';
import { SOURCE_LIMIT } from '../../machines/basics/limits.ts';
import { completeOptions, type Model } from '../../machines/core/model.ts';
import { baseName, folderOf, withoutExtension } from '../../machines/media/file-names.ts';
import type { FileTree } from '../../machines/media/file-tree.ts';
import { readLines } from '../../machines/media/text.ts';
import type { Placed, StationCommand } from '../../machines/operator/commands.ts';
import { parseJob } from '../../machines/operator/parse.ts';
import type { JobFiles } from '../../machines/operator/loading.ts';
import { prepare } from '../../machines/operator/prepare.ts';
import type { LibraryEntry } from '../../machines/protocol/messages.ts';
import { diskBelow, forwardSlashes } from '../files/disk.ts';
import { LIBRARY } from '../paths.ts';
import type { RoomJob } from '../worker/room-job.ts';

/** A job saves to the shelf, so a file that it saved earlier is not looked for on disk. */
export function prepareAll(
  commands: readonly Placed[],
  model: Model,
  files: JobFiles,
): Placed<StationCommand>[] {
  const saved = new Set<string>();
  return commands.map(({ place, command }) => ({
    place,
    command: at(place, (): StationCommand => {
      if (command.verb === 'save') saved.add(command.file);
      if (command.verb === 'machine') {
        if (findModel(command.id).family !== model.family)
          throw new InputError('a job in the room stays on one machine');
        return { ...command, id: model.id, options: completeOptions(model, command.options) };
      }
      if (command.verb !== 'attach' || !saved.has(command.file))
        return prepare(command, model, files);
      return {
        verb: 'reload',
        unit: command.unit,
        file: command.file,
        ...(command.cards && { cards: command.cards }),
      };
    }),
  }));
}

/** Runs on the machine that the job names, unless `model` is given. */
export function readJob(
  tree: FileTree,
  path: string,
  warn: JobFiles['warn'],
  model?: Model,
): RoomJob {
  const commands = parseJob(
    baseName(path),
    at(path, () => tree.read(path, SOURCE_LIMIT)),
  );
  const { place, command } = commands[0]!;
  const target = model ?? at(place, () => findModel(command.verb === 'machine' ? command.id : ''));
  return {
    model: target.id,
    title: withoutExtension(baseName(path)),
    isFromLibrary: false,
    commands: prepareAll(commands, target, { tree, folder: folderOf(path), warn }),
  };
}

function linesOf(model: Model, file: string): string[] {
  return readLines(readFileSync(join(LIBRARY, model.family, file)));
}

/** index.txt lists the jobs. Each opens with three comments: title, description and models. */
export function libraryOf(model: Model): LibraryEntry[] {
  return linesOf(model, 'index.txt').flatMap((file) => {
    const [title = '', about = '', models = ''] = linesOf(model, file).map((line) => line.slice(2));
    return models.split(' ').includes(model.id)
      ? [{ id: withoutExtension(file), title, about }]
      : [];
  });
}

export function libraryJob(model: Model, id: string): RoomJob {
  const entry = libraryOf(model).find((each) => each.id === id);
  if (!entry) throw new InputError(`the ${model.name} has no library program "${id}"`);
  const folder = join(LIBRARY, model.family);
  const path = forwardSlashes(join(folder, `${id}.job`));
  return {
    ...readJob(diskBelow(folder), path, () => {}, model),
    title: entry.title,
    isFromLibrary: true,
  };
}
