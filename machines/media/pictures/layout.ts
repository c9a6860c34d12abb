// Where a card's holes lie, in inches from its top left corner. Rows are counted from the top and
// places from the left; on a 90-column card each place holds two columns, one above the other.
import { type Card, cardOf, type CardWidth, widthOf } from '../cards/card.ts';
import type { Point } from './geometry.ts';

export const CARD_LENGTH = 7.375;
export const CARD_HEIGHT = 3.25;
export const ROWS = 12;
export const ROW_PITCH = 0.25;
export const HOLE_HEIGHT = 0.125;
const TIER_ROWS = 6;

export interface Layout {
  readonly width: CardWidth;
  readonly places: number;
  readonly margin: number;
  readonly pitch: number;
  readonly holeWidth: number;
}

export const LAYOUTS: Readonly<Record<CardWidth, Layout>> = {
  80: { width: 80, places: 80, margin: 0.251, pitch: 0.087, holeWidth: 0.055 },
  90: { width: 90, places: 45, margin: 0.25, pitch: 5 / 32, holeWidth: 0.125 },
};

/** Positions are numbered along each row in turn. */
export function positionCount({ places }: Layout): number {
  return ROWS * places;
}

export function centreOfPosition({ places, margin, pitch }: Layout, position: number): Point {
  return [margin + (position % places) * pitch, (Math.floor(position / places) + 1) * ROW_PITCH];
}

export function nearestPosition({ places, margin, pitch }: Layout, [x, y]: Point): number {
  const place = Math.min(Math.max(Math.round((x - margin) / pitch), 0), places - 1);
  return Math.min(Math.max(Math.round(y / ROW_PITCH) - 1, 0), ROWS - 1) * places + place;
}

/** Counted from 0. */
export function columnOfPosition({ width, places }: Layout, position: number): number {
  const isLowerTier = width === 90 && position >= TIER_ROWS * places;
  return (position % places) + (isLowerTier ? places : 0);
}

function bitOfPosition({ width, places }: Layout, position: number): number {
  const row = Math.floor(position / places);
  return width === 80 ? 0x800 >> row : 0x20 >> (row % TIER_ROWS);
}

export function cardOfHoles(layout: Layout, holes: readonly boolean[]): Card {
  const columns = Array.from({ length: layout.width }, () => 0);
  holes.forEach((isHole, position) => {
    if (isHole) columns[columnOfPosition(layout, position)]! |= bitOfPosition(layout, position);
  });
  return cardOf(columns, layout.width);
}

export function holesOfCard(card: Card): boolean[] {
  const layout = LAYOUTS[widthOf(card)];
  return Array.from({ length: positionCount(layout) }, (_, position) => {
    const column = card.charCodeAt(columnOfPosition(layout, position));
    return (column & bitOfPosition(layout, position)) !== 0;
  });
}

/** Turning a card over end for end swaps left and right; head over heels, top and bottom. */
export interface Turn {
  readonly swapsEnds: boolean;
  readonly swapsEdges: boolean;
}

/** Takes a value for each position. */
export function turnedPositions<Value>(values: readonly Value[], turn: Turn): Value[] {
  const places = values.length / ROWS;
  return values.map((_, position) => {
    const [row, place] = [Math.floor(position / places), position % places];
    const oldRow = turn.swapsEdges ? ROWS - 1 - row : row;
    return values[oldRow * places + (turn.swapsEnds ? places - 1 - place : place)]!;
  });
}

/** Which corner comes to lie at this one. */
export function turnedCorner(corner: number, { swapsEnds, swapsEdges }: Turn): number {
  return corner ^ (swapsEnds ? 1 : 0) ^ (swapsEdges ? 3 : 0);
}
