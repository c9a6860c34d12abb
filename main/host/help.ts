// The offline help: a family's pages from docs/, and its languages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SourceLanguage } from '../../machines/core/language.ts';
import type { Model } from '../../machines/core/model.ts';
import { USAGES } from '../../machines/operator/parse.ts';
import type { Help, LanguageHelp } from '../../machines/protocol/workbench.ts';
import { DOCS, LIBRARY } from '../paths.ts';

const GENERAL_PAGES = ['tutorial.md', 'room.md', 'workbench.md', 'operator-language.md'];

/** Models may share a starter, or each have their own. A dialect takes that of the language before it. */
function starterOf({ id, family, languages }: Model, language: SourceLanguage): string {
  const paths = languages
    .slice(0, languages.indexOf(language) + 1)
    .toReversed()
    .flatMap(({ extensions }) => [`starter-${id}.${extensions[0]}`, `starter.${extensions[0]}`])
    .map((file) => join(LIBRARY, family, file));
  return readFileSync(paths.find(existsSync)!, 'utf8');
}

export function helpFor(model: Model): Help {
  const { family } = model;
  const languages = model.languages.map((language): LanguageHelp => {
    const { id, kind, extensions, syntax } = language;
    return { id, kind, extensions, syntax, starter: starterOf(model, language) };
  });
  const further = readdirSync(DOCS).filter((file) => file.startsWith(`${family}-`));
  const own = languages.map(({ id }) => `${id}.md`).filter((file) => existsSync(join(DOCS, file)));
  const pages = [`${family}.md`, ...own, ...further, ...GENERAL_PAGES].map((file) => ({
    file,
    text: readFileSync(join(DOCS, file), 'utf8'),
  }));
  const { syntax, starter } = languages[0]!;
  return { pages, syntax, starter, languages, usages: USAGES };
}
