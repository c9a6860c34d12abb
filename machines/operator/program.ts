import type { Assembly } from '../core/assembly.ts';
import { SOURCE_LIMIT } from '../basics/limits.ts';
import {
  COUNT,
  FLAG,
  listOf,
  pairOf,
  record,
  sealed,
  tested,
  text,
  type ValueOf,
} from '../basics/shape.ts';
import type { Source, TranslationOptions } from '../core/language.ts';
import type { Model } from '../core/model.ts';
import { languageOf, linesOfSource } from '../core/sources.ts';
import { SCOPE } from '../core/variables.ts';
import { baseName } from '../media/file-names.ts';
import { MOST_STORED_ITEMS } from '../media/shapes.ts';

const TEXT = text(SOURCE_LIMIT.bytes);
/** A symbol can stand for any word, or for a floating-point value. */
const NUMBER = tested(0, (value) => typeof value === 'number', 'a number');

/** What the debugger knows of the source of the program last assembled. It is stored in workspaces. */
export const PROGRAM = sealed(
  record({
    name: TEXT,
    source: listOf(TEXT, MOST_STORED_ITEMS),
    /** Addresses and their lines, in the order of the source, whose lines count from 1. */
    lines: listOf(pairOf(NUMBER, NUMBER), MOST_STORED_ITEMS),
    symbols: listOf(pairOf(TEXT, NUMBER), MOST_STORED_ITEMS),
    /** The files that make up `source`, and how they were translated, if a compiler had a part. */
    compiled: record({
      files: listOf(record({ name: TEXT, language: TEXT, lines: COUNT }), MOST_STORED_ITEMS),
      scopes: listOf(SCOPE, MOST_STORED_ITEMS),
      isChecked: FLAG,
      isAtTerminal: FLAG,
    }).optional(),
  }),
);

export type Program = ValueOf<typeof PROGRAM>['sealed'];

export function programOf(
  model: Model,
  sources: readonly Source[],
  { lines = new Map(), symbols, scopes = [] }: Assembly,
  { isChecked = false, isAtTerminal = false }: TranslationOptions,
): Program {
  const texts = sources.map((source) => linesOfSource(model, source));
  const languages = sources.map((source) => languageOf(model, source));
  const files = sources.map(({ name }, index) => ({
    name: baseName(name),
    language: languages[index]!.id,
    lines: texts[index]!.length,
  }));
  const isCompiled = languages.some(({ kind }) => kind === 'compiler');
  return {
    name: files[0]!.name,
    source: texts.flat(),
    lines: [...lines].toSorted(([a, lineOfA], [b, lineOfB]) => lineOfA - lineOfB || a - b),
    symbols: [...symbols],
    ...(isCompiled && { compiled: { files, scopes, isChecked, isAtTerminal } }),
  };
}
