// What is fixed to the compartment's bulkhead. All are drawn flat, by x and height.
import { svg } from 'lit';
import { range } from '../../component.ts';
import type { Span } from '../../room/perspective.ts';
import { glow } from '../../room/scenery.ts';
import {
  bevel,
  disc,
  type Drawing,
  glazing,
  inset,
  legend,
  slab,
  stroke,
} from '../../room/shapes.ts';
import { bolt, NAVY_PAINTS } from './livery.ts';

function around(x: number, height: number, radius: number, count: number): [number, number][] {
  return range(count).map((index) => {
    const angle = (2 * Math.PI * (index + 0.5)) / count;
    return [x + radius * Math.sin(angle), height + radius * Math.cos(angle)];
  });
}

export function porthole(x: number, height: number): Drawing {
  const swell = range(7).map(
    (wave) => `M${x - 4.5 + ((wave * 3.7) % 7)} ${-height + 2.2 + wave * 0.55}q.6 -.3 1.2 0t1.2 0`,
  );
  return [
    glow([x, -height], 24, 22, 0.55),
    disc(x + 0.8, height - 1, 11.5, 'gloom'),
    disc(x, height, 9.4, 'brass'),
    around(x, height, 8.5, 10).map(([across, up]) => bolt(across, up, 0.36)),
    disc(x, height, 7.6, '#5c4516'),
    disc(x, height, 7.2, 'brass'),
    disc(x, height, 6.5, NAVY_PAINTS.dawn),
    glow([x - 2, -height + 1], 4.2, 2.2, 1),
    stroke(swell.join(''), '#cfe9ef', 0.12, 0.6),
    disc(x, height, 6.5, 'lens', 0.7),
    disc(x, height, 6.5, 'glass'),
    slab([x - 2.4, x + 2.4], [height + 7.4, height + 9.8], 'brass', 0.6),
  ];
}

export function watertightDoor(middle: number): Drawing {
  const x: Span = [middle - 15, middle + 15];
  const up: Span = [11, 83];
  const dog = (across: number, height: number): Drawing => [
    stroke(`M${across} ${-height}l${across < middle ? 4 : -4} 2`, '#20262b', 1.1),
    bolt(across, height, 0.8),
  ];
  const spokes = around(middle, 55, 5.6, 5).map(
    ([across, height]) => `M${middle} -55L${across} ${-height}`,
  );
  return [
    slab(inset(x, -2), inset(up, -2), '#3d5249', 11),
    slab(inset(x, -0.6), inset(up, -0.6), '#0f1413', 9.6),
    slab(x, up, NAVY_PAINTS.haze, 9),
    slab(x, up, 'sheen', 9),
    slab(inset(x, 4), inset(up, 4), 'shade-down', 6, 0.35),
    [24, 47, 70].map((height) => inset(x, 1.2).map((across) => dog(across, height))),
    disc(middle + 0.7, 54, 8, 'gloom'),
    stroke(spokes.join(''), '#8e241a', 0.8),
    svg`<circle cx=${middle} cy="-55" r="5.8" fill="none" stroke=${NAVY_PAINTS.fireMain} stroke-width="1.2"></circle>`,
    bolt(middle, 55, 1.1),
    legend('Z', middle, 68, 8, '#a8281c', 'heading'),
  ];
}

export function lantern(x: number, height: number): Drawing {
  return [
    slab([x - 2.2, x + 3.4], [height - 3.6, height + 2.4], '#000', 0.8, 0.25),
    stroke(`M${x - 1.6} ${-height - 2.8}v-1.4h3.2v1.4`, '#20262b', 0.5),
    slab([x - 2.8, x + 2.8], [height - 3, height + 3], '#d6ad2b', 0.8),
    slab([x - 2.8, x + 2.8], [height - 3, height + 3], 'crown', 0.8),
    disc(x, height, 2.3, '#20262b'),
    disc(x, height, 1.9, 'hub'),
    disc(x, height, 1.9, 'lens'),
  ];
}

export function extinguisher(x: number, bottom: number): Drawing {
  const body: [Span, Span] = [
    [x - 2.6, x + 2.6],
    [bottom, bottom + 19],
  ];
  return [
    slab([x - 1.4, x + 4], [bottom - 1, bottom + 17], '#000', 2, 0.25),
    slab([x - 0.7, x + 0.7], [bottom + 18, bottom + 22], 'brass'),
    slab(...body, '#b02b1e', 2.4),
    slab(...body, 'sheen', 2.4),
    slab(...body, 'crown', 2.4),
    slab(body[0], [bottom + 12, bottom + 13], 'steel'),
    stroke(`M${x - 2} ${-bottom - 22.4}l4.4 -.6M${x} ${-bottom - 20.5}q5.5 0 5 9`, '#15181b', 0.7),
  ];
}

/** The yellow square that names a compartment. */
export function stencil(x: number, height: number): Drawing {
  return [
    slab([x - 7.5, x + 7.5], [height - 5, height + 5], '#d9c65a'),
    ['2-140-0-C', 'COMPUTER', 'ROOM'].map((text, row) =>
      legend(text, x, height + 1.9 - row * 2.8, 2.1, '#15181b', 'heading'),
    ),
  ];
}

/** The North Pacific, in a space 36 by 22, with a great circle and a rhumb line across it. */
export function chart(x: Span, height: Span): Drawing {
  const grid = [
    ...range(8).map((meridian) => `M${4 + meridian * 4} 1V21`),
    ...[5, 10, 14.3, 18].map((parallel) => `M1 ${parallel}H35`),
  ];
  const asia =
    'M1 1H15L13.5 3L11 4.2L10.4 7L9.4 8L9.2 5L6.6 5.4L5.6 7.4L5.8 10L4 12L3.4 14L2.4 13L2 16L1 17z';
  const japan = 'M6.6 10.6L7.4 11.2L6.5 12.2L6.2 14L4.2 15.2L4 14.6L5.6 13.2z';
  const america =
    'M35 1H17.4L17 3.4L18.6 5L16 7L20 5.8L22.4 4.6L25.6 6L28.4 9.6L28.8 13L30.6 15.4L32.4 18.6L32 16L35 19.6z';
  return [
    slab([x[0] + 0.7, x[1] + 0.9], [height[0] - 1, height[1] - 0.6], '#000', 0.4, 0.3),
    slab(x, height, '#ece6cf'),
    svg`<g transform="translate(${x[0]} ${-height[1]})">${[
      slab([1, 35], [-21, -1], '#c5dde0'),
      svg`<path d=${asia + japan + america} fill="#d9c48a" stroke="#6f6240" stroke-width=".1"></path>`,
      stroke(grid.join(''), '#51707a', 0.06, 0.8),
      stroke('M20.6 18.4h0M21.2 18.7h0M21.8 19.2h0', '#6f6240', 0.4),
      stroke('M29 13.2L6.4 14', '#33434a', 0.1),
      stroke('M29 13.2Q18 3.6 6.4 14', '#b3261a', 0.22),
      legend('NORTH PACIFIC OCEAN', 17.5, -16.6, 1.05, '#33535e', 'heading'),
    ]}</g>`,
    glazing(x, height, 0.2),
    bevel(x, height),
  ];
}
