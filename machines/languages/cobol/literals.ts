// Literals and figurative constants.
import { fail, type Spot } from '../faults.ts';
import type { Cursor } from './cursor.ts';
import { HIGH_VALUE, LOW_VALUE, MOST_DIGITS } from './runtime-calls.ts';

export interface TextLiteral {
  readonly kind: 'text';
  readonly at: Spot;
  readonly text: string;
  /** As ALL and the figurative constants are, to the length of the other operand. */
  readonly isRepeated: boolean;
}

/** ZERO is a number that is repeated when it serves as text. */
export interface NumberLiteral {
  readonly kind: 'number';
  readonly at: Spot;
  /** As it was written. */
  readonly text: string;
  readonly isRepeated: boolean;
  /** Without the point, which has `scale` digits after it. */
  readonly value: bigint;
  readonly scale: number;
}

export type Literal = TextLiteral | NumberLiteral;

const FIGURATIVES = new Map(
  Object.entries({
    SPACE: ' ',
    QUOTE: '"',
    'HIGH-VALUE': HIGH_VALUE,
    'LOW-VALUE': LOW_VALUE,
  }).flatMap(([word, text]) => [[word, text] as const, [`${word}S`, text] as const]),
);
export const ZERO = 'ZERO|ZEROS|ZEROES';

export function textLiteral(at: Spot, text: string, isRepeated = false): TextLiteral {
  return { kind: 'text', at, text, isRepeated };
}

export function numberLiteral(at: Spot, text: string, isRepeated = false): NumberLiteral {
  const [whole = '', fraction = ''] = text.replace('+', '').split('.');
  const scale = fraction.length;
  if (whole.replace(/^-?0*/, '').length + scale > MOST_DIGITS)
    fail(at, `a number has at most ${MOST_DIGITS} digits`);
  return { kind: 'number', at, text, isRepeated, value: BigInt(whole + fraction), scale };
}

/** A number serves as its digits alone. */
export function asText(literal: Literal): TextLiteral {
  if (literal.kind === 'text') return literal;
  return textLiteral(literal.at, literal.text.replace(/\D/g, ''), literal.isRepeated);
}

export function seesLiteral(cursor: Cursor): boolean {
  const { kind, text } = cursor.next;
  if (kind === 'text' || kind === 'number') return true;
  return kind === 'word' && (FIGURATIVES.has(text) || cursor.sees(`${ZERO}|ALL`));
}

export function readLiteral(cursor: Cursor): Literal {
  const isAll = cursor.accept('ALL') !== undefined;
  if (!seesLiteral(cursor) || cursor.sees('ALL')) cursor.refuse('a literal');
  if (cursor.sees(ZERO)) return numberLiteral(cursor.take(), '0', true);
  const token = cursor.take();
  if (token.kind === 'word')
    return textLiteral(token, token.character ?? FIGURATIVES.get(token.text)!, true);
  if (token.kind === 'number' && !isAll) return numberLiteral(token, token.text);
  return textLiteral(token, token.text, isAll);
}

export type Range = readonly [first: Literal, last?: Literal];

/** Literals, any of which may be followed by THRU and another. */
export function readRanges(cursor: Cursor, hasMore = (): boolean => seesLiteral(cursor)): Range[] {
  return cursor.list((): Range => {
    const first = readLiteral(cursor);
    return cursor.accept('THRU|THROUGH') ? [first, readLiteral(cursor)] : [first];
  }, hasMore);
}
