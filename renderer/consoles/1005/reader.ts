// The reader built on at the processor's right, and the auxiliary reader with its three stackers.
import type { ReaderView } from '../../../machines/core/views.ts';
import { arrivingCard, type CardDesign, leavingCard } from '../../peripherals/card-machine.ts';
import { stage } from '../../peripherals/card-mechanism.ts';
import type { Readings } from '../../peripherals/mechanism.ts';
import { boxOf, grown, type Stand } from '../../room/perspective.ts';
import {
  disc,
  type Drawing,
  glazing,
  kept,
  onFace,
  screw,
  slab,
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
import { badge, bench, DEPTH, grille, lensButton, roundedDoor } from './livery.ts';

export const READER_WIDTH = 29;
const WAIT_STATION = 19.2;
const PHOTOCELLS = 16.6;
const POCKETS = [1.8, 10.8, 19.8];

function lampHouse(): Drawing {
  return [
    slab([PHOTOCELLS - 0.6, PHOTOCELLS + 1.2], [TRACK - 2.4, TRACK + 1.9], '#000', 0.8, 0.35),
    slab([PHOTOCELLS - 0.85, PHOTOCELLS + 0.85], [TRACK - 2.2, TRACK + 2.1], 'steel-rod', 0.8),
    slab([PHOTOCELLS - 0.13, PHOTOCELLS + 0.13], [TRACK - 1.4, TRACK + 1.4], '#ffe9b0', 0.13),
    disc(PHOTOCELLS, TRACK, 2.2, 'halo-white', 0.55),
    screw(PHOTOCELLS, TRACK - 1.8, 0.12),
  ];
}

export const READER_1005: CardDesign<ReaderView> = {
  body: boxOf([0, READER_WIDTH], [0, HOOD_TOP], [0, DEPTH]),
  hopper: { left: WAIT_STATION, depth: HOPPER_DEPTH },
  stackers: [{ label: 'Stacker', suffix: '', left: POCKETS[0]! }],
  pockets: POCKET,
  capacity: 1300,
  closeUp: (stand) => grown(stand.cover([0, READER_WIDTH], [19, HOOD_TOP + 8]), 0.6),
  draw: (stand) => [
    onFace(
      stand,
      0,
      pocket(POCKETS[0]!, 'STACKER'),
      roundedDoor([11.2, 28], [7.2, 30.6]),
      grille([14, 25.2], 9.4, 7),
      roundedDoor([0.6, 10.4], [7.2, 18.6]),
    ),
    cardHood(stand, READER_WIDTH, WAIT_STATION),
  ],
  drawTransport: ({ view, phase, turns, landing }) => [
    arrivingCard(view.waiting, WAIT_STATION, DESCENT, stage(phase, 0.4, 1)),
    leavingCard(
      view.passing,
      [WAIT_STATION, TRACK],
      landing,
      stage(phase, 0, 0.75),
      stage(phase, 0.7, 1),
    ),
    [3.4, 7, 10.6, 14.2, 19.6, 25.6].map((x) =>
      wheel(x, TRACK - 2.15, 0.72, -turns * 700, 'brass'),
    ),
    kept([], () => [lampHouse(), glazing(...windowOf(READER_WIDTH), 0.9)]),
  ],
};

function feedButton(stand: Stand, { switches, next }: Readings): Drawing {
  const control = 'auxiliary-feed';
  const state = { isLit: false, isDown: switches[control] === 1, isNext: next === control };
  const feed = { control, label: 'Auxiliary FEED', legend: 'FEED', colour: 'white' } as const;
  return onFace(stand, 0, lensButton({ ...feed, ...state }, [23.8, 27.6], [16.7, 18.5]));
}

export const AUXILIARY_READER: CardDesign<ReaderView> = {
  ...READER_1005,
  stackers: POCKETS.map((left, index) => ({
    label: `Stacker ${index + 1}`,
    suffix: index ? `-${index + 1}` : '',
    left,
  })),
  closeUp: (stand) => grown(stand.cover([0, READER_WIDTH], [15.5, HOOD_TOP + 8]), 0.6),
  controls: {
    names: /^auxiliary-feed$/,
    box: boxOf([22, READER_WIDTH], [15, 20]),
    draw: feedButton,
  },
  draw: (stand) => [
    bench(stand, READER_WIDTH),
    onFace(
      stand,
      0,
      POCKETS.map((left, index) => pocket(left, String(index + 1))),
      badge([1.4, 22], 16.95, 'Auxiliary'),
      roundedDoor([1, 28], [7.2, 15.8]),
      grille([4, 25], 8.6, 5),
    ),
    cardHood(stand, READER_WIDTH, WAIT_STATION),
  ],
};
