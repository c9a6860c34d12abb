// Cards wait at two stations, step through the dies a column at a time, and fall into a stacker.
import { nothing, svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PunchView } from '../../machines/core/views.ts';
import { cardOf, columnsOf } from '../../machines/media/cards/card.ts';
import { clamp, range, scatter } from '../component.ts';
import { unitView$ } from '../host/state.ts';
import { Fixture, type Spot } from '../room/fixture.ts';
import { grown, type Rect, type Span, type Stand } from '../room/perspective.ts';
import {
  cabinet,
  door,
  type Drawing,
  glazing,
  handle,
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
import { CARD_WIDTH, cardAt, columnCentre } from './card-art.ts';
import {
  belt,
  between,
  cardBed,
  deflector,
  HOPPER_HEIGHT,
  hopperFrame,
  hopperLoad,
  stackerLoad,
  stackerPocket,
  stackHeight,
  stage,
} from './card-mechanism.ts';

export const PUNCH_WIDTH = 40;
const HEIGHT = 38;
const DEPTH = 21.5;
const WINDOW = { x: [1.4, 38.6] as Span, height: [28.6, 35.6] as Span };
const TRACK = 32.9;
const READ_WAIT = 30.4;
const PUNCH_WAIT = 22.3;
const DIES = 21.4;
const HOPPER_DEPTH = 2.5;
const STACKERS = { normal: 2.2, select: 11.4, height: [20.4, 28.2] as Span, capacity: 850 };
const CHAD_WINDOW = { x: [3, 8.8] as Span, height: [11.5, 16.5] as Span };
/** Feeding a card takes as long as punching this many columns. */
const FEED_IN_COLUMNS = 48;

export function punchSpot(stand: Stand, unit: string): Spot {
  const pocket = (left: number): Rect => stand.cover([left, left + CARD_WIDTH], STACKERS.height);
  const hopper = stand.cover(
    [READ_WAIT - 0.5, READ_WAIT + 8],
    [HEIGHT, HEIGHT + HOPPER_HEIGHT],
    [2, 6],
  );
  return {
    id: unit,
    label: 'Punch',
    unit,
    area: stand.cover([0, PUNCH_WIDTH], [0, HEIGHT + 4]),
    closeUp: grown(stand.cover([0, PUNCH_WIDTH], [18, HEIGHT + HOPPER_HEIGHT + 1]), 1),
    handles: [
      { label: 'Stacker', unit, side: 'output', area: pocket(STACKERS.normal) },
      {
        label: 'Select stacker',
        unit: `${unit}-select`,
        side: 'output',
        area: pocket(STACKERS.select),
      },
      { label: 'Hopper', unit, side: 'input', area: hopper },
    ],
  };
}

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

class CardPunch extends Fixture {
  private readonly view = this.latest(() => unitView$<PunchView>(this.unit));

  protected get extent(): Rect {
    return this.stand.cover([-1, PUNCH_WIDTH + 1], [-1, 50], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, PUNCH_WIDTH], [10, 52], [0, 7]);
  }

  protected drawStill(): Drawing {
    const { stand } = this;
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
  }

  protected drawMoving(): Drawing {
    const { stand } = this;
    const view = this.view.value;
    if (!view) return [];
    const phase = view.phase ?? 1;
    const elapsed = phase * (FEED_IN_COLUMNS + view.columns);
    const punched = clamp(Math.floor(elapsed - FEED_IN_COLUMNS / 6), 0, view.columns);
    const eject = clamp(
      (elapsed - FEED_IN_COLUMNS / 6 - view.columns) / (FEED_IN_COLUMNS * (5 / 6)),
      0,
      1,
    );
    const travel = (view.cycles + phase) * 11.3;
    const drop = stage(eject, 0.45, 1);
    const mechanism = [
      belt([12.4, 19], 29.65, 0.72, -travel),
      belt([21.2, 27.6], 29.65, 0.72, -travel * 0.6),
      belt([29.8, 36.6], 29.65, 0.72, -travel),
      cardAt(
        drop > 0 ? view.readWait : null,
        READ_WAIT,
        between(35.4, TRACK, drop),
        Math.max(0.05, drop),
      ),
      cardAt(view.punchWait, between(READ_WAIT, PUNCH_WAIT, stage(eject, 0.15, 0.7)), TRACK),
      this.drawPassing(view, elapsed, punched, eject),
      [11.4, 15.4, 19.4, 30].map((x) => wheel(x, TRACK - 1.55, 0.5, travel * 115)),
      dieBlock(punched > 0 && eject === 0 ? punched % 2 : 0),
      svg`${guard([Math.floor(view.cycles / 5)], () => chad(view.cycles))}`,
      svg`${guard([], () => [glazing(WINDOW.x, WINDOW.height), glazing(CHAD_WINDOW.x, CHAD_WINDOW.height)])}`,
    ];
    return [
      hopperLoad(stand, READ_WAIT, HEIGHT, HOPPER_DEPTH, view.hopper),
      stackerLoad(stand, STACKERS.normal, STACKERS.height[0], view.stacker, STACKERS.capacity),
      stackerLoad(
        stand,
        STACKERS.select,
        STACKERS.height[0],
        view.selectStacker,
        STACKERS.capacity,
      ),
      onFace(stand, 0, mechanism),
    ];
  }

  /** Only the columns that have been under the dies have their holes yet. */
  private drawPassing(view: PunchView, elapsed: number, punched: number, eject: number): Drawing {
    if (!view.passing) return nothing;
    const card = eject > 0 ? view.passing : cardOf(columnsOf(view.passing).slice(0, punched));
    const atDies = between(
      PUNCH_WAIT,
      DIES - columnCentre(punched) / 1000,
      stage(elapsed, 0, FEED_IN_COLUMNS / 6),
    );
    const [pocket, stacked] = view.isSelected
      ? [STACKERS.select, view.selectStacker]
      : [STACKERS.normal, view.stacker];
    const fall = stage(eject, 0.6, 1);
    const landing = STACKERS.height[0] + 0.5 + stackHeight(stacked, STACKERS.capacity);
    return cardAt(
      card,
      between(atDies, pocket, stage(eject, 0, 0.7)),
      between(TRACK, landing, fall),
      between(1, 0.15, fall),
    );
  }
}

customElements.define('univac-card-punch', CardPunch);
