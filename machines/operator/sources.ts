// Reads a job's sources, and makes a program of them that can be loaded.
import { InputError, JobFailure } from '../basics/errors.ts';
import { SOURCE_LIMIT } from '../basics/limits.ts';
import { type Assembly, type Diagnostic, errorsOf, formatDiagnostic } from '../core/assembly.ts';
import type { Source, TranslationOptions } from '../core/language.ts';
import type { Model } from '../core/model.ts';
import { classify, type DeckForm, languageOf, linesOfSource, translate } from '../core/sources.ts';
import { type FormatChoice, readCardFile } from '../media/cards/card-file.ts';
import type { Card } from '../media/cards/card.ts';
import { TEXT, typedLines } from '../media/cards/format-text.ts';
import { baseName, joinPath, withoutExtension } from '../media/file-names.ts';
import type { FileTree } from '../media/file-tree.ts';
import { guessKind, readMedium } from '../media/medium-file.ts';
import { deckOf } from '../media/medium.ts';
import { readUnpacked } from '../media/packed.ts';
import { readLines } from '../media/text.ts';
import { type JobFiles, type LoadCommand, loadCommand } from './loading.ts';
import { programOf } from './program.ts';

export interface SourceChoice extends FormatChoice {
  readonly language?: string | undefined;
}

/** Old decks name an element, in upper case and without an extension. */
export function isIncludedAs(file: string, name: string): boolean {
  const own = baseName(file).toUpperCase();
  return [own, withoutExtension(own)].includes(name.toUpperCase());
}

/** A source can include only what lies in its own folder. */
function linesBeside(tree: FileTree, path: string, name: string): string[] | undefined {
  const folder = path.slice(0, path.length - baseName(path).length);
  const others = (tree.list(joinPath(folder, '')) ?? []).filter((file) => file !== baseName(path));
  const found =
    others.find((file) => file === name) ?? others.find((file) => isIncludedAs(file, name));
  try {
    return found === undefined ? undefined : readLines(tree.read(folder + found, SOURCE_LIMIT));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What could not be punched is no problem to a compiler, which reads the text itself. */
export function readSource(
  model: Model,
  path: string,
  files: JobFiles,
  { language, ...choice }: SourceChoice = {},
): Source {
  const { name, bytes } = readUnpacked(files.tree, path, SOURCE_LIMIT);
  const file = readCardFile(name, bytes, { ...choice, usualCode: model.cardCode });
  const punched = { name, cards: file.cards, ...(language && { language }) };
  const text = file.format === TEXT ? typedLines(bytes, file.cards.length) : undefined;
  const include = (name: string): string[] | undefined => linesBeside(files.tree, path, name);
  const typed = text && { ...punched, text, include };
  if (typed && languageOf(model, typed).kind === 'compiler') return typed;
  file.problems.forEach(files.warn);
  return punched;
}

export function formOfFile(model: Model, tree: FileTree, path: string): DeckForm {
  try {
    const { medium } = readMedium(tree, path, guessKind(tree, path));
    return medium.kind === 'deck' ? classify(model, medium.cards) : 'other';
  } catch (error) {
    if (error instanceof InputError) return 'other';
    throw error;
  }
}

export function isSourceFile(model: Model, tree: FileTree, path: string): boolean {
  return formOfFile(model, tree, path) === 'source';
}

/** A tool sees one stack of cards; this finds the file and line that a card came from. */
function placer(model: Model, decks: readonly Source[]): (diagnostic: Diagnostic) => string {
  const lengths = decks.map((deck) => linesOfSource(model, deck).length);
  return (diagnostic) => {
    let { line } = diagnostic;
    let index = 0;
    while (index < decks.length - 1 && line > lengths[index]!) line -= lengths[index++]!;
    return formatDiagnostic(decks[index]!.name, { ...diagnostic, line });
  };
}

/** Passes warnings on, and fails with every error. */
export function checkAssembly(
  model: Model,
  decks: readonly Source[],
  assembly: Assembly,
  warn: JobFiles['warn'],
): void {
  if (assembly.diagnostics.length === 0) return;
  const placed = placer(model, decks);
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
  sources: readonly Source[],
  warn: JobFiles['warn'],
  options: TranslationOptions = {},
): LoadCommand {
  const { name } = sources[0]!;
  const assembly = translate(model, sources, options);
  checkAssembly(model, sources, assembly, warn);
  const program = assembly.tape ?? deckOf(bootable(model, name, assembly.object, warn));
  return {
    ...loadCommand(model.bootUnit, baseName(name), program),
    program: { sealed: programOf(model, sources, assembly, options) },
  };
}
