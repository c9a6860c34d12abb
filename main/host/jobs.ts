// Jobs for the room. All their files are read before they begin.
import { findModel } from '../../machines/catalog.ts';
import { at, InputError } from '../../machines/basics/errors.ts';
import { SOURCE_LIMIT } from '../../machines/basics/limits.ts';
import { completeOptions, type Model } from '../../machines/core/model.ts';
import { baseName, folderOf, withoutExtension } from '../../machines/media/file-names.ts';
import type { FileTree } from '../../machines/media/file-tree.ts';
import type { Placed, StationCommand } from '../../machines/operator/commands.ts';
import { parseJob } from '../../machines/operator/parse.ts';
import type { JobFiles } from '../../machines/operator/loading.ts';
import { prepare } from '../../machines/operator/prepare.ts';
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

export function readJob(tree: FileTree, path: string, warn: JobFiles['warn']): RoomJob {
  const commands = parseJob(
    baseName(path),
    at(path, () => tree.read(path, SOURCE_LIMIT)),
  );
  const { place, command } = commands[0]!;
  const target = at(place, () => findModel(command.verb === 'machine' ? command.id : ''));
  return {
    model: target.id,
    title: withoutExtension(baseName(path)),
    isFromLibrary: false,
    commands: prepareAll(commands, target, { tree, folder: folderOf(path), warn }),
  };
}
