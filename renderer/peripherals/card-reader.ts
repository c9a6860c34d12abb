// A card drops from the hopper to the wait station, crosses the photocells, and tips into the stacker.
import type { ReaderView } from '../../machines/core/views.ts';
import { boxOf, grown, type Span, span } from '../room/perspective.ts';
import {
  cabinet,
  disc,
  door,
  type Drawing,
  glazing,
  handle,
  kept,
  legend,
  louvres,
  nameplate,
  onFace,
  recess,
  screw,
  slab,
  wheel,
} from '../room/shapes.ts';
import { CARD_WIDTH } from './card-art.ts';
import { arrivingCard, type CardDesign, leavingCard } from './card-machine.ts';
import {
  belt,
  cardBed,
  cardStack,
  deflector,
  HOPPER_HEIGHT,
  hopperFrame,
  stackerPocket,
  stage,
} from './card-mechanism.ts';

export const READER_WIDTH = 37;
const HEIGHT = 38;
const DEPTH = 21.5;
const WINDOW = { x: span(1.4, 35.6), height: span(28.6, 35.6) };
const TRACK = 32.9;
const WAIT_STATION = 26.4;
const PHOTOCELLS = 22.6;
const HOPPER_DEPTH = 2.5;
const STACKER = { left: 2.6, height: span(16.2, 28.2), capacity: 1500 };

function readStation(): Drawing {
  const x: Span = [PHOTOCELLS - 0.75, PHOTOCELLS + 0.75];
  return [
    slab([x[0] + 0.2, x[1] + 0.35], [TRACK - 2.3, TRACK + 1.9], '#000', 0.2, 0.35),
    slab(x, [TRACK - 2.1, TRACK + 2.2], 'charcoal', 0.2),
    slab([PHOTOCELLS - 0.1, PHOTOCELLS + 0.1], [TRACK - 1.45, TRACK + 1.45], '#ffe9b0', 0.1),
    disc(PHOTOCELLS, TRACK, 2, 'halo-white', 0.5),
    [TRACK - 1.8, TRACK + 1.85].map((height) => screw(PHOTOCELLS, height, 0.12)),
  ];
}

export const SERIAL_READER: CardDesign<ReaderView> = {
  body: boxOf([0, READER_WIDTH], [0, HEIGHT], [0, DEPTH]),
  hopper: { left: WAIT_STATION, depth: HOPPER_DEPTH },
  stackers: [{ label: 'Stacker', suffix: '', left: STACKER.left }],
  pockets: STACKER.height,
  capacity: STACKER.capacity,
  closeUp: (stand) =>
    grown(stand.cover([0, READER_WIDTH], [15.5, HEIGHT + HOPPER_HEIGHT - 2]), 0.5),
  draw(stand) {
    const front = [
      door([0, READER_WIDTH], [27.4, 36.5]),
      door([0, 12.6], [3, 27.4]),
      door([12.6, 24.8], [3, 24.6]),
      door([24.8, READER_WIDTH], [3, 24.6]),
      door([12.6, READER_WIDTH], [24.6, 27.4], 'charcoal'),
      nameplate([15.2, 34.4], 25.4, 'READER'),
      [23.7, 25.9].map((x) => handle(x, [17, 22])),
      louvres([2.4, 10.2], 5.5, 7),
      louvres([15, 22.4], 5.5, 7),
      louvres([27.2, 34.6], 5.5, 7),
      stackerPocket(STACKER.left, STACKER.height, 'STACKER'),
      recess(WINDOW.x, WINDOW.height, 'lit-cavity'),
      deflector(STACKER.left, TRACK),
      cardBed([11, 35], TRACK),
      [12, 17.4, 34.6].map((x) => screw(x, 29.2)),
      legend('WAIT', WAIT_STATION + CARD_WIDTH / 2, 34.95, 0.42),
      legend('READ', PHOTOCELLS - 2, 34.95, 0.42),
    ];
    return [
      cabinet(stand, READER_WIDTH, HEIGHT, DEPTH),
      onFace(stand, 0, front),
      cardStack(stand, 6, HEIGHT, 1.6, 9),
      hopperFrame(stand, WAIT_STATION, HEIGHT, HOPPER_DEPTH),
    ];
  },
  drawTransport: ({ view, phase, turns, landing }) => [
    belt([13.4, 19.6], 29.65, 0.72, -turns * 9.7),
    belt([21.6, 32.4], 29.65, 0.72, -turns * 9.7),
    arrivingCard(view.waiting, WAIT_STATION, [35.4, TRACK], stage(phase, 0.4, 1)),
    leavingCard(
      view.passing,
      [WAIT_STATION, TRACK],
      landing,
      stage(phase, 0, 0.8),
      stage(phase, 0.74, 1),
    ),
    [12.2, 16.4, 20.6, 24.8].map((x) => wheel(x, TRACK - 1.55, 0.5, turns * 1115.5)),
    kept([], () => [readStation(), glazing(WINDOW.x, WINDOW.height)]),
  ],
};
