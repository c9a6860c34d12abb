// The glazed hood that the 1005's readers and punch carry their cards through, on top of the desk.
import type { Card } from '../../../machines/media/cards/card.ts';
import { cardCode } from '../../../machines/media/cards/codes.ts';
import { CARD_WIDTH, cardAt } from '../../peripherals/card-art.ts';
import {
  between,
  cardBed,
  HOPPER_HEIGHT,
  hopperFrame,
  stackerPocket,
} from '../../peripherals/card-mechanism.ts';
import type { Handle } from '../../room/fixture.ts';
import type { Span, Stand } from '../../room/perspective.ts';
import { type Drawing, inset, onFace, slab, surface } from '../../room/shapes.ts';
import { arch, shell, trim } from '../../room/shells.ts';
import { DESK } from './livery.ts';

export const HOOD_TOP = 41;
export const TRACK = 37.4;
export const HOPPER_DEPTH = 3;
export const POCKET: Span = [20.6, 30.4];
const WINDOW_HEIGHT: Span = [34.2, 39.7];

export function xs3CardAt(card: Card | null, left: number, height: number, tilt = 1): Drawing {
  return cardAt(card, left, height, tilt, cardCode('xs3'));
}

/** The card coming down from the hopper; `drop` runs from 0 to 1. */
export function arrivingCard(card: Card | null, station: number, drop: number): Drawing {
  return xs3CardAt(
    drop > 0 ? card : null,
    station,
    between(WINDOW_HEIGHT[1], TRACK, drop),
    Math.max(0.05, drop),
  );
}

export function windowOf(width: number): [Span, Span] {
  return [[1.5, width - 1.5], WINDOW_HEIGHT];
}

/** The hopper stands over the first station, whose left edge is `station`. */
export function cardHood(stand: Stand, width: number, station: number): Drawing {
  const x: Span = [0, width];
  const [across, up] = windowOf(width);
  const face = [
    ['lagoon', 'stipple', 'sheen'].map((fill) =>
      arch(inset(x, 0.45), [DESK + 0.4, HOOD_TOP - 0.45], 1.8, fill),
    ),
    slab(across, up, 'lit-cavity', 0.9),
    cardBed(inset(across, 0.3), TRACK),
    slab(across, [up[1] - 1, up[1]], 'shade-down', 0.9),
    trim(x, DESK, 0.4),
  ];
  return [
    surface(stand.level([0, width + 0.4], DESK, [-0.8, 20]), '#000', 0.3),
    shell(stand, { x, height: [DESK, HOOD_TOP], depth: [0, 17] }, 2.2, 'cream'),
    onFace(stand, 0, face),
    hopperFrame(stand, station, HOOD_TOP, HOPPER_DEPTH),
  ];
}

export function pocket(left: number, name: string): Drawing {
  return [
    slab([left - 0.75, left + CARD_WIDTH + 0.75], inset(POCKET, -0.3), 'steel', 0.4),
    stackerPocket(left, POCKET, name),
  ];
}

export function hopperHandle(stand: Stand, unit: string, station: number): Handle {
  const area = stand.cover(
    [station - 0.5, station + 8],
    [HOOD_TOP, HOOD_TOP + HOPPER_HEIGHT],
    [2, 6],
  );
  return { label: 'Hopper', unit, side: 'input', area };
}

export function pocketHandle(stand: Stand, unit: string, label: string, left: number): Handle {
  return { label, unit, side: 'output', area: stand.cover([left, left + CARD_WIDTH], POCKET) };
}
