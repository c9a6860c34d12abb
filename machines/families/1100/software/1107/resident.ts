// Assembles the 1107's loader and services.
import { cardOfText } from '../../processor/fieldata.ts';
import { DIALECT_1107 } from '../dialects.ts';
import { type AssembledElement, assembleElements } from '../sleuth/assembler.ts';

/** Nothing is assembled until it is first wanted. `outside` are the labels that it leaves to the linker. */
export function assembledOnce(
  source: string,
  outside: readonly string[] = [],
): () => readonly AssembledElement[] {
  let elements: readonly AssembledElement[] | undefined;
  return () => {
    if (elements) return elements;
    const assembled = assembleElements(source.split('\n').map(cardOfText), DIALECT_1107, (name) =>
      outside.includes(name),
    );
    const [fault] = assembled.diagnostics;
    if (fault) throw new Error(`line ${fault.line} of a resident routine: ${fault.message}`);
    return (elements = assembled.elements);
  };
}
