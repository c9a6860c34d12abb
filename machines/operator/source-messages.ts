// What the user is told of a translation: each message in its file, and no more of them than help.
import { JobFailure } from '../basics/errors.ts';
import { counted } from '../basics/words.ts';
import { MODELS } from '../catalog.ts';
import { type Assembly, type Diagnostic, errorsOf, formatDiagnostic } from '../core/assembly.ts';
import type { Source } from '../core/language.ts';
import type { Model } from '../core/model.ts';
import { languageOf, linesOfSource, translate } from '../core/sources.ts';
import { readCardFile } from '../media/cards/card-file.ts';
import { expandTabs } from '../media/text.ts';
import type { JobFiles } from './loading.ts';

const MOST_SHOWN = 20;
/** Signs that one card code has where another has something else. They are never a message's own. */
const STAND_INS = /[¢!|¬{¤▒]/g;

function asTyped(message: string, read: string, typed: string): string {
  const columns = expandTabs(typed);
  return message.replace(STAND_INS, (sign) => columns[read.indexOf(sign)] ?? sign);
}

/** A tool sees one stack of cards; this finds the file and line that a card came from. */
function placer(model: Model, sources: readonly Source[]): (diagnostic: Diagnostic) => string {
  const texts = sources.map((source) => linesOfSource(model, source));
  return (diagnostic) => {
    let { line } = diagnostic;
    let index = 0;
    while (index < sources.length - 1 && line > texts[index]!.length)
      line -= texts[index++]!.length;
    const { name, text } = sources[index]!;
    const message = asTyped(
      diagnostic.message,
      texts[index]![line - 1] ?? '',
      text?.[line - 1] ?? '',
    );
    return formatDiagnostic(name, { ...diagnostic, line, message });
  };
}

function firstFew(all: readonly Diagnostic[], place: (each: Diagnostic) => string): string[] {
  const shown = all.slice(0, MOST_SHOWN).map(place);
  const next = all[MOST_SHOWN];
  if (!next) return shown;
  const rest = counted(all.length - MOST_SHOWN, `more ${next.severity}`);
  return [...shown, `and ${rest}, ${all.length} in all; "univac asm --listing FILE" marks them`];
}

/** As it would be punched for another machine. */
function punchedFor(other: Model, name: string, lines: readonly string[]): Source {
  const bytes = new TextEncoder().encode(`${lines.join('\n')}\n`);
  const { cards } = readCardFile(name, bytes, { format: 'text', usualCode: other.cardCode });
  return { name, cards, ...(cards.length === lines.length && { text: lines }) };
}

/** The other models that know the sources' language and find no error in them. */
function modelsTaking(model: Model, sources: readonly Source[]): Model[] {
  const texts = sources.map((source) => source.text ?? linesOfSource(model, source));
  return MODELS.filter((other) => {
    if (other === model) return false;
    const theirs = sources.map((source, index) => ({
      ...punchedFor(other, source.name, texts[index]!),
      ...(source.include && { include: source.include }),
    }));
    const isKnown = theirs.some((source) => languageOf(other, source).recognises(source));
    return isKnown && errorsOf(translate(other, theirs)).length === 0;
  });
}

function warnOf(
  { diagnostics }: Assembly,
  place: (each: Diagnostic) => string,
  warn: JobFiles['warn'],
): void {
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  for (const line of firstFew(warnings, place)) warn(line);
}

/** For a linker or macro pass. Passes warnings on, and fails with the errors. */
export function checkTool(
  model: Model,
  decks: readonly Source[],
  assembly: Assembly,
  warn: JobFiles['warn'],
  footnotes: readonly string[] = [],
): void {
  if (assembly.diagnostics.length === 0) return;
  const place = placer(model, decks);
  warnOf(assembly, place, warn);
  const errors = firstFew(errorsOf(assembly), place);
  if (errors.length > 0) throw new JobFailure([...errors, ...footnotes].join('\n'));
}

/** The same for a translation, where the errors may only mean that the machine is the wrong one. */
export function checkAssembly(
  model: Model,
  sources: readonly Source[],
  assembly: Assembly,
  warn: JobFiles['warn'],
): void {
  const others = errorsOf(assembly).length > 0 ? modelsTaking(model, sources) : [];
  if (others.length === 0) return checkTool(model, sources, assembly, warn);
  const { name } = sources[0]!;
  const ids = others.map(({ id }) => id).join(' or ');
  if (
    others.some(
      ({ family, languages }) =>
        family === model.family && languages[0].id === model.languages[0].id,
    )
  )
    return checkTool(model, sources, assembly, warn, [`${name}: it has no errors on the ${ids}`]);
  throw new JobFailure(`${name}:1:1: this is source for the ${ids}, and not for the ${model.id}`);
}
