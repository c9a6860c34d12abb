// Each model's library: its demonstrations and its utilities, with their sources.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../machines/basics/errors.ts';
import type { Source } from '../../machines/core/language.ts';
import type { Model } from '../../machines/core/model.ts';
import { baseName, folderOf, withoutExtension } from '../../machines/media/file-names.ts';
import type { FileTree } from '../../machines/media/file-tree.ts';
import { readLines } from '../../machines/media/text.ts';
import type { Placed } from '../../machines/operator/commands.ts';
import {
  filesNamedBy,
  headingOf,
  readData,
  type JobHeading,
  withOwnData,
} from '../../machines/operator/library-job.ts';
import type { JobFiles } from '../../machines/operator/loading.ts';
import { parseJob } from '../../machines/operator/parse.ts';
import { pathIn } from '../../machines/operator/prepare.ts';
import type { LibraryEntry, LibraryFile } from '../../machines/protocol/messages.ts';
import { diskBelow, forwardSlashes } from '../files/disk.ts';
import { LIBRARY } from '../paths.ts';
import type { RoomJob } from '../worker/room-job.ts';
import { prepareAll } from './jobs.ts';

export interface LibraryProgram extends JobHeading {
  readonly model: Model;
  /** Of its job file. */
  readonly path: string;
  readonly isUtility: boolean;
}

const textLinesOf = (path: string): string[] => readLines(readFileSync(path));

function programsIn(model: Model, folder: string, isUtility: boolean): LibraryProgram[] {
  return textLinesOf(join(folder, 'index.txt'))
    .map((file) => forwardSlashes(join(folder, file)))
    .map((path) => ({ ...headingOf(path, textLinesOf(path)), model, path, isUtility }))
    .filter(({ models }) => models.includes(model.id));
}

const known = new Map<Model, readonly LibraryProgram[]>();

/** The first is the one that a new machine opens with. */
export function programsOf(model: Model): readonly LibraryProgram[] {
  const folder = join(LIBRARY, model.family);
  if (!known.has(model))
    known.set(model, [
      ...programsIn(model, folder, false),
      ...programsIn(model, join(folder, 'utilities'), true),
    ]);
  return known.get(model)!;
}

export function findProgram(model: Model, name: string): LibraryProgram {
  const programs = programsOf(model);
  const found = programs.find(({ id }) => id === name.toLowerCase());
  if (found) return found;
  const names = programs.map(({ id }) => id).join(', ');
  throw new InputError(`the ${model.name} has no library program "${name}"; it has ${names}`);
}

/** The window has always known a demonstration by its file, which a utility's name may equal. */
function keyOf({ id, model, path, isUtility }: LibraryProgram): string {
  if (!isUtility) return withoutExtension(baseName(path));
  const isTaken = programsOf(model).some((each) => !each.isUtility && keyOf(each) === id);
  return isTaken ? `utilities/${id}` : id;
}

/** Takes the id of one of `libraryOf`'s entries. */
export function programOfEntry(model: Model, id: string): LibraryProgram {
  return programsOf(model).find((each) => keyOf(each) === id) ?? findProgram(model, id);
}

export function entryOf(program: LibraryProgram): LibraryEntry {
  const { title, about, isUtility, data } = program;
  return { id: keyOf(program), title, about, isUtility, data: data?.holds ?? null };
}

export function libraryOf(model: Model): LibraryEntry[] {
  return programsOf(model).map(entryOf);
}

function filesOf({ model, path }: LibraryProgram, warn: JobFiles['warn']): JobFiles {
  return { tree: diskBelow(join(LIBRARY, model.family)), folder: folderOf(path), warn };
}

function writtenCommandsOf({ path }: LibraryProgram): Placed[] {
  return parseJob(baseName(path), readFileSync(path));
}

/** With all its files read, on its own model. Without `own`, it runs on its sample. */
export function commandsOf(
  program: LibraryProgram,
  own: readonly Source[] = [],
  warn: JobFiles['warn'] = () => {},
): RoomJob['commands'] {
  const { model } = program;
  const files = filesOf(program, warn);
  const written = writtenCommandsOf(program);
  const commands = own.length > 0 ? withOwnData(written, program, own, { model, files }) : written;
  return prepareAll(commands, model, files);
}

export function libraryJob(model: Model, id: string): RoomJob {
  const program = programOfEntry(model, id);
  const commands = commandsOf(program);
  return { model: model.id, title: program.title, isFromLibrary: true, commands };
}

export function titleWith({ title }: LibraryProgram, own: readonly Source[]): string {
  return `${own[0]!.name} (${title})`;
}

/** Runs on the files of `tree`, in the order of `paths`. */
export function libraryJobWith(
  program: LibraryProgram,
  { tree, paths }: { tree: FileTree; paths: readonly string[] },
  warn: JobFiles['warn'],
): RoomJob {
  const { model } = program;
  const own = paths.map((path) => readData(model, path, { tree, folder: '', warn }));
  const commands = commandsOf(program, own, warn);
  return { model: model.id, title: titleWith(program, own), isFromLibrary: false, commands };
}

/** Each file that the job names, and then the job itself. */
export function sourcesOf(program: LibraryProgram): LibraryFile[] {
  const files = filesOf(program, () => {});
  const named = writtenCommandsOf(program).flatMap(({ command }) => filesNamedBy(command));
  const paths = new Set([...named.map((file) => pathIn(files, file)), program.path]);
  return Array.from(paths, (path) => ({
    name: baseName(path),
    text: textLinesOf(path).join('\n'),
  }));
}
