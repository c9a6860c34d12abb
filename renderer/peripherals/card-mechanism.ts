// The parts that readers and punches have in common: hoppers, stacks, belts and the card's travel.
import { nothing, svg } from 'lit';
import { clamp, range, scatter } from '../component.ts';
import type { Span, Stand } from '../room/perspective.ts';
import {
  block,
  type Drawing,
  legend,
  onFace,
  recess,
  slab,
  stroke,
  surface,
  wheel,
} from '../room/shapes.ts';
import { CARD_HEIGHT, CARD_WIDTH } from './card-art.ts';

const CARD_THICKNESS = 0.007;
const HOPPER_CAPACITY = 1200;
export const HOPPER_HEIGHT = HOPPER_CAPACITY * CARD_THICKNESS + 0.9;

/** Thin decks are drawn thicker, so that they can be seen. A long one goes in a tray at a time. */
export function stackHeight(cards: number, capacity: number): number {
  const inTray = cards === 0 ? 0 : ((cards - 1) % capacity) + 1;
  return capacity * CARD_THICKNESS * Math.sqrt(inTray / capacity);
}

/** How far a motion that fills `[from, to]` of the cycle has gone, eased at both ends. */
export function stage(phase: number, from: number, to: number): number {
  const part = clamp((phase - from) / (to - from), 0, 1);
  return part * part * (3 - 2 * part);
}

export function between(from: number, to: number, part: number): number {
  return from + (to - from) * part;
}

export function cardStack(
  stand: Stand,
  left: number,
  bottom: number,
  thickness: number,
  depth: number,
): Drawing {
  if (thickness === 0) return nothing;
  const x: Span = [left, left + CARD_WIDTH];
  const top = bottom + thickness;
  const strays = range(Math.floor(thickness / 0.3)).map(
    (index) =>
      `M${left - 0.07 * scatter(index)} ${-bottom - 0.15 - index * 0.3}h${CARD_WIDTH + 0.07}`,
  );
  return [
    surface(stand.level(x, top, [depth, depth + CARD_HEIGHT]), '#f3ebd0'),
    onFace(
      stand,
      depth,
      slab(x, [bottom, top], 'card-edges'),
      stroke(strays.join(''), '#efe6c8', 0.025),
      slab(x, [bottom, top], 'sheen'),
    ),
  ];
}

function cheek(stand: Stand, x: number, base: number, depth: number): Drawing {
  const height: Span = [base, base + HOPPER_HEIGHT];
  return block(
    stand,
    { x: [x, x + 0.3], height, depth: [depth - 0.2, depth + 3.8] },
    '#8d9095',
    'steel-rod',
  );
}

/** The back and sides of a hopper that stands on top of a cabinet. */
export function hopperFrame(stand: Stand, left: number, base: number, depth: number): Drawing {
  const height: Span = [base, base + HOPPER_HEIGHT];
  return [
    surface(
      stand.level([left - 0.6, left + CARD_WIDTH + 2.4], base, [depth - 1.2, depth + 5]),
      '#000',
      0.3,
    ),
    onFace(
      stand,
      depth + 3.8,
      slab([left - 0.2, left + CARD_WIDTH + 0.2], height, 'aluminium'),
      slab([left + 2.7, left + 4.7], [base + 1, base + 8.2], '#2a272e', 1),
      slab([left - 0.2, left + 2], height, 'shade-across', 0, 0.6),
    ),
    [left + CARD_WIDTH + 0.15, left - 0.45].map((x) => cheek(stand, x, base, depth)),
  ];
}

/** The cards in a hopper, with the weight that rides down on them. */
export function hopperLoad(
  stand: Stand,
  left: number,
  base: number,
  depth: number,
  cards: number,
): Drawing {
  const top = base + stackHeight(cards, HOPPER_CAPACITY);
  const middle = left + CARD_WIDTH / 2;
  return [
    cardStack(stand, left, base, top - base, depth),
    block(
      stand,
      {
        x: [left + 0.5, left + CARD_WIDTH - 0.5],
        height: [top, top + 0.36],
        depth: [depth + 0.4, depth + 3],
      },
      '#54575e',
      'steel',
    ),
    onFace(
      stand,
      depth + 1.6,
      stroke(`M${middle - 1.2} ${-top - 0.4}v-.6h2.4v.6`, '#1c191f', 0.3),
      stroke(`M${middle - 1.2} ${-top - 1.07}h2.4`, '#fff', 0.05, 0.5),
    ),
    // The side nearer the middle of the room stands in front of the cards.
    cheek(stand, stand.x > 0 ? left - 0.45 : left + CARD_WIDTH + 0.15, base, depth),
  ];
}

export function stackerPocket(left: number, height: Span, name: string): Drawing {
  const x: Span = [left - 0.45, left + CARD_WIDTH + 0.45];
  const guide = (at: number): Drawing => slab([at - 0.1, at + 0.1], height, 'steel-rod');
  return [
    recess(x, height),
    [left + 1.5, left + CARD_WIDTH - 1.5].map(guide),
    slab(x, [height[1] - 3, height[1]], 'shade-down'),
    slab(x, [height[0], height[0] + 0.35], 'steel'),
    legend(name, left + CARD_WIDTH / 2, height[0] - 0.85, 0.5, '#3a3540'),
  ];
}

export function stackerLoad(
  stand: Stand,
  left: number,
  floor: number,
  cards: number,
  capacity: number,
): Drawing {
  return cardStack(stand, left, floor + 0.35, stackHeight(cards, capacity), 0);
}

/** A toothed belt round two pulleys on a level. */
export function belt([left, right]: Span, height: number, radius: number, travel: number): Drawing {
  const loop = `M${left} ${-height - radius}H${right}a${radius} ${radius} 0 0 1 0 ${2 * radius}H${left}a${radius} ${radius} 0 0 1 0 ${-2 * radius}`;
  const angle = (travel / radius) * (180 / Math.PI);
  return [
    stroke(loop, '#0f0e11', 0.17),
    svg`<path d=${loop} fill="none" stroke="#8a8272" stroke-width=".07" stroke-dasharray=".07 .11" stroke-dashoffset=${-travel % 18}></path>`,
    [left, right].map((x) => wheel(x, height, radius - 0.08, angle, 'hub')),
  ];
}

/** The machined plate behind the cards, with the rail that they ride on. */
export function cardBed(x: Span, middle: number): Drawing {
  const [bottom, top] = [middle - CARD_HEIGHT / 2, middle + CARD_HEIGHT / 2];
  return [
    slab(x, [bottom - 0.15, top + 0.2], 'casting'),
    stroke(
      [0.7, 1.6, 2.5].map((up) => `M${x[0] + 0.2} ${-bottom - up}H${x[1] - 0.2}`).join(''),
      '#1f2024',
      0.12,
    ),
    slab(x, [bottom - 0.32, bottom - 0.02], 'steel'),
    slab(x, [bottom - 1.1, bottom - 0.32], 'shade-down'),
  ];
}

/** The leaf springs that turn a card down into a stacker, and the motor that drives the belts. */
export function deflector(left: number, height: number): Drawing {
  const spring = (x: number): string => `M${x + 2.6} ${-height - 2.5}q-2.4 .2 -2.6 3.6`;
  return [
    slab([left + 0.6, left + 6.6], [height - 3.6, height + 0.6], 'casting', 0.9, 0.7),
    slab([left + 1.2, left + 6], [height - 3, height], 'perforated', 0.6),
    stroke([0.6, 2.6, 4.6].map((x) => spring(left + x)).join(''), '#c9ccce', 0.1),
    slab([left, left + CARD_WIDTH + 0.6], [height + 2.2, height + 2.6], 'steel'),
  ];
}
