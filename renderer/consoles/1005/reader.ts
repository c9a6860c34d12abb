// The reader built on at the processor's right, and the auxiliary reader with its three stackers.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { NoView, ReaderView } from '../../../machines/core/views.ts';
import { fromFrames } from '../../host/state.ts';
import {
  between,
  hopperLoad,
  stackerLoad,
  stackHeight,
  stage,
} from '../../peripherals/card-mechanism.ts';
import { Fixture, layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Stand } from '../../room/perspective.ts';
import { disc, type Drawing, glazing, onFace, screw, slab, wheel } from '../../room/shapes.ts';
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
import { badge, bench, DEPTH, grille, lensButton, roundedDoor } from './livery.ts';

export const READER_WIDTH = 29;
const WAIT_STATION = 19.2;
const PHOTOCELLS = 16.6;
const POCKETS = [1.8, 10.8, 19.8];
const CAPACITY = 1300;

function stackersOf(unit: string): string[] {
  return unit === 'reader' ? [unit] : [unit, `${unit}-2`, `${unit}-3`];
}

export function readerSpot(stand: Stand, unit: string, label: string): Spot {
  const stackers = stackersOf(unit);
  const nameOf = (index: number): string =>
    stackers.length > 1 ? `Stacker ${index + 1}` : 'Stacker';
  return {
    id: unit,
    label,
    unit,
    area: stand.cover([0, READER_WIDTH], [0, HOOD_TOP + 4]),
    closeUp: grown(
      stand.cover([0, READER_WIDTH], [unit === 'reader' ? 19 : 15.5, HOOD_TOP + 8]),
      0.6,
    ),
    handles: [
      hopperHandle(stand, unit, WAIT_STATION),
      ...stackers.map((name, index) => pocketHandle(stand, name, nameOf(index), POCKETS[index]!)),
    ],
  };
}

function lampHouse(): Drawing {
  return [
    slab([PHOTOCELLS - 0.6, PHOTOCELLS + 1.2], [TRACK - 2.4, TRACK + 1.9], '#000', 0.8, 0.35),
    slab([PHOTOCELLS - 0.85, PHOTOCELLS + 0.85], [TRACK - 2.2, TRACK + 2.1], 'steel-rod', 0.8),
    slab([PHOTOCELLS - 0.13, PHOTOCELLS + 0.13], [TRACK - 1.4, TRACK + 1.4], '#ffe9b0', 0.13),
    disc(PHOTOCELLS, TRACK, 2.2, 'halo-white', 0.55),
    screw(PHOTOCELLS, TRACK - 1.8, 0.12),
  ];
}

class Reader extends Fixture {
  private readonly state = this.latest(() =>
    fromFrames(({ units, switches, nextStep }) => ({
      view: units[this.unit] as ReaderView | undefined,
      diverted: stackersOf(this.unit)
        .slice(1)
        .map((name) => (units[name] as NoView | undefined)?.length ?? 0),
      isDown: switches[`${this.unit}-feed`] === 1,
      isNext: nextStep?.control === `${this.unit}-feed`,
    })),
  );

  private get isBuiltIn(): boolean {
    return this.unit === 'reader';
  }

  protected get extent(): Rect {
    return this.stand.cover([-1, READER_WIDTH + 3], [-1, 53], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, READER_WIDTH], [19, 54], [0, 7]);
  }

  override render(): TemplateResult {
    const { isDown = false, isNext = false } = this.state.value ?? {};
    const feed = {
      control: `${this.unit}-feed`,
      label: 'Auxiliary FEED',
      legend: 'FEED',
      colour: 'white',
      isLit: false,
      isDown,
      isNext,
    } as const;
    const button = layer(
      this.stand.cover([22, READER_WIDTH], [15, 20]),
      onFace(this.stand, 0, lensButton(feed, [23.8, 27.6], [16.7, 18.5])),
      'controls',
    );
    return html`${super.render()}${this.isBuiltIn ? nothing : button}`;
  }

  protected drawStill(): Drawing {
    const { stand } = this;
    const front = this.isBuiltIn
      ? [
          pocket(POCKETS[0]!, 'STACKER'),
          roundedDoor([11.2, 28], [7.2, 30.6]),
          grille([14, 25.2], 9.4, 7),
          roundedDoor([0.6, 10.4], [7.2, 18.6]),
        ]
      : [
          POCKETS.map((left, index) => pocket(left, String(index + 1))),
          badge([1.4, 22], 16.95, 'Auxiliary'),
          roundedDoor([1, 28], [7.2, 15.8]),
          grille([4, 25], 8.6, 5),
        ];
    return [
      this.isBuiltIn ? nothing : bench(stand, READER_WIDTH),
      onFace(stand, 0, front),
      cardHood(stand, READER_WIDTH, WAIT_STATION),
    ];
  }

  protected drawMoving(): Drawing {
    const { stand } = this;
    const { view, diverted = [] } = this.state.value ?? {};
    if (!view) return [];
    const phase = view.phase ?? 1;
    const fall = stage(phase, 0.7, 1);
    const drop = stage(phase, 0.4, 1);
    const landing = POCKET[0] + 0.5 + stackHeight(view.stacker, CAPACITY);
    const mechanism = [
      arrivingCard(view.waiting, WAIT_STATION, drop),
      xs3CardAt(
        view.passing,
        between(WAIT_STATION, POCKETS[0]!, stage(phase, 0, 0.75)),
        between(TRACK, landing, fall),
        between(1, 0.15, fall),
      ),
      [3.4, 7, 10.6, 14.2, 19.6, 25.6].map((x) =>
        wheel(x, TRACK - 2.15, 0.72, -(view.cycles + phase) * 700, 'brass'),
      ),
      svg`${guard([], () => [lampHouse(), glazing(...windowOf(READER_WIDTH), 0.9)])}`,
    ];
    return [
      hopperLoad(stand, WAIT_STATION, HOOD_TOP, HOPPER_DEPTH, view.hopper),
      [view.stacker, ...diverted].map((cards, index) =>
        stackerLoad(stand, POCKETS[index]!, POCKET[0], cards, CAPACITY),
      ),
      onFace(stand, 0, mechanism),
    ];
  }
}

customElements.define('univac-1005-reader', Reader);
