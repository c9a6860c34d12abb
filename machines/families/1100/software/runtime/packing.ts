// Translates the library's sources when the product is built, so that a user's compile need not.
//
// A source in a folder named after a model serves that model alone. One in a folder named
// "terminal" replaces the routines of the same names, for a program that runs at the terminal.
import { type Diagnostic, errorsOf, formatDiagnostic } from '../../../../core/assembly.ts';
import { compileFortran } from '../../../../languages/fortran/compiler.ts';
import { baseName } from '../../../../media/file-names.ts';
import { splitLines } from '../../../../media/text.ts';
import { cardOfText } from '../../processor/fieldata.ts';
import { DIALECT_1100_60, DIALECT_1107 } from '../dialects.ts';
import { generate } from '../generator/generate.ts';
import { wordsOfElement } from '../linker/element-cards.ts';
import type { Element } from '../linker/element.ts';
import { assembleElements } from '../sleuth/assembler.ts';
import type { Dialect } from '../sleuth/pass.ts';
import type { Packed } from './packed.generated.js';

/** The text of each, by its path with forward slashes. */
type Sources = ReadonlyMap<string, string>;

const DIALECTS = { '1107': DIALECT_1107, '1100-60': DIALECT_1100_60 };

type Translation = { elements: Element[]; diagnostics: readonly Diagnostic[] };

function assembled(lines: readonly string[], dialect: Dialect): Translation {
  const { elements, diagnostics } = assembleElements(lines.map(cardOfText), dialect, () => true);
  return { elements: elements.map(({ element }) => element), diagnostics };
}

/** An included file may lie in any folder. */
function compiled(
  lines: readonly string[],
  { repertoire }: Dialect,
  sources: Sources,
): Translation {
  const include = (name: string): string[] | undefined => {
    const found = [...sources].find(([path]) => baseName(path) === name.toLowerCase());
    return found && splitLines(found[1]);
  };
  const module = compileFortran(lines, { standard: 77, include });
  const { generated, diagnostics } = generate(module.procedures, repertoire, { listsLines: false });
  return {
    elements: generated.map(({ element }) => element),
    diagnostics: [...errorsOf(module), ...diagnostics],
  };
}

function elementsOf(path: string, sources: Sources, dialect: Dialect): Element[] {
  if (path.endsWith('.fi')) return [];
  const lines = splitLines(sources.get(path)!);
  const { elements, diagnostics } = path.endsWith('.f')
    ? compiled(lines, dialect, sources)
    : assembled(lines, dialect);
  if (diagnostics.length > 0)
    throw new Error(diagnostics.map((each) => formatDiagnostic(path, each)).join('\n'));
  return elements;
}

/** Throws if any source has a mistake. */
export function pack(sources: Sources): Packed {
  const indices = new Map<string, number>();
  const indexOf = (element: Element): number => {
    const packed = wordsOfElement(element)
      .map((word) => word.toString(36))
      .join(' ');
    if (!indices.has(packed)) indices.set(packed, indices.size);
    return indices.get(packed)!;
  };
  const models = Object.entries(DIALECTS).map(([model, dialect]) => {
    const routines: Record<string, number> = {};
    const terminal: number[] = [];
    for (const path of sources.keys()) {
      const folders = path.split('/');
      if (folders.some((folder) => folder !== model && folder in DIALECTS)) continue;
      for (const element of elementsOf(path, sources, dialect))
        if (folders.includes('terminal')) terminal.push(indexOf(element));
        else
          for (const { name } of element.definitions) {
            if (name in routines) throw new Error(`${path}: ${name} is in the library already`);
            routines[name] = indexOf(element);
          }
    }
    return [model, { routines, terminal }] as const;
  });
  return { elements: [...indices.keys()], models: Object.fromEntries(models) };
}
