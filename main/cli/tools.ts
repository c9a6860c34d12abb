// `univac asm`, `link` and `macro`: each turns a stack of cards into another, with a listing.
import type { Assembly } from '../../machines/core/assembly.ts';
import type { WithOtherMedia } from '../../machines/languages/assembly/other-media.ts';
import { findModel } from '../../machines/catalog.ts';
import { InputError } from '../../machines/basics/errors.ts';
import type { Source, TranslationOptions } from '../../machines/core/language.ts';
import { translate } from '../../machines/core/sources.ts';
import type { Model } from '../../machines/core/model.ts';
import { CARD_FORMATS } from '../../machines/media/cards/card-file.ts';
import type { Card } from '../../machines/media/cards/card.ts';
import { extensionOf } from '../../machines/media/file-names.ts';
import { deckOf, describeLength, lengthOf, type Medium } from '../../machines/media/medium.ts';
import { tapeFormatOfExtension } from '../../machines/media/tape/tape-file.ts';
import { checkAssembly, checkTool } from '../../machines/operator/source-messages.ts';
import { bootable, readSource } from '../../machines/operator/sources.ts';
import { forwardSlashes } from '../files/disk.ts';
import { FileUses } from '../files/file-uses.ts';
import { saveEach, saveOne } from './outputs.ts';
import { diskWithPictures } from './pictures.ts';
import { warn } from './terminal.ts';

export type ToolName = 'asm' | 'link' | 'macro';

export interface SourceOptions {
  readonly language?: string;
  readonly check?: boolean;
  readonly terminal?: boolean;
  readonly optimise?: boolean;
}

export function translationOptions({
  check,
  terminal,
  optimise = true,
}: SourceOptions): TranslationOptions {
  return { isChecked: check ?? false, isAtTerminal: terminal ?? false, isOptimised: optimise };
}

export interface ToolOptions extends SourceOptions {
  readonly output?: string;
  readonly listing?: string;
  readonly loader?: boolean;
  readonly from?: string;
  readonly to?: string;
  readonly code?: string;
}

const PAPER_TAPE_EXTENSIONS = ['pt', 'ptp', 'ptr'];

function useTool(
  model: Model,
  name: ToolName,
  decks: readonly Source[],
  options: ToolOptions,
): Assembly {
  if (name === 'asm') return translate(model, decks, translationOptions(options));
  const tool = model.tools?.[name];
  if (!tool) throw new InputError(`the ${model.name} has no "${name}" tool`);
  return tool(decks.flatMap(({ cards }) => cards));
}

/** Where the program can be had on several media, the name of the output chooses. */
function mediumFor(
  options: ToolOptions,
  result: Assembly & WithOtherMedia,
  cards: readonly Card[],
): Medium {
  const { output = '', to } = options;
  const usual = result.tape ?? deckOf(cards);
  if (!result.otherMedia) return usual;
  const extension = extensionOf(output);
  if (
    CARD_FORMATS.some(({ name, extensions }) => (to ? name === to : extensions.includes(extension)))
  )
    return deckOf(cards);
  if (PAPER_TAPE_EXTENSIONS.includes(extension))
    return result.otherMedia['paper-tape']?.() ?? usual;
  return (tapeFormatOfExtension(output) && result.otherMedia.reel?.()) || usual;
}

function checkOutputs(name: ToolName, inputs: readonly string[], options: ToolOptions): void {
  const { output, listing } = options;
  const uses = new FileUses();
  for (const path of inputs) uses.keeps(path, name === 'link' ? 'deck' : 'source');
  if (listing) uses.writes({ path: listing, kind: 'listing', writer: '--listing' });
  if (output) uses.writes({ path: output, kind: 'deck', writer: '--output' });
}

/** The listing is written even when there are errors, because it shows them; the cards are not. */
export async function runTool(
  name: ToolName,
  id: string,
  given: string[],
  options: ToolOptions,
): Promise<void> {
  const model = findModel(id);
  const paths = given.map(forwardSlashes);
  checkOutputs(name, paths, options);
  const choice = { format: options.from, code: options.code, language: options.language };
  const decks = paths.map((path) =>
    readSource(model, path, { tree: diskWithPictures, folder: '', warn }, choice),
  );
  const input = decks.flatMap(({ cards }) => cards);
  const result = useTool(model, name, decks, options);
  if (options.listing)
    await saveEach([{ path: options.listing, medium: result.listing, choice: {} }]);
  // With a loader the link is done again, because only then are the loader's symbols defined.
  const isRelinked = name === 'link' && options.loader;
  const check = name === 'asm' ? checkAssembly : checkTool;
  if (!isRelinked) check(model, decks, result, warn);
  const cards = options.loader
    ? bootable(model, paths[0]!, isRelinked ? input : result.object, warn)
    : result.object;
  const medium = mediumFor(options, result, cards);
  if (!options.output)
    return warn(
      `${paths[0]}: no errors, ${describeLength(medium.kind, lengthOf(medium))} to punch`,
    );
  const isUnnamed = ['', 'o', 'obj'].includes(extensionOf(options.output));
  const format = options.to ?? (isUnnamed ? 'h16' : undefined);
  await saveOne({ path: options.output, medium, choice: { format, usualCode: model.cardCode } });
}
