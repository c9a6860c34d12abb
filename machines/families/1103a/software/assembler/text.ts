// The words that FLEX and IMAGE make of a quoted text.
import type { Field } from '../../../../languages/assembly/source.ts';
import { SourceError } from '../../../../languages/diagnostics.ts';
import { codeOfKey, FlexowriterFunction } from '../../equipment/flexowriter-code.ts';
import { imageOfText, rowsFor } from '../../equipment/print-image.ts';

const FUNCTION_SIGNS: Readonly<Record<string, number>> = {
  '<': FlexowriterFunction.SHIFT_UP,
  '>': FlexowriterFunction.SHIFT_DOWN,
  $: FlexowriterFunction.RETURN,
  '#': FlexowriterFunction.TAB,
  '@': FlexowriterFunction.BACKSPACE,
};

function unquoted({ text, column }: Field): string {
  if (!/^'.*'$/.test(text)) throw new SourceError(column, 'the text goes between apostrophes');
  return text.slice(1, -1);
}

/** One code a word, so that a repeated PR can type them. */
export function flexowriterWords(token: Field): number[] {
  return Array.from(unquoted(token), (character, index) => {
    const code = FUNCTION_SIGNS[character] ?? codeOfKey(character);
    if (code === undefined)
      throw new SourceError(token.column + index + 1, `the typewriter has no "${character}"`);
    return code;
  });
}

export function imageWords(token: Field): number[] {
  const text = unquoted(token);
  const index = Array.from(text).findIndex((character, column) => !rowsFor(character, column));
  if (index >= 0)
    throw new SourceError(
      token.column + index + 1,
      `print wheel ${index + 1} has no "${text[index]}"`,
    );
  return imageOfText(text);
}
