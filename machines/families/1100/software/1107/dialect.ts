// SLEUTH II as the 1107 had it, and the assembling of our own routines with it.
import { cardOfText } from '../../processor/fieldata.ts';
import { REPERTOIRE_1107 } from '../../processor/repertoire.ts';
import { type AssembledElement, assembleElements } from '../sleuth/assembler.ts';
import type { Dialect } from '../sleuth/pass.ts';

export const DIALECT_1107: Dialect = {
  name: '1107',
  repertoire: REPERTOIRE_1107,
  longestLabel: 6,
  allowsJInLiteral: false,
};

/** Nothing is assembled until it is first wanted. */
export function assembledOnce(source: string): () => readonly AssembledElement[] {
  let elements: readonly AssembledElement[] | undefined;
  return () => {
    if (elements) return elements;
    const assembled = assembleElements(source.split('\n').map(cardOfText), DIALECT_1107);
    const [fault] = assembled.diagnostics;
    if (fault) throw new Error(`line ${fault.line} of a resident routine: ${fault.message}`);
    return (elements = assembled.elements);
  };
}
