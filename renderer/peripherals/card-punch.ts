// Cards wait at two stations, step through the dies a column at a time, and fall into a stacker.
import type { PunchView } from '../../machines/core/views.ts';
import { cardOf, columnsOf } from '../../machines/media/cards/card.ts';
import { clamp, range, scatter } from '../component.ts';
import { boxOf, grown, span } from '../room/perspective.ts';
import {
  cabinet,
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
  stroke,
  wheel,
} from '../room/shapes.ts';
import { CARD_WIDTH, columnCentre } from './card-art.ts';
import {
  arrivingCard,
  type CardDesign,
  leavingCard,
  machineCard,
  type Motion,
} from './card-machine.ts';
import {
  belt,
  between,
  cardBed,
  deflector,
  HOPPER_HEIGHT,
  hopperFrame,
  stackerPocket,
  stage,
} from './card-mechanism.ts';

export const PUNCH_WIDTH = 40;
const HEIGHT = 38;
const DEPTH = 21.5;
const WINDOW = { x: span(1.4, 38.6), height: span(28.6, 35.6) };
const TRACK = 32.9;
const READ_WAIT = 30.4;
const PUNCH_WAIT = 22.3;
const DIES = 21.4;
const HOPPER_DEPTH = 2.5;
const STACKERS = { normal: 2.2, select: 11.4, height: span(20.4, 28.2), capacity: 850 };
const CHAD_WINDOW = { x: span(3, 8.8), height: span(11.5, 16.5) };
/** Feeding a card takes as long as punching this many columns. */
const FEED_IN_COLUMNS = 48;

function dieBlock(stroking: number): Drawing {
  const pins = range(12).map(
    (row) => `M${DIES - 0.25 - stroking * scatter(row) * 0.2} ${-TRACK - 1.375 + row * 0.25}h.5`,
  );
  return [
    slab([DIES - 0.4, DIES + 1], [TRACK - 2.3, TRACK + 2], '#000', 0.15, 0.35),
    slab([DIES - 0.65, DIES + 0.65], [TRACK - 2.1, TRACK + 2.3], 'steel-rod', 0.15),
    stroke(pins.join(''), '#232429', 0.1),
    [TRACK - 1.8, TRACK + 1.9].map((height) => screw(DIES, height, 0.15)),
  ];
}

function chad(cardsPunched: number): Drawing {
  const [left, right] = CHAD_WINDOW.x;
  const level = Math.min(3.6, 0.5 + Math.sqrt(cardsPunched) * 0.08);
  const chip = (index: number): string => {
    const across = scatter(index);
    const heap = level * (1 - 1.6 * (across - 0.5) ** 2) * Math.sqrt(scatter(index + 0.3));
    return `M${(left + 0.2 + across * (right - left - 0.5)).toFixed(2)} ${(-CHAD_WINDOW.height[0] - 0.1 - heap).toFixed(2)}l.1 ${(scatter(-index) * 0.12 - 0.06).toFixed(2)}`;
  };
  return stroke(
    range(Math.round(level * 420))
      .map(chip)
      .join(''),
    '#dccfa6',
    0.06,
  );
}

function transport({ view, phase, turns, landing }: Motion<PunchView>): Drawing {
  const elapsed = phase * (FEED_IN_COLUMNS + view.columns);
  const punched = clamp(Math.floor(elapsed - FEED_IN_COLUMNS / 6), 0, view.columns);
  const eject = clamp(
    (elapsed - FEED_IN_COLUMNS / 6 - view.columns) / (FEED_IN_COLUMNS * (5 / 6)),
    0,
    1,
  );
  const travel = turns * 11.3;
  // Only the columns that have been under the dies have their holes yet.
  const card =
    view.passing && eject === 0 ? cardOf(columnsOf(view.passing).slice(0, punched)) : view.passing;
  const atDies = between(
    PUNCH_WAIT,
    DIES - columnCentre(punched) / 1000,
    stage(elapsed, 0, FEED_IN_COLUMNS / 6),
  );
  return [
    belt([12.4, 19], 29.65, 0.72, -travel),
    belt([21.2, 27.6], 29.65, 0.72, -travel * 0.6),
    belt([29.8, 36.6], 29.65, 0.72, -travel),
    arrivingCard(view.readWait, READ_WAIT, [35.4, TRACK], stage(eject, 0.45, 1)),
    machineCard(view.punchWait, between(READ_WAIT, PUNCH_WAIT, stage(eject, 0.15, 0.7)), TRACK),
    leavingCard(card, [atDies, TRACK], landing, stage(eject, 0, 0.7), stage(eject, 0.6, 1)),
    [11.4, 15.4, 19.4, 30].map((x) => wheel(x, TRACK - 1.55, 0.5, travel * 115)),
    dieBlock(punched > 0 && eject === 0 ? punched % 2 : 0),
    kept([Math.floor(view.cycles / 5)], () => chad(view.cycles)),
    kept([], () => [glazing(WINDOW.x, WINDOW.height), glazing(CHAD_WINDOW.x, CHAD_WINDOW.height)]),
  ];
}

export const SERIAL_PUNCH: CardDesign<PunchView> = {
  body: boxOf([0, PUNCH_WIDTH], [0, HEIGHT], [0, DEPTH]),
  hopper: { left: READ_WAIT, depth: HOPPER_DEPTH },
  stackers: [
    { label: 'Stacker', suffix: '', left: STACKERS.normal },
    { label: 'Select stacker', suffix: '-select', left: STACKERS.select },
  ],
  pockets: STACKERS.height,
  capacity: STACKERS.capacity,
  closeUp: (stand) => grown(stand.cover([0, PUNCH_WIDTH], [18, HEIGHT + HOPPER_HEIGHT + 1]), 1),
  draw(stand) {
    const front = [
      door([0, PUNCH_WIDTH], [27.4, 36.5]),
      door([0, 20.8], [3, 27.4]),
      door([20.8, PUNCH_WIDTH], [3, 24.6]),
      door([20.8, PUNCH_WIDTH], [24.6, 27.4], 'charcoal'),
      nameplate([21.9, 38.9], 25.45, 'PUNCH'),
      handle(22, [17, 22]),
      handle(19.6, [12, 17]),
      louvres([2.4, 18.4], 5.5, 5),
      louvres([23.6, 37.6], 5.5, 7),
      stackerPocket(STACKERS.normal, STACKERS.height, 'NORMAL'),
      stackerPocket(STACKERS.select, STACKERS.height, 'SELECT'),
      recess(CHAD_WINDOW.x, CHAD_WINDOW.height),
      legend('CHIP BOX', 5.9, 10.4, 0.5, '#3a3540'),
      recess(WINDOW.x, WINDOW.height, 'lit-cavity'),
      deflector(STACKERS.normal, TRACK),
      cardBed([10.4, 38.3], TRACK),
      legend('READY', READ_WAIT + CARD_WIDTH / 2, 34.95, 0.42),
      legend('WAIT', PUNCH_WAIT + CARD_WIDTH / 2, 34.95, 0.42),
    ];
    return [
      cabinet(stand, PUNCH_WIDTH, HEIGHT, DEPTH),
      onFace(stand, 0, front),
      hopperFrame(stand, READ_WAIT, HEIGHT, HOPPER_DEPTH),
    ];
  },
  drawTransport: transport,
};
