// The six-bit Fieldata code, and words on punched cards.
import { type Card, cardOf, columnsOf, punches } from '../../../media/cards/card.ts';
import { cardCode, NO_CHARACTER } from '../../../media/cards/codes.ts';
import { bitsOf } from './word.ts';

export const FIELDATA = "@[]#Δ ABCDEFGHIJKLMNOPQRSTUVWXYZ)-+<=>&$*(%:?!,\\0123456789';/.¤≠";
export const BLANK_WORD = 0o050505050505;
export const CARD_CODE = cardCode('fieldata');
export const WORDS_IN_A_TEXT_CARD = 14;
export const WORDS_IN_A_BINARY_CARD = 27;
export const WORDS_IN_A_LINE = 22;

const HOLES = Array.from(FIELDATA, (letter) => CARD_CODE.holesOf.get(letter) ?? punches('0-2-8'));
const CHARACTER_OF = new Map(HOLES.map((holes, code) => [holes, FIELDATA[code]!]));

/** How characters are coded, and how many bits each has. */
export interface CharacterSet {
  readonly bits: number;
  codeOf(character: string): number;
  characterOf(code: number): string;
}

export const SIX_BIT: CharacterSet = {
  bits: 6,
  codeOf: (character) => FIELDATA.indexOf(FIELDATA.includes(character) ? character : '?'),
  characterOf: (code) => FIELDATA[code]!,
};

const ASCII_STAND_INS: Readonly<Record<string, string>> = { Δ: '^', '¤': '"', '≠': '_' };

export const ASCII: CharacterSet = {
  bits: 9,
  codeOf: (character) => (ASCII_STAND_INS[character] ?? character).charCodeAt(0) & 0o177,
  characterOf: (code) => (code > 0o40 && code < 0o177 ? String.fromCharCode(code) : ' '),
};

export function textOfWords(words: readonly number[], set = SIX_BIT): string {
  let text = '';
  for (const word of words)
    for (let lowest = 36 - set.bits; lowest >= 0; lowest -= set.bits)
      text += set.characterOf(bitsOf(word, lowest, set.bits));
  return text;
}

/** The last word is filled with blanks. */
export function wordsOfText(text: string, set = SIX_BIT): number[] {
  const each = 36 / set.bits;
  return Array.from({ length: Math.ceil(text.length / each) }, (_, index) => {
    const characters = [...text.slice(index * each, (index + 1) * each).padEnd(each)];
    return characters.reduce((word, letter) => word * 2 ** set.bits + set.codeOf(letter), 0);
  });
}

/** Holes that are no Fieldata character come out as NO_CHARACTER. */
export function textOfCard(card: Card): string {
  return columnsOf(card)
    .map((holes) => CHARACTER_OF.get(holes) ?? NO_CHARACTER)
    .join('');
}

const STOOD_FOR = new Map(Object.entries(ASCII_STAND_INS).map(([own, ascii]) => [ascii, own]));

/** In upper case, and with Fieldata's own signs for the ASCII ones that stand in for them. */
export function asFieldata(text: string): string {
  return Array.from(text, (letter) => STOOD_FOR.get(letter) ?? letter.toUpperCase()[0]).join('');
}

export function cardOfText(text: string): Card {
  return cardOf(Array.from(asFieldata(text), (letter) => HOLES[SIX_BIT.codeOf(letter)]!));
}

/** Column binary: three columns a word, so the last word lacks its lowest twelve bits. */
export function wordsOfBinaryCard(card: Card): number[] {
  const columns = columnsOf(card);
  return Array.from({ length: WORDS_IN_A_BINARY_CARD }, (_, index) =>
    [0, 1, 2].reduce((word, third) => word * 4096 + (columns[3 * index + third] ?? 0), 0),
  );
}

export function binaryCardOf(words: readonly number[]): Card {
  return cardOf(words.flatMap((word) => [24, 12, 0].map((lowest) => bitsOf(word, lowest, 12))));
}
