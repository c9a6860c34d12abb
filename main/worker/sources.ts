// Text from the editor, on its way to an assembler or a compiler.
import type { Diagnostic } from '../../machines/core/assembly.ts';
import { InputError } from '../../machines/basics/errors.ts';
import type { Model } from '../../machines/core/model.ts';
import { languageOf, translate } from '../../machines/core/sources.ts';
import { extensionOf, safeFileName, withoutExtension } from '../../machines/media/file-names.ts';
import { memoryTree, type NamedFile } from '../../machines/media/file-tree.ts';
import type { Source } from '../../machines/core/language.ts';
import { extensionFor, writeMedium } from '../../machines/media/medium-file.ts';
import { deckOf } from '../../machines/media/medium.ts';
import { checkAssembly } from '../../machines/operator/source-messages.ts';
import { readSource } from '../../machines/operator/sources.ts';
import { formatAddress } from '../../machines/operator/inspection.ts';
import type { Inspector } from '../../machines/core/machine.ts';
import type { SourceCheck } from '../../machines/protocol/workbench.ts';

/** Only its extension can say anything of the language; the rest may be any words. */
function fileFor({ languages }: Model, name: string): string {
  const isKnown = languages.some(({ extensions }) => extensions.includes(extensionOf(name)));
  return isKnown ? `source.${extensionOf(name)}` : 'source';
}

/** Punches the text as a file of it would be punched. */
export function punchSource(
  model: Model,
  name: string,
  text: string,
  warn: (message: string) => void,
  language?: string,
): Source {
  const file = fileFor(model, name);
  const bytes = new TextEncoder().encode(text.replace(/\n?$/, '\n'));
  const tree = memoryTree([{ name: file, bytes }]);
  const files = {
    tree,
    folder: '',
    warn: (message: string) => warn(name + message.slice(file.length)),
  };
  return { ...readSource(model, file, files, { format: 'text', language }), name };
}

export function sourceFileName(model: Model, name: string, text: string): string {
  const { extensions } = languageOf(
    model,
    punchSource(model, name, text, () => {}),
  );
  const extension = extensions.includes(extensionOf(name)) ? extensionOf(name) : extensions[0];
  return `${safeFileName(withoutExtension(name))}.${extension}`;
}

/** A listing shows the errors, so only the object program is refused because of them. */
export function translatedFile(
  model: Model,
  name: string,
  text: string,
  part: 'listing' | 'object',
): NamedFile {
  const sources = [punchSource(model, name, text, () => {})];
  const assembly = translate(model, sources);
  if (part === 'object') checkAssembly(model, sources, assembly, () => {});
  const medium = part === 'listing' ? assembly.listing : (assembly.tape ?? deckOf(assembly.object));
  const file = `${safeFileName(withoutExtension(name))}.${part === 'listing' ? 'txt' : extensionFor(medium)}`;
  return { name: file, bytes: writeMedium(file, medium).bytes };
}

function diagnosticOf(problem: string, severity: Diagnostic['severity']): Diagnostic {
  const [, line = 1, column = 1, message = problem] =
    /card (\d+), column (\d+): (.*)/.exec(problem) ?? [];
  return { line: Number(line), column: Number(column), severity, message };
}

export function checkSource(
  model: Model,
  inspector: Inspector,
  name: string,
  text: string,
): SourceCheck {
  const unpunched: Diagnostic[] = [];
  try {
    const source = punchSource(model, name, text, (problem) =>
      unpunched.push(diagnosticOf(problem, 'warning')),
    );
    const { diagnostics, lines = new Map<number, number>(), symbols } = translate(model, [source]);
    const firstAddresses = new Map(
      [...lines]
        .toReversed()
        .map(([address, line]) => [line, `0${formatAddress(inspector, address)}`]),
    );
    return {
      language: languageOf(model, source).id,
      diagnostics: [...unpunched, ...diagnostics],
      addresses: [...firstAddresses],
      symbols: [...symbols.keys()],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      language: model.languages[0].id,
      diagnostics: [diagnosticOf(error.message, 'error')],
      addresses: [],
      symbols: [],
    };
  }
}
