// The first Uniservo: metal tape, with its slack taken up by floating pulleys and not by vacuum.
import { nothing, svg } from 'lit';
import { range } from '../../component.ts';
import { LOOP_LIMIT, type Reel } from '../../peripherals/reel-motion.ts';
import { TAPE_WIDTH, TapeUnit } from '../../peripherals/tape-unit.ts';
import { type Span, span } from '../../room/perspective.ts';
import {
  disc,
  door,
  type Drawing,
  glazing,
  handle,
  kept,
  legend,
  louvres,
  onFace,
  recess,
  slab,
  stroke,
  wheel,
} from '../../room/shapes.ts';
import { trim } from '../../room/shells.ts';
import { placed } from './fittings.ts';
import { badge, greyCabinet } from './livery.ts';

const MIDDLE = TAPE_WIDTH / 2;
const WINDOW = { x: span(1.5, 25.5), height: span(39.5, 69.4) };
const HUB = { offset: 6.2, height: 63.6 };
const REEL_RADIUS = 4.7;
/** Inches of this reel's pack to a centimetre of the transport's. */
const PACK_SCALE = 0.35;
const PULLEY = 0.85;
const FIXED_HEIGHT = 56;
/** Outward from the middle: fixed and floating pulleys by turns. */
const PULLEYS = [9.6, 7.9, 6.2, 4.5, 2.8];
const TRAVEL: Span = [42.5, 52.5];

function floatHeight({ loop }: Reel, threading: number): number {
  return TRAVEL[1] - ((TRAVEL[1] - TRAVEL[0]) / 2) * (1 + loop / LOOP_LIMIT) * threading;
}

function reelArt({ angle, radius }: Reel, hasRing: boolean): Drawing {
  const spokes = range(5)
    .map((spoke) => `M0 0L${4.5 * Math.sin(spoke * 1.2566)} ${4.5 * Math.cos(spoke * 1.2566)}`)
    .join('');
  return [
    disc(0.35, -0.45, REEL_RADIUS + 0.6, 'gloom'),
    disc(0, 0, REEL_RADIUS, '#1d1f24'),
    disc(0, 0, radius * PACK_SCALE, 'bronze'),
    svg`<g transform="rotate(${angle % 360})">${stroke(spokes, '#8d939b', 1.05)}${stroke(spokes, '#e1e4e6', 0.6)}</g>`,
    svg`<circle r=${REEL_RADIUS - 0.2} fill="none" stroke="url(#steel)" stroke-width=".5"></circle>`,
    hasRing ? disc(0, 0, 1.95, '#f0c22c') : nothing,
    wheel(0, 0, 1.65, angle, 'casting'),
    disc(0, 0, REEL_RADIUS, 'lens', 0.5),
  ];
}

/** The left half; the right is its mirror image. */
function tensioner(reel: Reel, threading: number, hasTape: boolean, angle: number): Drawing {
  const low = floatHeight(reel, threading);
  const heightOf = (index: number): number => (index % 2 === 0 ? FIXED_HEIGHT : low);
  const turns = PULLEYS.slice(1, -1).map(
    (_, index) => `V${-heightOf(index + 1)}a${PULLEY} ${PULLEY} 0 0 ${index % 2} ${2 * PULLEY} 0`,
  );
  const start = `M${-HUB.offset - reel.radius * PACK_SCALE} ${-HUB.height}L${PULLEY - PULLEYS[0]!} ${-FIXED_HEIGHT}`;
  const tape = `${start}${turns.join('')}V${-FIXED_HEIGHT}q0 ${-PULLEY} ${PULLEY} ${-PULLEY}L0 ${-FIXED_HEIGHT - 1.3}`;
  return [
    stroke(`M-6.2 ${-low}V${-WINDOW.height[0]}`, '#b9bcbf', 0.08),
    slab([-8.3, -4.1], [low - 0.35, low + 0.35], 'brass', 0.3),
    PULLEYS.map((offset, index) =>
      wheel(-offset, heightOf(index), PULLEY - 0.06, index % 2 === 0 ? angle : -angle, 'hub'),
    ),
    hasTape ? [stroke(tape, '#3a3226', 0.22), stroke(tape, '#e3d5b2', 0.11)] : nothing,
  ];
}

class MetalTapeUnit extends TapeUnit {
  protected override drawStill(): Drawing {
    const x: Span = [0, TAPE_WIDTH];
    const slot = (at: number): Drawing =>
      slab([at - 0.22, at + 0.22], [40.4, 53.6], '#08080a', 0.2);
    const front = [
      [[0.8, 13.5] as const, [13.5, 26.2] as const].map((half) => [
        door(half, [3.6, 37.4], 'gunmetal'),
        louvres([half[0] + 2, half[1] - 2], 6, 10),
      ]),
      [12.4, 14.6].map((at) => handle(at, [27, 33])),
      trim(x, 38),
      slab([0.9, 26.1], [70.2, 72.6], 'ebony', 0.3),
      legend(String(this.number), 23.6, 70.75, 1.7, '#e9e6dc', 'badge'),
      badge([5.5, 21.5], 73.3, 'UNISERVO'),
      recess(WINDOW.x, WINDOW.height, 'casting'),
      slab(WINDOW.x, [WINDOW.height[0], 54.4], '#000', 0.2, 0.35),
      slab(WINDOW.x, [65, WINDOW.height[1]], 'shade-down'),
      [MIDDLE - HUB.offset, MIDDLE + HUB.offset].map(slot),
    ];
    return [greyCabinet(this.stand, x, 76, 24, 2.6), onFace(this.stand, 0, front)];
  }

  protected override drawMoving(): Drawing {
    const { view, hasRing = false } = this.state.value ?? {};
    if (!view) return [];
    const { supply, takeUp, threading, capstanAngle } = this.moveTransport(view);
    const hasTape = view.reelName !== null;
    const head = (): Drawing => [
      slab([MIDDLE - 1.1, MIDDLE + 1.1], [FIXED_HEIGHT + 1.2, FIXED_HEIGHT + 3], 'aluminium', 0.6),
      glazing(WINDOW.x, WINDOW.height, 1.4),
    ];
    const mechanism = [
      tensioner(supply, threading, hasTape, capstanAngle),
      svg`<g transform="scale(-1 1)">${tensioner(takeUp, threading, hasTape, -capstanAngle)}</g>`,
      wheel(0, FIXED_HEIGHT, 1.2, capstanAngle / 2),
      placed(
        -HUB.offset,
        HUB.height,
        hasTape ? reelArt(supply, hasRing) : wheel(0, 0, 1.65, 0, 'casting'),
      ),
      placed(HUB.offset, HUB.height, reelArt(takeUp, false)),
    ];
    return onFace(this.stand, 0, placed(MIDDLE, 0, mechanism), kept([], head));
  }
}

customElements.define('univac-1103a-uniservo', MetalTapeUnit);
