// Does a job's file reading, so that what reaches the machine is plain data.
import { InputError } from '../basics/errors.ts';
import type { Model } from '../core/model.ts';
import { baseName, joinPath } from '../media/file-names.ts';
import { readMedium } from '../media/medium-file.ts';
import { lengthOf, type Medium, sliceOf } from '../media/medium.ts';
import type { Command, FileCommand, StationCommand } from './commands.ts';
import { type JobFiles, kindTakenBy, loadCommand } from './loading.ts';
import { assembleToLoad, readSource } from './sources.ts';

export function pathIn(files: JobFiles, file: string): string {
  return joinPath(files.folder, file.replaceAll('\\', '/'));
}

export function selectCards(
  name: string,
  medium: Medium,
  cards?: readonly [number, number],
): Medium {
  if (!cards) return medium;
  const [first, last] = cards;
  if (medium.kind !== 'deck' || last > lengthOf(medium)) {
    throw new InputError(`${name}: has no card ${last}`);
  }
  return sliceOf(medium, first - 1, last);
}

function attach(
  command: FileCommand & { verb: 'attach' },
  files: JobFiles,
  usualCode?: string,
): StationCommand {
  const path = pathIn(files, command.file);
  const { medium, problems } = readMedium(files.tree, path, kindTakenBy(command.unit), {
    ...command.choice,
    usualCode,
  });
  problems.forEach(files.warn);
  return loadCommand(command.unit, baseName(path), selectCards(path, medium, command.cards));
}

export function prepare(command: Command, model: Model, files: JobFiles): StationCommand {
  const usualCode = model.cardCode;
  if (command.verb === 'attach') return attach(command, files, usualCode);
  if (command.verb === 'save') return { ...command, choice: { ...command.choice, usualCode } };
  if (command.verb !== 'assemble') return command;
  const sources = command.files.map(({ file, language }) =>
    readSource(model, pathIn(files, file), files, { language }),
  );
  return assembleToLoad(model, sources, files.warn, command.options);
}
