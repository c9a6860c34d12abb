// The card unit: the punch channel on the left and the read channel on the right, behind glass.
import { html, svg, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PunchView, ReaderView } from '../../../machines/core/views.ts';
import type { Card } from '../../../machines/media/cards/card.ts';
import { fromFrames } from '../../host/state.ts';
import { CARD_WIDTH, cardAt } from '../../peripherals/card-art.ts';
import {
  HOPPER_HEIGHT,
  hopperFrame,
  hopperLoad,
  stackerLoad,
  stackerPocket,
  stage,
} from '../../peripherals/card-mechanism.ts';
import { clipped } from '../../peripherals/paper-path.ts';
import { Fixture, layer, type Spot } from '../../room/fixture.ts';
import { grown, type Rect, type Span, type Stand } from '../../room/perspective.ts';
import {
  door,
  type Drawing,
  glazing,
  inset,
  louvres,
  onFace,
  recess,
  slab,
  wheel,
} from '../../room/shapes.ts';
import { trim } from '../../room/shells.ts';
import { button, caption, jewel, placed, toggle } from './fittings.ts';
import { badge, greyCabinet } from './livery.ts';

export const CARD_UNIT_WIDTH = 28;
const HEIGHT = 44;
const DEPTH = 22;
const HOPPER_DEPTH = 3;
const CHANNELS = { punch: 2.4, reader: 18.2 } as const;
const WINDOW: Span = [28.4, 40.4];
const POCKET: Span = [17, 26.4];
const STATION_PITCH = 3.9;
const CAPACITY = 1200;
const SWITCHES = {
  'pick-punch': 'PICK/PUNCH',
  'pick-read': 'PICK/READ',
  standby: 'STANDBY',
  'field-3-out': 'FIELD III/OUT',
  interrupt: 'INTERRUPT',
};
const FAULTS = {
  'no-information': 'NO INFO.',
  'no-card-in-punch': 'NO CARD/PUNCH',
  'no-card-in-reader': 'NO CARD/READER',
};

function channelX(left: number): Span {
  return inset([left, left + CARD_WIDTH], -1);
}

export function cardUnitSpots(stand: Stand): Spot[] {
  return (['reader', 'punch'] as const).map((unit) => {
    const x = channelX(CHANNELS[unit]);
    return {
      id: unit,
      label: `Card ${unit}`,
      unit,
      area: stand.cover(x, [3, HEIGHT + 4]),
      closeUp: grown(stand.cover([0, CARD_UNIT_WIDTH], [POCKET[0] - 1, HEIGHT + 8]), 0.5),
      handles: [
        {
          label: 'Hopper',
          unit,
          side: 'input',
          area: stand.cover(x, [HEIGHT, HEIGHT + HOPPER_HEIGHT], [2, 6]),
        },
        { label: 'Stacker', unit, side: 'output', area: stand.cover(x, POCKET) },
      ],
    };
  });
}

/** Each card comes down one station in a cycle, past the brushes or the dies. */
function channel(
  left: number,
  cards: readonly (Card | null)[],
  turns: number,
  phase: number,
): Drawing {
  const x = channelX(left);
  const heightOf = (station: number): number =>
    WINDOW[1] - 2 - (station - 1 + stage(phase, 0, 1)) * STATION_PITCH;
  const crossbar = WINDOW[1] - 4.1;
  return [
    clipped(
      x,
      WINDOW,
      cards.map((card, station) => cardAt(card, left, heightOf(station), 1)),
    ),
    [crossbar, crossbar - STATION_PITCH].map((height) => [
      slab(x, [height - 0.22, height + 0.22], 'steel'),
      [x[0] + 0.5, x[1] - 0.5].map((at) => wheel(at, height, 0.48, (turns + phase) * 470, 'brass')),
    ]),
    svg`${guard([], () => glazing(x, WINDOW, 0.6))}`,
  ];
}

class CardUnit extends Fixture {
  private readonly views = this.latest(() =>
    fromFrames(({ units }) => ({
      reader: units.reader as ReaderView | undefined,
      punch: units.punch as PunchView | undefined,
    })),
  );
  private readonly panel = this.latest(() =>
    fromFrames(({ switches, lamps }) => ({
      positions: [...Object.keys(SWITCHES), 'start'].map((name) => switches[`card-${name}`] ?? 0),
      faults: Object.keys(FAULTS).map((name) => lamps[`fault-${name}`] === 1),
    })),
  );

  protected get extent(): Rect {
    return this.stand.cover([-1, CARD_UNIT_WIDTH + 3], [-1, HEIGHT + 11], [-1, DEPTH]);
  }

  protected get movingExtent(): Rect {
    return this.stand.cover([0, CARD_UNIT_WIDTH], [POCKET[0] - 1, HEIGHT + 12], [0, 7]);
  }

  override render(): TemplateResult {
    const controls = (): TemplateResult =>
      layer(
        this.stand.cover([10, 18], [17, 41]),
        onFace(this.stand, 0, this.drawControls()),
        'controls',
      );
    return html`${super.render()}${guard([this.panel.value], controls)}`;
  }

  protected drawStill(): Drawing {
    const { stand } = this;
    const x: Span = [0, CARD_UNIT_WIDTH];
    const front = [
      Object.values(CHANNELS).map((left) => [
        recess(channelX(left), WINDOW, 'lit-cavity'),
        stackerPocket(left, POCKET, ''),
      ]),
      slab([11.4, 16.6], [POCKET[0], WINDOW[1]], 'ebony', 0.5),
      badge([7, 21], 41.6, 'CARD UNIT'),
      trim(x, 15.2),
      door([1, 27], [3.6, 14.4], 'gunmetal'),
      louvres([4, 24], 6, 9),
    ];
    return [
      greyCabinet(stand, x, HEIGHT, DEPTH, 1.6),
      onFace(stand, 0, front),
      Object.values(CHANNELS).map((left) => hopperFrame(stand, left, HEIGHT, HOPPER_DEPTH)),
    ];
  }

  protected drawMoving(): Drawing {
    const { reader, punch } = this.views.value ?? {};
    if (!reader || !punch) return [];
    const draw = (left: number, view: ReaderView | PunchView, cards: (Card | null)[]): Drawing => [
      hopperLoad(this.stand, left, HEIGHT, HOPPER_DEPTH, view.hopper),
      stackerLoad(this.stand, left, POCKET[0], view.stacker, CAPACITY),
      onFace(this.stand, 0, channel(left, cards, view.cycles, view.phase ?? 1)),
    ];
    return [
      draw(CHANNELS.punch, punch, [punch.readWait, punch.punchWait, punch.passing]),
      draw(CHANNELS.reader, reader, [reader.waiting, reader.passing]),
    ];
  }

  private drawControls(): Drawing {
    const { positions = [], faults = [] } = this.panel.value ?? {};
    const place = (index: number, ...parts: Drawing[]): Drawing =>
      placed(12.8 + (index % 2) * 2.4, 38.8 - Math.floor(index / 2) * 3.1, parts);
    const labelOf = (text: string): string => `Card unit ${text.replace('/', ' ')}`;
    return [
      Object.entries(SWITCHES).map(([name, text], index) =>
        place(
          index,
          caption(text),
          toggle({
            control: `card-${name}`,
            label: labelOf(text),
            position: positions[index] ?? 0,
          }),
        ),
      ),
      place(
        5,
        caption('START'),
        button({ control: 'card-start', label: labelOf('START') }, positions[5] === 1),
      ),
      Object.values(FAULTS).map((text, index) =>
        placed(
          14,
          28 - index * 3.6,
          caption(text),
          jewel(labelOf(text), 'red', faults[index] ?? false),
        ),
      ),
    ];
  }
}

customElements.define('univac-1103a-card-unit', CardUnit);
