// What a panel is made of. Places are in inches from its top left corner.
import type { LampColour } from '../../controls/controls.ts';
import type { Paint } from '../../room/paints.ts';

export interface Row {
  readonly name: string;
  readonly title: string;
  readonly bits: number;
  readonly x: number;
  readonly y: number;
  /** Its lamps are buttons too. */
  readonly isSettable: boolean;
}

export interface Fitting {
  readonly kind: 'lamp' | 'button' | 'toggle' | 'selector';
  /** A control's name, or a lamp's. */
  readonly name: string;
  /** A slash starts a second line. */
  readonly legend: string;
  readonly x: number;
  readonly y: number;
  readonly colour?: LampColour;
  /** The lamp inside a button. */
  readonly lamp?: string;
  readonly positions?: readonly string[];
}

export interface Group {
  readonly title: string;
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
}

interface Finish {
  readonly sheet: Paint;
  readonly ink: string;
  /** A lamp's glass when dark, its glow, and its hottest part. */
  readonly glass: readonly [string, string, string];
}

export interface PanelLayout {
  readonly width: number;
  readonly height: number;
  readonly finish: Finish;
  /** Tells its controls from those of the same name on another panel. */
  readonly prefix?: string;
  readonly rows: readonly Row[];
  readonly fittings: readonly Fitting[];
  readonly groups: readonly Group[];
}

const BIT_PITCH = 0.84;
const DIGIT_GAP = 0.24;
/** From the first lamp of one half of a word to the first of the other. */
export const HALF_PITCH = 16.6;

/** Lamps are in threes from the right, and a whole word is parted into its halves. */
export function xOfBit({ x, bits }: Row, bit: number): number {
  const offset = (count: number, place: number): number =>
    (count - 1 - place) * BIT_PITCH +
    (Math.floor((count - 1) / 3) - Math.floor(place / 3)) * DIGIT_GAP;
  return bits === 30
    ? x + (bit < 15 ? HALF_PITCH : 0) + offset(15, bit % 15)
    : x + offset(bits, bit);
}
