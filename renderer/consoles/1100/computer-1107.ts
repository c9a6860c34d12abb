// The 1107's central computer: a maintenance panel of neons over racks of circuit cards.
import { svg } from 'lit';
import { range, scatter } from '../../component.ts';
import { brightness } from '../../controls/controls.ts';
import { fromFrames } from '../../host/state.ts';
import { Fixture, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, span, type Stand } from '../../room/perspective.ts';
import {
  door,
  type Drawing,
  glazing,
  handle,
  inset,
  legend,
  louvres,
  onFace,
  plinth,
  recess,
  screw,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import { badge1107 } from './livery.ts';

export const COMPUTER_WIDTH = 50;
const HEIGHT = 88;
const PANEL = { x: span(2, 48), height: span(56, 81.6) };
const RACKS = { x: span(2, 48), height: span(39.5, 54) };
const LEVELS = 5;

interface Row {
  readonly lamp: string;
  readonly name: string;
  readonly bits: number;
  readonly height: number;
  readonly left: number;
}

const ROWS: readonly Row[] = [
  { lamp: 'f', name: 'NEXT INSTRUCTION', bits: 36, height: 78, left: 4.6 },
  ...range(4).map((index) => ({
    lamp: `a${index}`,
    name: `A${index}`,
    bits: 36,
    height: 73.8 - index * 3.6,
    left: 4.6,
  })),
  { lamp: 'input', name: 'INPUT CHANNELS', bits: 16, height: 58.4, left: 4.6 },
  { lamp: 'output', name: 'OUTPUT CHANNELS', bits: 16, height: 58.4, left: 27.6 },
];

/** The highest bit is at the left, and a gap parts each octal digit. */
const NEONS = ROWS.flatMap(({ lamp, bits, height, left }) =>
  range(bits).map((place) => ({
    name: `${lamp}-${bits - 1 - place}`,
    dot: `M${(left + place * 1.03 + Math.floor(place / (bits === 36 ? 3 : 4)) * 0.42).toFixed(2)} ${-height}h0`,
  })),
);

export function computerSpot(stand: Stand): Spot {
  const area = stand.cover([0, COMPUTER_WIDTH], [53, HEIGHT - 1]);
  return { id: 'computer', label: 'Computer', area, closeUp: grown(area, 0.5) };
}

function racks(): Drawing {
  const shelves = range(3).map((row) => RACKS.height[0] + 0.7 + row * 4.7);
  const cards = (share: Span): string =>
    shelves
      .flatMap((height) => range(72).map((slot) => ({ x: 2.9 + slot * 0.622, height })))
      .filter(({ x, height }) => scatter(x + height) >= share[0] && scatter(x + height) < share[1])
      .map(({ x, height }) => `M${x.toFixed(2)} ${-height - 0.4}v-3.2`)
      .join('');
  return [
    recess(RACKS.x, RACKS.height),
    stroke(cards([0, 0.55]), '#a9823f', 0.3),
    stroke(cards([0.55, 0.8]), '#4f7a4a', 0.3),
    stroke(cards([0.8, 0.95]), '#c9b27a', 0.3),
    shelves.map((height) => [
      slab(RACKS.x, [height + 2.4, height + 4], 'shade-down'),
      slab(RACKS.x, [height - 0.6, height + 0.2], 'steel'),
    ]),
    glazing(RACKS.x, RACKS.height),
  ];
}

class Computer extends Fixture {
  private readonly levels = this.latest(() =>
    fromFrames(({ lamps }) => NEONS.map(({ name }) => Math.round((lamps[name] ?? 0) * LEVELS))),
  );

  protected get extent(): Rect {
    return this.stand.cover([-1, COMPUTER_WIDTH + 1], [-1, HEIGHT + 1], [-1, 28]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover(PANEL.x, PANEL.height);
  }

  protected drawStill(): Drawing {
    const dots = NEONS.map(({ dot }) => dot).join('');
    const front = [
      door([0, COMPUTER_WIDTH], [38, 82.8]),
      door([0, COMPUTER_WIDTH], [82.8, HEIGHT], 'charcoal'),
      badge1107([12, 38], 84.3, 'COMPUTER'),
      [[0, 25] as const, [25, COMPUTER_WIDTH] as const].map((x) => [
        door(x, [3, 38], 'slate'),
        louvres(inset(x, 3), 6, 10),
      ]),
      [23.7, 26.3].map((x) => handle(x, [27, 34])),
      slab(inset(PANEL.x, -0.25), inset(PANEL.height, -0.25), 'steel', 0.4),
      slab(PANEL.x, PANEL.height, 'ebony', 0.3),
      inset(PANEL.x, 0.7).flatMap((x) =>
        inset(PANEL.height, 0.7).map((height) => screw(x, height, 0.18)),
      ),
      ROWS.map(({ name, bits, height, left }) =>
        legend(name, left + (bits === 36 ? 20.3 : 8.4), height + 1.1, 0.75, '#dfe4e4', 'spaced'),
      ),
      stroke(dots, '#8b9096', 0.9),
      stroke(dots, '#2c1a14', 0.72),
      racks(),
    ];
    const { stand } = this;
    // It is taller than the viewer, who sees its left side but not its top.
    return [
      plinth(stand, [0, COMPUTER_WIDTH], 28),
      surface(stand.flank(0, [3, HEIGHT], [0, 28]), 'enamel-side'),
      onFace(stand, 0, front),
    ];
  }

  /** One path for each level of brightness keeps two hundred lamps cheap. */
  protected drawMoving(): Drawing {
    const levels = this.levels.value ?? [];
    const lit = range(LEVELS).map((index) => {
      const dots = NEONS.filter((_, neon) => levels[neon] === index + 1)
        .map(({ dot }) => dot)
        .join('');
      const level = brightness((index + 1) / LEVELS);
      return svg`${[stroke(dots, '#ff5e14', 1.35, level * 0.22), stroke(dots, '#ff7a26', 0.7, level), stroke(dots, '#ffe0b0', 0.32, level)]}`;
    });
    return onFace(this.stand, 0, lit);
  }
}

customElements.define('univac-1107-computer', Computer);
