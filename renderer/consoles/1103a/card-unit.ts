// The card unit: the punch channel on the left and the read channel on the right, behind glass.
import type { TemplateResult } from 'lit';
import type { PunchView, ReaderView } from '../../../machines/core/views.ts';
import type { Card } from '../../../machines/media/cards/card.ts';
import { CARD_WIDTH } from '../../peripherals/card-art.ts';
import { type CardDesign, machineCard } from '../../peripherals/card-machine.ts';
import { hopperFrame, stackerPocket, stage } from '../../peripherals/card-mechanism.ts';
import type { Readings } from '../../peripherals/mechanism.ts';
import { clipped } from '../../peripherals/paper-path.ts';
import { layer } from '../../room/fixture.ts';
import { boxOf, grown, type Span, type Stand } from '../../room/perspective.ts';
import {
  door,
  type Drawing,
  glazing,
  inset,
  kept,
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
      cards.map((card, station) => machineCard(card, left, heightOf(station))),
    ),
    [crossbar, crossbar - STATION_PITCH].map((height) => [
      slab(x, [height - 0.22, height + 0.22], 'steel'),
      [x[0] + 0.5, x[1] - 0.5].map((at) => wheel(at, height, 0.48, (turns + phase) * 470, 'brass')),
    ]),
    kept([], () => glazing(x, WINDOW, 0.6)),
  ];
}

function controls({ switches, lamps }: Readings): Drawing {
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
          position: switches[`card-${name}`] ?? 0,
        }),
      ),
    ),
    place(
      5,
      caption('START'),
      button({ control: 'card-start', label: labelOf('START') }, switches['card-start'] === 1),
    ),
    Object.entries(FAULTS).map(([name, text], index) =>
      placed(
        14,
        28 - index * 3.6,
        caption(text),
        jewel(labelOf(text), 'red', lamps[`fault-${name}`] === 1),
      ),
    ),
  ];
}

function cardUnit(stand: Stand): Drawing {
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

function channelAt(left: number): Omit<CardDesign, 'draw' | 'drawTransport'> {
  return {
    body: boxOf(channelX(left), [0, HEIGHT], [0, DEPTH]),
    hopper: { left, depth: HOPPER_DEPTH },
    stackers: [{ label: 'Stacker', suffix: '', left }],
    pockets: POCKET,
    capacity: CAPACITY,
    closeUp: (stand) => grown(stand.cover([0, CARD_UNIT_WIDTH], [POCKET[0] - 1, HEIGHT + 8]), 0.5),
  };
}

export function cardUnitCabinet(stand: Stand): TemplateResult {
  return layer(
    stand.cover([-1, CARD_UNIT_WIDTH + 3], [-1, HEIGHT + 11], [-1, DEPTH]),
    cardUnit(stand),
  );
}

export const PUNCH_CHANNEL: CardDesign<PunchView> = {
  ...channelAt(CHANNELS.punch),
  draw: () => [],
  drawTransport: ({ view, phase }) =>
    channel(CHANNELS.punch, [view.readWait, view.punchWait, view.passing], view.cycles, phase),
};

export const READ_CHANNEL: CardDesign<ReaderView> = {
  ...channelAt(CHANNELS.reader),
  draw: () => [],
  controls: {
    names: /^(card|fault)-/,
    box: boxOf([10, 18], [17, 41]),
    draw: (stand, readings) => onFace(stand, 0, controls(readings)),
  },
  drawTransport: ({ view, phase }) =>
    channel(CHANNELS.reader, [view.waiting, view.passing], view.cycles, phase),
};
