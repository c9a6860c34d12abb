// Tries a dropped source at once, so that its errors are shown before anything is run.
import { type Diagnostic, errorsOf } from '../../machines/core/assembly.ts';
import type { Source } from '../../machines/core/language.ts';
import type { Model } from '../../machines/core/model.ts';
import { linesOfSource, translate } from '../../machines/core/sources.ts';
import type { Mistakes } from '../../machines/protocol/messages.ts';
import { MOST_CARDS_TRIED } from './parcel.ts';

const MOST_SHOWN = 3;
const tried = new WeakMap<Source, { program: readonly Source[]; errors: Diagnostic[] }>();

export function errorsIn(model: Model, program: readonly Source[]): Diagnostic[] {
  const known = tried.get(program[0]!);
  if (known?.program.length === program.length) return known.errors;
  const cards = program.reduce((total, each) => total + each.cards.length, 0);
  const errors = cards > MOST_CARDS_TRIED ? [] : errorsOf(translate(model, program));
  tried.set(program[0]!, { program, errors });
  return errors;
}

/** Of the first file that has any. `shelved` gives a file's copy on the shelf, if it can be edited. */
export function mistakesOf(
  model: Model,
  program: readonly Source[],
  shelved: (source: Source) => string | undefined,
): Mistakes | undefined {
  const errors = errorsIn(model, program);
  let before = 0;
  for (const source of errors.length > 0 ? program : []) {
    const lines = linesOfSource(model, source);
    const isLast = source === program.at(-1);
    const own = errors.filter(
      ({ line }) => line > before && (isLast || line <= before + lines.length),
    );
    const first = own.slice(0, MOST_SHOWN).map(({ line, column, message }) => ({
      line: line - before,
      column,
      message,
      text: lines[line - before - 1] ?? '',
    }));
    if (own.length > 0)
      return { name: source.name, count: errors.length, first, shelf: shelved(source) };
    before += lines.length;
  }
  return undefined;
}
