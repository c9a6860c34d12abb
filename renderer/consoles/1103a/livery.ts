// What the 1103A's separate units have in common: grey crackle covers and a black badge.
import type { Span, Stand } from '../../room/perspective.ts';
import { type Drawing, inset, legend, type Nameplate, plinth, slab } from '../../room/shapes.ts';
import { shell } from '../../room/shells.ts';

export const badge: Nameplate = ([left, right], bottom, model) => {
  const tall = (right - left) / 11;
  return [
    slab(inset([left, right], -0.08), [bottom - 0.08, bottom + tall + 0.08], 'steel', tall / 5),
    slab([left, right], [bottom, bottom + tall], 'ebony', tall / 6),
    legend(model, (left + right) / 2, bottom + tall * 0.28, tall * 0.62, '#e8e9e4', 'spaced'),
  ];
};

export function greyCabinet(
  stand: Stand,
  x: Span,
  height: number,
  depth: number,
  radius: number,
): Drawing {
  return [
    plinth(stand, x, depth),
    shell(stand, { x, height: [3, height], depth: [0, depth] }, radius, 'gunmetal'),
  ];
}
