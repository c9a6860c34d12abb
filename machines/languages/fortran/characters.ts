// CHARACTER data: constants, descriptors (see io-calls.ts), and the calls that move and compare.
import {
  add,
  addressOf,
  block,
  call,
  integer,
  load,
  numberOf,
  store,
} from '../intermediate/build.ts';
import { type Block, CHARACTERS_IN_A_WORD, type Expression } from '../intermediate/form.ts';
import type { Code } from './code.ts';
import type { Spot } from '../faults.ts';
import { literalOf, type Piece, type Text } from './values.ts';

export const DESCRIPTOR_WORDS = 3;
/** Room for a concatenation whose length is not known until the program runs. */
const LONGEST_UNKNOWN_TEXT = 384;

export function wordsFor(characters: number): number {
  return Math.ceil(characters / CHARACTERS_IN_A_WORD);
}

/** Storage for text, after a descriptor of its first `length` characters. */
export function describedBlock(name: string, words: number, length: number, line: number): Block {
  const described = block(name, DESCRIPTOR_WORDS + words, line);
  described.initial.push(
    { offset: 0, value: addressOf(described, DESCRIPTOR_WORDS), count: 1 },
    { offset: 2, value: integer(length), count: 1 },
  );
  return described;
}

export function pieceAt(word: Expression, length: number): Piece {
  return { word, offset: integer(0), length: integer(length), most: length };
}

/** What a dummy argument's descriptor says. A declared length overrules the caller's. */
export function describedPiece(argument: Expression, length: number | undefined): Piece {
  const part = (index: number): Expression =>
    load('integer', add(argument, index - DESCRIPTOR_WORDS));
  const start = { word: part(0), offset: part(1), most: length };
  return length ? { ...start, length: integer(length) } : { ...start, length: part(2), argument };
}

export function literalPiece(code: Code, literal: string): Piece {
  const argument = code.shared(`'${literal}`, () => {
    const words = wordsFor(literal.length);
    const constant = describedBlock('', words + 1, literal.length, code.line);
    const text = literal.padEnd(words * CHARACTERS_IN_A_WORD);
    constant.initial.push({ character: DESCRIPTOR_WORDS * CHARACTERS_IN_A_WORD, text });
    return addressOf(constant, DESCRIPTOR_WORDS);
  });
  return { ...pieceAt(argument, literal.length), argument, literal };
}

export function literalText(code: Code, at: Spot, literal: string): Text {
  return { at, type: 'character', pieces: [literalPiece(code, literal)] };
}

export function literalArgument(code: Code, literal: string): Expression {
  return literalPiece(code, literal).argument!;
}

/** The address to pass it by. What is constant in its descriptor is set when it is loaded. */
export function describe(code: Code, piece: Piece): Expression {
  if (piece.argument) return piece.argument;
  const descriptor = block('', DESCRIPTOR_WORDS, code.line);
  [piece.word, piece.offset, piece.length].forEach((value, offset) => {
    if (value.kind === 'address' || value.kind === 'integer')
      descriptor.initial.push({ offset, value, count: 1 });
    else code.emit(store(addressOf(descriptor, offset), value));
  });
  return addressOf(descriptor, DESCRIPTOR_WORDS);
}

export function temporaryPiece(code: Code, length: number): Piece {
  return pieceAt(code.buffer(wordsFor(length)), length);
}

export function lengthOf({ pieces }: Text): Expression {
  return pieces.reduce<Expression>((total, { length }) => add(total, length), integer(0));
}

/** Copies as much as fits, and gives the address of the count of characters offered. */
function join(code: Code, target: Expression, pieces: readonly Piece[]): Expression {
  const count = code.copy(integer(0));
  for (const piece of pieces) code.call('CJOIN$', target, count, describe(code, piece));
  return count;
}

/** The text in one piece. Past `enough` characters it may be cut. */
export function gathered(code: Code, text: Text, enough?: number): Piece {
  if (text.pieces.length === 1) return text.pieces[0]!;
  const most = text.pieces.reduce((total, piece) => total + (piece.most ?? Infinity), 0);
  const needed = Math.min(most, enough ?? Infinity);
  const room = temporaryPiece(code, needed === Infinity ? LONGEST_UNKNOWN_TEXT : needed);
  const argument = describe(code, room);
  const count = join(code, argument, text.pieces);
  if (needed === Infinity) code.call('CROOM$', argument, count);
  if (enough !== undefined) code.call('CFILL$', argument, count);
  const isFull = enough !== undefined || numberOf(lengthOf(text)) === needed;
  return isFull ? { ...room, argument } : { ...room, length: load('integer', count) };
}

export function textArgument(code: Code, text: Text): Expression {
  return describe(code, gathered(code, text));
}

/** Any piece may lie in the target, so they are joined elsewhere first if its size allows. */
export function assignText(code: Code, target: Piece, text: Text): void {
  const argument = describe(code, target);
  if (text.pieces.length > 1 && target.most === undefined)
    code.call('CFILL$', argument, join(code, argument, text.pieces));
  else code.call('CMOVE$', argument, describe(code, gathered(code, text, target.most)));
}

/** Cut or filled with blanks to that length. */
export function fitted(code: Code, text: Text, length: number): Text {
  const literal = literalOf(text);
  if (literal !== undefined)
    return literalText(code, text.at, literal.slice(0, length).padEnd(length));
  const room = temporaryPiece(code, length);
  const piece = { ...room, argument: describe(code, room) };
  assignText(code, piece, text);
  return { at: text.at, type: 'character', pieces: [piece] };
}

export function concatenated(code: Code, left: Text, right: Text): Text {
  const [first, second] = [literalOf(left), literalOf(right)];
  if (first !== undefined && second !== undefined)
    return literalText(code, left.at, first + second);
  return { at: left.at, type: 'character', pieces: [...left.pieces, ...right.pieces] };
}

/** Negative, zero or positive, by the order of ASCII. */
export function orderOf(code: Code, left: Text, right: Text): Expression {
  const [first, second] = [literalOf(left), literalOf(right)];
  if (first === undefined || second === undefined)
    return call('integer', 'CCMP$', [textArgument(code, left), textArgument(code, right)]);
  const [one, other] = [first.padEnd(second.length), second.padEnd(first.length)];
  return integer(Number(one > other) - Number(one < other));
}
