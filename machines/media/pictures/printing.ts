// What is printed on the side that the camera saw.
import type { Point } from './geometry.ts';
import { BLACK, type Holes, pointOfPosition } from './holes.ts';
import { ROWS } from './layout.ts';
import { likenessTo, type Surface } from './paper.ts';
import { brightnessOf } from './picture.ts';
import { median, quantile, sum, times } from './statistics.ts';

/** A ground this much brighter than the card is a lamp, which shows print from either side. */
const LAMP = 0.55;
const FAINTEST_INK = 0.035;

export interface Printing {
  /** For each row, whether it has a digit at most of its positions. */
  readonly digitRows: readonly boolean[];
  /** For each row, how far its digit's ink lies along / more than along \. */
  readonly slants: readonly number[];
  /** The share of the unpunched positions that have ink on them. */
  readonly inked: number;
  readonly isBacklit: boolean;
}

export function printingOf(surface: Surface, holes: Holes): Printing {
  const dark = likenessTo(surface, BLACK);
  const { places } = holes.layout;
  const isClear = (at: number): boolean => [-1, 0, 1].every((next) => !holes.punched[at + next]);
  const points = times(ROWS, (row) =>
    times(places, (place) => row * places + place)
      .filter(isClear)
      .map((at) => pointOfPosition(holes, at)),
  );
  const rows = points.map((row) => row.map(([x, y]) => dark(x, y, 0.03, 0.045)));
  const slantAt = ([x, y]: Point): number => {
    const quarter = (right: number, down: number): number =>
      dark(x + right * 0.02, y + down * 0.022, 0.02, 0.02);
    return quarter(1, -1) + quarter(-1, 1) - quarter(-1, -1) - quarter(1, 1);
  };
  // Noise alone makes paper seem a little dark, and the palest positions tell by how much.
  const bare = Math.min(quantile(rows.flat(), 0.08), FAINTEST_INK);
  const isInk = (darkness: number): boolean => darkness > bare + FAINTEST_INK;
  return {
    digitRows: rows.map((row) => isInk(median(row))),
    slants: points.map((row, at) =>
      isInk(median(rows[at]!)) ? sum(row.map(slantAt)) / sum(rows[at]!) : 0,
    ),
    inked: rows.flat().filter(isInk).length / (rows.flat().length || 1),
    isBacklit: brightnessOf(surface.ground ?? BLACK) > LAMP,
  };
}
