// Does a job's file reading, so that what reaches the machine is plain data.
import { type Assembly, type Diagnostic, errorsOf, formatDiagnostic } from '../core/assembly.ts';
import { at, InputError, JobFailure } from '../basics/errors.ts';
import { SOURCE_LIMIT } from '../basics/limits.ts';
import type { Model } from '../core/model.ts';
import { type FormatChoice, readCardFile } from '../media/cards/card-file.ts';
import type { Card } from '../media/cards/card.ts';
import { isSpurtDeck, spurtLines } from '../media/cards/spurt-text.ts';
import { cardCode, CODE_029, interpret } from '../media/cards/codes.ts';
import { baseName, joinPath } from '../media/file-names.ts';
import type { FileTree } from '../media/file-tree.ts';
import { guessKind, readMedium } from '../media/medium-file.ts';
import { deckOf, lengthOf, type Medium, type MediumKind, sliceOf } from '../media/medium.ts';
import { programOf } from './program.ts';
import type { Command, FileCommand, StationCommand } from './commands.ts';

export interface JobFiles {
  readonly tree: FileTree;
  /** Where the job file lies. */
  readonly folder: string;
  warn(message: string): void;
}

type LoadCommand = StationCommand & { verb: 'load' };

export function loadCommand(unit: string, name: string, medium: Medium): LoadCommand {
  return { verb: 'load', unit, name, medium: { sealed: medium } };
}

/** Where a job's cards go, even on a machine that loads its programs from something else. */
export const CARD_READER = 'reader';

/** Unit names are the same on every machine, and say what they take. */
export function kindTakenBy(unit: string): MediumKind {
  if (/^(tape|drum$|disk$)/.test(unit)) return 'reel';
  return unit.startsWith('paper-') ? 'paper-tape' : 'deck';
}

export interface NamedDeck {
  readonly name: string;
  readonly cards: readonly Card[];
}

export function readSource(path: string, files: JobFiles, choice: FormatChoice): NamedDeck {
  const bytes = at(path, () => files.tree.read(path, SOURCE_LIMIT));
  const { cards, problems } = readCardFile(path, bytes, choice);
  problems.forEach(files.warn);
  return { name: path, cards };
}

export function formOfFile(
  model: Model,
  tree: FileTree,
  path: string,
): ReturnType<Model['classify']> {
  try {
    const { medium } = readMedium(tree, path, guessKind(tree, path));
    return medium.kind === 'deck' ? model.classify(medium.cards) : 'other';
  } catch (error) {
    if (error instanceof InputError) return 'other';
    throw error;
  }
}

export function isSourceFile(model: Model, tree: FileTree, path: string): boolean {
  return formOfFile(model, tree, path) === 'source';
}

/** A tool sees one stack of cards; this finds the file and line that a card came from. */
function placer(decks: readonly NamedDeck[]): (diagnostic: Diagnostic) => string {
  const lengths = decks.map(({ cards }) => (isSpurtDeck(cards) ? spurtLines(cards) : cards).length);
  return (diagnostic) => {
    let { line } = diagnostic;
    let index = 0;
    while (index < decks.length - 1 && line > lengths[index]!) line -= lengths[index++]!;
    return formatDiagnostic(decks[index]!.name, { ...diagnostic, line });
  };
}

/** Passes warnings on, and fails with every error. */
export function checkAssembly(
  decks: readonly NamedDeck[],
  assembly: Assembly,
  warn: JobFiles['warn'],
): void {
  const placed = placer(decks);
  const warnings = assembly.diagnostics.filter(({ severity }) => severity === 'warning');
  for (const warning of warnings) warn(placed(warning));
  const errors = errorsOf(assembly).map(placed);
  if (errors.length > 0) throw new JobFailure(errors.join('\n'));
}

export function bootable(
  model: Model,
  name: string,
  object: readonly Card[],
  warn: JobFiles['warn'],
): Card[] {
  try {
    const { cards, notes } = model.withLoader?.(object) ?? { cards: [...object], notes: [] };
    for (const note of notes) warn(`${name}: ${note}`);
    return cards;
  } catch (error) {
    if (error instanceof InputError) throw new JobFailure(`${name}: ${error.message}`);
    throw error;
  }
}

export function assembleToLoad(
  model: Model,
  sources: readonly NamedDeck[],
  warn: JobFiles['warn'],
): LoadCommand {
  const { name } = sources[0]!;
  const cards = sources.flatMap((source) => source.cards);
  const assembly = model.assemble(cards);
  checkAssembly(sources, assembly, warn);
  const program = assembly.tape ?? deckOf(bootable(model, name, assembly.object, warn));
  const code = cardCode(model.cardCode ?? CODE_029.name);
  const text = isSpurtDeck(cards)
    ? spurtLines(cards)
    : cards.map((card) => interpret(card, code).trimEnd());
  return {
    ...loadCommand(model.bootUnit, baseName(name), program),
    program: { sealed: programOf(baseName(name), text, assembly) },
  };
}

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
  const sources = command.files.map((file) =>
    readSource(pathIn(files, file), files, { usualCode }),
  );
  return assembleToLoad(model, sources, files.warn);
}
