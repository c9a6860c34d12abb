// Which way round a card is. Its grid is the same all four ways, so each way is weighed by the
// print, the cut corner and the sense that the holes make. Weights are logarithms of odds, by
// judgement; no weak sign settles the matter alone.
import { type Card, columnsOf } from '../cards/card.ts';
import { CODE_029, CODE_90, interpret } from '../cards/codes.ts';
import { cardOfHoles, type Layout, type Turn, turnedCorner, turnedPositions } from './layout.ts';
import type { Printing } from './printing.ts';
import type { Face } from './reading.ts';
import { best, clamp, dot, sum } from './statistics.ts';

export interface Clues {
  readonly layout: Layout;
  readonly punched: readonly boolean[];
  readonly printing: Printing;
  readonly cutCorner: number | undefined;
  /** If the user has said. */
  readonly face: Face | undefined;
}

const TURNS: readonly Turn[] = [
  { swapsEnds: false, swapsEdges: false },
  { swapsEnds: true, swapsEdges: true },
  { swapsEnds: true, swapsEdges: false },
  { swapsEnds: false, swapsEdges: true },
];
const ROW_SLANTS = {
  80: [0, 0, 0, 0, 1, 0, 0, -1, -0.5, 1, 0, -0.5],
  90: [0, 0, 0, -0.5, 1, -0.5, 0, 0, 0, -0.5, 1, -0.5],
};
const SETTLED = 3.9;
const CUT_ON_TOP = 6;
const CUT_ON_THE_LEFT = 1;
/** Pairs that are far commoner in English and in programs than the same two the other way. */
const FORWARD_PAIRS = /TH|HE|IN|ND|NG|OU|CO|OR|EA|CA|CH|WH|WR|OF|IF|GO|PR|NT|ST|MA|[,.;)] /g;

/** Whether the columns are characters at all, which tells top from bottom. */
function legibility(card: Card): number {
  const { characterOf } = card.length === 90 ? CODE_90 : CODE_029;
  const characters = columnsOf(card)
    .filter((holes) => holes !== 0)
    .map((holes) => characterOf.get(holes));
  const illegible = characters.filter((character) => character === undefined).length;
  const signs = characters.filter((character) => /[^A-Z0-9]/.test(character ?? '')).length;
  // A binary card is illegible both ways, and one way a little less so by chance.
  const asBinary = -0.3 * characters.length - 2;
  return Math.max(-2 * illegible - 0.3 * signs, asBinary);
}

/** Whether the text runs the right way. The same text backwards gets the opposite weight. */
function forwardness(card: Card): number {
  const text = interpret(card);
  const backwards = Array.from(text).reverse().join('');
  const lead = (count: (text: string) => number): number => count(text) - count(backwards);
  const pairs = lead((each) => each.match(FORWARD_PAIRS)?.length ?? 0);
  const brackets = lead((each) => Number(/^[^)]*\(.*\)[^(]*$/.test(each)));
  const closingBlanks = lead((each) => each.length - each.trimEnd().length);
  return (clamp(0.4 * pairs, -2, 2) + brackets + clamp(closingBlanks / 4, -2.4, 2.4)) / 2;
}

/** For the side seen being the face. */
function faceWeight({ printing, face }: Clues): number {
  if (face) return face === 'up' ? 100 : -100;
  const hasDigits = printing.digitRows.filter(Boolean).length >= 7;
  // With a lamp behind it, a card that shows no print may be either way up.
  if (printing.isBacklit) return hasDigits ? 0.5 : 0;
  if (hasDigits) return 7;
  if (printing.inked > 0.1) return 4.5;
  return printing.inked < 0.05 ? -4 : 0;
}

/** In any type a 2 and a 7 lean one way, and a 5, a 6 and a 9 the other, unless they are mirrored. */
function slantWeight(turn: Turn, { layout, printing }: Clues): number {
  const slants = turn.swapsEdges ? printing.slants.toReversed() : printing.slants;
  const sense = turn.swapsEnds === turn.swapsEdges ? 1 : -1;
  return clamp(3 * sense * dot(slants, ROW_SLANTS[layout.width]), -1.5, 1.5);
}

function weightOf(turn: Turn, clues: Clues): number {
  const { layout, punched, printing, cutCorner } = clues;
  const card = cardOfHoles(layout, turnedPositions(punched, turn));
  const cut = cutCorner === undefined ? undefined : turnedCorner(cutCorner, turn);
  const rows = turn.swapsEdges ? printing.digitRows.toReversed() : printing.digitRows;
  const hasBareZones = !rows[0] && !rows[1] && rows.slice(2).every(Boolean);
  return sum([
    turn.swapsEnds === turn.swapsEdges ? faceWeight(clues) : 0,
    cut === 0 || cut === 1 ? CUT_ON_TOP : 0,
    cut === 0 ? CUT_ON_THE_LEFT : 0,
    hasBareZones && layout.width === 80 ? 5 : 0,
    printing.isBacklit ? slantWeight(turn, clues) : 0,
    legibility(card),
    forwardness(card),
  ]);
}

/** The turn that puts the card right. It is settled if no other that is likely reads otherwise. */
export function orientationOf(clues: Clues): { turn: Turn; isSettled: boolean } {
  const ways = TURNS.map((turn) => ({
    turn,
    weight: weightOf(turn, clues),
    card: cardOfHoles(clues.layout, turnedPositions(clues.punched, turn)),
  }));
  const { turn, weight, card } = best(ways, (way) => way.weight);
  const isSettled = ways.every((way) => way.card === card || way.weight <= weight - SETTLED);
  return { turn, isSettled };
}
