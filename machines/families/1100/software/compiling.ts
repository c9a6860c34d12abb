// A compiler for the 1100s: any language's front end, and then the code generator.
import { errorsOf } from '../../../core/assembly.ts';
import { paginate } from '../../../languages/assembly/listing-pages.ts';
import { inSourceOrder, warningAt } from '../../../languages/diagnostics.ts';
import type { Module } from '../../../languages/intermediate/front-end.ts';
import type { Card } from '../../../media/cards/card.ts';
import type { Repertoire } from '../processor/repertoire.ts';
import { scopesOf } from './generator/debugging.ts';
import { type Choices, generate } from './generator/generate.ts';
import type { Generated } from './generator/layout.ts';
import { listingOf } from './generator/listing.ts';
import { CODE_COUNTER } from './generator/storage.ts';
import { notesOf, type Part, type Relocatable, type Want } from './parts.ts';

function relocatableOf(generated: Generated): Relocatable {
  const { element, pieces } = generated;
  const { procedure } = pieces[0]!;
  const own = element.start ? [[procedure.name || 'MAIN', element.start] as const] : [];
  return {
    element,
    labels: new Map([...own, ...element.definitions.map((each) => [each.name, each] as const)]),
    lines: pieces.flatMap(({ code, origin, unseen }) =>
      code
        .map(({ line }, index) => ({ counter: CODE_COUNTER, offset: origin + index, line }))
        .slice(unseen),
    ),
    scope: (loaded) => scopesOf(generated, loaded),
    blocks: generated.storage.blocks,
  };
}

/** The first use of each outside name. */
function wantsOf({ pieces }: Generated, source: readonly string[]): Want[] {
  const firstLines = new Map<string, number>();
  for (const { operand, line } of pieces.flatMap(({ code }) => code).toReversed())
    if (operand.base?.kind === 'external') firstLines.set(operand.base.name, line);
  return [...firstLines].map(([name, line]) => {
    const column = Math.max(0, source[line - 1]?.toUpperCase().indexOf(name) ?? 0) + 1;
    const message = `there is no subroutine or function ${name}, here or in the library; is it an array that has not been declared?`;
    return { name, diagnostic: warningAt(line, column, message) };
  });
}

/** `data` are the cards that stood behind the program. */
export function compile(
  source: readonly string[],
  module: Module,
  repertoire: Repertoire,
  data: readonly Card[] = [],
  choices: Choices = {},
): Part {
  const procedures = errorsOf(module).length > 0 ? [] : module.procedures;
  const { generated, diagnostics: late } = generate(procedures, repertoire, choices);
  const diagnostics = inSourceOrder([...module.diagnostics, ...late]);
  return {
    diagnostics,
    // Made only on demand, since most compiles are for running or for the editor.
    get listing() {
      return paginate([
        ...source.map((text, index) => `${String(index + 1).padStart(6)}  ${text}`),
        ...notesOf(diagnostics),
        ...generated.flatMap((each) => listingOf(each, source)),
      ]);
    },
    object: data,
    symbols: new Map(),
    relocatables: generated.map(relocatableOf),
    wants: generated.flatMap((each) => wantsOf(each, source)),
  };
}
