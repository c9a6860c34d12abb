// The free-standing punch. It takes a whole row of the card at each stroke, twelve to a card.
import { svg } from 'lit';
import type { PunchView } from '../../../machines/core/views.ts';
import { cardOf, columnsOf } from '../../../machines/media/cards/card.ts';
import { clamp, range } from '../../component.ts';
import { CARD_WIDTH } from '../../peripherals/card-art.ts';
import {
  arrivingCard,
  type CardDesign,
  leavingCard,
  machineCard,
  type Motion,
} from '../../peripherals/card-machine.ts';
import { between, stage } from '../../peripherals/card-mechanism.ts';
import { boxOf, grown } from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  glazing,
  kept,
  onFace,
  screw,
  slab,
  stroke,
  wheel,
} from '../../room/shapes.ts';
import {
  cardHood,
  DESCENT,
  HOOD_TOP,
  HOPPER_DEPTH,
  POCKET,
  pocket,
  TRACK,
  windowOf,
} from './card-deck.ts';
import { badge, bench, DEPTH, grille, pilot, roundedDoor } from './livery.ts';

export const PUNCH_WIDTH = 33;
const STATIONS = { read: 23.4, wait: 15.2, dies: 7 };
const POCKETS = { normal: 1.8, select: 11 };
const FLYWHEEL = { x: 26.2, height: 26.6, radius: 3.7 };
const ROWS = 12;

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

function transport({ view, phase, turns, landing }: Motion<PunchView>): Drawing {
  const rowsDone =
    view.phase === null ? 0 : clamp(Math.floor(((phase - 0.2) / 0.55) * ROWS), 0, ROWS);
  // The nines go under the dies first, so the holes appear from the bottom of the card up.
  const card =
    view.passing && cardOf(columnsOf(view.passing).map((holes) => holes & ((1 << rowsDone) - 1)));
  const atDies = between(STATIONS.wait, STATIONS.dies, stage(phase, 0, 0.2));
  return [
    arrivingCard(view.readWait, STATIONS.read, DESCENT, stage(phase, 0.5, 1)),
    machineCard(
      view.punchWait,
      between(STATIONS.read, STATIONS.wait, stage(phase, 0.1, 0.5)),
      TRACK,
    ),
    leavingCard(card, [atDies, TRACK], landing, stage(phase, 0.75, 0.92), stage(phase, 0.8, 1)),
    dieBar(rowsDone),
    [3.6, 16.4, 21.4, 24.6, 29.6].map((x) => wheel(x, TRACK - 2.15, 0.72, -turns * 400, 'brass')),
    flywheel(turns * 396),
    kept([], () => glazing(...windowOf(PUNCH_WIDTH), 0.9)),
  ];
}

export const PUNCH_1005: CardDesign<PunchView> = {
  body: boxOf([0, PUNCH_WIDTH], [0, HOOD_TOP], [0, DEPTH]),
  hopper: { left: STATIONS.read, depth: HOPPER_DEPTH },
  stackers: [
    { label: 'Stacker', suffix: '', left: POCKETS.normal },
    { label: 'Select stacker', suffix: '-select', left: POCKETS.select },
  ],
  pockets: POCKET,
  capacity: 1000,
  closeUp: (stand) => grown(stand.cover([0, PUNCH_WIDTH], [18.5, HOOD_TOP + 9]), 0.6),
  controls: {
    names: /^(power|punch-)/,
    box: boxOf([20, PUNCH_WIDTH], [19, 23]),
    draw: (stand, { lamps }) =>
      onFace(
        stand,
        0,
        pilot('AC', 21.8, 21.2, 'white', lamps.power === 1),
        pilot('DC', 24.5, 21.2, 'white', lamps.power === 1),
        pilot('READY', 27.4, 21.2, 'green', lamps['punch-ready'] === 1),
        pilot('HOPPER', 30.6, 21.2, 'red', lamps['punch-hopper'] === 1),
      ),
  },
  draw(stand) {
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
  },
  drawTransport: transport,
};
