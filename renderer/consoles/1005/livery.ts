// The 1005's dress. No picture of one was to hand, so all of it is our interpretation of the
// early 1960s: cream covers with round shoulders, sea-green doors and bright mouldings.
import { svg } from 'lit';
import { range } from '../../component.ts';
import {
  focusRing,
  type LampColour,
  type Operable,
  operable,
  UNLIT,
} from '../../controls/controls.ts';
import type { Paint } from '../../room/paints.ts';
import type { Span, Stand } from '../../room/perspective.ts';
import {
  bevel,
  block,
  disc,
  type Drawing,
  inset,
  legend,
  onFace,
  slab,
  stroke,
} from '../../room/shapes.ts';
import { shell, trim } from '../../room/shells.ts';

export const DESK = 33;
export const DEPTH = 26;
/** The cabinets stand clear of the floor, on legs. */
const SILL = 5;
export const INK = '#2a3a3c';

/** UNIVAC in spaced brass capitals on black glass, and the unit's name in script. */
export function badge([left, right]: Span, bottom: number, name: string): Drawing {
  return svg`<g transform="translate(${left} ${-bottom}) scale(${(right - left) / 16})">${[
    slab([0.05, 16.15], [-0.2, 1], '#000', 0.55, 0.3),
    slab([-0.08, 16.08], [-0.08, 1.08], 'brass', 0.58),
    slab([0, 16], [0, 1], '#14191b', 0.5),
    legend('UNIVAC', 4.9, 0.21, 0.82, '#f0d88f', 'spaced'),
    stroke('M9.4 -.2V-.8', '#cfa94f', 0.04),
    legend(name, 12.5, 0.24, name.length > 6 ? 0.62 : 0.76, '#f4eeda', 'script'),
    slab([0.4, 15.6], [0.58, 0.95], '#fff', 0.18, 0.08),
  ]}</g>`;
}

export function roundedDoor(x: Span, height: Span): Drawing {
  const [across, up] = [inset(x, 0.12), inset(height, 0.12)];
  const middle = (x[0] + x[1]) / 2;
  return [
    slab(x, height, '#1a2426', 1.1),
    (['lagoon', 'stipple', 'sheen', 'crown'] as const).map((fill) =>
      slab(across, up, fill, 1, fill === 'crown' ? 0.6 : 1),
    ),
    slab([middle - 2, middle + 2.3], [up[1] - 2.5, up[1] - 1.8], '#000', 0.35, 0.3),
    slab([middle - 2.2, middle + 2.2], [up[1] - 2.1, up[1] - 1.5], 'steel', 0.3),
  ];
}

/** Bright bars over a dark opening. */
export function grille(x: Span, bottom: number, bars: number): Drawing {
  const height: Span = [bottom, bottom + bars * 0.62 + 0.3];
  return [
    slab(x, height, '#101718', 0.5),
    range(bars).map((bar) =>
      slab(inset(x, 0.15), [bottom + 0.3 + bar * 0.62, bottom + 0.6 + bar * 0.62], 'steel', 0.15),
    ),
    slab(x, height, 'shade-down', 0.5, 0.5),
  ];
}

/** A cooling fan behind a ring guard. */
export function fan(x: number, height: number, radius: number): Drawing {
  const ring = (size: number, width: number): Drawing =>
    svg`<circle cx=${x} cy=${-height} r=${size} fill="none" stroke="url(#steel)" stroke-width=${width}></circle>`;
  const blade = (index: number): Drawing =>
    svg`<path transform="translate(${x} ${-height}) rotate(${index * 72 + x * 9}) scale(${radius})" d="M0 0Q.5 -.1 .85 -.35Q.95 .1 .75 .4Q.3 .3 0 0" fill="#3d4547"></path>`;
  return [
    disc(x + 0.15, height - 0.2, radius + 0.35, '#000', 0.3),
    disc(x, height, radius, '#0c1112'),
    range(5).map(blade),
    range(6).map((index) => ring((radius * (index + 1.5)) / 7.5, 0.09)),
    stroke(
      `M${x - radius} ${-height}h${2 * radius}M${x} ${-height - radius}v${2 * radius}`,
      '#b9bcbf',
      0.1,
    ),
    ring(radius, 0.42),
    disc(x, height, radius * 0.17, 'hub'),
  ];
}

function leg(stand: Stand, x: number, depth: number): Drawing {
  return onFace(
    stand,
    depth,
    svg`<path d="M${x - 0.95} ${-SILL}h1.9l-.45 ${SILL - 0.5}h-1z" fill="url(#steel-rod)"></path>`,
    slab([x - 0.85, x + 0.85], [0, 0.55], 'steel', 0.25),
    slab([x - 0.95, x + 0.95], [SILL - 2, SILL], 'shade-down'),
  );
}

/** A cream body on tapered legs, under a dark linoleum top with a bright edge. */
export function bench(stand: Stand, width: number): Drawing {
  const x: Span = [0, width];
  const bays = Math.max(1, Math.round(width / 34));
  const legs = range(bays + 1).map((index) => 2.6 + (index * (width - 5.2)) / bays);
  return [
    [DEPTH - 3, 2].map((depth) => legs.map((at) => leg(stand, at, depth))),
    shell(stand, { x, height: [SILL, DESK - 1], depth: [0, DEPTH] }, 0.3, 'cream'),
    onFace(
      stand,
      0,
      slab(x, [SILL, SILL + 1.1], 'charcoal'),
      trim(x, SILL + 1.1, 0.25),
      slab(x, [DESK - 2.6, DESK - 1], 'shade-down', 0, 0.7),
    ),
    block(
      stand,
      { x: inset(x, -0.5), height: [DESK - 1.1, DESK], depth: [-0.8, DEPTH] },
      '#33494b',
      'steel',
    ),
  ];
}

export interface LensButton extends Operable {
  readonly legend: string;
  readonly colour: LampColour;
  readonly isLit: boolean;
  readonly isDown: boolean;
  readonly isNext: boolean;
}

const PLASTICS: Readonly<Record<LampColour, Paint>> = {
  white: '#cfc8b2',
  green: '#3f8a5a',
  red: '#a8352a',
};

/** A block of coloured plastic in a bright collar, with a bulb behind it. */
export function lensButton(button: LensButton, x: Span, height: Span): Drawing {
  const { colour, isLit, isDown } = button;
  const [across, up] = [inset(x, isDown ? 0.2 : 0.15), inset(height, isDown ? 0.2 : 0.15)];
  const middle = (height[0] + height[1]) / 2;
  const size = Math.min(0.52, (height[1] - height[0]) * 0.38);
  const drawing = [
    slab([x[0] + 0.08, x[1] + 0.12], [height[0] - 0.15, height[1] - 0.1], '#000', 0.3, 0.35),
    slab(x, height, 'steel', 0.28),
    slab(inset(x, 0.1), inset(height, 0.1), '#0d1112', 0.2),
    slab(across, up, isLit ? `bulb-${colour}` : PLASTICS[colour], 0.16),
    slab(across, up, isDown ? 'shade-down' : 'lens', 0.16, isLit ? 0.35 : 0.9),
    isDown ? [] : bevel(inset(across, 0.06), inset(up, 0.06), 0.04, 0.6),
    legend(
      button.legend,
      (x[0] + x[1]) / 2 + 0.03,
      middle - size * 0.36,
      size,
      isLit || colour === 'white' ? '#1c1a18' : '#f6f1e0',
      'heading',
    ),
    focusRing(x, height, 0.28),
  ];
  return operable(button, drawing, button.isNext);
}

/** A domed pilot lamp over its name. */
export function pilot(
  name: string,
  x: number,
  height: number,
  colour: LampColour,
  isLit: boolean,
): Drawing {
  return [
    disc(x + 0.05, height - 0.07, 0.52, '#000', 0.35),
    disc(x, height, 0.5, 'hub'),
    disc(x, height, 0.37, isLit ? `bulb-${colour}` : UNLIT[colour]),
    disc(x, height, 0.37, 'lens', 0.7),
    isLit ? disc(x, height, 1.1, `halo-${colour}`, 0.8) : [],
    legend(name, x, height - 1.1, 0.42, INK, 'heading'),
  ];
}
