// The free-standing punch. It takes a whole row of the card at each stroke, twelve to a card.
import { nothing, svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PunchView } from '../../../machines/core/views.ts';
import { cardOf, columnsOf } from '../../../machines/media/cards/card.ts';
import { clamp, range } from '../../component.ts';
import { fromFrames } from '../../host/state.ts';
import { CARD_WIDTH } from '../../peripherals/card-art.ts';
import {
  between,
  hopperLoad,
  stackerLoad,
  stackHeight,
  stage,
} from '../../peripherals/card-mechanism.ts';
import { Fixture, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Stand } from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  glazing,
  onFace,
  screw,
  slab,
  stroke,
  wheel,
} from '../../room/shapes.ts';
import {
  arrivingCard,
  cardHood,
  HOOD_TOP,
  HOPPER_DEPTH,
  hopperHandle,
  POCKET,
  pocket,
  pocketHandle,
  TRACK,
  windowOf,
  xs3CardAt,
} from './card-deck.ts';
import { badge, bench, DEPTH, grille, pilot, roundedDoor } from './livery.ts';

export const PUNCH_WIDTH = 33;
const STATIONS = { read: 23.4, wait: 15.2, dies: 7 };
const POCKETS = { normal: 1.8, select: 11 };
const FLYWHEEL = { x: 26.2, height: 26.6, radius: 3.7 };
const CAPACITY = 1000;
const ROWS = 12;

export function punchSpot(stand: Stand): Spot {
  return {
    id: 'punch',
    label: 'Punch',
    unit: 'punch',
    area: stand.cover([0, PUNCH_WIDTH], [0, HOOD_TOP + 4]),
    closeUp: grown(stand.cover([0, PUNCH_WIDTH], [18.5, HOOD_TOP + 9]), 0.6),
    handles: [
      pocketHandle(stand, 'punch', 'Stacker', POCKETS.normal),
      pocketHandle(stand, 'punch-select', 'Select stacker', POCKETS.select),
      hopperHandle(stand, 'punch', STATIONS.read),
    ],
  };
}

function dieBar(rowsDone: number): Drawing {
  const height = TRACK - 1.5 + Math.min(rowsDone, ROWS - 1) * 0.25;
  const x = [STATIONS.dies - 0.35, STATIONS.dies + CARD_WIDTH + 0.35] as const;
  return [
    x.map((at) => slab([at - 0.14, at + 0.14], [TRACK - 2, TRACK + 2.1], 'steel-rod')),
    slab(x, [height - 0.55, height - 0.2], '#000', 0.1, 0.3),
    slab([x[0] - 0.25, x[1] + 0.25], [height - 0.3, height + 0.25], 'steel', 0.12),
    x.map((at) => screw(at, height, 0.15)),
  ];
}

function flywheel(angle: number): Drawing {
  const { x, height, radius } = FLYWHEEL;
  const spokes = range(5).map(
    (spoke) => `M0 0L${2.8 * Math.sin(spoke * 1.2566)} ${2.8 * Math.cos(spoke * 1.2566)}`,
  );
  return [
    svg`<g transform="translate(${x} ${-height}) rotate(${angle % 360})">${stroke(spokes.join(''), '#9c3324', 0.62)}</g>`,
    svg`<circle cx=${x} cy=${-height} r="2.85" fill="none" stroke="url(#steel-rod)" stroke-width=".7"></circle>`,
    wheel(x, height, 0.8, angle, 'brass'),
    disc(x, height, radius, 'glass'),
  ];
}

/** The nines go under the dies first, so the holes appear from the bottom of the card up. */
function passingCard(view: PunchView, phase: number, rowsDone: number): Drawing {
  if (!view.passing) return nothing;
  const card = cardOf(columnsOf(view.passing).map((holes) => holes & ((1 << rowsDone) - 1)));
  const [left, stacked] = view.isSelected
    ? [POCKETS.select, view.selectStacker]
    : [POCKETS.normal, view.stacker];
  const fall = stage(phase, 0.8, 1);
  const across = between(
    between(STATIONS.wait, STATIONS.dies, stage(phase, 0, 0.2)),
    left,
    stage(phase, 0.75, 0.92),
  );
  return xs3CardAt(
    card,
    across,
    between(TRACK, POCKET[0] + 0.5 + stackHeight(stacked, CAPACITY), fall),
    between(1, 0.15, fall),
  );
}

class Punch extends Fixture {
  private readonly state = this.latest(() =>
    fromFrames(({ units, lamps }) => ({
      view: units.punch as PunchView | undefined,
      lit: [lamps.power, lamps['punch-ready'], lamps['punch-hopper']].map((level) => level === 1),
    })),
  );

  protected get extent(): Rect {
    return this.stand.cover([-1, PUNCH_WIDTH + 3], [-1, 53], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, PUNCH_WIDTH], [18, 54], [0, 7]);
  }

  protected drawStill(): Drawing {
    const { stand } = this;
    const { x, height, radius } = FLYWHEEL;
    const front = [
      pocket(POCKETS.normal, 'NORMAL'),
      pocket(POCKETS.select, 'SELECT'),
      [
        disc(x + 0.15, height - 0.2, radius + 0.45, '#000', 0.3),
        disc(x, height, radius + 0.35, 'steel'),
        disc(x, height, radius, 'cavity'),
      ],
      badge([6, 27], 16.9, 'Card Punch'),
      [roundedDoor([1, 16.2], [7.2, 15.8]), roundedDoor([16.8, 32], [7.2, 15.8])],
      [grille([3.4, 13.8], 8.6, 5), grille([19.2, 29.6], 8.6, 5)],
    ];
    return [
      bench(stand, PUNCH_WIDTH),
      onFace(stand, 0, front),
      cardHood(stand, PUNCH_WIDTH, STATIONS.read),
    ];
  }

  protected drawMoving(): Drawing {
    const { stand } = this;
    const { view, lit: [hasPower = false, isReady = false, isEmpty = false] = [] } =
      this.state.value ?? {};
    if (!view) return [];
    const phase = view.phase ?? 1;
    const turns = view.cycles + phase;
    const rowsDone =
      view.phase === null ? 0 : clamp(Math.floor(((phase - 0.2) / 0.55) * ROWS), 0, ROWS);
    const drop = stage(phase, 0.5, 1);
    const mechanism = [
      arrivingCard(view.readWait, STATIONS.read, drop),
      xs3CardAt(
        view.punchWait,
        between(STATIONS.read, STATIONS.wait, stage(phase, 0.1, 0.5)),
        TRACK,
      ),
      passingCard(view, phase, rowsDone),
      dieBar(rowsDone),
      [3.6, 16.4, 21.4, 24.6, 29.6].map((x) => wheel(x, TRACK - 2.15, 0.72, -turns * 400, 'brass')),
      flywheel(turns * 396),
      svg`${guard([], () => glazing(...windowOf(PUNCH_WIDTH), 0.9))}`,
      [pilot('AC', 21.8, 21.2, 'white', hasPower), pilot('DC', 24.5, 21.2, 'white', hasPower)],
      [pilot('READY', 27.4, 21.2, 'green', isReady), pilot('HOPPER', 30.6, 21.2, 'red', isEmpty)],
    ];
    return [
      hopperLoad(stand, STATIONS.read, HOOD_TOP, HOPPER_DEPTH, view.hopper),
      stackerLoad(stand, POCKETS.normal, POCKET[0], view.stacker, CAPACITY),
      stackerLoad(stand, POCKETS.select, POCKET[0], view.selectStacker, CAPACITY),
      onFace(stand, 0, mechanism),
    ];
  }
}

customElements.define('univac-1005-punch', Punch);
