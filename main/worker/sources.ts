// Text from the editor, on its way to the assembler.
import type { Diagnostic } from '../../machines/core/assembly.ts';
import { InputError } from '../../machines/basics/errors.ts';
import type { Model } from '../../machines/core/model.ts';
import { memoryTree } from '../../machines/media/file-tree.ts';
import { type NamedDeck, readSource } from '../../machines/operator/prepare.ts';
import { formatAddress } from '../../machines/operator/inspection.ts';
import type { Inspector } from '../../machines/core/machine.ts';
import type { SourceCheck } from '../../machines/protocol/workbench.ts';

const FILE = 'source.asm';

/** Punches the text as a file of it would be punched. */
export function punchSource(
  model: Model,
  name: string,
  text: string,
  warn: (message: string) => void,
): NamedDeck {
  const tree = memoryTree([
    { name: FILE, bytes: new TextEncoder().encode(`${text.replace(/\n?$/, '\n')}`) },
  ]);
  const files = { tree, folder: '', warn: (message: string) => warn(message.replace(FILE, name)) };
  return { ...readSource(FILE, files, { format: 'text', usualCode: model.cardCode }), name };
}

function diagnosticOf(problem: string, severity: Diagnostic['severity']): Diagnostic {
  const [, line = 1, column = 1, message = problem] =
    /card (\d+), column (\d+): (.*)/.exec(problem) ?? [];
  return { line: Number(line), column: Number(column), severity, message };
}

export function checkSource(model: Model, inspector: Inspector, text: string): SourceCheck {
  const unpunched: Diagnostic[] = [];
  try {
    const { cards } = punchSource(model, FILE, text, (problem) =>
      unpunched.push(diagnosticOf(problem, 'warning')),
    );
    const { diagnostics, lines = new Map<number, number>(), symbols } = model.assemble(cards);
    const firstAddresses = new Map(
      [...lines]
        .toReversed()
        .map(([address, line]) => [line, `0${formatAddress(inspector, address)}`]),
    );
    return {
      diagnostics: [...unpunched, ...diagnostics],
      addresses: [...firstAddresses],
      symbols: [...symbols.keys()],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { diagnostics: [diagnosticOf(error.message, 'error')], addresses: [], symbols: [] };
  }
}
