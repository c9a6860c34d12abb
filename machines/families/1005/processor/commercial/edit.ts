import { BLANK, codeOf, NUMERIC_BITS, ZERO } from '../characters.ts';

const DIGIT = codeOf('{');
const END = codeOf('~');
const COMMA = codeOf(',');
/** These take a digit too, and start zero suppression with their fill. */
const FILLS: ReadonlyMap<number, number> = new Map([
  [codeOf('^'), BLANK],
  [codeOf('\\'), codeOf('*')],
]);

/** Gives the mask with the source's digits edited into it. */
export function edited(mask: readonly number[], source: readonly number[]): number[] {
  const result = [...mask];
  let taken = 0;
  let fill: number | undefined;
  for (const [index, code] of mask.entries()) {
    if (code === END) return result.with(index, BLANK);
    fill = FILLS.get(code) ?? fill;
    const takesDigit = code === DIGIT || FILLS.has(code);
    const character = takesDigit ? source[taken++]! & NUMERIC_BITS : code;
    if (character !== ZERO && character !== BLANK && character !== COMMA) fill = undefined;
    result[index] = fill ?? character;
  }
  return result;
}
