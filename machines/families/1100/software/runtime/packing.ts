// Translates the library's sources when the product is built, so that a user's compile need not.
//
// A source in a folder named after a model serves that model alone. One in a folder named
// "terminal" replaces the routines of the same names, for a program that runs at the terminal.
import { formatDiagnostic } from '../../../../core/assembly.ts';
import { splitLines } from '../../../../media/text.ts';
import { cardOfText } from '../../processor/fieldata.ts';
import { DIALECT_1100_60, DIALECT_1107 } from '../dialects.ts';
import { wordsOfElement } from '../linker/element-cards.ts';
import type { Element } from '../linker/element.ts';
import { assembleElements } from '../sleuth/assembler.ts';
import type { Dialect } from '../sleuth/pass.ts';
import type { Packed } from './packed.generated.js';

const DIALECTS = { '1107': DIALECT_1107, '1100-60': DIALECT_1100_60 };

function elementsOf(path: string, text: string, dialect: Dialect): Element[] {
  const lines = splitLines(text);
  const { elements, diagnostics } = assembleElements(lines.map(cardOfText), dialect, () => true);
  if (diagnostics.length > 0)
    throw new Error(diagnostics.map((each) => formatDiagnostic(path, each)).join('\n'));
  return elements.map(({ element }) => element);
}

/** Takes the text of each source, by its path with forward slashes. Throws on any diagnostic. */
export function pack(sources: ReadonlyMap<string, string>): Packed {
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
    for (const [path, text] of sources) {
      const folders = path.split('/');
      if (folders.some((folder) => folder !== model && folder in DIALECTS)) continue;
      for (const element of elementsOf(path, text, dialect))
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
