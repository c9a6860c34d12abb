// A library job: the comments that it opens with, and how the user's data takes its sample's place.
import { InputError } from '../basics/errors.ts';
import type { Source } from '../core/language.ts';
import type { Model } from '../core/model.ts';
import { baseName, withoutExtension } from '../media/file-names.ts';
import type { FormatChoice } from '../media/cards/card-file.ts';
import { readMedium } from '../media/medium-file.ts';
import { deckOf } from '../media/medium.ts';
import type { Command, Placed } from './commands.ts';
import { type JobFiles, loadCommand } from './loading.ts';
import { pathIn } from './prepare.ts';
import { assembleToLoad, readSource } from './sources.ts';

export interface JobHeading {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly models: readonly string[];
  /** The file that the user's own may replace, and what those should hold. */
  readonly data?: { readonly sample: string; readonly holds: string; readonly isSource: boolean };
}

export function headingOf(file: string, lines: readonly string[]): JobHeading {
  const [title = '', about = ''] = lines.map((line) => line.slice(2));
  const field = (name: string): string | undefined =>
    lines.find((line) => line.startsWith(`# ${name}: `))?.slice(name.length + 4);
  const [, sample, holds] = /^(\S+), (.*)/.exec(field('Data') ?? '') ?? [];
  const isSource = lines.some(
    (line) => line.startsWith('assemble ') && line.includes(` ${sample}`),
  );
  return {
    id: field('Name') ?? withoutExtension(baseName(file)),
    title,
    about,
    models: field('Models')?.split(' ') ?? [],
    ...(sample && holds && { data: { sample, holds, isSource } }),
  };
}

/** A file of the user's, as a deck in the model's card code. */
export function readData(
  model: Model,
  path: string,
  { tree, warn }: JobFiles,
  choice: FormatChoice = {},
): Source {
  const { medium, problems } = readMedium(tree, path, 'deck', {
    ...choice,
    usualCode: model.cardCode,
  });
  problems.forEach(warn);
  return { name: baseName(path), cards: medium.kind === 'deck' ? medium.cards : [] };
}

export function filesNamedBy(command: Command): string[] {
  if (command.verb === 'attach') return [command.file];
  return command.verb === 'assemble' ? command.files.map(({ file }) => file) : [];
}

/** What is typed for the sample, or expected to be printed from it, is no part of the user's run. */
function isAboutSample(command: Command): boolean {
  return command.verb === 'type' || (command.verb === 'expect' && command.what !== 'halt');
}

/** The first command that names the sample gets `own` instead. A later one can attach an end card. */
export function withOwnData(
  commands: readonly Placed[],
  { id, data }: JobHeading,
  own: readonly Source[],
  { model, files }: { model: Model; files: JobFiles },
): Placed[] {
  if (!data) throw new InputError(`${model.id}/${id} takes no data`);
  const taker = commands.find(({ command }) => filesNamedBy(command).includes(data.sample));
  const taking = (command: Command): Command[] => {
    if (command.verb === 'attach')
      return own.map(({ name, cards }) => loadCommand(command.unit, name, deckOf(cards)));
    if (command.verb !== 'assemble') return [command];
    const sources = command.files.flatMap(({ file, language }) =>
      file === data.sample ? own : readSource(model, pathIn(files, file), files, { language }),
    );
    return [assembleToLoad(model, sources, files.warn, command.options)];
  };
  return commands.flatMap((placed) => {
    if (placed === taker) return taking(placed.command).map((command) => ({ place: '', command }));
    return isAboutSample(placed.command) ? [] : [placed];
  });
}
