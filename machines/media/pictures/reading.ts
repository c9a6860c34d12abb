// What reading a picture gives, and how its doubts are put into words.
import { type Card, widthOf } from '../cards/card.ts';
import { type Corners, cornersFrom, signedArea } from './geometry.ts';
import {
  cardOfHoles,
  columnOfPosition,
  holesOfCard,
  LAYOUTS,
  type Turn,
  turnedCorner,
  turnedPositions,
} from './layout.ts';

/** A position with less confidence than this is reported. */
export const DOUBTFUL = 0.5;

/** Which way the printed side of a card lies. */
export type Face = 'up' | 'down';

export interface CardReading {
  readonly card: Card;
  /** For each position, row by row from the top: 0 for a toss-up, and 1 for no doubt. */
  readonly confidences: readonly number[];
  /** In the picture's pixels. They run anticlockwise if the card lies face down. */
  readonly corners: Corners;
  /** Whether it is clear which way round the card is. */
  readonly isSettled: boolean;
  /** Doubts about the card as a whole. */
  readonly cautions: readonly string[];
}

export interface PictureReading {
  /** In reading order. */
  readonly cards: readonly CardReading[];
  /** Doubts about the picture as a whole. */
  readonly cautions: readonly string[];
}

export function turnedReading(reading: CardReading, turn: Turn): CardReading {
  const { card, confidences, corners } = reading;
  return {
    ...reading,
    card: cardOfHoles(LAYOUTS[widthOf(card)], turnedPositions(holesOfCard(card), turn)),
    confidences: turnedPositions(confidences, turn),
    corners: cornersFrom((corner) => corners[turnedCorner(corner, turn)]!),
  };
}

export function isSeenFaceUp({ corners }: CardReading): boolean {
  return signedArea(corners) > 0;
}

/** The user's word, which leaves no doubt about that position. */
export function withHoleChanged(reading: CardReading, position: number): CardReading {
  const holes = holesOfCard(reading.card).map((isHole, at) => isHole !== (at === position));
  return {
    ...reading,
    card: cardOfHoles(LAYOUTS[widthOf(reading.card)], holes),
    confidences: reading.confidences.map((confidence, at) => (at === position ? 1 : confidence)),
  };
}

/** Counted from 1. */
export function doubtfulColumns({ card, confidences }: CardReading): number[] {
  const layout = LAYOUTS[widthOf(card)];
  const columns = confidences.flatMap((confidence, position) =>
    confidence < DOUBTFUL ? [columnOfPosition(layout, position) + 1] : [],
  );
  return [...new Set(columns)].sort((first, second) => first - second);
}

/** "3, 7-9". */
function inRuns(numbers: readonly number[]): string {
  const firsts = numbers.filter((number) => !numbers.includes(number - 1));
  const lasts = numbers.filter((number) => !numbers.includes(number + 1));
  return firsts
    .map((first, at) => (first === lasts[at] ? first : `${first}-${lasts[at]}`))
    .join(', ');
}

const UNSETTLED = 'the holes do not settle which way round it is';

export function doubtsOf(reading: CardReading): string[] {
  const columns = doubtfulColumns(reading);
  const [noun, verb] = columns.length === 1 ? ['column', 'is'] : ['columns', 'are'];
  return [
    ...(reading.isSettled ? [] : [UNSETTLED]),
    ...reading.cautions,
    ...(columns.length > 0 ? [`${noun} ${inRuns(columns)} ${verb} doubtful`] : []),
  ];
}
