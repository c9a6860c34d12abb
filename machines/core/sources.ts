// Tells which language a source is in, and has it translated.
import { at, choose } from '../basics/errors.ts';
import type { Card } from '../media/cards/card.ts';
import { cardCode, CODE_029, interpret } from '../media/cards/codes.ts';
import { isSpurtDeck, spurtLines } from '../media/cards/spurt-text.ts';
import { extensionOf } from '../media/file-names.ts';
import type { Assembly } from './assembly.ts';
import type { Source, SourceLanguage, TranslationOptions } from './language.ts';
import type { Model, TranslatedPart } from './model.ts';

export type DeckForm = 'source' | 'object' | 'runs' | 'bootable' | 'other';

export function classify(model: Model, cards: readonly Card[]): DeckForm {
  const isSource = (): boolean =>
    model.languages.some((language) => language.recognises({ name: '', cards }));
  return model.programForm?.(cards) ?? (isSource() ? 'source' : 'other');
}

export function languageNamed({ id, languages }: Model, name: string): SourceLanguage {
  const byId = Object.fromEntries(languages.map((language) => [language.id, language]));
  return at(id, () => choose(byId, name, 'language'));
}

/** A compiler's extension decides. Otherwise the content does, and a compiler is the surer judge. */
export function languageOf(model: Model, source: Source): SourceLanguage {
  if (source.language) return languageNamed(model, source.language);
  const { languages } = model;
  if (languages.length === 1) return languages[0];
  const named = languages.filter(({ extensions }) => extensions.includes(extensionOf(source.name)));
  if (named[0]?.kind === 'compiler') return named[0];
  const compilers = languages.filter(({ kind }) => kind === 'compiler');
  const recognised = [...named, ...compilers, ...languages].find((each) => each.recognises(source));
  return recognised ?? named[0] ?? languages[0];
}

/** As the diagnostics count them: a SPURT statement may take several cards. */
export function linesOfSource(model: Model, source: Source): readonly string[] {
  const { cards } = source;
  const own = languageOf(model, source).linesOf?.(source);
  if (own) return own;
  const code = cardCode(model.cardCode ?? CODE_029.name);
  if (isSpurtDeck(cards)) return spurtLines(cards);
  return cards.map((card) => interpret(card, code).trimEnd());
}

/** What one of them includes may lie beside any of them. */
function stacked(model: Model, sources: readonly Source[]): Source {
  if (sources.length === 1) return sources[0]!;
  const code = cardCode(model.cardCode ?? CODE_029.name);
  return {
    ...sources[0]!,
    cards: sources.flatMap(({ cards }) => cards),
    text: sources.flatMap(({ cards, text }) => text ?? cards.map((card) => interpret(card, code))),
    include: (name) => sources.map(({ include }) => include?.(name)).find(Boolean),
  };
}

/** Neighbours in one assembler's language stay together, since an element may span files. */
function runsOf(model: Model, sources: readonly Source[]): [SourceLanguage, Source[]][] {
  const runs: [SourceLanguage, Source[]][] = [];
  for (const source of sources) {
    const [language, last] = [languageOf(model, source), runs.at(-1)];
    if (last?.[0] === language && language.kind === 'assembler') last[1].push(source);
    else runs.push([language, [source]]);
  }
  return runs;
}

export function translate(
  model: Model,
  sources: readonly Source[],
  options: TranslationOptions = {},
): Assembly {
  if (!model.collect) {
    const source = stacked(model, sources);
    return languageOf(model, source).translate(source, options);
  }
  let lines = 0;
  const parts = runsOf(model, sources).map(([language, run]): TranslatedPart => {
    const source = stacked(model, run);
    const part = { assembly: language.translate(source, options), linesBefore: lines };
    lines += source.cards.length;
    return part;
  });
  return model.collect(parts, options);
}
