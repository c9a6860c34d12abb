// A text deck never says which keypunch it means, so every text view goes through a named code.
import { choose } from '../../basics/errors.ts';
import { type Card, type CardWidth, columnsOf, punches, widthOf } from './card.ts';

export interface CardCode {
  readonly name: string;
  readonly width: CardWidth;
  readonly holesOf: ReadonlyMap<string, number>;
  readonly characterOf: ReadonlyMap<number, string>;
}

function zoned(letters: string, zone: string, firstRow: number): string {
  return Array.from(letters, (letter, index) => `${letter}${zone}-${firstRow + index}`).join(' ');
}

// Each entry is a character followed by its rows. Of two characters with the same holes, the
// first is the one written back.
const COMMON = [
  zoned('0123456789', '', 0),
  zoned('ABCDEFGHI', '12', 1),
  zoned('JKLMNOPQR', '11', 1),
  zoned('STUVWXYZ', '0', 2),
  '-11 /0-1 .12-3-8 $11-3-8 *11-4-8 ,0-3-8',
].join(' ');

const LOWER_CASE = [
  zoned('abcdefghi', '12-0', 1),
  zoned('jklmnopqr', '12-11', 1),
  zoned('stuvwxyz', '11-0', 2),
].join(' ');

const FROM_029 = `${COMMON} &12 :2-8 #3-8 @4-8 '5-8 =6-8 "7-8 <12-4-8 (12-5-8 +12-6-8 )11-5-8
  ;11-6-8 %0-4-8 _0-5-8 >0-6-8 ?0-7-8`;

const EBCDIC = `${FROM_029} [12-2-8 ¢12-2-8 !12-7-8 ]11-2-8 ¬11-7-8 \\0-2-8 {12-0 }11-0 ~11-0-1
  |12-11 \`1-8`;

const FROM_UNIVAC = `${COMMON} ;11-6-8 <12-6-8 >6-8 :5-8 ?12-0 !11-0 [12-5-8 ]11-5-8 \\0-6-8
  ^11-7-8 Δ11-7-8`;

const NINETY_COLUMN = `00 11 21-9 33 43-9 55 65-9 77 87-9 99 A1-5-9 B1-5 C0-7 D0-3-5 E0-3 F1-7-9
  G5-7 H3-7 I3-5 J1-3-5 K3-5-9 L0-9 M0-5 N0-5-9 O1-3 P1-3-7 Q3-5-7 R1-7 S1-5-7 T3-7-9 U0-5-7
  V0-3-9 W0-3-7 X0-7-9 Y1-3-9 Z5-7-9 :1-3-7-9 ,0-3-5-9 $0-1-3-5-9 -0-3-5-7 #0-1-5-7 *0-1 %0-1-5
  ;1-3-5-7-9 /3-5-7-9 +1-5-7-9 .1-3-5-9 &0-1-3-5-7 '0-1-3-7-9 (0-5-7-9 )1-3-5-7`;

function defineCode(name: string, table: string, width: CardWidth = 80): CardCode {
  const entries = table
    .split(/\s+/)
    .map((entry): [string, number] => [entry[0]!, punches(entry.slice(1), width)]);
  entries.unshift([' ', 0]);
  const characterOf = new Map(entries.toReversed().map(([letter, holes]) => [holes, letter]));
  return { name, width, holesOf: new Map(entries), characterOf };
}

export const CODE_029 = defineCode(
  '029',
  `${FROM_029} ¢12-2-8 |12-7-8 !11-2-8 ¬11-7-8 \\0-2-8 {12-0 }11-0 ^11-7-8`,
);

export const CODE_90 = defineCode('90', NINETY_COLUMN, 90);

export const CODE_SS80 = defineCode(
  'ss80',
  `${COMMON} &12 #3-8 +4-8 :12-4-8 %0-4-8 )1-4-8 (3-5-8 ;4-5-8 '4-6-8`,
);

const ALL_CODES: readonly CardCode[] = [
  CODE_029,
  defineCode('026', `${COMMON} &12 #3-8 @4-8 ¤12-4-8 %0-4-8`),
  defineCode('026-fortran', `${COMMON} +12 =3-8 '4-8 )12-4-8 (0-4-8`),
  defineCode('ebcdic', EBCDIC),
  defineCode('ebcdic-cased', `${EBCDIC} ${LOWER_CASE}`),
  defineCode(
    'xs3',
    `${FROM_UNIVAC} &12 +2-8 (0-5-8 )0-7-8 '7-8 =12-7-8 #3-8 @4-8 %0-4-8 {12-4-8 ¤12-4-8 ~0-2-8
      ≠0-2-8`,
  ),
  defineCode(
    'fieldata',
    `${FROM_UNIVAC} &2-8 +12 (0-4-8 )12-4-8 '4-8 =3-8 #12-7-8 @7-8 \`7-8 %0-5-8 {0-7-8 ¤0-7-8
      "0-7-8 ≠0-2-8`,
  ),
  defineCode(
    'simh-026',
    `${COMMON} +12 _2-8 =3-8 '4-8 @4-8 :5-8 >6-8 "7-8 ?12-2-8 )12-4-8 [12-5-8 <12-6-8 |12-7-8
      ]11-5-8 ;11-6-8 ^11-7-8 {11-7-8 #0-2-8 (0-4-8 %0-4-8 \`0-5-8 \\0-6-8 &12-0 !11-0 ~7-9 }12-7-9`,
  ),
  defineCode(
    'simh-029',
    `${FROM_029} |12-7-8 !11-2-8 ^11-7-8 {11-7-8 \\0-2-8 \`1-8 }12-7-9 ~12-11-0-1-8 [12-11-0-2-8
      ]12-11-0-3-8`,
  ),
  defineCode(
    'dec-029',
    `${FROM_029} [12-2-8 ^12-7-8 !11-2-8 \\11-7-8 ]0-2-8 {12-0 }11-0 \`1-8 |12-11 ~11-0-1`,
  ),
  CODE_SS80,
  CODE_90,
];

export const CARD_CODES: Readonly<Record<string, CardCode>> = Object.fromEntries(
  ALL_CODES.map((code) => [code.name, code]),
);

export const CARD_CODE_NAMES: readonly string[] = ALL_CODES.map((code) => code.name);

export function cardCode(name: string): CardCode {
  return choose(CARD_CODES, name.replace(/^xs-3$/i, 'xs3'), 'card code');
}

/** The holes for a character, folding lower case where the code has none. */
export function holesFor(character: string, code: CardCode): number | undefined {
  return code.holesOf.get(character) ?? code.holesOf.get(character.toUpperCase());
}

/** Stands, in an interpretation, for holes that have no character. */
export const NO_CHARACTER = '▒';

/** What an interpreter would print along the top of the card. */
export function interpret(card: Card, code: CardCode = CODE_029): string {
  const fitting = code.width === card.length ? code : { 80: CODE_029, 90: CODE_90 }[widthOf(card)];
  const characters = columnsOf(card).map((holes) => fitting.characterOf.get(holes));
  return characters.map((character) => character ?? NO_CHARACTER).join('');
}
