// Fieldata: six bits a character, and five characters a word with the first at the left.
import { cardCode, holesFor } from '../../../media/cards/codes.ts';
import { punches } from '../../../media/cards/card.ts';

const CHARACTERS = "@[]#Δ ABCDEFGHIJKLMNOPQRSTUVWXYZ)-+<=>&$*(%:?!,\\0123456789';/.⌑≠";
/** What an ordinary keyboard, or the card code, has in place of the rarer characters. */
const STAND_INS: Readonly<Record<string, string>> = { '^': 'Δ', '{': '⌑', '¤': '⌑', '`': '@' };

export const CHARACTERS_IN_A_WORD = 5;
export const CHARACTER_MASK = 0o77;
export const MASTER_SPACE = 0o00;
export const LINE_FEED = 0o03;
export const CARRIAGE_RETURN = 0o04;
export const SPACE = 0o05;
/** Ends a text; at the typewriter it rubs out. */
export const STOP = 0o77;

const HOLES = Array.from(
  CHARACTERS,
  (character) => holesFor(character.replace('⌑', '¤'), cardCode('fieldata')) ?? punches('0-2-8'),
);
const CODE_OF_HOLES = new Map(HOLES.map((holes, code) => [holes, code]));

export function characterOf(code: number): string {
  return CHARACTERS[code & CHARACTER_MASK]!;
}

export function codeOf(character: string): number | undefined {
  const upper = STAND_INS[character] ?? character.toUpperCase();
  const code = upper.length === 1 ? CHARACTERS.indexOf(upper) : -1;
  return code < 0 ? undefined : code;
}

export function holesOfCode(code: number): number {
  return HOLES[code]!;
}

export function codeOfHoles(holes: number): number | undefined {
  return CODE_OF_HOLES.get(holes);
}

/** Six-bit codes or tape frames as words. The last word is filled with zeros. */
export function pack(codes: ArrayLike<number>): number[] {
  const words = Array.from({ length: Math.ceil(codes.length / CHARACTERS_IN_A_WORD) }, () => 0);
  for (let index = 0; index < codes.length; index++) {
    const place = 24 - 6 * (index % CHARACTERS_IN_A_WORD);
    words[Math.floor(index / CHARACTERS_IN_A_WORD)]! |= (codes[index]! & CHARACTER_MASK) << place;
  }
  return words;
}

export function unpack(words: readonly number[]): number[] {
  return words.flatMap((word) => [24, 18, 12, 6, 0].map((at) => (word >> at) & CHARACTER_MASK));
}
