// The glazed hood that the 1005's readers and punch carry their cards through, on top of the desk.
import { CARD_WIDTH } from '../../peripherals/card-art.ts';
import { cardBed, hopperFrame, stackerPocket } from '../../peripherals/card-mechanism.ts';
import { type Span, span, type Stand } from '../../room/perspective.ts';
import { type Drawing, inset, onFace, slab, surface } from '../../room/shapes.ts';
import { arch, shell, trim } from '../../room/shells.ts';
import { DESK } from './livery.ts';

export const HOOD_TOP = 41;
export const TRACK = 37.4;
export const HOPPER_DEPTH = 3;
export const POCKET: Span = [20.6, 30.4];
const WINDOW_HEIGHT: Span = [34.2, 39.7];
/** The heights between which a card comes down from the hopper. */
export const DESCENT = span(WINDOW_HEIGHT[1], TRACK);

export function windowOf(width: number): [Span, Span] {
  return [[1.5, width - 1.5], WINDOW_HEIGHT];
}

/** The hopper stands over the first station, whose left edge is `station`. */
export function cardHood(stand: Stand, width: number, station: number): Drawing {
  const x: Span = [0, width];
  const [across, up] = windowOf(width);
  const face = [
    (['lagoon', 'stipple', 'sheen'] as const).map((fill) =>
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
