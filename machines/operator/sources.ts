// Reads a job's sources, and makes a program of them that can be loaded.
import { InputError, JobFailure } from '../basics/errors.ts';
import { SOURCE_LIMIT } from '../basics/limits.ts';
import type { Source, SourceLanguage, TranslationOptions } from '../core/language.ts';
import type { Model } from '../core/model.ts';
import { classify, type DeckForm, languageOf, translate } from '../core/sources.ts';
import { type CardFile, type FormatChoice, readCardFile } from '../media/cards/card-file.ts';
import type { Card } from '../media/cards/card.ts';
import { TEXT, typedLines } from '../media/cards/format-text.ts';
import { readStack } from '../media/cards/stack.ts';
import { baseName, extensionOf, joinPath, withoutExtension } from '../media/file-names.ts';
import type { FileTree } from '../media/file-tree.ts';
import { guessKind, readMedium } from '../media/medium-file.ts';
import { deckOf } from '../media/medium.ts';
import { readUnpacked } from '../media/packed.ts';
import { PICTURE_NAME } from '../media/pictures/picture-file.ts';
import { readLines } from '../media/text.ts';
import { type JobFiles, type LoadCommand, loadCommand } from './loading.ts';
import { programOf } from './program.ts';
import { checkAssembly } from './source-messages.ts';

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
function problemsOf(
  { kind, mayPassOver }: SourceLanguage,
  { name, text = [] }: Source,
  { problems, code }: CardFile,
): readonly string[] {
  if (kind === 'compiler') return [];
  if (!mayPassOver || problems.length === 0) return problems;
  const read = text.map((line) => `${mayPassOver(line) ? '' : line}\n`).join('');
  const choice = { format: TEXT.name, code: code.name };
  return readCardFile(name, new TextEncoder().encode(read), choice).problems;
}

/** The content can overrule the extension, but not in silence. */
function announceLanguage(model: Model, source: Source, warn: JobFiles['warn']): void {
  const extension = extensionOf(source.name);
  const named = model.languages.filter(({ extensions }) => extensions.includes(extension));
  if (source.language || !named[0]) return;
  const taken = languageOf(model, source);
  if (named.includes(taken)) return;
  const override = `--language ${named[0].id} takes it as its name says`;
  warn(`${source.name}: it reads as ${taken.syntax.name}, and is taken for that; ${override}`);
}

/** A compiler tells by a deck's signs which keypunch it came from. */
function announceCode(model: Model, source: Source, warn: JobFiles['warn']): void {
  if (source.text || source.code || !model.cardCode) return;
  const { linesOf } = languageOf(model, source);
  if (linesOf?.(source).join() === linesOf?.({ ...source, code: model.cardCode }).join()) return;
  const override = `--code ${model.cardCode} reads it in the machine's own code`;
  warn(`${source.name}: it is read as punched on an 029; ${override}`);
}

export function readSource(
  model: Model,
  path: string,
  files: JobFiles,
  { language, ...choice }: SourceChoice = {},
): Source {
  const { tree } = files;
  const named = { ...(language && { language }), ...(choice.code && { code: choice.code }) };
  const fullChoice = { ...choice, usualCode: model.cardCode };
  if ([path, ...(tree.list(path) ?? [])].some((each) => PICTURE_NAME.test(each))) {
    const { cards, problems } = readStack(tree, path, fullChoice);
    problems.forEach(files.warn);
    const pictured = { name: path, cards, ...named };
    announceCode(model, pictured, files.warn);
    return pictured;
  }
  const { name, bytes } = readUnpacked(tree, path, SOURCE_LIMIT);
  const file = readCardFile(name, bytes, fullChoice, tree.readPicture);
  const punched = { name, cards: file.cards, ...named };
  const text = file.format === TEXT ? typedLines(bytes, file.cards.length) : undefined;
  const include = (name: string): string[] | undefined => linesBeside(files.tree, path, name);
  const typed = text && { ...punched, text, include };
  const problems = typed ? problemsOf(languageOf(model, typed), typed, file) : file.problems;
  problems.forEach(files.warn);
  const source = typed ?? punched;
  announceLanguage(model, source, files.warn);
  announceCode(model, source, files.warn);
  return source;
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
