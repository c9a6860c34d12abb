// What is printed on the side that the camera saw.
import { BLACK, type Holes, pointOfPosition } from './holes.ts';
import { ROWS } from './layout.ts';
import { likenessTo, type Surface } from './paper.ts';
import { brightnessOf } from './picture.ts';
import { median, quantile, times } from './statistics.ts';

/** A ground this much brighter than the card is a lamp, which shows print from either side. */
const LAMP = 0.55;
const FAINTEST_INK = 0.035;

export interface Printing {
  /** For each row, whether it has a digit at most of its positions. */
  readonly digitRows: readonly boolean[];
  /** The share of the unpunched positions that have ink on them. */
  readonly inked: number;
  readonly isBacklit: boolean;
}

export function printingOf(surface: Surface, holes: Holes): Printing {
  const dark = likenessTo(surface, BLACK);
  const { places } = holes.layout;
  const isClear = (at: number): boolean => [-1, 0, 1].every((next) => !holes.punched[at + next]);
  const rows = times(ROWS, (row) =>
    times(places, (place) => row * places + place)
      .filter(isClear)
      .map((at) => dark(...pointOfPosition(holes, at), 0.03, 0.045)),
  );
  // Noise alone makes paper seem a little dark, and the palest positions tell by how much.
  const bare = Math.min(quantile(rows.flat(), 0.08), FAINTEST_INK);
  const isInk = (darkness: number): boolean => darkness > bare + FAINTEST_INK;
  return {
    digitRows: rows.map((row) => isInk(median(row))),
    inked: rows.flat().filter(isInk).length / (rows.flat().length || 1),
    isBacklit: brightnessOf(surface.ground ?? BLACK) > LAMP,
  };
}
