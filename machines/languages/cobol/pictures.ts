// What a PICTURE says of an item.
import { fail } from '../faults.ts';
import { type Marks, numberSteps, textSteps } from './editing.ts';
import { type Coding, DIGITS_IN_A_WORD, MOST_DIGITS } from './runtime-calls.ts';
import type { Token } from './tokens.ts';

export interface Shape {
  readonly category:
    'group' | 'alphabetic' | 'alphanumeric' | 'alphanumeric-edited' | 'numeric' | 'numeric-edited';
  /** In characters. */
  readonly size: number;
  readonly digits: number;
  /** The value is the digits divided by ten to this power. */
  readonly scale: number;
  readonly coding: Coding;
  readonly isJustified?: boolean;
  readonly steps?: readonly string[];
}

const LONGEST_EDITED = 1000;
export const LONGEST_ITEM = 6 * 65_535;
const NUMERIC = /^S?(?:V?P+9+|9+P+V?|9+V?|9*V9+)$/;
/** Without its insertions. F is the first of a floating string, and Z any digit that may be hidden. */
const EDITED = /^[-+]?\$?(?:F?(?:Z*9*(?:P*V?|[.V]9*)|Z*[.V]Z+)|V?P+Z*9*)\$?[-+CD]?$/;

export function textShape(size: number, category: Shape['category'] = 'alphanumeric'): Shape {
  return { category, size, digits: 0, scale: 0, coding: 'unsigned' };
}

export function isBinary({ coding }: Shape): boolean {
  return coding.endsWith('binary');
}

export function numberShape(digits: number, scale: number, coding: Coding): Shape {
  const characters = digits + Number(coding.startsWith('separate'));
  const words = digits > DIGITS_IN_A_WORD ? 2 : 1;
  const size = coding.endsWith('binary') ? 6 * words : characters;
  return { category: 'numeric', size, digits, scale, coding };
}

export const WORD_SHAPE = numberShape(DIGITS_IN_A_WORD, 0, 'binary');

function countIn(text: string, symbols: string): number {
  return [...text].filter((symbol) => symbols.includes(symbol)).length;
}

/** Each symbol and how often it stands, with the marks as they are without SPECIAL-NAMES. */
function runsOf(token: Token, { point, currency }: Marks): [string, number][] {
  const swapped: Record<string, string> = point === ',' ? { ',': '.', '.': ',' } : {};
  return [...token.text.matchAll(/(CR|DB|.)(?:\((\d+)\))?/g)].map((match) => {
    const [, symbol = '', count = '1'] = match;
    const at = { ...token, column: token.column + match.index };
    if (symbol === '(') fail(at, 'a count in a PICTURE is a whole number between parentheses');
    if (symbol !== currency && !/^(?:[AX9SVPZ*B0/,.+-]|CR|DB)$/.test(symbol))
      fail(at, `"${symbol}" has no meaning in a PICTURE`);
    if (Number(count) === 0) fail(at, 'a count in a PICTURE cannot be 0');
    return [symbol === currency ? '$' : (swapped[symbol] ?? symbol[0]!), Number(count)];
  });
}

function placesOf(token: Token, core: string): Pick<Shape, 'digits' | 'scale'> {
  const [digits, assumed] = [countIn(core, '9Z'), countIn(core, 'P')];
  if (digits === 0) fail(token, 'this PICTURE has no place for a digit');
  if (digits + assumed > MOST_DIGITS)
    fail(token, `a number has at most ${MOST_DIGITS} digits, and this has ${digits + assumed}`);
  if (assumed > 0) return { digits, scale: /P[9Z]/.test(core) ? digits + assumed : -assumed };
  return { digits, scale: countIn(core.split(/[.V]/)[1] ?? '', '9Z') };
}

function editedShape(token: Token, symbols: string, marks: Marks, isBlank: boolean): Shape {
  const repeated = [...'$+-'].filter((symbol) => countIn(symbols, symbol) > 1);
  const [floating] = repeated;
  let core = symbols.replace(/[B0/,]/g, '');
  if (floating) core = core.replace(floating, 'F').replaceAll(floating, 'Z');
  core = core.replaceAll('*', 'Z');
  if (repeated.length + +symbols.includes('Z') + +symbols.includes('*') > 1)
    fail(token, 'a PICTURE may hide its zeros in only one way: by Z, by *, or by a floating sign');
  if (countIn(core, '+-CD') + +(floating !== undefined && floating !== '$') > 1)
    fail(token, 'a PICTURE may have only one sign');
  if (symbols.includes('S'))
    fail(token, 'an edited PICTURE shows its sign by +, -, CR or DB, and not by S');
  if (!EDITED.test(core)) fail(token, 'the symbols of this PICTURE are not in a possible order');
  const steps = numberSteps(symbols, floating, marks, isBlank);
  return { ...textShape(steps.length - 1, 'numeric-edited'), ...placesOf(token, core), steps };
}

/** A number is of characters, with any sign over its last digit. */
export function shapeOfPicture(token: Token, marks: Marks, isBlankWhenZero: boolean): Shape {
  const runs = runsOf(token, marks);
  const size = runs.reduce((total, [, count]) => total + count, 0);
  const used = runs.map(([symbol]) => symbol).join('');
  if (size > LONGEST_ITEM) fail(token, 'this item is too large for storage');
  if (/^A+$/.test(used)) return textShape(size, 'alphabetic');
  if (/^[AX9]+$/.test(used) && /[AX]/.test(used)) return textShape(size);
  if (size > LONGEST_EDITED) fail(token, 'this PICTURE is too long for a number or an edited item');
  const symbols = runs.map(([symbol, count]) => symbol.repeat(count)).join('');
  if (/[AX]/.test(used)) {
    if (/[^AX9B0/]/.test(used)) fail(token, 'with X or A, a PICTURE may have only 9, B, 0 and /');
    return { ...textShape(size, 'alphanumeric-edited'), steps: textSteps(symbols) };
  }
  if (isBlankWhenZero || /[^S9VP]/.test(used))
    return editedShape(token, symbols, marks, isBlankWhenZero);
  const { digits, scale } = placesOf(token, symbols);
  if (!NUMERIC.test(symbols))
    fail(token, 'the symbols of this PICTURE are not in a possible order');
  return numberShape(digits, scale, symbols.startsWith('S') ? 'trailing' : 'unsigned');
}
