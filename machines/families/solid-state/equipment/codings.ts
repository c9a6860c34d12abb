// How a card column becomes digits, and what the printer makes of a pair of digits.
import { punches } from '../../../media/cards/card.ts';
import { type CardCode, CODE_90, CODE_SS80 } from '../../../media/cards/codes.ts';
import { BITS_OF_DIGIT, DIGIT_NAMES } from '../processor/word.ts';

/** The digits at one place of two words: numeric and zone, or unprimed and primed. */
export type Pair = readonly [number, number];

export interface Coding {
  readonly cardCode: CardCode;
  /** The unprimed, primed and (on 80 columns) duo-primed digits of a column. */
  split(holes: number): number[];
  join(digits: readonly number[]): number;
  toMachine(holes: number): Pair;
  toHoles(pair: Pair): number;
  /** What the printer and zero suppression take, which is card code on the card 90. */
  toPrinter(holes: number): Pair;
  printed(pair: Pair): string;
}

/** Each zone's characters, in the order of the numeric digit's bits. "~" is none. */
const SIX_BIT_ZONES = [
  "01234- )56789(;'",
  '~ABCD.:&EFGHI~~#',
  '~JKLM$*~NOPQR~~~',
  '+/STU,%~VWXYZ~~~',
];
const [ROW_0, ROW_1, ROW_3, ROW_5, ROW_7, ROW_9] = [32, 16, 8, 4, 2, 1];

function bitsWhere(...tests: readonly unknown[]): number {
  return tests.reduce<number>((bits, test) => (bits << 1) | (test ? 1 : 0), 0);
}

function sixBitCharacter([numeric, zone]: Pair): string | undefined {
  const character = SIX_BIT_ZONES[zone & 3]![numeric];
  return character === '~' ? undefined : character;
}

function sixBitPair(character: string | undefined): Pair | undefined {
  const zone = SIX_BIT_ZONES.findIndex((characters) => characters.includes(character ?? '?'));
  return zone < 0 ? undefined : [SIX_BIT_ZONES[zone]!.indexOf(character!), zone];
}

const ROUND_HOLES = {
  cardCode: CODE_90,
  split: (holes: number): number[] => [
    bitsWhere(holes & ROW_5, holes & ROW_3, holes & ROW_1, holes & ROW_0),
    bitsWhere(holes & ROW_9, holes & ROW_7),
  ],
  join: ([unprimed = 0, primed = 0]: readonly number[]): number =>
    bitsWhere(unprimed & 1, unprimed & 2, unprimed & 4, unprimed & 8, primed & 1, primed & 2),
};

/** These equations fit every row of Table 1 in the SS90 Instruction Codes. */
function digitOfRoundHoles(holes: number): Pair {
  const [one, three, five, seven, nine] = [ROW_1, ROW_3, ROW_5, ROW_7, ROW_9].map(
    (row) => holes & row,
  );
  const digit = bitsWhere(
    five || seven || (nine && !one && !three),
    nine && (three || !(one || five || seven)),
    seven || (nine ? one : three),
    nine ? five || seven : one || three,
  );
  return [digit, 0];
}

function roundHolesOfDigit([digit]: Pair): number {
  return CODE_90.holesOf.get('01234YY456789988'[digit]!)!;
}

/** Holes that are no character give the sum of their rows' bits. */
function pairOfSquareHoles(holes: number): Pair {
  const rows = BITS_OF_DIGIT.filter((_, row) => holes & punches(String(row)));
  const zone =
    bitsWhere(holes & punches('11'), holes & punches('12')) | (holes & punches('0') ? 3 : 0);
  return [rows.reduce<number>((bits, row) => bits | row, 0), zone];
}

function squareHolesOfPair([numeric, zone]: Pair): number {
  const digit = DIGIT_NAMES[numeric]!.replace(/\D/, '');
  return punches(['', '12', '11', '0'][zone & 3]!) | punches(digit);
}

function sixBitCoding(
  holes: Pick<Coding, 'cardCode' | 'split' | 'join'>,
  otherPair: Coding['toMachine'],
  otherHoles: Coding['toHoles'],
): Coding {
  const { characterOf, holesOf } = holes.cardCode;
  const toMachine = (column: number): Pair =>
    sixBitPair(characterOf.get(column)) ?? otherPair(column);
  return {
    ...holes,
    toMachine,
    toPrinter: toMachine,
    toHoles: (pair) => holesOf.get(sixBitCharacter(pair) ?? '') ?? otherHoles(pair),
    printed: (pair) => sixBitCharacter(pair) ?? ' ',
  };
}

export const CARD_90: Coding = {
  ...ROUND_HOLES,
  toMachine: digitOfRoundHoles,
  toHoles: roundHolesOfDigit,
  toPrinter: (holes) => ROUND_HOLES.split(holes) as [number, number],
  printed: (pair) => CODE_90.characterOf.get(ROUND_HOLES.join(pair)) ?? ' ',
};

export const SIX_BIT_90 = sixBitCoding(ROUND_HOLES, digitOfRoundHoles, roundHolesOfDigit);

export const SIX_BIT_80 = sixBitCoding(
  {
    cardCode: CODE_SS80,
    split: (holes) => [holes >> 8, (holes >> 4) & 15, holes & 15],
    join: ([unprimed = 0, primed = 0, duoPrimed = 0]) =>
      (unprimed << 8) | (primed << 4) | duoPrimed,
  },
  pairOfSquareHoles,
  squareHolesOfPair,
);
