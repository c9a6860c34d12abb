// The code generator's way in: procedures of the intermediate form, to relocatable elements.
import type { Diagnostic } from '../../../../core/assembly.ts';
import { errorAt, SourceError } from '../../../../languages/diagnostics.ts';
import type { Block, Procedure } from '../../../../languages/intermediate/form.ts';
import type { Repertoire } from '../../processor/repertoire.ts';
import { Generator } from './generator.ts';
import { type Generated, layOut, type LayoutOptions } from './layout.ts';

export interface Choices {
  readonly isOptimised?: boolean;
  readonly listsLines?: boolean;
}

function parameterCountsOf(procedures: readonly Procedure[]): Map<string, number> {
  const entries = procedures.flatMap(({ body }) => body.filter((each) => each.kind === 'entry'));
  return new Map(entries.map(({ name, parameters }) => [name, parameters.length]));
}

function diagnosticOf(error: unknown, line: number): Diagnostic {
  if (error instanceof SourceError) return errorAt(error.line ?? line, error.column, error.message);
  // The host's stack has run out.
  if (error instanceof RangeError)
    return errorAt(line, 1, 'this is too long to compile; split it up');
  throw error;
}

export function generate(
  procedures: readonly Procedure[],
  repertoire: Repertoire,
  { isOptimised = true, listsLines = true }: Choices = {},
): { generated: Generated[]; diagnostics: Diagnostic[] } {
  const options: LayoutOptions = {
    repertoire,
    isOptimised,
    listsLines,
    hasDoubles: repertoire.named('DFA') !== undefined,
    parameterCounts: parameterCountsOf(procedures),
  };
  const diagnostics: Diagnostic[] = [];
  const generated = procedures.flatMap((procedure) => {
    const generators: Generator[] = [];
    const literals = new Map<string, Block>();
    try {
      for (const each of [procedure, ...(procedure.inner ?? [])]) {
        generators.push(new Generator(each, options, literals));
        generators.at(-1)!.generate();
      }
      return [layOut(generators, options)];
    } catch (error) {
      diagnostics.push(diagnosticOf(error, generators.at(-1)?.code.line ?? procedure.line));
      return [];
    }
  });
  return { generated, diagnostics };
}
