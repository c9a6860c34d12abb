// Neon lamps in their hundreds. They are drawn as a few paths of dots, one set to a brightness.
import { nothing, svg } from 'lit';
import { range } from '../../component.ts';
import { brightness } from '../../controls/controls.ts';
import type { Point } from '../../room/perspective.ts';
import { type Drawing, kept, stroke } from '../../room/shapes.ts';

const LEVELS = 5;

export interface Neon {
  readonly dot: string;
  readonly lamp: string;
  /** The lower lamp of a pair is lit while its bit is 0. */
  readonly isInverse: boolean;
}

export function dotAt([x, y]: Point): string {
  return `M${x.toFixed(2)} ${y.toFixed(2)}h0`;
}

export function darkNeons(neons: readonly Neon[]): Drawing {
  const dots = neons.map(({ dot }) => dot).join('');
  return [
    stroke(dots, '#000', 0.56),
    stroke(dots, '#8a8f98', 0.48),
    stroke(dots, '#1d1210', 0.4),
    stroke(dots, '#4a2c24', 0.22),
  ];
}

/** Rings of colour, width and opacity. `stroke` would give each a costly opacity of its own. */
export function glowingDots(
  path: string,
  rings: readonly (readonly [string, number, number])[],
): Drawing {
  const draw = (): Drawing =>
    rings.map(
      ([colour, width, opacity]) =>
        svg`<path d=${path} stroke=${colour} stroke-width=${width} stroke-opacity=${opacity} stroke-linecap="round"></path>`,
    );
  return path === '' ? nothing : kept([path], draw);
}

export function litNeons(neons: readonly Neon[], lamps: Readonly<Record<string, number>>): Drawing {
  const dots = range(LEVELS + 1).map(() => '');
  for (const { dot, lamp, isInverse } of neons) {
    const duty = isInverse ? 1 - (lamps[lamp] ?? 0) : (lamps[lamp] ?? 0);
    dots[Math.round(brightness(duty) * LEVELS)] += dot;
  }
  return dots.slice(1).map((path, index) => {
    const level = (index + 1) / LEVELS;
    return glowingDots(path, [
      ['#ff4a12', 1.35, 0.13 * level],
      ['#ff5214', 0.75, 0.3 * level],
      ['#ff7226', 0.44, level],
      ['#ffe3b4', 0.25, level * level],
    ]);
  });
}
