// A card drops from the hopper to the wait station, crosses the photocells, and tips into the stacker.
import { svg } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { ReaderView } from '../../machines/core/views.ts';
import { unitView$ } from '../host/state.ts';
import { Fixture, type Spot } from '../room/fixture.ts';
import { grown, type Rect, type Span, type Stand } from '../room/perspective.ts';
import {
  cabinet,
  disc,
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
  wheel,
} from '../room/shapes.ts';
import { CARD_WIDTH, cardAt } from './card-art.ts';
import {
  belt,
  between,
  cardBed,
  cardStack,
  deflector,
  HOPPER_HEIGHT,
  hopperFrame,
  hopperLoad,
  stackerLoad,
  stackerPocket,
  stackHeight,
  stage,
} from './card-mechanism.ts';

export const READER_WIDTH = 37;
const HEIGHT = 38;
const DEPTH = 21.5;
const WINDOW = { x: [1.4, 35.6] as Span, height: [28.6, 35.6] as Span };
const TRACK = 32.9;
const WAIT_STATION = 26.4;
const PHOTOCELLS = 22.6;
const HOPPER_DEPTH = 2.5;
const STACKER = { left: 2.6, height: [16.2, 28.2] as Span, capacity: 1500 };

export function readerSpot(stand: Stand, unit: string): Spot {
  const hopper = stand.cover(
    [WAIT_STATION - 0.5, WAIT_STATION + 8],
    [HEIGHT, HEIGHT + HOPPER_HEIGHT],
    [2, 6],
  );
  const stacker = stand.cover([STACKER.left, STACKER.left + CARD_WIDTH], STACKER.height);
  return {
    id: unit,
    label: 'Reader',
    unit,
    area: stand.cover([0, READER_WIDTH], [0, HEIGHT + 4]),
    closeUp: grown(stand.cover([0, READER_WIDTH], [15.5, HEIGHT + HOPPER_HEIGHT - 2]), 0.5),
    handles: [
      { label: 'Hopper', unit, side: 'input', area: hopper },
      { label: 'Stacker', unit, side: 'output', area: stacker },
    ],
  };
}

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

class CardReader extends Fixture {
  private readonly view = this.latest(() => unitView$<ReaderView>(this.unit));

  protected get extent(): Rect {
    return this.stand.cover([-1, READER_WIDTH + 1], [-1, 50], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, READER_WIDTH], [15, 52], [0, 7]);
  }

  protected drawStill(): Drawing {
    const { stand } = this;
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
  }

  protected drawMoving(): Drawing {
    const { stand } = this;
    const view = this.view.value;
    if (!view) return [];
    const phase = view.phase ?? 1;
    const travel = (view.cycles + phase) * 9.7;
    const fall = stage(phase, 0.74, 1);
    const landing = STACKER.height[0] + 0.5 + stackHeight(view.stacker, STACKER.capacity);
    const drop = stage(phase, 0.4, 1);
    const mechanism = [
      belt([13.4, 19.6], 29.65, 0.72, -travel),
      belt([21.6, 32.4], 29.65, 0.72, -travel),
      cardAt(
        drop > 0 ? view.waiting : null,
        WAIT_STATION,
        between(35.4, TRACK, drop),
        Math.max(0.05, drop),
      ),
      cardAt(
        view.passing,
        between(WAIT_STATION, STACKER.left, stage(phase, 0, 0.8)),
        between(TRACK, landing, fall),
        between(1, 0.15, fall),
      ),
      [12.2, 16.4, 20.6, 24.8].map((x) => wheel(x, TRACK - 1.55, 0.5, travel * 115)),
      svg`${guard([], () => [readStation(), glazing(WINDOW.x, WINDOW.height)])}`,
    ];
    return [
      hopperLoad(stand, WAIT_STATION, HEIGHT, HOPPER_DEPTH, view.hopper),
      stackerLoad(stand, STACKER.left, STACKER.height[0], view.stacker, STACKER.capacity),
      onFace(stand, 0, mechanism),
    ];
  }
}

customElements.define('univac-card-reader', CardReader);
