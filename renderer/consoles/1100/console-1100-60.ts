// The 1100/60's operator's desk. The real console was the display alone; the keypad is our own.
import type { TemplateResult } from 'lit';
import { layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, span, type Stand } from '../../room/perspective.ts';
import {
  block,
  disc,
  door,
  type Drawing,
  inset,
  legend,
  louvres,
  onFace,
  recess,
  slab,
  stroke,
  surface,
} from '../../room/shapes.ts';
import { shell } from '../../room/shells.ts';
import { jumpKeys, type Key, KeyPanel } from './keys.ts';
import { sperryUnivac } from './livery.ts';

export const DESK_WIDTH = 58;
export const DESK_HEIGHT = 27;
export const TABLE_WIDTH = 30;
const FACE = 12;
const PAD = { x: span(32, 52), height: span(28, 39.6) };

const indicator = (lamp: string, text: string, colour: Key['colour'], index: number): Key => ({
  lamp,
  label: text,
  legend: text,
  colour,
  x: 35.2 + index * 3.4,
  height: 37.1,
  width: 3,
  tall: 1.1,
  type: 0.45,
});

const key = (control: string, colour: Key['colour'], column: number, row: number): Key => ({
  control,
  label: control.toUpperCase(),
  legend: control.toUpperCase(),
  colour,
  x: 45.8 + column * 3.6,
  height: 33.6 - row * 2.9,
  width: 3.2,
  tall: 2.4,
  type: 0.66,
});

const KEYS: readonly Key[] = [
  indicator('run', 'RUNNING', 'green', 0),
  indicator('stop', 'STOPPED', 'amber', 1),
  indicator('error', 'ERROR', 'red', 2),
  indicator('cp0', 'CP 0', 'amber', 3),
  indicator('cp1', 'CP 1', 'amber', 4),
  ...jumpKeys(34.4, 34.1, 1.95, 5),
  key('load', 'blue', 0, 0),
  key('start', 'green', 1, 0),
  key('abort', 'white', 0, 1),
  key('stop', 'red', 1, 1),
];

function padArea(stand: Stand): Rect {
  return stand.cover(PAD.x, PAD.height, [FACE, FACE]);
}

export function keypadSpot(stand: Stand): Spot {
  const closeUp = grown(stand.cover([5, PAD.x[1]], [DESK_HEIGHT, 45], [FACE, FACE]), 1.5);
  return { id: 'panel', label: 'Panel', area: grown(padArea(stand), 1), closeUp };
}

/** The support processor is in the pedestal, with its two diskette drives. */
function supportProcessor(stand: Stand): Drawing {
  const x: Span = [38, 57];
  const drive = (left: number): Drawing => [
    recess([left, left + 4.4], [12.5, 22.5], 'ebony'),
    slab([left + 1.9, left + 2.3], [13.2, 21.8], '#000'),
    slab([left + 1.2, left + 3], [16.2, 18.8], 'charcoal', 0.2),
    disc(left + 3.6, 13.4, 0.18, '#7a2418'),
  ];
  return [
    block(stand, { x, height: [1, DESK_HEIGHT - 1.4], depth: [2, 28] }, 'enamel', '#211c24'),
    onFace(
      stand,
      2,
      door(x, [1, DESK_HEIGHT - 1.4]),
      slab(inset(x, 0.2), [9.4, 10.8], 'slate'),
      [42, 48.4].map(drive),
      louvres(inset(x, 2.5), 3, 7),
      slab(x, [22.6, DESK_HEIGHT - 1.4], 'shade-down'),
    ),
  ];
}

export function operatorsDesk(stand: Stand): TemplateResult {
  const housing = inset(PAD.x, -0.7);
  const heading = (text: string, x: number): Drawing =>
    legend(text, x, 35.35, 0.42, '#efe8d6', 'spaced');
  return layer(stand.cover([-2, DESK_WIDTH + 2], [-1, 43], [-1, 30]), [
    onFace(
      stand,
      25,
      slab([3, 40], [9, DESK_HEIGHT], 'slate'),
      slab([3, 40], [9, DESK_HEIGHT], 'shade-down'),
    ),
    block(stand, { x: [1.5, 3.7], height: [0, DESK_HEIGHT - 1.4], depth: [2, 28] }, 'charcoal'),
    supportProcessor(stand),
    block(
      stand,
      { x: [0, DESK_WIDTH], height: [DESK_HEIGHT - 1.4, DESK_HEIGHT], depth: [0, 30] },
      'enamel',
      'teak',
    ),
    surface(
      stand.level([housing[0], housing[1] + 1.2], DESK_HEIGHT, [FACE - 2.5, FACE + 8]),
      '#0b0710',
      0.25,
    ),
    shell(stand, { x: housing, height: [DESK_HEIGHT, 40.3], depth: [FACE, FACE + 9] }, 1, 'cream'),
    onFace(
      stand,
      FACE,
      slab(PAD.x, PAD.height, 'ebony', 0.6),
      sperryUnivac(37.2, 38.4, 0.55, '#efe8d6'),
      legend('SYSTEM SUPPORT PROCESSOR', 47, 38.45, 0.44, '#e08a3c', 'heading'),
      stroke('M32.8 -36.2H51.2M43.7 -29V-36.2', '#e08a3c', 0.05),
      heading('JUMP KEYS', 38.3),
      heading('SYSTEM', 47.6),
    ),
  ]);
}

/** The demand terminal's own small desk. */
export function terminalTable(stand: Stand): TemplateResult {
  const underside = DESK_HEIGHT - 1.4;
  const side = (left: number): Drawing =>
    block(stand, { x: [left, left + 2.2], height: [0, underside], depth: [2, 28] }, 'charcoal');
  const apron: [Span, Span] = [
    [3, TABLE_WIDTH - 3],
    [9, DESK_HEIGHT],
  ];
  return layer(stand.cover([-2, TABLE_WIDTH + 2], [-1, DESK_HEIGHT + 1], [-1, 30]), [
    onFace(stand, 25, slab(...apron, 'slate'), slab(...apron, 'shade-down')),
    [1.5, TABLE_WIDTH - 3.7].map(side),
    block(
      stand,
      { x: [0, TABLE_WIDTH], height: [underside, DESK_HEIGHT], depth: [0, 30] },
      'enamel',
      'teak',
    ),
  ]);
}

class Keypad extends KeyPanel {
  protected readonly items = KEYS;
  protected readonly depth = FACE;

  protected get area(): Rect {
    return padArea(this.stand);
  }
}

customElements.define('univac-1100-60-keypad', Keypad);
