// Measures of how like a hole some place on a card is. Distances are in inches.
import type { Layout } from './layout.ts';
import type { Likeness } from './paper.ts';

/** How far the emptiest part of the hole's shape is filled. */
export function fillAt(like: Likeness, { width }: Layout, x: number, y: number): number {
  if (width === 90) {
    return Math.min(
      like(x, y, 0.016, 0.016),
      like(x - 0.034, y, 0.012, 0.02),
      like(x + 0.034, y, 0.012, 0.02),
      like(x, y - 0.034, 0.02, 0.012),
      like(x, y + 0.034, 0.02, 0.012),
    );
  }
  return Math.min(
    like(x, y - 0.043, 0.016, 0.008),
    like(x, y - 0.018, 0.016, 0.012),
    like(x, y + 0.018, 0.016, 0.012),
    like(x, y + 0.043, 0.016, 0.008),
    like(x, y, 0.008, 0.03),
    like(x - 0.012, y, 0.004, 0.045),
    like(x + 0.012, y, 0.004, 0.045),
  );
}

/** The same for the paper above and below a hole. */
export function endsAt(like: Likeness, x: number, y: number): [number, number] {
  return [like(x, y - 0.09, 0.02, 0.012), like(x, y + 0.09, 0.02, 0.012)];
}

/** Greatest when a hole of this layout is centred at the point. */
export function standingOut(
  like: Likeness,
  { holeWidth, pitch }: Layout,
  x: number,
  y: number,
): number {
  const inside = like(x, y, holeWidth * 0.42, holeWidth > 0.1 ? 0.05 : 0.06);
  const sides = like(x - pitch / 2, y, 0.012, 0.05) + like(x + pitch / 2, y, 0.012, 0.05);
  const ends = like(x, y - 0.08, 0.024, 0.016) + like(x, y + 0.08, 0.024, 0.016);
  return inside - (sides + ends) / 4;
}
